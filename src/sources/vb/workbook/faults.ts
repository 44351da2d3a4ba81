import { spellCount, WORKBOOK } from '../../../model/limits.js';

/** Why a workbook cannot be read, in words for the user. */
export class WorkbookFault extends Error {}

const SAVE_AGAIN = 'open it in Excel and save it as .xlsm';

export function damaged(detail: string): never {
  throw new WorkbookFault(`this workbook is damaged: ${detail}`);
}

export function encrypted(): never {
  throw new WorkbookFault('this workbook is encrypted: open it in Excel, remove its password and save it again');
}

export function unreadable(format: string): never {
  throw new WorkbookFault(`this is ${format}, which amdre cannot read: ${SAVE_AGAIN}`);
}

function tooLarge(detail: string): never {
  throw new WorkbookFault(`this workbook is too large: ${detail}`);
}

/** A small file can unpack to any size, so what is taken from it is counted. */
export class Allowance {
  private used = 0;

  constructor(
    private readonly limit: number,
    private readonly unit: string,
  ) {}

  use(amount: number): void {
    this.used += amount;
    if (this.used > this.limit) tooLarge(`it has more than ${spellCount(this.limit)} ${this.unit}`);
  }
}

export function cellAllowance(): Allowance {
  return new Allowance(WORKBOOK.cells, 'cells');
}

export function textAllowance(): Allowance {
  return new Allowance(WORKBOOK.characters, 'characters in its cells');
}
