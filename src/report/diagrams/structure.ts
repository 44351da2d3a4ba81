import { dependenciesOf, type Dependency } from '../../analysis/components.js';
import { teamCodeOf } from '../../analysis/own-code.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import { append, groupedBy } from '../../model/collections.js';
import { splitQualified } from '../../model/declarations.js';
import { allFields } from '../../model/layout.js';
import { spellType } from '../../model/syntax/spelling.js';
import { abridged, neighbourhoodOf, type Graph, type GraphEdge, type GraphNode } from './graph.js';

const MOST_CLASSES = 9;
const MOST_MEMBERS = 6;

interface Ranked<T> {
  readonly it: T;
  /** Its place in the whole system, which a diagram keeps. */
  readonly rank: number;
}

interface ClassIndex {
  readonly byFile: ReadonlyMap<string | undefined, readonly OwnClassifier[]>;
  readonly byPath: ReadonlyMap<string, Ranked<OwnClassifier>>;
  /** Each is under its client and under its supplier. */
  readonly dependencies: ReadonlyMap<string, readonly Ranked<Dependency>[]>;
}

function classIndexOf(system: System): ClassIndex {
  const { classifiers } = system.derive(teamCodeOf);
  const dependencies = new Map<string, Ranked<Dependency>[]>();
  for (const ranked of system.derive(dependenciesOf).map((it, rank) => ({ it, rank })))
    for (const path of [ranked.it.client, ranked.it.supplier]) append(dependencies, path, ranked);
  return {
    byFile: groupedBy(
      classifiers.filter((it) => it.classifier.kind !== 'record'),
      ({ classifier: it }) => (it.origin ?? it.position)?.file,
    ),
    byPath: new Map(classifiers.map((it, rank) => [it.path, { it, rank }])),
    dependencies,
  };
}

function eachOnceInOrder<T>(items: readonly Ranked<T>[]): T[] {
  return [...new Set(items)].sort((left, right) => left.rank - right.rank).map(({ it }) => it);
}

/** The classes that have come from one source file, and those that they use or are used by. */
export function classesOf(system: System, file: string | undefined): Graph {
  const { byFile, byPath, dependencies } = system.derive(classIndexOf);
  const own = new Set(byFile.get(file)?.map((it) => it.path));
  const edges = eachOnceInOrder([...own].flatMap((it) => dependencies.get(it) ?? [])).map(
    ({ client, supplier }): GraphEdge => ({
      from: client,
      to: supplier,
      style: system.symbols.isSubtype(client, supplier) ? 'inheritance' : 'dashed',
    }),
  );
  const paths = [...own, ...edges.flatMap(({ from, to }) => [from, to])];
  const shown = eachOnceInOrder(paths.flatMap((it) => byPath.get(it) ?? []));
  return neighbourhoodOf(
    { direction: 'LR', nodes: shown.map((it) => ({ ...classNodeOf(it), isFocus: own.has(it.path) })), edges },
    MOST_CLASSES,
  );
}

function classNodeOf({ path, classifier }: OwnClassifier): GraphNode {
  const data = [...classifier.attributes, ...allFields(classifier.fields)].flatMap(({ name, type }) =>
    name ? `${name} : ${spellType(type)}` : [],
  );
  const operations = classifier.operations.map((it) => `${it.name}()`);
  const name = classifier.kind === 'class' ? classifier.name : `«${classifier.kind}» ${classifier.name}`;
  return {
    id: path,
    shape: 'record',
    label: [name, ...abridged(data, MOST_MEMBERS), ...abridged(operations, MOST_MEMBERS)],
  };
}

/** The packages, and which uses which. */
export function componentsOf(system: System): Graph {
  const packageOf = (path: string): string => splitQualified(path).packageName ?? '';
  const nodes = system
    .derive(teamCodeOf)
    .classifiers.map(({ home }): GraphNode => ({ id: home.name, label: [home.name], shape: 'program' }));
  const edges = system
    .derive(dependenciesOf)
    .map(({ client, supplier }): GraphEdge => ({ from: packageOf(client), to: packageOf(supplier), style: 'dashed' }));
  return neighbourhoodOf({ direction: 'LR', nodes, edges: edges.filter((it) => it.from !== it.to) });
}
