import { callStatic, evaluate, member, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { named } from '../../../model/types.js';
import { finderCode } from '../calls/finders.js';
import { boundMethodValue, propertyValue } from '../calls/library-values.js';
import type { Frame } from '../frame.js';
import { unboundMethodOf } from '../calls/outside.js';
import { ABSENT_METHODS } from '../library/names.js';
import { classOf, denotationOf, outsidePathOf } from '../symbols/denotations.js';
import { lineageOf } from '../symbols/symbols.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { libraryType, type PyType, type Slot } from '../types/py-types.js';
import { boxed, storedIn } from './conversions.js';
import { valueOf } from './expressions.js';
import { classCode, denotedValue } from './names.js';
import { anyValue, constantValue, type Value } from './value.js';

export const CLASS_TYPE = libraryType('PyType');

export function attributeValue(it: ExprOf<'attribute'>, frame: Frame): Value {
  const denoted = denotationOf(it, frame.module, frame.project);
  if (denoted) return denotedValue(denoted, it, frame);
  const holder = denotationOf(it.target, frame.module, frame.project);
  if (holder?.kind === 'module' && it.name === '__name__')
    return constantValue({ value: frame.project.modules.named(holder.path)?.spelling ?? holder.path });
  return (
    unboundMethodOf(it, outsidePathOf(it.target, frame.module, frame.project) ?? '', frame) ??
    memberValue(holderOf(it.target, frame), it.name, it, frame)
  );
}

/** Like `valueOf`, but a class does not count as passed on. */
export function holderOf(it: Expr, frame: Frame): Value {
  const known = classOf(it, frame.module, frame.project);
  return known ? { code: classCode(known, frame), type: CLASS_TYPE, isSteady: true } : valueOf(it, frame);
}

/** What has only been None so far is likely to become an object, and guessing now would spoil the types. */
export function awaitIfNone(value: Value, site: object, frame: Frame): Value {
  if (value.type.kind !== 'none') return value;
  frame.typing.site(site, 'receiver').require();
  return anyValue(callStatic('Values', 'of', value.code));
}

export function memberValue(holder: Value, name: string, site: Expr, frame: Frame): Value {
  const target = awaitIfNone(holder, site, frame);
  const declared = declaredIn(target.type, name);
  if (declared) return { code: member(presentCode(target, name), declared.title), type: declared.slot.require().type };
  const { catalogue, blindReads } = frame.project;
  const family = catalogue.familyOf(target.type);
  const method = catalogue.method(family ?? '', name);
  if (method)
    return method.isProperty
      ? propertyValue(method, target, site, frame)
      : boundMethodValue(method, frame.held(target), frame);
  const isAbsent = family
    ? !name.startsWith('_') && !catalogue.isInternal(family)
    : ABSENT_METHODS.includes(name) && !frame.project.defines(name);
  if (isAbsent)
    frame.warn({
      code: 'unsupported',
      position: site.at,
      message: `the attribute ${name} of a built-in type is not supported, and raises AttributeError`,
    });
  blindReads.include(name);
  const code = boxed(target, frame);
  return anyValue(
    (target.type.kind === 'any' && finderCode(name, code, frame)) ||
      callStatic('Attributes', 'get', code, string(name)),
  );
}

export function storeMember(holder: Value, name: string, value: Value, site: Expr, frame: Frame): void {
  const target = awaitIfNone(holder, site, frame);
  const declared = declaredIn(target.type, name);
  if (declared)
    return frame.assign(member(presentCode(target, name), declared.title), storedIn(declared.slot, value, frame));
  frame.project.blindWrites.include(name);
  frame.emit(evaluate(callStatic('Attributes', 'set', boxed(target, frame), string(name), boxed(value, frame))));
}

function declaredIn(type: PyType, name: string): { readonly title: string; readonly slot: Slot } | undefined {
  return type.kind === 'instance'
    ? lineageOf(type.of)
        .find((it) => it.attributes.has(name))
        ?.attributes.get(name)
    : undefined;
}

/** Raises AttributeError for None. */
export function presentCode({ code, type }: Value, name: string): Expression {
  if (type.kind !== 'instance' || !type.mayBeNone) return code;
  return {
    kind: 'asType',
    target: callStatic('Attributes', 'present', code, string(name)),
    type: named(type.of.title),
  };
}
