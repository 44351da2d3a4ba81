import type { BuiltinName } from '../../model/builtins.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { OPPOSITES, type BinaryOperator } from '../../model/expressions.js';
import { spellUnits, unitsOf, scaleOf } from '../../model/numerals.js';
import type { Symbols } from '../../model/symbols.js';
import { BOOLEAN, unsized } from '../../model/types.js';

type MutationKind = 'operator' | 'boundary' | 'constant' | 'rounding' | 'statement';

/** One way to get an expression wrong. */
export interface Mutation {
  readonly kind: MutationKind;
  readonly description: string;
  readonly changed: Checked;
}

const BOUNDARIES: Partial<Record<BinaryOperator, BinaryOperator>> = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };
const OPERATORS: Partial<Record<BinaryOperator, BinaryOperator>> = {
  ...OPPOSITES,
  and: 'or',
  or: 'and',
  '+': '-',
  '-': '+',
  '*': '+',
  '/': '*',
  div: '*',
  mod: 'div',
};

const BUILTINS: Partial<Record<BuiltinName, readonly [BuiltinName, MutationKind]>> = {
  'decimal.roundTo': ['decimal.truncateTo', 'rounding'],
  'decimal.truncateTo': ['decimal.roundTo', 'rounding'],
  'decimal.divideRounded': ['decimal.divideTruncated', 'rounding'],
  'decimal.divideTruncated': ['decimal.divideRounded', 'rounding'],
  'int.min': ['int.max', 'operator'],
  'int.max': ['int.min', 'operator'],
};

/** Where a library does the arithmetic or the comparing, as for a Variant, these of its operations are the operators. */
const LIBRARY_OPERATORS = new Map<string, readonly [string, MutationKind]>([
  ['add', ['subtract', 'operator']],
  ['subtract', ['add', 'operator']],
  ['multiply', ['add', 'operator']],
  ['divide', ['multiply', 'operator']],
  ['divideWhole', ['multiply', 'operator']],
  ['modulo', ['multiply', 'operator']],
  ['isEqual', ['isUnequal', 'operator']],
  ['isUnequal', ['isEqual', 'operator']],
  ['isLess', ['isAtMost', 'boundary']],
  ['isAtMost', ['isLess', 'boundary']],
  ['isGreater', ['isAtLeast', 'boundary']],
  ['isAtLeast', ['isGreater', 'boundary']],
]);

const LONGEST_QUOTE = 24;

/** Of the expression itself, and not of its parts. */
export function mutationsOf(it: Checked, symbols: Symbols<Checked>): Mutation[] {
  switch (it.kind) {
    case 'binary':
      return it.type.kind === 'string' ? [] : otherOperators(it);
    case 'unary':
      return [{ kind: 'operator', description: `${it.operator} dropped`, changed: it.operand }];
    case 'builtin':
      return otherBuiltins(it);
    case 'call':
      return it.type.kind === 'boolean' ? [negation(it, it.name)] : otherCalls(it, symbols);
    case 'attribute': {
      const { static: isStatic, initial } = symbols.attribute(it.owner, it.name)?.member ?? {};
      return isStatic && initial ? otherConstants(initial.kind === 'fit' ? initial.value : initial) : [];
    }
    default:
      return otherConstants(it);
  }
}

export function negation(it: Checked, name: string): Mutation {
  const changed: Checked = { kind: 'unary', operator: 'not', operand: it, type: BOOLEAN };
  return { kind: 'operator', description: `${name} negated`, changed };
}

function replacing(kind: MutationKind, before: string, after: string, changed: Checked): Mutation {
  return { kind, description: `${before} replaced by ${after}`, changed };
}

function otherOperators(it: CheckedOf<'binary'>): Mutation[] {
  const swap = (kind: MutationKind, operator: BinaryOperator | undefined): Mutation[] =>
    operator ? [replacing(kind, it.operator, operator, { ...it, operator })] : [];
  return [...swap('boundary', BOUNDARIES[it.operator]), ...swap('operator', OPERATORS[it.operator])];
}

function otherBuiltins(it: CheckedOf<'builtin'>): Mutation[] {
  const simple = (name: string): string => name.slice(name.indexOf('.') + 1);
  const [name, kind] = BUILTINS[it.name] ?? [];
  if (name && kind) return [replacing(kind, simple(it.name), simple(name), { ...it, name })];
  const [operand] = it.args;
  if (it.type.kind === 'boolean') return [negation(it, simple(it.name))];
  if (!operand || !['floor', 'abs'].includes(simple(it.name))) return [];
  const description = `${simple(it.name)} dropped`;
  return [{ kind: it.name === 'real.floor' ? 'rounding' : 'operator', description, changed: operand }];
}

function otherCalls(it: CheckedOf<'call'>, symbols: Symbols<Checked>): Mutation[] {
  const [name, kind] = (!it.target && LIBRARY_OPERATORS.get(it.name)) || [];
  const [left, right] = it.args;
  if (!name || !kind) return [];
  const signature = (operation: string): string =>
    JSON.stringify(symbols.operation(it.owner, operation)?.member.parameters.map(({ type }) => type));
  if (signature(name) === signature(it.name)) return [replacing(kind, it.name, name, { ...it, name })];
  if (name !== 'multiply' || left?.type.kind !== 'real' || right?.type.kind !== 'real') return [];
  return [replacing(kind, '/', '*', { kind: 'binary', operator: '*', left, right, type: left.type })];
}

function otherConstants(it: Checked): Mutation[] {
  if (it.kind === 'boolean')
    return [replacing('constant', String(it.value), String(!it.value), { ...it, value: !it.value })];
  if (it.kind === 'string') {
    const value = `${it.value.startsWith('X') ? 'Y' : 'X'}${it.value.slice(1)}`;
    return [replacing('constant', quote(it.value), quote(value), { ...it, value })];
  }
  if (it.kind !== 'number') return [];
  const scale = scaleOf(it.value);
  const [before = '', value = ''] =
    it.type.kind === 'real'
      ? [Number(it.value), Number(it.value) + 1 === Number(it.value) ? Number(it.value) / 2 : Number(it.value) + 1].map(
          String,
        )
      : [it.value, spellUnits(unitsOf(it.value, scale) + unitsOf('1', scale), scale)];
  return [replacing('constant', before, value, { ...it, value, type: unsized(it.type) })];
}

function quote(text: string): string {
  const shown = JSON.stringify(text.slice(0, LONGEST_QUOTE)).slice(1, -1);
  return `'${shown}${text.length > LONGEST_QUOTE ? '...' : ''}'`;
}
