import { teamCodeOf } from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import { FAILURE } from '../../model/declarations.js';
import type { Statement } from '../../model/statements.js';
import { BOOLEAN, named, unsized } from '../../model/types.js';
import { local } from '../../targets/lowering/nodes.js';
import { buildExecutable } from '../instrumenting/executable.js';
import { instrument, PROBES, type Probe } from '../instrumenting/probes.js';
import { OutOfSteps } from '../instrumenting/recorder.js';
import { withMutants, type Mutant } from '../mutating/mutants.js';
import { MEMORY_HOST, type Support } from '../scenarios/doubles.js';
import { Maker } from '../scenarios/making.js';
import { RESULT, THROWN, type Script } from '../scenarios/script.js';
import { Stage } from '../scenarios/stage.js';
import type { Unit } from '../scenarios/unit.js';
import { Evaluator } from './evaluator.js';
import { admissionOf, withGuards } from './guards.js';
import { Monitor, MONITOR, MONITOR_PACKAGE, NO_MUTANT } from './monitor.js';
import { agrees, type Observation } from './observations.js';
import { Observer } from './observer.js';
import { Outside } from './outside.js';

/** What the model does in a script. */
export interface Run {
  readonly stage: Stage;
  readonly script: Script;
  /** Of the act alone. */
  readonly steps: number;
  /** 1 for each probe that it reached, and for each mutant that it came by. */
  readonly reached: Uint8Array;
  readonly passed: Uint8Array;
  readonly operands: readonly unknown[];
  /** The class of the exception that it ends in. */
  readonly thrown?: string;
  readonly observations: readonly Observation[];
}

/** Why a script makes no test. */
export type Refusal = 'too long' | 'not allowed' | 'undefined' | 'no effect';

/** How a mutant shows: it never ends, it ends otherwise, or these observations differ. None of them differ if it lives. */
type Verdict = 'endless' | 'ending' | readonly Observation[];

const LOCAL_ZONE = 'core::LocalZone';
const STEPS_TO_SET_UP = 2_000_000;
const STEPS_TO_LOOK = 1_000_000;
/** What making and inspecting the objects of a run costs, in steps of about the same time. */
const OVERHEAD = { run: 150, observation: 12 };
/** The shares of a test's tolerance that a Real must stay within when shaken, and must leave to tell a mutant. */
const MARGINS = { steady: 0.01, telling: 3 };

/** One build of the model with all its mutants, on which scripts run in this process. */
export class Bench {
  /** All the steps so far. Effort is counted in these and not in time, so that a seed gives the same tests anywhere. */
  spent = 0;
  /** Two more probes, for an operation that gives false and one that gives true. A reader expects a test of each. */
  readonly answerProbes: readonly number[];
  private readonly outside: Outside;

  private constructor(
    readonly probes: readonly Probe[],
    readonly mutants: readonly Mutant[],
    private readonly monitor: Monitor,
    private readonly evaluator: Evaluator,
    private readonly admits: (owner: string, name: string) => boolean,
  ) {
    this.outside = new Outside(evaluator);
    this.answerProbes = [probes.length, probes.length + 1];
  }

  static async build(system: System, support: Support): Promise<Bench> {
    const { system: probed, probes } = instrument(system, undefined, [support.package, MONITOR_PACKAGE]);
    const { model, mutants } = withMutants(probed.checked, system.derive(teamCodeOf));
    const standIns = [PROBES, MONITOR, LOCAL_ZONE];
    const { project, load } = await buildExecutable(withGuards(model), standIns, ({ target, renamer, templates }) => {
      const path = target.pathOf(renamer.address(MEMORY_HOST), []);
      return new Map([[path, templates.render('memory-host', {})]]);
    });
    const monitor = new Monitor(probes.length + 2, mutants.length);
    const evaluator = new Evaluator(project, load(Object.fromEntries(standIns.map((it) => [it, monitor]))));
    const admits = (owner: string, name: string): boolean => project.symbols.operation(owner, name) !== undefined;
    return new Bench(probes, mutants, monitor, evaluator, admits);
  }

  /** Looks at a new subject, to find the state that its tests can vary. */
  stage(unit: Unit): Stage {
    const stage = new Stage(unit);
    const maker = new Maker(unit, () => undefined);
    const subject = stage.subject(maker);
    this.attempt(stage, NO_MUTANT, () => {
      maker.statements.forEach((it) => this.evaluator.execute(it));
      if (subject) stage.survey(subject, (it) => this.evaluator.evaluate(it));
    });
    return stage;
  }

  run(stage: Stage, script: Script, limit: number): Run | Refusal {
    const run = this.attempt(stage, NO_MUTANT, () => this.observe(stage, script, limit));
    if (typeof run === 'string' || !this.monitor.usedInexact) return run;
    this.monitor.isShaken = true;
    const shaken = this.compare(run, NO_MUTANT, MARGINS.steady, false);
    this.monitor.isShaken = false;
    if (typeof shaken === 'string') return 'undefined';
    const observations = run.observations.filter((it) => !shaken.includes(it));
    return observations.length === 0 && !run.thrown ? 'undefined' : { ...run, observations };
  }

  /** Unless `findsAll`, it stops at the first observation that differs. */
  judge(run: Run, mutant: number, findsAll = false): Verdict {
    return this.compare(run, mutant, MARGINS.telling, !findsAll);
  }

