import { newItem, TEXT, zonedShape, type Item, type NumberShape } from '../data/item.js';
import { invalid, unsupported } from '../../faults.js';
import type { Constants } from '../data/constants.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import { treesOf } from './entry-tree.js';
import type { Declared } from './fields.js';
import { GroupReader } from './groups.js';
import { fieldsOf, isControlGroup, type Group, type Page, type Report } from './report.js';

const COUNTER: NumberShape = { ...zonedShape(9), encoding: { kind: 'binary', bytes: 4 }, shownDigits: 10 };

/** What the REPORT SECTION declares. */
export interface Reports {
  readonly all: readonly Report[];
  /** The names of the reports that cannot be translated and of their groups, in upper case, each with the reason. */
  readonly refused: ReadonlyMap<string, string>;
  /** Its items that are part of no other. */
  readonly records: readonly Item[];
  /** The records through which reports are written to the file. */
  linesOf(file: ast.FileDescription): Item[];
}

/** Call this when the other sections are read, but before the files are defined. */
export function readReports(program: ast.Program, declared: Declared, reporter: Reporter): Reports {
  const [all, refused, records]: [Report[], Map<string, string>, Item[]] = [[], new Map<string, string>(), []];
  const files = program.sections.flatMap((it) => it.files);
  for (const description of program.sections.flatMap((it) => it.reports?.descriptions ?? [])) {
    const declare = (name: string, parts: Partial<Item>): Item => {
      const origin = reporter.at(description);
      const item = newItem({ origin, name, section: 'WORKING-STORAGE', qualifier: description.name, ...parts });
      declared.names.add(item);
      return item;
    };
    const counter = (name: string): Item => declare(name, { shape: COUNTER, size: 4 });
    const counters = { lineCounter: counter('LINE-COUNTER'), pageCounter: counter('PAGE-COUNTER') };
    records.push(counters.lineCounter, counters.pageCounter);
    const reader = new GroupReader(description.name, declared, reporter);
    const fault = reporter.check(() => {
      const report = { ...readReport(description, files, reader, declared, reporter), ...counters };
      all.push(report);
      records.push(...report.groups.flatMap((it) => it.record ?? []));
    });
    const names = description.entries.flatMap((it) => it.name ?? []);
    if (fault !== undefined) for (const name of [description.name, ...names]) refused.set(name.toUpperCase(), fault);
    for (const item of reader.fields.named) item.unsupported = fault;
    // Groups and VALUE fields are not kept as data, and a statement that takes them for it must hear so.
    for (const name of names.filter((it) => !declared.names.has(it)))
      declare(name, { shape: TEXT, size: 1, unsupported: fault ?? 'no SOURCE or SUM in its report' });
  }
  return { all, refused, records, linesOf: (file) => linesOf(file, all, reporter) };
}

function readReport(
  description: ast.ReportDescription,
  files: readonly ast.FileDescription[],
  reader: GroupReader,
  declared: Declared,
  reporter: Reporter,
): Omit<Report, 'lineCounter' | 'pageCounter'> {
  const { name, clauses } = description;
  const element = reporter.element(description);
  if (declared.dialect === 'ibm') unsupported(element.origin, "the Report Writer in IBM's dialect");
  const lists = (clause: ast.FileClause): boolean =>
    ast.isReportClause(clause) && clause.names.some((it) => it.toUpperCase() === name.toUpperCase());
  const file = files.find((it) => it.clauses.some(lists)) ?? invalid(element.origin, `no FD names the report ${name}`);
  const { constants } = declared.names;
  const code = clauses.filter(ast.isReportCode).map((it) => constants.literalOf(it.value))[0];
  if (code && !ast.isTextLiteral(code)) unsupported(reporter.at(code), 'a CODE that is not a text literal');
  const controls = clauses.filter(ast.isReportControls).flatMap((it) => it.items);
  const page = pageOf(description, constants, reporter);
  const groups = treesOf(description.entries, reporter).map((it) => reader.read(it));
  const controlItems = controls.map((it) => declared.names.item(it, reporter.at(it)));
  for (const group of groups) checkGroup(group, groups, controlItems, page);
  return { ...element, name, fileName: file.name, code: code?.parts.join('') ?? '', page, controls, groups };
}

function pageOf({ clauses }: ast.ReportDescription, constants: Constants, reporter: Reporter): Page | undefined {
  const numberOf = (operand: ast.Operand): number => {
    const literal = constants.literalOf(operand);
    return ast.isNumberLiteral(literal)
      ? Number(literal.value)
      : unsupported(reporter.at(operand), 'a PAGE clause with a variable');
  };
  const limit = clauses.find(ast.isPageLimit);
  if (!limit) return undefined;
  const areas = new Map(clauses.filter(ast.isPageArea).map((it) => [it.area, numberOf(it.line)]));
  if (areas.has('LAST_HEADING')) unsupported(reporter.at(limit), 'LAST CONTROL HEADING');
  const [pageLimit, headingLine] = [numberOf(limit.lines), areas.get('HEADING_LINE') ?? 1];
  const firstDetail = areas.get('FIRST_DETAIL') ?? headingLine;
  const lastDetail = areas.get('LAST_DETAIL') ?? areas.get('FOOTING_LINE') ?? pageLimit;
  if (headingLine < 1 || firstDetail < headingLine || lastDetail < firstDetail || pageLimit < lastDetail)
    invalid(reporter.at(limit), 'the parts of the page are not in order');
  return { pageLimit, headingLine, firstDetail, lastDetail };
}

function checkGroup(group: Group, groups: readonly Group[], controls: readonly Item[], page: Page | undefined): void {
  const { type, control, origin } = group;
  if (control && !controls.includes(control)) invalid(origin, `${control.name} is not in the CONTROL clause`);
  if (type !== 'DETAIL_GROUP' && groups.find((it) => it.type === type && it.control === control) !== group)
    unsupported(origin, `a second ${type.replace('_', ' ')}${isControlGroup(group) ? ' for one control' : ''}`);
  if (group.lines.some(({ place }) => !place.isRelative && place.number > (page?.pageLimit ?? 0)))
    invalid(origin, 'a LINE lies beyond the PAGE LIMIT');
  if (type !== 'CONTROL_FOOTING' || !control || group.hasLineEntries) return;
  // Otherwise GnuCOBOL prints a later footing along with this one.
  const later = groups.slice(groups.indexOf(group) + 1);
  const following = later.find((it) => it.type === type && it.control);
  if (following?.control && (following !== later[0] || controls.indexOf(following.control) > controls.indexOf(control)))
    unsupported(origin, 'a report whose control footings do not follow each other from minor to major');
}

function linesOf(file: ast.FileDescription, reports: readonly Report[], reporter: Reporter): Item[] {
  if (!file.clauses.some(ast.isReportClause)) return [];
  const widths = reports
    .filter((it) => it.fileName === file.name)
    .flatMap(({ groups, code }) =>
      groups.flatMap(fieldsOf).map(({ column, size, content }) => {
        const width = typeof content === 'string' ? content.length : size;
        return code.length + column + width - 1;
      }),
    );
  const stated = file.clauses.filter(ast.isRecordSize).map((it) => Number(it.most ?? it.least ?? 0));
  const size = Math.max(1, ...widths, ...stated);
  return [newItem({ origin: reporter.at(file), name: `${file.name}-LINE`, section: 'FILE', shape: TEXT, size })];
}
