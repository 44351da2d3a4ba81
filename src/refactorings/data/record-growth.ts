import { pathOfCode, codeOf, parentsOf, referentOf, type Code } from '../../analysis/code.js';
import { DATA_FILE } from '../../analysis/declared-files.js';
import { memberPath, type OwnClassifier, type System } from '../../analysis/system.js';
import { sumOf } from '../../model/collections.js';
import { STORAGE, type Field } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { allFields, encodedSize } from '../../model/layout.js';
import type { Statement } from '../../model/statements.js';
import type { Type } from '../../model/types.js';
import { textOfExpression } from '../quoting.js';
import { refuse } from '../refactoring.js';
import { classOfType } from '../shared/classes.js';
import { mentionsOf, pathNamedBy } from './mentions.js';
import type { Patches } from './patches.js';

/** Files without keys, whose offsets would move. They are made from a run unit, a name and a record size. */
const PLAIN_FILES = ['cobol::LineFile', 'cobol::RecordFile'];
/** They let a program see how long a record is. */
const MEASURING = ['shareRecordSize', 'lastRecord'];

/** Makes room in a record's bytes, and in its files. Nothing else may see where its fields lie. */
export class RecordGrowth {
  /** The paths of the attributes that hold them. */
  private readonly files = new Set<string>();

  constructor(
    private readonly system: System,
    private readonly patches: Patches,
    private readonly record: OwnClassifier,
    private readonly newTypes: ReadonlyMap<object, Type>,
  ) {}

  /** Gives what a person has to know. */
  grow(): string[] {
    const { system, record } = this;
    const { fields } = record.classifier;
    const overlay = allFields(fields).find((it) => it.redefines !== undefined);
    if (overlay) refuse(`${overlay.name ?? 'a filler'} redefines a part of ${record.path}`);
    const outer = system.classifiers.find((it) =>
      allFields(system.symbols.classifier(it.path).fields).some(({ type }) => this.isRecord(type)),
    );
    if (outer) refuse(`${record.path} lies inside ${outer.path}`);
    const { size } = system.symbols.layout(record.path);
    const newSize = size + this.growthOf(fields);
    if (record.classifier.stored)
      for (const code of system.derive(codeOf)) for (const it of code.expressions) this.checkUse(it, code);
    const creations = [...this.files].flatMap((it) => this.creationsOf(it));
    const names = new Set(creations.map((it) => this.resize(it, size, newSize)));
    for (const code of system.derive(codeOf)) {
      for (const it of code.expressions) {
        const name = it.kind === 'new' && this.isFile(it) && it.args[1] && textOfExpression(it.args[1]);
        if (name && names.has(name) && !creations.includes(it))
          refuse(`${pathOfCode(code)} has a layout of its own for ${name}`);
      }
    }
    const advice = 'convert the files that exist, and change all else that reads or writes them';
    return [...names].map((it) => `The records of ${it} get a new layout of ${newSize} bytes, not ${size}: ${advice}.`);
  }

  /** In bytes. The groups grow with their fields. */
  private growthOf(fields: readonly Field[]): number {
    return sumOf(fields, (it) => (it.fields ? this.ofGroup(it) : this.ofField(it)) * (it.occurs ?? 1));
  }

  private ofField(field: Field): number {
    const [type, { encoding }] = [this.newTypes.get(field), field];
    if (type && encoding && 'bytes' in encoding) refuse(`${this.pathOf(field)} is binary, with a fixed size`);
    return type ? encodedSize(type, encoding) - encodedSize(field.type, encoding) : 0;
  }

  private ofGroup(group: Field): number {
    const growth = this.growthOf(group.fields ?? []);
    if (this.newTypes.has(group) || (growth > 0 && (group.initial || mentionsOf(this.system, this.pathOf(group))[0])))
      refuse(`the group ${this.pathOf(group)} is used as one text`);
    this.patches.set(group, { type: { kind: 'string', length: encodedSize(group.type, undefined) + growth } });
    return growth;
  }

  private checkUse(it: Expression, code: Code): void {
    const { system } = this;
    const reading = system.readingOf(it);
    const parent = system.derive(parentsOf).get(it);
    const isRaw = reading && 'owner' in reading && reading.owner === STORAGE && 'target' in reading;
    if (isRaw && this.isRecord(reading.target?.type) && !this.ignoresLayout(it)) this.seesLayout(it, code);
    if (!this.isRecord(reading?.type)) return;
    if (reading?.kind === 'over' && it.kind === 'call') {
      const [area] = it.args;
      const file = area?.kind === 'member' && area.name === 'area' ? area.target : undefined;
      if (!this.noteFile(file, code)) this.seesLayout(it, code);
    }
    if (this.staysRecord(it, parent, code)) return;
    if (parent?.kind !== 'call' || !(this.ignoresLayout(parent) || this.noteFile(parent.target, code)))
      this.seesLayout(parent && 'args' in parent ? parent : it, code);
  }

