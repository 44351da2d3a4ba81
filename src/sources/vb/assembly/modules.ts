import {
  assign,
  call,
  callStatic,
  classifier,
  evaluate,
  member,
  name,
  NULL,
  operation,
  SELF,
  string,
} from '../../../model/build.js';
import type { Attribute, Classifier, Constructor, Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { ANY, named, sequenceOf, STRING } from '../../../model/types.js';
import { isStatic } from '../access/procedures.js';
import { isMadeAtOnce } from '../access/variables.js';
import { mentions } from '../naming.js';
import { MADE, type Project } from '../project.js';
import { PROJECT_ATTRIBUTE, Scope } from '../scope.js';
import { finalType, initialOf } from '../statements/routine.js';
import { initializerOf } from '../symbols/classes.js';
import type { ModuleSymbol, Routine, Variable } from '../symbols/symbols.js';
import { isInstantiable } from '../symbols/variables.js';
import * as ast from '../syntax/generated/ast.js';
import { modelType, OBJECT_CLASS } from '../types/vb-types.js';
import { eventSourceParts, listenerParts } from './events.js';
import { operationOf, signatureOf } from './operations.js';
import type { Wires } from './wiring.js';

export function typeNameOperation(title: string): Operation {
  return operation('typeName', { query: true, result: STRING, body: [{ kind: 'return', value: string(title) }] });
}

export function elementsOperation(collection: Expression): Operation {
  const value = callStatic('Variants', 'elements', collection);
  return operation('elements', { result: sequenceOf(ANY), body: [{ kind: 'return', value }] });
}

export const AS_OBJECT = operation('asObject', { query: true, result: named(OBJECT_CLASS) });

export function attributeOf(variable: Variable, scope: Scope): Attribute {
  const initial = scope.project.attempt(variable.element.origin, () => initialOf(variable, scope)) ?? NULL;
  const type = modelType(finalType(variable), isMadeAtOnce(variable) && !variable.mayBeNothing.value);
  const isPrivate = variable.home === 'module' && !variable.isPublic;
  return {
    name: variable.name,
    ...variable.element,
    type,
    ...(isPrivate ? { private: true } : {}),
    initial: initial.kind === 'null' ? undefined : initial,
  };
}

/** A module's class, with the interfaces and listeners that belong to it. */
export function classifiersOf(project: Project, module: ModuleSymbol, wires: Wires | undefined): Classifier[] {
  const contract = project.contracts.get(module);
  const routines = module.routines.filter((it) => !ast.isExternalProcedure(it.node));
  const element = module.source.element(module.source.root);
  const promise =
    contract &&
    classifier('interface', contract.classifier, {
      ...element,
      operations: [...routines.filter((it) => it.isPublic).map(signatureOf), AS_OBJECT],
    });
  if (promise && !module.isCreated.value) return [promise, ...constantsOnly(module)];
  const own = (routine: Routine): Operation => ({
    ...operationOf(project, routine, module.classifier),
    ...(routine.isPublic || project.exposed.has(routine) ? {} : { private: true }),
    ...(isStatic(routine) ? { static: true } : {}),
  });
  const additions = [
    eventSourceParts(module),
    ...(wires?.listeners ?? []).map((it) => listenerParts(project, module, it)),
  ];
  const operations = [...routines, ...(wires?.overrides ?? [])].map(own);
  const enumerator = wires?.overrides.find((it) => it.title === 'enumerator');
  const variables = module.variables.map((it) => attributeOf(it, scopeOf(project, it)));
  const projectAttribute: Attribute[] = module.needsProject.value
    ? [{ name: PROJECT_ATTRIBUTE, type: named(MADE.project), private: true }]
    : [];
  const made = classifier('class', module.classifier, {
    ...element,
    extends: isInstantiable(module) ? OBJECT_CLASS : undefined,
    implements: [module, ...project.interfacesOf(module)].flatMap((it) => project.contracts.get(it)?.classifier ?? []),
    attributes: [...module.constants, ...projectAttribute, ...variables, ...additions.flatMap((it) => it.attributes)],
    creation: constructorOf(module),
    operations: [
      ...(wires?.forwarders ?? []).map(own).reduce(withForwarder, operations),
      ...additions.flatMap((it) => it.operations),
      ...(enumerator ? [elementsOperation(call(undefined, enumerator.name))] : []),
      ...(isInstantiable(module) ? [typeNameOperation(module.source.name)] : []),
    ],
  });
  const isEmpty = !isInstantiable(module) && made.attributes.length + made.operations.length === 0;
  return [...(promise ? [promise] : []), ...(isEmpty ? [] : [made]), ...additions.flatMap((it) => it.beside)];
}

/** The bounds of a Static array can name the constants of its procedure. */
function scopeOf(project: Project, variable: Variable): Scope {
  const { module, key } = variable;
  return new Scope(
    project,
    module,
    module.routines.find((it) => it.locals.get(key) === variable),
  );
}

function constantsOnly({ classifier: title, constants }: ModuleSymbol): Classifier[] {
  return constants.some((it) => !it.private) ? [classifier('class', title, { attributes: constants })] : [];
}

function constructorOf(module: ModuleSymbol): Constructor | undefined {
  const initializer = initializerOf(module);
  const takesProject = module.needsProject.value;
  const body = [
    ...(takesProject ? [assign(member(SELF, PROJECT_ATTRIBUTE), name(PROJECT_ATTRIBUTE))] : []),
    ...(initializer && isInstantiable(module) ? [evaluate(call(undefined, initializer.name))] : []),
  ];
  return body.length > 0
    ? { parameters: takesProject ? [{ name: PROJECT_ATTRIBUTE, type: named(MADE.project) }] : [], superArgs: [], body }
    : undefined;
}

/** A procedure that only its forwarder calls, and with the same signature, takes the forwarder's place. */
function withForwarder(operations: Operation[], forwarder: Operation): Operation[] {
  const [only, ...others] = forwarder.body ?? [];
  const called = only?.kind === 'evaluate' || only?.kind === 'return' ? only.value : undefined;
  const actual = operations.find(
    (it) => called?.kind === 'call' && it.name === called.name && called.args.every((arg) => arg.kind === 'name'),
  );
  const shapeOf = ({ parameters, result }: Operation): string =>
    JSON.stringify([parameters.map((it) => [it.type, it.byReference]), result]);
  const isCalledElsewhere = actual && operations.some((it) => mentions(it.body ?? [], actual.name));
  if (!actual?.private || others.length > 0 || isCalledElsewhere || shapeOf(actual) !== shapeOf(forwarder))
    return [...operations, forwarder];
  return operations.map((it) => (it === actual ? { ...it, name: forwarder.name, private: undefined } : it));
}
