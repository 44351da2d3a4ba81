import { expressionsIn, partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import type { Attribute, Classifier, Constructor, Operation } from '../../model/declarations.js';
import type { Body } from '../../model/statements.js';
import { mapTypeNames, type Type } from '../../model/types.js';
import { statementsWithLambdas } from './scopes.js';

export type Member = Attribute<Checked> | Constructor<Checked> | Operation<Checked>;

/** What some code mentions. Members are keyed by `memberKey`. */
export interface References {
  readonly classifiers: Set<string>;
  /** The classifiers whose names stand in front of a dot. */
  readonly qualifiers: Set<string>;
  /** The classifiers that are the type of something. */
  readonly types: Set<string>;
  readonly members: Set<string>;
}

export function memberKey(owner: string, name: string): string {
  return `${owner}.${name}`;
}

export function splitKey(key: string): [owner: string, name: string] {
  return [key.slice(0, key.indexOf('.')), key.slice(key.indexOf('.') + 1)];
}

/** The keys of those places that are attributes. */
export function attributeKeysOf(places: readonly Checked[]): string[] {
  return places.flatMap((it) => (it.kind === 'attribute' ? [memberKey(it.owner, it.name)] : []));
}

export function activityOf(member: Member): Body<Checked> {
  return ('body' in member && member.body) || [];
}

export function membersOf({ attributes, creation, operations }: Classifier<Checked>): Member[] {
  return [...attributes, ...(creation ? [creation] : []), ...operations];
}

export function referencesOf(members: readonly Member[]): References {
  const found: References = { classifiers: new Set(), qualifiers: new Set(), types: new Set(), members: new Set() };
  const noteName = (name: string): string => (found.classifiers.add(name), found.types.add(name), name);
  const noteType = (type: Type): void =>
    void (type.kind === 'named' ? noteName(type.name) : mapTypeNames(type, noteName));
  for (const member of members) {
    const body = activityOf(member);
    const outside =
      'superArgs' in member ? member.superArgs : 'type' in member && member.initial ? [member.initial] : [];
    const expressions = [...expressionsIn(body), ...outside.flatMap((it) => partsOf(it))];
    if ('parameters' in member) member.parameters.forEach((it) => noteType(it.type));
    if ('result' in member) noteType(member.result);
    if ('type' in member) noteType(member.type);
    for (const it of statementsWithLambdas(body, expressions)) {
      if (it.kind === 'variable' && it.type) noteType(it.type);
      if (it.kind === 'try') it.catches.forEach((handler) => noteType(handler.type));
    }
    for (const it of expressions) {
      noteType(it.kind === 'isKindOf' ? it.tested : it.type);
      if (!('owner' in it)) continue;
      found.classifiers.add(it.owner);
      found.members.add(memberKey(it.owner, it.name));
      if (it.kind === 'enumLiteral' || !it.target) found.qualifiers.add(it.owner);
    }
  }
  return found;
}
