import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, posix, relative, sep, type ParsedPath } from 'node:path';
import { append, remembered } from '../../../model/collections.js';
import { requireReadable } from '../../source-bytes.js';
import type { SourceFile, SourceFiles } from '../../source-file.js';
import { readSourceText } from './decoding.js';
import { contentOf, type Content } from './file-content.js';
import { suppliedCopybook } from './supplied-copybooks.js';

const COPYBOOK_EXTENSIONS = ['', '.cpy', '.copy', '.cpb', '.cbk', '.dcl', '.inc', '.cbl', '.cob'];
const BEST_FIRST: readonly Content[] = ['fragment', 'program', 'unknown', 'blank', 'foreign'];

export interface CopybookChoice {
  readonly file: SourceFile;
  /** Why it may be the wrong one. */
  readonly doubt?: string;
}

/** Finds copybooks by name among the files that the user brought, whatever their letter case and extension. */
export class Copybooks {
  /** Hears of each search, before the file is read. */
  listener?: (search: Parameters<Copybooks['find']>, choice: CopybookChoice | undefined) => void;
  private readonly byName = new Map<string, SourceFile[]>();
  private readonly contents = new Map<SourceFile, Content>();
  private readonly found = new Set<string | undefined>();

  static among({ named, contained, nearby }: SourceFiles): Copybooks {
    return new Copybooks([...named, ...contained, ...nearby]);
  }

  constructor(files: readonly SourceFile[]) {
    for (const file of files) {
      const { base, name } = posix.parse(file.name.toLowerCase());
      for (const key of new Set([base, name])) append(this.byName, key, file);
    }
  }

  find(name: string, library: string | undefined, includer: SourceFile): CopybookChoice | undefined {
    const written = posix.join(library ?? '.', name.replaceAll('\\', '/'));
    const file = atWrittenPath(written, includer);
    const choice = file ? { file } : this.choose(posix.parse(written), includer);
    this.found.add(choice?.file.path);
    if (choice) requireReadable(choice.file.path);
    this.listener?.([name, library, includer], choice);
    return choice;
  }

  wasFound(file: SourceFile): boolean {
    return this.found.has(file.path);
  }

  private choose(wanted: ParsedPath, includer: SourceFile): CopybookChoice | undefined {
    const named = (key: string): SourceFile[] | undefined => this.byName.get(key.toLowerCase());
    const member = COPYBOOK_EXTENSIONS.includes(wanted.ext.toLowerCase()) ? wanted.name : wanted.base;
    const [best, second] = (named(wanted.base) ?? named(member) ?? [])
      .map((file) => ({ file, penalties: this.penalties(file, wanted, includer) }))
      .sort((left, right) => compare(left.penalties, right.penalties));
    const isCobol = best !== undefined && this.isCobol(best.file);
    const supplied = isCobol ? undefined : suppliedCopybook(member);
    if (supplied || !best) return supplied && { file: supplied };
    const { file } = best;
    if (!isCobol) return { file, doubt: `${file.name} is the only file of this name, and holds no COBOL` };
    const isTie = second && compare(best.penalties, second.penalties) === 0 && textOf(file) !== textOf(second.file);
    return isTie
      ? { file, doubt: `${file.name} is taken, not ${second.file.name}: choose with --copy-path` }
      : { file };
  }

  /** The earlier one weighs more. */
  private penalties(file: SourceFile, wanted: ParsedPath, includer: SourceFile): number[] {
    const { dir, base } = posix.parse(file.name);
    const library = posix.basename(wanted.dir).toLowerCase();
    const extension = COPYBOOK_EXTENSIONS.findIndex((it) => base.toLowerCase() === wanted.base.toLowerCase() + it);
    return [
      file.path === includer.path,
      !this.isCobol(file),
      library !== '' && basename(dirname(file.path)).toLowerCase() !== library,
      file.copyPathIndex ?? Number.MAX_SAFE_INTEGER,
      BEST_FIRST.indexOf(this.contentOf(file)),
      extension < 0,
      dir !== posix.parse(includer.name).dir,
      levelsUp(includer, file),
      extension,
      !base.startsWith(wanted.base),
    ].map(Number);
  }

  private isCobol(file: SourceFile): boolean {
    return !['blank', 'foreign'].includes(this.contentOf(file));
  }

  private contentOf(file: SourceFile): Content {
    return remembered(this.contents, file, () => contentOf(file));
  }
}

function compare(left: readonly number[], right: readonly number[]): number {
  return left.map((penalty, index) => penalty - (right[index] ?? 0)).find((it) => it !== 0) ?? 0;
}

function textOf(file: SourceFile): string {
  return readSourceText(file).lines.join('\n');
}

/** How far above the includer the folder lies that holds both. */
function levelsUp(includer: SourceFile, file: SourceFile): number {
  return relative(dirname(includer.path), file.path)
    .split(sep)
    .filter((it) => it === '..').length;
}

/** A library or folder that is written out can lie outside the sources: in the includer's folder, or beside it. */
function atWrittenPath(written: string, includer: SourceFile): SourceFile | undefined {
  if (!written.includes('/')) return undefined;
  const extensions = COPYBOOK_EXTENSIONS.flatMap((it) => [it, it.toUpperCase()]);
  return ['.', '..']
    .flatMap((base) => extensions.map((extension) => posix.join(base, written + extension)))
    .map((path) => ({
      name: posix.join(posix.dirname(includer.name), path),
      path: join(dirname(includer.path), path),
      encoding: includer.encoding,
    }))
    .find((it) => existsSync(it.path) && statSync(it.path).isFile());
}
