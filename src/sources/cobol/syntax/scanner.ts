import type { Position } from '../../../model/diagnostic.js';
import { syntaxError } from '../../faults.js';
import { isLiteral, type TextWord } from '../preprocessor/text-words.js';
import { readEmbedding } from './embedding.js';
import type { Token } from './token.js';

const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'HIGH-VALUE': 'HIGH-VALUES',
    'LOW-VALUE': 'LOW-VALUES',
    'PACKED-DECIMAL': 'COMP-3',
    'COMP-1': 'FLOAT-SHORT',
    'COMP-2': 'FLOAT-LONG',
    'COMP-X': 'COMP-N',
    'BINARY-SHORT': 'SIGNED-SHORT UNSIGNED-SHORT',
    'BINARY-LONG': 'BINARY-INT SIGNED-INT UNSIGNED-INT',
    'BINARY-DOUBLE': 'BINARY-C-LONG BINARY-LONG-LONG SIGNED-LONG UNSIGNED-LONG',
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
    POINTER: 'PROGRAM-POINTER PROCEDURE-POINTER FUNCTION-POINTER',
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

const NOISE_WORDS = ['IS', 'ARE', 'THEN', 'VOLATILE'];
const FLOATS = new Map([
  ['FLOAT', 'COMP-1'],
  ['DOUBLE', 'COMP-2'],
]);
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
  scanner.addAll(words);
  return { tokens: scanner.tokens, closingComments: scanner.comments };
}

class Scanner {
  readonly tokens: Token[] = [];
  readonly comments: string[] = [];
  private point: '.' | ',' = '.';
  private depth = 0;
  /** The last heading of the input-output section, or the word DIVISION. */
  private paragraph = '';

  addAll(words: readonly TextWord[]): void {
    let run: TextWord[] = [];
    for (let index = 0, word = words[0]; word; word = words[++index]) {
      if (!word.isGlued || isLiteral(word.text) || isLiteral(run[0]?.text ?? '')) {
        this.addRun(run);
        run = [];
      }
      if (run.length === 0 && word.text.toUpperCase() === 'EXEC') index = this.addEmbedding(words, index, word);
      else run.push(word);
    }
    this.addRun(run);
  }

  /** Gives the index of its END-EXEC. */
  private addEmbedding(words: readonly TextWord[], start: number, { position }: TextWord): number {
    const end = words.findIndex((it, index) => index > start && it.text.toUpperCase() === 'END-EXEC');
    if (end < 0) syntaxError(position, 'this EXEC has no END-EXEC');
    const block = words.slice(start, end + 1);
    this.comments.push(...block.flatMap((it) => it.comments));
    const { text, operands } = readEmbedding(
      block.slice(1, -1).flatMap((it) => (it.text === '' ? [] : [{ ...it, comments: [] }])),
    );
    this.tokens.push({ kind: 'EMBEDDED', text, key: 'EXEC', position, comments: this.comments.splice(0) });
    for (const operand of operands) {
      this.add('SYMBOL', 'HOST_OPERAND', position);
      this.addAll(operand);
    }
    return end;
  }

  private addRun(run: readonly TextWord[]): void {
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
    let start = 0;
    for (const { text: word, position } of run) {
      while (index < start + word.length)
        index += this.addNext(text, index, { ...position, column: position.column + index - start });
      start += word.length;
    }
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
    if (NOISE_WORDS.includes(key)) return;
    if (key === 'COMMA' && this.tokens.at(-1)?.key === 'DECIMAL-POINT') this.point = ',';
    if (['FILE-CONTROL', 'I-O-CONTROL', 'DIVISION'].includes(key)) this.paragraph = key;
    // The VALUE of a level 78 entry can be arithmetic, like that of a CONSTANT.
    if (key === 'VALUE' && this.isInLevel78()) return this.add('WORD', 'CONSTANT', position);
    // These are a usage only among the clauses of an entry, where a name has come before.
    const float = FLOATS.get(key);
    if (float && this.isAfterDataName()) return this.add('WORD', float, position);
    this.add(this.mayBeKeyword(key) ? 'WORD' : 'NAME', word, position);
    if (/^UNSIGNED-(SHORT|INT|LONG)$/.test(key)) this.add('WORD', 'UNSIGNED', position);
  }

  private isAfterDataName(): boolean {
    const [stop, level, name] = this.tokens.slice(-3);
    return name?.key === 'USAGE' || (stop?.key === '.' && level?.kind === 'NUMBER' && name?.kind === 'WORD');
  }

  private isInLevel78(): boolean {
    const entry = this.tokens.slice(-4).filter((it) => it.key !== 'GLOBAL');
    return entry.at(-2)?.kind === 'NUMBER' && entry.at(-2)?.text === '78' && entry.at(-3)?.key === '.';
  }

  /** Some words are reserved only in one place. */
  private mayBeKeyword(key: string): boolean {
    const [last, beforeLast] = [this.tokens.at(-1)?.key, this.tokens.at(-2)?.key];
    const namesProgram =
      /^(PROGRAM|FUNCTION)-ID$/.test((last === '.' ? beforeLast : last) ?? '') ||
      (beforeLast === 'END' && last === 'PROGRAM');
    if (namesProgram) return false;
    if (key === 'EXCEPTION') return !['FROM', 'LAST', 'RAISE'].includes(last ?? '');
    if (key === 'PREVIOUS') return beforeLast === 'READ';
    if (key === 'FOREVER') return last === 'PERFORM' || beforeLast === 'PERFORM';
    if (key === 'RERUN' || key === 'APPLY') return this.paragraph === 'I-O-CONTROL';
    if (key === 'PASSWORD') return this.paragraph === 'FILE-CONTROL' && !['SELECT', 'KEY'].includes(last ?? '');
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
  if (/^H[0-9A-F]+$|^B[01]+$/i.test(prefix + content) && prefix.length === 1)
    return ['NUMBER', String(BigInt(`${prefix === 'H' ? '0x' : '0b'}${content}`))];
  if (prefix !== 'X') return ['SKIPPED_LITERAL', `a literal with the prefix ${prefix}`];
  if (!/^([0-9A-F]{2})+$/i.test(content))
    syntaxError(position, 'a hexadecimal literal is pairs of the digits 0-9 and A-F');
  return ['TEXT', Buffer.from(content, 'hex').toString('latin1')];
}
