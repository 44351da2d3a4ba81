import { invalid, sourceWarning, unsupported } from '../../faults.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import type { DataNames } from './data-names.js';
import { INDEX, itemsIn, lineageOf, newItem, rootOf, TEXT, totalSize, type Item, type Section } from './item.js';
import { layOutRecord } from './offsets.js';
import { readPicture, type Picture } from './picture.js';
import { residenceOf, residenceOfIndex, type Home } from './residence.js';
import { shapeOf } from './shapes.js';

const POINTER_SIZE = 8;
const [DEEPEST_LEVEL, RENAMES_LEVEL, SINGLE_LEVEL, CONDITION_LEVEL] = [49, 66, 77, 88];

/** Builds the records of a section or file from its data description entries. */
export class EntryReader {
  /** Each is a record of its own. */
  readonly indexes: Item[] = [];
  private readonly entries = new Map<Item, ast.DataEntry>();
  private readonly names: DataNames;

  constructor(
    private readonly home: Home,
    private readonly reporter: Reporter,
  ) {
    this.names = home.names;
  }

  read(entries: readonly ast.DataEntry[], section: Section, file?: string): Item[] {
    const records: Item[] = [];
    const renamings: [Item, ast.DataEntry][] = [];
    let last: Item | undefined;
    for (const entry of entries) {
      this.reporter.check(() => {
        const level = Number(entry.level);
        const needed = (it: Item | undefined): Item =>
          it ?? invalid(this.reporter.at(entry), `level ${entry.level} needs an item before it`);
        if (entry.clauses.some(ast.isConstant)) return this.addConstant(entry);
        if (level === CONDITION_LEVEL) return this.addCondition(entry, needed(last));
        const parent = level === RENAMES_LEVEL ? needed(records.at(-1)) : this.parentFor(entry, last);
        last = newItem({
          ...this.reporter.element(entry),
          name: entry.name,
          level,
          ...(parent ? { section: parent.section } : residenceOf(entry, section, records, this.home)),
          parent,
          qualifier: parent ? undefined : file,
        });
        this.names.add(last);
        if (level === RENAMES_LEVEL) return void renamings.push([last, entry]);
        this.entries.set(last, entry);
        if (!last.sharing?.isInherited) this.findRedefined(last, entry, parent?.children ?? records);
        (parent?.children ?? records).push(last);
      });
    }
    for (const record of records) {
      for (const item of itemsIn(record))
        item.unsupported = this.reporter.check(() => this.describe(item)) ?? item.parent?.unsupported;
      this.spreadUnknownSizes(record);
      this.reporter.check(() => layOutRecord(record, this.home.dialect));
      this.warnOfLargerRedefinitions(record);
    }
    for (const [item, entry] of renamings) this.reporter.check(() => this.rename(item, entry));
    return records;
  }

  /** A literal, or a constant that stands for one. */
  private wholeNumber(written: ast.Operand): number {
    const operand = this.names.constants.literalOf(written);
    if (!ast.isNumberLiteral(operand) || !/^\+?\d+$/.test(operand.value))
      invalid(this.reporter.at(operand), 'a whole number is needed here');
    return Number(operand.value);
  }

  /** GnuCOBOL rejects these, so nothing can confirm what becomes of them. */
  private warnOfLargerRedefinitions(record: Item): void {
    for (const item of itemsIn(record).slice(1)) {
      const { redefines, origin: position } = item;
      if (!redefines || totalSize(item) <= totalSize(redefines)) continue;
      const message = `this is larger than ${redefines.name}, which it redefines, so the group around it grows`;
      this.reporter.diagnostics.push(sourceWarning(position, message));
    }
  }

  /** A group around an item of unknown size has no known bytes either. */
  private spreadUnknownSizes(record: Item): void {
    for (const item of itemsIn(record).filter((it) => this.entries.get(it)?.clauses.some(ast.isSkippedClause)))
      for (const group of lineageOf(item)) group.unsupported ??= item.unsupported;
  }

  private parentFor(entry: ast.DataEntry, last: Item | undefined): Item | undefined {
    const level = Number(entry.level);
    if (level === 1 || level === SINGLE_LEVEL) return undefined;
    if (!/^\d\d?$/.test(entry.level) || level < 1 || level > DEEPEST_LEVEL)
      invalid(this.reporter.at(entry), `${entry.level} is not a level number`);
    const parent = last && lineageOf(last).find((it) => Number(this.entries.get(it)?.level) < level);
    return parent ?? invalid(this.reporter.at(entry), 'a record starts with level 01');
  }

  private addConstant(entry: ast.DataEntry): void {
    const [clause, more] = entry.clauses.filter(ast.isConstant);
    if (!clause || more || entry.name === undefined)
      invalid(this.reporter.at(entry), 'a constant has a name and one value');
    this.names.constants.define(entry.name, { value: clause.value, isLeftToRight: Number(entry.level) !== 1 });
  }

