import { mapParts } from '../../model/checked-traversal.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { canComplete } from '../../model/completion.js';
import type { Body, Statement, StatementOf } from '../../model/statements.js';
import { bodiesOf, mapBodies, mapOwnExpressions } from '../../model/traversal.js';
import { unsized } from '../../model/types.js';

/** The variables that TypeScript may believe to hold one of a few literals. */
type Beliefs = ReadonlySet<string>;

interface Outcome {
  readonly expression: Checked;
  readonly whenTrue: Beliefs;
  readonly whenFalse: Beliefs;
}

/**
 * After `x === 'A'`, TypeScript believes that `x` is 'A' even across calls that change it, and then refuses
 * `x === 'B'` as a mistake. This follows its beliefs, erring towards too many, and casts `x` back to its declared type
 * in just those tests.
 */
export function widenNarrowedTests(activity: Body<Checked>): Body<Checked> {
  return new Narrowing().body(activity, new Set())[0];
}

function union(...sets: Beliefs[]): Beliefs {
  return new Set(sets.flatMap((set) => [...set]));
}

function common(left: Beliefs, right: Beliefs): Beliefs {
  return new Set([...left].filter((key) => right.has(key)));
}

function keyOf(it: Checked): string | undefined {
  if (it.kind === 'self') return 'this';
  if (it.kind === 'local' || it.kind === 'number') return it.kind === 'local' ? it.name : it.value;
  const [parent, step] = pathStep(it) ?? [];
  const parentKey = parent && keyOf(parent);
  return parentKey === undefined || step === undefined ? undefined : `${parentKey}.${step}`;
}

function pathStep(it: Checked): [Checked | undefined, string | undefined] | undefined {
  if (it.kind === 'attribute' || (it.kind === 'field' && !it.index)) return [it.target, it.name];
  if (it.kind === 'index' && it.target.type.kind === 'sequence') return [it.target, keyOf(it.index)];
  const isProperty = it.kind === 'builtin' && /\.(size|scale|unscaled|get)$/.test(it.name);
  return isProperty ? [it.args[0], it.name] : undefined;
}

function literalOf(it: Checked): string | undefined {
  if (it.kind === 'enumLiteral') return it.name;
  if (it.kind === 'null') return it.kind;
  return (it.kind === 'number' || it.kind === 'string' || it.kind === 'boolean') && it.type.kind !== 'decimal'
    ? String(it.value)
    : undefined;
}

class Narrowing {
  /** What was believed at any `break` or `continue` so far, which reaches the code after the loops and blocks. */
  private atJumps: Beliefs = new Set();

  body(body: Body<Checked>, initial: Beliefs): [Body<Checked>, Beliefs] {
    let beliefs = initial;
    const statements = body.map((it) => {
      const [statement, after] = this.statement(it, beliefs);
      beliefs = after;
      return statement;
    });
    return [statements, beliefs];
  }

  private statement(it: Statement<Checked>, before: Beliefs): [Statement<Checked>, Beliefs] {
    if (it.kind === 'if') return this.branches(it, before);
    if (bodiesOf(it).length > 0) return this.compound(it, before);
    if (it.kind === 'break' || it.kind === 'continue') this.atJumps = union(this.atJumps, before);
    const widened = mapOwnExpressions<Checked>(it, (part) => this.test(part, before).expression);
    if (it.kind === 'assign') return [widened, assigned(keyOf(it.target), it.value, before)];
    return [widened, it.kind === 'variable' ? assigned(it.name, it.value, before) : before];
  }

  private compound(it: Statement<Checked>, before: Beliefs): [Statement<Checked>, Beliefs] {
    const entryTest = 'condition' in it ? this.test(it.condition, before) : undefined;
    const subject = it.kind === 'switch' ? keyOf(it.subject) : undefined;
    const inside = union(entryTest?.whenTrue ?? before, new Set(subject === undefined ? [] : [subject]));
    let atEnds = before;
    const visited = mapBodies(it, (body) => {
      const [inner, atEnd] = this.body(body, inside);
      atEnds = union(atEnds, atEnd);
      return inner;
    });
    const atTest = it.kind === 'repeat' ? union(atEnds, this.atJumps) : before;
    const widened = mapOwnExpressions(visited, (part) => this.test(part, atTest).expression);
    const atExit = it.kind === 'repeat' ? this.test(it.until, atTest).whenTrue : (entryTest?.whenFalse ?? atEnds);
    return [
      widened.kind === 'switch' ? { ...widened, subject: widen(widened.subject, before) } : widened,
      union(atExit, this.atJumps),
    ];
  }

