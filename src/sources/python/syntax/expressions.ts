import type { Node } from 'web-tree-sitter';
import { comprehensionOf, generatorOf, parametersOf } from './functions.js';
import { numberOf, stringOf } from './literals.js';
import { hasToken, partsOf, type Reading } from './reading.js';
import { none, type Argument, type Expr } from './tree.js';

/** Loosest first. The grammar's own order of `^` and `&` is not Python's. */
const LEVELS = [['|'], ['^'], ['&'], ['<<', '>>'], ['+', '-'], ['*', '/', '//', '%', '@']];
/** These read all of a generator at once, so it can be a list. */
const GREEDY = ['list', 'tuple', 'set', 'frozenset', 'dict', 'sum', 'sorted', 'min', 'max'];

export function expressionOf(node: Node, reading: Reading): Expr {
  const at = reading.at(node);
  const field = (name: string): Expr => expressionOf(reading.field(node, name), reading);
  const items = (): Expr[] => partsOf(node).map((it) => itemOf(it, reading));
  switch (node.type) {
    case 'identifier':
      return reading.name(node);
    case 'none':
      return none(at);
    case 'ellipsis':
      return { kind: 'unsupported', construct: 'an ellipsis', at };
    case 'true':
    case 'false':
      return { kind: 'constant', value: node.type === 'true', at };
    case 'integer':
    case 'float':
      return numberOf(node, reading);
    case 'string':
    case 'concatenated_string':
      return stringOf(node, reading);
    case 'parenthesized_expression':
    case 'list_splat':
    case 'list_splat_pattern':
    case 'dictionary_splat':
    case 'as_pattern_target':
      return expressionOf(reading.part(node), reading);
    case 'tuple_pattern':
    case 'tuple':
    case 'expression_list':
    case 'pattern_list':
      return partsOf(node).length === 1 && !hasToken(node, ',')
        ? expressionOf(reading.part(node), reading)
        : { kind: 'tuple', items: items(), at };
    case 'list':
    case 'list_pattern':
    case 'set':
      return { kind: node.type === 'set' ? 'set' : 'list', items: items(), at };
    case 'dictionary':
      return { kind: 'dict', entries: partsOf(node).map((it) => entryOf(it, reading)), at };
    case 'binary_operator':
      return binaryOf(node, reading);
    case 'boolean_operator':
      return {
        kind: 'logical',
        operator: reading.field(node, 'operator').text,
        left: field('left'),
        right: field('right'),
        at,
      };
    case 'not_operator':
      return { kind: 'unary', operator: 'not', operand: field('argument'), at };
    case 'unary_operator':
      return unaryOf(reading.field(node, 'operator').text, field('argument'), at);
    case 'comparison_operator': {
      const operators = node
        .childrenForFieldName('operators')
        .map((it) => it.text.replace(/[\s\\]+/g, ' ').replace('<>', '!='));
      return { kind: 'compare', operators, operands: items(), at };
    }
    case 'conditional_expression': {
      const [then, test, otherwise] = items() as [Expr, Expr, Expr];
      const isCaptured = then.kind === 'walrus' && reading.part(node).type === 'named_expression';
      const whole: Expr = { kind: 'conditional', test, then: isCaptured ? then.value : then, otherwise, at };
      return isCaptured ? { ...then, value: whole } : whole;
    }
    case 'named_expression':
      return { kind: 'walrus', value: field('value'), target: reading.name(reading.field(node, 'name')), at };
    case 'call':
      return callOf(node, reading);
    case 'attribute':
      return {
        kind: 'attribute',
        target: field('object'),
        name: reading.spelling(reading.field(node, 'attribute')),
        at,
      };
    case 'subscript': {
      const indices = node.childrenForFieldName('subscript').map((it) => itemOf(it, reading));
      return {
        kind: 'subscript',
        target: field('value'),
        index: indices[0] && !hasToken(node, ',') ? indices[0] : { kind: 'tuple', items: indices, at },
        at,
      };
    }
    case 'slice':
      return sliceOf(node, reading);
    case 'lambda': {
      const { parameters, unpacking } = parametersOf(node.childForFieldName('parameters'), reading);
      return {
        kind: 'lambda',
        definition: {
          title: '<lambda>',
          parameters,
          body: [...unpacking, { kind: 'return', value: field('body'), at }],
          at,
        },
        at,
      };
    }
    case 'list_comprehension':
    case 'set_comprehension':
    case 'dictionary_comprehension':
      return comprehensionOf(node, reading);
    case 'generator_expression':
      return generatorOf(node, reading);
    case 'yield':
      return { kind: 'yield', value: items()[0] ?? none(at), isFrom: hasToken(node, 'from'), at };
    default:
      return { kind: 'unsupported', construct: node.type.replaceAll('_', ' '), at };
  }
}

