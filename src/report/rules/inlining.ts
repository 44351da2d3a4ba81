import { remembered, sumOf } from '../../model/collections.js';
import type { Logic } from '../tracing/logic.js';
import type { Term, TermOf } from '../tracing/term.js';

/** A work variable with a larger formula keeps its name. */
const LARGEST_INLINED = 9;

/** Tells which work variables a rule speaks of, and which it replaces by their formulas. */
export class Inlining {
  private readonly sizes = new Map<Term, number>();

  constructor(private readonly logic: Logic) {}

  keepsName({ variable, value }: TermOf<'named'>): boolean {
    return (
      value.kind === 'choice' ||
      (value.kind !== 'named' &&
        variable.name !== 'result' &&
        (this.sizeOf(value) > LARGEST_INLINED ||
          isFetched(value) ||
          (value.kind === 'operation' && value.name === 'split')))
    );
  }

  private sizeOf(it: Term): number {
    return remembered(this.sizes, it, () => {
      if (it.kind === 'named') return this.keepsName(it) ? 1 : this.sizeOf(it.value);
      if (it.kind === 'bytes') return sumOf(it.pieces, ({ value }) => this.sizeOf(value));
      if (it.kind === 'truth') return 3 * this.logic.atomsOf(it.condition).length;
      return it.kind !== 'operation' || /^(column|cellValue)/.test(it.name)
        ? 1
        : (/^(min|max)$/.test(it.name) ? 5 : 1) + sumOf(it.operands, (each) => this.sizeOf(each));
    });
  }
}

/** A cell of a sheet is better known by the name of the variable that it is read into. */
function isFetched(it: Term): boolean {
  return (
    isDrawn(it) ||
    (it.kind === 'operation' && (it.name === 'cellValue' || (it.name === 'wholeNumber' && it.operands.some(isFetched))))
  );
}

/** Working it out again could give another value, as for a random number. */
export function isDrawn(it: Term): boolean {
  return (
    it.kind === 'operation' && it.operands.some((each) => (each.kind === 'area' ? it.name === 'call' : isDrawn(each)))
  );
}
