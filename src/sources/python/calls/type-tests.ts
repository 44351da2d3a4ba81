import { callStatic, create, string } from '../../../model/build.js';
import { BOOLEAN, named, REAL, STRING, type Type } from '../../../model/types.js';
import type { Frame } from '../frame.js';
import { outsidePathOf } from '../symbols/denotations.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { openTupleOf, UNKNOWN } from '../types/py-types.js';
import { CLASS_TYPE, holderOf } from '../values/attributes.js';
import { inOrder, valueOf } from '../values/expressions.js';
import { anySequence, boolValue, type Value } from '../values/value.js';

const TESTED_KINDS: Readonly<Record<string, Type>> = {
  'builtins.str': STRING,
  'builtins.float': REAL,
  'builtins.bool': BOOLEAN,
  'builtins.list': named('PyList'),
  'builtins.tuple': named('PyTuple'),
};

export function typeTestOf(path: string, { args }: ExprOf<'call'>, frame: Frame): Value | undefined {
  const [tested, classes] = args.map((it) => it.value);
  if (path !== 'builtins.isinstance' || !tested || !classes || args.length !== 2 || tested.kind === 'starred')
    return undefined;
  const kinds = (classes.kind === 'tuple' ? classes.items : [classes]).map(
    (it) => TESTED_KINDS[outsidePathOf(it, frame.module, frame.project) ?? ''],
  );
  const [value, types] = inOrder([() => valueOf(tested, frame), () => classesValue(classes, frame)], frame) as [
    Value,
    Value,
  ];
  const isPlain =
    value.type.kind === 'any' && value.code.kind === 'name' && kinds.length === 1 && !frame.project.extendsBuiltins;
  const [type] = kinds;
  return boolValue(
    type && isPlain
      ? { kind: 'isKindOf', target: value.code, type }
      : callStatic('Builtins', 'isInstance', value.code, types.code),
  );
}

/** A class or a tuple of them, for a test. */
export function classesValue(it: Expr, frame: Frame): Value {
  const name = frame.project.catalogue.className(outsidePathOf(it, frame.module, frame.project) ?? '');
  if (name) return { code: callStatic('PyType', 'builtin', string(name)), type: CLASS_TYPE, isSteady: true };
  if (it.kind !== 'tuple' || it.items.some(({ kind }) => kind === 'starred')) return holderOf(it, frame);
  const items = inOrder(
    it.items.map((each) => () => classesValue(each, frame)),
    frame,
  );
  return {
    code: create('PyTuple', anySequence(items.map((each) => each.code))),
    type: openTupleOf(UNKNOWN),
  };
}
