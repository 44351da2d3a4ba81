import { remembered, sumOf } from '../../model/collections.js';
import type { BinaryOperator } from '../../model/expressions.js';
import { spellUnits, unitsOf, scaleOf } from '../../model/numerals.js';
import { numberSize, type Type } from '../../model/types.js';
import { ALWAYS, NEVER, type Condition } from './logic.js';
import { bare, constantIn, numberIn, operationIn, sizeOfPieces, type Constant, type Term } from './term.js';
import type { Terms } from './terms.js';

/** A test on a flag becomes the conditions that set the flag, unless it would be larger than this. */
const LARGEST_UNFOLDED = 40;
/** In characters, of a constant that is worked out from others. */
export const LONGEST_FOLDED = 400;

/** Applies operators to terms, and works out what it can. */
export class Arithmetic {
  private readonly tests = new Map<string, Condition | undefined>();
  private readonly constants = new Map<number, readonly (Term | undefined)[]>();

  constructor(private readonly terms: Terms) {}

  compute(operator: BinaryOperator, left: Term, right: Term): Term {
    const { terms } = this;
    const [first, second] = [constantIn(left), constantIn(right)];
    if (
      first?.form === 'number' &&
      second?.form === 'number' &&
      !first.name &&
      !second.name &&
      /[-+*]/.test(operator)
    ) {
      const scale = Math.max(scaleOf(first.value), scaleOf(second.value));
      const [one, other] = [unitsOf(first.value, scale), unitsOf(second.value, scale)];
      const units = operator === '*' ? one * other : operator === '+' ? one + other : one - other;
      return terms.constant(spellUnits(units, operator === '*' ? 2 * scale : scale), 'number');
    }
    if (/[-+]/.test(operator) && numberIn(right) === 0 && !second?.name) return left;
    if (operator === '+' && numberIn(left) === 0 && !first?.name) return right;
    return terms.operation(operator, left, right);
  }

  join(...parts: readonly Term[]): Term {
    const all = parts.flatMap((it) => (it.kind === 'operation' && it.name === 'join' ? it.operands : [it]));
    const isLiteral = (it: Term): boolean => it.kind === 'constant' && it.form === 'text';
    const text = all.every(isLiteral) ? all.map((it) => constantIn(it)?.value).join('') : undefined;
    return text === undefined ? this.terms.operation('join', ...all) : this.terms.constant(text);
  }

  substring(text: Term, first: Term, size: Term): Term {
    const [known, from, length] = [constantIn(text), numberIn(first), numberIn(size)];
    if (known?.form === 'fill') return text;
    if (known && from !== undefined && length !== undefined && length <= LONGEST_FOLDED)
      return this.terms.constant(known.value.slice(from - 1, from - 1 + length).padEnd(length));
    return from === 1 && length === lengthOf(text) ? text : this.terms.operation('characters', text, first, size);
  }

  compare(operator: BinaryOperator, left: Term, right: Term, isTurned = false): Condition {
    const { logic } = this.terms;
    if (operator === '<>') return logic.not(this.compare('=', left, right));
    if (operator === '>') return this.compare('<', right, left, true);
    if (operator === '<=') return logic.not(this.compare('<', right, left, true));
    if (operator === '>=') return logic.not(this.compare('<', left, right));
    // A library compares by giving a sign.
    const [one, other] =
      operationIn(numberIn(right) === 0 ? left : numberIn(left) === 0 ? right : undefined, 'compare')?.operands ?? [];
    if (one && other)
      return numberIn(right) === 0 ? this.compare(operator, one, other) : this.compare(operator, other, one, true);
    if (operator === '=' && constantIn(left) && !constantIn(right)) return this.compare('=', right, left);
    return this.unfolded(operator, left, right) ?? this.atom(operator, left, right, isTurned);
  }

  /** A screen's field is spaces or low values when nothing is typed into it, and is tested for both at once. */
  withEmptiness(it: Condition): Condition {
    const { terms } = this;
    const { logic } = terms;
    const atoms = logic.sizeOf(it) === 2 ? logic.atomsOf(it) : [];
    const [[subject, one] = [], [same, other] = []] = atoms.map(
      (atom) => operationIn(terms.atoms[atom], '=')?.operands ?? [],
    );
    const fills = [one, other].map((each) => constantIn(each)?.value.replace(/^ +$/, '')).sort();
    if (!subject || subject.key !== same?.key || fills[0] !== '' || fills[1] !== '\0') return it;
    const [either, isEmpty] = [
      logic.or(...atoms.map((atom) => logic.literal(atom))),
      terms.holds(terms.operation('isEmpty', subject)),
    ];
    return it === either ? isEmpty : it === logic.not(either) ? logic.not(isEmpty) : it;
  }

