import type { System } from '../../analysis/system.js';
import { assign, name, SELF } from '../../model/build.js';
import type { Attribute, Classifier, Constructor } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Body, Statement } from '../../model/statements.js';
import { allStatements } from '../../model/traversal.js';
import type { Edits } from '../editing.js';
import { refuse } from '../refactoring.js';
import type { Member } from '../shared/classes.js';
import { isKind, nodesIn } from '../shared/nodes.js';
import { ownAttribute, withTarget } from '../shared/references.js';
import { declaredNamesIn, isBare } from '../shared/scopes.js';
import { usesOf, type Use } from '../shared/uses.js';
import {
  canBeUsedBefore,
  constructorOf,
  isFixed,
  keepingConstructor,
  NO_CONSTRUCTOR,
  parameterKeptIn,
  readsVariable,
  setterOf,
  statementsUpTo,
} from './construction.js';
import { requireOrderFree, type Relocation } from './relocation.js';

interface CreationPlan {
  /** Of the new class. */
  readonly creation?: Constructor;
  /** The uses in the old constructor that do not go through the new object. */
  readonly earlyUses: ReadonlySet<Use>;
  /** Makes the old class create and hold the new object. */
  readonly own: (owner: Classifier, link: Attribute) => Classifier;
}

/**
 * The object is made as soon as the constructor has the values that it needs. Until then these lie in variables. The
 * statements at that place which concern only the new object become its constructor.
 */
export function planCreation(
  system: System,
  edits: Edits,
  move: Relocation,
  shared: readonly Attribute[],
): CreationPlan {
  const { source, members } = move;
  const creation = constructorOf(source);
  const moved = source.classifier.attributes.filter((it) => members.has(it) && !it.static);
  requireOrderFree(system, moved);
  const assigned = moved.filter((it) => !it.initial && setterOf(system, source, it.name));
  const first = statementsUpTo(
    system,
    source,
    [...shared, ...assigned].map((it) => it.name),
  );
  if (canBeUsedBefore(system, source, first))
    refuse(`the constructor of ${source.classifier.name} can use its object before the new one would exist`);

  const stays = creation.body.map((it) => !concernsOnly(system, move, shared, it));
  const start = stays.slice(0, first.length).lastIndexOf(true) + 1;
  const end = [...stays, true].indexOf(true, first.length);
  const [before, inside] = [creation.body.slice(0, start), creation.body.slice(start, end)];
  const passed = assigned.filter((it) => before.some((each) => each === setterOf(system, source, it.name)));
  const given = [...shared, ...passed];
  const values = new Map(
    passed.map((it) => [it.name, name(parameterKeptIn(system, source, it.name)?.name ?? it.name)]),
  );
  const earlyUses = replaceEarlyUses(system, edits, move, before, values);

  const innerUses = system
    .derive(usesOf)
    .within(inside)
    .filter((it) => it.owner === source.path);
  // A parameter hides the attribute that keeps it, and is as good only while that does not change.
  for (const use of innerUses)
    if (given.some((it) => it.name === use.name) && !isFixed(system, source, use.name))
      edits.expression(use.node, (it) => withTarget(it, SELF));
  const keeping = keepingConstructor(given) ?? NO_CONSTRUCTOR;
  const body = [...keeping.body, ...edits.edited(inside)];

  const early = (statement: Statement): Body => {
    const attribute = passed.find((it) => setterOf(system, source, it.name) === statement);
    const edited = edits.edited(statement);
    if (!attribute || edited.kind !== 'assign') return [edited];
    if (parameterKeptIn(system, source, attribute.name)) return [];
    const { value, origin, comments } = edited;
    return [{ kind: 'variable', name: attribute.name, type: attribute.type, value, origin, comments }];
  };
  const own = (owner: Classifier, link: Attribute): Classifier => {
    const args = given.map((it) => values.get(it.name) ?? ownAttribute(creation, it.name));
    const made: Expression = { kind: 'new', type: link.type, args };
    if (body.length === 0) return { ...owner, attributes: [...owner.attributes, { ...link, initial: made }] };
    const rest = [...before.flatMap(early), assign(name(link.name), made), ...edits.edited(creation.body.slice(end))];
    return { ...owner, attributes: [...owner.attributes, link], creation: { ...creation, body: rest } };
  };
  return {
    creation: body.length > 0 ? { ...keeping, body } : undefined,
    earlyUses: new Set([...earlyUses, ...innerUses]),
    own,
  };
}

/** Whether a statement of the constructor uses what moves, and else only what the new object shares. */
function concernsOnly(system: System, move: Relocation, shared: readonly Attribute[], statement: Statement): boolean {
  const { source, members } = move;
  const uses = system.derive(usesOf);
  const own = uses.within(statement).filter((it) => system.symbols.isSubtype(source.path, it.owner));
  const moves = (use: Use): boolean => [...members].some((it) => it.name === use.name);
  const isShared = (use: Use): boolean => !use.isWrite && shared.some((it) => it.name === use.name);
  // The new constructor has a parameter of the same name.
  const isPassedOn = ({ name: attribute }: Member): boolean =>
    parameterKeptIn(system, source, attribute)?.name === attribute &&
    isFixed(system, source, attribute) &&
    !source.classifier.attributes.some((it) => it.name === attribute && it.initial) &&
    setterOf(system, source, attribute) !== statement;
  const declared = [...declaredNamesIn(statement), ...[...members, ...shared].filter(isPassedOn).map((it) => it.name)];
  const needsVariable = (nodesIn(statement) as Expression[]).some((it) => {
    const isVariable = isBare(it) && !uses.at(it);
    return isVariable && !declared.includes(it.name) && declaredNamesIn(constructorOf(source)).includes(it.name);
  });
  return (
    statement.kind !== 'variable' &&
    !needsVariable &&
    (own.some(moves) || [...members].some((it) => isPassedOn(it) && readsVariable(statement, it.name))) &&
    own.every((it) => !it.receiver && (moves(it) || isShared(it))) &&
    uses.selvesIn(statement).length === 0 &&
    !allStatements([statement]).some((it) => it.kind === 'return')
  );
}

/** Before the new object exists, a variable stands for each of its attributes. */
function replaceEarlyUses(
  system: System,
  edits: Edits,
  { source, members }: Relocation,
  before: Body,
  values: ReadonlyMap<string, Expression>,
): Use[] {
  const uses = system.derive(usesOf);
  const inLambdas = new Set(uses.within(nodesIn(before).filter((it) => isKind(it, 'lambda'))));
  const early = uses
    .within(before)
    .filter((it) => it.owner === source.path && !it.isStatic && [...members].some((each) => each.name === it.name));
  for (const use of early) {
    const value = values.get(use.name);
    const isFirst = use === early.find((it) => it.name === use.name);
    const isSetter = setterOf(system, source, use.name)?.target === use.node;
    if (!value || use.receiver || inLambdas.has(use) || (isFirst ? !isSetter : use.isWrite))
      refuse(`the constructor of ${source.classifier.name} uses ${use.name} before the new object would exist`);
    edits.expression(use.node, () => value);
  }
  return early;
}
