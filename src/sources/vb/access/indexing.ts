import { assign, call, callStatic, evaluate, member } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { partsOfExpression } from '../../../model/traversal.js';
import { INT, sequenceOf } from '../../../model/types.js';
import { keyOf } from '../naming.js';
import type { Scope } from '../scope.js';
import { blankOf, isObject, modelType, typeName, VARIANT, type ArrayType, type VbType } from '../types/vb-types.js';
import { convert } from '../values/conversions.js';
import { hasEffects } from '../values/effects.js';
import { receiverOf } from '../values/objects.js';
import { CONTAINER, type Value } from '../values/value.js';
import { boxed } from '../values/variants.js';
import type { Access, Argument } from './access.js';
import { lateAccess } from './late-binding.js';
import { assignedValue, readLong } from './storing.js';
import { assignInPlace, madeOnDemand, noteChangedInside, variableAccess } from './variables.js';

/** The libraries have operations of their own for up to so many indices. */
const MOST_PLAIN_INDICES = { typed: 3, variant: 2 };

export function applied(access: Access, args: readonly Argument[], scope: Scope): Access {
  if (access.apply) return access.apply(args);
  return args.length === 0 ? access : indexed(access, args, scope);
}

/** An element of an array, or an object's default member. */
export function indexed(access: Access, args: readonly Argument[], scope: Scope): Access {
  const value = access.read(CONTAINER);
  const { type } = value;
  if (type.kind === 'array') return elementAccess(access, value.code, type, indicesOf(args, scope), scope);
  if (type.kind === 'object' && type.of) {
    if (!type.of.has(undefined)) scope.invalid(`${type.of.title} has no default member`);
    return applied(
      type.of.member(() => receiverOf(value, scope), undefined, scope),
      args,
      scope,
    );
  }
  if (type !== VARIANT && !isObject(type) && !value.isLoose) scope.invalid(`${typeName(type)} is not an array`);
  const hasDefaults = isObject(type) || [...scope.project.contents.classes.value].some((it) => it.has(undefined));
  if (hasDefaults) return lateAccess(value, undefined, args, scope, access.root);
  return variantElement(access, boxed(value, scope), args, scope);
}

export function memberOf(access: Access, title: string, scope: Scope): Access {
  const own = access.member?.(title);
  if (own) return own;
  const value = access.read(CONTAINER);
  const { type } = value;
  if (type.kind === 'record') {
    const field = type.record.fields.get(keyOf(title));
    return variableAccess(
      field ?? scope.invalid(`${type.record.title} has no field ${title}`),
      scope,
      () => value.code,
      access.root,
    );
  }
  if (type.kind === 'object' && type.of) {
    // An enumerator is the object itself, whose elements For Each asks for.
    if (/^_?NewEnum$/i.test(title) && !type.of.has(title)) return { read: () => value };
    if (type.of.has(title)) return type.of.member(() => receiverOf(value, scope), title, scope);
    if (type.of.isPartial) scope.unsupported(`${type.of.title}.${title}`);
    if (!access.root?.slot && !value.isLoose) scope.invalid(`${type.of.title} has no member ${title}`);
  } else if (type !== VARIANT && !isObject(type) && !value.isLoose) scope.invalid(`${typeName(type)} has no members`);
  return lateAccess(value, title, undefined, scope);
}

/** `object = value` without Set. */
export function writeDefaultMember(object: Access, source: Access, scope: Scope): Body {
  const value = object.read(CONTAINER);
  const owner = value.type.kind === 'object' ? value.type.of : undefined;
  if (value.type !== VARIANT && !isObject(value.type)) scope.invalid('this cannot be assigned');
  if (owner && !owner.has(undefined))
    scope.invalid(`${owner.title} has no default member: to assign an object, write Set`);
  const target = owner
    ? owner.member(() => receiverOf(value, scope), undefined, scope)
    : lateAccess(value, undefined, undefined, scope);
  return written(target, source, false, scope);
}

export function written(target: Access, source: Access, isSet: boolean, scope: Scope): Body {
  if (target.write) return target.write(source, isSet);
  return isSet ? scope.invalid('this cannot be assigned') : writeDefaultMember(target, source, scope);
}

function indicesOf(args: readonly Argument[], scope: Scope): Expression[] {
  return args.map(({ name, access }) =>
    access && name === undefined ? readLong(access, scope) : scope.invalid('an index is missing'),
  );
}

/** `get`, `get2` or `getAt`, with the indices as that one takes them. */
function byRank(
  verb: string,
  indices: readonly Expression[],
  most: number,
  listed = `${verb}At`,
): [string, ...Expression[]] {
  if (indices.length > most) return [listed, { kind: 'collection', type: sequenceOf(INT), items: indices }];
  return [indices.length === 1 ? verb : `${verb}${indices.length}`, ...indices];
}

function elementAccess(
  holder: Access,
  array: Expression,
  { element }: ArrayType,
  indices: readonly Expression[],
  scope: Scope,
): Access {
  const get = call(array, ...byRank('get', indices, MOST_PLAIN_INDICES.typed));
  const place = call(array, ...byRank('place', indices, MOST_PLAIN_INDICES.typed, 'placeOf'));
  const noteWritten = (): void => noteChangedInside(holder.root, scope);
  const access: Access = {
    root: holder.root,
    title: holder.title && `${holder.title}_item`,
    place: { code: () => ({ kind: 'index', target: member(array, 'items'), index: place }), noteWritten },
    read: () => ({ code: get, type: element }),
    write(source, isSet) {
      if (!isSet && isObject(element)) return writeDefaultMember(access, source, scope);
      noteWritten();
      const value = (): Value => assignedValue(source, element, isSet, scope);
      if (element.kind === 'record') return assignInPlace(get, element, value(), scope);
      return valueFirst(value, element, indices, scope, (code) =>
        call(array, ...byRank('set', indices, MOST_PLAIN_INDICES.typed), code),
      );
    },
  };
  return holder.root?.isAutoNew && isObject(element) ? madeOnDemand(access, element, scope) : access;
}

export function variantElement(holder: Access, array: Expression, args: readonly Argument[], scope: Scope): Access {
  const indices = indicesOf(args, scope);
  const operation = (verb: string, ...rest: Expression[]): Expression => {
    const [chosen, ...given] = byRank(verb, indices, MOST_PLAIN_INDICES.variant);
    return callStatic('Elements', chosen, array, ...given, ...rest);
  };
  const noteWritten = (): void => noteChangedInside(holder.root, scope);
  return {
    root: holder.root,
    place: { code: () => undefined, noteWritten },
    read: () => ({ code: operation('get'), type: VARIANT }),
    write(source, isSet) {
      noteWritten();
      return valueFirst(
        () => assignedValue(source, VARIANT, isSet, scope),
        VARIANT,
        indices,
        scope,
        (code) => operation('set', code),
      );
    },
  };
}

/** VB evaluates the right side before the indices, which matters when it can change them. */
function valueFirst(
  source: () => Value,
  type: VbType,
  indices: readonly Expression[],
  scope: Scope,
  store: (code: Expression) => Expression,
): Body {
  const start = scope.written.length;
  const code = convert(source(), type, scope);
  const changed = scope.written.slice(start).map((it) => it.name);
  const isChanged = (it: Expression): boolean =>
    it.kind === 'member' ? hasEffects(code) : it.kind === 'name' && changed.includes(it.name);
  if (!indices.flatMap((it) => partsOfExpression(it)).some(isChanged)) return [evaluate(store(code))];
  const temporary = scope.temporary('element', modelType(type), blankOf(type));
  return [assign(temporary, code), evaluate(store(temporary))];
}
