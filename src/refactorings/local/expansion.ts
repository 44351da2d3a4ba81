import type { CallSite } from '../../analysis/call-graph.js';
import { checkedOperationOf } from '../../analysis/code.js';
import { canSwap, effectsOf, interferes } from '../../analysis/effects.js';
import { memberPath, type OwnOperation, type System } from '../../analysis/system.js';
import { variablesOf } from '../../analysis/variables.js';
import { handedBy } from '../../flaws/variable-uses.js';
import { assign, name } from '../../model/build.js';
import { sameType } from '../../model/checker/conversions.js';
import type { Element } from '../../model/element.js';
import type { Expression } from '../../model/expressions.js';
import { capitalised, NamePool, wordsOf } from '../../model/names.js';
import type { Body, Statement } from '../../model/statements.js';
import { allStatements, partsOfExpression } from '../../model/traversal.js';
import { unsized, VOID, type Type } from '../../model/types.js';
import type { Edits } from '../editing.js';
import { namesDeclaredIn, namesTakenIn } from '../naming.js';
import { partsBeside, placesIn, textOfExpression, type Place } from '../quoting.js';
import { refuse } from '../refactoring.js';
import { commented } from '../shared/comments.js';
import { activityOf } from '../shared/operations.js';
import { isInLambda } from '../shared/places.js';
import { isClosure, partsIn } from '../shared/scopes.js';
import { blankOf, isHarmless, isVariable } from '../shared/values.js';
import { approachTo } from './evaluation-order.js';
import { withReturnsAs } from './returns.js';
import { transplanted } from './transplanting.js';

type Call = CallSite['call'];

/** Replaces calls of one operation in one caller by the definition. */
export class Expansion {
  private readonly names: NamePool;
  private readonly labels: NamePool;
  private readonly definition: Body;
  private readonly places: readonly Place[];
  private readonly expanded = new Set<Statement>();

  constructor(
    private readonly system: System,
    private readonly edits: Edits,
    private readonly callee: OwnOperation,
    private readonly caller: OwnOperation,
  ) {
    this.names = namesTakenIn(system, caller);
    this.definition = activityOf(callee.operation);
    this.places = placesIn(caller.operation.body ?? []);
    this.labels = new NamePool(this.places.flatMap(({ statement }) => ('label' in statement && statement.label) || []));
  }

  replace(call: Call, comments: Element['comments']): void {
    const reading = this.system.readingOf(call);
    const target = reading?.kind === 'call' ? reading.target : undefined;
    if (
      reading?.kind !== 'call' ||
      memberPath(reading.owner, reading.name) !== this.callee.path ||
      target?.kind === 'super'
    )
      refuse(`${textOfExpression(call)} can mean another operation`);
    if (this.callee.owner.home.name !== this.caller.owner.home.name)
      refuse(`${this.caller.path} is in another package`);
    const receiver = target && target.kind !== 'self' ? call.target : undefined;
    const place = this.places.find((it) => partsBeside(it.statement).includes(call));
    const value =
      place?.statement.kind === 'evaluate' && place.statement.value === call ? undefined : this.valueOf(call, receiver);
    if (value) this.edits.expression(call, () => value);
    else if (place) this.expand(call, receiver, place, comments);
    else refuse(`${this.caller.operation.name} has no activity that could hold ${this.callee.operation.name}`);
  }

  /** The definition as one expression, where that needs no variable and no conversion. */
  private valueOf(call: Call, receiver: Expression | undefined): Expression | undefined {
    const [only, other] = this.definition;
    if (other || only?.kind !== 'return' || !only.value || only.comments || namesDeclaredIn([only]).length > 0)
      return undefined;
    if (!this.hasType(only.value, this.resultType())) return undefined;
    if (receiver && !this.isSteady(receiver, call)) return undefined;
    if (!call.args.every((_, index) => this.canStandIn(call, index))) return undefined;
    const values = new Map(this.callee.operation.parameters.map((it, index) => [it.name, call.args[index] ?? call]));
    const [copy] = transplanted(this.system, this.callee, this.caller, [only], {
      values,
      receiver,
      labels: this.labels,
    });
    return copy?.kind === 'return' ? copy.value : undefined;
  }

  private expand(call: Call, receiver: Expression | undefined, place: Place, comments: Element['comments']): void {
    const { statement } = place;
    if (this.expanded.has(statement))
      refuse(`a statement calls ${call.name} twice: extract one call into a local first`);
    this.expanded.add(statement);
    const { origin } = statement;
    const approach = approachTo(this.system, statement, call);
    const isFirst = approach && canSwap(approach.before, this.system.derive(effectsOf).of(call));
    if (!approach || approach.isConditional || approach.isRepeated || !isFirst)
      refuse(`${textOfExpression(call)} cannot run before the rest of its statement`);
    const bindings: Statement[] = [];
    const bound = (wish: string, value: Expression, type?: Type): Expression => {
      const local = this.claim(wish);
      bindings.push({ kind: 'variable', name: local, type, value, origin });
      return name(local);
    };
    if (receiver && this.system.readingOf(receiver)?.type.kind === 'optional')
      refuse(`${textOfExpression(receiver)} can be null`);
    const noun = wordsOf(this.callee.owner.classifier.name).at(-1) ?? 'target';
    const object = receiver && (this.isSteady(receiver, call) ? receiver : bound(noun, receiver));
    const values = new Map<string, Expression>();
    this.callee.operation.parameters.forEach(({ name: parameter, type, byReference }, index) => {
      const argument = call.args[index] ?? call;
      if (this.canStandIn(call, index)) values.set(parameter, argument);
      else if (byReference) refuse(`${textOfExpression(argument)} is given by reference, and is no plain variable`);
      else values.set(parameter, bound(parameter, argument, type));
    });
    for (const local of new Set(namesDeclaredIn(this.definition)))
      if (!values.has(local)) values.set(local, name(this.claim(local)));
    const body = transplanted(this.system, this.callee, this.caller, this.definition, {
      values,
      receiver: object,
      labels: this.labels,
    });
    const finish = this.finishing(call, place, body);
    this.edits.statement(statement, (edited) =>
      commented(
        [...(edited.comments ?? []), ...(comments ?? [])],
        [...bindings, ...finish({ ...edited, comments: undefined })],
      ),
    );
  }

