export const GENERAL = 'General';
const SHORT_DATE = 'm/d/yyyy';

/** The formats that a file names by number alone, as Excel shows them in US English. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  5: '$#,##0_);($#,##0)',
  6: '$#,##0_);[Red]($#,##0)',
  7: '$#,##0.00_);($#,##0.00)',
  8: '$#,##0.00_);[Red]($#,##0.00)',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: SHORT_DATE,
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yyyy h:mm',
  32: 'h:mm',
  33: 'h:mm:ss',
  37: '#,##0_);(#,##0)',
  38: '#,##0_);[Red](#,##0)',
  39: '#,##0.00_);(#,##0.00)',
  40: '#,##0.00_);[Red](#,##0.00)',
  41: '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)',
  42: '_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)',
  43: '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)',
  44: '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
  49: '@',
};

/** The number format of each cell style. */
export class Styles {
  private readonly codes = new Map<number, string>();
  private readonly formatIds: number[] = [];

  defineFormat(id: number, code: string): void {
    // Excel allows 255 characters.
    this.codes.set(id, /^general$/i.test(code) ? GENERAL : code.slice(0, 255));
  }

  addStyle(formatId: number): void {
    this.formatIds.push(formatId);
  }

  formatOf(style: number): string {
    const id = this.formatIds[style] ?? 0;
    const isEastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return this.codes.get(id) ?? BUILT_IN[id] ?? (isEastAsianDate ? SHORT_DATE : GENERAL);
  }
}

/** What Range.Value makes of a number in this format. `excel::NumberFormat` decides the same at run time. */
export function valueKindOf(format: string): 'date' | 'currency' | 'number' {
  const [codes = ''] = format
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '')
    .toLowerCase()
    .split(';');
  // A time of day without a date stays a Double.
  if (/[dy]/.test(codes) || (codes.includes('m') && !/[hs]/.test(codes))) return 'date';
  return format.replaceAll('[$', '').includes('$') ? 'currency' : 'number';
}
