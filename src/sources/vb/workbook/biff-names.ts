import { columnName } from '../../../model/names.js';
import { BiffRecord, errorText } from './biff-records.js';
import type { DefinedName } from './contents.js';

/** The sheet that each index in a reference stands for. Nothing for several sheets, or one of another workbook. */
export type SheetLinks = readonly (string | undefined)[];

const IS_MACRO = 0x0e;
const IS_BUILT_IN = 0x20;
const BUILT_IN_NAMES = `Consolidate_Area Auto_Open Auto_Close Extract Database Criteria Print_Area Print_Titles Recorder
  Data_Form Auto_Activate Auto_Deactivate Sheet_Title _FilterDatabase`.split(/\s+/);

/** The tokens of references and constants, by MS-XLS 2.5.198.25. */
const TOKEN = {
  union: 0x10,
  minus: 0x13,
  brackets: 0x15,
  text: 0x17,
  error: 0x1c,
  boolean: 0x1d,
  integer: 0x1e,
  number: 0x1f,
  subexpression: 0x29,
  cell: 0x3a,
  area: 0x3b,
  deletedCell: 0x3c,
  deletedArea: 0x3d,
} as const;

/** Reads a Lbl record. The names of macros and functions are left out. */
export function readName(record: BiffRecord, links: SheetLinks): DefinedName | undefined {
  const [flags, length, size, sheet] = [record.word(), record.skip(1).byte(), record.word(), record.skip(2).word()];
  if (flags & IS_MACRO) return undefined;
  const written = record.skip(4).text(length);
  return {
    name: flags & IS_BUILT_IN ? `_xlnm.${BUILT_IN_NAMES[written.charCodeAt(0)] ?? written}` : written,
    sheet: sheet === 0 ? undefined : sheet - 1,
    formula: formulaOf(new BiffRecord(record.id, record.bytes(size)), links),
  };
}

/** Empty for anything but references and constants. */
function formulaOf(tokens: BiffRecord, links: SheetLinks): string {
  const stack: string[] = [];
  while (tokens.remaining > 0) {
    const code = tokens.byte();
    // From 0x20 on, two bits tell only how the operand is used.
    const token = code < 0x20 ? code : (code & 0x1f) | 0x20;
    if (token === TOKEN.subexpression) tokens.skip(2);
    else if (token === TOKEN.union) stack.push(stack.splice(-2).join(','));
    else if (token === TOKEN.minus) stack.push(`-${stack.pop()}`);
    else if (token !== TOKEN.brackets) {
      const operand = operandOf(token, tokens, links);
      if (operand === undefined) return '';
      stack.push(operand);
    }
  }
  return stack.pop() ?? '';
}

function operandOf(token: number, tokens: BiffRecord, links: SheetLinks): string | undefined {
  switch (token) {
    case TOKEN.text:
      return `"${tokens.text(tokens.byte()).replaceAll('"', '""')}"`;
    case TOKEN.error:
      return errorText(tokens.byte());
    case TOKEN.boolean:
      return tokens.byte() ? 'TRUE' : 'FALSE';
    case TOKEN.integer:
      return String(tokens.word());
    case TOKEN.number:
      return String(tokens.double()).toUpperCase();
    case TOKEN.cell:
    case TOKEN.area:
      return referenceOf(links[tokens.word()], token === TOKEN.cell ? 1 : 2, tokens);
    case TOKEN.deletedCell:
    case TOKEN.deletedArea:
      tokens.skip(token === TOKEN.deletedCell ? 6 : 10);
      return '#REF!';
    default:
      return undefined;
  }
}

function referenceOf(sheet: string | undefined, cornerCount: number, tokens: BiffRecord): string | undefined {
  const words = (): number[] => Array.from({ length: cornerCount }, () => tokens.word());
  const [rows, columns] = [words(), words()];
  const isRelative = columns.some((it) => it & 0xc000);
  if (sheet === undefined || isRelative) return undefined;
  const hasAllRows = rows[0] === 0 && rows[1] === 0xffff;
  const hasAllColumns = !hasAllRows && columns[0] === 0 && columns[1] === 0xff;
  const corners = columns.map(
    (column, index) =>
      (hasAllColumns ? '' : `$${columnName(column + 1)}`) + (hasAllRows ? '' : `$${(rows[index] ?? 0) + 1}`),
  );
  const isPlain = /^[A-Za-z_]\w*$/.test(sheet) && !/^([A-Z]{1,3}\d+|(R\d*)?(C\d*)?)$/i.test(sheet);
  return `${isPlain ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${corners.join(':')}`;
}
