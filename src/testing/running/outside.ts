import { columnName } from '../../model/names.js';
import { HOST } from '../instrumenting/executable.js';
import { WORKBOOK, type Cell } from '../scenarios/cells.js';
import { MEMORY_HOST } from '../scenarios/doubles.js';
import type { Requests } from '../scenarios/stage.js';
import type { Evaluator, Members } from './evaluator.js';
import { Undefined } from './monitor.js';

const CELL_STORE = 'excel::CellStore';
const MOST_CELLS = 200;

interface Access {
  readonly store: Members;
  readonly row: number;
  readonly column: number;
  readonly value?: unknown;
}

/** Notes what a run reads and writes outside itself, and keeps it from the real console and files. */
export class Outside {
  isWatching = false;
  readonly writtenFiles = new Set<string>();
  private readonly askedFiles = new Set<string>();
  private readsConsole = false;
  private readonly stores: Members[] = [];
  private readonly cells = { read: new Map<number, Access>(), written: new Map<number, Access>() };

  constructor(private readonly evaluator: Evaluator) {
    const host = this.membersOf(HOST);
    for (const name of Object.getOwnPropertyNames(host).filter((it) => it !== 'constructor'))
      host[name] = (): never => {
        throw new Undefined('it makes a host of its own');
      };
    const { Read } = evaluator.classes.FileAccess as Members;
    this.watch(MEMORY_HOST, 'readLine', () => (this.readsConsole = true));
    this.watch(MEMORY_HOST, 'fileExists', (_, [path]) => this.askedFiles.add(String(path)));
    this.watch(MEMORY_HOST, 'openFile', (_, [path, access]) =>
      (access === Read ? this.askedFiles : this.writtenFiles).add(String(path)),
    );
    if (!evaluator.classes[WORKBOOK]) return;
    this.watch(CELL_STORE, 'find', (store, place, cell) =>
      this.note('read', store, place, (cell as Members | null)?.value ?? null),
    );
    for (const name of ['put', 'remove'])
      this.watch(CELL_STORE, name, (store, place) => this.note('written', store, place));
  }

  start(): void {
    for (const it of [this.writtenFiles, this.askedFiles, this.cells.read, this.cells.written]) it.clear();
    this.stores.length = 0;
    this.readsConsole = false;
    this.isWatching = true;
  }

  requests(workbook: unknown): Requests {
    const cells = [...this.cells.read].filter(([key]) => !this.cells.written.has(key)).map(([, it]) => it);
    const files = [...this.askedFiles].filter((it) => !this.writtenFiles.has(it));
    return { cells: this.named(cells, workbook), files, readsConsole: this.readsConsole };
  }

  writtenCells(workbook: unknown): Cell[] {
    return this.named([...this.cells.written.values()], workbook);
  }

  private named(accesses: readonly Access[], workbook: unknown): Cell[] {
    const sheets = ((workbook as Members | undefined)?.allSheets ?? []) as Members[];
    return accesses.flatMap(({ store, row, column, value }) => {
      const sheet = sheets.find((it) => it.store === store)?.name;
      return typeof sheet === 'string' ? [{ sheet, address: `${columnName(column)}${row}`, value }] : [];
    });
  }

  private note(use: 'read' | 'written', store: Members, place: readonly unknown[], value?: unknown): void {
    const [row, column] = place as [number, number];
    if (!this.stores.includes(store)) this.stores.push(store);
    const [key, known] = [this.stores.indexOf(store) * 2 ** 36 + row * 2 ** 15 + column, this.cells[use]];
    if (!known.has(key) && known.size < MOST_CELLS) known.set(key, { store, row, column, value });
  }

  private membersOf(classifier: string): Members {
    return this.evaluator.classes[classifier]?.prototype as Members;
  }

  private watch(
    classifier: string,
    name: string,
    hear: (object: Members, args: readonly unknown[], result: unknown) => unknown,
  ): void {
    const members = this.membersOf(classifier);
    const original = members[name] as ((...args: unknown[]) => unknown) | undefined;
    const isWatching = (): boolean => this.isWatching;
    if (!original) return;
    members[name] = function (this: Members, ...args: unknown[]): unknown {
      const result = original.apply(this, args);
      if (isWatching()) hear(this, args, result);
      return result;
    };
  }
}
