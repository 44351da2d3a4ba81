import type { Diagnostic, Position } from '../../../model/diagnostic.js';
import { sourceWarning, syntaxError } from '../../faults.js';
import { isLiteral } from './text-words.js';

/** Each operator with the signs of a difference that satisfy it. */
const RELATIONS: Readonly<Record<string, readonly number[]>> = {
  '=': [0],
  EQUAL: [0],
  '<>': [-1, 1],
  '<': [-1],
  LESS: [-1],
  '>': [1],
  GREATER: [1],
  '<=': [-1, 0],
  'LESS OR EQUAL': [-1, 0],
  '>=': [0, 1],
  'GREATER OR EQUAL': [0, 1],
};
const ALWAYS_SET = ['P64', 'GNUCOBOL', 'OCCOMP', 'GCCOMP'];
/** As for a module in the default dialect. */
const USUALLY_SET = ['MODULE', 'TRUNC', 'NOIBMCOMP', 'NOSTICKY-LINKAGE', 'NOHOSTSIGNS'];

export function isValue(token: string): boolean {
  return isLiteral(token) || /^[+-]?(\d+|\d*\.\d+)$/.test(token);
}

/** The condition of >>IF. `valueOf` gives the literal that a name is defined as. */
export function holds(
  tokens: readonly string[],
  valueOf: (name: string) => string | undefined,
  position: Position,
  warnings: Diagnostic[],
): boolean {
  const [subject = '', ...predicate] = tokens.filter((it, index) => index === 0 || !['IS', 'THAN', 'TO'].includes(it));
  const isNegated = predicate[0] === 'NOT';
  const rest = predicate.slice(Number(isNegated));
  if (rest.join() === 'DEFINED') return (valueOf(subject) !== undefined) !== isNegated;
  if (rest.join() === 'SET') return isSet(subject, position, warnings) !== isNegated;
  const signs =
    RELATIONS[rest.slice(0, -1).join(' ')] ??
    syntaxError(position, 'expected one comparison, or a name and DEFINED or SET');
  const [left, right] = [subject, rest.at(-1) ?? ''].map((it) => (isValue(it) ? it : valueOf(it)));
  const sign = left === undefined || right === undefined ? undefined : compare(left, right);
  return (sign !== undefined && signs.includes(sign)) !== isNegated;
}

function isSet(flag: string, position: Position, warnings: Diagnostic[]): boolean {
  if (ALWAYS_SET.includes(flag)) return true;
  const result = USUALLY_SET.includes(flag);
  const message = `${flag} depends on how the original is compiled, and is taken as ${result ? 'set' : 'not set'}`;
  warnings.push(sourceWarning(position, message));
  return result;
}

/** A number and a text stand in no relation. */
function compare(left: string, right: string): number | undefined {
  if (isLiteral(left) !== isLiteral(right)) return undefined;
  if (!isLiteral(left)) return Math.sign(Number(left) - Number(right));
  const [first, second] = [left.slice(1, -1), right.slice(1, -1)];
  return Number(first > second) - Number(first < second);
}