  private branches(it: StatementOf<'if', Checked>, before: Beliefs): [Statement<Checked>, Beliefs] {
    const { expression: condition, whenTrue, whenFalse } = this.test(it.condition, before);
    const [then, afterThen] = this.body(it.then, whenTrue);
    const [otherwise, afterOtherwise] = this.body(it.otherwise, whenFalse);
    const after = !canComplete(then)
      ? afterOtherwise
      : !canComplete(otherwise)
        ? afterThen
        : common(afterThen, afterOtherwise);
    return [{ ...it, condition, then, otherwise }, after];
  }

  private test(it: Checked, before: Beliefs): Outcome {
    if (it.kind === 'unary' && it.operator === 'not') {
      const { expression: operand, whenTrue, whenFalse } = this.test(it.operand, before);
      return { expression: { ...it, operand }, whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (it.kind === 'binary' && (it.operator === 'and' || it.operator === 'or')) return this.logic(it, before);
    if (it.kind === 'binary' && (it.operator === '=' || it.operator === '<>')) return this.equality(it, before);
    const neutral = { whenTrue: before, whenFalse: before };
    if (it.kind === 'lambda') return { expression: { ...it, body: this.body(it.body, before)[0] }, ...neutral };
    // Believed to be null, it would have no members.
    if (it.kind === 'convert' && it.value.type.kind === 'optional') {
      return { expression: { ...it, value: widen(this.test(it.value, before).expression, before) }, ...neutral };
    }
    if (it.kind !== 'conditional')
      return { expression: mapParts(it, (part) => this.test(part, before).expression), ...neutral };
    const { expression: condition, whenTrue, whenFalse } = this.test(it.condition, before);
    const [then, otherwise] = [this.test(it.then, whenTrue).expression, this.test(it.otherwise, whenFalse).expression];
    return { expression: { ...it, condition, then, otherwise }, ...neutral };
  }

  private logic(it: CheckedOf<'binary'>, before: Beliefs): Outcome {
    const left = this.test(it.left, before);
    const right = this.test(it.right, it.operator === 'and' ? left.whenTrue : left.whenFalse);
    const expression = { ...it, left: left.expression, right: right.expression };
    return it.operator === 'and'
      ? { expression, whenTrue: right.whenTrue, whenFalse: common(left.whenFalse, right.whenFalse) }
      : { expression, whenTrue: common(left.whenTrue, right.whenTrue), whenFalse: right.whenFalse };
  }

  private equality(it: CheckedOf<'binary'>, before: Beliefs): Outcome {
    const side = (own: Checked, other: Checked): Checked =>
      other.kind === 'null'
        ? this.test(own, before).expression
        : widen(this.test(own, before).expression, before, literalOf(other));
    const expression = { ...it, left: side(it.left, it.right), right: side(it.right, it.left) };
    const [variable, other] = literalOf(it.left) === undefined ? [it.left, it.right] : [it.right, it.left];
    const [key, literal] = [keyOf(variable), literalOf(other)];
    if (key === undefined || literal === undefined) return { expression, whenTrue: before, whenFalse: before };
    const equal = union(before, new Set([key]));
    const unequal = hasFewValues(variable) ? union(before, new Set([`${key} is not ${literal}`])) : before;
    return it.operator === '='
      ? { expression, whenTrue: equal, whenFalse: unequal }
      : { expression, whenTrue: unequal, whenFalse: equal };
  }
}

function hasFewValues({ type }: Checked): boolean {
  return type.kind === 'boolean' || type.kind === 'named' || type.kind === 'null';
}

function assigned(key: string | undefined, value: Checked, before: Beliefs): Beliefs {
  if (key === undefined) return before;
  const others = [...before].filter((it) => it !== key);
  const mayBeLiteral = literalOf(value) !== undefined || value.kind === 'conditional' || before.has(keyOf(value) ?? '');
  return new Set(mayBeLiteral && (hasFewValues(value) || before.has(keyOf(value) ?? '')) ? [...others, key] : others);
}

function widen(it: Checked, beliefs: Beliefs, comparedWith?: string): Checked {
  const key = it.kind === 'number' ? undefined : keyOf(it);
  const isNarrowed = key !== undefined && (beliefs.has(key) || beliefs.has(`${key} is not ${comparedWith}`));
  const isOfLiterals = it.kind === 'conditional' && literalOf(it.then) !== undefined;
  return isNarrowed || isOfLiterals ? { kind: 'asType', target: it, type: unsized(it.type) } : it;
}
