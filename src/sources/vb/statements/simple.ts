import { callStatic, create, evaluate, ifThen, not, string } from '../../../model/build.js';
import type { Body } from '../../../model/statements.js';
import { valueAccess, type Access } from '../access/access.js';
import { accessOf, argumentsOf, longOf, valueOf } from '../access/expressions.js';
import { applied, written } from '../access/indexing.js';
import { callOf } from '../access/procedures.js';
import { readLong } from '../access/storing.js';
import { keyOf } from '../naming.js';
import type { Scope } from '../scope.js';
import * as ast from '../syntax/generated/ast.js';
import { STRING, VOID } from '../types/vb-types.js';
import { convert } from '../values/conversions.js';
import { AS_IT_IS, AS_TEXT } from '../values/value.js';
import type { Activity } from './activity.js';
import { erase, reDim } from './arrays.js';
import { conditionOf } from './choices.js';
import { exit, onError } from './error-handling.js';
import { fileRecord } from './file-records.js';
import { fileStatement } from './files.js';
import { UNREACHED } from './flow-state.js';
import { ending, exitLoop, jump } from './jumps.js';
import { print } from './printing.js';

/** A statement that has no others inside it. */
export function simpleStatement(node: ast.Statement, activity: Activity): Body {
  const { scope } = activity;
  switch (node.$type) {
    case 'Assignment':
      return assignment(node, scope);
    case 'CallStatement':
      return callStatement(node, scope);
    case 'ReDim':
      return node.arrays.flatMap((it) => reDim(it, node.preserves, scope));
    case 'Erase':
      return node.targets.flatMap((it) => erase(it, scope));
    case 'Jump':
      return jump(node.label, node.isGoSub, activity);
    case 'OnError':
      return onError(node, activity);
    case 'Exit':
      return node.what === 'for' || node.what === 'do' ? exitLoop(node.what, activity) : exit(activity);
    case 'WordStatement':
      return ending(
        [node.word === 'end' ? { kind: 'throw', value: create('ProgramEnd') } : stop('Stop', scope)],
        scope,
      );
    case 'RaiseError':
      return ending(
        [
          {
            kind: 'throw',
            value: callStatic('VbError', 'of', longOf(node.number, scope)),
          },
        ],
        scope,
      );
    case 'RaiseEvent': {
      const event = scope.module.events.get(keyOf(node.name)) ?? scope.invalid(`there is no event ${node.name}`);
      return [evaluate(callOf(event, argumentsOf(node.args, scope), scope).code)];
    }
    case 'Print':
      return print(node, scope);
    case 'FileRecord':
      return fileRecord(node, scope);
    case 'UnsupportedStatement':
      return scope.unsupported(node.construct);
    default:
      return fileStatement(node, scope);
  }
}

function assignment({ keyword, target, value }: ast.Assignment, scope: Scope): Body {
  if (
    ast.isApplication(target) &&
    ast.isName(target.target) &&
    keyOf(target.target.name) === 'mid' &&
    !scope.routine?.locals.has('mid')
  ) {
    const [text, ...numbers] = target.args.map((it) =>
      accessOf(it.value ?? scope.invalid('Mid lacks an argument'), scope),
    );
    if (!text || numbers.length < 1 || numbers.length > 2) scope.invalid('Mid takes a text, a start and a length');
    return edited(text, numbers.length === 1 ? 'overwriteFrom' : 'overwrite', numbers, value, scope);
  }
  const place = accessOf(target, scope);
  if (keyword !== 'lset' && keyword !== 'rset') return written(place, accessOf(value, scope), keyword === 'set', scope);
  if (place.read(AS_TEXT).type.kind === 'record') scope.unsupported('LSet of a Type');
  return edited(place, keyword === 'lset' ? 'leftAligned' : 'rightAligned', [], value, scope);
}

function edited(
  text: Access,
  operation: string,
  numbers: readonly Access[],
  source: ast.Expression,
  scope: Scope,
): Body {
  const [old, replacement] = [text.read(AS_TEXT), valueOf(source, AS_TEXT, scope)];
  const args = [
    convert(old, STRING, scope),
    ...numbers.map((it) => readLong(it, scope)),
    convert(replacement, STRING, scope),
  ];
  return written(text, valueAccess({ code: callStatic('TextEdits', operation, ...args), type: STRING }), false, scope);
}

function isMemberOf(node: ast.Expression, holder: string, title: string): boolean {
  return (
    ast.isMember(node) && ast.isName(node.target) && keyOf(node.target.name) === holder && keyOf(node.name) === title
  );
}

function callStatement({ target, args }: ast.CallStatement, scope: Scope): Body {
  const [first] = args;
  if (isMemberOf(target, 'debug', 'assert') && first?.value)
    return [ifThen(not(conditionOf(first.value, scope)), [stop('Debug.Assert failed', scope)])];
  const access = applied(accessOf(target, scope), argumentsOf(args, scope), scope);
  if (access.run) return access.run();
  const value = access.read(AS_IT_IS);
  if (access.place) scope.invalid('this is not a procedure');
  // Nothing after it needs a value.
  if (isMemberOf(target, 'err', 'raise')) scope.state = { ...scope.state, unset: UNREACHED.unset };
  return value.code.kind === 'call' || (value.type !== VOID && value.code.kind === 'conditional')
    ? [evaluate(value.code.kind === 'call' ? value.code : callStatic('Variants', 'copied', value.code))]
    : [];
}

/** The editor would wait for a person here. */
function stop(reason: string, scope: Scope): Body[number] {
  return { kind: 'throw', value: create('Failure', string(`${scope.place}: ${reason}`)) };
}
