import { FALSE, NULL, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Scope } from '../scope.js';
import type * as ast from '../syntax/generated/ast.js';
import { BOOLEAN, isNumeric, NOTHING, OBJECT, VARIANT } from '../types/vb-types.js';
import { arithmetic, concatenation, unaryArithmetic, type Arithmetic } from '../values/arithmetic.js';
import { comparison, identity, isComparison, likeness } from '../values/comparison.js';
import { converted, plain } from '../values/conversions.js';
import { totalCall } from '../values/effects.js';
import { dateLiteral, numberLiteral } from '../values/literals.js';
import { isLogic, logic, negation } from '../values/logic.js';
import {
  AS_IT_IS,
  AS_TEXT,
  CONDITION,
  NUMBER_OPERAND,
  TEXT_OPERAND,
  textValue,
  type Use,
  type Value,
} from '../values/value.js';
import { asObject, EMPTY, NULL_VALUE } from '../values/variants.js';
import { readOnce, valueAccess, type Access, type Argument } from './access.js';
import { bracketedAccess, bracketedMember } from './brackets.js';
import { applied, indexed, memberOf } from './indexing.js';
import { meAccess, nameAccess } from './names.js';
import { readLong } from './storing.js';
import { newInstance } from './variables.js';

export function valueOf(node: ast.Expression, use: Use, scope: Scope): Value {
  return accessOf(node, scope).read(use);
}

export function longOf(node: ast.Expression, scope: Scope): Expression {
  return readLong(accessOf(node, scope), scope);
}

export function accessOf(node: ast.Expression, scope: Scope): Access {
  const locate = <T>(work: () => T): T => {
    const outer = scope.position;
    scope.position = scope.module.source.position(node);
    const result = work();
    scope.position = outer;
    return result;
  };
  return locate(
    () => unlocatedAccess(node, scope) ?? { read: readOnce((use) => locate(() => computed(node, use, scope))) },
  );
}

export function argumentsOf(nodes: readonly ast.Argument[], scope: Scope): Argument[] {
  return nodes.map(({ name, value, isByVal }) => {
    const access = value && accessOf(value, scope);
    return { name, access: access && isByVal ? { read: (use: Use) => access.read(use) } : access };
  });
}

function unlocatedAccess(node: ast.Expression, scope: Scope): Access | undefined {
  switch (node.$type) {
    case 'Name':
      return nameAccess(node, scope);
    case 'ForeignName':
      return bracketedAccess(node, scope);
    case 'Member': {
      const holder = node.target
        ? accessOf(node.target, scope)
        : (scope.subjects.at(-1) ?? scope.invalid(`.${node.name} stands outside With`));
      if (node.isForeign) return bracketedMember(holder, node.name, scope);
      return node.isBang
        ? indexed(holder, [{ access: valueAccess(textValue(node.name)) }], scope)
        : memberOf(holder, node.name, scope);
    }
    case 'Application':
      return applied(accessOf(node.target, scope), argumentsOf(node.args, scope), scope);
    case 'WordLiteral':
      return node.word === 'me' ? meAccess(scope) : undefined;
    default:
      return undefined;
  }
}

function computed(node: ast.Expression, use: Use, scope: Scope): Value {
  switch (node.$type) {
    case 'NumberLiteral':
      return numberLiteral(node.text, scope);
    case 'StringLiteral':
      return textValue(node.value);
    case 'DateLiteral':
      return dateLiteral(node.text, scope);
    case 'WordLiteral':
      return wordLiteral(node.word, scope);
    case 'Bracketed': {
      // Around an argument, brackets ask for an object's default value.
      const value = valueOf(node.inner, use, scope);
      const hasDefault = value.type.kind === 'object' && value.type.of?.has(undefined) === true;
      return hasDefault && node.$container.$type === 'Argument' ? plain(value, scope) : value;
    }
    case 'Unary':
      return unary(node, use, scope);
    case 'Binary':
      return binaryValue(node, use, scope);
    case 'New':
      return newInstance(scope.project.types.named(node.type, scope), scope);
    case 'TypeOf':
      return { code: typeTest(valueOf(node.value, AS_IT_IS, scope), node.type, scope), type: BOOLEAN };
    default:
      return scope.unsupported(node.$type);
  }
}

function wordLiteral(word: string, scope: Scope): Value {
  if (word === 'true' || word === 'false') return { code: word === 'true' ? TRUE : FALSE, type: BOOLEAN };
  if (word === 'nothing') return { code: NULL, type: NOTHING };
  if (word === 'null') scope.project.contents.allow('null');
  return word === 'null' ? NULL_VALUE : EMPTY;
}

function unary({ operator, operand }: ast.Unary, use: Use, scope: Scope): Value {
  if (operator === 'not') return negation(valueOf(operand, use === CONDITION ? use : NUMBER_OPERAND, scope), scope);
  const value = valueOf(operand, NUMBER_OPERAND, scope);
  return operator === '-' ? unaryArithmetic('negate', value, scope) : value;
}

function binaryValue({ left, operator, right }: ast.Binary, use: Use, scope: Scope): Value {
  const [first, second] = [accessOf(left, scope), accessOf(right, scope)];
  const both = (each: Use): [Value, Value] => [first.read(each), second.read(each)];
  if (operator === '&') return concatenation(...both(TEXT_OPERAND), scope);
  if (operator === 'is') return identity(...both(AS_IT_IS), scope);
  if (operator === 'like') return likeness(...both(AS_TEXT), scope);
  if (isLogic(operator)) {
    const [a, b] = both(use === CONDITION ? use : NUMBER_OPERAND);
    return logic(a, operator, b, scope);
  }
  const [a, b] = operator === '+' || isComparison(operator) ? alike(first, second) : both(NUMBER_OPERAND);
  return isComparison(operator) ? comparison(a, operator, b, scope) : arithmetic(a, operator as Arithmetic, b, scope);
}

/** For + and comparisons, Empty is a zero beside a number, and blank beside a text. */
export function alike(first: Access, second: Access): [Value, Value] {
  const beside = ({ type }: Value): Use =>
    type.kind === 'string' ? TEXT_OPERAND : isNumeric(type) ? NUMBER_OPERAND : type === BOOLEAN ? CONDITION : AS_IT_IS;
  const mayBeEmpty = (it: Access): boolean => it.place?.variable?.declared === VARIANT && it.place.isUnset === true;
  if (mayBeEmpty(first) && mayBeEmpty(second)) {
    const values = [first.read(NUMBER_OPERAND), second.read(NUMBER_OPERAND)] as const;
    return [first.read(beside(values[1])), second.read(beside(values[0]))];
  }
  const known = (mayBeEmpty(first) ? second : first).read(AS_IT_IS);
  return mayBeEmpty(first) ? [first.read(beside(known)), known] : [known, second.read(beside(known))];
}

function typeTest(value: Value, title: string, scope: Scope): Expression {
  const type = scope.project.types.named(title, scope);
  const object = asObject(converted(value, OBJECT, scope));
  if (type.kind !== 'object') scope.invalid(`${title} is not a class`);
  if (!type.of) return { kind: 'unary', operator: 'not', operand: totalCall('Variants', 'isSame', object, NULL) };
  return totalCall('Casts', `is${type.of.classifier}`, object);
}
