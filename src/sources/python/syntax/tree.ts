import type { Position } from '../../../model/diagnostic.js';

interface Located {
  readonly at: Position;
}

export type Expr = Located &
  (
    | { readonly kind: 'name'; readonly id: string }
    /** An int is a bigint, and a float a number. */
    | { readonly kind: 'constant'; readonly value: null | boolean | bigint | number | string }
    /** Its text has one character a byte. */
    | { readonly kind: 'bytes'; readonly text: Expr }
    | { readonly kind: 'formatted'; readonly parts: readonly (string | Replacement)[] }
    | { readonly kind: 'tuple' | 'list' | 'set'; readonly items: readonly Expr[] }
    /** An entry without a key is `**value`. */
    | { readonly kind: 'dict'; readonly entries: readonly { readonly key?: Expr; readonly value: Expr }[] }
    | { readonly kind: 'starred'; readonly value: Expr }
    | { readonly kind: 'binary'; readonly operator: string; readonly left: Expr; readonly right: Expr }
    | { readonly kind: 'logical'; readonly operator: string; readonly left: Expr; readonly right: Expr }
    | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expr }
    | { readonly kind: 'compare'; readonly operators: readonly string[]; readonly operands: readonly Expr[] }
    | { readonly kind: 'conditional'; readonly test: Expr; readonly then: Expr; readonly otherwise: Expr }
    | { readonly kind: 'call'; readonly callee: Expr; readonly args: readonly Argument[] }
    | { readonly kind: 'attribute'; readonly target: Expr; readonly name: string }
    | { readonly kind: 'subscript'; readonly target: Expr; readonly index: Expr }
    | { readonly kind: 'slice'; readonly parts: readonly [Expr, Expr, Expr] }
    | { readonly kind: 'lambda'; readonly definition: Definition }
    /** Its loops and tests as a statement, around one `collect`. */
    | { readonly kind: 'comprehension'; readonly into: 'list' | 'set' | 'dict'; readonly loop: StmtOf<'for'> }
    /** A generator expression, as a function that is given an iterator of its first source. */
    | { readonly kind: 'generator'; readonly definition: Definition; readonly source: Expr }
    | { readonly kind: 'yield'; readonly value: Expr; readonly isFrom: boolean }
    | { readonly kind: 'walrus'; readonly value: Expr; readonly target: Name }
    | { readonly kind: 'unsupported'; readonly construct: string }
  );

export type ExprOf<K extends Expr['kind']> = Expr & { readonly kind: K };
export type Name = ExprOf<'name'>;

export interface Replacement {
  readonly value: Expr;
  /** The letter after `!`. */
  readonly conversion?: string;
  readonly spec?: Expr;
}

export interface Argument {
  /** `**` for a mapping of keywords. */
  readonly keyword?: string;
  readonly value: Expr;
}

export interface ParameterSyntax {
  readonly name: Name;
  readonly form: 'plain' | 'keyword' | '*' | '**';
  readonly usual?: Expr;
}

export interface Definition extends Located {
  readonly title: string;
  readonly parameters: readonly ParameterSyntax[];
  readonly body: Block;
  readonly doc?: string;
}

export interface Handler extends Located {
  readonly classes?: Expr;
  readonly target?: Expr;
  readonly body: Block;
}

/** `module` starts with a dot for each level of a relative import. */
export interface Imported {
  readonly module: string;
  /** `*` for all. */
  readonly member?: string;
  readonly target: Name;
  /** Of `import a.b`, which names `a`. */
  readonly bindsTop?: boolean;
}

export type Block = readonly Stmt[];

