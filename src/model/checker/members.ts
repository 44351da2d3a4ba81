import type { Checked } from '../checked.js';
import type { Field } from '../declarations.js';
import type { Expression } from '../expressions.js';
import type { Owned } from '../symbols.js';
import { spellType } from '../syntax/spelling.js';
import { INT, named, unsized } from '../types.js';
import { required } from './conversions.js';
import { checkAs, checkExpression } from './expressions.js';
import { fail, FollowUpFault } from './fault.js';
import type { Scope } from './scope.js';

/** What stands before a dot: an object, or a classifier when there is no `target`. */
export interface Receiver {
  readonly classifier: string;
  readonly target?: Checked;
}

export function selfOf(scope: Scope): Checked {
  if (!scope.hasSelf) fail('there is no self here');
  return { kind: 'self', type: named(scope.owner) };
}

export function checkReceiver(expression: Expression | undefined, scope: Scope): Receiver {
  if (!expression) return { classifier: scope.owner, target: scope.hasSelf ? selfOf(scope) : undefined };
  if (expression.kind === 'name' && !isVariable(expression.name, scope)) {
    const classifier = scope.visibility.find(expression.name);
    if (classifier) return { classifier };
  }
  const target = required(checkExpression(expression, scope));
  if (target.type.kind !== 'named')
    fail(`${spellType(target.type)} has no members; its operations are written ->name()`, expression);
  return { classifier: target.type.name, target };
}

function isVariable(name: string, { locals, symbols, owner }: Scope): boolean {
  return locals.has(name) || symbols.attribute(owner, name) !== undefined || symbols.field(owner, name) !== undefined;
}

/** The object to reach a member through: none if it is static. */
export function targetFor(
  found: Owned<{ name: string; private?: boolean; static?: boolean }>,
  receiver: Receiver,
  scope: Scope,
): Checked | undefined {
  const { name } = found.member;
  if (found.member.private && found.owner !== scope.owner) fail(`${name} is private to ${found.owner}`);
  if (!found.member.static) return receiver.target ?? fail(`${name} is not static, so it needs an object`);
  if (receiver.target && receiver.target.kind !== 'self')
    fail(`${name} is static, so it is reached through its classifier`);
  return undefined;
}

export function checkName(name: string, scope: Scope): Checked {
  const local = scope.locals.get(name);
  if (!local) return checkMember(checkReceiver(undefined, scope), name, scope);
  if (!local.type) throw new FollowUpFault();
  return { kind: 'local', name, type: local.type };
}

export function checkMember(receiver: Receiver, name: string, scope: Scope): Checked {
  const { classifier } = receiver;
  const field = scope.symbols.field(classifier, name);
  if (field) return accessField(field, name, receiver, undefined);
  const attribute = scope.symbols.attribute(classifier, name);
  if (attribute) {
    return {
      kind: 'attribute',
      target: targetFor(attribute, receiver, scope),
      owner: attribute.owner,
      name,
      type: attribute.member.type,
    };
  }
  if (!receiver.target && scope.symbols.classifier(classifier).literals.includes(name)) {
    return { kind: 'enumLiteral', owner: classifier, name, type: named(classifier) };
  }
  return fail(`there is no ${name} in ${classifier}`);
}

function accessField(
  { owner, member }: Owned<Field>,
  name: string,
  { target }: Receiver,
  index: Checked | undefined,
): Checked {
  if (!target) fail(`${name} is a field, so it needs a record`);
  if (member.occurs !== undefined && !index) fail(`${name} is a table, so it needs an index`);
  // Bytes from outside can give a binary number more digits than it declares.
  const isBinary = member.encoding?.kind === 'binary' || member.encoding?.kind === 'wrapping';
  return { kind: 'field', target, owner, name, index, type: isBinary ? unsized(member.type) : member.type };
}

export function checkIndex(indexed: Expression, index: Expression, scope: Scope): Checked {
  const isMember = indexed.kind === 'member' || (indexed.kind === 'name' && !scope.locals.has(indexed.name));
  if (!isMember) return checkElement(checkExpression(indexed, scope), index, scope);
  const receiver = checkReceiver(indexed.kind === 'member' ? indexed.target : undefined, scope);
  const field = scope.symbols.field(receiver.classifier, indexed.name);
  if (field?.member.occurs === undefined) return checkElement(checkMember(receiver, indexed.name, scope), index, scope);
  return accessField(field, indexed.name, receiver, checkAs(index, INT, scope));
}

function checkElement(collection: Checked, index: Expression, scope: Scope): Checked {
  const target = required(collection);
  const { type } = target;
  if (type.kind === 'map') return { kind: 'index', target, index: checkAs(index, type.key, scope), type: type.value };
  if (type.kind !== 'sequence' && type.kind !== 'bytes') fail(`${spellType(type)} cannot be indexed`);
  return {
    kind: 'index',
    target,
    index: checkAs(index, INT, scope),
    type: type.kind === 'sequence' ? type.element : INT,
  };
}

/** An expression that is assigned, or given to a by-reference parameter. */
export function checkPlace(expression: Expression, scope: Scope): Checked {
  const place = checkExpression(expression, scope);
  const isAssignable =
    place.kind === 'index' ||
    (place.kind === 'local' && !scope.locals.get(place.name)?.readOnly) ||
    (place.kind === 'attribute' && place.target !== undefined) ||
    (place.kind === 'field' && place.type.kind !== 'named');
  if (!isAssignable) fail('this cannot be assigned', expression);
  return place;
}
