import { assign, binary, call, callStatic, member, name, number, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Statement } from '../../../model/statements.js';
import { INT, named } from '../../../model/types.js';
import { withDeclarations } from '../assembly/declarations.js';
import type { Frame } from '../frame.js';
import { outsidePathOf } from '../symbols/denotations.js';
import type { Variable } from '../symbols/symbols.js';
import { canPause, nodesIn, type Expr, type StmtOf } from '../syntax/tree.js';
import { intIn, SIZE, STR, widthOf, type PyType, type Width } from '../types/py-types.js';
import { plain } from '../values/arithmetic.js';
import { awaitIfNone } from '../values/attributes.js';
import { conditionOf } from '../values/conditions.js';
import { asInt, cast, inWidth, negated, noWiderThan, type IntValue } from '../values/conversions.js';
import { warnOfOrder } from '../values/dict-order.js';
import { valueOf, valuesOf } from '../values/expressions.js';
import { elementValue } from '../values/subscripts.js';
import { intLiteral, type Value } from '../values/value.js';
import { assignTo } from './assignments.js';
import { assume, forgetAssignedIn, repeatedOrCutShort } from './bounds.js';
import { bodyOf, translateBlock } from './statements.js';

type For = StmtOf<'for'>;

/** A loop with an `else` stands in a block, which its `break` leaves. */
function withElse(it: StmtOf<'for' | 'while'>, frame: Frame, emitLoop: () => void): void {
  const label = it.otherwise.length > 0 ? frame.locals.fresh('search') : undefined;
  const body = frame.block(() => {
    frame.loops.push(label);
    emitLoop();
    frame.loops.pop();
    translateBlock(it.otherwise, frame);
  });
  forgetAssignedIn(it, frame);
  frame.emit(...(label ? [{ kind: 'block' as const, label, body }] : body));
}

export function translateWhile(it: StmtOf<'while'>, frame: Frame): void {
  withElse(it, frame, () =>
    repeatedOrCutShort(it, frame, () => {
      const [condition, statements] = frame.capture(() => conditionOf(it.test, frame));
      assume(it.test, true, frame);
      const exit: Statement[] = [
        ...statements,
        { kind: 'if', condition: negated(condition), then: [{ kind: 'break' }], otherwise: [] },
      ];
      const body = bodyOf(it.body, frame);
      frame.emit(
        statements.length === 0
          ? { kind: 'while', condition, body }
          : { kind: 'while', condition: TRUE, body: [...exit, ...body] },
      );
    }),
  );
}

export function translateFor(it: For, frame: Frame): void {
  withElse(it, frame, () => {
    const range = rangeIn(it.source, frame);
    if (range) return countThrough(it, range, frame);
    const source = awaitIfNone(valueOf(it.source, frame), it, frame);
    warnOfOrder('keys', source, it, frame);
    if (source.type.kind === 'list') return indexThrough(it, source, frame);
    if (source.type.kind === 'str' && !canPause(it.body)) {
      const { title, body } = turnsOf(it, STR, frame);
      return frame.emit({
        kind: 'each',
        name: title,
        collection: callStatic('Texts', 'characters', source.code),
        body,
      });
    }
    const type = frame.typing.elementOf(source.type);
    const isIterator = source.type.kind === 'library' && source.type.classifier === 'PyIterator';
    const iterator = frame.temporary(
      'iterator',
      named('PyIterator'),
      isIterator ? source.code : callStatic('Items', 'iterator', source.code),
    );
    frame.emit({
      kind: 'while',
      condition: call(iterator, 'advance'),
      body: bodyWith(it, () => cast(member(iterator, 'current'), type, frame), frame),
    });
  });
}

/** The body, which starts by assigning the element to the target. `ready` is a variable that holds the element already. */
function bodyWith(
  it: For,
  element: (() => Value) | undefined,
  frame: Frame,
  ready?: { variable: Variable; type: PyType },
): Statement[] {
  const own = (frame.project.binder.owned.get(it) ?? []).filter((each) => each !== ready?.variable);
  frame.locals.enter(own);
  const body = repeatedOrCutShort([it.target, it.body, { kind: 'assign', targets: [it.target] }], frame, () =>
    frame.block(() => {
      if (element) assignTo(it.target, element(), frame);
      if (ready?.type.kind === 'int') frame.bounds.set(ready.variable, ready.type);
      translateBlock(it.body, frame);
    }),
  );
  if (!frame.routine.isGenerator) frame.locals.leave(own);
  return [...withDeclarations(body, own, frame)];
}

/** The loop's own variable, if nothing else assigns it. */
function counterOf(it: For, frame: Frame): Variable | undefined {
  const variable = it.target.kind === 'name' ? frame.project.binder.variables.get(it.target) : undefined;
  return variable?.loop === it && variable.bindings.length === 1 ? variable : undefined;
}

