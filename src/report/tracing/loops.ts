import type { Checked } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import type { Body, Loop as LoopStatement } from '../../model/statements.js';
import { INT, STRING } from '../../model/types.js';
import type { Evaluator } from './expressions.js';
import { LastTurn } from './last-turn.js';
import { ALWAYS, NEVER, TooIntricate, type Condition } from './logic.js';
import type { Exit, Machine } from './machine.js';
import { idOf, State, type Cell } from './memory.js';
import { bare, constantIn, type Loop, type Reading, type Term } from './term.js';

/** A cell that a turn changes. */
interface Change {
  readonly cell: Cell;
  /** The constants that it can hold, for as long as it is known to hold no other. */
  outcomes?: Term[];
  /** Set for as long as it is known to hold what was last read from there. */
  reading?: Reading;
}

/** One turn: it gives the states that leave the loop, and ends in the state that goes round again. */
type Turn = (loop: Loop) => State[];

const MOST_OUTCOMES = 6;
const MOST_TRIES = 40;

/**
 * Runs a turn from a state that stands for the start of any turn. It first assumes that no cell changes, and starts
 * again for as long as a turn proves that wrong.
 */
export class Loops {
  /** What earlier runs of each loop have found, which saves most second tries. */
  private readonly known = new Map<object, Map<string, Change>>();

  constructor(
    private readonly machine: Machine,
    private readonly evaluator: Evaluator,
    private readonly runBody: (body: Body<Checked>) => void,
  ) {}

  run(it: LoopStatement<Checked>): void {
    const { machine, evaluator } = this;
    const { terms, arithmetic } = machine;
    const turn = (test: () => Condition, step?: () => void, first?: (loop: Loop) => void): void =>
      this.repeat(it, (loop) => this.turn(it, loop, { test, step, first }));
    if (it.kind === 'while') return turn(() => evaluator.test(it.condition));
    if (it.kind === 'repeat') return turn(() => ALWAYS);
    if (it.kind === 'for') {
      evaluator.assign(it.start);
      return turn(
        () => evaluator.test(it.condition),
        () => evaluator.assign(it.step),
      );
    }
    if (it.kind === 'count') {
      const [counter, last] = [evaluator.places.local(it.name, INT), evaluator.evaluate(it.last)];
      counter.write(evaluator.evaluate(it.first));
      const step = (): void => counter.write(terms.operation('+', counter.read(), terms.constant(1)));
      return turn(() => arithmetic.compare('<=', counter.read(), last), step);
    }
    const collection = evaluator.plain(evaluator.evaluate(it.collection));
    const variable = { name: it.name, type: 'element' in it.collection.type ? it.collection.type.element : STRING };
    turn(
      () => terms.holds(terms.operation('hasMore', collection, terms.input(variable, terms.reading('state', '')))),
      undefined,
      (loop) => {
        loop.collection = collection;
        const value = evaluator.places.unknown(variable, terms.reading('state', ''), `${machine.frame.key} ${it.name}`);
        machine.memory.write(machine.state, { key: `${machine.frame.key} ${it.name}`, variable }, value);
      },
    );
  }

  /** Runs a turn of something that comes round again, and leaves the machine behind the last. */
  repeat(identity: object, turn: Turn): void {
    const { machine } = this;
    const { state: entry, site, alive, endings } = machine;
    const [eventCount, exitCount] = [machine.events.length, machine.exits.length];
    const changes = remembered(this.known, identity, () => new Map<string, Change>());
    for (let tries = 0; ; tries++) {
      if (tries > MOST_TRIES) throw new TooIntricate();
      const loop: Loop = { id: machine.terms.count++, site, condition: ALWAYS, again: NEVER, carried: new Map() };
      const head = this.headOf(loop, entry, changes);
      machine.state = head.copy();
      machine.loops.push(loop);
      const leaving = turn(loop);
      machine.loops.pop();
      if (!this.learnsFrom(head, machine.state, changes)) return this.finish(loop, entry, leaving, changes, exitCount);
      [machine.events.length, machine.exits.length] = [eventCount, exitCount];
      Object.assign(machine, { alive, endings, site });
    }
  }

  private turn(
    it: LoopStatement<Checked>,
    loop: Loop,
    { test, step, first }: { test: () => Condition; step?: () => void; first?: (loop: Loop) => void },
  ): State[] {
    const { machine, evaluator } = this;
    const { logic, memory } = machine;
    const since = machine.exits.length;
    const goOnIf = (condition: Condition): State => {
      const leaving = machine.state.copy(logic.and(machine.state.path, logic.not(condition)));
      machine.state.path = logic.and(machine.state.path, condition);
      return leaving;
    };
    const jumps = (kind: string): State[] =>
      machine.takeExits(since, `${kind} `, `${kind} ${it.label ?? ''}`).map(({ state }) => state);
    loop.condition = test();
    const leaving = [goOnIf(loop.condition)];
    if (!machine.isDead) first?.(loop);
    this.runBody(it.body);
    machine.state = memory.merged([machine.state, ...jumps('continue')]);
    machine.site = loop.site;
    if (!machine.isDead) step?.();
    if (it.kind === 'repeat' && !machine.isDead) leaving.push(goOnIf(logic.not(evaluator.test(it.until))));
    return [...leaving, ...jumps('break')];
  }

