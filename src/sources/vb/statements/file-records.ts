import { assign, builtin, call, evaluate, FALSE, member, name, NULL, number, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { named, optional } from '../../../model/types.js';
import { valueAccess, type Access } from '../access/access.js';
import { accessOf, longOf } from '../access/expressions.js';
import { written } from '../access/indexing.js';
import { declaredTypeOf } from '../access/storing.js';
import { noteChangedInside, variableAccess } from '../access/variables.js';
import { Scope } from '../scope.js';
import type * as ast from '../syntax/generated/ast.js';
import { isObject, typeName, VARIANT, withoutLength, type VbType } from '../types/vb-types.js';
import { effectful } from '../values/effects.js';
import { AS_IT_IS } from '../values/value.js';
import { boxed, keepSubtype } from '../values/variants.js';

/** Get and Put. */
export function fileRecord({ isPut, file, position, variable }: ast.FileRecord, scope: Scope): Body {
  const opened = call(scope.service('files'), 'record', longOf(file, scope), position ? longOf(position, scope) : NULL);
  const record = scope.temporary('record', optional(named('FileRecord')), NULL, named('FileRecord'));
  const transfer = (access: Access, type: VbType, isField: boolean): Body => {
    const current = (): Expression => access.read(AS_IT_IS).code;
    if (type.kind === 'record')
      return [...type.record.fields.values()].flatMap((it) =>
        it.declared.kind === 'array' && !it.bounds
          ? scope.unsupported('a dynamic array in a record of a file')
          : transfer(variableAccess(it, scope, current, access.root), it.declared, true),
      );
    if (type.kind === 'array') {
      const [items, place] = [member(current(), 'items'), scope.freshName('place')];
      const code: Expression = { kind: 'index', target: items, index: name(place) };
      const element: Access = {
        root: access.root,
        read: () => ({ code, type: type.element }),
        write: (source) => [assign(code, source.read(AS_IT_IS).code)],
      };
      if (!isPut) noteChangedInside(access.root, scope);
      return [
        {
          kind: 'count',
          name: place,
          first: number(1),
          last: builtin(items, 'size'),
          body: transfer(element, type.element, true),
        },
      ];
    }
    if (isObject(type)) scope.invalid('a file cannot hold an object');
    const length = type.kind === 'string' ? type.length : undefined;
    const title = type.kind !== 'string' ? typeName(type) : length === undefined ? 'Text' : 'FixedText';
    const flags = title === 'Text' ? [isField ? TRUE : FALSE] : [];
    if (isPut && type === VARIANT) keepSubtype(access.read(AS_IT_IS), scope);
    if (isPut)
      return [
        evaluate(
          call(record, `put${title}`, type === VARIANT ? boxed(access.read(AS_IT_IS), scope) : current(), ...flags),
        ),
      ];
    if (type === VARIANT) scope.project.contents.allow('null', 'single', 'currency', 'date');
    const sizes = title === 'Text' ? [builtin(current(), 'size')] : length === undefined ? [] : [number(length)];
    const code = effectful(call(record, `get${title}`, ...sizes, ...flags));
    return written(
      access,
      valueAccess({ code, type: withoutLength(type), isFresh: true, isPlain: true }),
      false,
      scope,
    );
  };
  const access = accessOf(variable, scope);
  const type = declaredTypeOf(access);
  return [assign(record, opened), ...transfer(access, type, false), evaluate(call(record, 'finish'))];
}
