import { callGraphOf } from '../../analysis/call-graph.js';
import { checkedOperationOf } from '../../analysis/code.js';
import { effectsOf } from '../../analysis/effects.js';
import { whyOverrideMatters } from '../../analysis/overriding.js';
import type { OwnClassifier, OwnOperation, System } from '../../analysis/system.js';
import { name, SELF } from '../../model/build.js';
import { expressionsIn } from '../../model/checked-traversal.js';
import type { Operation } from '../../model/declarations.js';
import type { Expression, Parameter } from '../../model/expressions.js';
import { Edits } from '../editing.js';
import { findOperation } from '../finding.js';
import { textOfExpression } from '../quoting.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { hasHeirs, membersOf, opened } from '../shared/classes.js';
import { claimOperationName } from '../shared/new-names.js';
import { isKind, isNamedType, nodesIn, targetOf, type ExpressionOf } from '../shared/nodes.js';
import { assignedIn, checkedActivityOf, whyBound } from '../shared/operations.js';
import { withTarget } from '../shared/references.js';
import { declaredNamesIn } from '../shared/scopes.js';
import { resolved, spelled, withoutIdleImports } from '../shared/spelling.js';
import { usesOf } from '../shared/uses.js';
import { isHarmless } from '../shared/values.js';
import { requireOrder } from './value-objects/arguments.js';

export const moveToParameter: Refactoring = {
  name: 'move-to-parameter',
  usage: 'OPERATION PARAMETER [NAME] [override]',
  summary: 'Moves an operation to the class of one of its parameters, which becomes self.',
  mends: ['EPL', 'ENO'],
  needsPerson: true,

  apply(system, [path = '', parameter = '', given, mode]) {
    const moved = findOperation(system, path);
    const newName = given ?? moved.operation.name;
    const place = moved.operation.parameters.findIndex((it) => it.name === parameter);
    if (place < 0) refuse(`${moved.operation.name} has no parameter ${parameter}`);
    const target = destinationOf(system, moved, place);
    requireFreeName(system, target, newName, mode);

    const edits = new Edits(system);
    const sites = system.derive(callGraphOf).callSitesOf(moved.path);
    for (const { call } of sites) redirect(system, edits, call, place, newName);
    const left = adapt(system, edits, moved, parameter, target);
    const arrived: Operation = {
      ...shortened(edits.edited(moved.operation), target),
      name: newName,
      parameters: moved.operation.parameters.toSpliced(place, 1),
      static: undefined,
      private: undefined,
    };
    const isEmptied = isEmptyWithout(system, moved);
    const comments = [...(target.classifier.comments ?? []), ...((isEmptied && moved.owner.classifier.comments) || [])];
    edits.classifier(target, (it) => [{ ...it, comments, operations: [...it.operations, arrived] }]);
    edits.operation(moved.operation, () => []);
    edits.classifier(moved.owner, (it) => (isEmptied ? [] : [opened(it, left)]));
    return withoutIdleImports(system, edits.result());
  },

  propose(flaw, system) {
    const operations = system.operations.filter((it) => it.path === flaw.element || it.owner.path === flaw.element);
    return operations.flatMap((it) => {
      const parts = expressionsIn(checkedActivityOf(system, it));
      if (parts.some(({ kind }) => kind === 'self')) return [];
      const holders = parts.flatMap((part) =>
        part.kind === 'attribute' && part.target?.kind === 'local' ? part.target.name : [],
      );
      const envied = it.operation.parameters.filter(
        (each) => holders.filter((holder) => holder === each.name).length > 1,
      );
      return envied.map((each) => ({
        step: { name: moveToParameter.name, args: [it.path, each.name] },
        isAutomatic: false,
      }));
    });
  },
};

function requireFreeName(system: System, target: OwnClassifier, wish: string, mode?: string): void {
  if (mode !== undefined) {
    const why =
      mode === 'override' ? whyOverrideMatters(system, target, wish) : `only the word override can follow ${wish}`;
    if (why) refuse(why);
  } else if (system.symbols.overridden(target.path, wish))
    refuse(`${wish} would override an inherited operation: choose another name, or add the word override`);
  else claimOperationName(system, target, wish);
}

