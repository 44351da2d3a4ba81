import { isAbstracted } from '../../analysis/own-code.js';
import type { Classifier, Package } from '../../model/declarations.js';
import { startOfFile } from '../../model/diagnostic.js';
import type { Element } from '../../model/element.js';
import { withFileNames } from '../model-files.js';

/**
 * In an abstracted model, what has no origin passes for a front end's scaffolding, whose flaws are not the team's. So
 * each classifier and member that `before` lacks gets its own file as its origin.
 */
export function withNewPartsMarked(before: readonly Package[], after: readonly Package[]): readonly Package[] {
  if (!isAbstracted(before)) return after;
  const known = new Set(before.flatMap((home) => home.classifiers.flatMap((it) => keysOf(home, it))));
  return withFileNames(after).map(([file, home]) => ({
    ...home,
    classifiers: home.classifiers.map((owner) => {
      const marked = <T extends Element>(it: T, member?: string): T =>
        it.origin || known.has(keyOf(home, owner, member)) ? it : { ...it, origin: startOfFile(file) };
      return {
        ...marked(owner),
        attributes: owner.attributes.map((it) => marked(it, it.name)),
        operations: owner.operations.map((it) => marked(it, it.name)),
      };
    }),
  }));
}

/** `.model` files among legacy sources are the team's own too, unless they are an earlier abstraction. */
export function withWrittenSources(legacy: readonly Package[], written: readonly Package[]): readonly Package[] {
  const all = [...legacy, ...written];
  return written.length === 0 || isAbstracted(written) ? all : withNewPartsMarked(legacy, all);
}

function keysOf(home: Package, owner: Classifier): string[] {
  return [keyOf(home, owner), ...[...owner.attributes, ...owner.operations].map((it) => keyOf(home, owner, it.name))];
}

function keyOf(home: Package, owner: Classifier, member = ''): string {
  return `${home.name}::${owner.name}.${member}`;
}
