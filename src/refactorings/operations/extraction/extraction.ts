import { checkedOperationOf, partsOfCode } from '../../../analysis/code.js';
import type { OwnClassifier, System } from '../../../analysis/system.js';
import { declareLocals } from '../../../flow/declarations.js';
import { assign, call, evaluate, name, operation } from '../../../model/build.js';
import { expressionsIn } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import { sameType } from '../../../model/checker/conversions.js';
import { canComplete } from '../../../model/completion.js';
import type { Operation } from '../../../model/declarations.js';
import type { Expression, Parameter } from '../../../model/expressions.js';
import type { Body, Statement, StatementOf } from '../../../model/statements.js';
import { BOOLEAN, unsized, VOID, type Type } from '../../../model/types.js';
import { Edits } from '../../editing.js';
import { variableNamesOf } from '../../naming.js';
import { refuse } from '../../refactoring.js';
import { commentsIn } from '../../shared/comments.js';
import { claimOperationName } from '../../shared/new-names.js';
import { checkedActivityOf } from '../../shared/operations.js';
import { receiverFor } from '../../shared/references.js';
import { bareNamesIn } from '../../shared/scopes.js';
import { spelledType } from '../../shared/spelling.js';
import { blankOf } from '../../shared/values.js';
import { makeCounter } from './counting.js';
import { jumpUnless, returnFor } from './exits.js';
import { nonValuesIn, titleOf, type Fragment } from './fragment.js';
import { withoutIdleVariables } from './idle-variables.js';
import { Occurrence } from './occurrence.js';
import { namedSlots, type NamedSlot } from './parameter-names.js';
import { insertBefore, successorOf } from './placement.js';
import { returning } from './results.js';
import { slotsOf } from './slots.js';

/**
 * One new operation for fragments that are copies of each other and do not overlap. It lies in the classifier of the
 * first. Making this checks the precondition and changes nothing.
 */
export class Extraction {
  readonly slots: readonly NamedSlot[];
  readonly result?: NamedSlot;
  private readonly occurrences: readonly [Occurrence, ...Occurrence[]];
  private readonly first: Occurrence;
  private readonly owner: OwnClassifier;

  constructor(
    private readonly system: System,
    readonly fragments: readonly [Fragment, ...Fragment[]],
    operandNames: readonly string[] = [],
  ) {
    const [original, ...copies] = fragments;
    this.first = new Occurrence(system, original);
    this.owner = original.within.owner;
    this.occurrences = [this.first, ...copies.map((it) => new Occurrence(system, it))];
    for (const it of this.occurrences) this.requireCallable(it);
    this.slots = namedSlots(system, this.first, slotsOf(system, this.occurrences), operandNames);
    this.result = this.slots.find((it) => it.isResult);
    for (const it of this.hoisted) this.requireHoistable(it);
    for (const it of this.occurrences) this.requireReach(it);
  }

  get parameters(): Parameter[] {
    return this.passed.map((it) => ({
      name: it.name,
      type: this.written(it.type),
      ...(it.passing === 'reference' && { byReference: true }),
    }));
  }

  get isSignalled(): boolean {
    return this.first.exits.kind === 'signalled';
  }

  /** Adds the operation and its calls to the edits. Several extractions can share them. */
  addTo(edits: Edits, operationName: string): void {
    const { within } = this.first.fragment;
    claimOperationName(this.system, this.owner, operationName);
    const result = this.resultType();
    const changesNothing = this.first.effects.writes.every((it) => it.kind === 'variable' && !it.sharedIn);
    const made = operation(operationName, {
      parameters: this.parameters,
      result: this.written(result),
      query: (changesNothing && result.kind !== 'void' && !this.parameters.some((it) => it.byReference)) || undefined,
      private: this.fragments.every((it) => it.within.owner === this.owner) || undefined,
      static: !this.usesSelf || undefined,
      origin: this.first.statements.find((it) => it.origin)?.origin ?? within.operation.origin,
      comments: this.heading,
      body: this.activity(result),
    });
    // Where each branch now returns its value, the variable for it is left over.
    const given = this.result ? [name(this.result.name)] : [];
    const next = successorOf(this.system, this.first.fragment);
    edits.classifier(this.owner, (it) => [insertBefore(it, next, withoutIdleVariables(made, given))]);
    this.occurrences.forEach((it, index) => this.replace(edits, it, index, made));
  }

