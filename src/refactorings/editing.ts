import type { OwnClassifier, System } from '../analysis/system.js';
import { append } from '../model/collections.js';
import type { Classifier, Operation, Package } from '../model/declarations.js';
import type { Element } from '../model/element.js';
import type { Expression } from '../model/expressions.js';
import type { Body, Statement } from '../model/statements.js';

/** Makes the new node from the old one, whose parts have had their own edits by then. */
type Change<T, R = T> = (edited: T) => R;

/** Changes to nodes of a system, which are made together. Until then every node still has its reading. */
export class Edits {
  private readonly changes = new Map<object, Change<never, unknown>[]>();

  constructor(private readonly system: System) {}

  expression(node: Expression, change: Change<Expression>): this {
    return this.add(node, change);
  }

  /** Not for the start or step of a `from` loop. */
  statement(node: Statement, change: Change<Statement, Body>): this {
    return this.add(node, change);
  }

  body(node: Body, change: Change<Body>): this {
    return this.add(node, change);
  }

  operation(node: Operation, change: Change<Operation, readonly Operation[]>): this {
    return this.add(node, change);
  }

  classifier({ classifier }: OwnClassifier, change: Change<Classifier, readonly Classifier[]>): this {
    return this.add(classifier, change);
  }

  package(node: Package, change: Change<Package, readonly Package[]>): this {
    return this.add(node, change);
  }

  /** Any declaration or statement, such as an attribute or a field. */
  element<T extends Element>(node: T, change: Change<T, readonly T[]>): this {
    return this.add(node, change);
  }

  result(): readonly Package[] {
    return this.edited(this.system.packages);
  }

  /** Any part of the system, with the edits so far; for code that moves elsewhere. The part itself stays one node. */
  edited<T extends object>(node: T): T {
    if (Array.isArray(node)) {
      const items = (node as unknown[]).flatMap((it) => (isNode(it) ? this.replaced(it) : [it]));
      return (this.changes.get(node) ?? []).reduce<unknown>((list, change) => change(list as never), items) as T;
    }
    const copy = { ...node } as Record<string, unknown>;
    for (const key in copy) {
      const part = copy[key];
      if (isNode(part)) copy[key] = Array.isArray(part) ? this.edited(part) : this.replaced(part)[0];
    }
    return copy as T;
  }

  private replaced(node: object): unknown[] {
    return (this.changes.get(node) ?? []).reduce<unknown[]>(
      (nodes, change) => nodes.flatMap((it) => change(it as never)),
      [this.edited(node)],
    );
  }

  private add<T extends object>(node: T, change: Change<T, unknown>): this {
    append(this.changes, node, change);
    return this;
  }
}

function isNode(part: unknown): part is object {
  return typeof part === 'object' && part !== null;
}
