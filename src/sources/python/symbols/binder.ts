import { append } from '../../../model/collections.js';
import type { Position } from '../../../model/diagnostic.js';
import { Flag } from '../../../model/inference/facts.js';
import {
  canPause,
  childrenOf,
  isNone,
  namesIn,
  nodesIn,
  targetsOf,
  type Block,
  type Definition,
  type Name,
  type Node,
  type StmtOf,
} from '../syntax/tree.js';
import type { Typing } from '../types/typing.js';
import type { Binding, ClassSymbol, ModuleSymbol, Routine, Scope, Variable } from './symbols.js';

type Loop = StmtOf<'for'>;

/** Where a node stands. */
interface Place {
  readonly scope: Scope;
  /** The loops of the same routine whose turns it is part of, outermost first. */
  readonly loops: readonly StmtOf<'for' | 'while'>[];
  readonly declared: ReadonlyMap<string, 'global' | 'nonlocal'>;
  readonly isInExpression?: boolean;
}

interface Occurrence {
  readonly name: Name;
  readonly loop?: Loop;
  readonly binding?: Binding;
}

/** Finds the variable that each name means, by Python's rules of scope. */
export class Binder {
  readonly variables = new Map<Name, Variable>();
  readonly routines = new Map<Definition, Routine>();
  readonly classes = new Map<Node, ClassSymbol>();
  /** The variables that a loop or a comprehension has to itself. */
  readonly owned = new Map<Node, Variable[]>();
  private readonly occurrences = new Map<Variable, Occurrence[]>();
  private readonly deferred: (() => void)[] = [];

  constructor(
    private readonly typing: Typing,
    private readonly isPython2: boolean,
  ) {}

  bind(module: ModuleSymbol): void {
    const routine = this.routineOf(module.syntax, module, undefined);
    const scope: Scope = { kind: 'module', variables: module.variables, routine };
    const globals = module.nodes.flatMap((it) =>
      it.kind === 'global' ? it.names.map((name) => ({ name, at: it.at })) : [],
    );
    const place = this.entered(scope, module.syntax.body);
    for (const { name, at } of globals) this.declare(scope, name, at).isShared = true;
    this.walk(module.syntax.body, place);
    for (const work of this.deferred) work();
    this.deferred.length = 0;
  }

  /** Once it is known what is shared: gives each loop a variable of its own where no value passes between them. */
  separateLoopVariables(): void {
    for (const [variable, all] of this.occurrences) {
      const { kind, routine } = variable.scope;
      if (variable.isShared || kind === 'class' || all.some((it) => !it.loop)) continue;
      for (const loop of new Set(all.map((it) => it.loop as Loop))) {
        const own = all.filter((it) => it.loop === loop);
        const twin = {
          ...variable,
          loop,
          at: loop.at,
          slot: this.typing.slot(),
          bindings: own.flatMap((it) => it.binding ?? []),
        };
        own.forEach((it) => this.variables.set(it.name, twin));
        append(this.owned, loop, twin);
      }
      variable.scope.variables.delete(variable.name);
      if (routine.variables.includes(variable)) routine.variables.splice(routine.variables.indexOf(variable), 1);
    }
    for (const [node, variables] of this.owned)
      if (node.kind === 'comprehension')
        this.owned.set(
          node,
          variables.filter((it) => it.scope.variables.has(it.name)),
        );
  }

  private routineOf(definition: Definition, module: ModuleSymbol, home: Scope | undefined): Routine {
    const own = nodesIn(definition.body, true);
    const isGenerator = canPause(definition.body);
    const isAtTop = home?.routine.home === undefined && home?.kind !== 'comprehension';
    const routine: Routine = {
      definition,
      module,
      home,
      parameters: [],
      variables: [],
      result: this.typing.slot(),
      isGenerator,
      isVoid: !isGenerator && !own.some((it) => it.kind === 'return' && !isNone(it.value)),
      isLifted: !home || (isAtTop && !definition.title.startsWith('<')),
      escapes: new Flag(this.typing.inference),
      needsState: new Flag(this.typing.inference),
      title: definition.title,
    };
    module.routines.push(routine);
    this.routines.set(definition, routine);
    return routine;
  }

  private declare(scope: Scope, name: string, at: Position): Variable {
    const known = scope.variables.get(name);
    if (known) return known;
    const variable: Variable = {
      name,
      at,
      scope,
      slot: this.typing.slot(),
      bindings: [],
      isShared: false,
      isRead: false,
    };
    scope.variables.set(name, variable);
    if (scope.kind === 'module' || scope.kind === 'function') scope.routine.variables.push(variable);
    return variable;
  }

  /** Declares all that the body binds. */
  private entered(scope: Scope, body: Block): Place {
    const own = this.nodesOfScope(body);
    const declared = new Map(
      own.flatMap((it) =>
        it.kind === 'global' || it.kind === 'nonlocal' ? it.names.map((name) => [name, it.kind] as const) : [],
      ),
    );
    for (const { id, at } of own.flatMap(targetsOf).flatMap(namesIn))
      if (!declared.has(id)) this.declare(scope, id, at);
    return { scope, loops: [], declared };
  }

  private nodesOfScope(holder: object): Node[] {
    return childrenOf(holder).flatMap((it) => {
      if ('definition' in it || it.kind === 'class') return [it];
      return [it, ...this.nodesOfScope(it).filter((inner) => !this.hasScope(it) || inner.kind === 'walrus')];
    });
  }

