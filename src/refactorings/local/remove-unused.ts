import { callGraphOf } from '../../analysis/call-graph.js';
import { surroundingsOf } from '../../analysis/code.js';
import { statementsWithin } from '../../analysis/own-code.js';
import { memberPath, System } from '../../analysis/system.js';
import type { Finding } from '../../flaws/rule.js';
import { unusedOperation } from '../../flaws/rules/unused-operation.js';
import { unusedVariable } from '../../flaws/rules/unused-variable.js';
import { teamVariablesOf } from '../../flaws/variable-uses.js';
import type { Package } from '../../model/declarations.js';
import { allFields } from '../../model/layout.js';
import { findByPath } from '../finding.js';
import { refuse, type Proposal, type Refactoring } from '../refactoring.js';
import { unlessRefused } from '../shared/trying.js';
import { Removal } from './removal.js';

const KINDS = ['variables', 'parameters', 'attributes', 'operations', 'code'] as const;
type Kind = (typeof KINDS)[number];

/** Something that can be removed. Its `scope` is the operation of a variable, and the classifier of a member. */
interface Item {
  readonly kind: Kind;
  readonly scope: string;
  readonly name: string;
  /** Whether code outside the model could use it. */
  readonly isExposed: boolean;
}

export const removeUnused: Refactoring = {
  name: 'remove-unused',
  usage: 'KIND ELEMENT [NAME...]',
  summary: `Removes unused ${KINDS.slice(0, -1).join(', ')} or unreachable code from a classifier or an operation.`,
  mends: ['UVA', 'UOP', 'URC'],

  apply(system, [given = '', element = '', ...names]) {
    const kind = KINDS.find((it) => it === given) ?? refuse(`${given} is none of ${KINDS.join(', ')}`);
    const { path } = findByPath([...system.classifiers, ...system.operations], element, 'classifier or operation');
    const items = itemsIn(system, kind, path);
    const missing = names.find((name) => !items.some((it) => it.name === name));
    if (missing !== undefined) refuse(`${missing} is not among the ${kind} of ${element}`);
    const removal = new Removal(system);
    if (names.length > 0)
      removeNamed(
        removal,
        items.filter((it) => names.includes(it.name)),
      );
    else if (
      !removeAny(
        system,
        removal,
        items.filter((it) => !it.isExposed),
      )
    )
      refuse(`${element} has no ${kind === 'code' ? 'unreachable' : 'unused'} ${kind} that can go`);
    return withoutLeftovers(system, removal);
  },

  propose({ code, element, subject }, system) {
    const step = (args: string[], isAutomatic: boolean): Proposal => ({ step: { name: this.name, args }, isAutomatic });
    const [owner = element] = element.split('.');
    if (code === 'URC') return [step(['code', owner], true), step(['code', element], true)];
    const item = itemFor(system, element, subject);
    if (!item) return [];
    const single = step([item.kind, item.scope, item.name], !item.isExposed && item.kind !== 'operations');
    return item.isExposed ? [single] : [step([item.kind, owner], true), single];
  },
};

function itemsIn(system: System, kind: Kind, path: string): Item[] {
  const operations = system.operations.filter((it) => it.path === path || it.owner.path === path);
  const classifier = system.classifiers.find((it) => it.path === path)?.classifier;
  const items = (scope: string, names: readonly string[], isExposed: boolean): Item[] =>
    [...new Set(names)].map((name) => ({ kind, scope, name, isExposed }));
  switch (kind) {
    case 'code':
      return operations.flatMap((it) => items(it.path, [it.operation.name], false));
    case 'variables':
      return operations.flatMap(({ path: scope, operation }) =>
        items(
          scope,
          statementsWithin(operation.body ?? []).flatMap((it) => (it.kind === 'variable' ? [it.name] : [])),
          false,
        ),
      );
    case 'parameters':
      return operations.flatMap(({ path: scope, operation }) =>
        items(
          scope,
          operation.parameters.map((it) => it.name),
          !operation.private,
        ),
      );
    case 'operations':
      return operations.flatMap(({ owner, operation }) => items(owner.path, [operation.name], !operation.private));
    case 'attributes':
      return [
        ...(classifier?.attributes ?? []).flatMap((it) => items(path, [it.name], !it.private)),
        ...items(
          path,
          allFields(classifier?.fields ?? []).flatMap((it) => it.name ?? []),
          true,
        ),
      ];
  }
}

