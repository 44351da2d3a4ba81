import { anyOf, assign, binary, call, callStatic, create, evaluate, name, NULL, string } from '../../../model/build.js';
import { canComplete } from '../../../model/completion.js';
import type { Expression } from '../../../model/expressions.js';
import type { Statement } from '../../../model/statements.js';
import { named, optional } from '../../../model/types.js';
import { unsupported } from '../../faults.js';
import { classesValue } from '../calls/type-tests.js';
import type { Frame } from '../frame.js';
import { EXCEPTIONS } from '../library/names.js';
import { outsidePathOf } from '../symbols/denotations.js';
import { canPause, childrenOf, type Expr, type Handler, type Node, type StmtOf } from '../syntax/tree.js';
import { conditionOf } from '../values/conditions.js';
import { boxed, negated } from '../values/conversions.js';
import { valueOf, valuesOf } from '../values/expressions.js';
import { anySequence, anyValue, type Value } from '../values/value.js';
import { assignTo } from './assignments.js';
import { assume, assuming, repeatedOrCutShort } from './bounds.js';
import { bodyOf, translateBlock } from './statements.js';

const ERROR = named('PyError');

function kindOf(it: Expr, frame: Frame): string | undefined {
  const path = outsidePathOf(it, frame.module, frame.project) ?? '';
  return EXCEPTIONS.includes(path) ? frame.project.catalogue.className(path) : undefined;
}

function errorCode(kind: string, args: readonly Value[], frame: Frame): Expression {
  const [only] = args;
  const isMessage =
    only?.code.kind === 'string' ? only.code.value !== '' : only?.code.kind === 'binary' && only.type.kind === 'str';
  if (!only || (args.length === 1 && isMessage && kind !== 'KeyError'))
    return create('PyError', string(kind), only?.code ?? string(''));
  return callStatic(
    'Exceptions',
    'raising',
    callStatic('Exceptions', 'of', string(kind), anySequence(args.map((it) => boxed(it, frame)))),
  );
}

export function translateRaise({ value, at }: StmtOf<'raise'>, frame: Frame): void {
  if (!value)
    return frame.caught
      ? frame.emit({ kind: 'throw', value: name(frame.caught) })
      : unsupported(at, 'a bare raise outside a handler');
  const args = value.kind === 'call' ? value.args.map((it) => it.value) : [];
  const kind = args.some((it) => it.kind === 'starred')
    ? undefined
    : kindOf(value.kind === 'call' ? value.callee : value, frame);
  frame.emit({
    kind: 'throw',
    value: kind
      ? errorCode(kind, valuesOf(args, frame), frame)
      : callStatic('Exceptions', 'raising', boxed(valueOf(value, frame), frame)),
  });
}

export function translateAssertion({ test, message }: StmtOf<'assert'>, frame: Frame): void {
  const condition = negated(conditionOf(test, frame));
  const then = assuming(test, false, frame, () =>
    frame.block(() =>
      frame.emit({
        kind: 'throw',
        value: errorCode('AssertionError', valuesOf(message ? [message] : [], frame), frame),
      }),
    ),
  );
  frame.emit({ kind: 'if', condition, then, otherwise: [] });
  assume(test, true, frame);
}

/** Any statement of the part before may have been the last. */
function afterAny(it: Node, frame: Frame, work: () => void): Statement[] {
  return repeatedOrCutShort(it, frame, () => frame.block(work));
}

