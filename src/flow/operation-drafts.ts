import { call, evaluate, operation } from '../model/build.js';
import { remembered } from '../model/collections.js';
import type { Operation } from '../model/declarations.js';
import type { NamePool } from '../model/names.js';
import type { Body, Statement } from '../model/statements.js';
import { rewriteExpressionsIn, rewriteStatements } from '../model/traversal.js';
import { calledKey, isHalt, type FlowNode } from './graph.js';
import { settleLocalNames } from './local-names.js';

interface Draft {
  readonly head: FlowNode;
  readonly body: Body;
  readonly comments: readonly string[] | undefined;
}

/** The operations that structuring makes, under keys until all are known and can be named. Equal ones are made once. */
export class OperationDrafts {
  private readonly drafts = new Map<string, Draft>();
  private readonly keysByContent = new Map<string, string>();
  private readonly aliases = new Map<string, string>();
  private readonly names = new Map<string, string>();

  constructor(private readonly pool: NamePool) {}

  /** Gives its key. */
  add(head: FlowNode, body: Body, comments: readonly string[] | undefined): string {
    return remembered(this.keysByContent, JSON.stringify([head.label, body]), () => {
      const key = `#operation${this.drafts.size}`;
      this.drafts.set(key, { head, body, comments });
      return key;
    });
  }

  /** The key of the operation that the body does nothing but call. */
  onlyCallee([first, ...others]: Body): string | undefined {
    const key = others.every(isHalt) && !first?.comments ? calledKey(first) : undefined;
    return key !== undefined && this.drafts.has(key) ? key : undefined;
  }

  alias(key: string, draft: string): void {
    this.aliases.set(key, draft);
  }

  callOf(key: string, head: FlowNode): Statement {
    return { ...evaluate(call(undefined, key)), origin: head.origin };
  }

  /** Those that are named first get the best names. */
  name(key: string, ...fallbacks: string[]): string {
    const own = this.aliases.get(key) ?? key;
    return remembered(this.names, own, () => this.pool.claim(this.drafts.get(own)?.head.label ?? own, ...fallbacks));
  }

  /** In the order of the source. */
  operations(): Operation[] {
    const ordered = [...this.drafts].sort(([, left], [, right]) => left.head.rank - right.head.rank);
    const names = ordered.map(([key]) => this.name(key));
    return ordered.map(([, { head, body, comments }], index) =>
      operation(names[index] ?? '', { private: true, origin: head.origin, comments, body: this.finish(body) }),
    );
  }

  finish(body: Body): Body {
    const running = rewriteStatements(body, (it) => (isHalt(it) ? [] : [it]));
    const named = rewriteExpressionsIn(running, (it) =>
      it.kind === 'call' && (this.drafts.has(it.name) || this.aliases.has(it.name))
        ? { ...it, name: this.name(it.name) }
        : it,
    );
    return settleLocalNames(named, (name) => !this.pool.isFree(name));
  }
}
