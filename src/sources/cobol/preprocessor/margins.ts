import { decoded, UTF_8, utf8Bytes } from '../../encodings.js';
import { expandTabs } from './decoding.js';

export const INDICATOR = 6;
export const LAST_COLUMN = 72;
const NARROW_TAB = 4;
/** The share of lines that must be equally long for a file to count as a deck of cards. */
const NEARLY_ALL = 0.9;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/;
const COMMENT = /^.{6}[*/]/;

/** A line without tabs, and the bytes at which its indicator stands and its code ends. */
interface Card {
  readonly line: string;
  readonly indicator: number;
  readonly margin: number;
}

type Ruler = (raw: string) => Card;

export interface Margins {
  readonly cardOf: Ruler;
  /** A line that GnuCOBOL would cut short, in a file that has no other sign of how its columns are counted. */
  readonly overlong?: { readonly index: number; readonly counted: string };
}

const byBytes: Ruler = (raw) => ({ line: expandTabs(raw), indicator: INDICATOR, margin: LAST_COLUMN });

const byNarrowTabs: Ruler = (raw) => {
  const card = byBytes(raw);
  const fits = expandTabs(raw, NARROW_TAB).trimEnd().length <= LAST_COLUMN;
  return fits ? { ...card, margin: Math.max(LAST_COLUMN, card.line.trimEnd().length) } : card;
};

/** For UTF-8 that was converted from a code page, in which a character took `widthOf` bytes. */
function byWidths(widthOf: (character: string) => number): Ruler {
  return (raw) => {
    const text = expandTabs(decoded(raw, UTF_8));
    if (!isSpecial(raw) || text.includes('\uFFFD')) return byBytes(raw);
    const bytesBefore = (column: number): number => {
      let [bytes, width] = [0, 0];
      for (const character of text) {
        if (width >= column) return bytes;
        [bytes, width] = [bytes + Buffer.byteLength(character), width + widthOf(character)];
      }
      return bytes + Math.max(column - width, 0);
    };
    return { line: utf8Bytes(text), indicator: bytesBefore(INDICATOR), margin: bytesBefore(LAST_COLUMN) };
  };
}

const byCharacters = byWidths(() => 1);
const byDoubleWidths = byWidths((character) => (DOUBLE_WIDTH.test(character) ? 2 : 1));

function isSpecial(raw: string): boolean {
  return /[\t\x80-\xff]/.test(raw);
}

/**
 * How the columns of a file in fixed format are counted. GnuCOBOL counts bytes, with a tab stop every 8, and so does
 * amdre unless another way leaves fewer lines at odds with the margin.
 */
export function marginsOf(lines: readonly string[], encoding: string): Margins {
  if (!lines.some(isSpecial)) return { cardOf: byBytes };
  const plain = lines.filter((line) => line !== '' && !isSpecial(line));
  const width = commonWidth(plain);
  const tails = new Set(plain.filter((line) => !COMMENT.test(line)).map((line) => tailOf(byBytes(line)).length));
  const isAtOdds = (card: Card): boolean =>
    width === undefined ? losesCode(card, tails) : card.line.length - card.margin !== width - LAST_COLUMN;
  const oddLines = (ruler: Ruler): number[] =>
    lines.flatMap((line, index) => (isSpecial(line) && isAtOdds(ruler(line)) ? [index] : []));
  const others = [
    { ruler: byCharacters, counted: 'in characters', applies: encoding === UTF_8 },
    { ruler: byDoubleWidths, counted: 'in characters, with two for a wide one', applies: encoding === UTF_8 },
    { ruler: byNarrowTabs, counted: `with a tab stop every ${NARROW_TAB}`, applies: width === undefined },
  ];
  const odd = oddLines(byBytes);
  const [best] = others
    .flatMap((it) => (it.applies ? [{ ...it, odd: oddLines(it.ruler) }] : []))
    .filter((it) => it.odd.length < odd.length)
    .sort((left, right) => left.odd.length - right.odd.length);
  if (width !== undefined) return { cardOf: best?.ruler ?? byBytes };
  if (best) {
    const index = odd.find((it) => !best.odd.includes(it)) ?? 0;
    return { cardOf: best.ruler, overlong: { index, counted: best.counted } };
  }
  const keepsComments = encoding === UTF_8 && tails.size <= 1;
  return { cardOf: (raw) => (keepsComments && COMMENT.test(raw) ? byCharacters : byBytes)(raw) };
}

function commonWidth(lines: readonly string[]): number | undefined {
  const median = lines.map((line) => line.length).sort((left, right) => left - right)[lines.length >> 1] ?? 0;
  const isCommon = lines.filter((line) => line.length === median).length >= lines.length * NEARLY_ALL;
  return isCommon && median >= LAST_COLUMN ? median : undefined;
}

function tailOf({ line, margin }: Card): string {
  return line.slice(margin).replace(/(?<! ) +$/, '');
}

/** `tails` are the lengths of what stands beyond the margin of other lines. */
function losesCode(card: Card, tails: ReadonlySet<number>): boolean {
  const [code, tail] = [card.line.slice(card.indicator, card.margin), tailOf(card)];
  if (/^[*/]|\*>/.test(code.replace(/(["']).*?(\1|$)/g, '')) || /^ *(\*>|$)/.test(tail)) return false;
  const isIdentification = /^\w{8}$/.test(tail) || (tails.has(tail.length) && !/["']|\.$/.test(tail));
  return !isIdentification;
}
