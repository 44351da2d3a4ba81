import { posix } from 'node:path';
import { unitsOf, scaleOf } from '../../model/numerals.js';
import type { Field } from '../../sources/layouts.js';
import { isCalled } from '../records/catalogue.js';
import type { Mask, VerifySettings } from '../verify-settings.js';

/** With the spaces that align it. */
const NUMBER = / *(-?(?:\d{1,3}(?:,\d{3})+(?!\d)(?:\.\d+)?|\d*\.?\d+(?:e[-+]?\d{1,3}(?!\d))?))/i;
const MASKED = '\uFFFF';

/** The masks and the tolerance that hold for one output. */
export class Leniency {
  readonly masks: readonly Mask[];
  private readonly hasTolerance: boolean;
  private readonly patterns: readonly RegExp[];

  /** `output` is a file's path, or `stdout`. */
  constructor(
    private readonly settings: VerifySettings,
    output: string,
  ) {
    const { masks = [], tolerance, relativeTolerance } = settings;
    this.masks = masks.filter(({ file }) => file === undefined || file === output || file === posix.basename(output));
    this.patterns = this.masks.flatMap(({ pattern }) => (pattern === undefined ? [] : [new RegExp(pattern, 'gm')]));
    this.hasTolerance = Boolean(tolerance) || Boolean(relativeTolerance);
  }

  get masksAll(): boolean {
    return this.masks.some((it) => (it.field ?? it.pattern ?? it.cells) === undefined);
  }

  masksField(field: Field): boolean {
    return this.masks.some((it) => it.field !== undefined && isCalled(field, it.field));
  }

  /** Every character keeps its place. */
  blanked(record: string): string {
    return this.patterns.reduce((text, pattern) => text.replace(pattern, (it) => '#'.repeat(it.length)), record);
  }

  /** The absolute tolerance is applied exactly, so that one cent is within 0.01. */
  allowsNumbers(expected: string, actual: string): boolean {
    if (!this.hasTolerance || !Number.isFinite(Number(expected) - Number(actual))) return false;
    const { tolerance = 0, relativeTolerance = 0 } = this.settings;
    const scale = Math.max(...[expected, actual, String(tolerance)].map(scaleOf));
    const distance = unitsOf(expected, scale) - unitsOf(actual, scale);
    if ((distance < 0n ? -distance : distance) <= unitsOf(String(tolerance), scale)) return true;
    return Math.abs(Number(`${distance}e-${scale}`)) <= relativeTolerance * Math.abs(Number(expected));
  }

  allowsTexts(expected: string, actual: string): boolean {
    const [left = '', right = ''] = [expected, actual].map((it) =>
      this.patterns.reduce((text, pattern) => text.replace(pattern, MASKED), it),
    );
    if (left === right || !this.hasTolerance) return left === right;
    const [first, second] = [left.split(NUMBER), right.split(NUMBER)];
    const isAllowed = (part: string, index: number, other = second[index] ?? ''): boolean =>
      part === other || (index % 2 === 1 && this.allowsNumbers(part.replaceAll(',', ''), other.replaceAll(',', '')));
    return first.length === second.length && first.every((it, index) => isAllowed(it, index));
  }
}