  /** Variables in the order of their declarations, so that the parts of one operation have like signatures. */
  private get passed(): NamedSlot[] {
    const variables = variableNamesOf(this.first.fragment.within.operation);
    const rankOf = (it: NamedSlot): number =>
      variables.includes(it.name) ? variables.indexOf(it.name) : variables.length;
    return this.slots.filter((it) => it.passing !== 'own').sort((left, right) => rankOf(left) - rankOf(right));
  }

  /** The declarations that stay with the callers. */
  private get hoisted(): NamedSlot[] {
    return this.passed.filter((it) => it.declaredAt !== undefined);
  }

  /** A comment on all the statements describes the operation. */
  private get heading(): Operation['comments'] {
    const { run } = this.first.fragment;
    return run && (run.statements.length === 1 || titleOf(run)) ? run.start.statement.comments : undefined;
  }

  private get usesSelf(): boolean {
    const count = (it: Body<Checked>): number =>
      expressionsIn(it).filter(({ kind }) => kind === 'self' || kind === 'super').length;
    const passedIn = this.slots.flatMap((it) => it.nodes).map((it) => this.system.readingOf(it));
    return count(this.first.checked) > count(passedIn.map((value) => ({ kind: 'return', value })));
  }

  private requireCallable({ fragment, exits }: Occurrence): void {
    const { expression, within } = fragment;
    const reading = expression && this.system.readingOf(expression);
    if (expression && (!reading || ['void', 'null'].includes(reading.type.kind) || reading.kind === 'super'))
      refuse('the expression has no value');
    if (reading && nonValuesIn(checkedActivityOf(this.system, within)).has(reading))
      refuse('the expression stands for a variable, not for its value');
    if (exits.kind !== this.first.exits.kind) refuse(`${within.operation.name} goes on differently after its copy`);
    if (exits.kind === 'returning' && !sameType(this.returned(fragment), this.returned(this.first.fragment)))
      refuse(`the copy in ${within.operation.name} gives another type`);
  }

  private requireReach({ fragment: { within }, checked }: Occurrence): void {
    if (within.owner === this.owner || !this.usesSelf) return;
    const usesSuper = expressionsIn(checked).some((it) => it.kind === 'super');
    if (usesSuper || !this.system.symbols.isSubtype(within.owner.path, this.owner.path))
      refuse(`the code needs an object of ${this.owner.classifier.name}, which ${within.operation.name} has not`);
  }

  private requireHoistable({ name: variable, type, values }: NamedSlot): void {
    if (!blankOf(type)) refuse(`${variable} is needed afterwards and cannot be the result: leave out its declaration`);
    const hides = this.occurrences.some(({ statements }, index) =>
      partsOfCode(statements).expressions.some(
        (it) =>
          it.kind === 'name' &&
          it.name === (values[index] as typeof it).name &&
          this.system.readingOf(it)?.kind !== 'local',
      ),
    );
    if (hides) refuse(`${variable} would hide an attribute`);
  }

  private returned({ within, expression }: Fragment): Type {
    if (expression) return unsized(this.system.readingOf(expression)?.type ?? VOID);
    return checkedOperationOf(this.system, within)?.result ?? VOID;
  }

  private resultType(): Type {
    if (this.first.exits.kind === 'returning') return this.returned(this.first.fragment);
    return this.isSignalled ? BOOLEAN : (this.result?.type ?? VOID);
  }

  private written(type: Type, owner = this.owner): Type {
    return spelledType(this.system, owner.home, type);
  }

