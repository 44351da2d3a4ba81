import { remembered } from '../../../model/collections.js';
import type { Diagnostic, Position } from '../../../model/diagnostic.js';
import { decoded, UTF_8, utf8Bytes, type Doubt } from '../../encodings.js';
import { sourceWarning } from '../../faults.js';
import type { SourceFile } from '../../source-file.js';
import { expandTabs, readSourceText } from './decoding.js';
import { INDICATOR, LAST_COLUMN, marginsOf, type Margins } from './margins.js';
import { detectFormat, OPTIONS_LINE, type SourceFormat } from './source-format.js';

/** A line without its margins. */
export interface SourceLine {
  /** `options` is a CBL or PROCESS line, and `listing` one that only lays out the compiler's listing. */
  readonly kind: LineKind | 'comment entry' | 'directive' | 'options' | 'listing' | 'misplaced';
  readonly text: string;
  /** Where `text` starts. */
  readonly position: Position;
}

type LineKind = 'code' | 'comment' | 'continuation' | 'debugging';

export const VARIABLE_LAST_COLUMN = 500;
const KINDS: Readonly<Record<string, LineKind>> = {
  ' ': 'code',
  '*': 'comment',
  '/': 'comment',
  '-': 'continuation',
  D: 'debugging',
};
const DIRECTIVE = String.raw` *(?=>> *[A-Z]|\$ *(?:SET|IF|ELSE|ELIF|END|DISPLAY)\b)`;
const FREE_DIRECTIVE = new RegExp(`^(?:\\d{6})?${DIRECTIVE}`, 'i');
const FIXED_DIRECTIVE = new RegExp(`^(?:.{6})?${DIRECTIVE}|^.{6}(?=\\$)`, 'i');
const LISTING_CONTROL = /^ *(?:(EJECT|SKIP[123])|(TITLE) +[NG]?(["']).*\3|\*(CBL|CONTROL) [A-Z, ]+) *\.? *$/i;
const COMMENT_ENTRY = /^ *(AUTHOR|INSTALLATION|DATE-(WRITTEN|COMPILED|MODIFIED)|SECURITY|REMARKS)(?![\w-])/i;
const AREA_A = /^ {0,3}\S/;
const LITERAL_OR_COMMENT = /"[^"]*"?|'[^']*'?|\*>.*/g;
const FOREIGN_WORD = new RegExp(`${LITERAL_OR_COMMENT.source}|([^ "']*[\\x80-\\xff][^ "']*)`, 'g');

export function isCode({ kind }: SourceLine): boolean {
  return kind === 'code' || kind === 'continuation' || kind === 'debugging';
}

/** Reads the lines of one file in turn, as the format can change from one to the next. */
export class SourceLines {
  format: SourceFormat;
  readonly encoding: string;
  readonly warnings: Diagnostic[] = [];
  /** As they stand in the file. */
  readonly raw: readonly string[];
  private readonly margins: Margins;
  private readonly names = new Map<string, boolean>();
  private doubt: Doubt | undefined;
  private place: 'start' | 'identification' | 'comment entry' | 'body' = 'start';

  constructor(
    private readonly file: SourceFile,
    likelyFormat: SourceFormat,
    /** Only a program can start with the compiler's options. */
    private readonly isProgram: boolean,
  ) {
    ({ lines: this.raw, encoding: this.encoding, doubt: this.doubt } = readSourceText(file));
    const characters = this.raw.map((line) => expandTabs(this.encoding === UTF_8 ? decoded(line, UTF_8) : line));
    this.format = detectFormat(characters, likelyFormat);
    this.margins = marginsOf(this.raw, this.encoding);
  }

  *[Symbol.iterator](): Generator<SourceLine> {
    for (const [index, raw] of this.raw.entries()) {
      const line = this.inContext(this.cut(raw, index));
      this.voiceDoubt(line);
      yield isCode(line) ? { ...line, text: this.withPlainWords(line.text) } : line;
    }
  }

  private cut(raw: string, index: number): SourceLine {
    const isFree = this.format === 'free';
    const { line, indicator, margin } =
      this.format === 'fixed'
        ? this.margins.cardOf(raw)
        : { line: expandTabs(raw), indicator: INDICATOR, margin: isFree ? undefined : VARIABLE_LAST_COLUMN };
    const from = (start: number, kind: SourceLine['kind']): SourceLine => ({
      kind,
      // A continued literal runs to the margin, so short lines are padded.
      text: line.padEnd(margin ?? 0).slice(start, margin),
      position: { file: this.file.name, line: index + 1, column: start + 1 },
    });
    const kind = isFree ? 'code' : KINDS[line.charAt(indicator).toUpperCase() || ' '];
    const options = this.isProgram && this.place === 'start' ? OPTIONS_LINE.exec(line)?.[0] : undefined;
    if (options !== undefined) return from(options.length, 'options');
    const start = kind === 'comment' ? undefined : (isFree ? FREE_DIRECTIVE : FIXED_DIRECTIVE).exec(line)?.[0].length;
    if (start !== undefined) {
      const marker = /^>> *D(?= |$)/i.exec(line.slice(start))?.[0];
      return marker ? from(start + marker.length, 'debugging') : from(start, 'directive');
    }
    if (isFree) return from(0, 'code');
    if (this.format === 'fixed' && this.margins.overlong?.index === index) {
      const message = `GnuCOBOL would cut this line at byte ${LAST_COLUMN}, so this file's columns are counted ${this.margins.overlong.counted}`;
      this.warnings.push(sourceWarning(from(LAST_COLUMN, 'code').position, message));
    }
    return kind ? from(indicator + 1, kind) : from(indicator, 'misplaced');
  }

  private inContext(line: SourceLine): SourceLine {
    const { kind, text } = line;
    if (kind === 'continuation' && this.place === 'comment entry') return { ...line, kind: 'comment entry' };
    if (kind !== 'code' || /^ *(\*>|$)/.test(text)) return line;
    if (this.isListingControl(text)) return { ...line, kind: 'listing' };
    if (this.place === 'comment entry' && (this.format === 'free' || AREA_A.test(text))) this.place = 'identification';
    if (this.place === 'identification' && COMMENT_ENTRY.test(text)) this.place = 'comment entry';
    if (this.place === 'comment entry') return { ...line, kind: 'comment entry' };
    if (/^ *(ID(ENTIFICATION)? +DIVISION|PROGRAM-ID|FUNCTION-ID)\b/i.test(text)) this.place = 'identification';
    if (this.place === 'start' || /\b((ENVIRONMENT|DATA|PROCEDURE) +DIVISION|SECTION *\.)/i.test(text))
      this.place = 'body';
    return line;
  }

  /** GnuCOBOL lets a program use these words as names. */
  private isListingControl(text: string): boolean {
    const [found, spacing, title] = LISTING_CONTROL.exec(text) ?? [];
    const word = spacing ?? title;
    return found !== undefined && (word === undefined || !this.isName(word.toUpperCase()));
  }

  private isName(word: string): boolean {
    const use = new RegExp(`^(?!.{6}[*/]).*(?<![\\w-])(\\d\\d?|PERFORM|TO|THRU|THROUGH) +${word}(?![\\w-])`, 'i');
    const isUsed = (line: string): boolean => use.test(line.replace(LITERAL_OR_COMMENT, ''));
    return remembered(this.names, word, () => this.raw.some(isUsed));
  }

  /** The second byte of a Japanese letter can be `@` or `a`, so names become UTF-8. Wide and hard spaces are spaces. */
  private withPlainWords(text: string): string {
    if (!/[\x80-\xff]/.test(text)) return text;
    return text.replace(FOREIGN_WORD, (found, word?: string) => {
      const characters = decoded(word ?? '', this.encoding);
      if (word === undefined || characters.includes('\uFFFD')) return found;
      if (characters.length < word.length) return utf8Bytes(characters.replace(/[\xa0\u3000]/g, ' '));
      return characters.includes('\xa0') ? word.replaceAll('\xa0', ' ') : word;
    });
  }

  private voiceDoubt(line: SourceLine): void {
    if (!this.doubt || !(isCode(line) || this.doubt.mattersInComments)) return;
    const { text, position } = line;
    const offset = text.search(this.doubt.sign);
    if (offset < 0) return;
    this.warnings.push(sourceWarning({ ...position, column: position.column + offset }, this.doubt.message));
    this.doubt = undefined;
  }
}
