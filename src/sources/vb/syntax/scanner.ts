import { wordSet } from '../../../model/names.js';
import { endsOperand, isName, type Line, type Token } from './token.js';

/** Never a name, but of a member or an argument. VB reserves more, which are keywords here only where they start a statement. */
const RESERVED =
  wordSet(`addressof and as byref byval call case const declare dim do each else elseif empty end endif enum eqv erase exit false
  for friend function global gosub goto if imp implements in is let like loop lset me mod new next not nothing null on
  option optional or paramarray private public raiseevent redim rem resume return rset select set static stop sub then to
  true typeof until wend while with withevents xor`);
const BEFORE_FILE_NUMBER = new Set('print write input close get put seek lock unlock width as'.split(' '));
const SPELLINGS: Readonly<Record<string, string>> = { '=>': '>=', '=<': '<=', '><': '<>' };

const COMMENT_MARKS = "'‘’";
const SPACE = /[\s\u200b]+/y;
const CONTINUATION = /_[\s\u200b]*$/y;
const CONTINUED_COMMENT = /(^|\s)_\s*$/;
const WORD = /\p{L}[\p{L}\p{M}\p{N}_]*/uy;
// `&`, `!`, `#` and `^` are a type's suffix only where no operand follows that would make them something else.
const SUFFIX =
  /[%$@]|[&!#](?![\p{L}\d["])|!(?=")|\^(?=\s*(?:$|[=),:;*/\\<>&'^]|[-+]\s|(?:as|to|step|then|else|and|or|xor|mod)\b))/iuy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?|&h[\da-f]+(?![\p{L}\d_])|&o[0-7]+/iuy;
const BARE_OCTAL = /&[0-7]+/y;
const TEXT = /"[^"]*(?:""[^"]*)*"(?!")/y;
const FOREIGN = /\[(?:"[^"]*"|\[[^\]]*\]|[^\]"[])+\]|\[[^\]]+\]/y;
const DATE_PART = '(?:\\d+|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)';
const DAY = `${DATE_PART}(?:(?: *[-/,] *| +)${DATE_PART}){1,2}`;
const TIME = '\\d+(?: *[ap]m?|(?: *[:.] *\\d+){1,2}(?: *[ap]m?)?)';
const DATE = new RegExp(`# *(?:${DAY}(?: +${TIME})?|${TIME}) *#`, 'iy');
const SYMBOL = /:=|<\s*[=>]|>\s*[=<]|=\s*[<>]|[-+*/\\^&=<>(),;:.!#?]/y;

/** The lines of a module from the one at `start`, as tokens. */
export function scan(file: string, lines: readonly string[], start = 0): Line[] {
  const scanner = new Scanner(file, lines, start);
  const scanned: Line[] = [];
  while (!scanner.isDone) scanned.push(scanner.nextLine());
  return scanned;
}

class Scanner {
  private tokens: Token[] = [];
  private text = '';
  private column = 0;
  private isSpaced = false;

  constructor(
    private readonly file: string,
    private readonly lines: readonly string[],
    /** How many lines have been taken, and so the number of the current one. */
    private row: number,
  ) {}

  get isDone(): boolean {
    return this.row >= this.lines.length;
  }

  nextLine(): Line {
    this.tokens = [];
    this.takeLine();
    const position = { file: this.file, line: this.row, column: this.column + 1 };
    while (this.column < this.text.length) {
      if (this.match(CONTINUATION)) {
        this.takeLine();
        continue;
      }
      const hasMark = COMMENT_MARKS.includes(this.text.charAt(this.column));
      if (hasMark) this.column++;
      else this.addNext();
      if (hasMark || this.tokens.at(-1)?.key === 'rem')
        return { tokens: this.tokens, comments: this.comments(), position };
      this.isSpaced = this.skipSpace();
    }
    return { tokens: this.tokens, comments: [], position };
  }

  private takeLine(): void {
    this.text = this.lines[this.row++] ?? '';
    this.column = 0;
    this.skipSpace();
    // A dot at the start of a continued line goes on with what stands before it.
    this.isSpaced = false;
  }

  private skipSpace(): boolean {
    const length = this.match(SPACE).length;
    this.column += length;
    return length > 0;
  }

  private comments(): string[] {
    const comments = [this.text.slice(this.column)];
    while (CONTINUED_COMMENT.test(this.text) && !this.isDone) {
      this.takeLine();
      comments.push(this.text.slice(this.column).replace(/^'/, ''));
    }
    return comments.map((it) => it.replace(CONTINUED_COMMENT, ''));
  }

  private match(pattern: RegExp, column = this.column): string {
    pattern.lastIndex = column;
    return pattern.exec(this.text)?.[0] ?? '';
  }

  private addNext(): void {
    const last = this.tokens.at(-1);
    const word = this.match(WORD);
    if (word) return this.addWord(word, last);
    const number = this.match(NUMBER) || (endsOperand(last) ? '' : this.match(BARE_OCTAL));
    if (number) return this.add('NUMBER', number + this.match(SUFFIX, this.column + number.length).replace('$', ''));
    const first = this.text.charAt(this.column);
    if (first === '"') return this.addEnclosed('TEXT', TEXT, 'this string has no closing quote');
    if (first === '[') return this.addEnclosed('FOREIGN', FOREIGN, "this '[' has no name and ']' after it");
    const date = first === '#' && !BEFORE_FILE_NUMBER.has(last?.key ?? '') && this.match(DATE);
    if (date) return this.add('DATE', date);
    const symbol = this.match(SYMBOL);
    if (symbol) return this.addSymbol(symbol, last);
    this.addFault(strayCharacter(String.fromCodePoint(this.text.codePointAt(this.column) ?? 0)));
  }

  private addWord(word: string, last: Token | undefined): void {
    const end = this.column + word.length;
    const key = word.toLowerCase();
    const isPlainName = /^(\.|!|with_dot|with_bang)$/.test(last?.key ?? '') || this.match(/\s*:=/y, end) !== '';
    if (!isPlainName && RESERVED.has(key)) return this.add('KEYWORD', word, key);
    const suffix = !isPlainName && BEFORE_FILE_NUMBER.has(key) && this.text[end] === '#' ? '' : this.match(SUFFIX, end);
    this.add('WORD', word + suffix, isPlainName || suffix ? '' : key);
  }

  private addSymbol(symbol: string, last: Token | undefined): void {
    if (symbol === '?') return this.add('WORD', symbol, last?.key === '.' ? '' : 'print');
    const key = symbol.replace(/\s/g, '');
    if (key !== '.' && key !== '!') return this.add('KEYWORD', symbol, SPELLINGS[key] ?? key);
    const canHaveMembers = (isName(last) && !isPrint(last)) || last?.key === ')' || last?.key === 'me';
    this.add('KEYWORD', symbol, canHaveMembers && !this.isSpaced ? key : key === '.' ? 'with_dot' : 'with_bang');
  }

  private addEnclosed(kind: Token['kind'], pattern: RegExp, fault: string): void {
    const text = this.match(pattern);
    if (text) this.add(kind, text);
    else this.addFault(fault);
  }

  private addFault(message: string): void {
    this.add('FAULT', message);
    this.column = this.text.length;
  }

  private add(kind: Token['kind'], text: string, key = ''): void {
    this.tokens.push({ kind, text, key, position: { file: this.file, line: this.row, column: this.column + 1 } });
    this.column += text.length;
  }
}

export function isPrint(token: Token | undefined): boolean {
  return token?.kind === 'WORD' && /^(print|\?)$/i.test(token.text);
}

function strayCharacter(character: string): string {
  if (character === '_') return "a '_' continues a line only as its last character, and no name starts with one";
  if (/[“”„]/.test(character)) return `unexpected character '${character}': a string stands in straight quotes`;
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return `unexpected character ${/\p{C}/u.test(character) ? code : `'${character}'`}`;
}