/** What a flaw is about. */
function itemFor(system: System, element: string, subject: string | undefined): Item | undefined {
  const [owner = element, member] = element.split('.');
  const [kinds, scope, name]: [Kind[], string, string | undefined] =
    subject === undefined
      ? [['operations', 'attributes'], owner, member]
      : [['variables', 'parameters'], element, subject];
  return kinds.flatMap((kind) => itemsIn(system, kind, scope)).find((it) => it.name === name);
}

function removeNamed(removal: Removal, items: readonly Item[]): void {
  removal.operations(items.filter((it) => it.kind === 'operations').map((it) => memberPath(it.scope, it.name)));
  for (const { kind, scope, name } of items) {
    if (kind === 'variables') removal.variable(scope, name);
    if (kind === 'parameters') removal.parameter(scope, name);
    if (kind === 'attributes') removal.attribute(scope, name);
    if (kind === 'code') removal.unreachableCode(scope);
  }
}

/** Says whether anything could go. */
function removeAny(system: System, removal: Removal, items: readonly Item[]): boolean {
  const graph = system.derive(callGraphOf);
  const pathOf = (it: Item): string => memberPath(it.scope, it.name);
  // Operations that only call each other go together.
  const idle = new Set(items.filter((it) => it.kind === 'operations').map(pathOf));
  for (let size = 0; size !== idle.size;) {
    size = idle.size;
    for (const path of idle) if (graph.callersOf(path).some((it) => !idle.has(it))) idle.delete(path);
    if (size === idle.size) for (const path of lastSettersAmong(system, idle)) idle.delete(path);
  }
  const groups = [
    items.filter((it) => idle.has(pathOf(it))),
    ...items.filter((it) => it.kind !== 'operations').map((it) => [it]),
  ];
  return (
    groups.filter((group) => group.length > 0 && unlessRefused(() => (removeNamed(removal, group), true))).length > 0
  );
}

/** Where only unused operations set an attribute that others read, a call may have been forgotten, so they stay. */
function lastSettersAmong(system: System, idle: ReadonlySet<string>): string[] {
  const [graph, surroundings] = [system.derive(callGraphOf), system.derive(surroundingsOf)];
  return system.derive(teamVariablesOf).flatMap(({ element, operation, uses }) => {
    if (operation || graph.usersOf(element).every((it) => idle.has(it))) return [];
    const writes = uses.filter((it) => it.kind !== 'read');
    const setters = writes.map(({ value }) => (value && surroundings.get(value)?.operation?.path) ?? '');
    return setters.every((it) => idle.has(it)) ? setters : [];
  });
}

/** What only the removed code has used goes too. */
function withoutLeftovers(before: System, removal: Removal): readonly Package[] {
  const packages = removal.result();
  const system = removal.hasDroppedUses ? System.of(packages, before.libraries).system : undefined;
  if (!system) return packages;
  const known = new Set(unusedIn(before).map((it) => `${it.element} ${it.subject}`));
  const left = unusedIn(system).filter((it) => !known.has(`${it.element} ${it.subject}`));
  const items = left.flatMap((it) => itemFor(system, it.element, it.subject) ?? []).filter((it) => !it.isExposed);
  const next = new Removal(system);
  const hasMore = removeAny(system, next, items);
  return next.abandonedSince(before) || hasMore ? withoutLeftovers(system, next) : packages;
}

function unusedIn(system: System): readonly Finding[] {
  return [...unusedVariable.find(system, 0), ...unusedOperation.find(system, 0)];
}
