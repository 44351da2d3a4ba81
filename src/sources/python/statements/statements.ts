import { create } from '../../../model/build.js';
import { canComplete } from '../../../model/completion.js';
import { Undecided } from '../../../model/inference/type-slots.js';
import type { Statement } from '../../../model/statements.js';
import { mapBodies } from '../../../model/traversal.js';
import { callValue } from '../calls/calls.js';
import type { Frame } from '../frame.js';
import { isNone, type Block, type Stmt, type StmtOf } from '../syntax/tree.js';
import { conditionOf } from '../values/conditions.js';
import { collect } from '../values/containers.js';
import { storedIn } from '../values/conversions.js';
import { reported, valueOf } from '../values/expressions.js';
import { mainTestOf } from '../values/names.js';
import { NONE_VALUE } from '../values/value.js';
import { translateAssignment, translateDeletion, translateUpdate } from './assignments.js';
import { assume, eitherOf, forgetAssignedIn } from './bounds.js';
import { translateClass, translateFunction } from './definitions.js';
import { translateAssertion, translateRaise, translateTry, translateWith } from './exceptions.js';
import { translateImport } from './imports.js';
import { translateFor, translateWhile } from './loops.js';
import { translatePrint } from './printing.js';

/** A statement that waits for a type is left out for now, and the others go on to tell what they can. */
export function translateBlock(block: Block, frame: Frame): void {
  let comments: readonly string[] = [];
  for (const it of block) {
    comments = [...comments, ...(it.comments ?? [])];
    const statements = attempted(it, frame);
    const [first, ...rest] = statements.map((each) => located(each, it));
    if (first)
      frame.emit(
        comments.length > 0 ? { ...first, comments: [...comments, ...(first.comments ?? [])] } : first,
        ...rest,
      );
    if (first || it.kind === 'def' || it.kind === 'class') comments = [];
  }
  if (comments.length > 0 && canComplete(frame.statements)) frame.emit({ kind: 'skip', comments });
}

export function bodyOf(block: Block, frame: Frame): Statement[] {
  return frame.block(() => translateBlock(block, frame));
}

function attempted(it: Stmt, frame: Frame): Statement[] {
  const [before, depth, { caught, collection }] = [new Map(frame.bounds), frame.loops.length, frame];
  try {
    return frame.block(() => frame.discard(reported(frame, () => (translate(it, frame), NONE_VALUE))));
  } catch (thrown) {
    if (!(thrown instanceof Undecided)) throw thrown;
    Object.assign(frame, { isIncomplete: true, bounds: before, caught, collection });
    frame.loops.length = depth;
    forgetAssignedIn(it, frame);
    return it.kind === 'return' || it.kind === 'raise' ? [{ kind: 'return' }] : [];
  }
}

function located(statement: Statement, it: Stmt): Statement {
  return statement.origin
    ? statement
    : mapBodies({ ...statement, origin: it.at }, (body) => body.map((each) => located(each, it)));
}

function translate(it: Stmt, frame: Frame): void {
  switch (it.kind) {
    case 'expression':
      if (it.value.kind === 'constant') return;
      return frame.discard(it.value.kind === 'call' ? callValue(it.value, frame, true) : valueOf(it.value, frame));
    case 'assign':
      return translateAssignment(it, frame);
    case 'update':
      return translateUpdate(it, frame);
    case 'delete':
      return translateDeletion(it, frame);
    case 'if':
      return translateIf(it, frame);
    case 'while':
      return translateWhile(it, frame);
    case 'for':
      return translateFor(it, frame);
    case 'break':
      return frame.emit({ kind: 'break', label: frame.loops.at(-1) });
    case 'continue':
      return frame.emit({ kind: 'continue' });
    case 'return':
      return translateReturn(it, frame);
    case 'collect':
      return collect(it, frame);
    case 'raise':
      return translateRaise(it, frame);
    case 'assert':
      return translateAssertion(it, frame);
    case 'try':
      return translateTry(it, frame);
    case 'with':
      return translateWith(it, frame);
    case 'print':
      return translatePrint(it, frame);
    case 'import':
      return translateImport(it, frame);
    case 'def':
      return translateFunction(it, frame);
    case 'class':
      return translateClass(it, frame);
    case 'pass':
    case 'global':
    case 'nonlocal':
      return;
  }
}

function translateIf({ test, body, otherwise }: StmtOf<'if'>, frame: Frame): void {
  const condition = mainTestOf(test, frame) ?? conditionOf(test, frame);
  const before = frame.bounds;
  const branch = (block: Block, holds: boolean): [Statement[], typeof before] => {
    frame.bounds = new Map(before);
    assume(test, holds, frame);
    return [bodyOf(block, frame), frame.bounds];
  };
  const [[then, first], [rest, second]] = [branch(body, true), branch(otherwise, false)];
  frame.bounds = !canComplete(then) ? second : !canComplete(rest) ? first : eitherOf(first, second);
  frame.emit({ kind: 'if', condition, then, otherwise: rest });
}

function translateReturn({ value: returned }: StmtOf<'return'>, frame: Frame): void {
  const { isGenerator, isVoid, result } = frame.routine;
  if (isVoid) return frame.emit({ kind: 'return' });
  const value = valueOf(returned, frame);
  if (!isGenerator) return frame.emit({ kind: 'return', value: storedIn(result, value, frame) });
  if (!isNone(returned))
    frame.warn({ code: 'ignored', position: returned.at, message: 'the value that a generator returns is dropped' });
  frame.discard(value);
  frame.emit({ kind: 'return', value: create('Missing') });
}