/**
 * For a loop of the model that has a variable. `held` is its type where that is wider than an element's. With
 * `isScoped` the loop itself declares it, and otherwise the caller does.
 */
function turnsOf(
  it: For,
  type: PyType,
  frame: Frame,
  held = type,
  isScoped = true,
): { title: string; body: Statement[]; width: Width } {
  const variable = counterOf(it, frame);
  const own = variable ? frame.typing.flow(held, variable.slot) : held;
  const width = own.kind === 'int' ? widthOf(own) : 'int';
  if (!variable || (isScoped && width !== 'int')) {
    const title = frame.locals.fresh('turn');
    const turn = { code: name(title), type, width: isScoped ? 'int' : width, isSteady: true };
    return { title, width: turn.width, body: bodyWith(it, () => turn, frame) };
  }
  if (isScoped) frame.locals.enter([variable]);
  else frame.locals.titles.set(variable, frame.locals.fresh(variable.name));
  const [title = '', body] = [frame.locals.titles.get(variable), bodyWith(it, undefined, frame, { variable, type })];
  if (isScoped && !frame.routine.isGenerator) frame.locals.leave([variable]);
  return { title, body, width };
}

interface Range {
  readonly start: IntValue;
  readonly stop: IntValue;
  readonly step: bigint;
}

function rangeIn(source: Expr, frame: Frame): Range | undefined {
  if (
    source.kind !== 'call' ||
    !/^(builtins|python3)\.range$/.test(outsidePathOf(source.callee, frame.module, frame.project) ?? '')
  )
    return undefined;
  const args = source.args.map((it) => it.value);
  const step = !args[2] ? 1n : args[2].kind === 'constant' ? args[2].value : undefined;
  if (
    typeof step !== 'bigint' ||
    step === 0n ||
    args.length === 0 ||
    args.length > 3 ||
    source.args.some((it) => it.keyword ?? it.value.kind === 'starred')
  )
    return undefined;
  const [first, second] = valuesOf(args.slice(0, 2), frame).map((it) => asInt(it, frame)) as [IntValue, IntValue?];
  return { start: second ? first : asInt(intLiteral(0), frame), stop: second ?? first, step };
}

function countThrough(it: For, { start, stop, step }: Range, frame: Frame): void {
  const [from, to, stride] = [start.type, stop.type, Number(step)];
  const type =
    step > 0 ? intIn(from.min, Math.max(from.min, to.max - 1)) : intIn(Math.min(from.max, to.min + 1), from.max);
  const visited = intIn(
    Math.min(from.min, type.min + Math.min(stride, 0)),
    Math.max(from.max, type.max + Math.max(stride, 0)),
  );
  if (
    step === 1n &&
    !canPause(it.body) &&
    [visited, intIn(to.min - 1, to.max)].every((each) => widthOf(each) === 'int')
  ) {
    const last = plain(stop, '-', asInt(intLiteral(1), frame));
    const { title, body } = turnsOf(it, type, frame);
    return frame.emit({ kind: 'count', name: title, first: inWidth(start, 'int'), last: inWidth(last, 'int'), body });
  }
  const first = start.code.kind === 'call' ? frame.held(start, 'start') : start;
  const limit = frame.copied(stop, 'limit').code;
  const { title, body, width } = turnsOf(it, type, frame, visited, false);
  const counter = name(title);
  const next: Expression = binary(counter, step > 0 ? '+' : '-', number(step > 0 ? step : -step));
  frame.emit(
    { kind: 'variable', name: title, type: { kind: width }, value: number(0) },
    {
      kind: 'for',
      start: assign(counter, noWiderThan(first, width)),
      condition: binary(counter, step > 0 ? '<' : '>', limit),
      step: assign(counter, next),
      body,
    },
  );
}

/** By index, as the body may change the list. */
function indexThrough(it: For, source: Value, frame: Frame): void {
  const isKept =
    source.isSteady &&
    !nodesIn(it.body).some((each) =>
      each.kind === 'assign' || each.kind === 'for'
        ? nodesIn('targets' in each ? each.targets : [each.target]).some(
            (inner) => inner.kind === 'name' && it.source.kind === 'name' && inner.id === it.source.id,
          )
        : false,
    );
  const list = isKept ? source : frame.copied(source, 'elements');
  const index = frame.temporary('index', INT, number(0));
  const body = bodyWith(it, () => elementValue(list, { code: index, type: SIZE }, it.source, frame), frame);
  frame.emit({
    kind: 'for',
    start: assign(index, number(0)),
    condition: binary(index, '<', call(list.code, 'size')),
    step: assign(index, binary(index, '+', number(1))),
    body,
  });
}
