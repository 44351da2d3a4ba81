import { call, callStatic, evaluate, number, string } from '../../../model/build.js';
import { unsupported } from '../../faults.js';
import type { Frame } from '../frame.js';
import { denotationOf } from '../symbols/denotations.js';
import { nodesIn, type Expr, type ExprOf, type StmtOf } from '../syntax/tree.js';
import { openTupleOf, UNKNOWN, type PyType } from '../types/py-types.js';
import { binaryValue } from '../values/arithmetic.js';
import { holderOf, memberValue, storeMember } from '../values/attributes.js';
import { listValue, withoutStar } from '../values/containers.js';
import { boxed, cast } from '../values/conversions.js';
import { inOrder, valueOf, valuesOf } from '../values/expressions.js';
import { storeVariable } from '../values/names.js';
import { elementValue, storeElement } from '../values/subscripts.js';
import type { Value } from '../values/value.js';

export function translateAssignment({ value: written, targets }: StmtOf<'assign'>, frame: Frame): void {
  const [only] = targets;
  const areMatched = (it: Expr | undefined): it is ExprOf<'tuple'> =>
    it?.kind === 'tuple' && it.items.every(({ kind }) => kind !== 'starred');
  if (targets.length === 1 && areMatched(only) && areMatched(written) && only.items.length === written.items.length)
    return assignInParallel(only.items, written.items, frame);
  const value = valueOf(written, frame);
  const shared = targets.length > 1 ? frame.copied(value) : value;
  for (const it of targets) assignTo(it, shared, frame);
}

function assignInParallel(targets: readonly Expr[], written: readonly Expr[], frame: Frame): void {
  const names = targets.map((it) => (it.kind === 'name' ? it.id : undefined));
  const isIndependent = names.every(
    (id, index) =>
      id !== undefined &&
      !nodesIn(written.slice(index + 1)).some((it) => it.kind === 'call' || (it.kind === 'name' && it.id === id)),
  );
  if (isIndependent) return targets.forEach((it, index) => assignTo(it, valueOf(written[index] as Expr, frame), frame));
  const values = written.map((it, index) => frame.copied(valueOf(it, frame), `next_${names[index] ?? 'value'}`));
  targets.forEach((it, index) => assignTo(it, values[index] as Value, frame));
}

export function assignTo(target: Expr, value: Value, frame: Frame): void {
  if (target.kind === 'tuple' || target.kind === 'list') return unpack(target.items, value, frame);
  const denoted = target.kind === 'name' ? undefined : denotationOf(target, frame.module, frame.project);
  const variable =
    target.kind === 'name'
      ? frame.project.binder.variables.get(target)
      : denoted?.kind === 'variable'
        ? denoted.variable
        : undefined;
  if (variable) return storeVariable(variable, value, frame);
  if (denoted || (target.kind !== 'attribute' && target.kind !== 'subscript'))
    return unsupported(target.at, 'an assignment to this');
  // Python evaluates the value before the parts of the target.
  const isSimple =
    nodesIn(target).every((it) => it.kind !== 'call' && it.kind !== 'attribute') || value.code.kind !== 'call';
  const first = isSimple ? value : frame.held(value);
  const parts =
    target.kind === 'attribute'
      ? [() => holderOf(target.target, frame)]
      : [target.target, target.index].map((it) => () => valueOf(it, frame));
  const [stored, holder, index] = inOrder([() => first, ...parts], frame) as [Value, Value, Value];
  if (target.kind === 'attribute') storeMember(holder, target.name, stored, target, frame);
  else storeElement(holder, index, stored, target, frame);
}

function unpack(targets: readonly Expr[], { code, type, ...rest }: Value, frame: Frame): void {
  const star = targets.findIndex((it) => it.kind === 'starred');
  const known =
    type.kind === 'tuple' && !type.isOpen && star < 0 && type.items.length === targets.length ? type.items : undefined;
  const typeAt = (index: number): PyType => known?.[index] ?? frame.typing.elementOf(type);
  const parts = known
    ? code
    : star < 0
      ? callStatic('Items', 'unpack', code, number(targets.length))
      : callStatic('Items', 'unpackAround', code, number(star), number(targets.length - star - 1));
  const tuple = frame.copied({ ...rest, code: parts, type: openTupleOf(UNKNOWN) }, 'parts');
  targets.forEach((it, index) => {
    const element = call(tuple.code, 'element', number(index));
    assignTo(
      withoutStar(it),
      index === star
        ? listValue(callStatic('Items', 'all', element), [typeAt(index)], it, frame)
        : cast(element, typeAt(index), frame),
      frame,
    );
  });
}

export function translateUpdate(it: StmtOf<'update'>, frame: Frame): void {
  const { target } = it;
  const updated = (read: () => Value, write: (value: Value) => void): void => {
    const [old, operand] = inOrder([read, () => valueOf(it.value, frame)], frame) as [Value, Value];
    const { type } = old;
    if ((type.kind === 'list' && '+*'.includes(it.operator)) || (type.kind === 'set' && operand.type.kind === 'set')) {
      if (it.operator !== '*') frame.typing.store(type, frame.typing.elementOf(operand.type));
      return frame.emit(
        evaluate(
          it.operator === '+'
            ? call(old.code, 'extend', operand.code)
            : call(old.code, 'applyInPlace', string(it.operator), operand.code),
        ),
      );
    }
    write(binaryValue(old, it.operator, operand, it, frame, true));
  };
  if (target.kind === 'subscript') {
    const [holder, index] = valuesOf([target.target, target.index], frame).map((each) =>
      isPure(each) ? each : frame.held(each),
    ) as [Value, Value];
    return updated(
      () => elementValue(holder, index, target, frame),
      (value) => storeElement(holder, index, value, target, frame),
    );
  }
  if (target.kind !== 'attribute' || denotationOf(target, frame.module, frame.project))
    return updated(
      () => valueOf(target, frame),
      (value) => assignTo(target, value, frame),
    );
  const holder = frame.held(holderOf(target.target, frame));
  updated(
    () => memberValue(holder, target.name, target, frame),
    (value) => storeMember(holder, target.name, value, target, frame),
  );
}

/** Arithmetic on variables, which can be evaluated twice. */
function isPure({ code }: Value): boolean {
  return code.kind === 'binary' && [code.left, code.right].every((it) => it.kind === 'name' || it.kind === 'number');
}

/** A variable that is deleted just keeps its value. */
export function translateDeletion({ targets }: StmtOf<'delete'>, frame: Frame): void {
  for (const it of targets) {
    if (it.kind === 'subscript')
      frame.emit(
        evaluate(callStatic('Items', 'delete', ...valuesOf([it.target, it.index], frame).map((each) => each.code))),
      );
    else if (it.kind === 'attribute')
      frame.emit(
        evaluate(callStatic('Attributes', 'delete', boxed(valueOf(it.target, frame), frame), string(it.name))),
      );
  }
}
