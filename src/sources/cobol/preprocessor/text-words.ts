import type { Position } from '../../../model/diagnostic.js';

/** The unit that COPY and REPLACE compare: a literal, a bracket, a colon, a separator, or a run of other characters. */
export interface TextWord {
  readonly text: string;
  readonly position: Position;
  /** No space stands before it, so it may be a part of a longer word or picture. */
  readonly isGlued: boolean;
  /** The comments before it, and those at the end of the line that it starts. */
  readonly comments: readonly string[];
}

export function isLiteral(text: string): boolean {
  return /^[A-Z]{0,2}["']/i.test(text);
}

/** How keywords are compared. */
export function keyOf(word: TextWord | undefined): string {
  return word?.text.toUpperCase() ?? '';
}

/** Many times faster than `flat`. */
export function joined(pieces: readonly (readonly TextWord[])[]): TextWord[] {
  const words: TextWord[] = [];
  for (const piece of pieces) for (const word of piece) words.push(word);
  return words;
}

export function isSeparator(word: TextWord | undefined): boolean {
  return word?.text === ',' || word?.text === ';';
}
