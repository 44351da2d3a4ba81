import { expandTabs } from './decoding.js';
import { hasNoEffect } from './directives.js';
import { INDICATOR, LAST_COLUMN } from './margins.js';
import { formatNamedIn, type SourceFormat } from './source-format.js';
import { isCode, SourceLines, VARIABLE_LAST_COLUMN, type SourceLine } from './source-lines.js';
import type { SourceFile } from '../../source-file.js';

const AREA_A = ' '.repeat(INDICATOR + 1);
const INDICATORS: Partial<Record<SourceLine['kind'], string>> = { continuation: '-', debugging: 'D', comment: '*' };

/**
 * The bytes of a file in a form that GnuCOBOL reads as amdre does. Only the encoding, the line ends, the margins and
 * the lines for other compilers change: COPY, REPLACE and the directives are left to GnuCOBOL.
 */
export function compilableText(file: SourceFile, likelyFormat: SourceFormat, isProgram: boolean): Buffer {
  const source = new SourceLines(file, likelyFormat, isProgram);
  const initial = source.format;
  const lines: { line: SourceLine; raw: string; format: SourceFormat }[] = [];
  for (const line of source) {
    lines.push({ line, raw: expandTabs(source.raw[lines.length] ?? ''), format: source.format });
    if (line.kind === 'directive') source.format = formatNamedIn(line.text) ?? source.format;
  }
  // Where a line has more bytes than fit, the whole file gets the far margin.
  const isWide = lines.some(({ line, format }) => format === 'fixed' && isCode(line) && !fits(line));
  const directiveFor = (format: SourceFormat): string =>
    `${AREA_A}>>SOURCE ${isWide && format === 'fixed' ? 'VARIABLE' : format.toUpperCase()}`;
  const texts = lines.map(({ line, raw, format }, index) => {
    if (line.kind === 'options' || line.kind === 'listing') return '';
    if (line.kind === 'directive') {
      const text = hasNoEffect(line.text) ? '' : AREA_A + line.text.trimEnd();
      return isWide && formatNamedIn(line.text) === 'fixed' ? `${text}\n${directiveFor('fixed')}` : text;
    }
    if (line.kind === 'misplaced') return raw;
    if (format === 'free') return (line.kind === 'debugging' ? '>>D ' : '') + line.text;
    const next = lines.slice(index + 1, index + 100).find((it) => isCode(it.line) && it.line.text.trim() !== '');
    const mustReachMargin = isWide && isCode(line) && next?.line.kind === 'continuation';
    const text = mustReachMargin ? line.text.padStart(VARIABLE_LAST_COLUMN - AREA_A.length) : line.text;
    return (INDICATORS[line.kind] ?? ' ').padStart(AREA_A.length) + text;
  });
  // A program's first line stays its first, so that the compiler's messages fit the original.
  const header = isProgram && !isWide ? [] : [directiveFor(initial)];
  return Buffer.from(`${[...header, ...texts].join('\n')}\n`, 'latin1');
}

function fits({ text, position }: SourceLine): boolean {
  return text.length === LAST_COLUMN - Math.max(position.column - 1, AREA_A.length);
}
