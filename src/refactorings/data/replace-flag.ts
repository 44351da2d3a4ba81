import { pathOfCode, parentsOf, partsOfCode, referentOf, type Code } from '../../analysis/code.js';
import { changesInputOf, combined, effectsOf, type Effects } from '../../analysis/effects.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { FALSE, not, TRUE } from '../../model/build.js';
import type { Expression } from '../../model/expressions.js';
import { isLoop, type Body, type Statement } from '../../model/statements.js';
import { spellType } from '../../model/syntax/spelling.js';
import { ownExpressions, partsOfExpression } from '../../model/traversal.js';
import { Edits } from '../editing.js';
import { partsBeside, placesIn, textOfExpression, type Place } from '../quoting.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { commentsIn, remainsOf } from '../shared/comments.js';
import { isBare } from '../shared/scopes.js';
import { findElement, variableDeclarationsIn, type Member, type Variable } from './elements.js';
import { isOnSelf, usesOfFlag, valueOf, type FlagUses, type FlagValue, type Test } from './flags.js';
import { mentionsOf, pathNamedBy } from './mentions.js';

export const replaceFlag: Refactoring = {
  name: 'replace-flag',
  usage: 'FLAG',
  summary: 'Replaces each test of a Boolean or a one-letter switch by the condition that set it.',
  mends: [],
  apply(system, [given = '']) {
    const flag = findElement(system, given);
    if (
      flag.kind !== 'variable' &&
      !(flag.kind === 'member' && flag.owner.classifier.attributes.some((it) => it === flag.declaration))
    )
      refuse(`${flag.path} is not a variable or an attribute`);
    return new FlagReplacement(system, flag).edits().result();
  },
};

/** After it, the flag has one value if the condition held, and else the other. */
interface Setting {
  readonly condition: Expression;
  readonly values: readonly [FlagValue, FlagValue];
  readonly statement: Statement;
}

class FlagReplacement {
  private readonly uses: FlagUses;
  private readonly flagEffects: Effects;

  constructor(
    private readonly system: System,
    private readonly flag: Member | Variable,
  ) {
    const mentions = mentionsOf(system, flag.path);
    const [first = refuse(`${flag.path} is never used`)] = mentions;
    for (const type of mentions.map((it) => system.readingOf(it.expression)?.type))
      if (!type || !['Boolean', 'Text(1)'].includes(spellType(type)))
        refuse(`${flag.path} is not a Boolean or a Text(1)`);
    this.uses = usesOfFlag(system, flag);
    this.flagEffects = this.effectsOf(first.expression);
  }

  edits(): Edits {
    const { system, flag, uses } = this;
    const edits = new Edits(system);
    if (uses.tests.length === 0) refuse(`${flag.path} is never tested`);
    const used = new Set(uses.tests.map((test) => this.replaceTest(test, edits)));
    for (const [statement, value] of uses.writes) {
      const { writes, mayThrow } = this.effectsOf(value);
      if (writes.length > 0 || (mayThrow && !used.has(statement)))
        refuse(`${textOfExpression(value)} does more than give a value`);
      edits.statement(statement, remainsOf);
    }
    for (const statement of used)
      if (statement.kind === 'if')
        edits.statement(statement, (it) => remainsOf({ ...it, comments: commentsIn([statement]) }));
    for (const { operation } of uses.helpers) edits.operation(operation, () => []);
    for (const it of system.operations) if (!uses.helpers.includes(it)) this.removeIfEmptied(it, used, edits);
    if (flag.kind === 'member')
      edits.classifier(flag.owner, (it) => [
        { ...it, attributes: it.attributes.filter(({ name }) => name !== flag.name) },
      ]);
    return edits;
  }

  private removeIfEmptied({ path, operation }: OwnOperation, used: ReadonlySet<Statement>, edits: Edits): void {
    const { body = [], parameters, result } = operation;
    const isEmptied = body.length > 0 && body.every((it) => used.has(it) || this.uses.writes.has(it));
    const calls = mentionsOf(this.system, path).map((it) => it.expression);
    if (!isEmptied || !operation.private || parameters.length > 0 || result.kind !== 'void' || !calls.every(isOnSelf))
      return;
    edits.operation(operation, () => []);
    const comments = [...(operation.comments ?? []), ...body.flatMap((it) => commentsIn([it]))];
    for (const call of calls) {
      const statement = this.system.derive(parentsOf).get(call) as Statement;
      edits.statement(statement, (it) => remainsOf({ ...it, comments: [...(it.comments ?? []), ...comments] }));
    }
  }

  /** Gives the statement that set the flag. */
  private replaceTest(test: Test, edits: Edits): Statement {
    const { condition, values, statement } = this.settingBefore(test);
    const [ifSo, ifNot] = values.map(test.holdsFor);
    const replacement = ifSo === ifNot ? (ifSo ? TRUE : FALSE) : ifSo ? condition : this.opposite(condition);
    if (ifSo === ifNot && this.effectsOf(condition).mayThrow) refuse(`${textOfExpression(condition)} can throw`);
    edits.expression(test.expression, () => replacement);
    return statement;
  }

