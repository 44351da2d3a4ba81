import {
  canSwap,
  changesInputOf,
  combined,
  effectsOf,
  type EffectAnalysis,
  type Effects,
} from '../../analysis/effects.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { variablesOf } from '../../analysis/variables.js';
import { handedBy } from '../../flaws/variable-uses.js';
import { namesInExpression } from '../../flow/mentions.js';
import { sameType } from '../../model/checker/conversions.js';
import { remembered } from '../../model/collections.js';
import type { Expression } from '../../model/expressions.js';
import { isLoop, type Body, type Statement } from '../../model/statements.js';
import { bodiesOf, ownExpressions, partsOfExpression } from '../../model/traversal.js';
import { unsized } from '../../model/types.js';
import { namesDeclaredIn } from '../naming.js';
import { partsBeside, placesIn, textOfExpression, type Place } from '../quoting.js';
import { refuse } from '../refactoring.js';
import { partsIn } from '../shared/scopes.js';
import { declaredType, isHarmless } from '../shared/values.js';
import { approachTo } from './evaluation-order.js';
import { canMakeObject } from './freshness.js';

/** Occurrences that all have the value which the expression has just before a statement. */
export interface Sharing {
  readonly place: Place;
  readonly uses: readonly [Expression, ...Expression[]];
}

/** Of several occurrences, one that can share with no other is left out. It refuses where none is left. */
export function sharingsOf(
  system: System,
  own: OwnOperation,
  occurrences: readonly [Expression, ...Expression[]],
): Sharing[] {
  const [first] = occurrences;
  const text = textOfExpression(first);
  const body = own.operation.body ?? refuse(`${own.operation.name} has no activity that could hold a variable`);
  const places = placesIn(body);
  const fixed = placesAmong(system, places);
  const values = occurrences.filter((it) => !fixed.has(it) && system.readingOf(it));
  const [value = refuse(`${text} is not used as a value`)] = values;
  if (['number', 'string', 'boolean', 'null', 'name', 'self', 'super'].includes(value.kind))
    refuse(`${text} is too simple to need a variable`);
  if (values.length > 1 && system.derive(effectsOf).of(value).writes.length > 0)
    refuse(`${text} has effects, so each occurrence must run: choose one with #1, #2, ...`);
  if (values.length > 1 && canMakeObject(system, value)) refuse(`each ${text} can be another object`);
  const sharings = new Sharer(system, values).among(places);
  if (sharings.length > 0) return sharings;
  return refuse(
    values.length > 1
      ? `no two ${text} surely have one value: what it reads can change, or it could fail at another moment`
      : `${text} cannot be evaluated before the rest of its statement`,
  );
}

/** Whether the statement declares a variable that has exactly its initial value for as long as it exists. */
export function keepsItsValue(system: System, { statement, body, index }: Place): boolean {
  if (statement.kind !== 'variable') return false;
  const [type, given] = [declaredType(system, statement), system.readingOf(statement.value)?.type];
  const { assigned } = system.derive(variablesOf).of(body.slice(index + 1));
  return type !== undefined && given !== undefined && sameType(type, unsized(given)) && !assigned.has(statement.name);
}

/** The expressions that stand for a variable or an action, and not for a value. */
function placesAmong(system: System, places: readonly Place[]): Set<Expression> {
  const inStatement = (it: Statement): Expression[] => {
    if (it.kind === 'for') return [it.start.target, it.step.target];
    if (it.kind === 'switch') return it.cases.flatMap((each) => each.values);
    return it.kind === 'assign' ? [it.target] : it.kind === 'evaluate' ? [it.value] : [];
  };
  const inExpression = (it: Expression): readonly Expression[] => {
    if (it.kind === 'builtin' && it.name === 'bytes') return [it.target];
    if (it.kind === 'builtin' && it.name === 'asVariable') return it.args.length > 0 ? partsOfExpression(it) : [it];
    return handedBy(system, it);
  };
  return new Set(
    places.flatMap(({ statement }) => [...inStatement(statement), ...partsBeside(statement).flatMap(inExpression)]),
  );
}

class Sharer {
  private readonly analysis: EffectAnalysis;
  private readonly open: Set<Expression>;
  private readonly held = new Map<Statement, Expression[]>();

  constructor(
    private readonly system: System,
    private readonly values: readonly Expression[],
  ) {
    this.analysis = system.derive(effectsOf);
    this.open = new Set(values);
  }

  among(places: readonly Place[]): Sharing[] {
    return places.flatMap((place) => {
      const [first] = this.inside(place.statement);
      if (!first || !this.canPrecede(place.statement, first)) return [];
      const [use, ...others] = this.unchangedIn(place.body.slice(place.index), first);
      if (use !== first || (others.length === 0 && this.values.length > 1)) return [];
      // The declaration goes as deep as it can.
      const isHome = (inner: Body): boolean => [use, ...others].every((it) => partsIn(inner).includes(it));
      if (bodiesOf(place.statement).some(isHome)) return [];
      for (const it of [use, ...others]) this.open.delete(it);
      return [{ place, uses: [use, ...others] }];
    });
  }

  /** The open occurrences, but for those in lambdas, which run at another time. */
  private inside(statement: Statement): Expression[] {
    const held = remembered(this.held, statement, (): Expression[] => {
      const own = partsBeside(statement).filter((it) => this.open.has(it));
      return [...own, ...bodiesOf(statement).flatMap((body) => body.flatMap((it) => this.inside(it)))];
    });
    return held.filter((it) => this.open.has(it));
  }

  private canPrecede(statement: Statement, value: Expression): boolean {
    const effects = this.analysis.of(value);
    const approach = approachTo(this.system, statement, value);
    if (approach?.isRepeated && (effects.writes.length > 0 || canMakeObject(this.system, value))) return false;
    if (isHarmless(effects)) return true;
    return approach !== undefined && !approach.isConditional && canSwap(approach.before, effects);
  }

  /** The occurrences that come before anything can change the value. */
  private unchangedIn(body: Body, value: Expression): Expression[] {
    const effects = this.analysis.of(value);
    const names = namesInExpression(value);
    const changes = (other: Effects): boolean => changesInputOf(other, effects);
    const found: Expression[] = [];
    for (const statement of body) {
      const hides = namesDeclaredIn([statement]).some((it) => names.includes(it));
      if (!hides && !changes(this.analysis.of(statement))) {
        found.push(...this.inside(statement));
        continue;
      }
      for (const it of this.inside(statement)) {
        const approach = approachTo(this.system, statement, it);
        if (approach && !approach.isRepeated && !changes(approach.before)) found.push(it);
      }
      const own = combined(ownExpressions(statement).map((it) => this.analysis.of(it)));
      const branches =
        statement.kind === 'try' ? [statement.body] : isLoop(statement) ? [] : bodiesOf<Expression>(statement);
      return changes(own) ? found : [...found, ...branches.flatMap((it) => this.unchangedIn(it, value))];
    }
    return found;
  }
}
