import type { Position } from '../../../model/diagnostic.js';
import type { Flag } from '../../../model/inference/facts.js';
import type { NamePool } from '../../../model/names.js';
import type { Definition, Imported, ModuleSyntax, Node, StmtOf } from '../syntax/tree.js';
import type { Slot } from '../types/py-types.js';

export interface Scope {
  readonly kind: 'module' | 'function' | 'class' | 'comprehension';
  readonly parent?: Scope;
  readonly variables: Map<string, Variable>;
  /** Whose code runs in it. */
  readonly routine: Routine;
  readonly owner?: ClassSymbol;
}

export interface Binding {
  /** Missing for a parameter. */
  readonly node?: Node;
  readonly imported?: Imported;
  /** By `:=`, or by a list comprehension of Python 2. */
  readonly isInExpression?: boolean;
  readonly routine: Routine;
}

export interface Variable {
  readonly name: string;
  readonly at: Position;
  readonly scope: Scope;
  readonly slot: Slot;
  readonly bindings: Binding[];
  /** Other code than that of its own routine uses it. */
  isShared: boolean;
  isRead: boolean;
  /** The loop outside which nothing uses it. */
  readonly loop?: StmtOf<'for'>;
}

/** A function, a method, a lambda, or the statements of a module. */
export interface Routine {
  readonly definition: Definition;
  readonly module: ModuleSymbol;
  /** The scope that its definition stands in. */
  readonly home?: Scope;
  readonly parameters: Variable[];
  /** With its parameters, and without the variables of its loops and comprehensions. */
  readonly variables: Variable[];
  readonly result: Slot;
  readonly isGenerator: boolean;
  readonly isVoid: boolean;
  /** It is an operation, and no closure. */
  readonly isLifted: boolean;
  /** It is used as a value, so anything can call it with anything. */
  readonly escapes: Flag;
  readonly needsState: Flag;
  /** Of an operation. */
  title: string;
  /** The class of the model whose operation it is. */
  methodOf?: ClassSymbol;
}

export interface ClassSymbol {
  readonly node: StmtOf<'class'>;
  readonly module: ModuleSymbol;
  /** Holds the class itself, whatever becomes of its name. */
  variable: Variable;
  readonly members: Map<string, Variable>;
  /** It becomes a class of the model. Any other is made when the program runs. */
  isModelled: boolean;
  title: string;
  base?: ClassSymbol;
  readonly subclasses: ClassSymbol[];
  readonly methods: Map<string, Routine>;
  readonly attributes: Map<string, { readonly title: string; readonly slot: Slot; readonly at: Position }>;
  /** It is used as a value, so anything can make an instance. */
  readonly escapes: Flag;
}

export interface ModuleSymbol {
  /** Dotted, from the root of the sources. */
  readonly name: string;
  /** As an import spells it. */
  readonly spelling: string;
  readonly syntax: ModuleSyntax;
  readonly nodes: readonly Node[];
  readonly variables: Map<string, Variable>;
  /** The first is that of its statements. */
  readonly routines: Routine[];
  readonly title: string;
  /** Of the attribute of the program that holds it. */
  readonly instanceName: string;
  readonly names: NamePool;
  /** Of the variables that are attributes. */
  readonly titles: Map<Variable, string>;
  isImported: boolean;
}

/** The class and its bases, nearest first. */
export function lineageOf(it: ClassSymbol | undefined): ClassSymbol[] {
  return it ? [it, ...lineageOf(it.base)] : [];
}

export function descendantsOf(it: ClassSymbol): ClassSymbol[] {
  return it.subclasses.flatMap((each) => [each, ...descendantsOf(each)]);
}

export function methodOf(it: ClassSymbol | undefined, name: string): Routine | undefined {
  return lineageOf(it)
    .find((each) => each.methods.has(name))
    ?.methods.get(name);
}

/** The only statement that binds the variable. */
export function soleBindingOf({ bindings }: Variable): Node | undefined {
  return bindings.length === 1 ? bindings[0]?.node : undefined;
}

/** A caller can match its arguments with the parameters, and fill in those that it leaves out. */
export function hasPlainParameters({ parameters }: Definition): boolean {
  return parameters.every(({ form, usual }) => !form.startsWith('*') && (!usual || usual.kind === 'constant'));
}
