import { placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { qualified, type Model } from '../../model/declarations.js';
import type { Statement } from '../../model/statements.js';
import { attributeKeysOf, memberKey } from './references.js';

export interface Mutability {
  /** Gets its one value from its declaration or from its own constructor. */
  isFixed(owner: string, attribute: string): boolean;
  isSetByConstructor(owner: string, attribute: string): boolean;
}

export function analyseMutability(model: Model<Checked>): Mutability {
  const writes = new Map<string, number>();
  const constructed = new Set<string>();
  const initialised = new Set<string>();
  for (const home of model.packages) {
    for (const { name, attributes, creation, operations } of home.classifiers) {
      const owner = qualified(home.name, name);
      for (const activity of [creation, ...operations])
        for (const key of attributeKeysOf(activity?.body ? placesWrittenIn(activity.body) : []))
          writes.set(key, (writes.get(key) ?? 0) + 1);
      for (const statement of creation?.body ?? [])
        constructed.add(memberKey(owner, ownAttributeSetBy(statement) ?? ''));
      for (const it of attributes) if (it.initial) initialised.add(memberKey(owner, it.name));
    }
  }
  return {
    isSetByConstructor: (owner, attribute) => constructed.has(memberKey(owner, attribute)),
    isFixed(owner, attribute) {
      const key = memberKey(owner, attribute);
      return initialised.has(key) ? !writes.has(key) : constructed.has(key) && writes.get(key) === 1;
    },
  };
}

export function ownAttributeSetBy(it: Statement<Checked>): string | undefined {
  return it.kind === 'assign' ? ownAttributeIn(it.target) : undefined;
}

/** The name of the attribute, if the place is one of `self`. */
export function ownAttributeIn(place: Checked): string | undefined {
  return place.kind === 'attribute' && place.target?.kind === 'self' ? place.name : undefined;
}
