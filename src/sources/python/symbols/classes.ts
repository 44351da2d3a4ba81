import { remembered } from '../../../model/collections.js';
import { capitalised, NamePool } from '../../../model/names.js';
import { claimName, claimTypeName } from '../../naming.js';
import type { Project } from '../project.js';
import { nodesIn, storedAttributesIn, type Expr, type ExprOf, type Node } from '../syntax/tree.js';
import { classOf, outsidePathOf } from './denotations.js';
import {
  descendantsOf,
  hasPlainParameters,
  lineageOf,
  methodOf,
  soleBindingOf,
  type ClassSymbol,
  type Routine,
} from './symbols.js';

export const PROGRAM = 'program';
export const INITIALISER = '__init__';
/** Each needs the instance to keep its attributes by their names. */
const DYNAMIC_MEMBERS = ['__new__', '__getattr__'];

/** Decides which classes become classes of the model, and declares their members. */
export function declareClasses(project: Project): void {
  const all = [...project.binder.classes.values()];
  const basesOf = (it: ClassSymbol): Expr[] =>
    it.node.bases.filter((base) => outsidePathOf(base, it.module, project) !== 'builtins.object');
  const linksOf = (it: ClassSymbol): ClassSymbol[] =>
    basesOf(it).flatMap((base) => classOf(base, it.module, project) ?? []);
  const isAlone = ({ variable, node }: ClassSymbol): boolean =>
    variable.scope.kind === 'module' && soleBindingOf(variable) === node;
  for (const it of all) {
    const bases = basesOf(it);
    it.isModelled =
      isAlone(it) &&
      bases.length <= 1 &&
      bases.length === linksOf(it).length &&
      !DYNAMIC_MEMBERS.some((name) => it.members.has(name));
  }
  for (const it of all) for (const [name, method] of plainMethodsOf(it, project)) it.methods.set(name, method);
  for (const it of all) if (it.members.has(INITIALISER) && !it.methods.has(INITIALISER)) it.isModelled = false;
  for (const module of project.modules.all)
    for (const it of unboundUsesIn(module.nodes)) {
      const owner = classOf(it.target, module, project);
      if (owner && all.some((each) => each.methods.has(it.name))) owner.isModelled = false;
    }
  const agree = (it: ClassSymbol, base: ClassSymbol): boolean =>
    [...it.members.keys()].every(
      (name) => !base.members.has(name) || it.methods.has(name) === base.methods.has(name),
    ) && linksOf(base).every((each) => each !== it && agree(it, each));
  for (let isSettled = false; !isSettled;) {
    const mixed = all.flatMap((it) =>
      linksOf(it)
        .filter((base) => it.isModelled !== base.isModelled || (it.isModelled && !agree(it, base)))
        .flatMap((base) => [it, base]),
    );
    mixed.forEach((it) => (it.isModelled = false));
    isSettled = mixed.length === 0;
  }
  for (const it of all) {
    if (!it.isModelled) it.methods.clear();
    else (it.base = linksOf(it)[0])?.subclasses.push(it);
  }
  for (const root of all.filter((it) => it.isModelled && !it.base)) declareFamily(root, project);
}

/** The attributes that may be a method taken from its class, other than to call it on `self`. */
function unboundUsesIn(nodes: readonly Node[]): ExprOf<'attribute'>[] {
  const isSelf = (it: Expr | undefined): boolean => it?.kind === 'name' && it.id === 'self';
  const onSelf = new Set(nodes.flatMap((it) => (it.kind === 'call' && isSelf(it.args[0]?.value) ? [it.callee] : [])));
  return nodes.filter((it): it is ExprOf<'attribute'> => it.kind === 'attribute' && !onSelf.has(it));
}

function plainMethodsOf({ members, node }: ClassSymbol, project: Project): [string, Routine][] {
  return [...members].flatMap(([name, variable]): [string, Routine][] => {
    const binding = soleBindingOf(variable);
    if (binding?.kind !== 'def' || binding.decorators.length > 0 || variable.isRead || !node.body.includes(binding))
      return [];
    const routine = project.routineOf(binding.definition);
    const isPlain = hasPlainParameters(binding.definition) && routine.parameters[0]?.bindings.length === 1;
    return isPlain && !project.storedAttributes.has(name) ? [[name, routine]] : [];
  });
}

function declareFamily(root: ClassSymbol, project: Project): void {
  const family = [root, ...descendantsOf(root)];
  const names = new NamePool([PROGRAM, ...project.catalogue.membersOf('PyInstance')]);
  const titles = new Map<string, string>();
  for (const it of family) {
    it.title = claimTypeName(project.typeNames, project.typeNames.isFree(it.title) ? it.title : `${it.title}_class`);
    it.module.names.claim(factoryOf(it));
    for (const [name, method] of it.methods) {
      const inherited = name === INITIALISER ? undefined : methodOf(it.base, name);
      const overrides = inherited && shapeOf(inherited) === shapeOf(method);
      method.methodOf = it;
      method.title = overrides
        ? inherited.title
        : name === INITIALISER
          ? names.claim(`init${it.title}`)
          : claimName(names, names.isFree(name) ? name : `${name}_method`, 'method');
      method.parameters[0]?.slot.add({ type: { kind: 'instance', of: it } });
      if (!overrides) continue;
      project.typing.link(inherited.result, method.result);
      method.parameters.forEach(
        ({ slot }, index) => index > 0 && project.typing.link(inherited.parameters[index]?.slot ?? slot, slot),
      );
    }
    for (const { name, at } of ownAttributesOf(it, project)) {
      if (family.some((each) => each.members.has(name)) || lineageOf(it).some((each) => each.attributes.has(name)))
        continue;
      const title = remembered(titles, name, () => claimName(names, name, 'value'));
      it.attributes.set(name, { title, at, slot: project.typing.slot() });
    }
  }
}

export function factoryOf({ title }: ClassSymbol): string {
  return `new${capitalised(title)}`;
}

/** Methods of one shape can override each other in the model. */
function shapeOf({ definition, isVoid }: Routine): string {
  return [
    isVoid,
    ...definition.parameters
      .slice(1)
      .map(({ name, usual }) => [name.id, usual?.kind === 'constant' && [typeof usual.value, usual.value]]),
  ].join();
}

/** One whose absence the program could notice stays out, unless `__init__` always sets it. */
function ownAttributesOf({ methods }: ClassSymbol, project: Project): ExprOf<'attribute'>[] {
  const onSelf = (method: Routine | undefined, nodes: readonly Node[]): ExprOf<'attribute'>[] =>
    storedAttributesIn(nodes).filter(
      ({ target }) => target.kind === 'name' && project.binder.variables.get(target) === method?.parameters[0],
    );
  const initialiser = methods.get(INITIALISER);
  const certain = new Set(onSelf(initialiser, initialiser?.definition.body ?? []).map((it) => it.name));
  return [...methods.values()]
    .flatMap((it) => onSelf(it, nodesIn(it.definition.body)))
    .filter(({ name }) => certain.has(name) || !(project.texts.has(name) || project.mentions.has('AttributeError')));
}
