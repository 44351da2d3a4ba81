import { callGraphOf, type CallSite } from '../../analysis/call-graph.js';
import { effectsOf, interferes } from '../../analysis/effects.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { namesInExpression } from '../../flow/mentions.js';
import { assign, binary, FALSE, name, number, string, TRUE } from '../../model/build.js';
import { canComplete } from '../../model/completion.js';
import type { BinaryOperator, Expression } from '../../model/expressions.js';
import { capitalised, NamePool } from '../../model/names.js';
import { isLoop, type Body, type Statement } from '../../model/statements.js';
import { allStatements, mapBodies, partsOfExpression, rewriteStatements } from '../../model/traversal.js';
import { isSized } from '../../model/types.js';
import { namesTakenIn } from '../naming.js';
import { textOfExpression } from '../quoting.js';
import { refuse } from '../refactoring.js';
import { commented } from '../shared/comments.js';
import { activityOf, requireOneDefinition } from '../shared/operations.js';
import { namesInLambdas, partsIn } from '../shared/scopes.js';
import { isHarmless, negated } from '../shared/values.js';

type Call = CallSite['call'];

/** Rewrites an operation whose calls of itself are the last thing that it does. */
export class TailCalls {
  private readonly pending: Set<Expression>;
  private readonly names: NamePool;
  private readonly label: string;
  private readonly body: Body;
  private gathered?: { readonly name: string; readonly operator: BinaryOperator };
  private needsLabel = false;

  constructor(
    private readonly system: System,
    private readonly own: OwnOperation,
  ) {
    const sites = system.derive(callGraphOf).callSitesOf(own.path);
    this.pending = new Set(sites.filter((it) => it.operation === own).map((it) => it.call));
    this.names = namesTakenIn(system, own);
    this.body = activityOf(own.operation);
    const labels = allStatements(this.body).flatMap((it) => ('label' in it && it.label) || []);
    this.label = new NamePool(labels).claim('again');
  }

  asLoop(): Body {
    const { name: called, parameters, origin, result } = this.own.operation;
    requireOneDefinition(this.system, this.own);
    const shared = parameters.find((it) => namesInLambdas(this.body).has(it.name));
    if (shared) refuse(`a lambda shares ${shared.name}, which the loop would change`);
    const ended: Body = canComplete(this.body) ? [...this.body, { kind: 'return', origin }] : this.body;
    const jumping = this.rewritten(ended, false, false);
    for (const it of this.pending) refuse(`${called} has more to do after ${textOfExpression(it)}`);
    const loop = this.looped(withoutLastContinue(this.withGatheredResults(jumping)));
    if (!this.gathered) return loop;
    const start = result.kind === 'string' ? string('') : number(this.gathered.operator === '+' ? 0 : 1);
    return [{ kind: 'variable', name: this.gathered.name, type: result, value: start, origin }, ...loop];
  }

  /** `returnsAfter` says that a bare `return` is all that follows the body. */
  private rewritten(body: Body, returnsAfter: boolean, isInLoop: boolean): Body {
    const result: Statement[] = [];
    for (const [index, it] of body.entries()) {
      const next = body.slice(index + 1).find((each) => each.kind !== 'skip');
      const isLast = next ? next.kind === 'return' && !next.value : returnsAfter;
      const comments = canComplete(result) ? undefined : it.comments;
      if (canComplete(result)) result.push(...this.rewrittenStatement(it, isLast, isInLoop));
      else if (comments) result.splice(-1, 1, ...commented(comments, result.slice(-1)));
    }
    return result;
  }

  private rewrittenStatement(it: Statement, isLast: boolean, isInLoop: boolean): Body {
    if (it.kind === 'evaluate' && isLast && this.isPending(it.value))
      return commented(it.comments, this.jump(it.value, it, isInLoop));
    if (it.kind === 'return' && it.value) return commented(it.comments, this.returning(it.value, it, isInLoop));
    // A handler or a cleanup is still to come after a call in there.
    if (it.kind === 'try') return [it];
    return [mapBodies<Expression>(it, (inner) => this.rewritten(inner, isLast && !isLoop(it), isInLoop || isLoop(it)))];
  }

  private returning(value: Expression, at: Statement, isInLoop: boolean): Body {
    const { origin } = at;
    const plain: Body = [{ kind: 'return', value, origin }];
    const choice = (condition: Expression, then: Expression, otherwise: Expression): Body => [
      { kind: 'if', condition, then: this.returning(then, at, isInLoop), otherwise: [], origin },
      ...this.returning(otherwise, at, isInLoop),
    ];
    if (!partsOfExpression(value).some((it) => this.pending.has(it))) return plain;
    if (this.isPending(value)) return this.jump(value, at, isInLoop);
    if (value.kind === 'conditional') return choice(value.condition, value.then, value.otherwise);
    if (value.kind !== 'binary') return plain;
    const { left, operator, right } = value;
    if (operator === 'or') return choice(left, TRUE, right);
    if (operator === 'and') return choice(negated(this.system, left), FALSE, right);
    const [call, term] = this.isPending(right) ? [right, left] : [left, right];
    if (!this.isPending(call) || (operator !== '+' && operator !== '*')) return plain;
    if (call === left && !this.canGoFirst(term, call)) return plain;
    const gathered = this.gathering(operator, value);
    return [{ ...assign(gathered, binary(gathered, operator, term)), origin }, ...this.jump(call, at, isInLoop)];
  }

