import type { Position } from '../../../model/diagnostic.js';
import type { Element } from '../../../model/element.js';
import { invalid, unsupported } from '../../faults.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import type { DataNames } from './data-names.js';
import { assignmentOf, type Assignment, type Organization } from './file-assignment.js';
import { keysOf, type KeyDefinition } from './file-keys.js';
import { newItem, totalSize, variablePartOf, type Item, type NumberShape } from './item.js';

const LINAGE_COUNTER: NumberShape = {
  kind: 'number',
  digits: 9,
  scale: 0,
  isSigned: false,
  shownDigits: 10,
  encoding: { kind: 'wrapping', bytes: 4, littleEndian: true },
};

/** A SELECT entry together with its FD. */
export interface FileDefinition extends Element, Assignment {
  readonly origin: Position;
  readonly name: string;
  readonly records: readonly Item[];
  /** Items that the file brings with it, such as LINAGE-COUNTER. */
  readonly registers: readonly Item[];
  readonly isSortFile: boolean;
  readonly organization: Organization;
  readonly isLineSequential: boolean;
  readonly access: ast.Access['mode'];
  /** Of an indexed file, the primary one first. */
  readonly keys: readonly KeyDefinition[];
  /** The RELATIVE KEY. */
  readonly numberItem?: ast.Identifier;
  readonly linage?: { readonly clause: ast.Linage; readonly counter: Item };
  readonly isOptional: boolean;
  readonly statusItem?: ast.Identifier;
  readonly sizeItem?: ast.Identifier;
  readonly leastSize: number;
  readonly mostSize: number;
  /** Why no statement on it can be translated. Its records can still be used. */
  readonly unsupported?: string;
}

export function defineFile(
  select: ast.Select,
  description: ast.FileDescription,
  records: readonly Item[],
  names: DataNames,
  reporter: Reporter,
): FileDefinition {
  const sizes = description.clauses.find(ast.isRecordSize);
  const [least, most] = [sizes?.least, sizes?.most].map((it) => (it === undefined ? undefined : Number(it)));
  const isRange = sizes?.isVarying === true || most !== undefined;
  const mostSize = Math.max((isRange ? most : least) ?? 0, ...records.map(totalSize), 1);
  const assign =
    select.clauses.find(ast.isAssign) ?? invalid(reporter.at(select), `${select.name} needs an ASSIGN clause`);
  const assignment = assignmentOf(assign, select.name);
  const linage = linageOf(description, reporter);
  const organization = organizationOf(select, assignment, linage !== undefined, reporter);
  const isLineSequential = organization === 'LINE_SEQUENTIAL';
  const access = select.clauses.find(ast.isAccess)?.mode ?? 'SEQUENTIAL';
  const numberItem = select.clauses.filter(ast.isOrganization).find((it) => it.key)?.key;
  if (access !== 'SEQUENTIAL' && organization === 'RELATIVE' && !numberItem)
    invalid(reporter.at(select), `${select.name} needs a RELATIVE KEY`);
  const status = select.clauses.find(ast.isStatusItem);
  if (status?.extended) {
    const message = 'the second item of FILE STATUS is never set, as there is no VSAM to give its codes';
    reporter.diagnostics.push({
      severity: 'warning',
      code: 'ignored',
      message,
      position: reporter.at(status.extended),
    });
  }
  let keys: KeyDefinition[] = [];
  const fault = reporter.check(() => {
    if (organization === 'INDEXED') keys = keysOf(select, records, names, reporter);
    if (linage && assignment.stream) unsupported(reporter.at(linage.clause), 'LINAGE on a standard stream');
  });
  const [declared, described] = [reporter.element(select), reporter.element(description)];
  const comments = [...(declared.comments ?? []), ...(described.comments ?? [])];
  return {
    origin: declared.origin,
    comments: comments.length > 0 ? comments : undefined,
    name: select.name,
    records,
    registers: linage ? [linage.counter] : [],
    isSortFile: description.kind === 'SD',
    organization,
    isLineSequential,
    access,
    keys,
    numberItem,
    linage,
    isOptional: select.isOptional,
    ...assignment,
    statusItem: status?.item,
    sizeItem: sizes?.lengthItem,
    leastSize: isLineSequential ? 0 : (isRange && least) || Math.min(...records.map(leastSizeOf), mostSize),
    mostSize,
    unsupported: fault,
  };
}

export function isKeyed({ organization }: Pick<FileDefinition, 'organization'>): boolean {
  return organization === 'INDEXED' || organization === 'RELATIVE';
}

function organizationOf(
  select: ast.Select,
  assignment: Assignment,
  hasLinage: boolean,
  reporter: Reporter,
): Organization {
  const clauses = select.clauses.filter(ast.isOrganization);
  const organization = (clauses.find((it) => !it.key) ?? clauses[0])?.kind ?? assignment.impliedOrganization;
  if (!hasLinage && !assignment.stream) return organization;
  if (isKeyed({ organization }))
    invalid(reporter.at(select), `${select.name} holds lines, so it cannot be ${organization}`);
  return 'LINE_SEQUENTIAL';
}

function linageOf(description: ast.FileDescription, reporter: Reporter): FileDefinition['linage'] {
  const clause = description.clauses.find(ast.isLinage);
  if (!clause) return undefined;
  const counter = newItem({
    origin: reporter.at(clause),
    name: 'LINAGE-COUNTER',
    qualifier: description.name,
    section: 'WORKING-STORAGE',
    shape: LINAGE_COUNTER,
    size: 4,
  });
  return { clause, counter };
}

function leastSizeOf(record: Item): number {
  const part = variablePartOf(record);
  return part?.table ? part.offset + part.size * part.table.least : totalSize(record);
}
