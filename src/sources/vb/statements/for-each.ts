import { AstUtils } from 'langium';
import { assign, binary, builtin, callStatic, FALSE, member, name, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { ANY, INT, sequenceOf } from '../../../model/types.js';
import { valueAccess } from '../access/access.js';
import { accessOf } from '../access/expressions.js';
import { written } from '../access/indexing.js';
import { noteFlow, typeOf } from '../access/storing.js';
import { keyOf } from '../naming.js';
import type { Scope } from '../scope.js';
import type { Variable } from '../symbols/symbols.js';
import * as ast from '../syntax/generated/ast.js';
import { isObject, modelType, OBJECT, typeName, VARIANT, type VbType } from '../types/vb-types.js';
import { converted } from '../values/conversions.js';
import { canFail, effectful } from '../values/effects.js';
import { elementsOfObject } from '../values/objects.js';
import { CONTAINER, type Value } from '../values/value.js';
import { boxed } from '../values/variants.js';
import type { Activity } from './activity.js';
import { single } from './blocks.js';
import { turnWith } from './loops.js';

/** What For Each goes through, and the type of each item there and in VB. */
interface Items {
  readonly code: Expression;
  readonly held: VbType;
  readonly element?: VbType;
}

function itemsOf(collection: Value, scope: Scope): Items {
  const { type } = collection;
  if (type.kind === 'array') return { code: member(collection.code, 'items'), held: type.element };
  if (type.kind === 'object' && type.of) {
    if (type.of.element) scope.project.contents.include(type.of.element);
    return { code: elementsOfObject(collection, scope), held: VARIANT, element: type.of.element };
  }
  if (type !== VARIANT && !isObject(type) && !collection.isLoose)
    scope.invalid(`For Each cannot go through ${typeName(type)}`);
  for (const { element } of scope.project.contents.classes.value) if (element) scope.project.contents.include(element);
  return { code: effectful(callStatic('Variants', 'elements', boxed(collection, scope))), held: VARIANT };
}

export function forEach(node: ast.ForEach, activity: Activity): Body {
  const { scope } = activity;
  const isGrowing = addsToCollection(node);
  const [isClosed, needsOwnTry] = [activity.isClosed(node) && !isGrowing, activity.needsOwnTry];
  const target = activity.attempt(
    node.element,
    () => accessOf(node.element, scope),
    () => undefined,
  );
  const variable = target?.place?.variable;
  let items: Items | undefined;
  const before = single(
    node.collection,
    () => {
      const found = itemsOf(accessOf(node.collection, scope).read(CONTAINER), scope);
      items = found;
      if (isGrowing || (isClosed && !(needsOwnTry && canFail(found.code)))) return [];
      const type = sequenceOf(found.held === VARIANT ? ANY : modelType(found.held));
      items = { ...found, code: scope.temporary('items', type, { kind: 'collection', type, items: [] }) };
      return [assign(items.code, found.code)];
    },
    activity,
  );
  const isOwn =
    items !== undefined &&
    variable?.home === 'local' &&
    isClosed &&
    activity.attempt(
      node.element,
      () => takesItems(variable, items, scope),
      () => true,
    ) &&
    !variable.isMoreThanCounter.value;
  const item = isOwn ? variable.name : scope.freshName('item');
  const index = isClosed ? undefined : scope.temporary('position', INT, number(0));
  const start = scope.state;
  const source = items;
  const taking =
    isOwn || !source || !target
      ? []
      : single(
          node.element,
          () => {
            const value: Value = {
              code: index ? { kind: 'index', target: source.code, index } : name(item),
              type: source.held,
              isPlain: true,
            };
            const typed =
              source.element && source.element !== VARIANT
                ? { ...converted(value, source.element, scope), isPresent: true }
                : value;
            return written(
              target,
              valueAccess(typed),
              isObject(variable?.declared ?? OBJECT) || isObject(typed.type),
              scope,
            );
          },
          activity,
        );
  scope.state = start;
  const turn = turnWith(node, variable, undefined, activity);
  const [label, body] = [turn.label, [...taking, ...turn.body]];
  if (!source) return [...before, { kind: 'while', condition: FALSE, label, body }];
  if (!index) return [...before, { kind: 'each', name: item, collection: source.code, label, body }];
  const head = {
    start: assign(index, number(1)),
    condition: binary(index, '<=', builtin(source.code, 'size')),
    step: assign(index, binary(index, '+', number(1))),
  };
  return [...before, { kind: 'for', ...head, label, body }];
}

/** Such a loop comes to the new items too, so it asks for the elements in each turn. */
function addsToCollection(loop: ast.ForEach): boolean {
  const keyIn = (it: ast.Expression | undefined): string | undefined => (ast.isName(it) ? keyOf(it.name) : undefined);
  const key = keyIn(loop.collection);
  const isAdding = (it: ast.Member): boolean => keyOf(it.name) === 'add' && keyIn(it.target) === key;
  return key !== undefined && AstUtils.streamAllContents(loop).filter(ast.isMember).some(isAdding);
}

/** Whether the variable can be the loop's own, which takes each item as it is. */
function takesItems(variable: Variable, items: Items | undefined, scope: Scope): boolean {
  const isAsHeld =
    items !== undefined &&
    (items.element ?? VARIANT) === VARIANT &&
    !scope.counters.has(variable) &&
    !variable.isChangedInside.value;
  if (isAsHeld) noteFlow(variable, { code: items.code, type: items.held });
  const takes = isAsHeld && typeOf(variable) === items.held;
  if (!takes) variable.isMoreThanCounter.raise();
  return takes;
}
