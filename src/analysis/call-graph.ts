import type { CheckedOf } from '../model/checked.js';
import type { Expression } from '../model/expressions.js';
import { activitiesOf, codeOf, pathOfCode, referentOf, type Code } from './code.js';
import { stronglyConnected } from './cycles.js';
import { memberPath, type OwnClassifier, type OwnOperation, type System } from './system.js';

export interface CallSite {
  readonly call: Expression & { readonly kind: 'call' };
  readonly owner: OwnClassifier;
  /** Missing in a constructor, an initial value or an invariant. */
  readonly operation?: OwnOperation;
}

class Relation<T> {
  private readonly sets = new Map<string, Set<T>>();

  add(key: string, value: T): void {
    this.sets.set(key, (this.sets.get(key) ?? new Set<T>()).add(value));
  }

  get(key: string): T[] {
    return [...(this.sets.get(key) ?? [])];
  }
}

/**
 * Who calls and uses what, among the team's own classifiers. Everything goes by path. A call counts for the operation
 * that it names and for each override that it can reach. A lambda belongs to the operation around it, and the code
 * outside operations has the path `package::Name.constructor`. A library can call an override too: see `isOverride`.
 */
export class CallGraph {
  private readonly callees = new Relation<string>();
  private readonly named = new Relation<string>();
  private readonly callers = new Relation<string>();
  private readonly sites = new Relation<CallSite>();
  private readonly users = new Relation<string>();

  constructor(private readonly system: System) {
    const own = new Set(system.classifiers.map((it) => it.path));
    for (const code of system.derive(codeOf)) {
      const path = pathOfCode(code);
      for (const written of code.expressions) {
        const it = referentOf(system, written);
        if ((it?.kind === 'attribute' || it?.kind === 'field') && own.has(it.owner)) {
          this.users.add(memberPath(it.owner, it.name), path);
        }
        if (it?.kind !== 'call' || written.kind !== 'call') continue;
        if (own.has(it.owner)) this.named.add(path, memberPath(it.owner, it.name));
        for (const owner of this.ownersReachedBy(it))
          if (own.has(owner)) this.addCall(path, memberPath(owner, it.name), written, code);
      }
    }
  }

  calleesOf(path: string): readonly string[] {
    return this.callees.get(path);
  }

  /** Without the overrides: a call through an interface is one dependency, and that on the interface. */
  directCalleesOf(path: string): readonly string[] {
    return this.named.get(path);
  }

  callersOf(path: string): readonly string[] {
    return this.callers.get(path);
  }

  callSitesOf(path: string): readonly CallSite[] {
    return this.sites.get(path);
  }

  /** Those that read or write it themselves. Fields of records count. */
  usersOf(attributePath: string): readonly string[] {
    return this.users.get(attributePath);
  }

  /** Whether it overrides or implements another operation, so that it can be called from where this graph does not look. */
  isOverride({ owner, operation }: OwnOperation): boolean {
    return this.system.symbols.overridden(owner.path, operation.name) !== undefined;
  }

  /** The groups of operations that all reach each other. One that calls itself is a group too. */
  cycles(): readonly (readonly string[])[] {
    const paths = this.system.operations.map((it) => it.path);
    return stronglyConnected(paths, (path) => this.calleesOf(path)).filter(
      ([first = '', second]) => second !== undefined || this.calleesOf(first).includes(first),
    );
  }

  private ownersReachedBy(call: CheckedOf<'call'>): Set<string> {
    const reached = this.system.derive(activitiesOf).runBy(call);
    return new Set([call.owner, ...reached.map((it) => it.owner)]);
  }

  private addCall(caller: string, callee: string, call: CallSite['call'], { owner, operation }: Code): void {
    this.callees.add(caller, callee);
    this.callers.add(callee, caller);
    this.sites.add(callee, { call, owner, operation });
  }
}

export function callGraphOf(system: System): CallGraph {
  return new CallGraph(system);
}
