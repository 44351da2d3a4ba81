import { callGraphOf } from '../../analysis/call-graph.js';
import { activitiesOf, partsOfOperation } from '../../analysis/code.js';
import { assignmentsIn } from '../../analysis/effects/assignments.js';
import { whySignatureIsFixed } from '../../analysis/overriding.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { handedBy } from '../../flaws/variable-uses.js';
import type { Activity } from '../../model/activities.js';
import { canComplete } from '../../model/completion.js';
import type { Expression } from '../../model/expressions.js';
import type { Body, Statement } from '../../model/statements.js';
import { bodiesOf, ownExpressions, partsOfExpression } from '../../model/traversal.js';
import type { OwnAttribute } from '../finding.js';
import { variableNamesOf } from '../naming.js';
import { refuse } from '../refactoring.js';
import { isClosure } from '../shared/scopes.js';

/** Of an attribute whose value never outlasts the operation that has set it. */
interface Life {
  /** They set it before they, or what they call, read it. */
  readonly setters: readonly OwnOperation[];
  /** They read it, or call one that does, and never set it. */
  readonly readers: readonly OwnOperation[];
  readonly uses: readonly Expression[];
}

export function lifeOf(system: System, { path, owner, attribute }: OwnAttribute): Life {
  const { name } = attribute;
  const graph = system.derive(callGraphOf);
  if (attribute.static) refuse(`${name} is a constant`);
  const operationAt = (user: string): OwnOperation => {
    const own = system.operations.find((it) => it.path === user);
    if (own?.owner !== owner) refuse(`${user} uses ${name}`);
    if (variableNamesOf(own.operation).includes(name))
      refuse(`${own.operation.name} has a variable ${name} of its own`);
    return own;
  };
  const involved = new Set(graph.usersOf(path).map(operationAt));
  if (involved.size === 0) refuse(`nothing uses ${name}`);
  const uses = [...involved].flatMap((it) => usesIn(it, name));
  const reading = new Set(uses);
  const readers = new Set<OwnOperation>();
  for (let count = -1; count < readers.size;) {
    count = readers.size;
    for (const own of involved) {
      if (readers.has(own) || !readsFirst(own, new Set(uses), reading)) continue;
      const sites = graph.callSitesOf(own.path);
      if (sites.length === 0 || assigns(own, uses) || whySignatureIsFixed(system, own))
        refuse(`${own.operation.name} can read the value that ${name} has from an earlier call`);
      readers.add(own);
      for (const { call, operation } of sites) {
        if (!operation || (call.target && call.target.kind !== 'self'))
          refuse(`${own.operation.name} can read the value that ${name} has from an earlier call`);
        reading.add(call);
        involved.add(operationAt(operation.path));
      }
    }
  }
  // A parameter would be a copy, which a change through the reference does not reach.
  if (readers.size > 0 && [...involved].some((it) => handsOver(system, it, uses)))
    refuse(`${name} is given by reference, and other operations read it`);
  const setters = [...involved].filter((it) => !readers.has(it));
  for (const own of involved) requireNoLambda(own, name, reading);
  requireNoReentry(system, [...involved], setters, name);
  return { setters, readers: [...readers], uses };
}

function usesIn({ operation }: OwnOperation, name: string): Expression[] {
  const named = partsOfOperation(operation).expressions.filter(
    (it) => it.kind !== 'builtin' && 'name' in it && it.name === name,
  );
  if (named.some((it) => it.kind === 'call' || (it.kind === 'member' && it.target.kind !== 'self')))
    refuse(`${operation.name} can reach the ${name} of another object`);
  return named;
}

function assigns({ operation }: OwnOperation, uses: readonly Expression[]): boolean {
  return partsOfOperation(operation)
    .statements.flatMap(assignmentsIn)
    .some((it) => uses.includes(it.target));
}

function handsOver(system: System, { operation }: OwnOperation, uses: readonly Expression[]): boolean {
  return partsOfOperation(operation)
    .expressions.flatMap((it) => handedBy(system, it))
    .some((it) => uses.includes(it));
}

function requireNoLambda({ operation }: OwnOperation, name: string, reading: ReadonlySet<Expression>): void {
  const closures = partsOfOperation(operation).expressions.filter(isClosure);
  if (closures.some((it) => partsOfExpression(it).some((part) => reading.has(part))))
    refuse(`a lambda in ${operation.name} uses ${name}, at a time that is not known`);
}

/** A setter that runs inside another user would change that one's value. */
function requireNoReentry(
  system: System,
  involved: readonly OwnOperation[],
  setters: readonly OwnOperation[],
  name: string,
): void {
  const activities = system.derive(activitiesOf);
  const activityOf = ({ owner, operation }: OwnOperation): Activity[] => {
    const checked = activities.symbols.operation(owner.path, operation.name)?.member;
    return [checked && activities.of(checked)].filter((it) => it !== undefined);
  };
  const calledBy = (it: Activity): Activity[] => activities.expressionsOf(it).flatMap((part) => activities.runBy(part));
  const reached = new Set(involved.flatMap(activityOf).flatMap(calledBy));
  for (const it of reached) for (const callee of calledBy(it)) reached.add(callee);
  const inner = setters.find((it) => activityOf(it).some((activity) => reached.has(activity)));
  if (inner) refuse(`${inner.operation.name} sets ${name} while another operation that uses it runs`);
}

/** Whether some way through the operation reads before it sets. */
function readsFirst(
  { operation }: OwnOperation,
  uses: ReadonlySet<Expression>,
  reading: ReadonlySet<Expression>,
): boolean {
  let isRead = false;
  const read = (it: Expression | undefined): void => {
    isRead ||= it !== undefined && partsOfExpression(it).some((part) => reading.has(part));
  };
  /** Whether it is surely set where the statement ends. */
  const sets = (it: Statement): boolean => {
    if (it.kind === 'assign' && uses.has(it.target)) return (read(it.value), true);
    if (it.kind === 'for' && uses.has(it.start.target)) return sets(it.start);
    ownExpressions(it).forEach(read);
    const settled = bodiesOf(it).map((body) => bodySets(body) || !canComplete(body));
    return (it.kind === 'if' || it.kind === 'switch') && settled.every(Boolean);
  };
  const bodySets = (body: Body): boolean => body.some(sets);
  [operation.pre, operation.post].forEach(read);
  bodySets(operation.body ?? []);
  return isRead;
}
