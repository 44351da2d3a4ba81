import type { Checked } from '../../model/checked.js';
import { legacyOriginOf } from '../../model/element.js';
import { isLoop, type Body, type Case, type Statement, type StatementOf } from '../../model/statements.js';
import type { Evaluator } from './expressions.js';
import { Loops } from './loops.js';
import type { Machine } from './machine.js';

export const THROW = 'throw';
export const RETURN = 'return';

/** Runs statements on every path at once. */
export class Executor {
  readonly loops: Loops;

  constructor(
    private readonly machine: Machine,
    private readonly evaluator: Evaluator,
  ) {
    this.loops = new Loops(machine, evaluator, (body) => this.run(body));
  }

  run(body: Body<Checked>): void {
    const { machine } = this;
    for (const it of body) {
      if (machine.isDead) return;
      machine.step();
      const position = legacyOriginOf(it) ?? it.position;
      if (machine.frame.isShown && (it.origin || !machine.isAbstracted))
        machine.site = { position, operation: machine.frame.operation, comments: it.comments };
      this.execute(it);
    }
  }

  private execute(it: Statement<Checked>): void {
    const { machine, evaluator } = this;
    if (isLoop(it)) return this.loops.run(it);
    switch (it.kind) {
      case 'variable': {
        const value = evaluator.evaluate(it.value);
        return evaluator.places.local(it.name, it.type ?? it.value.type).write(value);
      }
      case 'assign':
        return evaluator.assign(it);
      case 'evaluate':
        return void evaluator.evaluate(it.value);
      case 'if': {
        const condition = evaluator.test(it.condition);
        const { site } = machine;
        const inherit = (body: Body<Checked>): Body<Checked> =>
          body.map((each, index) => (index === 0 && !each.comments ? { ...each, comments: site.comments } : each));
        return machine.branch(
          condition,
          () => this.run(inherit(it.then)),
          () => this.run(it.otherwise),
        );
      }
      case 'switch':
        return this.choose(it, it.cases);
      case 'block':
        return machine.rejoining(() => {
          const since = machine.exits.length;
          this.run(it.body);
          return [machine.state, ...machine.takeExits(since, `break ${it.label}`).map(({ state }) => state)];
        });
      case 'break':
      case 'continue':
        return machine.leave(`${it.kind} ${it.label ?? ''}`);
      case 'return':
        if (!it.value && evaluator.calls.isAtTop && machine.loops.length === 0 && this.hasJustComplained())
          machine.noteFault();
        return machine.leave(RETURN, it.value && evaluator.result(it.value));
      case 'throw':
        return this.raise(it.value);
      case 'try':
        return this.attempt(it);
      default:
    }
  }

  private hasJustComplained(): boolean {
    const { events, state } = this.machine;
    const [last, earlier] = [events.at(-1), events.at(-2)];
    return last?.path === state.path && earlier?.path !== state.path && ['print', 'cell'].includes(last.kind);
  }

  private choose(it: StatementOf<'switch', Checked>, [first, ...rest]: readonly Case<Checked>[]): void {
    const { machine, evaluator } = this;
    if (!first) return this.run(it.otherwise);
    const subject = evaluator.evaluate(it.subject);
    const tests = first.values.map((value) => machine.arithmetic.compare('=', subject, evaluator.evaluate(value)));
    machine.branch(
      machine.logic.or(...tests),
      () => this.run(first.body),
      () => this.choose(it, rest),
    );
  }

  private raise(thrown: Checked): void {
    const { machine, evaluator } = this;
    const name = thrown.type.kind === 'named' ? thrown.type.name : '';
    const args = 'args' in thrown ? thrown.args.map((it) => evaluator.evaluate(it)) : [];
    if (name !== 'cobol::StopRun') return machine.leave(THROW, machine.terms.operation(name, ...args));
    const [value = machine.terms.constant(0)] = args;
    machine.stop('', value);
  }

  /** Only what a statement throws itself is followed into a handler. */
  private attempt({ body, catches, cleanup }: StatementOf<'try', Checked>): void {
    const { machine } = this;
    machine.rejoining(() => {
      const since = machine.exits.length;
      this.run(body);
      const ends = [machine.state];
      let thrown = machine.takeExits(since, THROW);
      for (const { name: variable, type, body: handler } of catches) {
        const caught = thrown.filter(
          ({ value }) =>
            type.kind === 'named' &&
            value?.kind === 'operation' &&
            value.name !== '' &&
            machine.system.symbols.isSubtype(value.name, type.name),
        );
        thrown = thrown.filter((it) => !caught.includes(it));
        machine.state = machine.memory.merged(caught.map((it) => it.state));
        const [error, ...others] = caught.map((it) => it.value);
        if (error && others.length === 0) this.evaluator.places.local(variable, type).write(error);
        this.run(handler);
        ends.push(machine.state);
      }
      machine.exits.push(...thrown);
      return ends;
    });
    this.run(cleanup);
  }
}
