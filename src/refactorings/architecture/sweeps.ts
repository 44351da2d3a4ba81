import type { OwnClassifier } from '../../analysis/system.js';
import { call, evaluate, name, operation } from '../../model/build.js';
import type { Operation } from '../../model/declarations.js';
import type { Body, Statement } from '../../model/statements.js';
import type { Edits } from '../editing.js';
import { placesIn } from '../quoting.js';
import { argumentsOf, type Access } from './accesses.js';

/** Statements in a row that do the same to each of a class's files, as in closing them. */
interface Sweep {
  readonly statements: Body;
  readonly accesses: readonly Access[];
  readonly name: string;
}

export function sweepsOf({ classifier }: OwnClassifier, accesses: readonly Access[]): Sweep[] {
  const roots = new Set(accesses.map((it) => it.root)).size;
  const simple = accesses.filter((it) => it.links.length === 1 && argumentsOf(it.last).length === 0);
  const accessIn = (it: Statement): Access[] =>
    simple.filter(({ last }) => it.kind === 'evaluate' && it.value === last);
  const sweeps: Sweep[] = [];
  for (const { body, index } of roots < 2 ? [] : classifier.operations.flatMap((it) => placesIn(it.body ?? []))) {
    const statements = body.slice(index, index + roots);
    const found = statements.flatMap(accessIn);
    const [verb, other] = new Set(found.map((it) => it.last.name));
    if (other !== undefined || new Set(found.map((it) => it.root)).size < roots) continue;
    const earlier = sweeps.find((it) => it.name === `${verb}All`);
    const isAlike = earlier?.accesses.every((it, place) => it.root === found[place]?.root) ?? true;
    const overlaps = sweeps.some((it) => it.accesses.some((each) => found.includes(each)));
    if (isAlike && !overlaps) sweeps.push({ statements, accesses: found, name: `${verb}All` });
  }
  return sweeps;
}

/** Makes each sweep one call on the attribute `link`, and gives the operations that these call. */
export function operationsForSweeps(edits: Edits, sweeps: readonly Sweep[], link: string): Operation[] {
  const operations = new Map<string, Operation>();
  for (const { statements, accesses, name: sweep } of sweeps) {
    const comments = statements.flatMap((it) => it.comments ?? []);
    const origin = statements[0]?.origin;
    const whole = { ...evaluate(call(name(link), sweep)), origin, ...(comments.length > 0 && { comments }) };
    statements.forEach((it, index) => edits.statement(it, () => (index === 0 ? [whole] : [])));
    const body = accesses.map(({ root = '', last }) => evaluate(call(name(root), last.name)));
    operations.set(sweep, operation(sweep, { origin, body }));
  }
  return [...operations.values()];
}