function destinationOf(system: System, moved: OwnOperation, place: number): OwnClassifier {
  const { owner, operation } = moved;
  const bound = whyBound(system, moved);
  if (bound) refuse(bound);
  const { name: variable, type, byReference } = checkedOperationOf(system, moved)?.parameters[place] as Parameter;
  const target = system.classifiers.find(({ path }) => type.kind === 'named' && path === type.name);
  if (
    !target ||
    !['class', 'record'].includes(target.classifier.kind) ||
    target.classifier.external ||
    target === owner
  )
    refuse(`${variable} is not an object of another of the team's classes`);
  if (byReference || assignedIn(system, moved).has(variable)) refuse(`${variable} can be assigned`);
  if (expressionsIn(checkedActivityOf(system, moved)).some((it) => it.kind === 'self' || it.kind === 'super'))
    refuse(`${operation.name} needs its object of ${owner.classifier.name}`);
  for (const it of nodesIn(operation)) {
    const written = isNamedType(it) || (isKind(it, 'name') && !system.readingOf(it)) ? it.name : undefined;
    if (written && resolved(system, owner.home, written) !== resolved(system, target.home, written))
      refuse(`the package of ${target.classifier.name} does not import ${written}`);
  }
  return target;
}

function redirect(system: System, edits: Edits, call: ExpressionOf<'call'>, place: number, newName: string): void {
  const receiver = call.args[place] as Expression;
  if (system.readingOf(receiver)?.type.kind !== 'named') refuse(`${textOfExpression(receiver)} can be null`);
  const dropped = call.target && system.derive(effectsOf).of(call.target);
  const mayBeNull = call.target && system.readingOf(call.target)?.type.kind === 'optional';
  if (dropped && (!isHarmless(dropped) || mayBeNull))
    refuse(`a call has to evaluate ${textOfExpression(call.target as Expression)}`);
  requireOrder(system, call, [place, ...[...call.args.keys()].filter((it) => it !== place)]);
  edits.expression(call, (edited) => {
    const { args } = edited as typeof call;
    return { kind: 'call', target: args[place], name: newName, args: args.toSpliced(place, 1) };
  });
}

/** Makes the code mean the same in its new class. Gives the names of the static members that it leaves behind. */
function adapt(
  system: System,
  edits: Edits,
  moved: OwnOperation,
  parameter: string,
  target: OwnClassifier,
): Set<string> {
  for (const it of nodesIn(moved.operation))
    if (isKind(it, 'name') && it.name === parameter) edits.expression(it, () => SELF);
  const uses = system
    .derive(usesOf)
    .in(moved.operation)
    .filter((it) => it.isStatic && (it.owner !== moved.owner.path || it.name !== moved.operation.name));
  for (const { node, owner } of uses.filter((it) => targetOf(it.node)?.kind !== 'name')) {
    const holder = name(spelled(system, target.home, owner));
    edits.expression(node, (it) => withTarget(it, holder));
  }
  return new Set(uses.filter((it) => it.owner === moved.owner.path).map((it) => it.name));
}

/** Without `self.` or the name of its new class, where no variable hides the member. */
function shortened(operation: Operation, { classifier }: OwnClassifier): Operation {
  const hiding = new Set([...declaredNamesIn({ ...operation, name: undefined }), 'result']);
  return JSON.parse(JSON.stringify(operation), (_key, part: Expression | null) => {
    if ((part?.kind !== 'member' && part?.kind !== 'call') || hiding.has(part.name)) return part;
    const { target } = part;
    const isClass = target?.kind === 'name' && target.name === classifier.name && !hiding.has(target.name);
    if (target?.kind !== 'self' && !isClass) return part;
    return part.kind === 'call' ? { ...part, target: undefined } : name(part.name);
  }) as Operation;
}

/** Whether its class is there only to hold it. */
function isEmptyWithout(system: System, { owner }: OwnOperation): boolean {
  const { kind, creation, invariants } = owner.classifier;
  if (kind !== 'class' || creation || invariants.length > 0 || membersOf(owner).length > 1) return false;
  const isMentioned = nodesIn(system.checked.packages.filter((it) => !it.library)).some(
    (it) => isNamedType(it) && it.name === owner.path,
  );
  return !isMentioned && !hasHeirs(system, owner);
}
