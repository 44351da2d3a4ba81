import { member, name, number } from '../../../model/build.js';
import type { Attribute } from '../../../model/declarations.js';
import type { Element } from '../../../model/element.js';
import { NamePool } from '../../../model/names.js';
import { partsOfExpression } from '../../../model/traversal.js';
import { valueOf } from '../access/expressions.js';
import { claimMember, keyOf } from '../naming.js';
import type { Scope } from '../scope.js';
import type * as ast from '../syntax/generated/ast.js';
import { INTEGER, isInt, isReal, LONG, modelType, VARIANT, withoutLength, type VbType } from '../types/vb-types.js';
import { arithmetic } from '../values/arithmetic.js';
import { converted } from '../values/conversions.js';
import { canFail } from '../values/effects.js';
import { AS_IT_IS, constantOf, numberValue, textValue, type Value } from '../values/value.js';
import type { Constant, Enumeration } from './symbols.js';

interface Home {
  readonly classifier: string;
  readonly attributes: Attribute[];
}

/** A constant is a static attribute, which is added to its home once those that it refers to are. */
function constantIn(
  home: Home,
  attribute: Omit<Attribute, 'type'>,
  isPublic: boolean,
  scope: Scope,
  compute: () => Value,
): Constant {
  let [known, isUnderWay]: [Value | undefined, boolean] = [undefined, false];
  const define = (): Value => {
    const value = compute();
    const type = withoutLength(value.type);
    home.attributes.push({
      ...attribute,
      type: modelType(type),
      static: true,
      initial: selfContained(value, home.classifier).code,
    });
    return { code: member(name(home.classifier), attribute.name), type, range: value.range, text: value.text };
  };
  return {
    kind: 'constant',
    isPublic,
    value(): Value {
      scope.position = attribute.origin ?? scope.position;
      if (isUnderWay) scope.invalid('this constant is defined by itself');
      isUnderWay = true;
      try {
        return (known ??= define());
      } finally {
        isUnderWay = false;
      }
    },
  };
}

/** Classes are not initialised in a known order, so a constant does not read another class where its value is known. */
function selfContained(value: Value, classifier: string): Value {
  const isForeign = partsOfExpression(value.code).some((it) => it.kind === 'name' && it.name !== classifier);
  if (!isForeign && !canFail(value.code)) return value;
  const constant = constantOf(value);
  if (constant !== undefined && (isInt(value.type) || isReal(value.type))) return numberValue(constant, value.type);
  return value.text === undefined ? value : textValue(value.text);
}

/** `scope` is one of its own, which sees the constants of the routine, if there is one. */
export function declaredConstant(
  node: ast.ConstantDeclaration,
  attributeName: string,
  element: Element,
  isPublic: boolean,
  scope: Scope,
): Constant {
  const { classifier, constants } = scope.module;
  const attribute = { name: attributeName, ...element, private: !isPublic };
  return constantIn({ classifier, attributes: constants }, attribute, isPublic, scope, () => {
    const [value, type]: [Value, VbType] = [
      valueOf(node.value, AS_IT_IS, scope),
      scope.project.types.of(node.name, node.type, false, scope),
    ];
    if (partsOfExpression(value.code).some((it) => it.kind === 'self') || value.sources?.length)
      scope.invalid('this is not a constant');
    return type === VARIANT ? value : converted(value, type, scope);
  });
}

/** Its members are Longs, as VB lets any number stand for one. */
export function declaredEnumeration(node: ast.EnumDeclaration, classifier: string, scope: Scope): Enumeration {
  const { source } = scope.module;
  const isPublic = node.visibility !== 'private';
  const made: Enumeration = {
    kind: 'enumeration',
    isPublic,
    classifier,
    element: source.element(node),
    members: new Map(),
    attributes: [],
  };
  const names = new NamePool();
  let previous: Constant | undefined;
  for (const each of node.members) {
    const before = previous;
    previous = constantIn(
      made,
      { name: claimMember(names, each.name), ...source.element(each) },
      isPublic,
      scope,
      () => {
        if (each.value) return converted(valueOf(each.value, AS_IT_IS, scope), LONG, scope);
        const next = before ? arithmetic(before.value(), '+', numberValue(1, INTEGER), scope) : numberValue(0, LONG);
        return { ...next, code: constantOf(next) === undefined ? next.code : number(constantOf(next) ?? 0) };
      },
    );
    made.members.set(keyOf(each.name), previous);
  }
  return made;
}
