import { syntaxError, unsupported } from '../faults.js';

export type SourceFormat = 'fixed' | 'free';

/** A line without its margins. */
export interface SourceLine {
  readonly kind: 'code' | 'comment' | 'continuation' | 'debugging';
  readonly text: string;
  readonly line: number;
  /** Where `text` starts. */
  readonly column: number;
  readonly format: SourceFormat;
}

const INDICATOR = 6;
const LAST_COLUMN = 72;
const CARD_WIDTH = 80;
const KINDS: Readonly<Record<string, SourceLine['kind']>> = {
  ' ': 'code',
  '*': 'comment',
  '/': 'comment',
  '-': 'continuation',
  D: 'debugging',
};
const FORMAT_DIRECTIVE =
  /^(?:.{6})?\s*(?:>>\s*SOURCE\s+(?:FORMAT\s+)?(?:IS\s+)?|\$\s*SET\s+SOURCEFORMAT\s*["'(])(FREE|FIXED)\b/i;
const OTHER_DIRECTIVE = /^(?:.{6})?\s*(>>(?!D\s)\s*[A-Z-]+|\$SET\b)/i;
const LISTING_CONTROL = /^\s*(EJECT|SKIP[123])\s*\.?\s*$/i;

/** Tells the format from the text. A file that would read alike in both takes `otherwise`. */
export function detectFormat(lines: readonly string[], otherwise: SourceFormat): SourceFormat {
  const directive = lines.findIndex((line) => FORMAT_DIRECTIVE.test(line));
  const written = (directive < 0 ? lines : lines.slice(0, directive)).filter((line) => line.trim() !== '');
  const count = (test: (line: string) => boolean): number => written.filter(test).length;
  if (count((line) => /^\s{0,6}(ID(ENTIFICATION)?\s+DIVISION|PROGRAM-ID)\b/i.test(line)) > 0) return 'free';
  const fixedMarks = count((line) => /^(\d{6}|.{6}(\*(?!>)|\/\s*$)| {6}-)/.test(line) && !/^\s{0,5}\*>/.test(line));
  const freeMarks = count((line) => !kindOf(line) || /^\s{0,5}(\*>|\d\d\s+[A-Z])/i.test(line));
  if (fixedMarks + freeMarks > 0) return freeMarks > fixedMarks ? 'free' : 'fixed';
  const code = written.map((line) => line.replace(/\*>.*/, '').trimEnd());
  const long = code.filter((line) => line.length > LAST_COLUMN);
  // An identification area is filled on most lines, and a margin cuts no word in two.
  const cutsWord = long.length * 2 < code.length && long.some((line) => /^\w\w/.test(line.slice(LAST_COLUMN - 1)));
  return cutsWord || long.some((line) => line.length > CARD_WIDTH) ? 'free' : otherwise;
}

function kindOf(line: string): SourceLine['kind'] | undefined {
  return KINDS[line.charAt(INDICATOR).toUpperCase() || ' '];
}

export function withoutMargins(file: string, lines: readonly string[], initial: SourceFormat): SourceLine[] {
  let format = initial;
  return lines.flatMap((raw, index): SourceLine[] => {
    const line = index + 1;
    const named = FORMAT_DIRECTIVE.exec(raw)?.[1];
    if (named) {
      format = named.toUpperCase() === 'FREE' ? 'free' : 'fixed';
      return [];
    }
    const directive = OTHER_DIRECTIVE.exec(raw)?.[1];
    const cut = format === 'free' ? freeLine(raw, line) : fixedLine(raw, line);
    if (directive && cut?.kind !== 'comment')
      unsupported({ file, line, column: raw.indexOf(directive) + 1 }, `the directive ${directive}`);
    if (!cut)
      syntaxError(
        { file, line, column: INDICATOR + 1 },
        `'${raw.charAt(INDICATOR)}' is no indicator: in fixed format, code starts in column 8`,
      );
    return cut.kind === 'code' && LISTING_CONTROL.test(cut.text) ? [] : [cut];
  });
}

function freeLine(raw: string, line: number): SourceLine {
  const marker = /^\s*>>D\s/i.exec(raw)?.[0] ?? '';
  return {
    kind: marker ? 'debugging' : 'code',
    text: raw.slice(marker.length),
    line,
    column: marker.length + 1,
    format: 'free',
  };
}

function fixedLine(raw: string, line: number): SourceLine | undefined {
  const kind = kindOf(raw);
  // A continued literal runs to the margin, so short lines are padded.
  const text = raw.slice(INDICATOR + 1, LAST_COLUMN).padEnd(LAST_COLUMN - INDICATOR - 1);
  return kind && { kind, text, line, column: INDICATOR + 2, format: 'fixed' };
}
