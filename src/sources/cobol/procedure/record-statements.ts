import { call, evaluate, ifThen, member, not, number } from '../../../model/build.js';
import { canComplete } from '../../../model/completion.js';
import type { Expression } from '../../../model/expressions.js';
import { capitalised } from '../../../model/names.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { isKeyed, type FileDefinition } from '../data/files.js';
import { variablePartOf } from '../data/item.js';
import { invalid, unsupported } from '../../faults.js';
import * as ast from '../syntax/generated/ast.js';
import { hasPhrases } from '../syntax/nodes.js';
import { keyArgument, startCall, type FileCall } from './file-keys.js';
import { hasErrorHandlers } from './error-handlers.js';
import { fileNamed, fileOfRecord, usable, type Usable } from './file-lookup.js';
import { move } from './moves.js';
import { intOf } from './numbers.js';
import { operandOf } from './operands.js';
import { placeOf, receiverOf } from './places.js';
import { translateAll } from './statements.js';
import { computedText } from './values.js';

type Phrases = Pick<ast.Read, 'onFault' | 'onSuccess'>;

function ifSucceeded({ file, object }: Usable, body: Body, context: Context): Body {
  const goesOnAfterErrors = file.statusItem !== undefined || hasErrorHandlers(context);
  return goesOnAfterErrors && body.length > 0 ? [ifThen(call(object, 'succeeded'), body)] : body;
}

/** With statements for a fault, the attempt gives false for that fault. */
function branches(attempt: Expression, onFault: Body, onSuccess: Body): Body {
  return [onFault.length + onSuccess.length === 0 ? evaluate(attempt) : branchOn(attempt, onFault, onSuccess)];
}

/** Statements for a fault that leave come first, so that they read as a guard. */
export function branchOn(attempt: Expression, onFault: Body, onSuccess: Body): Statement {
  return canComplete(onFault) ? ifThen(attempt, onSuccess, onFault) : ifThen(not(attempt), onFault, onSuccess);
}

/** A statement that can have INVALID KEY, and then calls the twin of the operation whose name starts with `try`. */
function withKeyPhrases(node: Phrases, used: Usable, [operation, ...args]: FileCall, context: Context): Body {
  const [onFault, onSuccess] = [translateAll(node.onFault, context), translateAll(node.onSuccess, context)];
  const afterSuccess = ifSucceeded(used, onSuccess, context);
  if (node.onFault.length === 0) return [evaluate(call(used.object, operation, ...args)), ...afterSuccess];
  return branches(call(used.object, `try${capitalised(operation)}`, ...args), onFault, afterSuccess);
}

export function translateRead(node: ast.Read, context: Context): Body {
  const used = fileNamed(node.file, node, context);
  const { file, object } = used;
  const [operation, ...args] = wayOfReading(node, file, context);
  const isByKey = operation.startsWith('readBy');
  // INVALID KEY does not catch the end of the file, nor AT END a missing record.
  const catches = node.onFault.length > 0 && isByKey !== watchesEnd(node);
  if (isByKey && watchesEnd(node) && file.isOptional)
    unsupported(context.at(node), 'AT END on a READ by key of an optional file');
  const [onFault, onSuccess] = [translateAll(node.onFault, context), translateAll(node.onSuccess, context)];
  // With a status and no handler, the fault is only a status.
  const expectsFault = catches || (file.statusItem !== undefined && !hasErrorHandlers(context));
  const target = node.target && receiverOf(node.target, context);
  const isDirect =
    operation === 'read' &&
    expectsFault &&
    target?.shape.kind === 'group' &&
    target.subscripts.length === 0 &&
    !variablePartOf(target.item);
  const reading = isDirect
    ? call(object, 'readInto', target.bytesToWrite())
    : call(object, expectsFault ? operation : `${operation}Expected`, ...args);
  const record = computedText(call(call(object, 'lastRecord'), 'text'));
  const onRecord = [...(target && !isDirect ? [move(record, target, context.at(node), context)] : []), ...onSuccess];
  const afterSuccess = ifSucceeded(used, onRecord, context);
  return catches ? branches(reading, onFault, afterSuccess) : [evaluate(reading), ...afterSuccess];
}

