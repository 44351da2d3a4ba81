import type { Position } from '../../../model/diagnostic.js';
import { syntaxError } from '../faults.js';
import { isLiteral, type TextWord } from '../preprocessor/text-words.js';
import type { Token } from './token.js';

const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'HIGH-VALUE': 'HIGH-VALUES',
    'LOW-VALUE': 'LOW-VALUES',
    'PACKED-DECIMAL': 'COMP-3',
    'COMP-1': 'FLOAT-SHORT',
    'COMP-2': 'FLOAT-LONG',
    'END-OF-PAGE': 'EOP',
    AREA: 'AREAS',
    BINARY: 'COMP COMP-4',
    CORRESPONDING: 'CORR',
    IDENTIFICATION: 'ID',
    INITIALIZE: 'INITIALISE',
    JUSTIFIED: 'JUST',
    LINE: 'LINES',
    NULL: 'NULLS',
    ORGANIZATION: 'ORGANISATION',
    PIC: 'PICTURE',
    POINTER: 'PROGRAM-POINTER PROCEDURE-POINTER',
    QUOTE: 'QUOTES',
    REEL: 'UNIT',
    REPORT: 'REPORTS',
    SPACE: 'SPACES',
    SYNCHRONIZED: 'SYNC SYNCHRONISED',
    THRU: 'THROUGH',
    VALUE: 'VALUES',
    ZERO: 'ZEROS ZEROES',
    '**': '^',
  }).flatMap(([key, synonyms]) => synonyms.split(' ').map((synonym) => [synonym, key] as const)),
);

const WORD = /[\w\x80-\xff]+(?:-+[\w\x80-\xff]+)*/y;
const SYMBOL = /\*\*|<=|>=|<>|[-+*/^=<>():.,;&]/y;
const NUMBERS = {
  '.': /[+-]?(?:\d*\.\d+|\d+)(?![\w\x80-\xff]|-+\w)/y,
  ',': /[+-]?(?:\d*,\d+|\d+)(?![\w\x80-\xff]|-+\w)/y,
};
const FLOATING_NUMBER = /([+-]?)(\d*)[.,](\d*)E([+-]?\d{1,3})\b/iy;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Turns text words into tokens. Words that touch are read as one, since a replacement can be part of a name. */
export function scan(words: readonly TextWord[]): { tokens: Token[]; closingComments: readonly string[] } {
  const scanner = new Scanner();
  let run: TextWord[] = [];
  for (const word of words) {
    if (!word.isGlued || isLiteral(word.text) || isLiteral(run[0]?.text ?? '')) {
      scanner.addRun(run);
      run = [];
    }
    run.push(word);
  }
  scanner.addRun(run);
  return { tokens: scanner.tokens, closingComments: scanner.comments };
}

class Scanner {
  readonly tokens: Token[] = [];
  readonly comments: string[] = [];
  private point: '.' | ',' = '.';
  private depth = 0;
  private inIoControl = false;

  addRun(run: readonly TextWord[]): void {
    const [first] = run;
    if (!first) return;
    for (const word of run) this.comments.push(...word.comments);
    const text = run.map((word) => word.text).join('');
    if (isLiteral(text)) return this.add(...literalToken(text, first.position), first.position);
    let index = 0;
    if (this.tokens.at(-1)?.key === 'PIC' && text !== '' && text.toUpperCase() !== 'IS') {
      const picture = text.replace(/[.,;]$/, '');
      this.add('PICTURE', picture, first.position);
      index = picture.length;
    }
    while (index < text.length) index += this.addNext(text, index, positionIn(run, index));
  }