  private opposite(condition: Expression): Expression {
    // Neither a < b nor a >= b holds for a NaN.
    const hasReal = partsOfExpression(condition).some((it) => this.system.readingOf(it)?.type.kind === 'real');
    return hasReal ? { kind: 'unary', operator: 'not', operand: condition } : not(condition);
  }

  /** Goes back from the test, over all that can run since the flag was last set. */
  private settingBefore({ code, expression }: Test): Setting {
    const fail = (reason: string): never =>
      refuse(`at ${textOfExpression(expression)} in ${pathOfCode(code)}, ${reason}`);
    const body = (code.operation?.operation ?? code.owner.classifier.creation)?.body ?? [];
    const start = placesIn(body).find((it) => partsBeside(it.statement).includes(expression));
    const between: Effects[] = [];
    for (let place: Place | undefined = start; place; place = place.outer) {
      const { statement, index, body: siblings } = place;
      const runsAgain = isLoop(statement) || statement.kind === 'try';
      between.push(
        ...(runsAgain ? [statement] : ownExpressions<Expression>(statement)).map((it) => this.effectsOf(it)),
      );
      for (let at = index; at > 0 && !changesInputOf(combined(between), this.flagEffects); at--) {
        const setting = this.settingAtEndOf(siblings.slice(0, at), code);
        if (setting) {
          const isFirst =
            place === start && at === index && statement.kind === 'if' && startsWith(statement.condition, expression);
          const hidden = this.hiddenIn(setting.condition, code);
          if (hidden) fail(`a variable could hide the member ${hidden}`);
          return this.checked(setting, combined(between), isFirst, fail);
        }
        between.push(this.effectsOf(siblings.slice(at - 1, at)));
      }
      if (place.isLambdaBody) break;
    }
    return fail('no one condition is known to have set the flag');
  }

  /** A member that the condition names bare, and that has the name of a variable there. */
  private hiddenIn(condition: Expression, code: Code): string | undefined {
    const members = partsOfExpression(condition).flatMap((it) =>
      isBare(it) && referentOf(this.system, it)?.kind !== 'local' ? [it.name] : [],
    );
    return variableDeclarationsIn(code).find((it) => members.includes(it.name))?.name;
  }

  private checked(setting: Setting, between: Effects, isFirst: boolean, fail: (reason: string) => never): Setting {
    const effects = this.effectsOf(setting.condition);
    const text = textOfExpression(setting.condition);
    if (effects.writes.length > 0) fail(`${text} changes something`);
    if (effects.mayThrow && !isFirst) fail(`${text} can throw, and would do so later`);
    if (changesInputOf({ ...effects, writes: this.flagEffects.reads }, effects)) fail(`${text} depends on the flag`);
    if (changesInputOf(between, effects)) fail(`${text} may have changed since the flag was set`);
    return setting;
  }

  private settingAtEndOf(body: Body, code: Code): Setting | undefined {
    const statement = body.at(-1);
    if (!statement) return undefined;
    const value = this.uses.writes.get(statement);
    const literalOf = (run: Body): FlagValue | undefined =>
      valueOf(run.length === 1 && run[0] ? this.uses.writes.get(run[0]) : undefined);
    if (value) {
      const isCondition = valueOf(value) === undefined && this.system.readingOf(value)?.type.kind === 'boolean';
      return isCondition ? { condition: value, values: [true, false], statement } : undefined;
    }
    if (statement.kind === 'evaluate') return this.settingIn(statement.value, code);
    if (statement.kind !== 'if') return undefined;
    const ifSo = literalOf(statement.then);
    const ifNot = literalOf(statement.otherwise.length > 0 ? statement.otherwise : body.slice(-2, -1));
    return ifSo === undefined || ifNot === undefined
      ? undefined
      : { condition: statement.condition, values: [ifSo, ifNot], statement };
  }

  /** In a private operation that always ends by setting the flag, from what the caller can see too. */
  private settingIn(call: Expression, code: Code): Setting | undefined {
    const path = this.flag.kind === 'member' && isOnSelf(call) ? pathNamedBy(this.system, call, code) : undefined;
    const callee = this.system.operations.find((it) => it.path === path && it.operation.private);
    const body = callee?.operation.body ?? [];
    if (body.at(-1)?.kind === 'evaluate' || partsOfCode(body).statements.some((it) => it.kind === 'return'))
      return undefined;
    const setting = this.settingAtEndOf(body, code);
    if (!setting) return undefined;
    const hasLocal = partsOfExpression(setting.condition).some((it) => referentOf(this.system, it)?.kind === 'local');
    return hasLocal || this.effectsOf(setting.condition).mayThrow ? undefined : setting;
  }

  private effectsOf(code: Expression | Statement | Body): Effects {
    return this.system.derive(effectsOf).of(code);
  }
}

/** Whether the part is the first that the condition evaluates. */
function startsWith(condition: Expression, part: Expression): boolean {
  if (condition.kind === 'unary') return startsWith(condition.operand, part);
  return condition === part || (condition.kind === 'binary' && startsWith(condition.left, part));
}
