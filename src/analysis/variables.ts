import { mapParts, partsOf } from '../model/checked-traversal.js';
import type { Checked } from '../model/checked.js';
import { isLiteralBoolean } from '../model/completion.js';
import type { Assignment, Body, Loop, Statement, StatementOf } from '../model/statements.js';
import type { Type } from '../model/types.js';
import { activitiesOf, activityAround, partsOfCode, surroundingsOf } from './code.js';
import { assignmentsIn, assignmentsOf } from './effects/assignments.js';
import type { System } from './system.js';

type Names = ReadonlySet<string>;

/** How a run of statements, which follow each other in one body, uses locals and parameters. */
export interface VariableUse {
  /** Those from outside the run whose value at its start it can read. */
  readonly inputs: Names;
  /** Those from outside the run that it can assign, also through a by-reference argument or a lambda. */
  readonly assigned: Names;
  /** Those that it declares for the statements after it. */
  readonly declared: Names;
  /** Those of `assigned` and `declared` whose value can be read after the run, however it ends. */
  readonly outputs: Names;
  /** Those of `assigned` whose value can be read after the run has thrown: by a handler, a lambda or the caller. */
  readonly outputsOnThrow: Names;
  /** Those of `assigned` that can still have their old value when the run reaches its end. */
  readonly partlyAssigned: Names;
  /** Of all these. */
  readonly types: ReadonlyMap<string, Type>;
}

/** What is live where each jump leads. */
interface Exits {
  readonly returned: Names;
  readonly thrown: Names;
  /** By `break`, `continue`, `break label` and `continue label`. */
  readonly jumps: ReadonlyMap<string, Names>;
}

const NONE: Names = new Set();
const NO_EXITS: Exits = { returned: NONE, thrown: NONE, jumps: new Map() };

function union(...sets: readonly Iterable<string>[]): Names {
  return new Set(sets.flatMap((it) => [...it]));
}

function without(names: Names, name: string): Names {
  return names.has(name) ? new Set([...names].filter((it) => it !== name)) : names;
}

function mentionedIn(it: Checked | undefined, found = new Set<string>()): Names {
  if (it?.kind === 'local') found.add(it.name);
  if (it) mapParts(it, (part) => (mentionedIn(part, found), part));
  return found;
}

/** Goes backwards through a body, to find the variables whose value can still be read. */
class Liveness {
  readonly after = new Map<Statement<Checked>, { readonly next: Names; readonly exits: Exits }>();
  /** Each pass over a loop starts from the last, so that nested loops do not multiply the passes. */
  private readonly heads = new Map<object, Names>();

  before(body: Body<Checked>, next: Names, exits: Exits): Names {
    return body.reduceRight((live, statement) => {
      this.after.set(statement, { next: live, exits });
      return union(this.beforeStatement(statement, live, exits), exits.thrown);
    }, next);
  }

  private beforeStatement(it: Statement<Checked>, next: Names, exits: Exits): Names {
    const branches = (bodies: readonly Body<Checked>[]): Names[] =>
      bodies.map((body) => this.before(body, next, exits));
    switch (it.kind) {
      case 'variable':
        return union(without(next, it.name), mentionedIn(it.value));
      case 'assign':
        return beforeAssignment(it, next);
      case 'evaluate':
        return union(next, mentionedIn(it.value));
      case 'if':
        return union(mentionedIn(it.condition), ...branches([it.then, it.otherwise]));
      case 'switch':
        return union(mentionedIn(it.subject), ...branches([...it.cases.map((each) => each.body), it.otherwise]));
      case 'block':
        return this.before(it.body, next, { ...exits, jumps: new Map(exits.jumps).set(`break ${it.label}`, next) });
      case 'break':
      case 'continue':
        return exits.jumps.get(it.label === undefined ? it.kind : `${it.kind} ${it.label}`) ?? NONE;
      case 'return':
        return union(exits.returned, mentionedIn(it.value));
      case 'throw':
        return mentionedIn(it.value);
      case 'try':
        return this.beforeTry(it, next, exits);
      case 'skip':
      case 'jump':
        return next;
      default:
        return this.beforeLoop(it, next, exits);
    }
  }

  private beforeTry(it: StatementOf<'try', Checked>, next: Names, exits: Exits): Names {
    const onward = union(next, exits.returned, exits.thrown, ...exits.jumps.values());
    const cleaning = this.before(it.cleanup, NONE, exits);
    this.before(it.cleanup, onward, exits);
    const jumps = new Map([...exits.jumps].map(([jump, live]) => [jump, union(live, cleaning)]));
    const inner = { returned: union(exits.returned, cleaning), thrown: union(exits.thrown, cleaning), jumps };
    const end = union(next, cleaning);
    const handlers = it.catches.map(({ name, body }) => without(this.before(body, end, inner), name));
    return this.before(it.body, end, { ...inner, thrown: union(inner.thrown, ...handlers) });
  }

