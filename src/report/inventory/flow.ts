import { memberPath, type System } from '../../analysis/system.js';
import { partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import { allFields } from '../../model/layout.js';
import type { Statement } from '../../model/statements.js';
import { allStatements, bodiesOf, ownExpressions } from '../../model/traversal.js';
import { isLibrary } from '../tracing/program-facts.js';
import { pathOf, ProgramCode, storedRecordOf } from './code.js';
import type { Inventory, Store } from './inventory.js';
import { overlap } from './layouts.js';
import type { Program } from './program.js';

/** A variable in one program. */
interface Node {
  readonly program: Program;
  readonly owner?: string;
  readonly name: string;
  readonly next: Set<Node>;
  /** Those that it is written to. */
  readonly stores: Set<Store>;
}

/** Which variable's value can change which, whatever the order of the statements: by a move, a condition, a call or a file. */
export class Flow {
  readonly nodes = new Map<string, Node>();
  private readonly system: System;
  private readonly programsByPath: ReadonlyMap<string, Program>;

  constructor(inventory: Inventory) {
    this.system = inventory.material.legacy;
    this.programsByPath = new Map(inventory.programs.map((it) => [it.owner.path, it]));
    for (const program of inventory.programs) {
      const code = new ProgramCode(this.system, program.owner.path);
      for (const { type } of this.system.symbols.classifier(code.owner).attributes)
        if (type.kind === 'named') this.fieldsOf(program, type.name);
      for (const { it } of code.statements) this.follow(program, it);
      for (const { it } of code.calls) this.pass(program, it);
    }
    for (const store of inventory.stores) {
      const writers = store.uses.filter(({ use }) => use.accesses.includes('C') || use.accesses.includes('U'));
      const readers = store.uses.filter(({ use }) => use.accesses.includes('R'));
      for (const { program, use } of writers) {
        for (const it of this.fieldsOf(program, use.layout)) it.stores.add(store);
        for (const reader of readers) this.overlay(program, use.layout, reader.program, reader.use.layout);
      }
    }
  }

  fieldsIn({ uses }: Store): Node[] {
    return uses.flatMap(({ program, use }) => this.fieldsOf(program, use.layout));
  }

  private node(program: Program, owner: string | undefined, name: string): Node {
    const key = `${program.name} ${memberPath(owner ?? '', name)}`;
    return remembered(this.nodes, key, () => ({
      program,
      owner,
      name,
      next: new Set<Node>(),
      stores: new Set<Store>(),
    }));
  }

  private fieldsOf(program: Program, record: string | undefined): Node[] {
    const fields = record ? allFields(this.system.symbols.classifier(record).fields) : [];
    return fields.flatMap(({ name, type }) =>
      name === undefined
        ? []
        : type.kind === 'named'
          ? this.fieldsOf(program, type.name)
          : [this.node(program, record, name)],
    );
  }

  /** A record stands for all its fields, unless only one is taken from it. A test of a level 88 stands for what it tests. */
  private nodesIn(program: Program, expression: Checked): Node[] {
    const parts = partsOf(expression).map((it) => (it.kind === 'bytesOf' ? it.field : it));
    const holders = new Set(
      parts.flatMap((it) =>
        it.kind === 'field' || (it.kind === 'call' && this.helperOf(it)) ? (it.target ?? []) : [],
      ),
    );
    return parts.flatMap((it): Node[] => {
      if (it.kind === 'call')
        return (this.helperOf(it) ?? []).flatMap(ownExpressions).flatMap((each) => this.nodesIn(program, each));
      if ((it.kind !== 'local' && it.kind !== 'attribute' && it.kind !== 'field') || holders.has(it)) return [];
      if (it.kind !== 'local' && isLibrary(this.system, it.owner)) return [];
      const record =
        it.type.kind === 'named' && this.system.symbols.classifier(it.type.name).kind === 'record'
          ? it.type.name
          : undefined;
      if (it.type.kind === 'named' && !record && !/Storage$|Array$|Splitter$/.test(it.type.name)) return [];
      return record
        ? this.fieldsOf(program, record)
        : [this.node(program, it.kind === 'local' ? undefined : it.owner, it.name)];
    });
  }

  /** The statements of an operation of a record, or of a level 88. */
  private helperOf({ owner, name }: Checked & { kind: 'call' }): Statement<Checked>[] | undefined {
    const isHelper =
      !isLibrary(this.system, owner) &&
      (this.system.symbols.classifier(owner).kind === 'record' || /^(is|mark)[A-Z]/.test(name));
    const body = isHelper ? this.system.symbols.operation(owner, name)?.member.body : undefined;
    return body && allStatements(body);
  }

  private link(sources: readonly Node[], targets: readonly Node[]): void {
    for (const source of sources) for (const target of targets) source.next.add(target);
  }

  private targetsOf(program: Program, it: Statement<Checked>): Node[] {
    if (it.kind === 'variable') return [this.node(program, undefined, it.name)];
    if (it.kind === 'assign')
      return this.nodesIn(program, it.target).slice(0, it.target.type.kind === 'named' ? undefined : 1);
    if (it.kind !== 'evaluate' || it.value.kind !== 'call') return [];
    const helper = this.helperOf(it.value)?.flatMap((each) => this.targetsOf(program, each));
    return (
      helper ??
      (it.value.target && /^(assign|copyFrom|fill|set\d?)$/.test(it.value.name)
        ? this.nodesIn(program, it.value.target)
        : [])
    );
  }

  private follow(program: Program, it: Statement<Checked>): void {
    const values =
      it.kind === 'evaluate' && it.value.kind === 'call'
        ? it.value.args
        : it.kind === 'assign'
          ? [it.value]
          : ownExpressions<Checked>(it);
    const [target, source] =
      it.kind === 'evaluate' && it.value.kind === 'call' ? [it.value.target, it.value.args[0]] : [];
    const [to, from] = [target, source?.kind === 'call' && source.name === 'text' ? source.target : source].map(
      (each) => each && storedRecordOf(this.system, each),
    );
    if (to && from) return this.overlay(program, from, program, to);
    const isAlias =
      it.kind === 'assign' &&
      it.target.type.kind === 'named' &&
      pathOf(it.target) !== '' &&
      storedRecordOf(this.system, it.target);
    if (isAlias) return;
    const targets = [it, ...bodiesOf(it).flatMap((body) => allStatements(body))].flatMap((each) =>
      this.targetsOf(program, each),
    );
    this.link(
      values.flatMap((each) => this.nodesIn(program, each)),
      targets,
    );
  }

  private pass(program: Program, { owner, name, args }: Checked & { kind: 'call' }): void {
    const callee = this.programsByPath.get(owner);
    const parameters = callee ? (this.system.symbols.operation(owner, name)?.member.parameters ?? []) : [];
    parameters.forEach((parameter, index) => {
      const given = args[index];
      if (!given || !callee) return;
      const [from, to] = [
        storedRecordOf(this.system, given.kind === 'over' ? given.storage : given),
        storedRecordOf(this.system, { ...given, type: parameter.type }),
      ];
      if (!from || !to)
        return this.link(
          this.nodesIn(program, given),
          to ? this.fieldsOf(callee, to) : [this.node(callee, undefined, parameter.name)],
        );
      this.overlay(program, from, callee, to);
      this.overlay(callee, to, program, from);
    });
  }

  /** Links each field to those that have some of the same bytes. */
  private overlay(source: Program, from: string | undefined, target: Program, to: string | undefined): void {
    const [ones = [], others = []] = [from, to].map((it) =>
      it ? this.system.symbols.layout(it).fields.filter(({ field }) => field.name) : [],
    );
    for (const one of ones.filter(({ field }) => !field.fields)) {
      const overlapping = others.filter((it) => overlap(one, it));
      this.link(
        [this.node(source, from, one.field.name ?? '')],
        overlapping.map((it) => this.node(target, to, it.field.name ?? '')),
      );
    }
  }
}
