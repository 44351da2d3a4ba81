import type { Effects } from '../../analysis/effects.js';
import type { System } from '../../analysis/system.js';
import { binary, FALSE, not, number, string } from '../../model/build.js';
import type { Checked } from '../../model/checked.js';
import type { Expression } from '../../model/expressions.js';
import type { Statement } from '../../model/statements.js';
import type { Type } from '../../model/types.js';

/** Unlike `not`, it knows that a NaN is neither less than a Real nor at least as much. */
export function negated(system: System, condition: Expression): Expression {
  if (condition.kind !== 'binary') return not(condition);
  const { left, operator, right } = condition;
  if (operator === 'and' || operator === 'or')
    return binary(negated(system, left), operator === 'and' ? 'or' : 'and', negated(system, right));
  const reading = system.readingOf(condition);
  const mayBeReal = reading?.kind !== 'binary' || reading.left.type.kind === 'real';
  return mayBeReal && !['=', '<>'].includes(operator)
    ? { kind: 'unary', operator: 'not', operand: condition }
    : not(condition);
}

/** A value for a variable that is set before it is read. An object or a function has none. */
export function blankOf(type: Type): Expression | undefined {
  if (['int', 'long', 'integer', 'decimal', 'real'].includes(type.kind)) return number(0);
  if (['sequence', 'set', 'map'].includes(type.kind)) return { kind: 'collection', type, items: [] };
  if (type.kind === 'string' || type.kind === 'character') return string(type.kind === 'string' ? '' : ' ');
  if (type.kind === 'optional' || type.kind === 'any') return { kind: 'null' };
  return type.kind === 'boolean' ? FALSE : undefined;
}

export function declaredType(system: System, declaration: Statement): Type | undefined {
  const checked = system.checkedStatement(declaration);
  return checked?.kind === 'variable' ? checked.type : undefined;
}

export function isHarmless({ writes, mayThrow }: Effects): boolean {
  return writes.length === 0 && !mayThrow;
}

/** What a by-reference parameter can stand for, without anything to evaluate first. */
export function isVariable(it: Checked | undefined): boolean {
  return it?.kind === 'local' || (it?.kind === 'attribute' && it.target?.kind === 'self');
}
