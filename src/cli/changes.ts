import chalk from 'chalk';
import { structuredPatch } from 'diff';
import { craIndexOf } from '../analysis/metrics.js';
import type { System } from '../analysis/system.js';
import { RULES } from '../flaws/rules.js';
import { countsBy } from '../model/collections.js';
import { differingFiles, MODEL_FOLDER, textsOf, withoutOrigins } from '../workspace/model-files.js';
import type { Sprint } from '../workspace/plan/sprint.js';
import { colouredDiffLine } from './reporting.js';

const CONTEXT_LINES = 2;
/** Finding a diff takes time by the square of its length. */
const MOST_CHANGED_LINES = 4000;

/** A unified diff of the two models, without origins. */
export function describeDiff(before: System, after: System): string[] {
  const [olds, news] = [textsOf(before.packages), textsOf(after.packages)];
  return differingFiles(olds, news, withoutOrigins).flatMap((name) => {
    const [old, text] = [withoutOrigins(olds[name] ?? ''), withoutOrigins(news[name] ?? '')];
    const patch = structuredPatch('', '', old, text, '', '', {
      context: CONTEXT_LINES,
      maxEditLength: MOST_CHANGED_LINES,
    });
    const hunks = patch?.hunks.flatMap((it) => [
      chalk.cyan(`@@ -${it.oldStart},${it.oldLines} +${it.newStart},${it.newLines} @@`),
      ...it.lines.map(colouredDiffLine),
    ]);
    const heading = ['---', '+++'].map((side) => chalk.bold(`${side} ${MODEL_FOLDER}/${name}`));
    return [...heading, ...(hunks ?? [`More than ${MOST_CHANGED_LINES} lines change.`])];
  });
}

export function describeMetrics(sprint: Sprint, before: System, after: System): string[] {
  const change = (measure: (system: System) => number | string): string => `${measure(before)} -> ${measure(after)}`;
  const [olds, news] = [before, after].map((system) => countsBy(sprint.flawsOf(system), (it) => it.code));
  const kinds = RULES.map((it) => it.code)
    .filter((code) => olds?.get(code) !== news?.get(code))
    .map((code) => `${code} ${olds?.get(code) ?? 0} -> ${news?.get(code) ?? 0}`);
  return [
    `Flaws: ${change((it) => sprint.flawsOf(it).length)}${kinds.length > 0 ? ` (${kinds.join(', ')})` : ''}`,
    `CRA index: ${change((it) => craIndexOf(it).toFixed(2))}`,
    `Classifiers: ${change((it) => it.classifiers.length)}, operations: ${change((it) => it.operations.length)}`,
  ];
}
