import { END } from '../../src/flow/procedure.js';

const MOST_STEPS = 60;
const MOST_IDLE_STATEMENTS = 400;

class Thrown {
  constructor(type, label) {
    Object.assign(this, { type, label });
  }
}

/** Runs statements whose only actions are `works(n)` and `asks(n)`, and notes each. An idle loop counts as a stop. */
class Machine {
  trace = [];
  idle = 0;

  constructor(answers, callRoutine) {
    Object.assign(this, { answers, callRoutine });
  }

  traceOf(run) {
    try {
      run();
    } catch (thrown) {
      if (!(thrown instanceof Thrown) || ['Leave', 'Restart'].includes(thrown.type)) throw thrown;
      return [...this.trace, thrown.type];
    }
    return [...this.trace, 'ended'];
  }

  value(it, locals) {
    if (it.kind === 'unary') return !this.value(it.operand, locals);
    if (it.kind === 'name') return locals[it.name];
    if (it.kind === 'member') return this.value(it.target, locals)[it.name];
    if (it.kind !== 'call') return it.value;
    if (it.args.length === 0) return this.callRoutine(it.name);
    this.idle = 0;
    if (this.trace.push(`${it.name} ${it.args[0].value}`) === MOST_STEPS) throw new Thrown('enough');
    return this.answers[this.trace.length % this.answers.length];
  }

  /** Gives the jump, break, continue or return that left the body. */
  run(body, locals) {
    if (++this.idle > MOST_IDLE_STATEMENTS) throw new Thrown('idle');
    for (const it of body) {
      const leap = this.step(it, locals);
      if (leap) return leap;
    }
  }

  step(it, locals) {
    switch (it.kind) {
      case 'skip':
        return undefined;
      case 'evaluate':
        return void this.value(it.value, locals);
      case 'variable':
      case 'assign':
        return void (locals[it.name ?? it.target.name] = this.value(it.value, locals));
      case 'if':
        return this.run(this.value(it.condition, locals) ? it.then : it.otherwise, locals);
      case 'switch': {
        const subject = this.value(it.subject, locals);
        return this.run(it.cases.find(({ values }) => values[0].value === subject)?.body ?? it.otherwise, locals);
      }
      case 'block': {
        const leap = this.run(it.body, locals);
        return leap?.kind === 'break' && leap.label === it.label ? undefined : leap;
      }
      case 'while':
      case 'repeat':
        return this.loop(it, locals);
      case 'try':
        return this.attempt(it, locals);
      case 'throw':
        throw new Thrown(it.value.type.name, it.value.args[0]?.value);
      default:
        return it;
    }
  }

  loop(it, locals) {
    while (it.kind === 'repeat' || this.value(it.condition, locals)) {
      const leap = this.run(it.body, locals);
      const isOwn = ['break', 'continue'].includes(leap?.kind) && (leap.label ?? it.label) === it.label;
      if (leap && !isOwn) return leap;
      if (leap?.kind === 'break' || (it.kind === 'repeat' && this.value(it.until, locals))) break;
    }
  }

  attempt({ body, catches: [handler] }, locals) {
    try {
      return this.run(body, locals);
    } catch (thrown) {
      if (thrown.type !== handler.type.name) throw thrown;
      locals[handler.name] = thrown;
      return this.run(handler.body, locals);
    }
  }
}

/** The reference: runs the paragraphs as they stand, and only the end of the innermost routine returns. */
export function traceOfJumps({ paragraphs, start, routines }, answers) {
  const runFrom = (first, last) => {
    for (let label = first; label !== END;) {
      const index = paragraphs.findIndex((it) => it.label === label);
      const jump = machine.run(paragraphs[index].body, {});
      if (!jump && label === last) return;
      label = jump?.label ?? paragraphs[index + 1]?.label ?? END;
    }
    throw new Thrown('ended');
  };
  const machine = new Machine(answers, (key) => {
    const { first, last } = routines.find((it) => it.key === key);
    runFrom(first, last);
  });
  return machine.traceOf(() => runFrom(start));
}

export function traceOfStructure({ main, operations }, answers) {
  const activate = (body) => {
    const leap = machine.run(body, {});
    if (leap && leap.kind !== 'return') throw new Error(`a stray ${leap.kind}`);
  };
  const machine = new Machine(answers, (name) => activate(operations.find((it) => it.name === name).body));
  return machine.traceOf(() => activate(main));
}
