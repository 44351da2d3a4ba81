import { combined, effectsOf, interferes } from '../../analysis/effects.js';
import { platformOf } from '../../analysis/platform.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import type { Operation } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Statement } from '../../model/statements.js';
import type { Type } from '../../model/types.js';
import { classOfType, type Holder } from '../shared/classes.js';
import { isKind, nodesIn, targetOf, type ExpressionOf } from '../shared/nodes.js';
import { usesOf } from '../shared/uses.js';

export type Link = ExpressionOf<'call' | 'member'>;

/** Calls and attribute reads in a row, which one operation of a data access class can do. */
export interface Access {
  /** What the first link is applied to: an attribute of the client, or else a platform object that is handed out. */
  readonly base: Expression;
  /** The attribute, if the base is one. */
  readonly root?: string;
  readonly links: readonly Link[];
  readonly last: Link;
  readonly holder: Holder;
}

export function platformClassOf(system: System, type: Type | undefined): string | undefined {
  const path = classOfType(type);
  return path !== undefined && system.derive(platformOf).has(path) ? path : undefined;
}

export function platformClassAt(system: System, expression: Expression): string | undefined {
  return platformClassOf(system, system.readingOf(expression)?.type);
}

export function argumentsOf(link: Link): readonly Expression[] {
  return link.kind === 'call' ? link.args : [];
}

export function operationOf(system: System, link: Link): Operation<Checked> | undefined {
  const reading = system.readingOf(link);
  return reading?.kind === 'call' ? system.symbols.operation(reading.owner, reading.name)?.member : undefined;
}

/** Every access of a class to files, databases and workbooks, from the outermost link inwards. */
export function accessesOf(system: System, client: OwnClassifier): Access[] {
  const uses = system.derive(usesOf);
  const isPlatform = (it: Expression): boolean => platformClassAt(system, it) !== undefined;
  const rootOf = (it: Expression): string | undefined => {
    const use = uses.at(it);
    return use?.owner === client.path && !use.receiver && !use.isStatic && it.kind !== 'call' ? use.name : undefined;
  };
  const isLink = (it: Expression): it is Link => {
    const receiver = uses.at(it)?.receiver;
    return receiver !== undefined && (isPlatform(receiver) || (isPlatform(it) && rootOf(receiver) !== undefined));
  };
  const seen = new Set<Expression>();
  return uses.within(client.classifier).flatMap(({ node: last, holder }): Access[] => {
    if (seen.has(last) || !isLink(last)) return [];
    const links = [last];
    let base = targetOf(last) ?? last;
    for (; isLink(base) && canWaitFor(system, base, links); base = targetOf(base) ?? base) links.unshift(base);
    links.forEach((it) => seen.add(it));
    return [{ base, root: rootOf(base), links, last, holder }];
  });
}

/** Whether the link can be evaluated after the arguments of the later ones, as it will be inside an operation. */
function canWaitFor(system: System, link: Link, later: readonly Link[]): boolean {
  const effects = later.flatMap(argumentsOf).map((it) => system.derive(effectsOf).of(it));
  const changes = effects.some((it) => it.writes.length > 0 || it.touchesOutside);
  if (link.kind === 'member' && !system.derive(effectsOf).of(link).mayThrow)
    return !changes || !interferes(system.derive(effectsOf).of(link), combined(effects));
  const isQuery = link.kind === 'member' || operationOf(system, link)?.query === true;
  return !changes && effects.every((it) => !it.mayThrow && (isQuery || it.reads.length === 0));
}

/** The expressions whose objects are only worked on, kept in a variable or given to the class's own operations. */
export function containedIn(system: System, code: unknown, accesses: readonly Access[]): Set<unknown> {
  const contained = new Set<unknown>(accesses.flatMap((it) => [it.base, ...it.links.slice(0, -1)]));
  for (const node of nodesIn(code)) {
    const statement = system.checkedStatement(node as Statement);
    const isKept =
      statement?.kind === 'variable'
        ? platformClassOf(system, statement.type ?? statement.value.type)
        : statement?.kind === 'assign' &&
          statement.target.kind === 'local' &&
          platformClassOf(system, statement.target.type);
    if (isKept) Object.values(node).forEach((it) => contained.add(it));
    if (!isKind(node, 'call') || node.target) continue;
    const parameters = operationOf(system, node)?.parameters ?? [];
    node.args.forEach((it, index) => platformClassOf(system, parameters[index]?.type) && contained.add(it));
  }
  return contained;
}
