import type { System } from '../analysis/system.js';
import type { Flaw, FlawCode } from '../flaws/flaw.js';
import { countsBy } from '../model/collections.js';
import { attempted, type Failure } from './attempt.js';
import type { Proposal, Refactoring } from './refactoring.js';

/**
 * What is gained by mending a flaw, most first. Dead code and clones lead, as their other flaws go with them. Then come
 * the interfaces between the parts, the size of the parts, and what lies inside one statement.
 */
const BY_BENEFIT: readonly (readonly FlawCode[])[] = [
  ['UOP', 'URC'],
  ['UVA'],
  ['DC'],
  ['EPL'],
  ['ADP', 'DR', 'ISP', 'CBR2'],
  ['ECS', 'ENA', 'ENO'],
  ['EFS', 'CC', 'EDN'],
  ['DE', 'MEL'],
  ['MGN'],
];

/** The step that mends such a flaw is plain from the flaw. */
const LOCAL_CODES: readonly FlawCode[] = ['MGN', 'UVA', 'UOP', 'URC', 'TODO', 'COC', 'DE', 'MEL', 'MDV', 'PMV'];

/** Whether its proposals take a pass over the whole system. */
export function needsSearch({ code }: Flaw): boolean {
  return !LOCAL_CODES.includes(code);
}

/** Among equals, the element with more flaws comes first. */
export function rankedByBenefit(flaws: readonly Flaw[]): Flaw[] {
  const perElement = countsBy(flaws, (it) => it.element);
  const crowd = ({ element }: Flaw): number => perElement.get(element) ?? 0;
  const rank = ({ code }: Flaw): number => {
    const index = BY_BENEFIT.findIndex((codes) => codes.includes(code));
    return index < 0 ? BY_BENEFIT.length : index;
  };
  return flaws.toSorted((left, right) => rank(left) - rank(right) || crowd(right) - crowd(left));
}

/** The same for a flaw before and after a step that leaves it alone. */
export function identityOf({ code, element, subject }: Flaw): string {
  return JSON.stringify([code, element, subject]);
}

export function* proposalsFor(
  flaw: Flaw,
  system: System,
  refactorings: readonly Refactoring[],
  onCrash: (name: string, failure: Failure) => void,
  isForAuto = false,
): Generator<Proposal> {
  for (const refactoring of refactorings.filter((it) => it.mends.includes(flaw.code))) {
    if (isForAuto && refactoring.needsPerson) continue;
    const { result = [], failure } = attempted(() => refactoring.propose?.(flaw, system, isForAuto));
    if (failure?.isCrash) onCrash(refactoring.name, failure);
    yield* result;
  }
}