  /** The observations that would be otherwise without the act. */
  changesOf(run: Run): readonly Observation[] {
    const changes = this.attempt(run.stage, NO_MUTANT, () => {
      this.setUp(run.script);
      return this.differences(run, MARGINS.telling, false);
    });
    return typeof changes === 'string' ? run.observations : changes;
  }

  private compare(run: Run, mutant: number, margin: number, stopsEarly: boolean): Verdict {
    const verdict = this.attempt(run.stage, mutant, () => {
      this.setUp(run.script);
      const thrown = this.act(run.script, 4 * run.steps + 3000);
      const isAlike = thrown && run.thrown ? run.stage.unit.terms.isA(thrown, run.thrown) : thrown === run.thrown;
      return isAlike ? this.differences(run, margin, stopsEarly) : 'undefined';
    });
    return verdict === 'too long' ? 'endless' : typeof verdict === 'string' ? 'ending' : verdict;
  }

  private attempt<T>({ unit }: Stage, mutant: number, action: () => T): T | Refusal {
    const { monitor, evaluator } = this;
    const { stackTraceLimit } = Error;
    // Programs throw as a matter of course, and a trace costs more than most runs.
    Error.stackTraceLimit = 0;
    monitor.mutant = mutant;
    monitor.start(STEPS_TO_SET_UP);
    evaluator.reset((name) => unit.fixtures.values.get(name));
    try {
      return action();
    } catch (thrown) {
      return thrown instanceof OutOfSteps ? 'too long' : 'undefined';
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
      this.outside.isWatching = false;
      this.spent += monitor.steps + OVERHEAD.run;
    }
  }

  private setUp({ setup, act }: Script): void {
    for (const it of setup) this.evaluator.execute(it);
    if (act.target) this.evaluator.evaluate(act.target);
    this.spent += setup.length * OVERHEAD.observation;
  }

  /** Gives the class of the exception that it ends in. */
  private act({ act }: Script, limit: number): string | undefined {
    const { monitor, evaluator } = this;
    monitor.allow(limit);
    let classifier: string | undefined;
    try {
      evaluator.bind(RESULT, evaluator.evaluate(act));
    } catch (thrown) {
      const failure = evaluator.classes[FAILURE];
      if (!failure || !(thrown instanceof failure)) throw thrown;
      evaluator.bind(THROWN, thrown);
      classifier = evaluator.classOf(thrown);
    }
    // A `finally` can swallow anything.
    if (monitor.isSpent) throw new OutOfSteps();
    monitor.allow(STEPS_TO_LOOK);
    return classifier;
  }

  private observe(stage: Stage, script: Script, limit: number): Run | Refusal {
    const { monitor, evaluator, outside } = this;
    const { act } = script;
    this.setUp(script);
    const name = admissionOf(act.name);
    if (this.admits(act.owner, name) && !evaluator.evaluate({ ...act, name, type: BOOLEAN })) return 'not allowed';
    const [workbook, before] = [stage.workbook && evaluator.evaluate(stage.workbook), monitor.steps];
    monitor.operands.clear();
    outside.start();
    let thrown: string | undefined;
    try {
      thrown = this.act(script, limit);
    } finally {
      outside.isWatching = false;
      stage.learn(outside.requests(workbook));
    }
    if (monitor.hasStrayed && script.setsState) return 'undefined';
    const [steps, reached, passed] = [monitor.steps - before, monitor.reached.slice(), monitor.passed.slice()];
    if (!thrown && act.type.kind === 'boolean')
      reached[this.answerProbes[Number(evaluator.evaluate(local(RESULT, BOOLEAN)))] ?? 0] = 1;
    const observer = new Observer(stage, script, evaluator);
    if (thrown) observer.outcome(THROWN, named(thrown));
    else if (act.type.kind !== 'void') observer.outcome(RESULT, unsized(act.type));
    const hasHost = [...stage.unit.fixtures.values].some(
      ([it, { type }]) => type.kind === 'named' && type.name === MEMORY_HOST && evaluator.isBound(it),
    );
    if (hasHost) observer.console();
    observer.state(outside.writtenCells(workbook));
    const declared = stage.unit.files.map((it) => it.name);
    if (hasHost)
      observer.files(
        [...outside.writtenFiles].filter(
          (it) => !declared.some((each) => it.startsWith(each)) && !it.endsWith('.xlsx'),
        ),
      );
    const { found: observations } = observer;
    this.spent += observations.length * OVERHEAD.observation * 4;
    if (!thrown && observations.length === 0) return 'no effect';
    return { stage, script, steps, reached, passed, operands: [...monitor.operands], thrown, observations };
  }

  private differences({ observations }: Run, margin: number, stopsEarly: boolean): Observation[] {
    const [found, done] = [[] as Observation[], new Set<Statement<Checked>>()];
    for (const it of observations) {
      this.spent += OVERHEAD.observation;
      if (!this.holds(it, margin, done)) found.push(it);
      if (stopsEarly && found.length > 0) break;
    }
    return found;
  }

  private holds(it: Observation, margin: number, done: Set<Statement<Checked>>): boolean {
    try {
      for (const need of it.needs) if (!done.has(need) && done.add(need)) this.evaluator.execute(need);
      return agrees(it, this.evaluator.evaluate(it.term), margin);
    } catch {
      return false;
    }
  }
}
