import type { Parse } from '../syntax.js';
import { withLooseComments } from './loose-comments.js';
import { reprinted } from './reprinting.js';
import { commonTokens, counterparts, tokenised, type Counterparts, type Token, type Tokenised } from './tokens.js';

interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * Makes in a file's text the change between two printed forms of its package. The file keeps its own layout where the
 * change fits into it, and otherwise gets the printer's. It keeps its loose comments either way.
 */
export function merged(text: string, printedBefore: string, printedAfter: string, parse: Parse): string {
  if (text === printedBefore) return printedAfter;
  const [own, before, after] = [
    tokenised(text, parse),
    tokenised(printedBefore, parse),
    tokenised(printedAfter, parse),
  ];
  const held = counterparts(own, before);
  const kept = commonTokens(before.tokens, after.tokens);
  const loose = own.tokens.filter((it) => it.isComment && !held.has(it));
  const inFile = new Map([...held].map(([from, to]) => [to, from]));
  const splices = changedRuns(before, after, kept).map(([old, now]) => spliceFor(old, now, text, inFile));
  const isHarmless = (it: Splice | undefined): it is Splice =>
    it !== undefined && !loose.some(({ start, end }) => start >= it.start && end <= it.end);
  if (splices.every(isHarmless)) {
    const patched = splices
      .toSorted((left, right) => right.start - left.start)
      .reduce((result, it) => result.slice(0, it.start) + it.text + result.slice(it.end), text);
    if (withoutMarks(reprinted(patched)) === withoutMarks(printedAfter)) return patched;
  }
  const places = [...held].flatMap(([from, between]) => {
    const to = kept.get(between);
    return to ? [[from, to] as const] : [];
  });
  return withLooseComments(own, held, after, new Map(places));
}

/** A part that has just been written by hand has such an origin in the model, but not yet in its file. */
function withoutMarks(printed: string | undefined): string | undefined {
  return printed?.replace(/ {2}@('[^'\n]*\.model':)?1:1$/gm, '');
}

/** Changed tokens, with the unchanged one on either side. */
interface Run {
  readonly text: string;
  readonly previous?: Token;
  readonly changed: readonly Token[];
  readonly next?: Token;
}

function changedRuns(before: Tokenised, after: Tokenised, kept: Counterparts): [Run, Run][] {
  const runsOf = ({ text, tokens }: Tokenised, unchanged: ReadonlySet<Token>): Run[] => {
    const bounds = [-1, ...tokens.flatMap((it, index) => (unchanged.has(it) ? index : [])), tokens.length];
    return bounds.slice(1).map((end, index) => {
      const start = bounds[index] ?? -1;
      return { text, previous: tokens[start], changed: tokens.slice(start + 1, end), next: tokens[end] };
    });
  };
  const news = runsOf(after, new Set(kept.values()));
  return runsOf(before, new Set(kept.keys())).flatMap((old, index): [Run, Run][] => {
    const now = news[index];
    return now && old.changed.length + now.changed.length > 0 ? [[old, now]] : [];
  });
}

/** The file's own space on a side stays, unless the printer's changes there. Missing if the run has no place in the file. */
function spliceFor(old: Run, now: Run, text: string, inFile: Counterparts): Splice | undefined {
  const first = (it: Run): Token | undefined => it.changed[0] ?? it.next;
  const last = (it: Run): Token | undefined => it.changed.at(-1) ?? it.previous;
  const keepsEnd = old.text.slice(last(old)?.end, old.next?.start) === now.text.slice(last(now)?.end, now.next?.start);
  const hasTwoSides = old.changed.length > 0 && now.changed.length > 0;
  const keepsStart =
    (hasTwoSides || !keepsEnd) &&
    old.text.slice(old.previous?.end, first(old)?.start) === now.text.slice(now.previous?.end, first(now)?.start);
  const extent = (it: Run, placed: (token: Token | undefined) => Token | undefined): (number | undefined)[] => [
    keepsStart ? placed(first(it))?.start : placed(it.previous)?.end,
    keepsEnd ? placed(last(it))?.end : placed(it.next)?.start,
  ];
  const own = (token: Token | undefined): Token | undefined => token && inFile.get(token);
  const [start, end] = extent(old, own);
  if (start === undefined || end === undefined || end < start) return undefined;
  const [printedIndent, ownIndent] = [indentAt(old.text, first(old)), indentAt(text, own(first(old)))];
  const added = now.text.slice(...extent(now, (it) => it));
  return { start, end, text: added.replace(new RegExp(`\n${printedIndent}(?!\n)`, 'g'), `\n${ownIndent}`) };
}

function indentAt(text: string, token: Token | undefined): string {
  return token ? (/^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', token.start) + 1, token.start))?.[0] ?? '') : '';
}
