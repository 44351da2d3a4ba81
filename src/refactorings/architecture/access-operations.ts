import type { System } from '../../analysis/system.js';
import { call, create, evaluate, name, operation } from '../../model/build.js';
import { groupedBy } from '../../model/collections.js';
import type { Operation, Package } from '../../model/declarations.js';
import type { Expression, Parameter } from '../../model/expressions.js';
import { NamePool, wordsOf } from '../../model/names.js';
import { named, VOID, type Type } from '../../model/types.js';
import type { Edits } from '../editing.js';
import { camelCase } from '../naming.js';
import { targetOf } from '../shared/nodes.js';
import { withTarget } from '../shared/references.js';
import { spelledType } from '../shared/spelling.js';
import { namesFor, subjectIn } from './access-names.js';
import { argumentsOf, operationOf, platformClassAt, type Access, type Link } from './accesses.js';

export interface StandIn {
  readonly interfaceName: string;
  readonly className: string;
}

/** Where the operations go, and what their surroundings are called there. */
export interface Setting {
  readonly home: Package;
  /** The attribute that an access starts from. */
  readonly fieldOf: (access: Access) => string;
  /** The names that the class has already. */
  readonly taken: readonly string[];
  /** What stands for the platform object that a link gives. */
  readonly standInFor: (link: Link) => StandIn | undefined;
  /** What the client calls the operation on, given the edited base. */
  readonly receiverOf: (base: Expression) => Expression;
}

/** Makes one operation for all accesses that differ only in their arguments, and makes the client call it. */
export function operationsFor(
  system: System,
  edits: Edits,
  accesses: readonly Access[],
  setting: Setting,
): Operation[] {
  const alike = groupedBy(accesses, (it) => {
    const links = it.links.map((link) => [link.name, argumentsOf(link).map((each) => subjectIn(it, link, each))]);
    return JSON.stringify([setting.fieldOf(it), links, setting.standInFor(it.last)]);
  });
  const pool = new NamePool(setting.taken);
  return [...alike.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const kept = new Set(group.flatMap((it) => argumentsKept(system, it, group)));
    const operationName = pool.claim(...namesFor(system, first, accesses));
    for (const it of group) edits.expression(it.last, (edited) => callFor(it, edited, operationName, kept, setting));
    return [{ ...operationFor(system, first, group, kept, setting), name: operationName }];
  });
}

/** What each of the accesses gives at one place. */
function argumentsAt(group: readonly Access[], step: number, index: number): Expression[] {
  return group.flatMap(({ links }) => links.slice(step, step + 1).flatMap((it) => argumentsOf(it)[index] ?? []));
}

/** What goes into the operation: its subjects, and a text that a database is always given, such as the SQL. */
function argumentsKept(system: System, access: Access, group: readonly Access[]): Expression[] {
  return access.links.flatMap((link, step) => {
    const platform = platformClassAt(system, targetOf(link) ?? link);
    const isSupplied = platform !== undefined && system.symbols.classifier(platform).kind === 'interface';
    const isConstant = (it: Expression, index: number): boolean =>
      it.kind === 'string' &&
      argumentsAt(group, step, index).every((each) => each.kind === 'string' && each.value === it.value);
    return argumentsOf(link).filter(
      (it, index) => subjectIn(access, link, it) !== undefined || (isSupplied && isConstant(it, index)),
    );
  });
}

function operationFor(
  system: System,
  first: Access,
  group: readonly Access[],
  kept: ReadonlySet<Expression>,
  setting: Setting,
): Operation {
  const { home } = setting;
  const pool = new NamePool(setting.taken);
  const parameters: Parameter[] = [];
  const value = first.links.reduce(
    (target, link, step): Expression => {
      if (link.kind === 'member') return withTarget(link, target);
      const args = link.args.map((argument, index) => {
        const declared = operationOf(system, link)?.parameters[index];
        if (!declared || kept.has(argument)) return argument;
        const parameterName = pool.claim(declared.name, camelCase([...wordsOf(link.name), ...wordsOf(declared.name)]));
        const type = narrowed(system, declared, argumentsAt(group, step, index));
        parameters.push({ ...declared, name: parameterName, type: spelledType(system, home, type) });
        return name(parameterName);
      });
      return call(target, link.name, ...args);
    },
    name(setting.fieldOf(first)),
  );

  const standIn = setting.standInFor(first.last);
  const type = system.readingOf(first.last)?.type ?? VOID;
  const result = standIn ? named(standIn.interfaceName) : spelledType(system, home, type);
  const returned = standIn ? create(standIn.className, value) : value;
  return operation(first.last.name, {
    parameters,
    result,
    origin: first.holder.origin,
    query: first.links.every((it) => it.kind === 'member' || operationOf(system, it)?.query) || undefined,
    body: [result.kind === 'void' ? evaluate(value) : { kind: 'return', value: returned }],
  });
}

/** In place of `OclAny`, the type that all the arguments have. */
function narrowed(system: System, { type, byReference }: Parameter, given: readonly Expression[]): Type {
  const [kind, other] = new Set(given.map((it) => system.readingOf(it)?.type.kind));
  const isPlain = kind === 'string' || kind === 'int' || kind === 'real' || kind === 'boolean';
  return type.kind === 'any' && !byReference && isPlain && !other ? { kind } : type;
}

function callFor(
  access: Access,
  edited: Expression,
  operationName: string,
  kept: ReadonlySet<Expression>,
  setting: Setting,
): Expression {
  let base = edited;
  const args: Expression[] = [];
  for (const link of access.links.toReversed()) {
    const isPassed = argumentsOf(link).map((it) => !kept.has(it));
    args.unshift(...argumentsOf(base as Link).filter((_, index) => isPassed[index]));
    base = targetOf(base) ?? base;
  }
  return call(setting.receiverOf(base), operationName, ...args);
}
