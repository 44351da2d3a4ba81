import type { AstNode } from 'langium';
import { closure, call, evaluate, ifThen, member, name } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { INT, named, sequenceOf } from '../../../model/types.js';
import type { Context } from '../context.js';
import { findNamed } from '../data/declarations.js';
import type { FileDefinition } from '../data/files.js';
import { rootOf } from '../data/item.js';
import { invalid, unsupported } from '../../faults.js';
import type * as ast from '../syntax/generated/ast.js';
import { fileNamed, fileOfRecord } from './file-lookup.js';
import { partNamed } from './jumps.js';
import { move } from './moves.js';
import { itemOf, receiverOf, wholePlace } from './places.js';
import { branchOn, movingToRecord } from './record-statements.js';
import { keyPlace, sortOrderOf, type SortKey } from './sort-order.js';
import { translateAll } from './statements.js';
import { translateTableSort } from './table-sort.js';
import { computedText } from './values.js';

export function translateSortStatement(node: ast.SortStatement, context: Context): Body {
  switch (node.$type) {
    case 'Sort':
      return findNamed(context.declarations.files, node.subject.name)
        ? translateFileSort(node, context)
        : translateTableSort(node, context);
    case 'Release':
      return translateRelease(node, context);
    case 'Return':
      return translateReturn(node, context);
  }
}

/** As in GnuCOBOL, MERGE sorts too, so its files need not be in order. */
function translateFileSort(node: ast.Sort, context: Context): Body {
  const { file, object } = fileNamed(node.subject.name, node, context);
  requireSortFile(file, node, context);
  const { inputProcedure, outputProcedure } = node;
  const [inputs = [], outputs = []] = [node.inputs, node.outputs].map((names) =>
    names.map((written) => {
      const other = fileNamed(written, node, context);
      return other.file.isSortFile ? invalid(context.at(node), `${written} is itself a sort file`) : other.object;
    }),
  );
  if ((inputs.length === 0 && !inputProcedure) || (outputs.length === 0 && !outputProcedure))
    invalid(context.at(node), `${node.verb} of a file needs an input and an output`);
  const steps = [
    call(object, 'startSort', sortOrderOf(node, keysOf(node, file, context), context)),
    ...(inputProcedure ? [perform(inputProcedure, context)] : inputs.map((it) => call(object, 'takeFrom', it))),
    outputProcedure ? perform(outputProcedure, context) : giving(object, outputs),
    call(object, 'endSort'),
  ];
  return [...sharedResult(object, context), ...steps.map(evaluate)];
}

function requireSortFile(file: FileDefinition, user: AstNode, context: Context): void {
  if (!file.isSortFile) invalid(context.at(user), `${file.name} is not a sort file: it has no SD`);
}

function keysOf(node: ast.Sort, file: FileDefinition, context: Context): SortKey[] {
  if (node.keys.length === 0 || node.keys.some((it) => it.items.length === 0))
    invalid(context.at(node), `${node.verb} of a file needs a KEY`);
  return node.keys.flatMap(({ direction, items }) =>
    items.map((key) => {
      const place = keyPlace(key, [], context);
      if (!file.records.includes(rootOf(place.item)))
        unsupported(context.at(key), 'a key outside the records of the sort file');
      return { direction, place };
    }),
  );
}

function perform({ first, last }: ast.SortProcedure, context: Context): Expression {
  const { outline } = context.translation;
  return call(undefined, outline.routine(partNamed(first, context), last && partNamed(last, context)));
}

function giving(sortFile: Expression, files: readonly Expression[]): Expression {
  return files.length === 1
    ? call(sortFile, 'giveTo', ...files)
    : call(sortFile, 'giveToEach', { kind: 'collection', type: sequenceOf(named('DataFile')), items: files });
}

/** Only a program that mentions SORT-RETURN hears the result. */
function sharedResult(sortFile: Expression, context: Context): Body {
  const { sortReturn } = context.declarations;
  if (!context.usage.isMentioned(sortReturn)) return [];
  const parameter = { name: context.owner.pool.isFree('code') ? 'code' : 'sortResultCode', type: INT };
  const body = [wholePlace(sortReturn, [], context).write(name(parameter.name))];
  return [evaluate(call(sortFile, 'onResult', closure(body, [parameter])))];
}

function translateRelease(node: ast.Release, context: Context): Body {
  const item = itemOf(node.record, context);
  const { file, object } = fileOfRecord(item, node, context);
  requireSortFile(file, node, context);
  const moving = movingToRecord(node, context);
  return [...moving, evaluate(call(object, 'write', wholePlace(item, [], context).bytes()))];
}

function translateReturn(node: ast.Return, context: Context): Body {
  const { file, object } = fileNamed(node.file, node, context);
  requireSortFile(file, node, context);
  const atEnd = translateAll(node.onFault, context);
  const moving = node.target ? [moveArea(object, node.target, context)] : [];
  const onRecord = [...moving, ...translateAll(node.onSuccess, context)];
  const onSuccess = file.statusItem && onRecord.length > 0 ? [ifThen(call(object, 'succeeded'), onRecord)] : onRecord;
  return [branchOn(call(object, 'read'), atEnd, onSuccess)];
}

function moveArea(sortFile: Expression, node: ast.Identifier, context: Context): Statement {
  const [area, target] = [member(sortFile, 'area'), receiverOf(node, context)];
  return target.shape.kind === 'group'
    ? evaluate(call(target.bytesToWrite(), 'copyFrom', area))
    : move(computedText(call(area, 'text')), target, context.at(node), context);
}
