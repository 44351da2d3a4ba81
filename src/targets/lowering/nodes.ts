import type { Checked } from '../../model/checked.js';
import { coerce, numberLiteral } from '../../model/checker/conversions.js';
import type { Operation } from '../../model/declarations.js';
import type { BinaryOperator } from '../../model/expressions.js';
import type { Statement } from '../../model/statements.js';
import type { Symbols } from '../../model/symbols.js';
import { BOOLEAN, named, unsized, VOID, type Type } from '../../model/types.js';

/** Builders of checked expressions, for the code that lowering adds. */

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

export function run(value: Checked): Statement<Checked> {
  return { kind: 'evaluate', value };
}

export function loweredOperation(name: string, parts: Partial<Operation<Checked>>): Operation<Checked> {
  return { name, parameters: [], result: VOID, ...parts };
}

/** A call of an operation of the model: a static one of the classifier named by `receiver`, or one of that object. */
export function callOf(
  symbols: Symbols<Checked>,
  receiver: string | Checked,
  name: string,
  ...args: Checked[]
): Checked {
  const target = typeof receiver === 'string' ? undefined : receiver;
  const classifier = typeof receiver === 'string' ? receiver : receiver.type.kind === 'named' ? receiver.type.name : '';
  const found = symbols.operation(classifier, name);
  if (!found) throw new Error(`${classifier} has no operation ${name}`);
  const { parameters, result } = found.member;
  const converted = args.map((argument, index) => coerce(argument, parameters[index]?.type ?? VOID, symbols));
  return { kind: 'call', target, owner: found.owner, name, args: converted, type: result };
}
