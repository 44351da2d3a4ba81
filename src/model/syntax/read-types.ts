import type { Parameter } from '../expressions.js';
import { CONSTANT, LARGEST, spellCount } from '../limits.js';
import { MOST_DIGITS, named, textOf, type Type } from '../types.js';
import type { CollectionNode, ParameterNode, TypeNode } from './generated/ast.js';
import type { ReadingContext } from './reading-context.js';
import { TYPE_NAMES, TYPE_WORDS } from './spelling.js';

export function readType(node: TypeNode, context: ReadingContext): Type {
  if (node.unsigned && (node.sizes.length === 0 || node.name === 'Text')) {
    context.fail(node, 'only a number with digits can be unsigned, as in unsigned int(4)');
  }
  const type = readRequiredType(node, context);
  return node.optional ? { kind: 'optional', value: type } : type;
}

function readRequiredType(node: TypeNode, context: ReadingContext): Type {
  if (node.sizes.length > 0) return readSizedType(node, context);
  if (node.types.length > 0) return readGenericType(node, context);
  const kind = Object.entries(TYPE_WORDS).find(([, word]) => word === node.name)?.[0];
  if (kind) return { kind } as Type;
  if (TYPE_NAMES.includes(node.name)) context.fail(node, `${node.name} needs its arguments in brackets`);
  return named(node.name);
}

function readSizedType(node: TypeNode, context: ReadingContext): Type {
  const { name, unsigned } = node;
  const sizes = node.sizes.map(Number);
  const [digits = 0, scale = 0] = sizes;
  if (digits < 1 || !sizes.every(Number.isInteger)) context.fail(node, 'a size is a whole number above zero');
  const largest = name === 'Text' ? LARGEST.record : CONSTANT.digits;
  if (sizes.some((it) => it > largest)) context.fail(node, `a size of ${name} is at most ${spellCount(largest)}`);
  if (name === 'Text' && sizes.length === 1) return textOf(digits);
  if (name === 'Decimal' && sizes.length === 2) return { kind: 'decimal', size: { digits, scale, unsigned } };
  if ((name === 'int' || name === 'long') && sizes.length === 1) {
    if (digits > MOST_DIGITS[name]) context.fail(node, `${name} holds at most ${MOST_DIGITS[name]} digits`);
    return { kind: name, size: { digits, scale, unsigned } };
  }
  return context.fail(node, 'the sized types are Text(length), int(digits), long(digits) and Decimal(digits, scale)');
}

export function readGenericType(node: TypeNode | CollectionNode, context: ReadingContext): Type {
  const types = node.types.map((type) => readType(type, context));
  const [first, last] = [types[0], types.at(-1)];
  if (first && last) {
    if (node.name === 'Sequence' && types.length === 1) return { kind: 'sequence', element: first };
    if (node.name === 'Set' && types.length === 1) return { kind: 'set', element: first };
    if (node.name === 'Map' && types.length === 2) return { kind: 'map', key: first, value: last };
    if (node.name === 'Function') return { kind: 'function', parameters: types.slice(0, -1), result: last };
  }
  return context.fail(node, 'the generic types are Sequence(T), Set(T), Map(K, V) and Function(P..., Result)');
}

export function readParameters(nodes: readonly ParameterNode[], context: ReadingContext): Parameter[] {
  return nodes.map(({ name, type, byReference }) => ({
    name,
    type: readType(type, context),
    ...(byReference && { byReference }),
  }));
}
