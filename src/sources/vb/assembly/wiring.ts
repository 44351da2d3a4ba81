import { call, evaluate, member, name, SELF } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { inOrder, valueAccess } from '../access/access.js';
import { isReference } from '../access/arguments.js';
import { written } from '../access/indexing.js';
import { returned } from '../access/late-binding.js';
import { memberAccess } from '../access/names.js';
import { callOf } from '../access/procedures.js';
import { ownParameters } from '../access/variables.js';
import { camelName, claimClassifier, claimMember, keyOf } from '../naming.js';
import type { Project } from '../project.js';
import { Scope } from '../scope.js';
import { INITIALIZERS, MEMBER_IDS, memberWithId } from '../symbols/classes.js';
import type { Member, ModuleSymbol, Procedure, Routine, Variable } from '../symbols/symbols.js';
import { newRoutine, withSignature } from '../symbols/variables.js';
import * as ast from '../syntax/generated/ast.js';
import { isObject, VARIANT } from '../types/vb-types.js';
import { AS_IT_IS } from '../values/value.js';
import { boxed } from '../values/variants.js';

/** What passes the events of one WithEvents variable to its handlers. */
export interface Listener {
  readonly variable: Variable;
  readonly source: ModuleSymbol;
  readonly classifier: string;
  readonly forwarders: Routine[];
}

/** The routines that we add to a module, so that it fits its interfaces, its event sources and `VbObject`. */
export interface Wires {
  /** Each calls the private procedure that implements it. */
  readonly forwarders: Routine[];
  readonly listeners: Listener[];
  readonly overrides: Routine[];
}

export const HOLDER_ATTRIBUTE = 'holder';
export const LISTENERS_ATTRIBUTE = 'listeners';

export function listenerOperationOf(event: Routine): string {
  return camelName(`on_${event.title}`);
}

/** To its implementers, a public variable of an interface is a property. */
export function declareAccessors(project: Project, module: ModuleSymbol): void {
  const contract = project.contracts.get(module);
  for (const variable of contract ? module.variables.filter((it) => it.isPublic) : []) {
    const { declared, element, name: title, key } = variable;
    const accessor = (verb: string, build: (scope: Scope) => Body): Routine => {
      const bare = newRoutine(project, {
        title: key,
        name: claimMember(module.memberNames, `${verb}_${title}`),
        module,
        element,
        isPublic: true,
      });
      const routine = withSignature(
        project,
        bare,
        verb === 'get' ? [] : [{ title: 'newValue', declared }],
        verb === 'get' ? declared : undefined,
      );
      module.routines.push(routine);
      project.translate(routine, (scope) => (module.isCreated.value ? build(scope) : absent(scope)));
      return routine;
    };
    const get = accessor('get', (scope) =>
      returned(memberAccess(variable, module, scope), scope.routine?.result, scope),
    );
    const set = accessor('set', (scope) =>
      written(
        memberAccess(variable, module, scope),
        ownParameters(scope)[0] ?? valueAccess({ code: SELF, type: VARIANT }),
        isObject(declared),
        scope,
      ),
    );
    contract?.accessors.set(variable, {
      kind: 'procedure',
      isPublic: true,
      get,
      [isObject(declared) ? 'set' : 'let']: set,
    });
  }
}

/** The body of a procedure that never runs, and so tells nothing about types. */
function absent(scope: Scope): Body {
  scope.state = { unset: new Set(), modes: new Set() };
  return [];
}

