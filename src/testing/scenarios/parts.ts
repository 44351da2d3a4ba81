import { memberPath } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import type { Field } from '../../model/declarations.js';
import { unsized, type Type } from '../../model/types.js';
import { whole } from '../../targets/lowering/nodes.js';
import type { Footprint, Use } from './footprint.js';
import { classOf, type Terms } from './terms.js';

/** A variable that a test can reach. */
export interface Part {
  readonly term: Checked;
  /** As it is declared, with its size. */
  readonly type: Type;
  /** The `memberPath` or `localPath` of its declaration. */
  readonly path: string;
  /** The way to it, as in `customer.balance`. No two parts of a test have the same. */
  readonly key: string;
  /** What a person would call it. */
  readonly label: string;
}

/** How many elements of a table or list are given a value, and how many are looked at. */
export const MOST_ELEMENTS: Readonly<Record<Use, number>> = { read: 3, written: 12 };

/** Finds the attributes and fields of an object that matter to an operation; without a footprint, all of them. */
export function partsOf(holder: Part, use: Use, terms: Terms, footprint?: Footprint): Part[] {
  const owner = classOf(holder.term);
  const { symbols } = terms;
  const part = (term: Checked & { owner: string; name: string }, type: Type, index = ''): Part => ({
    term,
    type,
    path: memberPath(term.owner, term.name),
    key: `${holder.key}.${term.name}${index}`,
    label: `${term.name}${index}`,
  });
  const fields = (list: readonly Field<Checked>[]): Part[] =>
    list.flatMap(({ name, type, occurs, fields: inner, redefines }) => {
      const isNamed = (each: string): boolean => footprint?.mentions(memberPath(owner, each)) === true;
      if (inner) return fields(inner).filter((it) => redefines === undefined || footprint?.mentions(it.path));
      if (name === undefined || (redefines !== undefined && !isNamed(name))) return [];
      if (footprint && !footprint.hasField(owner, name, use) && !(!terms.isScalar(type) && isNamed(name))) return [];
      const term = { kind: 'field', target: holder.term, owner, name, type: unsized(type) } as const;
      if (occurs === undefined) return [part(term, type)];
      return Array.from({ length: Math.min(occurs, MOST_ELEMENTS[use]) }, (_, index) =>
        part({ ...term, index: whole(index + 1) }, type, `[${index + 1}]`),
      );
    });
  const attributes = symbols
    .lineage(owner)
    .filter((it) => !terms.isLibrary(it))
    .flatMap((home) =>
      symbols.classifier(home).attributes.flatMap(({ name, type, static: isStatic }) => {
        const path = memberPath(home, name);
        const matters = !footprint || (terms.isScalar(type) ? footprint.has(path, use) : footprint.mentions(path));
        const term = { kind: 'attribute', target: holder.term, owner: home, name, type: unsized(type) } as const;
        return isStatic || !matters ? [] : [part(term, type)];
      }),
    );
  return [...fields(symbols.classifier(owner).fields), ...attributes];
}

export function rootPart(term: Checked, label: string): Part {
  return { term, type: term.type, path: '', key: label, label };
}
