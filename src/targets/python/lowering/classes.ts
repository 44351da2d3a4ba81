import { mapClassifiers, rewriteClassifier } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import { qualified, type Attribute, type Classifier, type Model } from '../../../model/declarations.js';
import type { Body, Statement } from '../../../model/statements.js';
import { isSized } from '../../../model/types.js';
import { ownAttributeSetBy } from '../../lowering/mutability.js';
import { memberKey } from '../../lowering/references.js';
import { inRole, roleOf } from '../../lowering/roles.js';
import { needsFunction } from '../closures.js';

function isStore(it: Attribute<Checked>): boolean {
  return roleOf(it.name).role === 'store';
}

/** A field of a plain record needs its accessors only to cut values to a size. */
export function withPlainFields(model: Model<Checked>): Model<Checked> {
  const plain = new Set<string>();
  const stripped = mapClassifiers(model, (it, packageName) => {
    const owner = qualified(packageName, it.name);
    const isPlain = (attribute: Attribute<Checked>): boolean => isStore(attribute) && !isSized(attribute.type);
    const fields = it.attributes.filter(isPlain).map(({ name }) => roleOf(name).subject);
    fields.forEach((name) => plain.add(memberKey(owner, name)));
    const accessors = new Set(fields.flatMap((name) => [inRole('get', name), inRole('set', name)]));
    return {
      ...it,
      attributes: it.attributes.map((attribute) => (isPlain(attribute) ? { ...attribute, private: false } : attribute)),
      operations: it.operations.filter(({ name }) => !accessors.has(name)),
    };
  });
  const asAttribute = (it: Checked): Checked =>
    it.kind === 'field' && plain.has(memberKey(it.owner, it.name))
      ? { kind: 'attribute', target: it.target, owner: it.owner, name: inRole('store', it.name), type: it.type }
      : it;
  return plain.size === 0 ? model : mapClassifiers(stripped, (it) => rewriteClassifier(it, asAttribute));
}

/** Whether it was a plain record, and the body of a class can hold the initial value of each field. */
export function isDataclass({ creation, attributes }: Classifier<Checked>): boolean {
  const fields = attributes.filter((it) => !it.static);
  // A field of that name would hide the function that declares the later ones.
  const isDeclarable = ({ name, initial }: Attribute<Checked>): boolean =>
    initial !== undefined && roleOf(name).subject.toLowerCase() !== 'field' && !needsFunction(initial);
  return !creation && fields.length > 0 && fields.every((it) => isStore(it) && isDeclarable(it));
}

/** An assignment that also declares its attribute. */
export type Declaring = Statement<Checked> & { readonly declares?: boolean };

/** Marks the statement of a constructor that first sets each attribute, and gives it that attribute's comments. */
export function declaringAttributes(body: Body<Checked>, { attributes }: Classifier<Checked>): Declaring[] {
  const undeclared = new Map(attributes.map((it) => [it.name, it]));
  return body.map((it) => {
    const attribute = undeclared.get(ownAttributeSetBy(it) ?? '');
    if (!attribute) return it;
    undeclared.delete(attribute.name);
    return { ...it, declares: true, comments: [...(attribute.comments ?? []), ...(it.comments ?? [])] };
  });
}
