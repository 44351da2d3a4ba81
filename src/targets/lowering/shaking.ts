import type { Checked } from '../../model/checked.js';
import { FAILURE, qualified, STORAGE, type Classifier, type Model } from '../../model/declarations.js';
import { allFields } from '../../model/layout.js';
import { Symbols } from '../../model/symbols.js';
import { memberKey, membersOf, referencesOf, type Member } from './references.js';
import { ACCESSOR_ROLES, inRole, roleOf } from './roles.js';

/** Keeps of the libraries only what the other packages reach. Those named in `whole` count as other packages. */
export function shakeLibraries(model: Model<Checked>, whole: readonly string[] = []): Model<Checked> {
  const symbols = new Symbols(model);
  // A later lowering may have to throw one.
  const classifiers = new Set([FAILURE]);
  const mentioned = new Set<string>();
  const kept = new Set<Member>();
  /** The members of each classifier that is reached, as long as nothing needs them. */
  const waiting = new Map<string, readonly Member[]>();
  const keep = (members: readonly Member[]): void => {
    const found = referencesOf(members);
    members.forEach((member) => kept.add(member));
    found.members.forEach((key) => mentioned.add(key));
    found.classifiers.forEach((name) => symbols.lineage(name).forEach((it) => classifiers.add(it)));
  };
  const withFields = (it: Classifier<Checked>): Member[] => [
    ...membersOf(it),
    ...allFields(it.fields).map(({ type, initial }) => ({ name: inRole('get', ''), type, initial })),
  ];
  for (const home of model.packages.filter((it) => !it.library || whole.includes(it.name))) {
    for (const classifier of home.classifiers) {
      const owner = qualified(home.name, classifier.name);
      symbols.lineage(owner).forEach((it) => classifiers.add(it));
      waiting.set(owner, []);
      keep(withFields(classifier));
      // An inherited operation can be what fulfils an interface.
      for (const promised of classifier.implements.flatMap((it) => symbols.classifier(it).operations)) {
        const found = symbols.operation(owner, promised.name);
        if (found) mentioned.add(memberKey(found.owner, promised.name));
      }
      // Whoever implements an interface by hand needs to read and write the bytes that it is given.
      if (classifier.kind === 'interface' && classifiers.has(STORAGE))
        membersOf(symbols.classifier(STORAGE)).forEach(
          (it) => 'name' in it && mentioned.add(memberKey(STORAGE, it.name)),
        );
    }
  }
  const isNeeded = (member: Member, owner: string, classifier: Classifier<Checked>): boolean =>
    !('name' in member) ||
    classifier.kind === 'interface' ||
    ACCESSOR_ROLES.includes(roleOf(member.name).role ?? 'own') ||
    ('parameters' in member && !member.body && !classifier.external) ||
    symbols
      .lineage(owner)
      .some((ancestor) => mentioned.has(memberKey(ancestor, member.name)) || isRequiredBy(ancestor, member.name));
  const isRequiredBy = (ancestor: string, name: string): boolean => {
    const { operations, external } = symbols.classifier(ancestor);
    return !external && operations.some((it) => it.name === name && !it.body);
  };
  for (let before = -1; before < kept.size;) {
    before = kept.size;
    for (const owner of classifiers) {
      const classifier = symbols.classifier(owner);
      const open = waiting.get(owner) ?? withFields(classifier);
      const needed = open.filter((member) => isNeeded(member, owner, classifier));
      if (needed.length > 0) keep(needed);
      waiting.set(owner, needed.length > 0 ? open.filter((member) => !kept.has(member)) : open);
    }
  }
  const packages = model.packages.map((home) => ({
    ...home,
    classifiers: home.classifiers
      .filter((it) => classifiers.has(qualified(home.name, it.name)))
      .map((it) => ({
        ...it,
        attributes: it.attributes.filter((each) => kept.has(each)),
        operations: it.operations.filter((each) => kept.has(each)),
      })),
  }));
  return { packages: packages.filter((home) => home.classifiers.length > 0 || home.resources) };
}
