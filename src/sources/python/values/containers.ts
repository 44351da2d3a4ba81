import { call, callStatic, create, evaluate, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { withDeclarations } from '../assembly/declarations.js';
import type { Frame } from '../frame.js';
import { bodyOf } from '../statements/statements.js';
import type { Expr, ExprOf, StmtOf } from '../syntax/tree.js';
import { openTupleOf, UNKNOWN, type PyType } from '../types/py-types.js';
import { boxed } from './conversions.js';
import { valuesOf } from './expressions.js';
import { anySequence, type Value } from './value.js';

const LONGEST_SPELT = 12;
const MOST_IN_A_TEXT = 1000;

/** A new list around a Sequence, whose elements have these types. */
export function listValue(items: Expression, contents: readonly PyType[], site: object, frame: Frame): Value {
  const element = frame.typing.site(site);
  if (contents.length > 0) frame.typing.flow(frame.typing.common(contents), element);
  return { code: create(frame.project.types.listOf(element), items), type: { kind: 'list', element } };
}

/** The Sequence of values that may have stars, and the types of its elements. */
export function sequenceFrom(
  areStarred: readonly boolean[],
  values: readonly Value[],
  frame: Frame,
): { code: Expression; contents: PyType[] } {
  const runs: Expression[] = [];
  const contents = values.map(({ code, type }, index) => {
    const last = runs.at(-1);
    if (areStarred[index]) runs.push(callStatic('Items', 'all', code));
    else if (last?.kind === 'collection') (last.items as Expression[]).push(code);
    else runs.push(anySequence([code]));
    return areStarred[index] ? frame.typing.elementOf(type) : type;
  });
  const [first = anySequence([]), ...rest] = runs.flatMap(compact);
  return { code: rest.reduce((left, right) => callStatic('Sequences', 'concatenated', left, right), first), contents };
}

/** A long run of literals of one kind becomes texts that the library reads. */
function compact(run: Expression): Expression[] {
  if (run.kind !== 'collection' || run.items.length <= LONGEST_SPELT) return [run];
  const words = run.items.map((it) =>
    it.kind === 'number' || (it.kind === 'string' && /^\S{1,20}$/.test(it.value)) ? it : undefined,
  );
  const readers = new Set(
    words.map((it) => it && (it.kind === 'string' ? 'words' : it.value.includes('e') ? 'floats' : 'ints')),
  );
  const [reader] = readers;
  if (!reader || readers.size > 1) return [run];
  const texts = words.map((it) => (reader === 'floats' ? it?.value.replace(/e0$/, '') : it?.value));
  return Array.from({ length: Math.ceil(texts.length / MOST_IN_A_TEXT) }, (_, index) =>
    callStatic('Literals', reader, string(texts.slice(index * MOST_IN_A_TEXT, (index + 1) * MOST_IN_A_TEXT).join(' '))),
  );
}

export function withoutStar(it: Expr): Expr {
  return it.kind === 'starred' ? it.value : it;
}

export function displayValue(it: ExprOf<'tuple' | 'list' | 'set'>, frame: Frame): Value {
  const areStarred = it.items.map(({ kind }) => kind === 'starred');
  const { code, contents } = sequenceFrom(areStarred, valuesOf(it.items.map(withoutStar), frame), frame);
  if (it.kind === 'list') return listValue(code, contents, it, frame);
  const tuple = create('PyTuple', code);
  if (it.kind === 'tuple')
    return {
      code: tuple,
      type: areStarred.includes(true) ? openTupleOf(frame.typing.common(contents)) : { kind: 'tuple', items: contents },
    };
  const element = frame.typing.site(it);
  contents.forEach((each) => frame.typing.flow(each, element));
  // CPython makes a frozenset of three or more constants first, which changes their order.
  const isConstant = it.items.length > 2 && it.items.every(({ kind }) => kind === 'constant');
  const made = (kind: string, source: Expression): Expression => callStatic('PySet', 'made', string(kind), source);
  return {
    code: made(
      'set',
      isConstant ? made('frozenset', create('PyTuple', callStatic('Items', 'all', made('frozenset', tuple)))) : tuple,
    ),
    type: { kind: 'set', element },
  };
}

export function dictValue(it: ExprOf<'dict'>, frame: Frame): Value {
  const values = valuesOf(
    it.entries.flatMap(({ key, value }) => (key ? [key, value] : [value])),
    frame,
  );
  const [type, parts] = [frame.typing.dictAt(it), [] as Expression[]];
  let taken = 0;
  let code = callStatic('PyDict', 'of', anySequence(parts));
  let run = parts;
  for (const entry of it.entries) {
    const [first, second] = values.slice(taken, (taken += entry.key ? 2 : 1)) as [Value, Value?];
    frame.typing.store(type, second?.type ?? UNKNOWN, second ? first.type : UNKNOWN);
    if (second) run.push(first.code, second.code);
    else
      code = call(
        call(code, 'including', boxed(first, frame)),
        'including',
        callStatic('PyDict', 'of', anySequence((run = []))),
      );
  }
  return { code, type };
}

export function comprehensionValue(it: ExprOf<'comprehension'>, frame: Frame): Value {
  const made: Value =
    it.into === 'list'
      ? listValue(anySequence([]), [], it, frame)
      : it.into === 'set'
        ? { code: create('PySet', string('set')), type: { kind: 'set', element: frame.typing.site(it) } }
        : { code: create('PyDict', string('dict')), type: frame.typing.dictAt(it) };
  const [outer, own] = [frame.collection, frame.project.binder.owned.get(it) ?? []];
  const collection = (frame.collection = frame.held(made, it.into === 'dict' ? 'entries' : 'elements'));
  frame.locals.enter(own);
  try {
    frame.emit(...withDeclarations(bodyOf([it.loop], frame), own, frame));
  } finally {
    frame.collection = outer;
  }
  return collection;
}

export function collect({ key, value }: StmtOf<'collect'>, frame: Frame): void {
  const { collection } = frame;
  if (!collection) throw new Error('there is no comprehension to collect for');
  const values = valuesOf(key ? [key, value] : [value], frame);
  frame.typing.store(collection.type, values.at(-1)?.type ?? UNKNOWN, key && values[0]?.type);
  const operation = key ? 'setItem' : collection.type.kind === 'set' ? 'add' : 'append';
  frame.emit(evaluate(call(collection.code, operation, ...values.map((it) => it.code))));
}
