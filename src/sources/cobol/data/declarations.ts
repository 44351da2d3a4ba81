import type { Dialect } from '../dialect.js';
import { invalid, unsupported } from '../../faults.js';
import { pathTo, type Unit } from '../nesting.js';
import type { Reporter } from '../reporter.js';
import { readReports, type Reports } from '../reports/definitions.js';
import * as ast from '../syntax/generated/ast.js';
import { DataNames } from './data-names.js';
import { EntryReader } from './entries.js';
import { defineFile, type FileDefinition } from './files.js';
import { inheritedGroupsOf, isShared, ownGroupsOf, type EntryGroup } from './inheritance.js';
import type { Item, Sharing } from './item.js';
import { declareRegisters } from './registers.js';
import { SpecialNames } from './special-names.js';

/** All that the environment and data divisions of a program declare, with what it inherits from the programs around it. */
export interface Declarations {
  readonly dialect: Dialect;
  readonly specialNames: SpecialNames;
  readonly names: DataNames;
  /** The items that are part of no other, in the order of the source. */
  readonly records: readonly Item[];
  readonly files: readonly FileDefinition[];
  /** Of the files that other programs use too. */
  readonly fileSharing: ReadonlyMap<FileDefinition, Sharing>;
  /** Files that share their record area. */
  readonly sharedAreas: readonly (readonly FileDefinition[])[];
  readonly reports: Reports;
  /** The special registers, which are in the model only when a statement mentions them. */
  readonly registers: readonly Item[];
  readonly returnCode: Item;
  readonly sortReturn: Item;
}

export function readDeclarations(unit: Unit, dialect: Dialect, reporter: Reporter): Declarations {
  const path = pathTo(unit);
  const configuration = path.flatMap((it) => it.node.environment);
  const reader = new DeclarationReader(dialect, new SpecialNames(configuration, reporter), reporter);
  for (const outer of path.slice(0, -1)) reader.read(outer, inheritedGroupsOf(outer, unit, reporter.tree), true);
  const { names, reports } = reader.read(unit, ownGroupsOf(unit.node), false);
  const { specialNames, records, files, fileSharing } = reader;
  const { sections, environment } = unit.node;
  for (const section of sections) {
    const { skipped } = section;
    if (skipped !== undefined) reporter.check(() => unsupported(reporter.at(section), skipped));
  }
  for (const select of environment.filter(ast.isSelect)) {
    if (!sections.some((section) => findNamed(section.files, select.name)))
      reporter.check(() => invalid(reporter.at(select), `there is no FD for ${select.name}`));
  }
  const sharedAreas = environment
    .filter(ast.isInputOutputControl)
    .flatMap((it) => it.sharing.filter((area) => area.isRecordArea))
    .map((area) => area.files.flatMap((name) => findNamed(files, name) ?? []));
  const registers = declareRegisters(unit, names, reporter);
  return { dialect, specialNames, names, records, files, fileSharing, sharedAreas, reports, ...registers };
}

/** Reads one program after the other, from the outermost inwards. The names of each hide those before. */
class DeclarationReader {
  readonly records: Item[] = [];
  /** The innermost first. */
  readonly files: FileDefinition[] = [];
  readonly fileSharing = new Map<FileDefinition, Sharing>();
  private outerNames: DataNames | undefined;

  constructor(
    private readonly dialect: Dialect,
    readonly specialNames: SpecialNames,
    private readonly reporter: Reporter,
  ) {}

  read(unit: Unit, groups: readonly EntryGroup[], isInherited: boolean): Pick<Declarations, 'names' | 'reports'> {
    const { specialNames, dialect, reporter } = this;
    const names = (this.outerNames = new DataNames(reporter, this.outerNames));
    const reader = new EntryReader({ names, specialNames, dialect, unit, isInherited }, reporter);
    const read = groups.map(({ entries, section, file }) => ({ file, own: reader.read(entries, section, file?.name) }));
    const reporting = isInherited ? { ...unit.node, sections: [] } : unit.node;
    const reports = readReports(reporting, { names, specialNames, dialect }, reporter);
    this.records.push(...read.flatMap((it) => it.own), ...reports.records);
    const files = read.flatMap(({ file, own }) => {
      if (!file) return [];
      const lines = isInherited ? [] : reports.linesOf(file);
      this.records.push(...lines);
      return reporter.attempt(
        () => [this.define(unit, file, [...own, ...lines], names, isInherited)],
        () => [],
      );
    });
    this.files.unshift(...files);
    const registers = files.flatMap((it) => it.registers);
    registers.forEach((it) => names.add(it));
    this.records.push(...registers, ...reader.indexes);
    return { names, reports };
  }

  private define(
    unit: Unit,
    description: ast.FileDescription,
    records: readonly Item[],
    names: DataNames,
    isInherited: boolean,
  ): FileDefinition {
    const { reporter } = this;
    const select =
      findNamed(unit.node.environment.filter(ast.isSelect), description.name) ??
      invalid(reporter.at(description), `there is no SELECT for ${description.name}`);
    const file = defineFile(select, description, records, names, reporter);
    const key = file.name.toUpperCase();
    const external = isShared(description, 'EXTERNAL') && !isInherited ? key : undefined;
    const global = isShared(description, 'GLOBAL') && unit.inner.length > 0 ? `${unit.key}.${key}` : undefined;
    if (external ?? global) this.fileSharing.set(file, { external, global, isInherited });
    return file;
  }
}

export function findNamed<T extends { readonly name: string }>(candidates: readonly T[], name: string): T | undefined {
  return candidates.find((it) => it.name.toUpperCase() === name.toUpperCase());
}
