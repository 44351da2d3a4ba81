import { builtin, callStatic, evaluate, string } from '../../../model/build.js';
import type { Diagnostic, Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import type { Statement } from '../../../model/statements.js';
import type { Type } from '../../../model/types.js';
import { utf8Bytes } from '../../encodings.js';

const CONVERSIONS: Partial<Record<Type['kind'], 'toString' | 'toLong' | 'toDecimal' | 'toReal'>> = {
  string: 'toString',
  long: 'toLong',
  decimal: 'toDecimal',
  real: 'toReal',
};

/** Text leaves the generated program one byte a character. */
function inBytes(text: string): Expression {
  return string(utf8Bytes(text));
}

export function placeInSource({ file, line }: Position): Expression {
  return inBytes(`${file}:${line}`);
}

function reasonOf({ message, position }: Diagnostic): Expression {
  return inBytes(position ? `${position.file}:${position.line}: ${message}` : message);
}

/** Throws when it is reached. It is a call and no `throw`, so that the code after it is still translated. */
export function standInStatement(fault: Diagnostic): Statement {
  return evaluate(callStatic('Unsupported', 'reach', reasonOf(fault)));
}

export function standInCondition(fault: Diagnostic): Expression {
  return callStatic('Unsupported', 'condition', reasonOf(fault));
}

/** The type is a text or a number. */
export function standInValue(fault: Diagnostic, type: Type): Expression {
  const value = callStatic('Unsupported', 'number', reasonOf(fault));
  const conversion = CONVERSIONS[type.kind];
  return conversion ? builtin(value, conversion) : value;
}