  /** Filling the record with one character, or copying it to another of its type. */
  private ignoresLayout(call: Expression): boolean {
    const reading = this.system.readingOf(call);
    if (reading?.kind !== 'call' || !this.isRecord(reading.target?.type)) return false;
    const [argument] = reading.args;
    if (reading.name === 'copyFrom') return this.isRecord(argument?.type);
    const length = argument?.kind === 'string' ? argument.value.length : undefined;
    return (reading.name === 'assign' && length === 0) || (reading.name === 'fill' && length === 1);
  }

  /** Whether the value goes to no place that takes it for a mere `Storage`. */
  private staysRecord(it: Expression, parent: Expression | Statement | undefined, { owner }: Code): boolean {
    const { system } = this;
    if (!parent) {
      const name = owner.classifier.attributes.find(({ initial }) => initial === it)?.name;
      return this.isRecord(system.symbols.attribute(owner.path, name ?? '')?.member.type);
    }
    if (parent.kind === 'assign') return this.isRecord(system.readingOf(parent.target)?.type);
    if (parent.kind === 'variable') {
      const checked = system.checkedStatement(parent);
      return checked?.kind === 'variable' && this.isRecord(checked.type ?? checked.value.type);
    }
    if (parent.kind !== 'member' && parent.kind !== 'call') return false;
    if (parent.target === it) return true;
    const callee = referentOf(system, parent);
    if (parent.kind !== 'call' || callee?.kind !== 'call') return false;
    const { parameters, body } = system.symbols.operation(callee.owner, callee.name)?.member ?? {};
    return body !== undefined && this.isRecord(parameters?.[parent.args.indexOf(it)]?.type);
  }

  private noteFile(file: Expression | undefined, code: Code): boolean {
    const isHeld = file && this.isFile(file) && this.system.readingOf(file)?.kind === 'attribute';
    const path = isHeld ? pathNamedBy(this.system, file, code) : undefined;
    if (path) this.files.add(path);
    return path !== undefined;
  }

  /** The values that the attribute gets. Every other use of it must go through this record. */
  private creationsOf(file: string): Expression[] {
    const { system } = this;
    const parents = system.derive(parentsOf);
    const isForeign = (it: Expression): boolean => this.isA(it, STORAGE) && !this.isRecord(system.readingOf(it)?.type);
    const creations = mentionsOf(system, file).flatMap(({ expression, code }) => {
      const parent = parents.get(expression);
      if (parent?.kind === 'assign' && parent.target === expression) return [parent.value];
      const outer = parent?.kind === 'member' && parent.name === 'area' ? parents.get(parent) : undefined;
      const view = outer?.kind === 'call' ? system.readingOf(outer) : undefined;
      const isCall = parent?.kind === 'call' && parent.target === expression;
      const isPlain = isCall && !MEASURING.includes(parent.name) && !parent.args.some(isForeign);
      if (isPlain || (view?.kind === 'over' && this.isRecord(view.type))) return [];
      return refuse(`${pathOfCode(code)} uses the records of ${file} in another layout too`);
    });
    return creations.length > 0 ? creations : refuse(`the record size of ${file} is not known`);
  }

  /** Gives the file's name. */
  private resize(creation: Expression, size: number, newSize: number): string {
    const [, name, count] = creation.kind === 'new' ? creation.args : [];
    if (!name || count?.kind !== 'number' || !PLAIN_FILES.some((it) => this.isA(creation, it)))
      refuse(`${textOfExpression(creation)} is not a sequential file`);
    if (Number(count.value) !== size) refuse(`${textOfExpression(name)} has records of other sizes too`);
    this.patches.set(count, { value: String(newSize) });
    return textOfExpression(name);
  }

  private seesLayout(it: Expression, code: Code): never {
    return refuse(`${textOfExpression(it)} in ${pathOfCode(code)} depends on the layout of ${this.record.path}`);
  }

  private pathOf({ name }: Field): string {
    return memberPath(this.record.path, name ?? 'filler');
  }

  private isFile(it: Expression): boolean {
    return this.isA(it, DATA_FILE);
  }

  private isA(it: Expression, classifier: string): boolean {
    const type = this.system.readingOf(it)?.type;
    return type?.kind === 'named' && this.system.symbols.isSubtype(type.name, classifier);
  }

  private isRecord(type: Type | undefined): boolean {
    return classOfType(type) === this.record.path;
  }
}