/** The grammar can tie a star to just the start of what follows, so the text decides. */
export function itemOf(node: Node, reading: Reading): Expr {
  const value = expressionOf(node, reading);
  const isStarred = reading.text[node.startIndex] === '*' && !node.type.endsWith('_list');
  return isStarred ? { kind: 'starred', value, at: reading.at(node) } : value;
}

export function entryOf(node: Node, reading: Reading): { key?: Expr; value: Expr } {
  if (node.type !== 'pair') return { value: expressionOf(node, reading) };
  return {
    key: expressionOf(reading.field(node, 'key'), reading),
    value: expressionOf(reading.field(node, 'value'), reading),
  };
}

function unaryOf(operator: string, operand: Expr, at: Expr['at']): Expr {
  const value = operand.kind === 'constant' && operator === '-' ? operand.value : undefined;
  const isLiteral = typeof value === 'bigint' || (typeof value === 'number' && value !== 0);
  return isLiteral ? { kind: 'constant', value: -value, at } : { kind: 'unary', operator, operand, at };
}

function binaryOf(node: Node, reading: Reading): Expr {
  const operatorOf = (it: Node): string => reading.field(it, 'operator').text;
  const sides = (it: Node): [Node, Node] => [reading.field(it, 'left'), reading.field(it, 'right')];
  if (operatorOf(node) === '**') {
    const [left, right] = sides(node);
    return {
      kind: 'binary',
      operator: '**',
      left: expressionOf(left, reading),
      right: expressionOf(right, reading),
      at: reading.at(node),
    };
  }
  const flat = (it: Node): (Expr | string)[] =>
    it.type === 'binary_operator' && operatorOf(it) !== '**'
      ? [...flat(sides(it)[0]), operatorOf(it), ...flat(sides(it)[1])]
      : [expressionOf(it, reading)];
  const tokens = flat(node);
  const climb = (level: number): Expr => {
    const operators = LEVELS[level];
    if (!operators) return tokens.shift() as Expr;
    let left = climb(level + 1);
    while (operators.includes(tokens[0] as string))
      left = { kind: 'binary', operator: tokens.shift() as string, left, right: climb(level + 1), at: left.at };
    return left;
  };
  return climb(0);
}

function sliceOf(node: Node, reading: Reading): Expr {
  const at = reading.at(node);
  const parts: [Expr, Expr, Expr] = [none(at), none(at), none(at)];
  let index = 0;
  for (const child of node.children) {
    if (child.type === ':') index++;
    else if (!child.isExtra) parts[index] = expressionOf(child, reading);
  }
  return { kind: 'slice', parts, at };
}

function callOf(node: Node, reading: Reading): Expr {
  const [callee, list] = [expressionOf(reading.field(node, 'function'), reading), reading.field(node, 'arguments')];
  const isGreedy =
    callee.kind === 'name'
      ? GREEDY.includes(callee.id) &&
        !new RegExp(`\\b(def|import|as) +${callee.id}\\b|\\b${callee.id} *=`).test(reading.text)
      : callee.kind === 'attribute' && callee.name === 'join' && callee.target.kind === 'constant';
  const args = (list.type === 'generator_expression' ? [list] : partsOf(list)).map((it): Argument => {
    if (it.type === 'keyword_argument')
      return { keyword: reading.field(it, 'name').text, value: expressionOf(reading.field(it, 'value'), reading) };
    if (reading.text.startsWith('**', it.startIndex)) return { keyword: '**', value: expressionOf(it, reading) };
    return { value: isGreedy && it.id === list.id ? comprehensionOf(it, reading) : itemOf(it, reading) };
  });
  const isOldNext = reading.isPython2 && callee.kind === 'attribute' && callee.name === 'next' && args.length === 0;
  return { kind: 'call', callee: isOldNext ? { ...callee, name: '__next__' } : callee, args, at: reading.at(node) };
}
