import { decoded, readEncodedText, UTF_8, utf8Bytes, type EncodedText } from '../../encodings.js';
import { withLineFeeds } from '../../source-bytes.js';
import type { SourceFile } from '../../source-file.js';

const TAB_WIDTH = 8;
const END_OF_FILE_MARK = '\x1a';
export const CARD_WIDTH = 80;
/** Fewer can look like a deck by chance, unless the last is whole. */
const FEWEST_CARDS = 5;
const CARDS_TO_A_STRAY_LINE_END = 4;

interface SourceText extends Omit<EncodedText, 'bytes'> {
  /** One character a byte: the lengths of literals count bytes, as they do for the compiler. */
  readonly lines: readonly string[];
}

export function readSourceText(file: SourceFile): SourceText {
  const { bytes, ...about } = readEncodedText(file);
  return { ...about, lines: linesOf(withoutEndMarks(bytes), about.encoding) };
}

/** Some transfers fill up the last block with marks. */
function withoutEndMarks(bytes: string): string {
  let end = bytes.length;
  while (end > 0 && `${END_OF_FILE_MARK}\0 \r\n`.includes(bytes.charAt(end - 1))) end--;
  const mark = bytes.indexOf(END_OF_FILE_MARK, end);
  return mark < 0 ? bytes : bytes.slice(0, mark);
}

function linesOf(bytes: string, encoding: string): string[] {
  const content = bytes.replace(/\r?\n$/, '');
  // A mainframe's line end is NEL. Beside other line ends that byte is an ellipsis, or half a character.
  const nextLine = encoding === UTF_8 ? '\xc2\x85' : '\x85';
  const lines =
    content.includes('\n') || !content.includes(nextLine) ? withLineFeeds(bytes).split('\n') : bytes.split(nextLine);
  // In a record any byte can be part of a literal, so a few line ends do not rule records out.
  const hasFewEnds = lines.length * CARDS_TO_A_STRAY_LINE_END < content.length / CARD_WIDTH;
  const isOneLine = !/[\r\n]/.test(content) && !content.includes(nextLine);
  return (isOneLine || hasFewEnds ? cardsOf(content, encoding) : undefined) ?? lines;
}

/** The records of a file that has no line ends, if each has an indicator where it should. */
function cardsOf(bytes: string, encoding: string): string[] | undefined {
  const cut = (text: string): string[] => text.match(new RegExp(`.{1,${CARD_WIDTH}}`, 'gs')) ?? [];
  const text = encoding === UTF_8 ? decoded(bytes, UTF_8) : bytes;
  const isConverted = text.length < bytes.length && text.length % CARD_WIDTH === 0;
  const cards = isConverted ? cut(text).map(utf8Bytes) : cut(bytes);
  const isWhole = isConverted || bytes.length % CARD_WIDTH === 0;
  const isDeck = cards.every((card) => /^(.{0,6}$|.{6}[-\s*/D$>]|\s*(CBL|PROCESS)\s)/is.test(card));
  const isPadded = cards.every((card) => card.endsWith(' '));
  return (isWhole && isPadded) || (isDeck && (isWhole || cards.length >= FEWEST_CARDS)) ? cards : undefined;
}

export function expandTabs(line: string, width = TAB_WIDTH): string {
  if (!line.includes('\t')) return line;
  let added = 0;
  return line.replace(/\t/g, (_, index: number) => {
    const spaces = width - ((index + added) % width);
    added += spaces - 1;
    return ' '.repeat(spaces);
  });
}

/** Source bytes as text for people, in comments and messages. */
export function readable(bytes: string, encoding: string): string {
  // The margin can cut the last character in two. A model file may not hold the replacement character.
  return decoded(bytes, encoding)
    .replace(/\uFFFD+(?= *$)/, '')
    .replaceAll('\uFFFD', '?');
}
