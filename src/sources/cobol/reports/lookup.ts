import type { Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import type { Context } from '../context.js';
import { findNamed } from '../data/declarations.js';
import { isKeyed } from '../data/files.js';
import { constructIn, invalid, unsupported } from '../../faults.js';
import { placeOf } from '../procedure/places.js';
import type * as ast from '../syntax/generated/ast.js';
import type { Group, Report } from './report.js';

export function reportNamed(node: ast.Identifier, context: Context): Report {
  return findNamed(context.declarations.reports.all, node.name) ?? refuse(node, 'report', context);
}

export function groupNamed(node: ast.Identifier, context: Context): { report: Report; group: Group } {
  const [qualifier] = node.qualifiers;
  const [found, other] = context.declarations.reports.all
    .filter((it) => qualifier === undefined || it.name.toUpperCase() === qualifier.toUpperCase())
    .flatMap((report) => {
      const group = findNamed(report.groups, node.name);
      return group ? [{ report, group }] : [];
    });
  if (other) invalid(context.at(node), `${node.name} is ambiguous: qualify it with OF`);
  return found ?? refuse(node, 'report group', context);
}

/** Gives the file that the report is written to. */
export function requireUsable(report: Report, position: Position, context: Context): Expression {
  const file =
    findNamed(context.declarations.files, report.fileName) ?? invalid(position, `${report.name} has no file`);
  if (file.unsupported !== undefined)
    unsupported(position, `${report.name}, whose file has ${constructIn(file.unsupported)},`);
  if (!file.isLineSequential && (file.records.length > 1 || file.leastSize < file.mostSize))
    unsupported(position, `${report.name}, whose file has records of its own and is not LINE SEQUENTIAL,`);
  if (file.sizeItem || file.linage || isKeyed(file))
    unsupported(position, `${report.name}, whose file has keys, LINAGE or RECORD VARYING,`);
  for (const control of report.controls) placeOf(control, context);
  return context.fileObject(file);
}

function refuse(node: ast.Identifier, noun: string, context: Context): never {
  const fault = context.declarations.reports.refused.get(node.name.toUpperCase());
  if (fault !== undefined) unsupported(context.at(node), `${node.name}, whose report has ${constructIn(fault)},`);
  if (context.translation.unit.outer) unsupported(context.at(node), `a ${noun} of another program`);
  return invalid(context.at(node), `there is no ${noun} ${node.name}`);
}
