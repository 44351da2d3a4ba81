import { columnName } from '../../../model/names.js';
import type { Place } from './contents.js';
import { damaged } from './faults.js';

const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_384;

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

export function addressOf({ row, column }: Place): string {
  return `${columnName(column)}${row}`;
}

export function placeOf(address: string): Place {
  const [, letters = '', digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(address) ?? damaged('a cell has no valid address');
  return checkedPlace(Number(digits), columnNumber(letters));
}

export function checkedPlace(row: number, column: number): Place {
  const isInside = row >= 1 && row <= LAST_ROW && column >= 1 && column <= LAST_COLUMN;
  return isInside && Number.isInteger(row + column) ? { row, column } : damaged('a cell lies outside its sheet');
}

const QUOTED = /"[^"]*"|'[^']*'|\[[^[\]]*\]/u;
const REFERENCE = /\$?[A-Z]{1,3}\$?\d{1,7}|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d{1,7}:\$?\d{1,7}/u;
const QUOTED_OR_REFERENCE = new RegExp(
  `${QUOTED.source}|(?<![\\p{L}\\d_.$])(${REFERENCE.source})(?![\\p{L}\\d_.(![])`,
  'gu',
);

/** A formula as it reads when it is copied from one cell to another. References wrap at the edges of the sheet. */
export function movedFormula(formula: string, from: Place, to: Place): string {
  const wrapped = (number: number, last: number): number => ((number - 1 + last) % last) + 1;
  const moved = (part: string): string => {
    if (part.startsWith('$')) return part;
    if (/\d/.test(part)) return String(wrapped(Number(part) + to.row - from.row, LAST_ROW));
    return columnName(wrapped(columnNumber(part) + to.column - from.column, LAST_COLUMN));
  };
  return formula.replace(QUOTED_OR_REFERENCE, (whole, reference?: string) =>
    reference === undefined ? whole : reference.replace(/\$?([A-Z]+|\d+)/g, moved),
  );
}
