import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { SourceFile, SourceFiles } from '../sources/source-file.js';
import { filesBelow, isFolder, relativeWithSlashes } from './files.js';
import { isWorkspace, type Settings } from './settings.js';
import { UsageError } from './usage-error.js';

const INCLUDE_FOLDER =
  /^(cobol|cob|my)?[-_]?(copy|cpy|includ|dclgen)|(copy|cpy)[-_]?(books?|libs?)?$|^(books|common|dcl|inc|layouts|libs?)$/i;

/** What it takes to find and read the line that a position names. */
export interface SourceHome {
  /** The folder that the names of the files are relative to. */
  readonly root: string;
  readonly encoding?: string;
}

export interface Discovered extends SourceFiles {
  readonly home: SourceHome;
}

export interface DiscoveryOptions {
  readonly encoding?: string;
  readonly copyPath?: readonly string[];
}

export function discoverSources(
  sources: readonly string[],
  { encoding, copyPath = [] }: DiscoveryOptions = {},
): Discovered {
  const missing = sources.find((it) => !existsSync(it));
  if (missing !== undefined) throw new UsageError(`there is no file or folder ${missing}`);
  const missingFolder = copyPath.find((it) => !isFolder(it));
  if (missingFolder !== undefined) throw new UsageError(`there is no folder ${missingFolder}, which --copy-path names`);
  const onCopyPath = copyPath.map((folder) => new Set(filesBelow(resolve(folder), mayHoldSources)));
  const copyPathIndex = (path: string): number | undefined => {
    const index = onCopyPath.findIndex((files) => files.has(path));
    return index < 0 ? undefined : index;
  };
  const paths = sources.map((it) => resolve(it));
  const homes = paths.map(homeOf);
  const root = rootOf(paths);
  const seen = new Set<string>();
  const unseen = (found: readonly string[]): SourceFile[] =>
    found
      .filter((path) => !seen.has(path) && seen.add(path))
      .map((path) => ({ name: relativeWithSlashes(root, path), path, encoding, copyPathIndex: copyPathIndex(path) }));
  return {
    home: { root, encoding },
    named: unseen(paths.filter((path) => !isFolder(path))),
    contained: unseen(paths.filter(isFolder).flatMap((folder) => filesBelow(folder, mayHoldSources))),
    nearby: unseen([...onCopyPath.flatMap((files) => [...files]), ...[...new Set(homes)].flatMap(filesNear)]),
  };
}

/** The folder that the model's names of files are relative to, if the sources are still there. */
export function sourceRootOf(workspace: string, { sources }: Settings): string | undefined {
  const paths = sources.map((it) => resolve(workspace, it));
  return paths.length > 0 && paths.every((it) => existsSync(it)) ? rootOf(paths) : undefined;
}

function rootOf(sources: readonly string[]): string {
  return sources.map(homeOf).reduce(commonFolder);
}

function homeOf(source: string): string {
  return isFolder(source) ? source : dirname(source);
}

function mayHoldSources(folder: string): boolean {
  return !/^(\.|node_modules$)/.test(basename(folder)) && !isWorkspace(folder);
}

function filesNear(home: string): string[] {
  const includeFolders = [home, dirname(home)].flatMap((parent) =>
    namesIn(parent)
      .filter((name) => INCLUDE_FOLDER.test(name) && isFolder(join(parent, name)))
      .map((name) => join(parent, name)),
  );
  return [...filesBelow(home, () => false), ...includeFolders.flatMap((folder) => filesBelow(folder, mayHoldSources))];
}

/** The user did not name this folder, so it is no error when it cannot be read. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function commonFolder(left: string, right: string): string {
  const isOutside = /^\.\.(\/|$)/.test(relativeWithSlashes(left, right));
  return isOutside ? commonFolder(dirname(left), right) : left;
}
