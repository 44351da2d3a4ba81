import type { Node } from 'web-tree-sitter';
import { entryOf, expressionOf } from './expressions.js';
import { partsOf, type Reading } from './reading.js';
import type { Expr, Name, ParameterSyntax, Stmt, StmtOf } from './tree.js';

/** `unpacking` takes apart Python 2's parameters that are tuples. */
export function parametersOf(
  list: Node | null,
  reading: Reading,
): { parameters: ParameterSyntax[]; unpacking: Stmt[] } {
  const [parameters, unpacking] = [[] as ParameterSyntax[], [] as Stmt[]];
  let isAfterStar = false;
  for (const node of partsOf(list).filter((it) => it.type !== 'positional_separator')) {
    const [stars = ''] = /^\**/.exec(node.text) ?? [];
    const form = stars === '*' || stars === '**' ? stars : isAfterStar ? 'keyword' : 'plain';
    isAfterStar ||= stars === '*';
    if (node.type === 'keyword_separator') continue;
    const [head, usual] = [
      node.type.endsWith('_parameter') ? reading.part(node) : node,
      node.childForFieldName('value'),
    ];
    const at = reading.at(head);
    const isTuple = head.type === 'tuple_pattern';
    const name: Name = isTuple
      ? { kind: 'name', id: `tuple ${parameters.length + 1}`, at }
      : reading.name(stars ? reading.part(head) : head);
    if (isTuple) unpacking.push({ kind: 'assign', value: { ...name }, targets: [expressionOf(head, reading)], at });
    parameters.push({ name, form, usual: usual ? expressionOf(usual, reading) : undefined });
  }
  return { parameters, unpacking };
}

export function comprehensionOf(node: Node, reading: Reading): Expr {
  const [body, at] = [reading.field(node, 'body'), reading.at(node)];
  const into = node.type === 'dictionary_comprehension' ? 'dict' : node.type === 'set_comprehension' ? 'set' : 'list';
  return {
    kind: 'comprehension',
    into,
    loop: loopOf(node, { kind: 'collect', ...entryOf(body, reading), at }, reading),
    at,
  };
}

export function generatorOf(node: Node, reading: Reading): Expr {
  const at = reading.at(node);
  const value: Expr = { kind: 'yield', value: expressionOf(reading.field(node, 'body'), reading), isFrom: false, at };
  const loop = loopOf(node, { kind: 'expression', value, at }, reading);
  const name: Name = { kind: 'name', id: 'the source', at };
  const definition = {
    title: '<genexpr>',
    parameters: [{ name, form: 'plain' as const }],
    body: [{ ...loop, source: { ...name } }],
    at,
  };
  return { kind: 'generator', definition, source: loop.source, at };
}

function loopOf(node: Node, innermost: Stmt, reading: Reading): StmtOf<'for'> {
  const around = (inner: Stmt, clause: Node): Stmt => {
    const rest = { body: [inner], otherwise: [], at: reading.at(clause) };
    if (clause.type === 'if_clause') return { kind: 'if', test: expressionOf(reading.part(clause), reading), ...rest };
    const items = clause
      .childrenForFieldName('right')
      .filter((it) => it.isNamed)
      .map((it) => expressionOf(it, reading));
    const source: Expr = items[0] && items.length === 1 ? items[0] : { kind: 'tuple', items, at: rest.at };
    return { kind: 'for', source, target: expressionOf(reading.field(clause, 'left'), reading), ...rest };
  };
  return partsOf(node).slice(1).reduceRight(around, innermost) as StmtOf<'for'>;
}
