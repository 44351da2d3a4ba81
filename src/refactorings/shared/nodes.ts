import type { Expression } from '../../model/expressions.js';
import type { NamedType } from '../../model/types.js';

export type ExpressionOf<K extends Expression['kind']> = Expression & { readonly kind: K };

/** Every object inside a part of a model, the part too: declarations, statements, expressions and types. */
export function nodesIn(part: unknown, found: object[] = []): object[] {
  if (typeof part !== 'object' || part === null) return found;
  if (!Array.isArray(part)) found.push(part);
  for (const [key, inner] of Object.entries(part)) if (key !== 'origin' && key !== 'position') nodesIn(inner, found);
  return found;
}

export function isKind<K extends Expression['kind']>(node: object, kind: K): node is ExpressionOf<K> {
  return 'kind' in node && node.kind === kind;
}

export function targetOf(node: Expression): Expression | undefined {
  return 'target' in node ? node.target : undefined;
}

export function isNamedType(node: object): node is NamedType {
  return 'kind' in node && node.kind === 'named';
}

export function isLiteral({ kind }: Expression): boolean {
  return ['boolean', 'number', 'string', 'null'].includes(kind);
}
