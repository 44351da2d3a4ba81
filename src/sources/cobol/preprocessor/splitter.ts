import { startOfFile, type Position } from '../../../model/diagnostic.js';
import { syntaxError } from '../../faults.js';
import { readable } from './decoding.js';
import type { SourceLine } from './source-lines.js';
import { isLiteral, keyOf, type TextWord } from './text-words.js';

const TEXT_WORD =
  /\*>.*|==|(?:[BGNU]X?|[HLXZ]|NC)?("(?:[^"]|"")*"?|'(?:[^']|'')*'?)|[():]|[.,;](?= |==|$)|(?:(?![.,;](?: |==|$)|==|\*>)[^ "'():])+/gi;

function isClosed(literal: string): boolean {
  return /^[A-Z]*("(?:[^"]|"")*"|'(?:[^']|'')*')$/i.test(literal);
}

function requireNoControl(word: string, position: Position): void {
  const control = isLiteral(word) ? undefined : /[^ -~\x80-\xff]/.exec(word)?.[0];
  if (control === undefined) return;
  const hex = Buffer.from(control).toString('hex').toUpperCase();
  syntaxError(position, `the control character X'${hex}' cannot stand outside a literal or a comment`);
}

/** The text of a comment without the frame that is often drawn around it. */
function commentText(raw: string): string[] {
  const text = raw
    .replace(/^>/, '')
    .replace(/^[\s*]+/, '')
    // Looking behind keeps these from trying each character of a long run.
    .replace(/(?<![\s*])(\**)\s[\s*]*$/, '$1')
    .replace(/^[-=]{3,}\s*|(?<!\s)\s*(?<![-=])[-=]{3,}$/g, '');
  return /[\p{L}\p{N}]/u.test(text) ? [text.replace(/\p{Cc}|[\u2028\u2029]/gu, ' ').trim()] : [];
}

/** Splits the lines of one file into text words. */
export class Splitter {
  private readonly words: TextWord[] = [];
  private pending: string[] = [];
  /** The last word reaches the right margin. */
  private endsAtMargin = false;
  private inSql = false;

  constructor(
    private readonly file: string,
    private readonly encoding: string,
  ) {}

  addComment(text: string): void {
    this.pending.push(...commentText(readable(text, this.encoding)));
  }

  addCode(line: SourceLine): void {
    if (/^ *$/.test(line.text)) return;
    const first = this.words.length;
    const { text, offset } = line.kind === 'continuation' ? this.joinToLastWord(line) : { text: line.text, offset: 0 };
    const continued = line.kind === 'continuation' ? this.words.pop() : undefined;
    if (!continued) this.requireClosedLiteral();
    let end = -1;
    for (const { 0: word, index } of text.matchAll(TEXT_WORD)) {
      if (word.startsWith('*>')) {
        this.addTrailingComment(word.slice(2), first);
        continue;
      }
      const dashes = this.sqlCommentIn(word);
      const position = { ...line.position, column: line.position.column + index + offset };
      if (dashes >= 0) {
        if (dashes > 0)
          this.words.push({ text: word.slice(0, dashes), position, isGlued: index === end, comments: [] });
        break;
      }
      requireNoControl(word, position);
      const fresh = {
        position,
        isGlued: index === end,
        comments: continued && index === 0 ? [] : this.pending.splice(0),
      };
      this.words.push({ ...(continued && index === 0 ? continued : fresh), text: word });
      end = index + word.length;
      this.inSql = this.inSql ? !/END-EXEC$/i.test(word) : /^SQL$/i.test(word) && keyOf(this.words.at(-2)) === 'EXEC';
    }
    this.endsAtMargin = end === text.length;
  }

  /** Hands over the words up to the last period that surely ends any COPY before it. */
  takeSentences(): TextWord[] {
    let [end, inPseudoText] = [0, false];
    this.words.forEach((word, index) => {
      if (word.text === '==') inPseudoText = !inPseudoText;
      if (
        !inPseudoText &&
        (word.text === '.' || (keyOf(word) === 'END-EXEC' && keyOf(this.words[index - 2]) === 'INCLUDE'))
      )
        end = index + 1;
    });
    return this.words.splice(0, end);
  }

  /** The words that are left. A last one without text carries the comments at the end. */
  finish(): TextWord[] {
    this.requireClosedLiteral();
    const position = this.words.at(-1)?.position ?? startOfFile(this.file);
    return [...this.words, { text: '', position, isGlued: false, comments: this.pending }];
  }

  /** Where in the word a comment of SQL starts, or -1. The name of a host variable may hold two hyphens. */
  private sqlCommentIn(word: string): number {
    if (!this.inSql || isLiteral(word)) return -1;
    return word.search(this.words.at(-1)?.text === ':' ? /--(?!-*\w)/ : /--/);
  }

  /** The line's text behind the last word, and how far that has moved it from its column. */
  private joinToLastWord(line: SourceLine): { text: string; offset: number } {
    const last = this.words.at(-1)?.text ?? '';
    const rest = line.text.replace(/^ +/, '');
    const quote = /["']/.exec(last)?.[0];
    const isOpen = isLiteral(last) && (!isClosed(last) || (this.endsAtMargin && rest.startsWith(`${quote}${quote}`)));
    if (isOpen && rest.charAt(0) !== quote) {
      syntaxError(
        { ...line.position, column: line.position.column + line.text.length - rest.length },
        `a continued literal goes on after a ${quote}`,
      );
    }
    const text = last + (isOpen ? rest.slice(1) : isLiteral(last) && !/^[.,;)]/.test(rest) ? ` ${rest}` : rest);
    return { text, offset: line.text.length - text.length };
  }

  private addTrailingComment(text: string, firstOfLine: number): void {
    const word = this.words[firstOfLine];
    if (word)
      this.words[firstOfLine] = {
        ...word,
        comments: [...word.comments, ...commentText(readable(text, this.encoding))],
      };
    else this.addComment(text);
  }

  private requireClosedLiteral(): void {
    const last = this.words.at(-1);
    if (last && isLiteral(last.text) && !isClosed(last.text))
      syntaxError(last.position, 'this literal has no closing quote');
  }
}
