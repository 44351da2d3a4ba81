import { binary, FALSE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { clipped, hull, type Interval } from '../../../model/inference/intervals.js';
import type { Assignment, Body } from '../../../model/statements.js';
import { valueAccess, type Access } from '../access/access.js';
import { accessOf } from '../access/expressions.js';
import { written } from '../access/indexing.js';
import { noteFlow, typeOf } from '../access/storing.js';
import type { Scope } from '../scope.js';
import type { Variable } from '../symbols/symbols.js';
import type * as ast from '../syntax/generated/ast.js';
import { DOUBLE, INTEGER, isInt, limitsOf, LONG, LONG_LIMITS, NUMBER, VARIANT, WHOLE } from '../types/vb-types.js';
import { arithmetic, asNumber, unaryArithmetic, widerInt } from '../values/arithmetic.js';
import { comparison } from '../values/comparison.js';
import { converted, plain, truthOf } from '../values/conversions.js';
import { canFail, hasEffects } from '../values/effects.js';
import { AS_IT_IS, AS_NUMBER, constantOf, numberValue, rangeOf, type Value } from '../values/value.js';
import type { Activity } from './activity.js';
import { withValues } from './flow-state.js';
import { held } from './held-values.js';
import { turnWith } from './loops.js';

/** The values of a For, as its counter takes them. */
interface Course {
  readonly first: Value;
  readonly last: Value;
  readonly step: Value;
  /** Of a whole counter, inside the loop. */
  readonly range?: Interval;
}

export function forLoop(node: ast.For, activity: Activity): Body {
  const { scope } = activity;
  const counter = activity.attempt(
    node.counter,
    () => accessOf(node.counter, scope),
    () => undefined,
  );
  const variable = counter?.place?.variable;
  const [before, course] = counter ? courseOf(node, counter, activity) : [[], undefined];
  const isSteady = activity.isSteadyIn(node, variable);
  const isPlain =
    isSteady &&
    variable?.home === 'local' &&
    course?.range !== undefined &&
    constantOf(course.step) === 1 &&
    endsInRange(course, variable);
  const range = isSteady ? course?.range : undefined;
  if (variable && course && (!isPlain || scope.counters.has(variable))) variable.isMoreThanCounter.raise();
  if (variable?.slot && course?.range) noteFlow(variable, { ...course.first, range: reachOf(course, course.range) });
  const isOwn = variable !== undefined && !variable.isMoreThanCounter.value;
  const fits =
    isOwn &&
    activity.attempt(
      node.counter,
      () => isInt(typeOf(variable)),
      () => true,
    );
  if (isOwn && !fits) variable.isMoreThanCounter.raise();
  const head =
    counter && course && !fits
      ? activity.attempt(
          node.counter,
          () => headOf(counter, course, range, scope),
          () => undefined,
        )
      : undefined;
  if (variable) scope.state = withValues(scope.state, variable.key);
  const watched =
    node.last.$type === 'Name'
      ? activity.attempt(
          node.last,
          () => accessOf(node.last, scope).place?.variable,
          () => undefined,
        )
      : undefined;
  const { label, body } = activity.watching(node, watched, () => turnWith(node, variable, range, activity));
  if (head) return [...before, { kind: 'for', ...head, label, body }];
  if (!variable || !course) return [...before, { kind: 'while', condition: FALSE, label, body }];
  return [
    ...before,
    { kind: 'count', name: variable.name, first: course.first.code, last: course.last.code, label, body },
  ];
}

/** A declared counter overflows at the Next after its greatest value. Only a Long with a computed limit is trusted never to get there. */
function endsInRange({ last, step }: Course, { declared }: Variable): boolean {
  if (declared === VARIANT) return true;
  const [limits, known, stride] = [limitsOf(declared), rangeOf(last) ?? LONG_LIMITS, constantOf(step) ?? NaN];
  return (
    (stride > 0 ? known.max + stride <= limits.max : known.min + stride >= limits.min) ||
    (declared === LONG && Math.abs(stride) === 1 && constantOf(last) === undefined)
  );
}

/** With the value that ends the loop. */
function reachOf({ first, step }: Course, range: Interval): Interval {
  const stride = rangeOf(step) ?? LONG_LIMITS;
  const beyond = { min: range.min + Math.min(stride.min, 0), max: range.max + Math.max(stride.max, 0) };
  return clipped(hull(beyond, rangeOf(first) ?? LONG_LIMITS), LONG_LIMITS);
}

function courseOf(node: ast.For, counter: Access, activity: Activity): [Body, Course | undefined] {
  const { scope } = activity;
  const declared =
    counter.place?.variable?.declared ??
    activity.attempt(
      node.counter,
      () => counter.read(AS_IT_IS).type,
      () => VARIANT,
    );
  const read = (access: Access): Value => {
    const value = plain(access.read(AS_NUMBER), scope);
    return declared === VARIANT ? asNumber(value, scope) : converted(value, declared, scope);
  };
  const isFixed = (access: Access, value: Value): boolean =>
    constantOf(value) !== undefined ||
    (value.code.kind === 'name' &&
      access.place?.variable !== counter.place?.variable &&
      activity.isSteadyIn(node, access.place?.variable));
  const { needsOwnTry } = activity;
  const isSafe = (value: Value): boolean => !hasEffects(value.code) && !(needsOwnTry && canFail(value.code));
  const part = (
    expression: ast.Expression,
    wish: string,
    isSteady: typeof isFixed,
    convert = read,
  ): [Body, Value | undefined] => {
    let value: Value | undefined;
    const [body, access] = held(expression, wish, (it) => (value = convert(it)), isSteady, activity);
    return [
      body,
      value &&
        (body.some((it) => it.kind === 'assign' || it.kind === 'try') && !isSteady(access, value)
          ? access.read(AS_IT_IS)
          : value),
    ];
  };
  const [opening, first] = part(node.first, 'first', (_, value) => isSafe(value));
  const [stepping, step] = node.step
    ? part(node.step, 'stride', (_, value) => constantOf(value) !== undefined)
    : [[], numberValue(1, INTEGER)];
  const isWhole =
    first !== undefined &&
    step !== undefined &&
    isInt(first.type) &&
    isInt(step.type) &&
    counter.place?.variable?.slot?.known?.type !== VARIANT;
  const stride = step && constantOf(step);
  const wholeLimit = (access: Access): Value => {
    const limit = read(access);
    if (!isWhole || !stride || stride < 0 || ![DOUBLE, NUMBER].includes(limit.type)) return limit;
    const constant = constantOf(limit);
    if (constant !== undefined)
      return Math.abs(constant) < LONG_LIMITS.max ? numberValue(Math.floor(constant), WHOLE) : limit;
    return converted(limit.asLong ? limit : unaryArithmetic('floor', limit, scope), WHOLE, scope);
  };
  const variable = counter.place?.variable;
  const isEvaluatedOnce = stride === 1 && variable?.home === 'local' && !variable.isMoreThanCounter.value;
  const [closing, last] = part(
    node.last,
    'last',
    (access, value) => isFixed(access, value) || (isEvaluatedOnce && isSafe(value)),
    wholeLimit,
  );
  const before = [...opening, ...closing, ...stepping];
  if (!first || !last || !step) return [before, undefined];
  if (!isWhole || !isInt(last.type)) return [before, { first, last, step }];
  const [from, to] = [rangeOf(first) ?? LONG_LIMITS, rangeOf(last) ?? LONG_LIMITS];
  const range =
    stride === undefined
      ? hull(from, to)
      : stride >= 0
        ? { min: from.min, max: Math.max(from.min, to.max) }
        : { min: Math.min(to.min, from.max), max: from.max };
  const widest = [last.type, step.type].reduce(widerInt, first.type);
  const type =
    declared !== VARIANT
      ? declared
      : (range.max + (stride ?? 0) < limitsOf(widest).max && range.min + (stride ?? 0) > limitsOf(widest).min) ||
          widest === LONG
        ? widest
        : WHOLE;
  return [before, { first: { ...first, type }, last, step, range }];
}

function headOf(
  counter: Access,
  course: Course,
  range: Interval | undefined,
  scope: Scope,
): { start: Assignment; condition: Expression; step: Assignment } {
  const { first, last, step } = course;
  const assignment = (value: Value): Assignment => {
    const [made, ...others] = written(counter, valueAccess({ ...value, isPlain: true, isFresh: true }), false, scope);
    return made?.kind === 'assign' && others.length === 0
      ? made
      : scope.unsupported('an array element as the counter of a For');
  };
  const start = assignment(first);
  const current = counter.read(AS_IT_IS);
  const { variable } = counter.place ?? {};
  const isTrusted =
    range !== undefined && variable !== undefined && isInt(current.type) && endsInRange(course, variable);
  const stride = constantOf(step);
  const [operator, amount] =
    stride !== undefined && stride < 0 && step.code.kind === 'number'
      ? (['-', numberValue(-stride, step.type)] as const)
      : (['+', step] as const);
  const next: Value = isTrusted
    ? {
        code: binary(current.code, operator, amount.code),
        type: current.type,
        range: clipped(reachOf(course, range), limitsOf(current.type)),
      }
    : arithmetic({ ...current, range: range ?? current.range }, operator, amount, scope);
  const reaches = (test: '<=' | '>='): Expression => truthOf(comparison(current, test, last, scope), scope);
  const rises = (): Expression => truthOf(comparison(step, '>=', numberValue(0, INTEGER), scope), scope);
  const condition: Expression =
    stride === undefined
      ? { kind: 'conditional', condition: rises(), then: reaches('<='), otherwise: reaches('>=') }
      : reaches(stride >= 0 ? '<=' : '>=');
  return { start, condition, step: assignment(next) };
}