/** Starts the translation of everything in the module. */
export function wire(project: Project, module: ModuleSymbol): Wires {
  const wires: Wires = { forwarders: [], listeners: [], overrides: [] };
  const isInterface = project.contracts.has(module);
  for (const routine of module.routines) {
    if (ast.isExternalProcedure(routine.node)) declareExternal(routine);
    else if (ast.isEventDeclaration(routine.node)) project.translate(routine, (scope) => raising(routine, scope));
    else if (routine.node)
      project.translate(
        routine,
        isInterface ? (scope, own) => (module.isCreated.value ? own() : absent(scope)) : undefined,
      );
  }
  for (const key of INITIALIZERS) accessorsOf(module.members.get(key)).forEach(([, it]) => it.isCalled.raise());
  const scope = new Scope(project, module);
  for (const line of module.source.root.declarations.filter(ast.isImplementsLine)) {
    scope.position = module.source.position(line);
    const implemented = project
      .interfacesOf(module)
      .find((it) => keyOf(line.type).split('.').at(-1) === keyOf(it.source.name));
    project.attempt(scope.position, () =>
      wires.forwarders.push(
        ...forwardersOf(
          implemented ?? scope.unsupported(`implementing ${line.type}, which is not among the sources,`),
          scope,
        ),
      ),
    );
  }
  for (const variable of module.variables.filter((it) => it.withEvents)) wireEvents(variable, wires, scope);
  const fallback = module.source.kind === 'class' ? memberWithId(module, MEMBER_IDS.default) : undefined;
  const enumerator = memberWithId(module, MEMBER_IDS.enumerator);
  const takesNothing = (it: Member): boolean =>
    it.kind !== 'procedure' || it.get?.parameters.every((each) => each.isOptional) === true;
  for (const [title, found] of [
    ['defaultValue', fallback],
    ['enumerator', enumerator],
  ] as const) {
    if (!found || !takesNothing(found)) continue;
    const bare = newRoutine(project, {
      title,
      name: title === 'enumerator' ? module.memberNames.claim(title) : title,
      module,
      element: {},
      isPublic: title !== 'enumerator',
    });
    const routine = withSignature(project, bare, [], VARIANT, true);
    wires.overrides.push(routine);
    project.translate(routine, (inner) =>
      isInterface && !module.isCreated.value
        ? absent(inner)
        : returned(
            valueAccess({ code: boxed(memberAccess(found, module, inner).read(AS_IT_IS), inner), type: VARIANT }),
            routine.result,
            inner,
          ),
    );
  }
  return wires;
}

function declareExternal({ parameters, isSeen }: Routine): void {
  for (const parameter of parameters) {
    parameter.mayBeNothing.raise();
    if (parameter.isByRef) [parameter.isWritten, parameter.isChangedInside].forEach((it) => it.raise());
  }
  isSeen.raise();
}

function accessorsOf(member: Member | undefined): (readonly ['get' | 'let' | 'set', Routine])[] {
  if (member?.kind !== 'procedure') return [];
  return (['get', 'let', 'set'] as const).flatMap((action) =>
    member[action] ? [[action, member[action]] as const] : [],
  );
}

/** A routine with the very parameters and result of another, so that all that flows through one flows through both. */
function forwarder(
  promised: Routine,
  actual: Routine | undefined,
  name: string,
  scope: Scope,
  receiver?: () => Expression,
): Routine {
  const { project, module } = scope;
  const routine = { ...promised, name, module, node: undefined, element: { origin: actual?.element.origin } };
  project.translate(routine, (inner) =>
    actual
      ? returned(valueAccess(callOf(actual, inOrder(ownParameters(inner)), inner, receiver)), routine.result, inner)
      : [],
  );
  return routine;
}

function forwardersOf(implemented: ModuleSymbol, scope: Scope): Routine[] {
  const accessors = scope.project.contracts.get(implemented)?.accessors;
  return [...implemented.members]
    .filter(([, it]) => it.isPublic)
    .flatMap(([key, member]) =>
      accessorsOf(accessors?.get(member) ?? member).map(([action, promised]) => {
        const own = scope.module.members.get(`${keyOf(implemented.source.name)}_${key}`) as Procedure | undefined;
        const actual =
          own?.[action] ??
          scope.invalid(`${scope.module.source.name} lacks ${implemented.source.name}_${promised.title}`);
        return forwarder(promised, actual, promised.name, scope);
      }),
    );
}

function raising(event: Routine, scope: Scope): Body {
  const listener = scope.freshName('listener');
  for (const parameter of event.parameters) if (isReference(parameter)) parameter.mayBeNothing.raise();
  const body = [
    evaluate(call(name(listener), listenerOperationOf(event), ...event.parameters.map((it) => name(it.name)))),
  ];
  return [{ kind: 'each', name: listener, collection: member(scope.self(), LISTENERS_ATTRIBUTE), body }];
}

function wireEvents(variable: Variable, wires: Wires, scope: Scope): void {
  const { project, module } = scope;
  const { declared } = variable;
  const source = project.eventSourceOf(declared);
  const handlerOf = (key: string): Routine | undefined =>
    accessorsOf(module.members.get(`${variable.key}_${key}`))[0]?.[1];
  variable.mayBeNothing.raise();
  if (!source) {
    // Whoever implements the class calls its handlers.
    for (const routine of module.routines)
      if (keyOf(routine.title).startsWith(`${variable.key}_`)) project.exposed.add(routine);
    return;
  }
  const forwarders = [...source.events].map(([key, event]) => {
    const handler = handlerOf(key);
    if (handler) project.exposed.add(handler);
    return forwarder(event, handler, listenerOperationOf(event), scope, () => member(SELF, HOLDER_ATTRIBUTE));
  });
  wires.listeners.push({
    variable,
    source,
    forwarders,
    classifier: claimClassifier(project.classifierNames, `${module.source.name}_${variable.name}_listener`, 'class'),
  });
}
