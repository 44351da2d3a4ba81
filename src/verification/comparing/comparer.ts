import type { DataFile } from '../../sources/layouts.js';
import { contentsOfWorkbook } from '../../sources/vb/workbook/workbook.js';
import type { Catalogue } from '../records/catalogue.js';
import { isKeyed, recordsIn } from '../records/framing.js';
import { generatedRecords, numbered, originalRecords, ownerOfIndex } from '../records/keyed-files.js';
import { asUtf8 } from '../references/recorded-text.js';
import { originalPath } from '../running/relocation.js';
import type { Behaviour, Sheets, Test } from '../test.js';
import type { VerifySettings } from '../verify-settings.js';
import { describeDifference } from './byte-differences.js';
import { cellDetailsOf, sheetsOf } from './cell-differences.js';
import { findingOf, type Difference, type Finding } from './difference.js';
import { Leniency } from './leniency.js';
import { detailsOf, pairedByNumber, pairedInOrder } from './record-differences.js';

export const WORKBOOK = /(\.results)?\.xls[xm]?$/i;
export const TIME_LIMIT = 'time limit';
const SAVED_WORKBOOK = '.results.xlsx';

export interface Outcome {
  readonly compared: readonly string[];
  /** What the run has changed, but the recording or a mask leaves out. */
  readonly notCompared: readonly string[];
  readonly differences: readonly Difference[];
}

/** Compares what one runner does in one test with what the original does. */
export class Comparer {
  constructor(
    private readonly test: Test,
    private readonly expected: Behaviour,
    private readonly actual: Behaviour,
    private readonly runner: string,
    private readonly catalogue: Catalogue,
    private readonly settings: VerifySettings,
  ) {}

  outcome(): Outcome {
    const { expected, actual, runner } = this;
    if (actual.isCutShort) {
      const diff = `${runner} did not end within ${this.test.seconds} s, or wrote without end`;
      return { compared: [TIME_LIMIT], notCompared: [], differences: [{ subject: TIME_LIMIT, diff }] };
    }
    const findings = new Map<string, Finding | undefined>();
    const touched = new Set(actual.stdout?.length ? ['stdout'] : []);
    const check = (subject: string, output: string, find: (leniency: Leniency) => Finding | undefined): void => {
      const leniency = new Leniency(this.settings, output);
      if (!leniency.masksAll) findings.set(subject, find(leniency));
    };
    const { stdout, sheets } = expected;
    if (stdout) check('stdout', 'stdout', (it) => this.texts(stdout, actual.stdout ?? Buffer.alloc(0), it));
    findings.set('exit status', this.statuses());
    for (const path of this.paths()) {
      const ours = this.counterpartOf(path);
      check(this.subjectOf(ours), originalPath(path), (it) => this.file(path, actual.files.get(ours), it));
    }
    if (sheets) {
      const saved = actual.changed.find((it) => it.endsWith(SAVED_WORKBOOK));
      check(saved ? this.subjectOf(saved) : 'workbook', saved ?? '', (it) =>
        this.cells(sheets, actual.files.get(saved ?? ''), false, it),
      );
    }
    for (const path of actual.changed) touched.add(this.subjectOf(path));
    return {
      compared: [...findings.keys()],
      notCompared: [...touched].filter((it) => !findings.has(it)),
      differences: [...findings].flatMap(([subject, finding]) => (finding ? [{ subject, ...finding }] : [])),
    };
  }

  private paths(): string[] {
    const { expected, actual } = this;
    if (expected.isRecorded) return [...expected.files.keys()];
    const isIndex = (path: string): boolean =>
      !actual.files.has(path) && actual.files.has(ownerOfIndex(path, expected.files.get(path)) ?? '');
    return [...new Set([...expected.changed, ...actual.changed])].filter(
      (it) => !isIndex(it) && (expected.files.has(it) || actual.files.has(it) || this.test.files.has(it)),
    );
  }

  /** Generated code never saves a workbook under the name of its original. */
  private counterpartOf(path: string): string {
    return this.expected.isRecorded ? path.replace(WORKBOOK, SAVED_WORKBOOK) : path;
  }

  private subjectOf(path: string): string {
    const isRemoved = this.test.files.has(path) && !this.actual.files.has(path);
    return `${isRemoved ? 'removal of' : 'file'} ${originalPath(path)}`;
  }

  private statuses(): Finding | undefined {
    const [expected, actual] = [this.expected.statuses, this.actual.statuses];
    // A system keeps only the last byte of a return code.
    if (expected.every((it, index) => (it & 0xff) === ((actual[index] ?? 0) & 0xff))) return undefined;
    const said = this.actual.stderr?.trim().split('\n').slice(0, 3).filter(Boolean) ?? [];
    const lines = [
      `-${expected.join(', ')}`,
      `+${actual.join(', ')}`,
      ...said.map((it) => `${this.runner} says: ${it}`),
    ];
    return { diff: lines.join('\n') };
  }

