import { positionOf } from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import type { Expression } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import type { Rule } from '../rule.js';
import { placeOf, teamVariablesOf } from '../variable-uses.js';
import { briefly } from '../wording.js';

const NUMBERS = 'numbers';
const SORTS: Partial<Record<Type['kind'], string>> = {
  int: NUMBERS,
  long: NUMBERS,
  integer: NUMBERS,
  decimal: NUMBERS,
  real: NUMBERS,
  string: 'text',
  character: 'text',
  boolean: 'Booleans',
  named: 'objects',
  sequence: 'collections',
  set: 'collections',
  map: 'collections',
};

/** For a local, the element is the operation and the subject its name. For an attribute, it is the element. */
export const severalTypes: Rule = {
  code: 'PMV',
  title: 'Variable with several types',
  reason: 'No compiler can check its uses, and it is usually two variables that share a name.',
  examples: {
    flawed: "class Cell { operation show() : OclAny activity: var it : OclAny := 1; it := 'one'; return it; end }",
    sound: 'class Cell { operation show() : OclAny activity: var it : OclAny := 1; it := 0; return it; end }',
  },
  find: (system) =>
    system.derive(teamVariablesOf).flatMap((variable) => {
      if (variable.type?.kind !== 'any') return [];
      const values = [variable.initial, ...variable.uses.map((it) => it.value)];
      const sorts = [...new Set(values.flatMap((it) => (it && sortOf(system, it)) ?? []))];
      if (sorts.length < 2) return [];
      const message = variable.operation
        ? `keeps ${briefly(sorts)} in its variable ${variable.name}`
        : `holds ${briefly(sorts)}`;
      return { ...placeOf(variable), message, position: positionOf(variable.declaration) };
    }),
};

export function sortOf(system: System, value: Expression): string | undefined {
  const type = system.readingOf(value)?.type;
  // A library boxes a value, to keep its type in the source language.
  const [boxed, other] =
    type?.kind === 'any' && value.kind === 'call' && isLibraryFunction(system, value) ? value.args : [];
  const inner = boxed && !other ? sortOf(system, boxed) : undefined;
  return inner === NUMBERS ? inner : type && SORTS[type.kind];
}

function isLibraryFunction(system: System, call: Expression): boolean {
  const it = system.readingOf(call);
  return it?.kind === 'call' && !it.target && !system.classifiers.some(({ path }) => path === it.owner);
}
