import { columnName } from '../../../model/names.js';
import { checkedPlace, LAST_COLUMN } from './addresses.js';
import type { Cell, Sheet } from './contents.js';
import { damaged, type Allowance } from './faults.js';
import { GENERAL, type Styles } from './number-formats.js';

/** What the sheets of one workbook have in common. */
export interface SharedParts {
  readonly strings: readonly string[];
  readonly styles: Styles;
  readonly cells: Allowance;
  readonly characters: Allowance;
}

export type SheetBody = Pick<Sheet, 'codeName' | 'cells' | 'formats' | 'selection'>;

/** Collects what the reader of either format finds in a sheet. */
export class SheetBuilder {
  codeName?: string;
  private readonly cells: Cell[] = [];
  private readonly formats: Sheet['formats'][number][] = [];
  private readonly selections = new Map<string | number, Sheet['selection']>();

  constructor(private readonly shared: SharedParts) {}

  sharedString(index: number): string {
    return this.shared.strings[index] ?? damaged('a cell names a text that is not there');
  }

  addCell(cell: Omit<Cell, 'format'>, style: number): void {
    const { value, formula = '' } = cell;
    const format = this.shared.styles.formatOf(style);
    checkedPlace(cell.row, cell.column);
    if (typeof value === 'number' && !Number.isFinite(value)) damaged('a cell holds no valid number');
    this.shared.cells.use(1);
    this.shared.characters.use((typeof value === 'string' ? value.length : 0) + formula.length + format.length);
    this.cells.push({ ...cell, format });
  }

  styleColumns(first: number, last: number, style: number): void {
    const [from, to] = [first, Math.min(last, LAST_COLUMN)].map((it) => columnName(checkedPlace(1, it).column));
    this.addFormat(`${from}:${to}`, style);
  }

  styleRow(row: number, style: number): void {
    this.addFormat(`${checkedPlace(row, 1).row}:${row}`, style);
  }

  private addFormat(range: string, style: number): void {
    const format = this.shared.styles.formatOf(style);
    if (format === GENERAL) return;
    this.shared.cells.use(1);
    this.shared.characters.use(format.length);
    this.formats.push({ range, format });
  }

  /** A window that is split has a selection in each pane. */
  select(pane: string | number, range: string, activeCell: string): void {
    if (!this.selections.has(pane)) this.selections.set(pane, { range, activeCell });
  }

  finish(activePane: string | number): SheetBody {
    const cells = this.cells.sort((left, right) => left.row - right.row || left.column - right.column);
    return { codeName: this.codeName, cells, formats: this.formats, selection: this.selections.get(activePane) };
  }
}
