import { dependenciesOf, type Dependency } from '../../analysis/components.js';
import { stronglyConnected } from '../../analysis/cycles.js';
import { positionOf } from '../../analysis/own-code.js';
import { append } from '../../model/collections.js';
import { splitQualified } from '../../model/declarations.js';
import type { Finding, Rule } from '../rule.js';
import { briefly, nameOf } from '../wording.js';

/**
 * One flaw a group of classifiers, or of packages, that all depend on each other. The element is the first, and the
 * subject all their paths. A cycle of packages is left out while one of classifiers runs through them.
 */
export const dependencyCycle: Rule = {
  code: 'ADP',
  title: 'Cycle of classes or packages',
  reason: 'Parts that depend on each other cannot be built, tested or replaced one at a time.',
  examples: {
    flawed: 'class Order { attribute buyer : Buyer?; } class Buyer { attribute last : Order?; }',
    sound:
      'class Order { attribute buyer : Buyer?; attribute next : Order?; } class Buyer { attribute name : String; }',
  },
  find: (system) => {
    const dependencies = system.derive(dependenciesOf);
    const ofClasses = cyclesAmong(dependencies, (path) => path);
    const explained = ofClasses.map((cycle) => new Set(cycle.map(packageOf))).filter((homes) => homes.size > 1);
    const ofPackages = cyclesAmong(dependencies, packageOf).filter(
      (cycle) => !explained.some((homes) => cycle.every((it) => homes.has(it))),
    );
    return [...ofClasses, ...ofPackages].map((cycle): Finding => {
      const [element = '', ...others] = cycle;
      const leaving = dependencies.find(
        (it) => packageOf(it.client) === element && others.includes(packageOf(it.supplier)),
      );
      return {
        element,
        subject: cycle.join(' '),
        message: `lies in a cycle of dependencies with ${briefly(others.map(nameOf))}`,
        position: positionOf(system.symbols.classifier(leaving?.client ?? element)),
      };
    });
  },
};

function packageOf(path: string): string {
  return splitQualified(path).packageName ?? '';
}

function cyclesAmong(dependencies: readonly Dependency[], partOf: (classifier: string) => string): string[][] {
  const suppliers = new Map<string, string[]>();
  for (const { client, supplier } of dependencies) append(suppliers, partOf(client), partOf(supplier));
  return stronglyConnected([...suppliers.keys()], (part) => suppliers.get(part) ?? [])
    .filter((group) => group.length > 1)
    .map((group) => group.toSorted());
}
