import { isCalculation, partsOfFormula, type Definition, type Formula, type Output } from './formula.js';

/**
 * The definitions that only steer the program: no output shows their values, and they compute nothing from the data.
 * Line counters, saved keys and flags are such.
 */
export function bookkeepingOf(outputs: readonly Output[], all: readonly Definition[]): ReadonlySet<Definition> {
  const own = outputs.flatMap((it) => it.definitions);
  const valuesOf = ({ cases, start }: Definition): Formula[] =>
    [...cases.map((it) => it.value), ...(start ? [start] : [])].flatMap(partsOfFormula);
  const computes = (definition: Definition): boolean => {
    const parts = valuesOf(definition);
    const usesData = parts.some(
      (it) =>
        it.kind === 'input' || (it.kind === 'value' && all[it.definition]?.variable.name !== definition.variable.name),
    );
    return usesData && parts.some(isCalculation);
  };
  const isTable = (it: Definition): boolean =>
    outputs.some(({ kind, definitions }) => kind === 'table' && definitions[0] === it);
  const shown = new Set(own.filter((it) => (it.role === 'field' && !isTable(it)) || it.isCheck || computes(it)));
  for (const it of shown)
    for (const part of valuesOf(it)) if (part.kind === 'value') shown.add(all[part.definition] ?? it);
  return new Set(own.filter((it) => !shown.has(it) && it.role !== 'field'));
}
