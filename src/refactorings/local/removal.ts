import { callGraphOf } from '../../analysis/call-graph.js';
import { pathOfCode, codeOf, partsOfCode, partsOfOperation } from '../../analysis/code.js';
import { dependenciesOf } from '../../analysis/components.js';
import { effectsOf } from '../../analysis/effects.js';
import { whySignatureIsFixed } from '../../analysis/overriding.js';
import { memberPath, type System } from '../../analysis/system.js';
import { ruledOutBy } from '../../flaws/rules/unreachable-code.js';
import { canComplete, withoutUnreachable } from '../../model/completion.js';
import type { Package } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { allFields } from '../../model/layout.js';
import { wordsOf } from '../../model/names.js';
import type { Body, Statement } from '../../model/statements.js';
import { operandsOf, partsOfExpression } from '../../model/traversal.js';
import type { Type } from '../../model/types.js';
import { Edits } from '../editing.js';
import { findClassifier, findOperation } from '../finding.js';
import { placesIn, textOfExpression } from '../quoting.js';
import { refuse } from '../refactoring.js';
import { commented, withoutSkips } from '../shared/comments.js';
import { declarationsAmong } from '../shared/places.js';
import { canSpillInto, variableNameOf } from '../shared/scopes.js';
import { isHarmless, negated } from '../shared/values.js';

type Setting = Statement & { readonly kind: 'assign' | 'variable' };

/** Collects removals. One that is refused changes nothing. */
export class Removal {
  /** Whether removed code has mentioned anything, which can be unused now. */
  hasDroppedUses = false;
  private readonly edits: Edits;
  private readonly tidied = new Set<object>();

  constructor(private readonly system: System) {
    this.edits = new Edits(system);
  }

  result(): readonly Package[] {
    return this.edits.result();
  }

  variable(path: string, name: string): void {
    const places = placesIn(findOperation(this.system, path).operation.body ?? []);
    const declarations = declarationsAmong(places, name);
    const { expressions, statements } = partsOfCode(declarations.flatMap(({ body, index }) => body.slice(index + 1)));
    const uses = expressions.filter((it) => variableNameOf(it) === name);
    this.dropSettings(name, [...declarations.map((it) => it.statement), ...statements], uses);
    this.tidy(places.map((it) => it.statement));
    for (const body of new Set(declarations.map((it) => it.body))) this.edits.body(body, withoutSkips);
  }

  parameter(path: string, name: string): void {
    const own = findOperation(this.system, path);
    const fixed = whySignatureIsFixed(this.system, own);
    if (fixed) refuse(fixed);
    if (partsOfOperation(own.operation).expressions.some((it) => variableNameOf(it) === name))
      refuse(`${name} is used`);
    const index = own.operation.parameters.findIndex((it) => it.name === name);
    const calls = this.system
      .derive(callGraphOf)
      .callSitesOf(path)
      .map((it) => it.call);
    const given = calls.flatMap((it) => it.args[index] ?? []);
    const needed = given.find(
      (it) => !this.isIdle(it) || this.mustBePresent(it, own.operation.parameters[index]?.type),
    );
    if (needed) refuse(`the argument ${textOfExpression(needed)} has effects, or can fail`);
    for (const call of calls) this.edits.element(call.args[index] ?? call, () => []);
    this.edits.operation(own.operation, (it) => [
      { ...it, parameters: it.parameters.filter((each) => each.name !== name) },
    ]);
    this.hasDroppedUses ||= calls.length > 0;
  }

  /** Also a field of a record. */
  attribute(owner: string, name: string): void {
    const { classifier } = findClassifier(this.system, owner);
    const member = [...classifier.attributes, ...allFields(classifier.fields)].find((it) => it.name === name);
    if (!member || classifier.external) refuse(`${name} is implemented elsewhere`);
    if (this.system.symbols.liesInBytes(owner, name))
      refuse(`${name} lies in bytes, which can be seen without its name`);
    if (member.initial && !this.isIdle(member.initial)) refuse(`the initial value of ${name} has effects, or can fail`);
    const users = this.system.derive(callGraphOf).usersOf(memberPath(owner, name));
    const code = this.system.derive(codeOf).filter((it) => users.includes(pathOfCode(it)));
    const isIt = (it: Expression): boolean => {
      const reading = this.system.readingOf(it);
      // What stands before an index has no reading, and neither has an attribute that is called.
      if (!reading || reading.kind === 'apply')
        return 'name' in it && it.name === name && !('occurs' in member && member.occurs);
      return (
        (reading.kind === 'attribute' || reading.kind === 'field') && reading.owner === owner && reading.name === name
      );
    };
    const statements = code.flatMap((it) => it.statements);
    this.dropSettings(name, statements, code.flatMap((it) => it.expressions).filter(isIt), false);
    this.edits.element(member, () => []);
    this.tidy(statements);
    this.hasDroppedUses = true;
  }

  operations(paths: readonly string[]): void {
    const all = paths.map((it) => findOperation(this.system, it));
    for (const own of all) {
      const caller = this.system
        .derive(callGraphOf)
        .callersOf(own.path)
        .find((it) => !paths.includes(it));
      const reason = whySignatureIsFixed(this.system, own) ?? (caller && `${caller} calls ${own.operation.name}`);
      if (reason) refuse(reason);
    }
    for (const { operation } of all) this.edits.operation(operation, () => []);
    this.hasDroppedUses ||= all.length > 0;
  }

