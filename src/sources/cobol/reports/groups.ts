import { newItem, type Item } from '../data/item.js';
import { layOutRecord } from '../data/offsets.js';
import { invalid, unsupported } from '../../faults.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import { entriesIn, hasLine, isField, type EntryTree } from './entry-tree.js';
import { distanceOf, FieldReader, partOf, type Declared } from './fields.js';
import { isControlGroup, type Field, type Group } from './report.js';

/** Reads the groups of one report. */
export class GroupReader {
  readonly fields: FieldReader;

  constructor(
    private readonly reportName: string,
    private readonly declared: Declared,
    private readonly reporter: Reporter,
  ) {
    this.fields = new FieldReader(declared, reporter);
  }

  read(tree: EntryTree): Group {
    const { reporter } = this;
    const { clauses } = tree.entry;
    entriesIn(tree).forEach((it) => this.refuseLaterClauses(it, it === tree));
    const element = reporter.element(tree.entry);
    const identity = this.identityOf(tree.entry);
    const record = newItem({
      origin: element.origin,
      name: identity.name,
      section: 'WORKING-STORAGE',
      qualifier: this.reportName,
    });
    const fields = this.readFields(tree, record, identity.type === 'CONTROL_FOOTING');
    const lines = this.lineEntriesOf(tree).map(([line, members]) => {
      const [place] = line.entry.clauses.filter(ast.isLineClause).map((it) => distanceOf(it.places, it, reporter));
      const own = members.flatMap(entriesIn).flatMap((it) => fields.get(it) ?? []);
      return { place: place ?? { number: 1, isRelative: true }, fields: own };
    });
    const absolute = lines.filter((it) => !it.place.isRelative).map((it) => it.place.number);
    if (new Set(absolute).size < absolute.length) unsupported(element.origin, 'a group that names one line twice');
    const next = clauses.find(ast.isNextGroup);
    dropEmptyGroups(record);
    if (record.children.length > 0) layOutRecord(record, this.declared.dialect);
    return {
      ...element,
      ...identity,
      hasLineEntries: !hasLine(tree) && lines.length > 0,
      lines,
      sums: [...fields.values()].flatMap((it) => it.sum ?? []),
      nextGroup: next && (next.place ? distanceOf([next.place], next, reporter) : 'page'),
      record: record.children.length > 0 ? record : undefined,
    };
  }

  private identityOf(entry: ast.ReportEntry): Pick<Group, 'name' | 'type' | 'control'> {
    const clause = entry.clauses.find(ast.isGroupType);
    const [type, position] = [clause?.kind ?? 'DETAIL_GROUP', this.reporter.at(entry)];
    if (!clause || !isControlGroup({ type })) return { type, name: entry.name ?? type.replace('_', '-') };
    if (clause.more) unsupported(position, `a control group with ${clause.more === 'OR' ? 'OR PAGE' : 'ALL'}`);
    if (!clause.control && !clause.isFinal) unsupported(position, 'a control group that names no control');
    const control = clause.control && this.declared.names.item(clause.control, position);
    return { type, control, name: entry.name ?? `${control?.name ?? 'FINAL'}-${type.replace('CONTROL_', '')}` };
  }

  private refuseLaterClauses({ entry, children }: EntryTree, isGroup: boolean): void {
    for (const clause of entry.clauses) {
      const refuse = (what: string): never => unsupported(this.reporter.at(clause), `${what} in a report`);
      if (ast.isLaterClause(clause)) refuse(clause.keyword.replace('_', ' '));
      if (ast.isSkippedClause(clause)) refuse(clause.description);
      if (ast.isReportTable(clause)) refuse('OCCURS');
      if (ast.isRedefines(clause)) refuse('REDEFINES');
      if (children.length > 0 && (ast.isColumnClause(clause) || ast.isSignClause(clause) || ast.isValue(clause)))
        refuse('COLUMN, SIGN or VALUE on a group');
      if (!isGroup && (ast.isGroupType(clause) || ast.isNextGroup(clause))) refuse('TYPE or NEXT GROUP below level 01');
      if ((ast.isSourceClause(clause) || ast.isSumClause(clause)) && !entry.clauses.some(ast.isPicture))
        invalid(this.reporter.at(clause), 'SOURCE and SUM need a PICTURE');
    }
  }

  private readFields(group: EntryTree, record: Item, isFooting: boolean): Map<EntryTree, Field> {
    const fields = new Map<EntryTree, Field>();
    let previous: Field | undefined;
    const visit = (tree: EntryTree, parent: Item): void => {
      const { entry, children } = tree;
      if (hasLine(tree)) previous = undefined;
      if (isField(tree)) fields.set(tree, (previous = this.fields.read(entry, parent, previous, isFooting)));
      const canQualify = tree !== group && entry.name !== undefined && children.length > 0;
      const holder = canQualify ? partOf(parent, { origin: this.reporter.at(entry), name: entry.name }) : parent;
      for (const child of children) visit(child, holder);
    };
    visit(group, record);
    return fields;
  }

  /** Each entry that has a LINE clause, with the entries that are printed on that line. */
  private lineEntriesOf(group: EntryTree): [EntryTree, EntryTree[]][] {
    const { children } = group;
    const lines = entriesIn(group).filter(hasLine);
    const [first] = lines;
    if (!first) return [];
    if (lines.length === 1 && first === group) return [[group, [group]]];
    if (lines.length === 1 && first === children[0] && isField(first)) return [[first, children]];
    // GnuCOBOL loses lines in every other arrangement.
    if (lines.length !== children.length || !children.every(hasLine))
      unsupported(this.reporter.at(group.entry), 'a report group whose lines are not all directly below level 01');
    return children.map((it) => [it, [it]]);
  }
}

function dropEmptyGroups(item: Item): void {
  item.children.forEach(dropEmptyGroups);
  const kept = item.children.filter((it) => it.shape.kind !== 'group' || it.children.length > 0);
  item.children.splice(0, item.children.length, ...kept);
}
