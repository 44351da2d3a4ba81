import { sumOf } from '../../../model/collections.js';
import { valueOf } from '../access/expressions.js';
import { Scope } from '../scope.js';
import type { Variable } from '../symbols/symbols.js';
import type * as ast from '../syntax/generated/ast.js';
import { AS_NUMBER, constantOf } from '../values/value.js';
import { simpleOf, type VbType } from './vb-types.js';

/** What Len gives for a variable: its bytes in a file. Missing where they vary. */
export function sizeInBytes(type: VbType, scope: Scope): number | undefined {
  if (type.kind === 'string') return type.length;
  if (type.kind !== 'record') return simpleOf(type)?.bytes;
  const sizeOf = ({ declared, bounds = [], module }: Variable): number => {
    const constant = (node: ast.Expression): number =>
      constantOf(valueOf(node, AS_NUMBER, new Scope(scope.project, module))) ?? NaN;
    const count = bounds.reduce(
      (product, it) => product * (constant(it.upper) - (it.lower ? constant(it.lower) : module.options.base) + 1),
      1,
    );
    return (
      count * (sizeInBytes(declared.kind === 'array' && bounds.length > 0 ? declared.element : declared, scope) ?? NaN)
    );
  };
  const size = sumOf(type.record.fields.values(), sizeOf);
  return Number.isNaN(size)
    ? scope.unsupported(`the length of ${type.record.title}, which has fields of varying size,`)
    : size;
}