function watchesEnd({ phrase }: ast.Read): boolean {
  return phrase === 'AT_END' || phrase === 'NOT_AT_END';
}

function wayOfReading(node: ast.Read, file: FileDefinition, context: Context): FileCall {
  if (!isKeyed(file) && (node.key || node.direction === 'PREVIOUS'))
    invalid(context.at(node), 'a sequential file is read forwards, without a key');
  if (node.direction === 'PREVIOUS') return ['readPrevious'];
  const meansNext = file.access === 'DYNAMIC' && watchesEnd(node);
  if (!isKeyed(file) || node.direction || file.access === 'SEQUENTIAL' || meansNext) return ['read'];
  const key = node.key && keyArgument(node.key, usable(file, node, context), context);
  return key ? ['readBy', key] : ['readByKey'];
}

export function translateWrite(node: ast.Write | ast.Rewrite, context: Context): Body {
  const record = placeOf(node.record, context);
  const used = fileOfRecord(record.item, node, context);
  const { file, object } = used;
  const watchesPage = ast.isWrite(node) && node.watchesPage;
  if (watchesPage && !file.linage) invalid(context.at(node), 'END-OF-PAGE needs a file with LINAGE');
  if (!watchesPage && !isKeyed(file) && hasPhrases(node)) invalid(context.at(node), 'a sequential file has no key');
  if (ast.isRewrite(node) && file.isLineSequential)
    invalid(context.at(node), 'a line sequential file cannot be rewritten');
  const moving = movingToRecord(node, context);
  const [operation, ...args]: FileCall = ast.isRewrite(node) ? ['rewrite'] : advancing(node, file, context);
  if (!watchesPage) return [...moving, ...withKeyPhrases(node, used, [operation, ...args, record.bytes()], context)];
  const [atEnd, notAtEnd] = [translateAll(node.onFault, context), translateAll(node.onSuccess, context)];
  const phrases = atEnd.length + notAtEnd.length > 0 ? [ifThen(member(object, 'isAtEndOfPage'), atEnd, notAtEnd)] : [];
  return [
    ...moving,
    evaluate(call(object, operation, ...args, record.bytes())),
    ...ifSucceeded(used, phrases, context),
  ];
}

/** The FROM phrase. */
export function movingToRecord(node: ast.Write | ast.Rewrite | ast.Release, context: Context): Body {
  const { source, record } = node;
  return source ? [move(operandOf(source, context), receiverOf(record, context), context.at(node), context)] : [];
}

/** Every channel of the printer is the top of a page. */
function advancing(node: ast.Write, file: FileDefinition, context: Context): FileCall {
  const { moment, isPage, lines } = node;
  if (isKeyed(file))
    return moment ? unsupported(context.at(node), `ADVANCING on a file that is ${file.organization}`) : ['write'];
  if (!moment) return file.isLineAdvancing ? ['writeAfter', number(1)] : ['write'];
  const isChannel = ast.isIdentifier(lines) && context.declarations.specialNames.devices.has(lines.name.toUpperCase());
  if (isPage || isChannel || !lines) return [moment === 'AFTER' ? 'writeOnNewPage' : 'writeAndEndPage'];
  return [moment === 'AFTER' ? 'writeAfter' : 'writeBefore', intOf(lines, context)];
}

export function translateDelete(node: ast.Delete, context: Context): Body {
  const used = fileNamed(node.file, node, context);
  if (!isKeyed(used.file)) unsupported(context.at(node), 'DELETE on a sequential file');
  return withKeyPhrases(node, used, ['deleteRecord'], context);
}

export function translateStart(node: ast.Start, context: Context): Body {
  const used = fileNamed(node.file, node, context);
  if (!isKeyed(used.file)) invalid(context.at(node), 'START needs an indexed or relative file');
  return withKeyPhrases(node, used, startCall(node, used, context), context);
}
