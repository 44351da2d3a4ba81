import type { System } from '../../analysis/system.js';
import type { Position } from '../../model/diagnostic.js';
import { INT } from '../../model/types.js';
import { Arithmetic } from './arithmetic.js';
import { Buffers } from './buffers.js';
import type { Event, EventField, EventKind } from './events.js';
import { ALWAYS, NEVER, TooIntricate, type Condition } from './logic.js';
import { Memory, State } from './memory.js';
import { hasLegacySource } from './program-facts.js';
import type { Loop, Site, Term } from './term.js';
import { Terms } from './terms.js';
import type { Frame } from './things.js';

/** A path that leaves its statement early. `to` is `return`, `throw`, or a jump with its label. */
export interface Exit {
  readonly to: string;
  readonly state: State;
  readonly value?: Term;
  readonly site: Site;
}

/** Something that the rules do not cover. */
export interface Gap {
  readonly position?: Position;
  readonly message: string;
}

const MOST_STEPS = 400_000;
const LARGEST_PATH = 80;

/** What a run of one program on unknown inputs has come to. */
export class Machine {
  readonly terms = new Terms();
  readonly logic = this.terms.logic;
  readonly arithmetic = new Arithmetic(this.terms);
  readonly buffers = new Buffers(this.terms, this.arithmetic);
  readonly memory = new Memory(this.terms, this.buffers);
  state = new State(ALWAYS);
  frame: Frame = { key: '', operation: '', isShown: true, references: new Map() };
  site: Site = { operation: '' };
  readonly events: Event[] = [];
  readonly exits: Exit[] = [];
  readonly loops: Loop[] = [];
  readonly gaps: Gap[] = [];
  /** That nothing has stopped the program. */
  alive = ALWAYS;
  /** Grows whenever a path ends for good. */
  endings = 0;
  /** How deep the run is inside other programs, whose outputs are their own. */
  guestDepth = 0;
  /** The atoms that say that a loop's file had another record. */
  readonly arrivals = new Set<number>();
  /** Then a statement without an origin is a front end's, and belongs to the one before. */
  readonly isAbstracted: boolean;
  private steps = 0;

  constructor(readonly system: System) {
    this.isAbstracted = system.derive(hasLegacySource);
  }

  get isDead(): boolean {
    return this.state.path === NEVER;
  }

  step(): void {
    if (++this.steps > MOST_STEPS) throw new TooIntricate();
  }

  thing(thing: object): Term {
    return this.terms.make({ kind: 'thing', thing });
  }

  emit(kind: EventKind, target: string, fields: readonly EventField[], keeps?: string): void {
    const { logic, state, site, loops } = this;
    if (this.isDead || (this.guestDepth > 0 && kind !== 'table')) return;
    const arrived = logic
      .atomsOf(state.path)
      .filter((it) => this.arrivals.has(it) && logic.implies(state.path, logic.literal(it)));
    const granted = logic.and(
      this.alive,
      ...loops.map((it) => it.condition),
      ...arrived.map((it) => logic.literal(it)),
    );
    this.events.push({ kind, target, site, path: state.path, granted, loops: [...loops], fields, keeps });
  }

  leave(to: string, value?: Term): void {
    if (!this.isDead) this.exits.push({ to, state: this.state, value, site: this.site });
    this.state = new State(NEVER);
  }

  /** Ends the whole run. `target` is empty unless it ends abnormally. */
  stop(target: string, returnCode: Term): void {
    this.emit('stop', target, [{ variable: { name: 'returnCode', type: INT }, value: returnCode }]);
    this.halt(true);
  }

  /** That a file has another record. A loop is one over the records of the first file that it reads. */
  hasRecord(file: string, occasion: Term): Condition {
    const { terms, logic } = this;
    const arrives = terms.holds(terms.operation('hasRecord', terms.constant(file), occasion));
    const loop = this.loops.at(-1);
    if (loop && (loop.source ??= file) === file) this.arrivals.add(logic.asLiteral(arrives)?.atom ?? -1);
    return arrives;
  }

  halt(isFault: boolean): void {
    if (isFault) this.noteFault();
    this.endings++;
    this.state = new State(NEVER);
  }

  /** Later conditions do not repeat that this path was not taken. */
  noteFault(): void {
    const alive = this.logic.and(this.alive, this.logic.not(this.state.path));
    if (alive !== NEVER && this.logic.sizeOf(alive) <= LARGEST_PATH) this.alive = alive;
  }

  /** Takes the exits that were made after there had been `since`, and lead to one of these. */
  takeExits(since: number, ...targets: readonly string[]): Exit[] {
    const recent = this.exits.splice(since);
    this.exits.push(...recent.filter((it) => !targets.includes(it.to)));
    return recent.filter((it) => targets.includes(it.to));
  }

  /** Runs code after which every path that has not ended or left is together again. */
  rejoining(work: () => readonly State[]): void {
    const [{ path }, endings, exitCount] = [this.state, this.endings, this.exits.length];
    this.state = this.memory.merged(work());
    if (this.isDead) return;
    if (this.endings === endings && this.exits.length === exitCount) this.state.path = path;
    else if (this.logic.sizeOf(this.state.path) > LARGEST_PATH) this.state.path = this.summarised(this.state.path);
  }

  branch(condition: Condition, then: () => void, otherwise: () => void): void {
    const { logic, state } = this;
    const paths = [logic.and(state.path, condition), logic.and(state.path, logic.not(condition))];
    if (paths.includes(NEVER)) return paths[0] === NEVER ? otherwise() : then();
    this.rejoining(() =>
      [then, otherwise].map((side, index) => {
        this.state = state.copy(paths[index]);
        side();
        return this.state;
      }),
    );
  }

  private summarised(path: Condition): Condition {
    const { terms } = this;
    return terms.holds(terms.operation('reaches', terms.constant(this.site.operation), terms.truth(path)));
  }
}