  private hasScope(it: Node): boolean {
    return it.kind === 'comprehension' && !(this.isPython2 && it.into === 'list');
  }

  private walk(holder: object, place: Place): void {
    for (const child of childrenOf(holder)) this.visit(child, place);
  }

  private visit(it: Node, place: Place, outside = place): void {
    if (it.kind === 'name') return this.note(it, place);
    if (it.kind === 'class') return this.visitClass(it, place);
    if (it.kind === 'comprehension' && this.hasScope(it)) {
      const scope: Scope = {
        kind: 'comprehension',
        parent: place.scope,
        variables: new Map(),
        routine: place.scope.routine,
      };
      for (let inner: Node | undefined = it.loop; inner && 'body' in inner; inner = inner.body[0])
        for (const { id, at } of targetsOf(inner).flatMap(namesIn)) this.declare(scope, id, at);
      this.owned.set(it, [...scope.variables.values()]);
      return this.visit(it.loop, { ...place, scope }, place);
    }
    if (it.kind === 'comprehension') return this.visit(it.loop, { ...place, isInExpression: true });
    if (it.kind === 'for' || it.kind === 'while') {
      if (it.kind === 'for') this.visit(it.source, outside);
      this.visitParts(it, it.kind === 'for' ? [it.target, ...it.body] : [it.test, ...it.body], {
        ...place,
        loops: [...place.loops, it],
      });
      return this.walk(it.otherwise, place);
    }
    if (!('definition' in it)) return this.visitParts(it, it.kind === 'import' ? targetsOf(it) : childrenOf(it), place);
    const { definition, ...others } = it;
    this.walk(
      definition.parameters.map((each) => each.usual),
      place,
    );
    this.visitFunction(definition, place.scope);
    this.visitParts(it, childrenOf(others), place);
  }

  private visitParts(parent: Node, parts: readonly Node[], place: Place): void {
    const targets = new Set<Node>(targetsOf(parent));
    const store = (target: Node): void => {
      if (target.kind === 'tuple' || target.kind === 'list' || target.kind === 'starred')
        return childrenOf(target).forEach(store);
      if (target.kind !== 'name') return this.visit(target, place);
      const imported = parent.kind === 'import' ? parent.imports.find((it) => it.target === target) : undefined;
      this.note(target, place, {
        node: parent,
        imported,
        routine: place.scope.routine,
        isInExpression: parent.kind === 'walrus' || place.isInExpression,
      });
    };
    for (const part of parts) {
      if (targets.has(part)) store(part);
      else this.visit(part, place);
    }
  }

  private visitFunction(definition: Definition, home: Scope): void {
    const routine = this.routineOf(definition, home.routine.module, home);
    const scope: Scope = { kind: 'function', parent: home, variables: new Map(), routine };
    this.deferred.push(() => {
      routine.parameters.push(...definition.parameters.map(({ name }) => this.declare(scope, name.id, name.at)));
      const place = this.entered(scope, definition.body);
      for (const { name } of definition.parameters) this.note(name, place, { routine });
      this.walk(definition.body, place);
    });
  }

  private visitClass(node: StmtOf<'class'>, place: Place): void {
    const { routine } = place.scope;
    this.walk([node.decorators, node.bases], place);
    const variable = {
      ...this.declare(place.scope, node.target.id, node.at),
      slot: this.typing.slot(),
      bindings: [],
      isShared: true,
    };
    const owner: ClassSymbol = {
      node,
      module: routine.module,
      variable,
      members: new Map(),
      isModelled: false,
      title: node.target.id,
      subclasses: [],
      methods: new Map(),
      attributes: new Map(),
      escapes: new Flag(this.typing.inference),
    };
    this.classes.set(node, owner);
    this.walk(
      node.body,
      this.entered({ kind: 'class', parent: place.scope, variables: owner.members, routine, owner }, node.body),
    );
    this.visitParts(node, [node.target], place);
  }

  private note(name: Name, place: Place, binding?: Binding): void {
    const variable = this.lookUp(name.id, place, binding !== undefined);
    if (!variable) return;
    if (binding) variable.bindings.push(binding);
    variable.isRead ||= !binding;
    variable.isShared ||= variable.scope.routine !== place.scope.routine;
    const loop = place.loops.find(
      (it): it is Loop =>
        it.kind === 'for' && namesIn(it.target).some(({ id }) => id === name.id) && this.isLoopOf(it, variable, name),
    );
    append(this.occurrences, variable, { name, loop, binding });
    this.variables.set(name, variable);
  }

  private isLoopOf(loop: Loop, variable: Variable, name: Name): boolean {
    return namesIn(loop.target).some((it) => it === name || this.variables.get(it) === variable);
  }

  /** The body of a module or a class that has not bound a name yet finds it further out. */
  private lookUp(id: string, { scope: start, loops, declared }: Place, isStore: boolean): Variable | undefined {
    for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
      const variable = scope.variables.get(id);
      const isHidden =
        (scope.kind === 'class' && scope !== start) || (declared.get(id) === 'global' && scope.kind !== 'module');
      if (!variable || isHidden) continue;
      const runsInOrder = (scope.kind === 'module' || scope.kind === 'class') && scope.routine === start.routine;
      if (isStore || !runsInOrder || variable.bindings.length > 0 || variable.isShared || loops.length > 0)
        return variable;
    }
    return undefined;
  }
}
