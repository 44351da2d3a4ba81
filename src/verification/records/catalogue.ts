import { posix } from 'node:path';
import type { Position } from '../../model/diagnostic.js';
import type { Borders, DataFile, Field, Layout } from '../../sources/layouts.js';
import { originalPath, variablesFor } from '../running/relocation.js';
import type { Test } from '../test.js';

const FREE_TEXT: Layout = {
  name: 'line',
  fields: [{ name: 'line', names: [], offset: 0, size: 20, values: [] }],
  delimiter: '\n',
};

/** Tells how the files of a run and its lines of standard input are laid out. */
export class Catalogue {
  constructor(readonly borders: Borders) {}

  /** Unrelated programs can mean different files by one name, so the test's own programs have the first word. */
  fileAt(path: string, { programs, environment }: Pick<Test, 'programs' | 'environment'>): DataFile | undefined {
    const declaring = (spelt: (path: string) => string): DataFile[] =>
      this.borders.files.filter(({ paths }) =>
        paths
          .flatMap((it) => [it, ...variablesFor(it).flatMap((name) => environment[name] ?? [])])
          .some((it) => spelt(originalPath(it)) === spelt(originalPath(path))),
      );
    const exact = declaring(posix.normalize);
    const all = exact.length > 0 ? exact : declaring((it) => posix.basename(it));
    const own = all.filter((it) => programs.includes(it.program));
    const [first] = [...own, ...all];
    if (!first) return undefined;
    const structuredIn = (files: readonly DataFile[]): Layout[] =>
      files
        .filter((it) => it.organization === first.organization && it.mostSize === first.mostSize)
        .flatMap((it) => it.layouts.filter(({ fields }) => fields.length > 1));
    const layouts = [structuredIn(own), structuredIn(all)].find((it) => it.length > 0);
    return { ...first, layouts: layouts ?? first.layouts };
  }

  /** Of the line that the statement at this place reads. */
  layoutsAt(place: Position | undefined): readonly Layout[] {
    const onLine = this.borders.prompts.filter(
      ({ position }) => position.file === place?.file && position.line === place.line,
    );
    const layouts = (onLine.find((it) => it.position.column === place?.column) ?? onLine[0])?.layouts ?? [];
    return layouts.length > 0 ? layouts : [FREE_TEXT];
  }

  hasField(name: string): boolean {
    const fields = this.borders.files.flatMap((it) => it.layouts).flatMap((it) => it.fields);
    return fields.some((it) => isCalled(it, name));
  }
}

export function isCalled({ name, names }: Field, wanted: string): boolean {
  return [name, ...names].some((it) => it.toUpperCase() === wanted.toUpperCase());
}
