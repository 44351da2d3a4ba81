import type { Checked } from '../model/checked.js';
import type { Readings } from '../model/checker/scope.js';
import { remembered } from '../model/collections.js';
import { qualified, type Classifier, type Model, type Operation, type Package } from '../model/declarations.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { Expression } from '../model/expressions.js';
import { checkWithLibraries, inModelOrder } from '../model/libraries.js';
import type { Statement } from '../model/statements.js';
import { Symbols } from '../model/symbols.js';

/** A classifier of the team's own, as it is written. Its path is `package::Name`. */
export interface OwnClassifier {
  readonly path: string;
  readonly home: Package;
  readonly classifier: Classifier;
}

/** An operation of such a classifier. Its path is `package::Name.operation`. */
export interface OwnOperation {
  readonly path: string;
  readonly owner: OwnClassifier;
  readonly operation: Operation;
}

export function memberPath(owner: string, member: string): string {
  return `${owner}.${member}`;
}

/** A model without errors, in its written form, together with what the checker made of each part. It never changes. */
export class System {
  readonly symbols: Symbols<Checked>;
  /** Without the libraries. */
  readonly classifiers: readonly OwnClassifier[];
  readonly operations: readonly OwnOperation[];
  private readonly derived = new Map<(system: System) => unknown, unknown>();

  private constructor(
    /** No node stands in them twice, so a node tells its place. */
    readonly packages: readonly Package[],
    readonly libraries: readonly Package[],
    readonly checked: Model<Checked>,
    private readonly readings: Readings,
  ) {
    this.symbols = new Symbols(checked);
    this.classifiers = packages
      .filter((home) => !home.library)
      .flatMap((home) =>
        home.classifiers.map((classifier) => ({ path: qualified(home.name, classifier.name), home, classifier })),
      );
    this.operations = this.classifiers.flatMap((owner) =>
      owner.classifier.operations.map((operation) => ({
        path: memberPath(owner.path, operation.name),
        owner,
        operation,
      })),
    );
  }

  /** The system, or else the checker's errors. */
  static of(
    given: readonly Package[],
    libraries: readonly Package[],
  ): { system?: System; diagnostics: readonly Diagnostic[] } {
    const packages = inModelOrder(given).map((it) => copyOf(it, new Map()));
    const readings: Readings = { expressions: new Map(), statements: new Map() };
    const { model, diagnostics } = checkWithLibraries(packages, libraries, readings);
    return { system: model && new System(packages, libraries, model, readings), diagnostics };
  }

  /** A measure of the work that it takes to check and analyse this system. */
  get expressionCount(): number {
    return this.readings.expressions.size;
  }

  /** Missing in the libraries, for a name that stands for a classifier, and for the table before an index. */
  readingOf(expression: Expression): Checked | undefined {
    return this.readings.expressions.get(expression);
  }

  checkedStatement(statement: Statement): Statement<Checked> | undefined {
    return this.readings.statements.get(statement);
  }

  /** Computes an analysis of this system once. The function is the key, so it is one that a module declares. */
  derive<T>(analysis: (system: System) => T): T {
    return remembered(this.derived, analysis, () => analysis(this)) as T;
  }
}

/** Without the parts that are undefined. Equal texts become one, as those of a large model would fill the memory. */
function copyOf<T>(node: T, texts: Map<string, string>): T {
  if (typeof node === 'string') return (texts.get(node) ?? (texts.set(node, node), node)) as T;
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((it: unknown) => copyOf(it, texts)) as T;
  const copy: Partial<T> = {};
  for (const key in node) if (node[key] !== undefined) copy[key] = copyOf(node[key], texts);
  return copy as T;
}
