import { expressionsIn, mapClassifiers, rewriteClassifier } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import { qualified, type Attribute, type Model } from '../../../model/declarations.js';
import { Symbols } from '../../../model/symbols.js';
import { loweredOperation } from '../../lowering/nodes.js';
import { memberKey, membersOf, type Member } from '../../lowering/references.js';
import { inRole } from '../../lowering/roles.js';
import { needsFunction } from '../closures.js';
import { classifiersRunBy, codeOf, ImportGraph } from '../import-graph.js';

/**
 * Turns a constant into a function that computes it once, where its module cannot compute it on being imported: it
 * needs a `def`, or a module that imports this one and so may not be complete yet.
 */
export function withLazyConstants(model: Model<Checked>): Model<Checked> {
  const symbols = new Symbols(model);
  const graph = new ImportGraph(symbols);
  const lazy = new Set<string>();
  const isLazy = (it: Attribute<Checked>, owner: string): boolean => {
    if (!it.static || !it.initial) return false;
    const needed = classifiersRunBy([...ownMembersReached(it, owner, symbols)].flatMap(codeOf));
    return needsFunction(it.initial) || needed.some((other) => graph.leadsBack(owner, other));
  };
  const changed = mapClassifiers(model, (it, packageName) => {
    const owner = qualified(packageName, it.name);
    const constants = it.attributes.filter((attribute) => isLazy(attribute, owner));
    constants.forEach(({ name }) => lazy.add(memberKey(owner, name)));
    const functions = constants.map(({ name, type, initial, comments, private: isPrivate }) =>
      loweredOperation(inRole('once', name), {
        static: true,
        private: isPrivate,
        comments,
        result: type,
        body: [{ kind: 'return', value: initial }],
      }),
    );
    return {
      ...it,
      attributes: it.attributes.filter((each) => !constants.includes(each)),
      operations: [...functions, ...it.operations],
    };
  });
  const asCall = (it: Checked): Checked =>
    it.kind === 'attribute' && lazy.has(memberKey(it.owner, it.name))
      ? { kind: 'call', owner: it.owner, name: inRole('once', it.name), args: [], type: it.type }
      : it;
  return lazy.size === 0 ? model : mapClassifiers(changed, (it) => rewriteClassifier(it, asCall));
}

/** The members of a class and its bases that computing one of them can run. */
function ownMembersReached(start: Member, owner: string, symbols: Symbols<Checked>): Set<Member> {
  const lineage = symbols.lineage(owner);
  const members = lineage.flatMap((it) => membersOf(symbols.classifier(it)));
  const reached = new Set([start]);
  for (const member of reached) {
    for (const it of expressionsIn(codeOf(member))) {
      const isMade = it.kind === 'new' && it.type.kind === 'named' && lineage.includes(it.type.name);
      const name = 'owner' in it && lineage.includes(it.owner) ? it.name : undefined;
      for (const each of members) {
        const makesObject = !('name' in each) || ('type' in each && !each.static);
        if ((isMade && makesObject) || ('name' in each && each.name === name)) reached.add(each);
      }
    }
  }
  return reached;
}
