import type { Checked } from '../model/checked.js';
import { append } from '../model/collections.js';
import type { Expression } from '../model/expressions.js';
import type { Type } from '../model/types.js';
import { callGraphOf } from './call-graph.js';
import { checkedOperationOf, codeOf } from './code.js';
import { memberPath, type OwnClassifier, type OwnOperation, type System } from './system.js';

/** Among the team's own classifiers, itself included. */
export function subtypesOf(system: System, path: string): readonly OwnClassifier[] {
  return system.derive(subtypesByAncestor).get(path) ?? [];
}

function subtypesByAncestor({ classifiers, symbols }: System): ReadonlyMap<string, readonly OwnClassifier[]> {
  const found = new Map<string, OwnClassifier[]>();
  for (const it of classifiers) for (const ancestor of symbols.lineage(it.path)) append(found, ancestor, it);
  return found;
}

export function overriderOf(system: System, { owner, operation }: OwnOperation): OwnOperation | undefined {
  if (operation.private) return undefined;
  return system.operations.find(
    (it) =>
      it.operation.name === operation.name && it.owner !== owner && system.symbols.isSubtype(it.owner.path, owner.path),
  );
}

/** Why the operation must stay, with the parameters that it has. */
export function whySignatureIsFixed(system: System, { owner, operation }: OwnOperation): string | undefined {
  const { name } = operation;
  if (operation.entry !== undefined) return `${name} is an entry`;
  if (!operation.body && !operation.post) return `${name} is implemented elsewhere`;
  if (operation.private) return undefined;
  // An heir can implement an interface by what it inherits.
  const demanding = subtypesOf(system, owner.path)
    .flatMap((it) => system.symbols.lineage(it.path))
    .find((it) => it !== owner.path && system.symbols.classifier(it).operations.some((each) => each.name === name));
  return demanding && `${demanding} has ${name} too`;
}

/** Why a new override in the class could change a call. It cannot if no call of the inherited operation meets its objects. */
export function whyOverrideMatters(system: System, heir: OwnClassifier, name: string): string | undefined {
  const { symbols } = system;
  const inherited = symbols.overridden(heir.path, name);
  if (!inherited) return `${heir.classifier.name} inherits no ${name}`;
  const path = memberPath(inherited.owner, name);
  const isReceiver = (call: Expression): boolean => {
    const reading = system.readingOf(call);
    return reading?.kind === 'call' && mayBeOf(system, heir, reading.target);
  };
  const sites = system.derive(callGraphOf).callSitesOf(path);
  const canMeet =
    symbols.lineage(heir.path).some((ancestor) => !system.classifiers.some((it) => it.path === ancestor)) ||
    subtypesOf(system, heir.path).some((it) => it !== heir) ||
    sites.some((it) => isReceiver(it.call)) ||
    canPassForAncestor(system, heir);
  return canMeet ? `a call of ${path} could reach the override` : undefined;
}

function canPassForAncestor(system: System, heir: OwnClassifier): boolean {
  const { symbols } = system;
  const isHeir = (type?: Type): boolean => type?.kind === 'named' && symbols.isSubtype(type.name, heir.path);
  return system.derive(codeOf).some(({ expressions, statements, operation }) => {
    const kept = new Set<Expression | undefined>();
    for (const it of expressions) {
      const reading = system.readingOf(it);
      if (it.kind === 'member' || it.kind === 'call') kept.add(it.target);
      if (it.kind !== 'call' || reading?.kind !== 'call') continue;
      const parameters = symbols.operation(reading.owner, reading.name)?.member.parameters ?? [];
      it.args.forEach((argument, at) => isHeir(parameters[at]?.type) && kept.add(argument));
    }
    const result = operation && checkedOperationOf(system, operation)?.result;
    const hasLambda = expressions.some((it) => it.kind === 'lambda');
    for (const it of statements) {
      const checked = system.checkedStatement(it);
      if (it.kind === 'variable' && checked?.kind === 'variable' && isHeir(checked.type)) kept.add(it.value);
      if (it.kind === 'assign' && isHeir(system.readingOf(it.target)?.type)) kept.add(it.target).add(it.value);
      if (it.kind === 'return' && isHeir(result) && !hasLambda) kept.add(it.value);
    }
    return expressions.some((it) => !kept.has(it) && mayBeOf(system, heir, system.readingOf(it)));
  });
}

function mayBeOf({ symbols }: System, heir: OwnClassifier, it: Checked | undefined): boolean {
  if (it?.type.kind !== 'named') return false;
  return (
    symbols.isSubtype(it.type.name, heir.path) || (it.kind === 'self' && symbols.isSubtype(heir.path, it.type.name))
  );
}
