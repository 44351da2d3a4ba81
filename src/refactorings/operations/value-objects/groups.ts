import { checkedOperationOf } from '../../../analysis/code.js';
import { teamCodeOf } from '../../../analysis/own-code.js';
import type { OwnOperation, System } from '../../../analysis/system.js';
import { append } from '../../../model/collections.js';
import type { Parameter } from '../../../model/expressions.js';
import { spellType } from '../../../model/syntax/spelling.js';
import { commonWords, tellingWords } from '../../naming.js';
import { refuse } from '../../refactoring.js';
import { whyBound } from '../../shared/operations.js';

/** Parameters that go together, and the operations of one package that have them all, by name and type. */
export interface Group {
  readonly parameters: readonly Parameter[];
  readonly operations: readonly OwnOperation[];
}

function keyOf(system: System, within: OwnOperation, { name }: Parameter): string {
  const checked = checkedOperationOf(system, within)?.parameters.find((it) => it.name === name);
  return `${within.owner.home.name} ${name} ${checked && spellType(checked.type)}`;
}

function isPlain({ byReference, type }: Parameter): boolean {
  return !byReference && type.kind !== 'function';
}

function takersByParameter(system: System): Map<string, OwnOperation[]> {
  const found = new Map<string, OwnOperation[]>();
  const { operations } = system.derive(teamCodeOf);
  for (const it of operations.filter((each) => each.operation.parameters.length > 1 && !whyBound(system, each)))
    for (const parameter of it.operation.parameters.filter(isPlain)) append(found, keyOf(system, it, parameter), it);
  return found;
}

function groupOf(system: System, within: OwnOperation, parameters: readonly Parameter[]): Group {
  const [first = [], ...others] = parameters.map(
    (it) => system.derive(takersByParameter).get(keyOf(system, within, it)) ?? [],
  );
  return { parameters, operations: first.filter((it) => others.every((takers) => takers.includes(it))) };
}

export function checkedParametersOf(system: System, { parameters, operations }: Group): Parameter[] {
  const [first] = operations as [OwnOperation];
  const checked = checkedOperationOf(system, first)?.parameters ?? [];
  return parameters.flatMap(({ name }) => checked.filter((it) => it.name === name));
}

export function namedGroup(system: System, within: OwnOperation, names: readonly string[]): Group {
  const { name, parameters } = within.operation;
  const chosen = parameters.filter((it) => names.includes(it.name));
  const unfit = chosen.find((it) => !isPlain(it));
  if (unfit) refuse(`${unfit.name} of ${name} is not a plain value`);
  return chosen.length > 1 ? groupOf(system, within, chosen) : refuse('a group has two parameters at least');
}

/**
 * The parameters of an operation that never occur without each other, the group that saves most first. Of those that
 * only this operation has, the ones that start with the same word go together.
 */
export function groupsIn(system: System, within: OwnOperation): Group[] {
  const byTakers = new Map<string, Parameter[]>();
  for (const it of within.operation.parameters.filter(isPlain)) {
    const { operations } = groupOf(system, within, [it]);
    const key = operations.length > 1 ? operations.map(({ path }) => path).join() : tellingWords(it.name)[0];
    if (key) append(byTakers, key, it);
  }
  const saving = ({ parameters, operations }: Group): number => (parameters.length - 1) * operations.length;
  const groups = [...byTakers.values()].map((it) => groupOf(system, within, it));
  return groups.filter((it) => saving(it) > 0).sort((a, b) => saving(b) - saving(a));
}

/** The larger group that several of the operations have: what stands amid the parameters, or is named like one of them. */
export function extensionOf(system: System, { parameters, operations }: Group): Group | undefined {
  const names = parameters.map((it) => it.name);
  const extensions = operations.map((within) => {
    const all = within.operation.parameters;
    const isMember = all.map((it) => names.includes(it.name));
    const belongs = (it: Parameter, at: number): boolean =>
      (at >= isMember.indexOf(true) && at <= isMember.lastIndexOf(true)) ||
      names.some((name) => commonWords([name, it.name]).length > 0);
    const wider = all.filter((it, at) => isPlain(it) && belongs(it, at));
    return groupOf(system, within, wider);
  });
  const proper = extensions.filter(
    (it) => it.parameters.length > names.length && it.operations.length > 1 && it.operations.length < operations.length,
  );
  return proper.sort((a, b) => b.operations.length - a.operations.length)[0];
}
