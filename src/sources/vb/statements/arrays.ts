import { call, callStatic, evaluate, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { INT, sequenceOf } from '../../../model/types.js';
import { valueAccess, type Access } from '../access/access.js';
import { fixednessOf } from '../access/arguments.js';
import { accessOf, longOf } from '../access/expressions.js';
import { written } from '../access/indexing.js';
import { noteChangedInside } from '../access/variables.js';
import type { Scope } from '../scope.js';
import type * as ast from '../syntax/generated/ast.js';
import { typeName, VARIANT, VARIANT_ARRAY, type ArrayType } from '../types/vb-types.js';
import { CONTAINER, type Value } from '../values/value.js';
import { boxed } from '../values/variants.js';

/** The lower and the upper bound of each dimension in turn. */
function boundsOf(bounds: readonly ast.Bounds[], scope: Scope): Expression[] {
  const whole = (node: ast.Expression): Expression => longOf(node, scope);
  return bounds.flatMap(({ lower, upper }) => [lower ? whole(lower) : number(scope.module.options.base), whole(upper)]);
}

/** The library has an operation for one dimension, and one with a list for any number. */
function withBounds(verb: string, bounds: readonly Expression[]): [string, ...Expression[]] {
  if (bounds.length === 2) return [verb, ...bounds];
  return verb === 'redim' && bounds.length === 4
    ? ['redim2', ...bounds]
    : [`${verb}To`, { kind: 'collection', type: sequenceOf(INT), items: bounds }];
}

export function sizedArray(type: ArrayType, bounds: readonly ast.Bounds[], scope: Scope): Value {
  return { code: callStatic(type.classifier, ...withBounds('sized', boundsOf(bounds, scope))), type, isFresh: true };
}

function arrayIn(access: Access, scope: Scope): Expression {
  const value = access.read(CONTAINER);
  if (value.type.kind !== 'array' && value.type !== VARIANT && !value.isLoose)
    scope.invalid(`${typeName(value.type)} is not an array`);
  noteChangedInside(access.root, scope);
  return value.type.kind === 'array' ? value.code : callStatic('Variants', 'toArray', boxed(value, scope));
}

export function reDim({ target, bounds, type: clause }: ast.ReDimmed, preserves: boolean, scope: Scope): Body {
  const access = accessOf(target, scope);
  const { variable, isUnset } = access.place ?? {};
  if (variable?.bounds) scope.invalid('an array with a fixed size cannot be given another');
  const inPlace = (): Body => [
    evaluate(call(arrayIn(access, scope), ...withBounds(preserves ? 'preserve' : 'redim', boundsOf(bounds, scope)))),
  ];
  if ((variable?.declared ?? access.read(CONTAINER).type) !== VARIANT) return inPlace();
  const type = clause ? scope.project.types.arrayOf(scope.project.types.of('', clause, false, scope)) : VARIANT_ARRAY;
  // The caller's array keeps the type of its elements.
  const keepsArray = preserves || (variable?.isByRef === true && !clause && !isUnset);
  if (!keepsArray) return written(access, valueAccess(sizedArray(type, bounds, scope)), false, scope);
  if (isUnset) variable?.slot?.add({ type });
  const value = access.read(CONTAINER);
  if (value.type.kind === 'array') return inPlace();
  scope.project.contents.allow('array');
  const allocated: Value = {
    code: callStatic('Elements', 'allocated', boxed(value, scope)),
    type: VARIANT,
    isFresh: true,
    isPlain: true,
  };
  return [...written(access, valueAccess(allocated), false, scope), ...inPlace()];
}

export function erase(target: ast.Expression, scope: Scope): Body {
  const access = accessOf(target, scope);
  const fixedness = fixednessOf(access);
  if (fixedness.length > 1)
    scope.warn('ignored', 'callers pass fixed and dynamic arrays here, and Erase blanks both without freeing them');
  return [evaluate(call(arrayIn(access, scope), fixedness.includes(true) ? 'clear' : 'erase'))];
}