  private activity(result: Type): Body {
    const { exits, statements } = this.first;
    const edits = new Edits(this.system);
    const given = this.result && name(this.result.name);
    for (const slot of this.slots) for (const node of slot.nodes) edits.expression(node, () => name(slot.name));
    if (exits.kind !== 'returning')
      for (const jump of exits.jumps) edits.statement(jump, () => [returnFor(exits, given, jump)]);
    for (const slot of this.hoisted) {
      edits.statement(statements[slot.declaredAt ?? 0] as Statement, (it) => {
        const { value, origin, comments } = it as StatementOf<'variable'>;
        return [{ ...assign(name(slot.name), value), origin, comments }];
      });
    }
    const locals = this.slots
      .filter((it) => it.passing === 'own' && it.declaredAt === undefined)
      .filter((it) => this.occurrences.length > 1 || !makeCounter(this.system, edits, this.first, it))
      .map((it) => ({ name: it.name, type: this.written(it.type), initial: blankOf(it.type) as Expression }));
    if (this.heading) edits.statement(statements[0] as Statement, (it) => [{ ...it, comments: undefined }]);
    let body = edits.edited(statements);
    if (result.kind !== 'void' && canComplete(body))
      body = this.result ? returning(body, this.result.name) : [...body, returnFor(exits, undefined)];
    const { origin } = statements.find((it) => it.origin) ?? {};
    const mentioned = bareNamesIn(body);
    return declareLocals(
      body,
      locals.flatMap((it) => (mentioned.has(it.name) ? { ...it, origin } : [])),
    );
  }

  private replace(edits: Edits, occurrence: Occurrence, index: number, made: Operation): void {
    const { within, expression } = occurrence.fragment;
    const target = receiverFor(this.system, { owner: within.owner, operation: within }, this.owner, made);
    const invocation = call(target, made.name, ...this.passed.map((it) => it.values[index] as Expression));
    if (expression) return void edits.expression(expression, () => invocation);

    const comments = commentsIn(occurrence.statements).filter((it) => !commentsIn(this.first.statements).includes(it));
    const origin = occurrence.statements.find((it) => it.origin)?.origin;
    const calling = this.calling(occurrence, index, invocation, made).map((it, at) =>
      at === 0 && comments.length > 0 ? { ...it, origin, comments } : { ...it, origin },
    );
    occurrence.statements.forEach((it, at) => edits.statement(it, () => (at === 0 ? calling : [])));
    const takenOver = this.slots.filter((it) => it.passing === 'own').map((it) => it.values[index] as Expression);
    edits.operation(within.operation, (it) => [withoutIdleVariables(it, takenOver)]);
  }

  private calling(occurrence: Occurrence, index: number, value: Expression, made: Operation): Body {
    const { exits, fragment } = occurrence;
    const declarationOf = (slot: NamedSlot, initial: Expression): StatementOf<'variable'> => ({
      kind: 'variable',
      name: (slot.values[index] as { name: string }).name,
      type: this.written(slot.type, fragment.within.owner),
      value: initial,
    });
    const blank = (it: NamedSlot): StatementOf<'variable'> => declarationOf(it, blankOf(it.type) as Expression);
    const isNeeded = (it: StatementOf<'variable'>): boolean => occurrence.isMentionedAfter(it.name);
    // The code after the statements uses these again, but not their values.
    const reused = this.slots.filter((it) => it.passing === 'own' && it.declaredAt !== undefined && !it.isResult);
    const around = (it: Statement): Body => [...this.hoisted.map(blank), it, ...reused.map(blank).filter(isNeeded)];
    if (exits.kind === 'signalled') return around(jumpUnless(value, exits.jumps[0] as Statement));
    if (exits.kind === 'returning')
      return made.result.kind === 'void' ? [evaluate(value), { kind: 'return' }] : [{ kind: 'return', value }];
    if (!this.result) return around(evaluate(value));
    if (this.result.declaredAt === undefined) return around(assign(this.result.values[index] as Expression, value));
    const declaration = declarationOf(this.result, value);
    return around(isNeeded(declaration) ? declaration : evaluate(value));
  }
}