  private beforeLoop(it: Loop<Checked>, next: Names, exits: Exits): Names {
    const condition = 'condition' in it ? it.condition : 'until' in it ? it.until : undefined;
    const isEndless = condition !== undefined && isLiteralBoolean(condition, it.kind !== 'repeat');
    let test = union(this.heads.get(it) ?? NONE, isEndless ? NONE : next, mentionedIn(condition), exits.thrown);
    for (;;) {
      const turned = it.kind === 'for' ? union(beforeAssignment(it.step, test), exits.thrown) : test;
      const jumps = new Map(exits.jumps).set('break', next).set('continue', turned);
      if (it.label !== undefined) jumps.set(`break ${it.label}`, next).set(`continue ${it.label}`, turned);
      const start = this.before(it.body, turned, { ...exits, jumps });
      const grown = union(test, 'name' in it ? without(start, it.name) : start);
      this.heads.set(it, grown);
      if (grown.size === test.size) return it.kind === 'repeat' ? start : beforeFirstTest(it, test);
      test = grown;
    }
  }
}

function beforeFirstTest(it: Loop<Checked>, test: Names): Names {
  if (it.kind === 'for') return beforeAssignment(it.start, test);
  if (it.kind === 'count') return union(test, mentionedIn(it.first), mentionedIn(it.last));
  return it.kind === 'each' ? union(test, mentionedIn(it.collection)) : test;
}

function beforeAssignment({ target, value }: Assignment<Checked>, next: Names): Names {
  const kept = target.kind === 'local' ? without(next, target.name) : union(next, mentionedIn(target));
  return union(kept, mentionedIn(value));
}

/** Of one operation or constructor. */
interface Lives {
  readonly after: Liveness['after'];
  /** Others can read these at any time: by-reference parameters, and what lambdas share. */
  readonly exposed: Names;
}

export class VariableAnalysis {
  private readonly lives = new Map<object, Lives>();

  constructor(private readonly system: System) {}

  of(run: Body): VariableUse {
    const body = run.flatMap((it) => this.system.checkedStatement(it) ?? []);
    const { assigned, declared, types } = this.namesIn(run, body);
    const { after, exposed } = this.livesAround(run);
    const last = body.at(-1);
    const { next, exits } = (last && after.get(last)) ?? { next: NONE, exits: NO_EXITS };
    const inputs = new Liveness().before(body, NONE, NO_EXITS);
    const kept = new Liveness().before(body, assigned, NO_EXITS);
    const { statements } = partsOfCode(run);
    const jumpedTo = statements.some((it) => it.kind === 'break' || it.kind === 'continue') ? exits.jumps.values() : [];
    const onThrow = union(exits.thrown, exposed);
    const onLeaving = union(onThrow, exits.returned, ...jumpedTo);
    const among = (names: Names, live: Names): Names => new Set([...names].filter((it) => live.has(it)));
    return {
      inputs: among(new Set(types.keys()), inputs),
      assigned,
      declared,
      outputs: union(among(assigned, union(next, onLeaving)), among(declared, union(next, exposed))),
      outputsOnThrow: among(assigned, onThrow),
      partlyAssigned: among(assigned, kept),
      types,
    };
  }

  private namesIn(run: Body, body: Body<Checked>): Pick<VariableUse, 'assigned' | 'declared' | 'types'> {
    const { expressions, statements } = partsOfCode(run);
    const inner = new Set([
      ...statements.flatMap((it) =>
        (it.kind === 'try' ? it.catches : 'name' in it ? [it] : []).map(({ name }) => name),
      ),
      ...expressions.flatMap((it) => (it.kind === 'lambda' ? it.parameters.map(({ name }) => name) : [])),
    ]);
    const outer = (it: Checked | undefined): [string, Type][] =>
      it?.kind === 'local' && !inner.has(it.name) ? [[it.name, it.type]] : [];
    const readings = expressions.flatMap((it) => this.system.readingOf(it) ?? []);
    const assignments = this.system.derive(assignmentsOf);
    const handed = readings.flatMap((call) =>
      ('args' in call ? call.args : []).flatMap((it, index) =>
        it.kind === 'reference' && assignments.assignsArgument(call, index) ? [it.place] : [],
      ),
    );
    const targets = statements.flatMap(assignmentsIn).map((it) => this.system.readingOf(it.target));
    const applied = readings.flatMap((it) => (it.kind === 'apply' ? partsOf(it.target) : []));
    const declared = body.flatMap((it): [string, Type][] =>
      it.kind === 'variable' ? [[it.name, it.type ?? it.value.type]] : [],
    );
    return {
      assigned: new Set([...targets, ...handed].flatMap(outer).map(([name]) => name)),
      declared: new Set(declared.map(([name]) => name)),
      types: new Map([...[...readings, ...applied].flatMap(outer), ...declared]),
    };
  }

  private livesAround([first]: Body): Lives {
    const code = first && this.system.derive(surroundingsOf).get(first);
    if (!code) return { after: new Map(), exposed: NONE };
    const known = this.lives.get(code);
    if (known) return known;
    const activities = this.system.derive(activitiesOf);
    const activity = activityAround(this.system, code);
    const lambdas = (activity ? activities.expressionsOf(activity) : []).filter((it) => it.kind === 'lambda');
    const liveness = new Liveness();
    for (const { body } of [...(activity ? [activity] : []), ...lambdas]) liveness.before(body, NONE, NO_EXITS);
    const references = activity?.parameters.filter((it) => it.byReference).map((it) => it.name) ?? [];
    const lives = { after: liveness.after, exposed: union(references, ...lambdas.map((it) => mentionedIn(it))) };
    this.lives.set(code, lives);
    return lives;
  }
}

export function variablesOf(system: System): VariableAnalysis {
  return new VariableAnalysis(system);
}
