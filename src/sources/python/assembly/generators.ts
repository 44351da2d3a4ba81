import { assign, binary, call, create, evaluate, name, number, string } from '../../../model/build.js';
import { canComplete, isLiteralBoolean } from '../../../model/completion.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { allStatements, rewriteStatements } from '../../../model/traversal.js';
import { ANY, INT } from '../../../model/types.js';
import { blankOf } from '../types/model-types.js';

/** No name of the model is spelt so. */
const YIELD = '<yield>';

export function yieldStatement(value: Expression): Statement {
  return evaluate(call(undefined, YIELD, value));
}

function yieldedBy(it: Statement): Expression | undefined {
  return it.kind === 'evaluate' && it.value.kind === 'call' && it.value.name === YIELD ? it.value.args[0] : undefined;
}

/**
 * The activity of a generator function. Its variables live outside a closure that keeps the shape of the body. Each
 * yield has a number, and while `resumeAt` holds one, the closure skips and enters statements on its way back there.
 */
export function generatorBody(body: Body, resumeAt: string, sent: string): Body {
  const variables = new Map<string, Statement>();
  const hoisted = rewriteStatements(body, (it) => {
    if (it.kind !== 'variable') return [it];
    variables.set(it.name, { kind: 'variable', name: it.name, ...blankOf(it.type ?? ANY), origin: it.origin });
    const isBlank = it.value.kind === 'null' && it.type?.kind === 'optional' && it.type.value.kind === 'function';
    return isBlank ? [] : [{ ...assign(name(it.name), it.value), origin: it.origin, comments: it.comments }];
  });
  const resumable = new Resumption(name(resumeAt)).of(hoisted);
  const ending: Body = canComplete(resumable) ? [{ kind: 'return', value: create('Missing') }] : [];
  const next: Expression = {
    kind: 'lambda',
    parameters: [{ name: sent, type: ANY }],
    result: ANY,
    body: [...resumable, ...ending],
  };
  return [
    ...variables.values(),
    { kind: 'variable', name: resumeAt, type: INT, value: number(0) },
    { kind: 'return', value: create('PyIterator', string('generator'), next) },
  ];
}

class Resumption {
  private count = 0;
  private readonly isRunning: Expression;

  constructor(private readonly place: Expression) {
    this.isRunning = binary(place, '=', number(0));
  }

  of(body: Body): Body {
    const pauses = (it: Statement): boolean => allStatements([it]).some(yieldedBy);
    const [found, last] = [[] as Statement[], body.findLastIndex(pauses)];
    let skipped: Statement[] = [];
    body.forEach((it, index) => {
      if (index > last) return found.push(it);
      if (!pauses(it)) return skipped.push(it);
      const value = yieldedBy(it);
      if (value) found.push(this.pause(value, skipped, it, index === last));
      else {
        if (skipped.length > 0) found.push({ kind: 'if', condition: this.isRunning, then: skipped, otherwise: [] });
        const entered = this.entered(it);
        found.push(
          index === last ? entered : { kind: 'if', condition: this.hasReached(), then: [entered], otherwise: [] },
        );
      }
      return (skipped = []);
    });
    return found;
  }

  /** The closure runs, or is on its way to a yield that has its number already. */
  private hasReached(): Expression {
    return binary(this.place, '<=', number(this.count));
  }

  private pause(value: Expression, before: Body, { origin, comments }: Statement, isLast: boolean): Statement {
    const [own, arrival] = [number(++this.count), assign(this.place, number(0))];
    const otherwise: Body = isLast
      ? [arrival]
      : [{ kind: 'if', condition: binary(this.place, '=', own), then: [arrival], otherwise: [] }];
    return {
      kind: 'if',
      condition: this.isRunning,
      then: [...before, { ...assign(this.place, own), origin, comments }, { kind: 'return', value, origin }],
      otherwise,
      origin,
    };
  }

  private entered(it: Statement): Statement {
    const orResuming = (condition: Expression): Expression =>
      isLiteralBoolean(condition, true) ? condition : binary(binary(this.place, '<>', number(0)), 'or', condition);
    const whenRunning = (running: Expression, resuming: Expression): Expression => ({
      kind: 'conditional',
      condition: this.isRunning,
      then: running,
      otherwise: resuming,
    });
    switch (it.kind) {
      case 'if': {
        const then = this.of(it.then);
        return {
          ...it,
          then,
          condition: whenRunning(it.condition, this.hasReached()),
          otherwise: this.of(it.otherwise),
        };
      }
      case 'while':
        return { ...it, condition: orResuming(it.condition), body: this.of(it.body) };
      case 'for':
        return {
          ...it,
          start: assign(it.start.target, whenRunning(it.start.value, it.start.target)),
          condition: orResuming(it.condition),
          body: this.of(it.body),
        };
      case 'block':
        return { ...it, body: this.of(it.body) };
      case 'try':
        return {
          ...it,
          body: this.of(it.body),
          cleanup:
            it.cleanup.length > 0 ? [{ kind: 'if', condition: this.isRunning, then: it.cleanup, otherwise: [] }] : [],
        };
      default:
        throw new Error(`a generator cannot pause inside ${it.kind}`);
    }
  }
}
