import type { CallSite } from '../../analysis/call-graph.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import { member, name, SELF } from '../../model/build.js';
import type { Operation } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { variableNamesOf } from '../naming.js';
import type { Holder } from './classes.js';
import { targetOf } from './nodes.js';
import { declaredNamesIn } from './scopes.js';
import { spelled } from './spelling.js';

/** An attribute of the enclosing object, with `self.` only where a variable hides it. */
export function ownAttribute(holder: Holder, attribute: string): Expression {
  const isHidden = declaredNamesIn({ ...holder, name: undefined }).includes(attribute);
  return isHidden ? member(SELF, attribute) : name(attribute);
}

export function withTarget(node: Expression, target: Expression | undefined): Expression {
  if (node.kind === 'call') return { ...node, target };
  return 'name' in node ? member(target, node.name) : node;
}

/** The same member, of the enclosing object or class. */
export function asOwn(node: Expression, holder: Holder): Expression {
  if (!('name' in node)) return node;
  const own = ownAttribute(holder, node.name);
  return node.kind === 'call' ? { ...node, target: targetOf(own) } : own;
}

/** What a call of an operation of `owner` needs before it, if anything. A variable of that name would hide it. */
export function receiverFor(
  system: System,
  caller: Pick<CallSite, 'owner' | 'operation'>,
  owner: OwnClassifier,
  called: Pick<Operation, 'name' | 'static'>,
): Expression | undefined {
  const variables = variableNamesOf(caller.operation?.operation ?? caller.owner.classifier.creation);
  const isInherited = system.symbols.isSubtype(caller.owner.path, owner.path);
  if (isInherited && !variables.includes(called.name)) return undefined;
  return called.static ? name(spelled(system, caller.owner.home, owner.path)) : SELF;
}