  /** Gives the length of what it read. */
  private addNext(text: string, index: number, position: Position): number {
    const canHaveSign = index === 0 || /[(=<>*/,]/.test(text.charAt(index - 1));
    const startsNumber = canHaveSign || !/[+-]/.test(text.charAt(index));
    const floating = startsNumber ? matchAt(FLOATING_NUMBER, text, index) : null;
    const number = floating?.[0] ?? (startsNumber ? matchAt(NUMBERS[this.point], text, index)?.[0] : undefined);
    if (number !== undefined) {
      this.add('NUMBER', floating ? withoutExponent(floating) : number.replace(',', '.'), position);
      return number.length;
    }
    const word = matchAt(WORD, text, index)?.[0];
    const found =
      word ??
      matchAt(SYMBOL, text, index)?.[0] ??
      syntaxError(position, `unexpected character '${text.charAt(index)}'`);
    if (word) this.addWord(word, position);
    else this.addSymbol(found, position);
    return found.length;
  }

  private addWord(word: string, position: Position): void {
    const key = word.toUpperCase();
    if (key === 'IS' || key === 'ARE' || key === 'THEN') return;
    if (key === 'COMMA' && this.tokens.at(-1)?.key === 'DECIMAL-POINT') this.point = ',';
    if (key === 'I-O-CONTROL' || key === 'DIVISION') this.inIoControl = key === 'I-O-CONTROL';
    this.add(this.mayBeKeyword(key) ? 'WORD' : 'NAME', word, position);
  }

  /** Some words are reserved only in one place. */
  private mayBeKeyword(key: string): boolean {
    const [last, beforeLast] = [this.tokens.at(-1)?.key, this.tokens.at(-2)?.key];
    const namesProgram =
      (last === '.' ? beforeLast : last) === 'PROGRAM-ID' || (beforeLast === 'END' && last === 'PROGRAM');
    if (namesProgram) return false;
    if (key === 'PREVIOUS') return beforeLast === 'READ';
    if (key === 'FOREVER') return last === 'PERFORM' || beforeLast === 'PERFORM';
    if (key === 'RERUN') return this.inIoControl;
    return last !== 'FUNCTION' || key === 'ALL';
  }

  private addSymbol(symbol: string, position: Position): void {
    if (symbol === '(' || symbol === ')') this.depth += symbol === '(' ? 1 : -1;
    if (symbol === '.') this.depth = 0;
    if (symbol !== ';' && (symbol !== ',' || this.depth > 0)) this.add('SYMBOL', symbol, position);
  }

  private add(kind: Token['kind'], text: string, position: Position): void {
    // A comma matters only where what follows could also continue the operand before it.
    if (this.tokens.at(-1)?.key === ',' && !(kind === 'SYMBOL' && '(+-'.includes(text))) this.tokens.pop();
    const upper =
      kind === 'WORD' || kind === 'SYMBOL' ? text.toUpperCase().replace(/^COMPUTATIONAL(?=$|-.$)/, 'COMP') : '';
    this.tokens.push({ kind, text, key: SYNONYMS.get(upper) ?? upper, position, comments: this.comments.splice(0) });
  }
}

function positionIn(run: readonly TextWord[], index: number): Position {
  let start = 0;
  for (const { text, position } of run) {
    if (index < start + text.length) return { ...position, column: position.column + index - start };
    start += text.length;
  }
  throw new Error('the index lies beyond the words');
}

function withoutExponent([, sign = '', whole = '', fraction = '', exponent = '']: RegExpExecArray): string {
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const cut = Math.max(point, 0);
  return `${sign}${digits.slice(0, cut)}${cut < digits.length ? `.${digits.slice(cut)}` : ''}`;
}

function literalToken(literal: string, position: Position): [Token['kind'], string] {
  const start = literal.search(/["']/);
  const [prefix, quote] = [literal.slice(0, start).toUpperCase(), literal.charAt(start)];
  const content = literal.slice(start + 1, -1).replaceAll(quote + quote, quote);
  if (prefix === '') return ['TEXT', content === '' ? ' ' : content];
  if (prefix === 'Z') return ['TEXT', `${content}\0`];
  if (prefix !== 'X') return ['SKIPPED_LITERAL', `a literal with the prefix ${prefix}`];
  if (!/^([0-9A-F]{2})+$/i.test(content))
    syntaxError(position, 'a hexadecimal literal is pairs of the digits 0-9 and A-F');
  return ['TEXT', Buffer.from(content, 'hex').toString('latin1')];
}
