import type { Expansion } from './expansion.js';
import { applyReplacements, type Replacement } from './replacing.js';
import { joined, keyOf, type TextWord } from './text-words.js';
import { WordCursor } from './word-cursor.js';

/** Puts what `expand` makes of each statement that starts with one of the phrases in its place. */
export function expandStatements(
  words: readonly TextWord[],
  phrases: readonly string[],
  expand: (cursor: WordCursor, first: TextWord) => TextWord[],
): TextWord[] {
  const pieces: (readonly TextWord[])[] = [];
  let start = 0;
  let inPseudoText = false;
  const lastEndOfExec = words.findLastIndex((it) => keyOf(it) === 'END-EXEC');
  const openings = phrases.map((it) => it.split(' '));
  for (let index = 0, word = words[0]; word; word = words[index]) {
    if (word.text === '==') inPseudoText = !inPseudoText;
    const first = inPseudoText || word.isGlued ? '' : keyOf(word);
    const opening = openings.find(
      (keys) => keys[0] === first && keys.every((key, at) => keyOf(words[index + at]) === key),
    );
    if (!opening) {
      index = first === 'EXEC' && index < lastEndOfExec ? endOfExec(words, index) : index + 1;
      continue;
    }
    const cursor = new WordCursor(words, index + opening.length);
    pieces.push(words.slice(start, index), [{ ...word, text: '' }], expand(cursor, word));
    start = index = cursor.index;
  }
  return joined([...pieces, words.slice(start)]);
}

/** SQL and DL/I have a REPLACE of their own, and CICS a COPY. */
function endOfExec(words: readonly TextWord[], start: number): number {
  let index = start;
  while (keyOf(words[index]) !== 'END-EXEC') index++;
  return index;
}

export function carryOutReplace(words: readonly TextWord[], expansion: Expansion): TextWord[] {
  const changes = new Map<TextWord['position'], Replacement[]>();
  let stack: Replacement[][] = [];
  const marked = expandStatements(words, ['REPLACE'], (cursor, keyword) => {
    const [keepsEarlier, dropsLast] = [cursor.accept('ALSO'), cursor.accept('LAST')];
    if (cursor.accept('OFF')) {
      cursor.expect('.');
      stack = dropsLast ? stack.slice(1) : [];
    } else {
      stack = [cursor.replacements(), ...(keepsEarlier ? stack : [])];
    }
    changes.set(keyword.position, stack.flat());
    return [];
  });
  const pieces: TextWord[][] = [];
  let [start, active]: [number, Replacement[]] = [0, []];
  marked.forEach((word, index) => {
    const change = changes.get(word.position);
    if (!change) return;
    pieces.push(applyReplacements(marked.slice(start, index), active, expansion));
    [start, active] = [index, change];
  });
  return joined([...pieces, applyReplacements(marked.slice(start), active, expansion)]);
}
