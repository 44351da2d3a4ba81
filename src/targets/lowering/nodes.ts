// Builders of checked code, for what lowering and the writers add.
import { classifier } from '../../model/build.js';
import type { Checked } from '../../model/checked.js';
import { coerce, numberLiteral } from '../../model/checker/conversions.js';
import type { Classifier, Operation } from '../../model/declarations.js';
import { OPPOSITES, type BinaryOperator, type Parameter } from '../../model/expressions.js';
import type { Body, Statement } from '../../model/statements.js';
import type { Symbols } from '../../model/symbols.js';
import { BOOLEAN, named, unsized, VOID, type Type } from '../../model/types.js';

export function whole(value: number | bigint): Checked {
  return numberLiteral(String(value));
}

export function truth(value: boolean): Checked {
  return { kind: 'boolean', value, type: BOOLEAN };
}

export function local(name: string, type: Type): Checked {
  return { kind: 'local', name, type };
}

export function selfIn(owner: string): Checked {
  return { kind: 'self', type: named(owner) };
}

export function enumLiteral(owner: string, name: string): Checked {
  return { kind: 'enumLiteral', owner, name, type: named(owner) };
}

export function combine(left: Checked, operator: BinaryOperator, right: Checked): Checked {
  return { kind: 'binary', operator, left, right, type: /^[=<>]/.test(operator) ? BOOLEAN : unsized(left.type) };
}

/** Adds to a whole number without leaving `+ 1 - 1` behind, as when a place that counts from 1 must count from 0. */
export function shifted(place: Checked, by: bigint): Checked {
  if (place.kind === 'number') return whole(BigInt(place.value) + by);
  if (place.kind !== 'binary' || place.right.kind !== 'number' || !['+', '-'].includes(place.operator)) {
    return combine(place, by > 0n ? '+' : '-', whole(by > 0n ? by : -by));
  }
  const added = BigInt(place.right.value) * (place.operator === '+' ? 1n : -1n) + by;
  return added === 0n ? place.left : combine(place.left, added > 0n ? '+' : '-', whole(added > 0n ? added : -added));
}

export function opposite(it: Checked): Checked {
  if (it.kind === 'boolean') return { ...it, value: !it.value };
  if (it.kind === 'unary') return it.operand;
  const operator = it.kind === 'binary' && it.left.type.kind !== 'real' ? OPPOSITES[it.operator] : undefined;
  return it.kind === 'binary' && operator
    ? { ...it, operator }
    : { kind: 'unary', operator: 'not', operand: it, type: it.type };
}

export function closure(parameters: readonly Parameter[], result: Type, statement: Statement<Checked>): Checked {
  const type: Type = { kind: 'function', parameters: parameters.map((it) => it.type), result };
  return { kind: 'lambda', parameters, result, body: [statement], type };
}

export function when(condition: Checked, then: Body<Checked>): Statement<Checked> {
  return { kind: 'if', condition, then, otherwise: [] };
}

export function run(value: Checked): Statement<Checked> {
  return { kind: 'evaluate', value };
}

export function loweredOperation(name: string, parts: Partial<Operation<Checked>>): Operation<Checked> {
  return { name, parameters: [], result: VOID, ...parts };
}

export function loweredClass(name: string, operations: readonly Operation<Checked>[]): Classifier<Checked> {
  return { ...(classifier('class', name, {}) as Classifier<never>), operations };
}

/** A call of an operation of the model: a static one of the classifier named by `receiver`, or one of that object. */
export function callOf(
  symbols: Symbols<Checked>,
  receiver: string | Checked,
  name: string,
  ...args: Checked[]
): Checked {
  const target = typeof receiver === 'string' ? undefined : receiver;
  const owner = typeof receiver === 'string' ? receiver : receiver.type.kind === 'named' ? receiver.type.name : '';
  const found = symbols.operation(owner, name);
  if (!found) throw new Error(`${owner} has no operation ${name}`);
  const { parameters, result } = found.member;
  const converted = args.map((argument, index) => coerce(argument, parameters[index]?.type ?? VOID, symbols));
  return { kind: 'call', target, owner: found.owner, name, args: converted, type: result };
}
