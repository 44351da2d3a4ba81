import type { Node } from 'web-tree-sitter';
import { syntaxError } from '../../faults.js';
import { expressionOf, itemOf } from './expressions.js';
import { parametersOf } from './functions.js';
import { hasToken, partsOf, type Reading } from './reading.js';
import { isNone, none, type Block, type Expr, type Handler, type Imported, type Stmt } from './tree.js';

const TAB_SIZE = 8;
const NEWER_METHODS: Readonly<Record<string, string>> = {
  next: '__next__',
  __nonzero__: '__bool__',
  __div__: '__truediv__',
  __rdiv__: '__rtruediv__',
  __idiv__: '__itruediv__',
};

/** A body that can start with a documentation string. */
export function suiteOf(node: Node, reading: Reading): { body: Block; doc?: string } {
  const [first, ...rest] = blockOf(node, reading);
  if (first?.kind !== 'expression' || first.value.kind !== 'constant' || typeof first.value.value !== 'string')
    return { body: first ? [first, ...rest] : [] };
  return { body: [{ kind: 'pass', at: first.at, comments: first.comments }, ...rest], doc: first.value.value };
}

function blockOf(node: Node | null | undefined, reading: Reading): Stmt[] {
  const found: Stmt[] = [];
  // The grammar leaves the comments at the top of a block outside it.
  let comments =
    node?.type === 'block'
      ? (node.parent?.children.filter(
          (it) =>
            it.type === 'comment' && it.endIndex <= node.startIndex && it.startIndex > (lastColonBefore(node) ?? 0),
        ) ?? [])
      : [];
  let [width, lastRow] = [node?.type === 'module' ? 0 : undefined, -1];
  for (const child of node?.namedChildren ?? []) {
    const last = found.at(-1);
    if (child.type === 'comment' && last && child.startPosition.row === lastRow)
      found[found.length - 1] = { ...last, comments: [...(last.comments ?? []), ...linesOf([child])] };
    else if (child.type === 'comment') comments.push(child);
    if (child.isExtra) continue;
    const indent = indentOf(child, reading);
    if (indent !== undefined && indent !== (width ??= indent))
      syntaxError(reading.at(child), 'this indentation matches no block');
    found.push({ ...statementOf(child, reading), comments: linesOf(comments) });
    [comments, lastRow] = [[], child.endPosition.row];
  }
  if (node?.type === 'block' && found.length === 0) syntaxError(reading.at(node), 'expected an indented block');
  return comments[0] ? [...found, { kind: 'pass', at: reading.at(comments[0]), comments: linesOf(comments) }] : found;
}

function lastColonBefore(block: Node): number | undefined {
  return block.parent?.children.findLast((it) => it.type === ':' && it.endIndex <= block.startIndex)?.startIndex;
}

