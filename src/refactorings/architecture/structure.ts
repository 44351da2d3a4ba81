import type { OwnClassifier, System } from '../../analysis/system.js';
import { append } from '../../model/collections.js';
import { usesOf } from '../shared/uses.js';
import { anchorOf } from './relocation.js';

/** The operations of one class, the calls between them, and the data that they use. */
export class Structure {
  readonly operations: readonly string[];
  /** What must stay in the class: its way in, what is tied to it, and all that calls these. */
  readonly pinned: ReadonlySet<string>;
  private readonly callees = new Map<string, string[]>();
  private readonly callers = new Map<string, string[]>();
  private readonly data = new Map<string, string[]>();

  constructor(system: System, source: OwnClassifier) {
    const uses = system.derive(usesOf);
    const { operations, attributes, creation } = source.classifier;
    this.operations = operations.map((it) => it.name);
    for (const it of operations) {
      const own = uses.in(it).filter((use) => use.owner === source.path && use.name !== it.name);
      for (const name of new Set(own.map((use) => use.name))) {
        const attribute = attributes.find((each) => each.name === name);
        if (attribute && !attribute.static) append(this.data, it.name, name);
        if (attribute) continue;
        append(this.callees, it.name, name);
        append(this.callers, name, it.name);
      }
    }
    const early = new Set(
      uses.within([creation, attributes]).flatMap((it) => (it.owner === source.path ? [it.name] : [])),
    );
    const isUsedFromOutside = (name: string): boolean => uses.of(source.path, name).some((it) => it.user !== source);
    // A static operation can be reached anywhere, so the calls from other classes do not hold it here.
    const isWayIn = (name: string, isStatic?: boolean): boolean =>
      this.callersOf(name).length === 0 && !(isStatic && isUsedFromOutside(name));
    const pinned = new Set(
      operations
        .filter((it) => isWayIn(it.name, it.static) || early.has(it.name) || anchorOf(system, source, it))
        .map((it) => it.name),
    );
    for (const it of pinned) this.callersOf(it).forEach((each) => pinned.add(each));
    this.pinned = pinned;
  }

  calleesOf(name: string): readonly string[] {
    return this.callees.get(name) ?? [];
  }

  callersOf(name: string): readonly string[] {
    return this.callers.get(name) ?? [];
  }

  dataOf(name: string): readonly string[] {
    return this.data.get(name) ?? [];
  }
}
