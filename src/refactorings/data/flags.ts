import { pathOfCode, parentsOf, type Code } from '../../analysis/code.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { handedBy } from '../../flaws/variable-uses.js';
import type { Expression } from '../../model/expressions.js';
import type { Statement } from '../../model/statements.js';
import { refuse } from '../refactoring.js';
import type { Member, Variable } from './elements.js';
import { mentionsOf, type Mention } from './mentions.js';

export type FlagValue = boolean | string;

export interface Test {
  readonly expression: Expression;
  readonly code: Code;
  readonly holdsFor: (value: FlagValue) => boolean;
}

/** Everything that mentions a flag. */
export interface FlagUses {
  /** The statements that give it a value, with that value. */
  readonly writes: ReadonlyMap<Statement, Expression>;
  readonly tests: readonly Test[];
  /** The operations that only set or test it, as a COBOL condition name does. Their calls count in their place. */
  readonly helpers: readonly OwnOperation[];
}

/** A `Text(1)` cuts and pads what it gets. */
export function valueOf(it: Expression | undefined): FlagValue | undefined {
  return it?.kind === 'boolean' ? it.value : it?.kind === 'string' ? it.value.padEnd(1).charAt(0) : undefined;
}

export function isOnSelf(it: Expression): boolean {
  return !('target' in it) || it.target === undefined || it.target.kind === 'self';
}

export function usesOfFlag(system: System, flag: Member | Variable): FlagUses {
  const parents = system.derive(parentsOf);
  const writes = new Map<Statement, Expression>();
  const tests: Test[] = [];
  const helpers = new Set<OwnOperation>();
  const mentions = mentionsOf(system, flag.path);
  const callsOf = (helper: OwnOperation): readonly Mention[] => {
    const calls = helpers.has(helper) ? [] : mentionsOf(system, helper.path);
    helpers.add(helper);
    return calls.every((it) => isOnSelf(it.expression)) ? calls : refuse(`${helper.path} is called on another object`);
  };
  const isFlag = (it: Expression): boolean => mentions.some(({ expression }) => expression === it);
  for (const { expression, code } of mentions) {
    const parent = parents.get(expression);
    const helper = flag.kind === 'member' ? helperAt(code) : undefined;
    const { post, body } = helper?.operation ?? {};
    const promise = !body && post?.kind === 'binary' ? predicateOf(post.right, isFlag) : undefined;
    if (!isOnSelf(expression)) refuse(`${pathOfCode(code)} uses the flag of another object`);
    if (parent?.kind === 'assign' && parent.target === expression) {
      const isSetter = helper && body?.length === 1 && body[0] === parent && valueOf(parent.value) !== undefined;
      const setters = isSetter ? callsOf(helper).map((it) => parents.get(it.expression) as Statement) : [parent];
      for (const it of setters) writes.set(it, parent.value);
    } else if (helper && promise) {
      tests.push(...callsOf(helper).map((it) => ({ ...it, holdsFor: promise })));
    } else {
      tests.push(testAt(system, { expression, code }, isFlag));
    }
  }
  if (flag.kind === 'variable')
    for (const it of flag.declarations)
      writes.set(it as Statement, ('value' in it && it.value) || refuse(`${flag.path} is not a plain variable`));
  return { writes, tests, helpers: [...helpers] };
}

function helperAt({ operation }: Code): OwnOperation | undefined {
  return operation?.operation.private && operation.operation.parameters.length === 0 ? operation : undefined;
}

function testAt(system: System, { expression, code }: Mention, isFlag: (it: Expression) => boolean): Test {
  const parent = system.derive(parentsOf).get(expression);
  const isPlace =
    (parent && 'args' in parent && handedBy(system, parent).includes(expression)) ||
    (parent?.kind === 'for' && parent.condition !== expression);
  if (isPlace) refuse(`${pathOfCode(code)} can set the flag in a way that cannot be followed`);
  const test = system.readingOf(expression)?.type.kind !== 'boolean' && parent?.kind === 'binary' ? parent : expression;
  const holdsFor = system.readingOf(test)?.type.kind === 'boolean' ? predicateOf(test, isFlag) : undefined;
  return holdsFor
    ? { expression: test, code, holdsFor }
    : refuse(`${pathOfCode(code)} uses the letter of the flag, and not only as a test`);
}

/** Of a condition on the flag alone. */
function predicateOf(it: Expression, isFlag: (it: Expression) => boolean): Test['holdsFor'] | undefined {
  if (isFlag(it)) return (value) => value === true;
  if (it.kind !== 'binary') return undefined;
  const { left, operator, right } = it;
  if (operator === '=' || operator === '<>') {
    const literal = isFlag(left) ? right : isFlag(right) ? left : undefined;
    if (literal?.kind !== 'string' && literal?.kind !== 'boolean') return undefined;
    return (value) => (value === literal.value) === (operator === '=');
  }
  const [first, second] = [predicateOf(left, isFlag), predicateOf(right, isFlag)];
  if (!first || !second || (operator !== 'and' && operator !== 'or')) return undefined;
  return (value) => (operator === 'and' ? first(value) && second(value) : first(value) || second(value));
}
