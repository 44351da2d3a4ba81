import type { Layout } from '../../sources/layouts.js';
import type { Catalogue } from '../records/catalogue.js';
import { likeliestLayouts, UNKNOWN_LAYOUT, type Row } from '../records/fields.js';
import { contentOf, LINES, recordsIn, type Framing } from '../records/framing.js';
import { isBeyond } from '../running/memory-disk.js';
import type { Simulation } from '../running/simulator.js';
import type { Test } from '../test.js';

/** One input of a test as records: a file, or standard input. */
export interface Table {
  /** Missing for standard input. */
  readonly path?: string;
  readonly framing: Framing;
  /** What a record at this place can be. */
  layoutsAt(index: number): readonly Layout[];
  /** Missing for a file that the run has asked for in vain. */
  readonly rows?: readonly Row[];
}

/** The inputs that the run has asked for. `choose` takes one of the layouts that suit a record equally well. */
export function tablesOf(
  test: Test,
  { disk, prompts }: Simulation,
  catalogue: Catalogue,
  choose: (layouts: readonly Layout[]) => Layout | undefined = ([first]) => first,
): Table[] {
  const tableOf = (table: Table, content: Buffer | undefined): Table => ({
    ...table,
    rows:
      content &&
      recordsIn(content, table.framing).map((text, index) => ({
        text,
        layout: choose(likeliestLayouts(text, table.layoutsAt(index))) ?? UNKNOWN_LAYOUT,
      })),
  });
  const files = [...disk.asked].flatMap((path) => {
    const file = catalogue.fileAt(path, test);
    if (isBeyond(path) || file?.layouts.length === 0) return [];
    const layouts = file?.layouts ?? catalogue.layoutsAt(undefined);
    return tableOf({ path, framing: file ?? LINES, layoutsAt: () => layouts }, test.files.get(path));
  });
  const layoutsAt = (index: number): readonly Layout[] => catalogue.layoutsAt(prompts[index] ?? prompts.at(-1));
  const read = contentOf(recordsIn(test.stdin, LINES).slice(0, prompts.length), LINES);
  return prompts.length > 0 ? [...files, tableOf({ framing: LINES, layoutsAt }, read)] : files;
}

export function withTables(test: Test, tables: readonly Table[]): Test {
  let { stdin } = test;
  const files = new Map(test.files);
  for (const { path, framing, rows } of tables) {
    const content =
      rows &&
      contentOf(
        rows.map((it) => it.text),
        framing,
      );
    if (path === undefined) stdin = content ?? Buffer.alloc(0);
    else if (!content) files.delete(path);
    else if (!files.get(path)?.equals(content)) files.set(path, content);
  }
  return { ...test, stdin, files };
}
