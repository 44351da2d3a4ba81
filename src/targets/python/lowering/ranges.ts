import { capturedIn, expressionsIn, localNames, partsOf, placesWrittenIn } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import type { Body, StatementOf } from '../../../model/statements.js';
import { allStatements, rewriteStatements } from '../../../model/traversal.js';
import { shifted } from '../../lowering/nodes.js';

/** A `count` loop that can take other steps than 1. */
type RangeLoop = StatementOf<'count', Checked> & { readonly step?: number };

const STEADY_KINDS: readonly Checked['kind'][] = ['number', 'binary', 'unary', 'convert'];

export function stepOf(loop: RangeLoop): number {
  return loop.step ?? 1;
}

/** Turns `from … step` loops into ranges, where their counter is a variable that nothing else looks at. */
export function withRanges(activity: Body<Checked>): Body<Checked> {
  const captured = capturedIn(activity);
  const counters = new Map<string, number>();
  const count = (body: Body<Checked>, name: string): number =>
    expressionsIn(body).filter((it) => it.kind === 'local' && it.name === name).length;
  for (const it of allStatements(activity)) {
    const range = it.kind === 'for' && asRange(it, captured);
    if (!range) continue;
    counters.set(range.name, (counters.get(range.name) ?? 0) + count([it], range.name));
  }
  if (counters.size === 0) return activity;
  const declarations = allStatements(activity).filter((it) => it.kind === 'variable');
  const isOnlyCounter = (name: string): boolean => {
    const own = declarations.filter((it) => it.name === name);
    return (
      own.length > 0 &&
      own.every((it) => it.value.kind === 'number') &&
      !captured.has(name) &&
      counters.get(name) === count(activity, name)
    );
  };
  const names = new Set([...counters.keys()].filter(isOnlyCounter));
  return rewriteStatements(activity, (it): Body<Checked> => {
    if (it.kind === 'variable' && names.has(it.name))
      return it.comments ? [{ kind: 'skip', comments: it.comments }] : [];
    const range = it.kind === 'for' && asRange(it, captured);
    return [range && names.has(range.name) ? range : it];
  });
}

function asRange(
  { start, condition, step, body, label, comments }: StatementOf<'for', Checked>,
  captured: ReadonlySet<string>,
): RangeLoop | undefined {
  const { target } = start;
  if (target.kind !== 'local' || !['int', 'long', 'integer'].includes(target.type.kind)) return undefined;
  const isCounter = (it: Checked): boolean => it.kind === 'local' && it.name === target.name;
  const next = step.value;
  if (!isCounter(step.target) || next.kind !== 'binary' || !isCounter(next.left) || next.right.kind !== 'number')
    return undefined;
  const stride = Number(next.right.value) * (next.operator === '+' ? 1 : next.operator === '-' ? -1 : 0);
  if (!Number.isSafeInteger(stride) || stride === 0 || condition.kind !== 'binary' || !isCounter(condition.left))
    return undefined;
  const changing = localNames(placesWrittenIn(body));
  const isSteady = (it: Checked): boolean =>
    it.kind === 'local'
      ? !changing.has(it.name) && !captured.has(it.name) && !isCounter(it)
      : it.kind === 'builtin'
        ? it.name === 'string.size'
        : STEADY_KINDS.includes(it.kind);
  const goesOn = (stride > 0 ? ['<', '<='] : ['>', '>=']).includes(condition.operator);
  if (
    !goesOn ||
    changing.has(target.name) ||
    partsOf(start.value).some(isCounter) ||
    !partsOf(condition.right).every(isSteady)
  )
    return undefined;
  const last = condition.operator.endsWith('=') ? condition.right : shifted(condition.right, stride > 0 ? -1n : 1n);
  return { kind: 'count', name: target.name, first: start.value, last, step: stride, body, label, comments };
}
