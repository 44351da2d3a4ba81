import { append } from '../../model/collections.js';
import { order } from '../tracing/arithmetic.js';
import { ALWAYS, type Condition } from '../tracing/logic.js';
import { bare, constantIn, type Constant } from '../tracing/term.js';
import type { Terms } from '../tracing/terms.js';

/** A comparison of a subject with a bound. `sign` is where the subject lies when it holds. */
interface Comparison {
  readonly atom: number;
  readonly bound?: Constant;
  readonly sign: number;
}

const MOST_COMPARISONS = 19;
const LARGEST_ORDERING = 300;

/** What the order of values tells of these atoms: that a code is not 'A' once it is 'B', or that above 500 is above 100. */
export function orderingOf(terms: Terms, atoms: Iterable<number>): Condition {
  const { logic } = terms;
  const groups = new Map<string, Comparison[]>();
  for (const atom of new Set(atoms)) {
    const test = bare(terms.atoms[atom] ?? terms.nothing());
    const [left, right] = test.kind === 'operation' && /^[=<]$/.test(test.name) ? test.operands : [];
    if (!left || !right || test.kind !== 'operation') continue;
    const bound = constantIn(right) ?? constantIn(left);
    const isTurned = bound ? !constantIn(right) : right.key < left.key;
    const [subject, other] = isTurned ? [right, left] : [left, right];
    const key = bound ? `${subject.key}` : `${subject.key} ${other.key}`;
    append(groups, key, { atom, bound, sign: test.name === '=' ? 0 : isTurned ? 1 : -1 });
  }
  const possibilities = (group: readonly Comparison[]): Condition => {
    const rankOf = ({ bound }: Comparison): number =>
      2 * group.filter((it) => bound && it.bound && order(it.bound, bound) < 0).length + 1;
    const places = group.flatMap((it) => [rankOf(it) - 1, rankOf(it), rankOf(it) + 1]);
    const at = (place: number): Condition[] =>
      group.map((it) =>
        Math.sign(place - rankOf(it)) === it.sign ? logic.literal(it.atom) : logic.not(logic.literal(it.atom)),
      );
    return logic.or(...[...new Set(places)].map((place) => logic.and(...at(place))));
  };
  return [...groups.values()].reduce((all, it) => {
    const more = it.length > 1 && it.length <= MOST_COMPARISONS ? logic.and(all, possibilities(it)) : all;
    return logic.sizeOf(more) > LARGEST_ORDERING ? all : more;
  }, ALWAYS);
}
