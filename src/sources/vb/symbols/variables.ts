import { Flag, GrowingSet } from '../../../model/inference/facts.js';
import { NamePool } from '../../../model/names.js';
import { camelName, claimMember, keyOf } from '../naming.js';
import type { Project } from '../project.js';
import { PROJECT_ATTRIBUTE, type Scope } from '../scope.js';
import type * as ast from '../syntax/generated/ast.js';
import { OBJECTS, VARIANTS } from '../types/lattices.js';
import { OBJECT, VARIANT, VARIANT_ARRAY } from '../types/vb-types.js';
import type { ModuleSymbol, Parameter, Routine, Variable } from './symbols.js';

type Known = Pick<Variable, 'key' | 'name' | 'home' | 'module' | 'element' | 'declared'> & Partial<Variable>;

/** `isFedFromOutside` tells that nothing in the project gives it a value. Without it, a Variant stays one. */
export function newVariable(project: Project, known: Known, isFedFromOutside?: () => boolean): Variable {
  const flag = (): Flag => new Flag(project.inference);
  const lattice = known.declared === VARIANT ? VARIANTS : known.declared === OBJECT ? OBJECTS : undefined;
  return {
    kind: 'variable',
    slot: lattice && isFedFromOutside && project.slots.create(lattice, isFedFromOutside),
    isWritten: flag(),
    isChangedInside: flag(),
    mayBeNothing: flag(),
    isMoreThanCounter: flag(),
    entersUnset: flag(),
    leavesUnset: flag(),
    takesFixedArray: new GrowingSet(project.inference),
    ...known,
  };
}

export function declaredVariable(
  node: ast.VariableDeclaration,
  parts: Pick<Variable, 'name' | 'home' | 'element' | 'isPublic'>,
  scope: Scope,
): Variable {
  const { project, module } = scope;
  const known: Known = {
    ...parts,
    key: keyOf(node.name),
    module,
    declared: project.types.of(node.name, node.type, node.isArray, scope),
    isAutoNew: node.type?.isNew,
    withEvents: node.withEvents,
    bounds: node.bounds.length > 0 ? node.bounds : undefined,
  };
  return newVariable(project, known, parts.home === 'field' ? undefined : () => false);
}

/** A routine without parameters or result yet. */
export function newRoutine(
  project: Project,
  parts: Pick<Routine, 'title' | 'name' | 'module' | 'element' | 'isPublic' | 'node'>,
): Routine {
  const flag = (): Flag => new Flag(project.inference);
  return {
    ...parts,
    parameters: [],
    locals: new Map(),
    localNames: new NamePool([PROJECT_ATTRIBUTE]),
    isSeen: flag(),
    isCalled: flag(),
    needsInstance: flag(),
    isGuarded: flag(),
    writes: new GrowingSet(project.inference),
  };
}

type ParameterSketch = Pick<Parameter, 'declared'> & Partial<Parameter> & { readonly title: string };

/** Gives the routine its parameters and result. With `isOpen`, code outside the project uses them, so their types stay as declared. */
export function withSignature(
  project: Project,
  routine: Routine,
  sketches: readonly ParameterSketch[],
  resultType: Variable['declared'] | undefined,
  isOpen = false,
): Routine {
  const { module, element, localNames } = routine;
  const parameters = sketches.map(({ title, ...sketch }): Parameter => {
    const known = {
      key: keyOf(title),
      name: claimMember(localNames, title),
      home: 'parameter',
      module,
      element,
      ...sketch,
    } as const;
    const parameter = newVariable(project, known, isOpen ? undefined : () => !routine.isCalled.value);
    routine.locals.set(parameter.key, parameter);
    return parameter;
  });
  const key = keyOf(routine.title);
  const result =
    resultType &&
    newVariable(
      project,
      { key, name: '', home: 'local', module, element: { origin: element.origin }, declared: resultType },
      isOpen ? undefined : () => false,
    );
  if (isOpen) result?.mayBeNothing.raise();
  return {
    ...routine,
    parameters,
    result: result && { ...result, name: localNames.claim('result', camelName(`${routine.title}_result`)) },
  };
}

export function sketchOf(node: ast.ParameterDeclaration, scope: Scope): ParameterSketch {
  const { name: title, isOptional, isParamArray, fallback } = node;
  const declared = isParamArray ? VARIANT_ARRAY : scope.project.types.of(title, node.type, node.isArray, scope);
  return { title, declared, isByRef: !node.isByVal, isOptional, isParamArray, fallback };
}

export function isInstantiable(module: ModuleSymbol): boolean {
  return module.source.kind === 'class' || module.source.kind === 'form';
}