  private file(path: string, actual: Buffer | undefined, leniency: Leniency): Finding | undefined {
    const expected = this.expected.files.get(path);
    if (!expected && !actual) return undefined;
    if (!expected || !actual) return { diff: `only ${expected ? 'the original' : this.runner} leaves this file` };
    if (expected.equals(actual)) return undefined;
    if (this.expected.isRecorded && WORKBOOK.test(path))
      return this.cells(sheetsOf(contentsOfWorkbook(path, expected)), actual, true, leniency);
    const file = this.catalogue.fileAt(path, this.test);
    const stored = generatedRecords(actual);
    if (stored) {
      const isUnloaded = this.expected.isRecorded && file !== undefined;
      const theirs =
        originalRecords(expected, actual) ?? (isUnloaded ? numbered(recordsIn(expected, file)) : undefined);
      if (!theirs) return this.bytes(expected, actual);
      const isByNumber = file?.organization === 'relative' && !isUnloaded;
      const pairs = isByNumber
        ? pairedByNumber(theirs, stored)
        : pairedInOrder([...theirs.values()], [...stored.values()]);
      return findingOf(
        pairs.flatMap((it) => detailsOf(it, file?.layouts ?? [], leniency)),
        this.runner,
      );
    }
    if (!file && expected.includes(0)) return this.bytes(expected, actual);
    if (!file || (file.organization === 'lines' && file.layouts.every((it) => it.fields.length < 2)))
      return this.texts(expected, actual, leniency, file);
    return isKeyed(file) ? this.bytes(expected, actual) : this.records(expected, actual, file, leniency);
  }

  private records(expected: Buffer, actual: Buffer, file: DataFile, leniency: Leniency): Finding | undefined {
    const isText = file.organization === 'lines';
    const [left = [], right = []] = [expected, actual].map((it) => (isText ? this.linesOf(it) : recordsIn(it, file)));
    if (!isText && left.length === right.length && left.every((it, index) => it === right[index]))
      return this.bytes(expected, actual);
    const details = pairedInOrder(left, right).flatMap((pair) => {
      // A page starts within a line, and what follows is a record of its own.
      const [first, second] = [pair.expected, pair.actual].map((it) => (isText ? it?.split('\f') : undefined));
      const parts =
        first && first.length === second?.length
          ? first.map((it, index) => ({ ...pair, expected: it, actual: second[index] }))
          : [pair];
      return parts.flatMap((it) => detailsOf(it, file.layouts, leniency));
    });
    return findingOf(details, this.runner);
  }

  private texts(expected: Buffer, actual: Buffer, leniency: Leniency, file?: DataFile): Finding | undefined {
    if (expected.equals(actual) || file?.layouts.some(({ fields }) => fields.every((it) => leniency.masksField(it))))
      return undefined;
    const [left = [], right = []] = [expected, actual].map((it) =>
      this.linesOf(this.expected.isRecorded ? asUtf8(it) : it),
    );
    const kept = pairedInOrder(left, right).flatMap((it) => {
      if (it.actual === undefined) return [];
      return it.expected !== undefined && leniency.allowsTexts(it.expected, it.actual) ? it.expected : it.actual;
    });
    const [first, second] = [Buffer.from(left.join('\n'), 'latin1'), Buffer.from(kept.join('\n'), 'latin1')];
    return first.equals(second) ? undefined : this.bytes(first, second);
  }

  /** Other machines end and pad their lines in other ways. */
  private linesOf(content: Buffer): string[] {
    const text = content.toString('latin1');
    if (!this.expected.isRecorded) return text.split('\n');
    const lines = text.split(/\r\n|\r|\n/).map((it) => it.replace(/ +$/, ''));
    return [...lines.slice(0, lines.findLastIndex((it) => it !== '') + 1), ''];
  }

  private cells(
    expected: Sheets,
    saved: Buffer | undefined,
    isWhole: boolean,
    leniency: Leniency,
  ): Finding | undefined {
    if (!saved) return { diff: `${this.runner} has saved no workbook` };
    const actual = sheetsOf(contentsOfWorkbook(`the workbook of ${this.runner}`, saved));
    return findingOf(cellDetailsOf(expected, actual, isWhole, leniency), this.runner);
  }

  private bytes(expected: Buffer, actual: Buffer): Finding {
    return { diff: describeDifference(expected, actual, this.runner) };
  }
}