export function translateTry(it: StmtOf<'try'>, frame: Frame): void {
  if (canPause(it.cleanup)) unsupported(it.at, 'a yield inside finally');
  if (leaves(it.cleanup)) unsupported(it.at, 'leaving a finally part by return, break or continue');
  const label = it.otherwise.length > 0 ? frame.locals.fresh('attempt') : undefined;
  const body = afterAny(it, frame, () => translateBlock(it.body, frame));
  const [error, outer] = [frame.locals.fresh('raised'), frame.caught];
  frame.caught = error;
  const handling = handlersOf(it, it.handlers, label, frame);
  frame.caught = outer;
  const guarded =
    it.handlers.length === 0
      ? body
      : canPause(it.handlers)
        ? handledAfter(body, error, handling, frame)
        : [{ kind: 'try' as const, body, catches: [{ name: error, type: ERROR, body: handling }], cleanup: [] }];
  const otherwise = afterAny(it, frame, () => translateBlock(it.otherwise, frame));
  const cleanup = afterAny(it, frame, () => translateBlock(it.cleanup, frame));
  const [first] = guarded;
  const whole: Statement[] = label ? [{ kind: 'block', label, body: [...guarded, ...otherwise] }] : guarded;
  if (cleanup.length === 0) frame.emit(...whole);
  else
    frame.emit(
      !label && it.handlers.length > 0 && first?.kind === 'try'
        ? { ...first, cleanup }
        : { kind: 'try', body: whole, catches: [], cleanup },
    );
}

/** A generator cannot come back into a catch, so the handlers follow it. */
function handledAfter(body: Statement[], error: string, handling: Statement[], frame: Frame): Statement[] {
  const caught = frame.locals.fresh('caught');
  return [
    { kind: 'variable', name: error, type: optional(ERROR), value: NULL },
    {
      kind: 'try',
      body,
      catches: [{ name: caught, type: ERROR, body: [assign(name(error), name(caught))] }],
      cleanup: [],
    },
    { kind: 'if', condition: binary(name(error), '<>', NULL), then: handling, otherwise: [] },
  ];
}

function leaves(holder: object, isInLoop = false): boolean {
  return childrenOf(holder).some((it) => {
    if (it.kind === 'break' || it.kind === 'continue') return !isInLoop;
    return (
      it.kind === 'return' ||
      (!('definition' in it) && leaves(it, isInLoop || it.kind === 'for' || it.kind === 'while'))
    );
  });
}

function handlersOf(
  whole: Node,
  [first, ...rest]: readonly Handler[],
  label: string | undefined,
  frame: Frame,
): Statement[] {
  const error = name(frame.caught ?? '');
  if (!first) return [{ kind: 'throw', value: error }];
  const { classes, target, at: origin } = first;
  const handled = afterAny(whole, frame, () => {
    if (target) assignTo(target, anyValue(callStatic('Exceptions', 'valueOf', error)), frame);
    translateBlock(first.body, frame);
  });
  const then: Statement[] = label && canComplete(handled) ? [...handled, { kind: 'break', label }] : handled;
  if (!classes) return then;
  return frame.block(() => {
    const kinds = (classes.kind === 'tuple' ? classes.items : [classes]).map((it) => kindOf(it, frame));
    const condition = kinds.every((it) => it !== undefined)
      ? anyOf(kinds.map((it) => call(error, 'isA', string(it))))
      : callStatic('Exceptions', 'matches', error, classesValue(classes, frame).code);
    frame.emit({ kind: 'if', condition, then, otherwise: handlersOf(whole, rest, label, frame), origin });
  });
}

export function translateWith(it: StmtOf<'with'>, frame: Frame): void {
  const manager = valueOf(it.manager, frame);
  const isFile = manager.type.kind === 'library' && manager.type.classifier === 'PyFile';
  const held = isFile
    ? frame.temporary('file', named('PyFile'), manager.code)
    : frame.temporary('context', named('WithBlock'), create('WithBlock', boxed(manager, frame)));
  const entered = isFile ? { ...manager, code: held } : anyValue(call(held, 'enter'));
  if (it.target) assignTo(it.target, entered, frame);
  else frame.discard(entered);
  const error = isFile ? '' : frame.locals.fresh('error');
  const catches = isFile ? [] : [{ name: error, type: ERROR, body: [evaluate(call(held, 'fail', name(error)))] }];
  const body = afterAny(it, frame, () => frame.emit(...bodyOf(it.body, frame)));
  frame.emit({ kind: 'try', body, catches, cleanup: [evaluate(call(held, isFile ? 'close' : 'leave'))] });
}
