import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import * as z from 'zod';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { writeAtomically, writeIfChanged } from './atomic-writes.js';
import { digestOfText } from './digest.js';

const MANIFEST_FILE = '.amdre-files.json';
const MOST_NAMED = 5;
const DIGESTS = z.record(z.string(), z.string());
const MANIFEST = z.object({
  files: z.array(z.string().refine(liesInside)),
  entries: z.array(z.string()),
  /** Of what amdre wrote, by which an edit shows. */
  digests: DIGESTS.optional(),
  /** Of what a run that was cut short may have written since. */
  pending: DIGESTS.optional(),
});

/** What amdre wrote into a folder last: only these files may be replaced or removed. */
export type Manifest = z.infer<typeof MANIFEST>;

export interface FolderContent {
  readonly files: { keys(): Iterable<string>; get(path: string): string | undefined };
  /** The paths of further files, which are known to be up to date. */
  readonly kept?: readonly string[];
  readonly entries?: readonly string[];
}

export interface Overwriting {
  /** Also replaces and removes the files that someone has edited. */
  readonly force?: boolean;
}

function liesInside(path: string): boolean {
  return !isAbsolute(path) && !/(^|[\\/])\.\.([\\/]|$)/.test(path);
}

export function readManifest(folder: string): Manifest | undefined {
  try {
    return MANIFEST.parse(JSON.parse(readFileSync(join(folder, MANIFEST_FILE), 'utf8')));
  } catch {
    return undefined;
  }
}

/**
 * Makes the files amdre's only ones in the folder. Unchanged files keep their dates, and the team's own files stay. So
 * does an edit, as long as amdre has nothing new for its file.
 */
export function writeGeneratedFolder(
  folder: string,
  { files, kept = [], entries = [] }: FolderContent,
  { force }: Overwriting = {},
): void {
  const { files: listed = [], digests: before = {}, pending = {} } = readManifest(folder) ?? {};
  const [earlier, given] = [new Set(listed), [...files.keys()]];
  const digests = new Map([
    ...kept.map((it) => [it, before[it] ?? ''] as const),
    ...given.map((it) => [it, digestOfText(files.get(it) ?? '')] as const),
  ]);
  const outside = given.find((it) => !liesInside(it));
  if (outside !== undefined) refuse(`${outside} would lie outside ${folder}`);
  const gone = listed.filter((it) => !digests.has(it));
  const found = new Map([...given, ...gone].map((path) => [path, digestOfFile(join(folder, path))]));
  const isEdited = (path: string): boolean =>
    path in before && ![undefined, before[path], pending[path]].includes(found.get(path));
  const isLeftEdited = (path: string): boolean => !force && isEdited(path) && digests.get(path) === before[path];
  const changed = given.filter((path) => found.get(path) !== digests.get(path) && !isLeftEdited(path));
  const touched = [...changed, ...gone];
  const foreign = touched.find((it) => !earlier.has(it) && found.get(it) !== undefined);
  if (foreign !== undefined)
    refuse(`${join(folder, foreign)} is in the way, and amdre did not write it: move it, or choose another --out`);
  const edited = force ? [] : touched.filter(isEdited).map((it) => join(folder, it));
  if (edited.length > 0) {
    const more = edited.length > MOST_NAMED ? ` and ${edited.length - MOST_NAMED} more` : '';
    refuse(
      `someone has edited ${edited.slice(0, MOST_NAMED).join(', ')}${more}, so ${folder} stays as it is: keep a copy of the edits, and give --force to overwrite them`,
    );
  }

  const paths = [...digests.keys()].sort();
  const inOrder = (values: ReadonlyMap<string, string | undefined>, keys = paths): Record<string, string> =>
    Object.fromEntries(keys.flatMap((it) => (values.get(it) === undefined ? [] : [[it, values.get(it) ?? '']])));
  // A run that is cut short must still own all that it wrote.
  if (changed.length > 0)
    writeManifest(folder, {
      files: [...new Set([...listed, ...paths])],
      entries: [...entries],
      digests: { ...before, ...inOrder(found, touched) },
      pending: inOrder(digests, touched),
    });
  for (const path of gone) removeWithEmptyFolders(folder, path);
  for (const path of changed) writeAtomically(join(folder, path), files.get(path) ?? '');
  writeManifest(folder, { files: paths, entries: [...entries], digests: inOrder(digests) });
}

/** Lets amdre replace and remove these files from now on. */
export function takeOver(folder: string, files: readonly string[]): void {
  const earlier = readManifest(folder) ?? { files: [], entries: [] };
  writeManifest(folder, { ...earlier, files: [...new Set([...earlier.files, ...files])] });
}

function refuse(reason: string): never {
  throw new DiagnosticError(errorAt(undefined, reason));
}

function digestOfFile(path: string): string | undefined {
  return existsSync(path) ? digestOfText(readFileSync(path, 'utf8')) : undefined;
}

function writeManifest(folder: string, manifest: Manifest): void {
  writeIfChanged(join(folder, MANIFEST_FILE), `${JSON.stringify(manifest, undefined, 2)}\n`);
}

function removeWithEmptyFolders(root: string, path: string): void {
  rmSync(join(root, path), { force: true });
  for (let parent = dirname(path); parent !== dirname(parent); parent = dirname(parent)) {
    if (!existsSync(join(root, parent)) || readdirSync(join(root, parent)).length > 0) return;
    rmdirSync(join(root, parent));
  }
}
