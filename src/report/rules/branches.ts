import { ALWAYS, NEVER, type Condition } from '../tracing/logic.js';
import { bare, isBlank, numberIn, type Site, type Term } from '../tracing/term.js';
import type { Terms } from '../tracing/terms.js';

/** One of the values that a term can have, without any choice at its top. */
interface Branch {
  readonly condition: Condition;
  readonly value: Term;
  /** Of the statements that have handed it on, the last first. */
  readonly sites: readonly Site[];
}

/** A choice that is reached under a larger condition stays whole, and becomes a step of its own. */
const LARGEST_CONDITION = 60;

/** Takes a term apart into its branches, in the order in which the program comes to them. `isKept` values stay whole. */
export function branchesOf(
  terms: Terms,
  root: Term,
  possible: Condition,
  isKept: (it: Term) => boolean = () => false,
  onPassing?: (it: Term, condition: Condition) => void,
): Branch[] {
  const { logic } = terms;
  const waiting = new Map<Term, Branch>();
  const found = new Map<string, Branch & { order: number }>();
  const add = (value: Term, condition: Condition, sites: readonly Site[]): void => {
    if (logic.and(condition, possible) === NEVER) return;
    waiting.set(value, { value, sites, condition: logic.or(waiting.get(value)?.condition ?? NEVER, condition) });
  };
  add(root, ALWAYS, []);
  // A term comes after its parts, so the last one has all its conditions together.
  while (waiting.size > 0) {
    const next = [...waiting.values()].reduce((most, it) => (it.value.id > most.value.id ? it : most));
    const { value, condition, sites } = next;
    waiting.delete(value);
    onPassing?.(value, condition);
    const staysWhole =
      value !== root &&
      value.kind === 'named' &&
      (isKept(value) || (bare(value).kind === 'choice' && logic.sizeOf(condition) > LARGEST_CONDITION));
    if (value.kind === 'choice') {
      add(value.then, logic.and(condition, value.condition), sites);
      add(value.otherwise, logic.and(condition, logic.not(value.condition)), sites);
    } else if (
      value.kind === 'named' &&
      !staysWhole &&
      value.value.kind !== 'input' &&
      value.value.kind !== 'carried' &&
      value.value.kind !== 'constant'
    ) {
      add(value.value, condition, value.site ? [...sites, value.site] : sites);
    } else {
      const isOpened = value.kind === 'named' && !staysWhole;
      const all = isOpened && value.site ? [...sites, value.site] : sites;
      const place = isBlank(value) || numberIn(value) === 0 ? '' : JSON.stringify(all.at(-1)?.position);
      const key =
        value.kind === 'input' && value.indices.length === 0
          ? `${value.variable.name} ${value.reading.source}`
          : `${value.key} ${place}`;
      const known = found.get(key);
      const joined = logic.or(known?.condition ?? NEVER, condition);
      found.set(key, {
        value: isOpened ? value.value : value,
        sites: known?.sites.length ? known.sites : all,
        condition: joined,
        order: value.id,
      });
    }
  }
  return [...found.values()].sort((left, right) => left.order - right.order);
}
