import {
  isValueOf,
  partsOfFormula,
  partsOfFormulas,
  testsIn,
  type Definition,
  type Formula,
  type Output,
} from './formula.js';
import type { Vocabulary } from './vocabulary.js';

/** Tells apart the values that one variable has in turn: as it came in, on the way, and as it leaves. */
export class ValueNames {
  private readonly qualifiers = new Map<Definition, string>();

  constructor(
    private readonly vocabulary: Vocabulary,
    outputs: readonly Output[],
    bookkeeping: ReadonlySet<Definition>,
  ) {
    const all = outputs.flatMap((it) => it.definitions);
    const parts = partsOfFormulas(
      all
        .flatMap((it) => it.cases)
        .flatMap(({ when, value }) => [...testsIn(when), ...(value.kind === 'input' ? [] : [value])]),
    );
    const running = all.filter((it) => it.role === 'running').map((it) => it.variable.name);
    const earlier = new Set([
      ...parts.flatMap((it) => (it.kind === 'input' && it.from !== 'table' ? it.name : [])),
      ...running,
    ]);
    for (const { kind, definitions } of outputs) {
      for (const it of definitions.filter((each) => each.role !== 'running' && !bookkeeping.has(each))) {
        const namesakes = definitions.filter(
          ({ role, variable }) => role !== 'running' && variable.name === it.variable.name,
        );
        const steps = namesakes.filter(({ role }) => role === 'step');
        const isInterim = it.role === 'step' && namesakes.length > 1;
        const isNew = earlier.has(it.variable.name) && !it.address && kind !== 'lookup';
        this.qualifiers.set(
          it,
          isInterim
            ? `interim $${steps.length > 1 ? ` ${steps.length - steps.indexOf(it)}` : ''}`
            : isNew
              ? 'new $'
              : '$',
        );
      }
    }
  }

  of(definition: Definition, isLast = true): string {
    const term = this.vocabulary.term(definition.variable.name);
    if (definition.role === 'running')
      return !isLast && growsItself(definition) && !isCounter(definition) ? `${term} so far` : term;
    return (this.qualifiers.get(definition) ?? '$').replace('$', () => term);
  }
}

/** It goes up or down by a fixed step in every turn, and decides when its loop ends. */
export function isCounter(definition: Definition): boolean {
  const { role, cases, repetition } = definition;
  const [only, other] = cases;
  if (role !== 'running' || !only || other || repetition?.source || only.when[0]?.length !== 0) return false;
  const [left, right] = only.value.kind === 'operation' && /^[-+]$/.test(only.value.name) ? only.value.operands : [];
  const isOwn = (it: Formula | undefined): boolean => isValueOf(it, definition);
  return (
    isOwn(left) &&
    right?.kind === 'constant' &&
    testsIn(repetition?.again ?? [])
      .flatMap(partsOfFormula)
      .some(isOwn)
  );
}

function growsItself(definition: Definition): boolean {
  return definition.cases.some(({ value }) => partsOfFormula(value).some((it) => isValueOf(it, definition)));
}
