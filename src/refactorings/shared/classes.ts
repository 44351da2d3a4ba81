import { subtypesOf } from '../../analysis/overriding.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import type { Attribute, Classifier, Constructor, Field, Invariant, Operation } from '../../model/declarations.js';
import type { Type } from '../../model/types.js';
import { refuse } from '../refactoring.js';

export type Member = Attribute | Operation;

/** The part of a classifier that a piece of code stands in. */
export type Holder = Member | Constructor | Invariant | Field;

export function membersOf({ classifier }: OwnClassifier): Member[] {
  return [...classifier.attributes, ...classifier.operations];
}

export function isOperation(it: Holder): it is Operation {
  return 'result' in it;
}

export function findMember(source: OwnClassifier, given: string): Member {
  const found = membersOf(source).find((it) => it.name === given);
  return found ?? refuse(`${source.classifier.name} has no attribute or operation ${given}`);
}

export function classAt(system: System, path: string | undefined): OwnClassifier | undefined {
  return system.classifiers.find((it) => it.path === path);
}

export function hasHeirs(system: System, { path }: OwnClassifier): boolean {
  return subtypesOf(system, path).some((it) => it.path !== path);
}

export function requireClass({ classifier }: OwnClassifier): void {
  if (classifier.kind !== 'class' || classifier.external) refuse(`${classifier.name} is not an ordinary class`);
}

/** The class of an attribute that always holds an object. */
export function classOfAttribute(system: System, owner: OwnClassifier, attribute: Attribute): string | undefined {
  const type = system.symbols.attribute(owner.path, attribute.name)?.member.type;
  return type?.kind === 'named' && !attribute.static ? type.name : undefined;
}

/** With the members of these names public. */
export function opened(it: Classifier, names: ReadonlySet<string>): Classifier {
  const open = <T extends { name: string }>(member: T): T =>
    names.has(member.name) ? { ...member, private: undefined } : member;
  return { ...it, attributes: it.attributes.map(open), operations: it.operations.map(open) };
}

/** The classifier that a type names, whether or not the type allows null. */
export function classOfType(type: Type | undefined): string | undefined {
  const object = type?.kind === 'optional' ? type.value : type;
  return object?.kind === 'named' ? object.name : undefined;
}
