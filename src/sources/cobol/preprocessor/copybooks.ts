import { statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { SourceFile } from '../../source-file.js';

const COPYBOOK_EXTENSIONS = ['', '.cpy', '.copy', '.cbl', '.cob'];

/** Finds copybooks by name among the files that the user brought, whatever their letter case and extension. */
export class Copybooks {
  private readonly byStem = new Map<string, SourceFile[]>();
  private readonly found = new Set<string | undefined>();

  constructor(files: readonly SourceFile[]) {
    for (const file of files) this.byStem.set(stemOf(file.name), [...(this.byStem.get(stemOf(file.name)) ?? []), file]);
  }

  /** Of several files, the best is in the named library, then beside the includer, then of a usual extension. */
  find(name: string, library: string | undefined, includer: SourceFile): SourceFile | undefined {
    const wanted = name.replaceAll('\\', '/').toLowerCase();
    const rank = (file: SourceFile): number => {
      const path = file.name.toLowerCase();
      const extension = COPYBOOK_EXTENSIONS.findIndex((it) => `/${path}`.endsWith(`/${posix.basename(wanted)}${it}`));
      const folder = posix.basename(library?.toLowerCase() ?? posix.dirname(wanted));
      const penalties = [
        file === includer,
        extension < 0,
        posix.basename(posix.dirname(path)) !== folder && folder !== '.',
        posix.dirname(file.name) !== posix.dirname(includer.name),
      ];
      return (
        penalties.reduce((total, penalty) => total * 2 + Number(penalty), 0) * COPYBOOK_EXTENSIONS.length +
        Math.max(extension, 0)
      );
    };
    const best =
      atWrittenPath(name, library, includer) ??
      this.byStem.get(stemOf(wanted))?.toSorted((left, right) => rank(left) - rank(right))[0];
    this.found.add(best?.path);
    return best;
  }

  wasFound(file: SourceFile): boolean {
    return this.found.has(file.path);
  }
}

/** A library or folder that is written out can lie outside the sources: in the includer's folder, or beside it. */
function atWrittenPath(name: string, library: string | undefined, includer: SourceFile): SourceFile | undefined {
  const written = posix.join(library ?? '.', name.replaceAll('\\', '/'));
  if (!written.includes('/')) return undefined;
  const extensions = COPYBOOK_EXTENSIONS.flatMap((it) => [it, it.toUpperCase()]);
  return ['.', '..']
    .flatMap((base) => extensions.map((extension) => posix.join(base, written + extension)))
    .map((path) => ({ name: posix.join(posix.dirname(includer.name), path), path: join(dirname(includer.path), path) }))
    .find((it) => statSync(it.path, { throwIfNoEntry: false })?.isFile());
}

function stemOf(name: string): string {
  return posix.parse(name).name.toLowerCase();
}
