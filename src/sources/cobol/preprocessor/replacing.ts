import { sumOf } from '../../../model/collections.js';
import type { Expansion } from './expansion.js';
import { isLiteral, isSeparator, joined, type TextWord } from './text-words.js';

export interface Replacement {
  /** Set when only the start or the end of one word is replaced. */
  readonly part?: 'LEADING' | 'TRAILING';
  readonly from: readonly TextWord[];
  readonly to: readonly TextWord[];
}

function isSameWord(left: TextWord, right: TextWord): boolean {
  return isLiteral(left.text) ? left.text === right.text : left.text.toUpperCase() === right.text.toUpperCase();
}

/** The words from `start` to before `end`, which give way to `to`. */
interface Match {
  readonly word: TextWord;
  readonly start: number;
  readonly end: number;
  readonly to: readonly Pick<TextWord, 'text' | 'isGlued'>[];
}

/** What replaces a word stands where that word stood, and keeps its comments. */
export function applyReplacements(
  words: readonly TextWord[],
  replacements: readonly Replacement[],
  expansion: Expansion,
): TextWord[] {
  if (replacements.length === 0) return [...words];
  // All is counted before anything is made, so that too much is refused at once.
  const matches: Match[] = [];
  for (let index = 0, word = words[0]; word; word = words[index]) {
    const found = firstMatch(words, index, word, replacements);
    index = found?.end ?? index + 1;
    if (!found) continue;
    const characters = sumOf(found.to, (it) => it.text.length + 1);
    expansion.addCharacters(characters, word.position);
    matches.push(found);
  }
  const pieces = matches.flatMap(({ word, start, to }, index) => [
    words.slice(matches[index - 1]?.end ?? 0, start),
    [{ ...word, text: to[0]?.text ?? '' }],
    to.slice(1).map((it) => ({ ...it, position: word.position, comments: [] })),
  ]);
  return joined([...pieces, words.slice(matches.at(-1)?.end ?? 0)]);
}

function firstMatch(
  words: readonly TextWord[],
  start: number,
  word: TextWord,
  replacements: readonly Replacement[],
): Match | undefined {
  if (isSeparator(word)) return undefined;
  const respelt = (text: string): Match => ({ word, start, end: start + 1, to: [{ ...word, text }] });
  for (const { part, from, to } of replacements) {
    if (part) {
      const [old, fresh, text] = [from[0]?.text.toUpperCase() ?? '', to[0]?.text ?? '', word.text.toUpperCase()];
      if (part === 'LEADING' && text.startsWith(old)) return respelt(fresh + word.text.slice(old.length));
      if (part === 'TRAILING' && text.endsWith(old)) return respelt(word.text.slice(0, -old.length) + fresh);
      continue;
    }
    const end = endOfMatch(words, start, from);
    if (end !== undefined) return { word, start, end, to };
  }
  return undefined;
}

function endOfMatch(words: readonly TextWord[], start: number, wanted: readonly TextWord[]): number | undefined {
  let index = start;
  for (const each of wanted) {
    while (isSeparator(words[index])) index++;
    const word = words[index++];
    if (!word || !isSameWord(word, each)) return undefined;
  }
  return index;
}
