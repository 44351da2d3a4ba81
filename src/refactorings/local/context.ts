import { parentsOf } from '../../analysis/code.js';
import { teamCodeOf } from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import type { Expression } from '../../model/expressions.js';
import { wordsOf } from '../../model/names.js';
import type { Statement } from '../../model/statements.js';
import { CONVERSION, nameOfValue, parameterNameOf } from '../naming.js';

export type Words = readonly string[];

const PLACES = ['row', 'column'];

/** The value together with the conversions and the rounding around it, which do not change what it stands for. */
export function wholeOf(system: System, value: Expression): Expression {
  const parent = system.derive(parentsOf).get(value);
  const isConverted = (parent?.kind === 'builtin' || parent?.kind === 'call') && convertedBy(parent) === value;
  return isConverted ? wholeOf(system, parent) : value;
}

/** What the conversions and the rounding are applied to. */
export function coreOf(value: Expression): Expression {
  const inner = convertedBy(value);
  return inner ? coreOf(inner) : value;
}

function convertedBy(it: Expression): Expression | undefined {
  if (it.kind === 'builtin') return CONVERSION.test(it.name) ? it.target : undefined;
  return it.kind === 'call' && it.args.length === 1 && /^(to|of)[A-Z]/.test(it.name) ? it.args[0] : undefined;
}

export function userOf(system: System, value: Expression): Expression | Statement | undefined {
  return system.derive(parentsOf).get(wholeOf(system, value));
}

/** An element of an array goes by the array's name. */
export function wordsOfValue(value: Expression): Words | undefined {
  const core = coreOf(value);
  const name = nameOfValue((core.kind === 'call' && /^get\d?$/.test(core.name) && core.target) || core);
  return name === undefined ? undefined : wordsOf(name);
}

/** The variable, attribute or array that the value is put into. */
export function holderOf(system: System, value: Expression): Expression | undefined {
  const [whole, user] = [wholeOf(system, value), userOf(system, value)];
  if (user?.kind === 'variable') return { kind: 'name', name: user.name };
  if (user?.kind === 'assign') return user.value === whole ? user.target : undefined;
  if (user?.kind !== 'call' || !/^set\d?$/.test(user.name) || user.args.at(-1) !== whole) return undefined;
  return { ...user, name: user.name.replace('set', 'get'), args: user.args.slice(0, -1) };
}

/** Only the team's: a library's parameters have general names, such as `divisor`, which say nothing of this value. */
export function parameterFor(system: System, value: Expression): string | undefined {
  const call = userOf(system, value);
  const reading = call?.kind === 'call' ? system.readingOf(call) : undefined;
  const isTeams = reading?.kind === 'call' && system.derive(teamCodeOf).paths.has(reading.owner);
  return isTeams && call?.kind === 'call' ? parameterNameOf(system, call, wholeOf(system, value)) : undefined;
}

/** Where the value is a row or a column of a table that has a name: `results`, `row` in `sheet('Results').cell(n, 1)`. */
export function placeFor(system: System, value: Expression): Words | undefined {
  const call = userOf(system, value);
  if (call?.kind !== 'call' || !call.target) return undefined;
  const parameter = parameterNameOf(system, call, wholeOf(system, value)) ?? '';
  const table = PLACES.includes(parameter) ? wordsOfValue(call.target) : undefined;
  return table && [...table.filter((it) => !it.endsWith('sheet')), parameter];
}
