import { activitiesOf } from '../../analysis/code.js';
import { memberPath, type System } from '../../analysis/system.js';
import type { Activity } from '../../model/activities.js';
import { partsOf, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { allStatements } from '../../model/traversal.js';
import { pathOf } from '../values/boundaries.js';
import { classOf } from './terms.js';

export type Use = 'read' | 'written';

/** What an operation can touch, through all its calls outside the libraries. Members are named by their paths. */
export class Footprint {
  readonly activities: readonly Activity[];
  /** The operations that it can run, and the classifiers whose constructors it can. */
  readonly runs = new Set<string>();
  readonly texts: readonly string[];
  readonly numbers: readonly string[];
  private readonly members: Readonly<Record<Use, Set<string>>> = { read: new Set(), written: new Set() };
  /** The records that a library or an interface is given, and so sees all of. */
  private readonly wholes = new Set<string>();
  /** `attribute.operation`, for each call on an attribute. */
  private readonly calls = new Set<string>();

  constructor(
    private readonly system: System,
    start: Activity,
  ) {
    const all = system.derive(activitiesOf);
    const reached = new Set([start]);
    const [texts, numbers] = [new Set<string>(), new Set<string>()];
    for (const activity of reached) {
      const { body } = activity;
      this.runs.add(pathOf(activity));
      const overwritten = new Set(allStatements(body).flatMap((it) => (it.kind === 'assign' ? [it.target] : [])));
      for (const it of placesWrittenIn(body)) this.note(it, 'written');
      for (const it of all.expressionsOf(activity)) {
        if (!overwritten.has(it)) this.note(it, 'read');
        if (it.kind === 'bytesOf') for (const use of ['read', 'written'] as const) this.note(it.field, use);
        if (it.kind === 'string' || it.kind === 'number') (it.kind === 'string' ? texts : numbers).add(it.value);
        const callees = all.runBy(it);
        if (it.kind === 'call' || it.kind === 'new') this.noteCall(it, callees);
        for (const callee of callees) if (!callee.isLibrary) reached.add(callee);
      }
    }
    // A test must set up what the contract asks for, also where the code does not read it.
    const { invariants } = system.symbols.classifier(start.owner);
    const contract = [...invariants.map((it) => it.condition), ...(start.operation?.pre ? [start.operation.pre] : [])];
    for (const it of contract.flatMap((each) => partsOf(each))) this.note(it, 'read');
    [this.activities, this.texts, this.numbers] = [[...reached], [...texts], [...numbers]];
  }

  has(path: string, use: Use): boolean {
    return this.members[use].has(path);
  }

  mentions(path: string): boolean {
    return this.has(path, 'read') || this.has(path, 'written');
  }

  callsOn(attribute: string, operation: string): boolean {
    return this.calls.has(memberPath(attribute, operation));
  }

  /** Also by another name for some of its bytes. */
  hasField(record: string, name: string, use: Use): boolean {
    if (this.has(memberPath(record, name), use) || this.wholes.has(record)) return true;
    const { fields } = this.system.symbols.layout(record);
    const spans = fields.map(({ field, offset, size }) => ({
      name: field.name ?? '',
      start: offset,
      end: offset + size * (field.occurs ?? 1),
    }));
    const own = spans.find((it) => it.name === name);
    return spans.some(
      (it) => own && it.start < own.end && own.start < it.end && this.has(memberPath(record, it.name), use),
    );
  }

  private note(it: Checked, use: Use): void {
    if (it.kind === 'attribute' || it.kind === 'field') this.members[use].add(memberPath(it.owner, it.name));
  }

  private noteCall(it: Checked & { kind: 'call' | 'new' }, callees: readonly Activity[]): void {
    const target = it.kind === 'call' ? it.target : undefined;
    if (it.kind === 'call' && target?.kind === 'attribute')
      this.calls.add(memberPath(memberPath(target.owner, target.name), it.name));
    const isOpaque = it.kind === 'call' && this.system.symbols.classifier(it.owner).kind === 'interface';
    if (it.kind === 'call' && isOpaque) this.runs.add(memberPath(it.owner, it.name));
    if (!isOpaque && !callees.some((callee) => callee.isLibrary)) return;
    for (const part of target ? [target, ...it.args] : it.args) this.noteWhole(classOf(part));
  }

  private noteWhole(record: string): void {
    if (record === '' || this.wholes.has(record) || !this.system.symbols.classifier(record).stored) return;
    this.wholes.add(record);
    for (const { field } of this.system.symbols.layout(record).fields) this.noteWhole(classOf(field));
  }
}
