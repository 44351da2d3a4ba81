import { dependenciesOf } from '../../analysis/components.js';
import { positionOf, teamCodeOf } from '../../analysis/own-code.js';
import { platformAccessesOf } from '../../analysis/platform.js';
import type { System } from '../../analysis/system.js';
import { counted } from '../../model/plain-text.js';
import type { Rule } from '../rule.js';
import { briefly, nameOf } from '../wording.js';

const STORE = `interface Store { operation close(); }
  class FileStore implements Store { attribute file : RawFile?; operation close() activity: file.close(); end }`;

/** The element is the class that makes the calls of `platformAccessesOf`. */
export const dependencyRule: Rule = {
  code: 'DR',
  title: 'Business logic depends on the platform',
  reason: 'Logic that reaches files, SQL or Excel itself cannot be tested without them, and changes when they do.',
  examples: {
    flawed: 'class Billing { attribute file : RawFile?; operation finish() activity: file.close(); end }',
    sound: `${STORE} class Billing { attribute store : Store?; operation finish() activity: store.close(); end }`,
  },
  find: (system) =>
    system.derive(teamCodeOf).classifiers.flatMap((owner) => {
      const accesses = system.derive(platformAccessesOf).filter((it) => it.operation.owner === owner);
      if (accesses.length === 0 || isBehindInterface(system, owner.path)) return [];
      const platforms = briefly([...new Set(accesses.map((it) => nameOf(it.platform)))]);
      const statements = new Set(accesses.map((it) => it.statement));
      return {
        element: owner.path,
        message: `reaches ${platforms} directly, in ${counted(statements.size, 'statement')}`,
        position: positionOf(accesses[0]?.statement, owner.classifier),
      };
    }),
};

/** A data access object: the rest of the team's code knows its operations only through interfaces. */
function isBehindInterface(system: System, path: string): boolean {
  const { paths } = system.derive(teamCodeOf);
  return (
    system.symbols.lineage(path).some((it) => paths.has(it) && system.symbols.classifier(it).kind === 'interface') &&
    !system.derive(dependenciesOf).some((it) => it.supplier === path && it.usesMembers)
  );
}
