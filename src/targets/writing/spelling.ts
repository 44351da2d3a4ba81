import { capitalised, wordsOf } from '../../model/names.js';

export type Spelling = (name: string) => string;

/** Two numbers in a row keep an underscore between them, or `test-1-12` and `test-11-2` would be one name. */
function joined(words: readonly string[]): string {
  return words
    .map((word, index) => (/^\d/.test(word) && /\d$/.test(words[index - 1] ?? '') ? `_${word}` : word))
    .join('');
}

export const pascalCase: Spelling = (name) => joined(wordsOf(name).map(capitalised));
export const camelCase: Spelling = (name) =>
  joined(wordsOf(name).map((word, index) => (index === 0 ? word : capitalised(word))));
export const upperSnakeCase: Spelling = (name) => wordsOf(name).join('_').toUpperCase();
/** A number stays with the word before it. */
export const snakeCase: Spelling = (name) =>
  wordsOf(name)
    .join('_')
    .replace(/(?<=[a-z])_(?=\d)/g, '');
export const lowerCase: Spelling = (name) => joined(wordsOf(name));

/** The wish if it is free, or else the wish with the first number that makes it so. */
export function freeSpelling(wish: string, isTaken: (spelling: string) => boolean): string {
  const stem = /^[A-Za-z_#]/.test(wish) ? wish : `_${wish}`;
  let spelling = stem;
  for (let count = 2; isTaken(spelling); count++) spelling = /\d$/.test(stem) ? `${stem}_${count}` : `${stem}${count}`;
  return spelling;
}
