import { callStatic, evaluate, string } from '../../../model/build.js';
import type { Diagnostic } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import type { Statement } from '../../../model/statements.js';

function reasonOf({ message, position }: Diagnostic): Expression {
  const text = position ? `${position.file}:${position.line}: ${message}` : message;
  // Text leaves the generated program one byte a character.
  return string(Buffer.from(text).toString('latin1'));
}

/** Throws when it is reached. It is a call and no `throw`, so that the code after it is still translated. */
export function standInStatement(fault: Diagnostic): Statement {
  return evaluate(callStatic('Unsupported', 'reach', reasonOf(fault)));
}

export function standInCondition(fault: Diagnostic): Expression {
  return callStatic('Unsupported', 'condition', reasonOf(fault));
}