  /** The constants that a term can be, and `undefined` for anything else. */
  outcomesOf(it: Term): readonly (Term | undefined)[] {
    const inner = bare(it);
    if (inner.kind !== 'choice') return [inner.kind === 'constant' ? inner : undefined];
    return remembered(this.constants, inner.id, () => [
      ...new Map(
        [inner.then, inner.otherwise].flatMap((each) => this.outcomesOf(each)).map((each) => [each?.key, each]),
      ).values(),
    ]);
  }

  /** What a variable of this type keeps of the value. Digits that it loses on the left are not followed. */
  fitted(value: Term, type: Type): Term {
    const { terms } = this;
    const known = constantIn(value);
    if (type.kind === 'string' && type.length !== undefined) {
      const length = known?.form === 'text' ? known.value.trimEnd().length : (lengthOf(value) ?? 0);
      return length > type.length ? this.substring(value, terms.constant(1), terms.constant(type.length)) : value;
    }
    const scale = scaleOfType(type);
    if (scale === undefined || decimalsOf(value) <= scale) return value;
    return known?.form === 'number'
      ? terms.constant(spellUnits(unitsOf(known.value, scale), scale), 'number')
      : terms.operation('truncateTo', value, terms.constant(scale));
  }

  private atom(operator: BinaryOperator, left: Term, right: Term, isTurned: boolean): Condition {
    const [first, second] = [constantIn(left), constantIn(right)];
    if (first && second)
      return (operator === '=' ? order(first, second) === 0 : order(first, second) < 0) ? ALWAYS : NEVER;
    if (left.key === right.key) return operator === '=' ? ALWAYS : NEVER;
    if (left.kind === 'thing' && second) return NEVER;
    const [one, other] = [bare(left), bare(right)];
    if (one.kind === 'truth' || other.kind === 'truth') {
      const { logic } = this.terms;
      return logic.choose(this.terms.holds(left), this.terms.holds(right), logic.not(this.terms.holds(right)));
    }
    return this.terms.holds(this.terms.make({ kind: 'operation', name: operator, operands: [left, right], isTurned }));
  }

  private unfolded(operator: BinaryOperator, left: Term, right: Term): Condition | undefined {
    const isOnLeft = constantIn(right) !== undefined;
    const subject = bare(isOnLeft ? left : right);
    if (subject.kind !== 'choice' || !constantIn(isOnLeft ? right : left)) return undefined;
    const outcomes = this.outcomesOf(subject);
    const isText = outcomes.some((it) => constantIn(it) && constantIn(it)?.form !== 'number');
    if (outcomes.includes(undefined) && !(operator === '=' && (isText || outcomes.length > 2))) return undefined;
    return remembered(this.tests, `${operator} ${left.key} ${right.key}`, () => {
      const side = (it: Term): Condition =>
        isOnLeft ? this.compare(operator, it, right) : this.compare(operator, left, it);
      const result = this.terms.logic.choose(subject.condition, side(subject.then), side(subject.otherwise));
      return this.terms.logic.sizeOf(result) > LARGEST_UNFOLDED ? undefined : result;
    });
  }
}

export function order(left: Constant, right: Constant): number {
  if (left.form === 'number' || right.form === 'number') {
    const difference = Number(left.value) - Number(right.value);
    if (!Number.isNaN(difference)) return difference;
  }
  const length = Math.max(left.value.length, right.value.length);
  const [one, other] = [left, right].map((it) => it.value.padEnd(length, it.form === 'fill' ? it.value : ' ')) as [
    string,
    string,
  ];
  return Number(one > other) - Number(one < other);
}

export function lengthOf(it: Term): number | undefined {
  if (it.kind === 'constant') return it.form === 'text' ? it.value.length : undefined;
  if (it.kind === 'bytes') return sizeOfPieces(it.pieces);
  if ('variable' in it && it.variable.type.kind === 'string' && it.variable.type.length !== undefined)
    return it.variable.type.length;
  if (it.kind === 'named') return lengthOf(it.value);
  return it.kind === 'operation' && ['digits', 'characters'].includes(it.name)
    ? numberIn(it.operands.at(-1))
    : undefined;
}

function scaleOfType(type: Type): number | undefined {
  return numberSize(type)?.scale ?? (['int', 'long', 'integer'].includes(type.kind) ? 0 : undefined);
}

/** As far as is known. */
function decimalsOf(it: Term): number {
  if (it.kind === 'constant') return it.form === 'number' ? scaleOf(it.value) : 0;
  if ('variable' in it)
    return scaleOfType(it.variable.type) ?? (it.kind === 'named' && it.site ? decimalsOf(it.value) : 0);
  if (it.kind !== 'operation') return 0;
  if (/^(roundTo|truncateTo)$/.test(it.name)) return numberIn(it.operands[1]) ?? 0;
  if (it.name === '*') return sumOf(it.operands, decimalsOf);
  return /^([-+]|min|max|abs|negate)$/.test(it.name) ? Math.max(...it.operands.map(decimalsOf)) : 0;
}