  private headOf(loop: Loop, entry: State, changes: ReadonlyMap<string, Change>): State {
    const { terms, memory, arithmetic } = this.machine;
    const [head, readings] = [entry.copy(), new Map<string, Reading>()];
    for (const [id, change] of changes) {
      const { cell } = change;
      const start = memory.read(entry, cell);
      if (!start || start.kind === 'thing') continue;
      if (start.kind !== 'constant' && !isReadFrom(start, change.reading)) change.reading = undefined;
      this.admit(change, start);
      const { variable = { name: 'text', type: STRING } } = cell;
      const { kind = 'state', source = '' } = change.reading ?? {};
      if (change.reading || !cell.variable) {
        const reading = remembered(readings, source, () => terms.reading(kind, source));
        memory.write(
          head,
          cell,
          cell.variable ? terms.input(variable, reading) : terms.make({ kind: 'area', reading }),
        );
        continue;
      }
      const value = terms.make({ kind: 'carried', loop, cell: id, isLast: false, variable });
      loop.carried.set(id, { start, next: value });
      const [last = value, ...others] = change.outcomes?.toReversed() ?? [];
      const flag = others.reduce((rest, it) => terms.choice(arithmetic.compare('=', value, it), it, rest), last);
      memory.write(head, cell, flag);
    }
    return head;
  }

  /** Tells whether the cell turns out to hold more than was assumed. */
  private admit(change: Change, value: Term): boolean {
    const { outcomes } = change;
    const fresh = this.machine.arithmetic
      .outcomesOf(value)
      .filter((it) => !outcomes?.some(({ key }) => key === it?.key));
    if (!outcomes || fresh.length === 0) return false;
    // A number that takes a new value is more likely a counter than a flag.
    const isFlag =
      fresh.every((it) => it && constantIn(it)?.form !== 'number') && outcomes.length + fresh.length <= MOST_OUTCOMES;
    change.outcomes = isFlag ? [...outcomes, ...(fresh as Term[])] : undefined;
    return true;
  }

  private learnsFrom(head: State, end: State, changes: Map<string, Change>): boolean {
    const { memory, terms } = this.machine;
    let hasLearnt = false;
    for (const cell of end.path === NEVER ? [] : memory.differences(head, end)) {
      const [before, after] = [memory.read(head, cell), memory.read(end, cell)];
      if (!before || !after || after.kind === 'thing' || terms.narrowed(after, end.path).key === before.key) continue;
      const known = changes.get(idOf(cell));
      const reading = 'reading' in after && after.reading.kind !== 'parameter' ? after.reading : undefined;
      const change = known ?? { cell, outcomes: [], reading };
      const isUnread = change.reading !== undefined && !isReadFrom(after, change.reading);
      if (isUnread) change.reading = undefined;
      hasLearnt = this.admit(change, after) || hasLearnt || !known || isUnread;
      changes.set(idOf(cell), change);
    }
    return hasLearnt;
  }

  private finish(
    loop: Loop,
    entry: State,
    leaving: readonly State[],
    changes: ReadonlyMap<string, Change>,
    exitCount: number,
  ): void {
    const { machine } = this;
    const { logic, memory, state: end } = machine;
    loop.again = logic.within(end.path, logic.and(entry.path, machine.alive));
    for (const [id, carried] of end.path === NEVER ? [] : loop.carried) {
      const cell = changes.get(id)?.cell;
      carried.next = machine.terms.narrowed((cell && memory.read(end, cell)) ?? carried.next, end.path);
    }
    const last = new LastTurn(machine, loop);
    const after = last.state(memory.merged(leaving));
    const others = machine.exits
      .splice(exitCount)
      .map((it): Exit => ({ ...it, state: last.state(it.state), value: it.value && last.term(it.value) }));
    // The loop is taken to end, so one of its ways out is taken.
    const ends = logic.or(after.path, ...others.map(({ state }) => state.path));
    for (const state of [after, ...others.map((it) => it.state)])
      state.path = logic.and(entry.path, logic.within(state.path, ends));
    machine.exits.push(...others);
    machine.state = after.path === NEVER ? new State(NEVER) : after;
  }
}

function isReadFrom(it: Term, reading: Reading | undefined): boolean {
  return it === bare(it) && 'reading' in it && it.reading.source === reading?.source;
}