  unreachableCode(path: string): void {
    const { operation } = findOperation(this.system, path);
    const places = placesIn(operation.body ?? []);
    const stops = places.filter(({ statement, body, index }) => index < body.length - 1 && !canComplete([statement]));
    const decided = places.filter(({ statement, body, index }) => {
      const dead = ruledOutBy(this.system, statement);
      return dead && canSpillInto(liveBranchOf(statement, dead), body.slice(index + 1));
    });
    if (stops.length + decided.length === 0) refuse(`all of ${operation.name} can be reached`);
    for (const { statement } of decided) {
      const takesThen = statement.kind === 'if' && ruledOutBy(this.system, statement) === statement.otherwise;
      this.edits.statement(statement, (it) =>
        commented(it.comments, it.kind !== 'if' ? [] : takesThen ? it.then : it.otherwise),
      );
    }
    for (const { body } of [...stops, ...decided]) this.edits.body(body, withoutUnreachable);
    this.edits.body(operation.body ?? [], withoutUnreachable);
    this.hasDroppedUses = true;
  }

  /** Removes the records that nothing mentions any more, and says whether there were any. */
  abandonedSince(before: System): boolean {
    const suppliersOf = (system: System): Set<string> =>
      new Set(system.derive(dependenciesOf).map((it) => it.supplier));
    const [earlier, now] = [suppliersOf(before), suppliersOf(this.system)];
    const abandoned = this.system.classifiers.filter(
      ({ path, classifier }) => classifier.kind === 'record' && earlier.has(path) && !now.has(path),
    );
    for (const it of abandoned) this.edits.classifier(it, () => []);
    this.hasDroppedUses ||= abandoned.length > 0;
    return abandoned.length > 0;
  }

  /** Of each statement that sets the variable, only a call that has effects stays. */
  private dropSettings(name: string, statements: Body, uses: readonly Expression[], isLocal = true): void {
    const settings = statements.filter(
      (it): it is Setting =>
        (it.kind === 'assign' && uses.includes(it.target)) || (isLocal && it.kind === 'variable' && it.name === name),
    );
    const kept = settings.filter((it) => !this.isIdle(it.value));
    const gone = new Set(
      settings.flatMap((it) => [
        ...(it.kind === 'assign' ? [it.target] : []),
        ...(kept.includes(it) ? [] : partsOfExpression(it.value)),
      ]),
    );
    if (uses.some((it) => !gone.has(it))) refuse(`${name} is used`);
    const analysis = this.system.derive(effectsOf);
    for (const it of settings) {
      const type = it.kind === 'assign' ? this.system.readingOf(it.target)?.type : it.type;
      const isPlain =
        it.kind !== 'assign' ||
        (!analysis.ofAssigning(it.target).mayThrow && operandsOf(it.target).every((each) => this.isIdle(each)));
      if (!isPlain || this.mustBePresent(it.value, type) || (kept.includes(it) && it.value.kind !== 'call'))
        refuse(`giving ${name} the value ${textOfExpression(it.value)} has effects, or can fail`);
    }
    for (const it of settings) {
      // A comment that names the variable is about it, and goes with it.
      const isAboutIt = it.comments?.some(
        (line) => wordsOf(line).join('').includes(wordsOf(name).join('')) && name.length > 2,
      );
      this.edits.statement(it, (edited): Body => {
        const { origin, comments } = edited;
        if (kept.includes(it) && 'value' in edited && edited.value)
          return [{ kind: 'evaluate', value: edited.value, origin, comments }];
        return commented(isAboutIt ? undefined : comments, []);
      });
    }
    this.hasDroppedUses ||= [...gone].some((it) => !uses.includes(it) && !('value' in it));
  }

  /** An `if` that has lost its statements goes. */
  private tidy(statements: Body): void {
    for (const statement of statements.filter((it) => it.kind === 'if' && !this.tidied.has(it))) {
      this.tidied.add(statement);
      this.edits.statement(statement, (it): Body => {
        if (it.kind !== 'if' || statement.kind !== 'if' || it.then.length > 0 || statement.then.length === 0)
          return [it];
        const { condition } = statement;
        const opposite: Expression =
          textOfExpression(it.condition) === textOfExpression(condition)
            ? negated(this.system, condition)
            : { kind: 'unary', operator: 'not', operand: it.condition };
        if (it.otherwise.length > 0) return [{ ...it, condition: opposite, then: it.otherwise, otherwise: [] }];
        this.hasDroppedUses = true;
        return this.isIdle(condition) ? commented(it.comments, []) : [it];
      });
    }
  }

  private isIdle(value: Expression): boolean {
    return isHarmless(this.system.derive(effectsOf).of(value));
  }

  /** Using null where a value is needed ends the program. */
  private mustBePresent(value: Expression, wanted: Type | undefined): boolean {
    return (
      this.system.readingOf(value)?.type.kind === 'optional' &&
      wanted !== undefined &&
      !['optional', 'any'].includes(wanted.kind)
    );
  }
}

function liveBranchOf(statement: Statement, dead: Body): Body {
  return statement.kind !== 'if' ? [] : dead === statement.then ? statement.otherwise : statement.then;
}
