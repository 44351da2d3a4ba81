import { assign } from '../../../model/build.js';
import { postpone } from '../../../model/inference/type-slots.js';
import type { Body } from '../../../model/statements.js';
import { valueAccess, type Access } from '../access/access.js';
import { accessOf } from '../access/expressions.js';
import { camelName } from '../naming.js';
import type * as ast from '../syntax/generated/ast.js';
import { blankOf, modelType } from '../types/vb-types.js';
import type { Value } from '../values/value.js';
import type { Activity } from './activity.js';
import { single } from './blocks.js';

/** Evaluates an expression once, into a variable if it takes any work. Gives the statements, and what reads it from then on. */
export function held(
  node: ast.Expression,
  wish: string,
  read: (access: Access) => Value,
  isSteady: (access: Access, value: Value) => boolean,
  activity: Activity,
): [Body, Access] {
  const { scope } = activity;
  let kept: Access = { read: postpone };
  const body = single(
    node,
    () => {
      const access = accessOf(node, scope);
      const value = read(access);
      kept = access;
      if (isSteady(access, value)) return [];
      const title = access.place?.variable ? wish : camelName(titleOf(value) ?? access.title ?? wish);
      const code = scope.temporary(
        title,
        modelType(value.type),
        blankOf(value.type),
        modelType(value.type, value.isPresent),
      );
      kept = { ...valueAccess({ ...value, code, isFresh: false, asLong: undefined }), root: access.root };
      return [assign(code, value.code)];
    },
    activity,
  );
  return [body, kept];
}

/** `Sheets("Rates")` is the ratesWorksheet. */
function titleOf({ code, type }: Value): string | undefined {
  if (type.kind !== 'object' || !type.of) return undefined;
  const [key] = code.kind === 'call' ? code.args : [];
  return key?.kind === 'string' && /^[A-Za-z ]{2,20}$/.test(key.value)
    ? `${key.value} ${type.of.title}`
    : type.of.title;
}