  private addCondition(entry: ast.DataEntry, parent: Item): void {
    const value = entry.clauses.find(ast.isValue);
    if (!value || entry.name === undefined) invalid(this.reporter.at(entry), 'a condition has a name and a VALUE');
    const condition = { kind: 'condition', ...this.reporter.element(entry), name: entry.name, parent, value } as const;
    parent.conditions.push(condition);
    this.names.add(condition);
  }

  private findRedefined(item: Item, entry: ast.DataEntry, siblings: readonly Item[]): void {
    const name = entry.clauses.find(ast.isRedefines)?.name;
    if (name === undefined) return;
    const found = siblings.findLast((it) => it.name?.toUpperCase() === name.toUpperCase());
    item.redefines =
      found?.redefines ?? found ?? invalid(item.origin, `there is no ${name} before this at the same level`);
  }

  private describe(item: Item): void {
    const clausesOf = (it: Item): readonly ast.DataClause[] => this.entries.get(it)?.clauses ?? [];
    const [own, inherited] = [clausesOf(item), lineageOf(item).flatMap(clausesOf)];
    const flags = own.filter(ast.isFlag).map((it) => it.kind);
    const [picture, occurs, value] = [own.find(ast.isPicture), own.find(ast.isOccurs), own.find(ast.isValue)];
    item.value = value?.ranges[0]?.first;
    item.isSynchronized = flags.includes('SYNCHRONIZED');
    item.hasAnyLength = flags.includes('ANY_LENGTH');
    const skipped = own.find(ast.isSkippedClause);
    if (skipped && item.children.length === 0) Object.assign(item, { shape: TEXT, size: POINTER_SIZE });
    if (skipped) unsupported(item.origin, skipped.description);
    if (occurs) this.addTable(item, occurs);
    if (item.children.length === 0) {
      // What stays when the item turns out to be unsupported.
      Object.assign(item, { shape: TEXT, size: POINTER_SIZE });
      const count = (name: string): number | undefined => {
        const constant = this.names.constants.get(name.toUpperCase());
        return constant && this.wholeNumber(constant);
      };
      const shaped = shapeOf({
        picture: picture
          ? readPicture(picture.text, { ...this.home.specialNames.symbols, count }, this.reporter.at(picture))
          : impliedPicture(item.value),
        usage: inherited.find(ast.isUsage),
        sign: inherited.find(ast.isSignClause),
        isJustified: flags.includes('JUSTIFIED'),
        isBlankWhenZero: flags.includes('BLANK'),
        dialect: this.home.dialect,
        position: item.origin,
      });
      Object.assign(item, shaped);
    } else if (picture) {
      invalid(item.origin, 'an item with subordinates has no PICTURE');
    }
    if (flags.includes('BASED')) unsupported(item.origin, 'the BASED clause');
    if (item.hasAnyLength && (item.shape.kind !== 'text' || item.parent || item.section !== 'LINKAGE'))
      unsupported(item.origin, 'ANY LENGTH on an item that is not a text parameter');
    if (value && (value.ranges.length > 1 || value.ranges[0]?.last))
      unsupported(item.origin, 'a VALUE that is not a single literal');
  }

  private addTable(item: Item, occurs: ast.Occurs): void {
    const qualifier = lineageOf(item)
      .flatMap((it) => it.name ?? [])
      .join(' ');
    const indexes = occurs.indexes.map((name) =>
      newItem({
        origin: this.reporter.at(occurs),
        name,
        ...residenceOfIndex(name, rootOf(item)),
        shape: INDEX,
        size: 4,
        value: 1,
        qualifier,
      }),
    );
    indexes.forEach((index) => this.names.add(index));
    this.indexes.push(...indexes);
    const most = this.wholeNumber(occurs.most ?? occurs.least);
    if (most < 1) invalid(item.origin, 'a table has at least one element');
    const least = occurs.most ? this.wholeNumber(occurs.least) : occurs.counter ? 1 : most;
    item.table = { least, most, counter: occurs.counter, keys: occurs.keys, indexes };
  }

  private rename(item: Item, entry: ast.DataEntry): void {
    const { parent: record, origin } = item;
    const clause = entry.clauses.find(ast.isRenames) ?? invalid(origin, 'level 66 needs RENAMES');
    const [first, last] = [
      this.names.item(clause.first, origin, record),
      clause.last && this.names.item(clause.last, origin, record),
    ];
    const size = last ? last.offset + totalSize(last) - first.offset : first.size;
    if (size < 1 || [first, last ?? first].flatMap(lineageOf).some((it) => it.table))
      invalid(origin, 'these items cannot be renamed');
    if (record?.children.length === 0) unsupported(origin, 'RENAMES of an item at level 01');
    const start = first === record ? record.children[0] : first;
    Object.assign(item, {
      isRenaming: true,
      redefines: start,
      offset: first.offset,
      size,
      ...(last ? {} : { shape: first.shape }),
    });
    record?.children.push(item);
  }
}

function impliedPicture(value: Item['value']): Picture | undefined {
  return ast.isTextLiteral(value)
    ? { kind: 'text', size: value.parts.join('').length, isAlphabetic: false }
    : undefined;
}