function linesOf(comments: readonly Node[]): string[] {
  return comments
    .map((it) => it.text)
    .filter((it) => !/^#!|^#.*coding[:=]/.test(it))
    .map((it) => it.replace(/^#+ ?/, '').trimEnd());
}

/** Nothing for a statement that does not start its line. */
function indentOf({ startIndex, startPosition }: Node, { text }: Reading): number | undefined {
  const before = text.slice(startIndex - startPosition.column, startIndex).replace(/.*\f/, '');
  if (/\S/.test(before)) return undefined;
  return [...before].reduce((width, it) => (it === '\t' ? width + TAB_SIZE - (width % TAB_SIZE) : width + 1), 0);
}

function statementOf(node: Node, reading: Reading, decorators: readonly Expr[] = []): Stmt {
  const at = reading.at(node);
  const field = (name: string): Expr => expressionOf(reading.field(node, name), reading);
  const parts = (): Expr[] => partsOf(node).map((it) => expressionOf(it, reading));
  const block = (name: string): Block => blockOf(node.childForFieldName(name), reading);
  const clause = (type: string): Block =>
    blockOf(partsOf(partsOf(node).find((it) => it.type === type)).at(-1), reading);
  const refused = (construct: string): Stmt => ({
    kind: 'expression',
    value: { kind: 'unsupported', construct, at },
    at,
  });
  if (hasToken(node, 'async')) return refused('async');
  switch (node.type) {
    case 'expression_statement':
      return simpleOf(node, reading);
    case 'if_statement':
      return choiceOf([node, ...node.childrenForFieldName('alternative')], reading)[0] as Stmt;
    case 'while_statement':
      return { kind: 'while', test: field('condition'), body: block('body'), otherwise: clause('else_clause'), at };
    case 'for_statement':
      return {
        kind: 'for',
        source: field('right'),
        target: field('left'),
        body: block('body'),
        otherwise: clause('else_clause'),
        at,
      };
    case 'break_statement':
    case 'continue_statement':
      return { kind: node.type === 'break_statement' ? 'break' : 'continue', at };
    case 'pass_statement':
    case 'future_import_statement':
      return { kind: 'pass', at };
    case 'return_statement':
      return { kind: 'return', value: parts()[0] ?? none(at), at };
    case 'raise_statement':
      return { kind: 'raise', value: raisedBy(partsOf(node)[0], reading), at };
    case 'assert_statement':
      return { kind: 'assert', test: expressionOf(reading.part(node), reading), message: parts()[1], at };
    case 'try_statement': {
      const handlers = partsOf(node).filter((it) => it.type === 'except_clause');
      if (handlers.some((it) => hasToken(it, '*'))) return refused('except*');
      return {
        kind: 'try',
        body: block('body'),
        handlers: handlers.map((it) => handlerOf(it, reading)),
        otherwise: clause('else_clause'),
        cleanup: clause('finally_clause'),
        at,
      };
    }
    case 'with_statement':
      return partsOf(reading.part(node)).reduceRight((body: Block, item): Block => {
        const [manager, target] = withAlias(reading.field(item, 'value'), reading);
        return [{ kind: 'with', manager, target, body, at }];
      }, block('body'))[0] as Stmt;
    case 'delete_statement':
      return { kind: 'delete', targets: parts().flatMap((it) => (it.kind === 'tuple' ? it.items : [it])), at };
    case 'print_statement': {
      const chevron = partsOf(node).find((it) => it.type === 'chevron');
      const file = chevron && expressionOf(reading.part(chevron), reading);
      const items = node.childrenForFieldName('argument').map((it) => expressionOf(it, reading));
      return {
        kind: 'print',
        file: file && isNone(file) ? undefined : file,
        items,
        endsLine: node.children.findLast((it) => !it.isExtra)?.type !== ',',
        at,
      };
    }
    case 'import_statement':
    case 'import_from_statement':
      return { kind: 'import', imports: importsOf(node, reading), at };
    case 'global_statement':
    case 'nonlocal_statement':
      return {
        kind: node.type === 'global_statement' ? 'global' : 'nonlocal',
        names: partsOf(node).map((it) => reading.spelling(it)),
        at,
      };
    case 'decorated_definition':
      return statementOf(
        reading.field(node, 'definition'),
        reading,
        partsOf(node)
          .slice(0, -1)
          .map((it) => expressionOf(reading.part(it), reading)),
      );
    case 'function_definition':
      return functionOf(node, decorators, reading);
    case 'class_definition':
      return classOf(node, decorators, reading);
    default:
      return refused(node.type.replace(/_statement$/, '').replaceAll('_', ' '));
  }
}

function simpleOf(node: Node, reading: Reading): Stmt {
  const at = reading.at(node);
  const targets: Expr[] = [];
  let inner = reading.part(node);
  if (hasToken(node, ','))
    return {
      kind: 'expression',
      value: { kind: 'tuple', items: partsOf(node).map((it) => itemOf(it, reading)), at },
      at,
    };
  if (inner.type === 'ellipsis') return { kind: 'pass', at };
  const side = (name: string): Expr => expressionOf(reading.field(inner, name), reading);
  if (inner.type === 'augmented_assignment')
    return {
      kind: 'update',
      operator: reading.field(inner, 'operator').text.slice(0, -1),
      value: side('right'),
      target: side('left'),
      at,
    };
  for (; inner.type === 'assignment'; inner = reading.field(inner, 'right')) {
    if (!inner.childForFieldName('right')) return { kind: 'pass', at };
    targets.push(side('left'));
  }
  const value = expressionOf(inner, reading);
  return targets.length > 0 ? { kind: 'assign', value, targets, at } : { kind: 'expression', value, at };
}

function choiceOf([first, ...rest]: readonly Node[], reading: Reading): Block {
  if (!first || first.type === 'else_clause') return blockOf(first?.childForFieldName('body'), reading);
  const test = expressionOf(reading.field(first, 'condition'), reading);
  return [
    {
      kind: 'if',
      test,
      body: blockOf(first.childForFieldName('consequence'), reading),
      otherwise: choiceOf(rest, reading),
      at: reading.at(first),
    },
  ];
}

/** Python 2's `raise E, value` is `raise E(value)`. */
function raisedBy(node: Node | undefined, reading: Reading): Expr | undefined {
  const raised = node && expressionOf(node, reading);
  if (node?.type !== 'expression_list' || raised?.kind !== 'tuple') return raised;
  const [callee, given] = raised.items as [Expr, Expr];
  const values = given.kind === 'tuple' ? given.items : isNone(given) ? [] : [given];
  return { kind: 'call', callee, args: values.map((value) => ({ value })), at: raised.at };
}

function withAlias(node: Node, reading: Reading): [Expr, Expr?] {
  if (node.type === 'parenthesized_expression') return withAlias(reading.part(node), reading);
  if (node.type !== 'as_pattern') return [expressionOf(node, reading)];
  return [expressionOf(reading.part(node), reading), expressionOf(reading.field(node, 'alias'), reading)];
}

function handlerOf(node: Node, reading: Reading): Handler {
  const [classes, target] = partsOf(node)
    .slice(0, -1)
    .flatMap((it) => withAlias(it, reading));
  return { classes, target, body: blockOf(reading.part(node, -1), reading), at: reading.at(node) };
}

function importsOf(node: Node, reading: Reading): Imported[] {
  const from = node.childForFieldName('module_name')?.text.replace(/\s/g, '');
  if (from !== undefined && hasToken(node, 'wildcard_import'))
    return [{ module: from, member: '*', target: { kind: 'name', id: '*', at: reading.at(node) } }];
  return node.childrenForFieldName('name').map((it): Imported => {
    const [path, alias] = [it.childForFieldName('name') ?? it, it.childForFieldName('alias')];
    const [dotted, target] = [path.text.replace(/\s/g, ''), reading.name(alias ?? reading.part(path))];
    return from === undefined ? { module: dotted, target, bindsTop: !alias } : { module: from, member: dotted, target };
  });
}

function functionOf(node: Node, decorators: readonly Expr[], reading: Reading): Stmt {
  const { parameters, unpacking } = parametersOf(node.childForFieldName('parameters'), reading);
  const [written, { body, doc }] = [
    reading.name(reading.field(node, 'name')),
    suiteOf(reading.field(node, 'body'), reading),
  ];
  const isRenamed =
    reading.isPython2 &&
    node.parent?.parent?.type === 'class_definition' &&
    (written.id !== 'next' || parameters.length === 1);
  const target = {
    ...written,
    id: (isRenamed && Object.hasOwn(NEWER_METHODS, written.id) && NEWER_METHODS[written.id]) || written.id,
  };
  const at = reading.at(node);
  return {
    kind: 'def',
    decorators,
    definition: { title: target.id, parameters, body: [...unpacking, ...body], doc, at },
    target,
    at,
  };
}

function classOf(node: Node, decorators: readonly Expr[], reading: Reading): Stmt {
  const [target, outer, block] = [
    reading.name(reading.field(node, 'name')),
    reading.className,
    reading.field(node, 'body'),
  ];
  const bases = partsOf(node.childForFieldName('superclasses')).map((it): Expr =>
    it.type === 'keyword_argument'
      ? { kind: 'unsupported', construct: 'a metaclass', at: reading.at(it) }
      : itemOf(it, reading),
  );
  const annotated = partsOf(block)
    .flatMap((it) => partsOf(it).filter((each) => each.type === 'assignment' && each.childForFieldName('type')))
    .map((it) => reading.part(it).text);
  reading.className = target.id.replace(/^_+/, '');
  const suite = suiteOf(block, reading);
  reading.className = outer;
  return { kind: 'class', decorators, bases, ...suite, target, annotated, at: reading.at(node) };
}