  /** What takes the place of the calling statement. */
  private finishing(call: Call, place: Place, body: Body): (edited: Statement) => Body {
    const { statement } = place;
    const { origin } = statement;
    const isWhole = 'value' in statement && statement.value === call;
    const type = this.resultType();
    if (isWhole && statement.kind === 'return' && !isInLambda(place) && sameType(type, this.resultType(this.caller)))
      return () => body;
    if (isWhole && type.kind === 'void' && isFollowedByReturn(place) && !isInLambda(place)) return () => body;
    const label = this.labels.claim(this.callee.operation.name);
    if (isWhole && statement.kind === 'evaluate') {
      const dropped = (value: Expression | undefined): Body => (value ? this.forEffects(value, origin) : []);
      return () => withReturnsAs(body, label, dropped);
    }
    const local = this.claim('result');
    const last = body.at(-1);
    const returns = placesIn(body).filter((it) => it.statement.kind === 'return' && !isInLambda(it));
    this.edits.expression(call, () => name(local));
    if (returns.length === 1 && last?.kind === 'return' && last.value) {
      const declaration: Statement = { ...last, kind: 'variable', name: local, type, value: last.value };
      return (edited) => [...body.slice(0, -1), declaration, edited];
    }
    const blank = blankOf(type) ?? refuse(`${call.name} returns an object in several places`);
    const assigning = withReturnsAs(body, label, (value = blank) => [{ ...assign(name(local), value), origin }]);
    return (edited) => [{ kind: 'variable', name: local, type, value: blank, origin }, ...assigning, edited];
  }

  private forEffects(value: Expression, origin: Element['origin']): Body {
    if (value.kind === 'call') return [{ kind: 'evaluate', value, origin }];
    const analysis = this.system.derive(effectsOf);
    const isPlain = allStatements(this.definition).every(
      (it) => it.kind !== 'return' || !it.value || it.value.kind === 'call' || isHarmless(analysis.of(it.value)),
    );
    return isPlain
      ? []
      : refuse(`the result of ${this.callee.operation.name} is ignored, but computing it has effects`);
  }

  /** Whether the argument itself can stand wherever the parameter does. */
  private canStandIn(call: Call, index: number): boolean {
    const argument = call.args[index];
    const parameter = checkedOperationOf(this.system, this.callee)?.parameters[index];
    if (!argument || !parameter) return false;
    if (parameter.byReference) return isVariable(this.system.readingOf(argument));
    const uses = partsIn(this.definition).filter((it) => 'name' in it && it.name === parameter.name);
    const isHanded = partsIn(this.definition).some((it) =>
      handedBy(this.system, it).some((each) => uses.includes(each)),
    );
    const isKept = !this.system.derive(variablesOf).of(this.definition).assigned.has(parameter.name) && !isHanded;
    const isSimple = partsOfExpression(argument).length <= 2 || uses.length <= 1;
    return isKept && isSimple && this.hasType(argument, parameter.type) && this.isSteady(argument, call);
  }

  /** Whether it has the same value all through the call, and for as long as a lambda of the definition can look. */
  private isSteady(expression: Expression, call: Call): boolean {
    const analysis = this.system.derive(effectsOf);
    const effects = analysis.of(expression);
    const outlives = effects.reads.length > 0 && partsIn(this.definition).some(isClosure);
    const isPlain = partsOfExpression(expression).every(
      (it) => !['call', 'new', 'collection', 'lambda'].includes(it.kind),
    );
    const isThere = this.system.readingOf(expression)?.type.kind !== 'optional';
    return isPlain && isThere && !outlives && isHarmless(effects) && !interferes(effects, analysis.of(call));
  }

  private hasType(expression: Expression, type: Type): boolean {
    const own = this.system.readingOf(expression)?.type;
    return own !== undefined && (sameType(own, type) || sameType(unsized(own), type));
  }

  private resultType(own = this.callee): Type {
    return checkedOperationOf(this.system, own)?.result ?? VOID;
  }

  private claim(wish: string): string {
    return this.names.claim(wish, this.callee.operation.name + capitalised(wish));
  }
}

/** Whether the operation returns, without a value, right after the statement. */
function isFollowedByReturn({ body, index, outer }: Place): boolean {
  const next = body[index + 1];
  if (next) return next.kind === 'return' && !next.value;
  return !outer || (['if', 'switch'].includes(outer.statement.kind) && isFollowedByReturn(outer));
}
