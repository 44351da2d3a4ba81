import { binary, call, callStatic, evaluate, FALSE, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { valueAccess } from '../access/access.js';
import { variantList } from '../access/arguments.js';
import { accessOf, longOf, valueOf } from '../access/expressions.js';
import { applied, memberOf } from '../access/indexing.js';
import { meAccess } from '../access/names.js';
import { keyOf } from '../naming.js';
import type { Scope } from '../scope.js';
import * as ast from '../syntax/generated/ast.js';
import { BOOLEAN, isNumeric, STRING, VARIANT } from '../types/vb-types.js';
import { convert, plain } from '../values/conversions.js';
import { canFail, effectful, hasEffects, totalCall } from '../values/effects.js';
import { AS_IT_IS, TEXT_OPERAND, textValue, type Value } from '../values/value.js';
import { boxed, boxedBriefly } from '../values/variants.js';

export function print(node: ast.Print, scope: Scope): Body {
  const { file, receiver, items } = node;
  const endsLine = items.at(-1)?.separator === undefined;
  if (file && node.isWrite) {
    const values = variantList(
      items.flatMap((it) => (it.value ? [plain(valueOf(it.value, AS_IT_IS, scope), scope)] : [])),
      scope,
    );
    return [evaluate(call(scope.service('files'), 'write', longOf(file, scope), values, endsLine ? TRUE : FALSE))];
  }
  if (file) return printed(items, endsLine, call(scope.service('files'), 'printer', longOf(file, scope)), scope);
  if (ast.isName(receiver) && keyOf(receiver.name) === 'debug')
    return printed(items, endsLine, scope.service('debug'), scope);
  const holder = receiver
    ? accessOf(receiver, scope)
    : scope.module.source.kind === 'form'
      ? meAccess(scope)
      : scope.unsupported('Print without an object');
  if (items.some((it) => it.separator === ',' || (it.value && positioning(it.value))))
    scope.unsupported('Print in columns on an object');
  const text = items.flatMap((it) => (it.value ? [itemText(it.value, scope)] : [])).reduce(joined, textValue('').code);
  const args = [
    { access: valueAccess({ code: text, type: STRING }) },
    ...(endsLine ? [] : [{ name: 'staysOnLine', access: valueAccess({ code: TRUE, type: BOOLEAN }) }]),
  ];
  const method = applied(memberOf(holder, 'Print', scope), args, scope);
  return method.run?.() ?? [evaluate(method.read(AS_IT_IS).code)];
}

function positioning(node: ast.Expression): { operation: string; amount?: ast.Expression } | undefined {
  const callee = ast.isApplication(node) ? node.target : node;
  const key = ast.isName(callee) ? keyOf(callee.name) : '';
  const amount = ast.isApplication(node) ? node.args[0]?.value : undefined;
  if (key === 'tab') return { operation: amount ? 'tab' : 'nextZone', amount };
  return key === 'spc' && amount ? { operation: 'spaces', amount } : undefined;
}

function joined(left: Expression, right: Expression): Expression {
  return left.kind === 'string' && left.value === '' ? right : binary(left, '+', right);
}

function itemText(node: ast.Expression, scope: Scope): Expression {
  const value: Value = plain(valueOf(node, TEXT_OPERAND, scope), scope);
  if (isNumeric(value.type)) return totalCall('Printed', 'number', convert(value, STRING, scope));
  if (value.type.kind === 'string' || value.type === BOOLEAN) return convert(value, STRING, scope);
  return callStatic(
    'Printed',
    'value',
    value.type === VARIANT || value.type.kind === 'date' ? boxedBriefly(value) : boxed(value, scope),
  );
}

/** Items that follow each other are printed together, unless something could come between them. */
function printed(items: readonly ast.PrintItem[], endsLine: boolean, printer: Expression, scope: Scope): Body {
  const body: Statement[] = [];
  let pending: Expression | undefined;
  const emit = (operation: string, ...args: Expression[]): void =>
    void body.push(evaluate(effectful(call(printer, operation, ...args))));
  const flush = (): void => {
    if (pending) emit('print', pending);
    pending = undefined;
  };
  for (const { value, separator } of items) {
    const move = value && positioning(value);
    if (move) {
      flush();
      emit(move.operation, ...(move.amount ? [longOf(move.amount, scope)] : []));
    } else if (value) {
      const text = itemText(value, scope);
      if (hasEffects(text) || (scope.isGuarded && canFail(text))) flush();
      pending = pending ? joined(pending, text) : text;
    }
    if (separator !== ',') continue;
    flush();
    emit('nextZone');
  }
  if (!endsLine) flush();
  else if (pending) emit('printLine', pending);
  else emit('endLine');
  return body;
}
