import chalk from 'chalk';
import { groupedBy } from '../../model/collections.js';
import { counted } from '../../model/plain-text.js';
import type { Difference } from '../../verification/comparing/difference.js';
import type { Coverage } from '../../verification/coverage.js';
import type { Agreement, Measures } from '../../verification/measures.js';
import type { Smallest } from '../../verification/smallest.js';
import type { Reference } from '../../verification/trials.js';
import type { Comparison, Report } from '../../verification/verification.js';
import { colouredDiffLine, spellShare } from '../reporting.js';

const MOST_DIFFERING = 5;

export function describeReport({ references, comparisons, setAside, measures, coverage }: Report): string[] {
  if (references.length === 0) return ['Nothing was compared.'];
  const isPlain = (it: Comparison): boolean => it.origin === 'generated' && it.same;
  const targets = Object.entries(measures.targets);
  return [
    `Reference: ${describeReferences(references)}.`,
    ...comparisons.filter((it) => it.origin !== 'generated').flatMap((it) => describeComparison(it)),
    ...groupsOf(comparisons.filter((it) => it.origin === 'generated')).flatMap((group) => {
      const [same, others] = [group.filter(isPlain), group.filter((it) => !isPlain(it))];
      const shown = others.filter(
        (it, index) => it.smallest ?? (index < MOST_DIFFERING && !others.some((other) => other.smallest)),
      );
      const rest = others.length - shown.length;
      return [
        ...same
          .slice(0, 1)
          .map((it) => `${chalk.green('same')}     ${subjectOf(it)}: ${counted(same.length, 'generated test')}`),
        ...shown.flatMap((it) => describeComparison(it)),
        ...others
          .slice(0, Math.min(rest, 1))
          .map((it) => `${chalk.red('differs')}  ${subjectOf(it)}: ${counted(rest, 'more generated test')}`),
      ];
    }),
    ...setAside.map(
      (it) => `Set aside ${it.programs.join(', ')}, ${it.test}, where the original has no defined result: ${it.reason}`,
    ),
    '',
    ...describeMeasures(measures),
    ...(measures.tests.agreeing < measures.tests.total && targets.length > 1
      ? [`  ${targets.map(([name, { tests }]) => `${name}: ${tests.agreeing} of ${tests.total}`).join(', ')}`]
      : []),
    ...describeCoverage(coverage),
    ...describeGaps(coverage),
  ];
}

export function describeReferences(references: readonly Reference[]): string {
  return references
    .map(({ kind, name }) => (kind === 'original' ? `the original under ${name}` : `what is recorded in ${name}`))
    .join(', and ');
}

export function describeCoverage({ statements, branches }: Coverage): string[] {
  return [
    ...(statements.total > 0
      ? [`Legacy statements reached: ${spellShare(statements.covered, statements.total)}.`]
      : []),
    ...(branches.total > 0 ? [`Legacy branches taken: ${spellShare(branches.covered, branches.total)}.`] : []),
  ];
}

export function describeDifferences(differences: readonly Difference[]): string[] {
  return differences.flatMap((it) => [chalk.bold(`${it.subject}:`), ...it.diff.split('\n').map(colouredDiffLine)]);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((it) => `  ${it}`);
}

/** What follows the first line of a comparison that is not the same. */
export function detailsOf({ notRun, differences, undefinedBehaviour, smallest, origin }: Comparison): string[] {
  return [
    ...(notRun === undefined ? [] : [notRun]),
    // A made input means nothing to the reader, and the small one tells the same.
    ...(smallest && origin === 'generated' ? [] : describeDifferences(differences)),
    ...(undefinedBehaviour === undefined
      ? []
      : [`The original has no defined result on this input: ${undefinedBehaviour}`]),
    ...(smallest ? describeSmallest(smallest) : []),
  ];
}

function groupsOf(comparisons: readonly Comparison[]): Comparison[][] {
  return [...groupedBy(comparisons, subjectOf).values()];
}

function subjectOf({ programs, target }: Comparison): string {
  return `${programs.join(', ')} in ${target}`;
}

function describeComparison(comparison: Comparison): string[] {
  const { same, origin, test, originalStatuses, compared, notCompared, notRun } = comparison;
  const name = origin === 'given' ? '' : origin === 'recorded' ? `, recorded run ${test}` : `, ${test}`;
  const ending = originalStatuses.some((it) => it !== 0)
    ? ` (the original ends with ${originalStatuses.join(', ')})`
    : '';
  const subject = subjectOf(comparison) + name + ending;
  const omitted = notCompared.length > 0 ? [`not compared: ${notCompared.join(', ')}`] : [];
  if (same) return [`${chalk.green('same')}     ${subject}: ${compared.join(', ')}`, ...indented(omitted)];
  return [
    `${chalk.red(notRun === undefined ? 'differs' : 'not run')}  ${subject}`,
    ...indented([...detailsOf(comparison), ...omitted]),
  ];
}

function describeSmallest({ folder, inputs, differences }: Smallest): string[] {
  const listed = inputs.flatMap(({ name, count, records }) => [
    `${name}${count === 0 ? ' is empty' : ':'}`,
    ...indented([...records, ...(count > records.length ? [`... and ${count - records.length} more`] : [])]),
  ]);
  return [
    `A small input that shows it is in ${folder}:`,
    ...indented([...listed, ...describeDifferences(differences)]),
  ];
}

function describeMeasures({ tests, programs }: Measures): string[] {
  const spelt = ({ agreeing, total }: Agreement): string => spellShare(agreeing, total);
  return tests.total === 0
    ? ['No test is left to count.']
    : [`Programs that agree on all their tests: ${spelt(programs)}.`, `Tests that agree: ${spelt(tests)}.`];
}

function describeGaps({ neverReached, neverTaken }: Coverage): string[] {
  const listed = (title: string, files: Coverage['neverReached']): string[] =>
    files.length === 0 ? [] : [title, ...indented(files.map(({ file, lines }) => `${file}: ${inRanges(lines)}`))];
  return [...listed('Lines never reached:', neverReached), ...listed('Lines with a branch never taken:', neverTaken)];
}

function inRanges(lines: readonly number[]): string {
  const starts = lines.filter((it, index) => lines[index - 1] !== it - 1);
  const ends = lines.filter((it, index) => lines[index + 1] !== it + 1);
  return starts.map((it, index) => (it === ends[index] ? `${it}` : `${it}-${ends[index]}`)).join(', ');
}
