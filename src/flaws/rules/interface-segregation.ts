import { dependenciesOf } from '../../analysis/components.js';
import { positionOf } from '../../analysis/own-code.js';
import type { Rule } from '../rule.js';
import { briefly, nameOf } from '../wording.js';

const clients = (reads: string, writes: string): string => `
  class Report { operation print(source : ${reads}) activity: source.read(); end }
  class Import { operation load(to : ${writes}) activity: to.write(); end }`;

/** The element is the client, and the subject the path of the interface or class that offers it too much. */
export const interfaceSegregation: Rule = {
  code: 'ISP',
  title: 'Dependency on operations that are not needed',
  reason: 'A client is touched by changes to operations that are there only for other clients.',
  examples: {
    flawed: `interface Store { operation read(); operation write(); } ${clients('Store', 'Store')}`,
    sound: `interface Source { operation read(); } interface Sink { operation write(); } ${clients('Source', 'Sink')}`,
  },
  find: (system) => {
    const dependencies = system
      .derive(dependenciesOf)
      .filter(({ client, supplier, calls }) => calls.size > 0 && !system.symbols.isSubtype(client, supplier));
    return dependencies.flatMap(({ client, supplier, calls }) => {
      const offered = new Set(dependencies.flatMap((it) => (it.supplier === supplier ? [...it.calls] : [])));
      const needless = [...offered].filter((it) => !calls.has(it));
      // An interface is made for its clients. A class has its own reasons, so it is wrong only when most of it is needless.
      const { kind } = system.symbols.classifier(supplier);
      if (needless.length <= (kind === 'interface' ? 0 : kind === 'class' ? calls.size : Infinity)) return [];
      return {
        element: client,
        subject: supplier,
        message: `depends on ${nameOf(supplier)}, but does not need its ${briefly(needless)}`,
        position: positionOf(system.symbols.classifier(client)),
      };
    });
  },
};
