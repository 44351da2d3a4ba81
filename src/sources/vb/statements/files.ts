import { call, evaluate, member, name, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { valueAccess } from '../access/access.js';
import { accessOf, longOf, valueOf } from '../access/expressions.js';
import { written } from '../access/indexing.js';
import { declaredTypeOf } from '../access/storing.js';
import type { Scope } from '../scope.js';
import type * as ast from '../syntax/generated/ast.js';
import { isNumeric, STRING, VARIANT } from '../types/vb-types.js';
import { convert } from '../values/conversions.js';
import { effectful } from '../values/effects.js';
import { AS_TEXT } from '../values/value.js';

export function fileStatement(node: ast.Statement, scope: Scope): Body {
  const whole = (it: ast.Expression): Expression => longOf(it, scope);
  const text = (it: ast.Expression): Expression => convert(valueOf(it, AS_TEXT, scope), STRING, scope);
  const files = (operation: string, ...args: Expression[]): Body => [
    evaluate(call(scope.service('files'), operation, ...args)),
  ];
  switch (node.$type) {
    case 'Open':
      return files(
        'open',
        text(node.path),
        member(name('FileMode'), node.mode ?? 'random'),
        whole(node.file),
        node.recordLength ? whole(node.recordLength) : number(0),
      );
    case 'Close':
      return node.files.length === 0 ? files('closeAll') : node.files.flatMap((it) => files('close', whole(it)));
    case 'Rename':
      return files('rename', text(node.path), text(node.newPath));
    case 'Input':
      return node.targets.flatMap((it) => input(node, it, scope));
    case 'FileSetting':
      if (node.value && (node.keyword === 'seek' || node.keyword === 'width'))
        return files(node.keyword === 'seek' ? 'seek' : 'setWidth', whole(node.file), whole(node.value));
      scope.warn('ignored', 'files are not locked, so Lock and Unlock do nothing');
      return [];
    default:
      return scope.unsupported(node.$type);
  }
}

function input({ isLine, file }: ast.Input, target: ast.Expression, scope: Scope): Body {
  const access = accessOf(target, scope);
  const declared = declaredTypeOf(access);
  const operation = isLine
    ? 'readLine'
    : declared.kind === 'string'
      ? 'readText'
      : isNumeric(declared)
        ? 'readNumber'
        : 'readValue';
  const type = operation === 'readLine' || operation === 'readText' ? STRING : VARIANT;
  if (declared === VARIANT && !isLine) scope.project.contents.allow('null', 'date');
  const code = effectful(call(scope.service('files'), operation, longOf(file, scope)));
  return written(access, valueAccess({ code, type, isFresh: true, isPlain: true }), false, scope);
}
