import type { Constant } from '../tracing/term.js';

/**
 * How to say an operation. `$1` is its first operand, in brackets where that has parts; `@1` is the same without them.
 * A test has its denial second.
 */
export const PHRASES = new Map(
  Object.entries<readonly [string, string?]>({
    min: ['the lesser of $1 and $2'],
    max: ['the greater of $1 and $2'],
    abs: ['$1 without its sign'],
    floor: ['$1 rounded down'],
    fix: ['$1 without its fraction'],
    wholeNumber: ['$1 rounded to a whole number'],
    roundEven: ['$1 rounded to a whole number'],
    div: ['$1 ÷ $2 without the remainder'],
    mod: ['the remainder of $1 ÷ $2'],
    sqr: ['the square root of $1'],
    sqrt: ['the square root of $1'],
    size: ['the length of $1'],
    len: ['the length of $1'],
    average: ['the average of $1'],
    sum: ['the sum of $1'],
    trim: ['$1 without the spaces around it'],
    trimStart: ['$1 without its leading spaces'],
    trimEnd: ['$1 without its trailing spaces'],
    upperCase: ['$1 in capitals'],
    lowerCase: ['$1 in small letters'],
    before: ['$1 up to $2'],
    after: ['$1 after $2'],
    replaceLeading: ['$1 with $3 for each leading $2'],
    replaceAll: ['$1 with $3 for each $2'],
    replaceFirst: ['$1 with $3 for the first $2'],
    countAll: ['the number of $2 in $1'],
    withPart: ['$1 with $4 from character $2 on'],
    start: ['@1, with the rest left as it was'],
    numberIn: ['the number in $1'],
    parse: ['the number in $1'],
    parseInt: ['the number in $1'],
    numval: ['the number in $1'],
    item: ['item $2 of $1'],
    sheet: ['the sheet $1'],
    currentDate: ['the date and time now'],
    yearMonthDay: ['today’s date'],
    shortYearMonthDay: ['today’s date'],
    time: ['the time now'],
    unsupported: ['something that amdre does not support'],
    isDigits: ['$1 is all digits', '$1 is not all digits'],
    isAlphabetic: ['$1 is all letters', '$1 is not all letters'],
    isEmpty: ['$1 is empty', '$1 is not empty'],
    isNumeric: ['$1 is a number', '$1 is not a number'],
    isKindOf: ['$1 is a $2', '$1 is not a $2'],
    hasMore: ['$1 has more', '$1 has no more'],
    isIn: ['$1 is in $2', '$1 is not in $2'],
    isOneOf: ['$1 is one of @2', '$1 is none of @2'],
    startsWith: ['$1 starts with $2', '$1 does not start with $2'],
    endsWith: ['$1 ends with $2', '$1 does not end with $2'],
    hasContent: ['$1 is neither empty nor zero', '$1 is empty or zero'],
    split: ['$1 split at $2'],
    formatted: ['$1 in the format $2'],
    withoutLast: ['$1 without its last $2'],
    intricate: ['a combination of $1 further tests holds that is too long to show'],
  }),
);

/** These only hold or lay out their first operand. */
export const TRANSPARENT = new Set(
  'edit digits storedForm storedNumber withSign withPoint withSignAndPoint alignRight Inspection text'.split(' '),
);

/** What CICS and SQL mean by the codes that they give. `$` is the file or table. */
export const ANSWERS = new Map<string, readonly [string, string]>([
  ['eibcalen 0', ['the dialogue is starting', 'the dialogue is under way']],
  ['eibresp 0', ['the request to $ succeeds', 'the request to $ does not succeed']],
  ['eibresp 13', ['$ has no such record', '$ does not report a missing record']],
  ['eibresp 14', ['$ has that record already', '$ does not report a second record']],
  ['eibresp 15', ['$ has that key already', '$ does not report a second key']],
  ['eibresp 20', ['$ has no more records', '$ is not at its end']],
  ['sqlcode 0', ['the statement on $ succeeds', 'the statement on $ does not succeed']],
  ['sqlcode 100', ['$ has no such row', '$ does not report a missing row']],
]);

const FILLS = new Map(Object.entries<string>({ ' ': 'blank', '\0': 'the lowest value', '\xff': 'the highest value' }));

export function spelt({ value, form }: Constant): string {
  if (form === 'number')
    return value
      .replace(/(\.\d*?)0+$/, '$1')
      .replace(/\.$/, '')
      .replace('-', '−');
  if (form === 'nothing') return 'empty';
  if (form === 'fill') return FILLS.get(value) ?? `all “${value}”`;
  return value.trim() === ''
    ? 'blank'
    : (FILLS.get(value.replace(/^([^])\1*$/, '$1')) ?? `“${value.trim().replace(/\p{Cc}/gu, '·')}”`);
}