  /** Whether the term after a call can be evaluated, and joined in, before it. */
  private canGoFirst(term: Expression, call: Call): boolean {
    const analysis = this.system.derive(effectsOf);
    const isFixed = isHarmless(analysis.of(term)) && !interferes(analysis.of(term), analysis.of(call));
    return isFixed && this.own.operation.result.kind !== 'string';
  }

  private gathering(operator: BinaryOperator, value: Expression): Expression {
    const { result, name: called } = this.own.operation;
    const isExact = ['integer', 'string'].includes(result.kind) && !isSized(result);
    if (!isExact || this.system.readingOf(value)?.type.kind !== result.kind)
      refuse(`in another order, ${textOfExpression(value)} could round, overflow or be cut differently`);
    const wish = result.kind === 'string' ? 'prefix' : operator === '+' ? 'sum' : 'product';
    this.gathered ??= { name: this.names.claim(wish, `${wish}SoFar`), operator };
    if (this.gathered.operator !== operator) refuse(`${called} both adds to its own result and multiplies it`);
    return name(this.gathered.name);
  }

  private withGatheredResults(body: Body): Body {
    if (!this.gathered) return body;
    const [gathered, { operator }] = [name(this.gathered.name), this.gathered];
    const isNeutral = (it: Expression): boolean =>
      it.kind === 'string' ? it.value === '' : it.kind === 'number' && it.value === (operator === '+' ? '0' : '1');
    return rewriteStatements(body, (it) => [
      it.kind === 'return' && it.value
        ? { ...it, value: isNeutral(it.value) ? gathered : binary(gathered, operator, it.value) }
        : it,
    ]);
  }

  private isPending(it: Expression): it is Call {
    return this.pending.has(it);
  }

  /** All arguments are evaluated, in their order, before a parameter that one of them needs is changed. */
  private jump(call: Call, { origin }: Statement, isInLoop: boolean): Body {
    const reading = this.system.readingOf(call);
    if (reading?.kind !== 'call' || (reading.target && reading.target.kind !== 'self'))
      refuse(`${textOfExpression(call)} goes to another object`);
    this.pending.delete(call);
    const [now, later]: [Statement[], Statement[]] = [[], []];
    this.own.operation.parameters.forEach(({ name: parameter, type, byReference }, index) => {
      const value = call.args[index];
      if (!value || (value.kind === 'name' && value.name === parameter && !this.isAssignedIn(call))) return;
      if (byReference) refuse(`${textOfExpression(call)} gives ${parameter} another variable`);
      if (!call.args.slice(index + 1).some((it) => namesInExpression(it).includes(parameter)))
        return void now.push({ ...assign(name(parameter), value), origin });
      const held = this.names.claim(`next${capitalised(parameter)}`);
      now.push({ kind: 'variable', name: held, type, value, origin });
      later.push({ ...assign(name(parameter), name(held)), origin });
    });
    this.needsLabel ||= isInLoop;
    return [...now, ...later, { kind: 'continue', label: isInLoop ? this.label : undefined, origin }];
  }

  /** Whether evaluating the arguments can change a variable that one of them names. */
  private isAssignedIn({ args }: Call): boolean {
    const analysis = this.system.derive(effectsOf);
    const variables = args.filter((it) => it.kind === 'name');
    return args.some((it) => variables.some((each) => interferes(analysis.of(it), analysis.of(each))));
  }

  /** A first or last test that only returns becomes the loop's own. */
  private looped(body: Body): Body {
    const { origin, result } = this.own.operation;
    const label = this.needsLabel ? this.label : undefined;
    const loop = (condition: Expression, inner: Body): Statement => ({
      kind: 'while',
      condition,
      body: inner,
      label,
      origin,
    });
    const [first, ...rest] = body;
    if (first?.kind !== 'if' || partsIn([first]).some((it) => it.kind === 'lambda')) return [loop(TRUE, body)];
    const leaves = (part: Body): boolean =>
      !canComplete(part) && allStatements(part).every((it) => it.kind !== 'continue');
    const ending = (part: Body): Body => {
      const last = part.at(-1);
      return result.kind === 'void' && last?.kind === 'return' && !last.comments ? part.slice(0, -1) : part;
    };
    if (leaves(first.then) && (first.otherwise.length === 0 || rest.length === 0)) {
      const turns = loop(negated(this.system, first.condition), [...first.otherwise, ...rest]);
      return commented(first.comments, [turns, ...ending(first.then)]);
    }
    const after = [...first.otherwise, ...rest];
    const isApart = first.otherwise.length === 0 || rest.length === 0;
    if (!isApart || !leaves(after) || (rest.length > 0 && canComplete(first.then))) return [loop(TRUE, body)];
    return commented(first.comments, [loop(first.condition, withoutLastContinue(first.then)), ...ending(after)]);
  }
}

function withoutLastContinue(body: Body): Body {
  const [others, last] = [body.slice(0, -1), body.at(-1)];
  if (last?.kind === 'continue') return [...others, ...commented(last.comments, [])];
  return last?.kind === 'if' || last?.kind === 'switch' ? [...others, mapBodies(last, withoutLastContinue)] : body;
}
