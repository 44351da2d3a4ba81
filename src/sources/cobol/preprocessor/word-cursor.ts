import { startOfFile } from '../../../model/diagnostic.js';
import { syntaxError } from '../../faults.js';
import type { Replacement } from './replacing.js';
import { isSeparator, type TextWord } from './text-words.js';

/** Reads the words of a COPY or REPLACE statement. */
export class WordCursor {
  constructor(
    private readonly words: readonly TextWord[],
    public index: number,
  ) {}

  peek(): string {
    while (isSeparator(this.words[this.index])) this.index++;
    return this.words[this.index]?.text.toUpperCase() ?? '';
  }

  accept(...texts: string[]): boolean {
    const found = texts.includes(this.peek());
    if (found) this.index++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`'${text}'`);
  }

  next(wanted: string): TextWord {
    const word = this.peek() === '' ? undefined : this.words[this.index++];
    return word ?? this.fail(wanted);
  }

  /** Up to and including the closing period. */
  replacements(): Replacement[] {
    const replacements: Replacement[] = [];
    do {
      const part = (['LEADING', 'TRAILING'] as const).find((word) => this.accept(word));
      const from = this.operand();
      if (from.length === 0) this.fail('text to replace');
      this.expect('BY');
      replacements.push({ part, from: from.filter((word) => !isSeparator(word)), to: this.operand() });
    } while (!this.accept('.'));
    return replacements;
  }

  private operand(): TextWord[] {
    if (this.accept('==')) {
      let end = this.index;
      while (end < this.words.length && this.words[end]?.text !== '==') end++;
      if (end === this.words.length) this.fail("text and a closing '=='");
      const words = this.words.slice(this.index, end);
      this.index = end + 1;
      return words;
    }
    const words = [this.next('a word or ==text==')];
    while (['OF', 'IN'].includes(this.peek())) words.push(this.next('OF'), this.next('a name'));
    while (this.peek() === '(') {
      do words.push(this.next("')'"));
      while (words.at(-1)?.text !== ')');
    }
    return words;
  }

  private fail(wanted: string): never {
    const word = this.words[Math.min(this.index, this.words.length - 1)];
    return syntaxError(
      word?.position ?? startOfFile(''),
      `expected ${wanted}, found ${word?.text ? `'${word.text}'` : 'the end of the file'}`,
    );
  }
}