export type Stmt = Located & { readonly comments?: readonly string[] } & (
    | { readonly kind: 'expression'; readonly value: Expr }
    | { readonly kind: 'assign'; readonly value: Expr; readonly targets: readonly Expr[] }
    | { readonly kind: 'update'; readonly operator: string; readonly value: Expr; readonly target: Expr }
    | { readonly kind: 'if'; readonly test: Expr; readonly body: Block; readonly otherwise: Block }
    | { readonly kind: 'while'; readonly test: Expr; readonly body: Block; readonly otherwise: Block }
    | {
        readonly kind: 'for';
        readonly source: Expr;
        readonly target: Expr;
        readonly body: Block;
        readonly otherwise: Block;
      }
    | { readonly kind: 'break' | 'continue' | 'pass' }
    | { readonly kind: 'return'; readonly value: Expr }
    | { readonly kind: 'collect'; readonly key?: Expr; readonly value: Expr }
    | { readonly kind: 'raise'; readonly value?: Expr }
    | { readonly kind: 'assert'; readonly test: Expr; readonly message?: Expr }
    | {
        readonly kind: 'try';
        readonly body: Block;
        readonly handlers: readonly Handler[];
        readonly otherwise: Block;
        readonly cleanup: Block;
      }
    | { readonly kind: 'with'; readonly manager: Expr; readonly target?: Expr; readonly body: Block }
    | { readonly kind: 'delete'; readonly targets: readonly Expr[] }
    | { readonly kind: 'print'; readonly file?: Expr; readonly items: readonly Expr[]; readonly endsLine: boolean }
    | { readonly kind: 'import'; readonly imports: readonly Imported[] }
    | { readonly kind: 'global' | 'nonlocal'; readonly names: readonly string[] }
    | {
        readonly kind: 'def';
        readonly decorators: readonly Expr[];
        readonly definition: Definition;
        readonly target: Name;
      }
    | {
        readonly kind: 'class';
        readonly decorators: readonly Expr[];
        readonly bases: readonly Expr[];
        readonly body: Block;
        readonly target: Name;
        readonly doc?: string;
        /** The names that its body gives a type. */
        readonly annotated: readonly string[];
      }
  );

export type StmtOf<K extends Stmt['kind']> = Stmt & { readonly kind: K };
export type Node = Expr | Stmt;

export interface ModuleSyntax extends Definition {
  /** What it imports from `__future__`. */
  readonly futures: readonly string[];
}

/** The nodes right inside a node or a part of one, in the order in which Python evaluates them. */
export function childrenOf(holder: object): Node[] {
  return Object.entries(holder).flatMap(([key, part]: [string, unknown]) =>
    typeof part !== 'object' || part === null || key === 'at' ? [] : 'kind' in part ? [part as Node] : childrenOf(part),
  );
}

/** All nodes inside. With `isOwnOnly`, without those of the functions inside. */
export function nodesIn(holder: object, isOwnOnly = false, found: Node[] = []): Node[] {
  for (const child of childrenOf(holder)) {
    found.push(child);
    if (!isOwnOnly || !('definition' in child)) nodesIn(child, isOwnOnly, found);
  }
  return found;
}

export function canPause(code: object): boolean {
  return nodesIn(code, true).some(({ kind }) => kind === 'yield');
}

export function none(at: Position): Expr {
  return { kind: 'constant', value: null, at };
}

export function isNone(it: Expr): boolean {
  return it.kind === 'constant' && it.value === null;
}

/** The names that an assignment to the target binds. */
export function namesIn(target: Expr | undefined): Name[] {
  if (target?.kind === 'starred') return namesIn(target.value);
  if (target?.kind === 'tuple' || target?.kind === 'list') return target.items.flatMap(namesIn);
  return target?.kind === 'name' ? [target] : [];
}

/** What the node itself assigns to. */
export function targetsOf(it: Node): readonly Expr[] {
  switch (it.kind) {
    case 'assign':
      return it.targets;
    case 'update':
    case 'for':
    case 'with':
    case 'walrus':
    case 'def':
    case 'class':
      return it.target ? [it.target] : [];
    case 'try':
      return it.handlers.flatMap((each) => each.target ?? []);
    case 'import':
      return it.imports.filter((each) => each.member !== '*').map((each) => each.target);
    default:
      return [];
  }
}

/** The attributes that the nodes assign to. */
export function storedAttributesIn(nodes: readonly Node[]): ExprOf<'attribute'>[] {
  const within = (it: Expr): ExprOf<'attribute'>[] =>
    it.kind === 'tuple' || it.kind === 'list' ? it.items.flatMap(within) : it.kind === 'attribute' ? [it] : [];
  return nodes.flatMap(targetsOf).flatMap(within);
}
