import { countsBy } from '../../model/collections.js';
import { STORAGE } from '../../model/declarations.js';
import type { Bench, Run } from '../running/bench.js';
import { isDull, noiseIn, type Observation } from '../running/observations.js';
import type { Candidate } from './goals.js';

/** A test, ready to be written in any target. */
export interface TestCase extends Candidate {
  /** What it asserts, in the order of the run's observations. */
  readonly checks: readonly Observation[];
  /** Those of them that the act changed. */
  readonly changes: readonly Observation[];
  /** Those of its mutants that it kills by not ending. */
  readonly endless: readonly number[];
}

/** Beyond these, a test asserts only what it needs to kill its mutants. */
const USUAL_CHECKS = 6;

/** A test asserts the outcome, what else it takes to kill its mutants, and some of the rest that the act changed. */
export function withAssertions(bench: Bench, candidate: Candidate): TestCase {
  const { run } = candidate;
  const changed = new Set(bench.changesOf(run));
  const verdicts = candidate.mutants.map((it) => bench.judge(run, it, true));
  const merit = (it: Observation): number =>
    2 * Number(changed.has(it)) - 4 * Math.sign(noiseIn(it)) - Number(isDull(it)) - Number(isBuffer(it));
  const outcome = run.observations.filter((it) => it.source === 'result').slice(0, USUAL_CHECKS);
  const checks = new Set([...outcome, ...[...changed].filter(isOutput).slice(0, USUAL_CHECKS)]);
  let open = verdicts.filter((it) => typeof it !== 'string');
  while ((open = open.filter((telling) => telling.length > 0 && !telling.some((it) => checks.has(it)))).length > 0) {
    const counts = countsBy(open.flat(), (it) => it);
    const [best] = [...counts].sort(([left, a], [right, b]) => merit(right) - merit(left) || b - a);
    if (best) checks.add(best[0]);
  }
  for (const it of changed) if (checks.size < USUAL_CHECKS && merit(it) > 1) checks.add(it);
  for (const it of changed) if (checks.size === 0) checks.add(it);
  if (checks.size === 0 && !run.thrown) untouched(run).forEach((it) => checks.add(it));
  const ordered = run.observations.filter((it) => checks.has(it));
  return {
    ...candidate,
    mutants: candidate.mutants.filter((_, index) => verdicts[index]?.length !== 0),
    checks: ordered,
    changes: ordered.filter((it) => changed.has(it)),
    endless: candidate.mutants.filter((_, index) => verdicts[index] === 'endless'),
  };
}

function isOutput({ source, value }: Observation): boolean {
  return source === 'console' || (source === 'file' && Array.isArray(value));
}

/** The text of a record area, which holds what was last read or written. */
function isBuffer({ source, term }: Observation): boolean {
  return source === 'state' && term.kind === 'call' && term.owner === STORAGE;
}

/** What the operation could have changed, for a test in which it does nothing. */
function untouched({ observations }: Run): Observation[] {
  const rank = (it: Observation): number => 2 * Math.sign(noiseIn(it)) + Number(it.source === 'console');
  return observations.toSorted((left, right) => rank(left) - rank(right)).slice(0, 2);
}
