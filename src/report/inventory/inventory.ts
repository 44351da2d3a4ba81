import type { Job, JobStep } from '../../sources/jcl/jobs.js';
import type { Material } from '../material.js';
import type { Program, Use } from './program.js';
import { programsOf } from './programs.js';

/** A data set, a file, a table or a sheet. */
export interface Store {
  readonly name: string;
  readonly kind: 'data set' | 'file' | 'table' | 'sheet';
  readonly uses: { readonly program: Program; readonly use: Use }[];
  readonly jobs: Set<Job>;
}

export interface Run {
  readonly job: Job;
  readonly step: JobStep;
}

/** Libraries of programs, and what utilities print or use as scratch. */
const TECHNICAL = /^(STEPLIB|JOBLIB|DBRMLIB|DFSRESLB|IMS|PROCLIB|DFSVSAMP|DFHCSD|SYS(?!UT[12]$)\w+|SORTWK\d+)$/;

/** What there is in a system, and what belongs to what. */
export class Inventory {
  readonly programs: readonly Program[];
  readonly jobs: readonly Job[];
  readonly stores: readonly Store[];
  private readonly byName: ReadonlyMap<string, Program>;
  private readonly callers = new Map<Program, Set<Program>>();

  constructor(readonly material: Material) {
    this.programs = programsOf(material.legacy, material.outline).sort((left, right) =>
      left.name < right.name ? -1 : 1,
    );
    this.byName = new Map(this.programs.map((it) => [it.name.toUpperCase(), it]));
    for (const caller of this.programs)
      for (const it of this.calleesOf(caller))
        if (it !== caller) this.callers.set(it, (this.callers.get(it) ?? new Set<Program>()).add(caller));
    this.jobs = material.jcl.jobs;
    const stores = new Map<string, Store>();
    const storeOf = (name: string, kind: Store['kind']): Store =>
      stores.get(name) ?? (stores.set(name, { name, kind, uses: [], jobs: new Set() }).get(name) as Store);
    for (const job of this.jobs)
      for (const step of job.steps)
        for (const { dataSet } of dataSetsOf(step)) storeOf(dataSet, 'data set').jobs.add(job);
    for (const program of this.programs) {
      for (const use of program.uses) {
        const dataSets = this.dataSetsFor(program, use);
        const own =
          dataSets.length > 0
            ? dataSets.map((it) => storeOf(it, 'data set'))
            : [storeOf(use.name, use.kind === 'CICS file' ? 'file' : use.kind)];
        for (const store of own) store.uses.push({ program, use });
      }
    }
    this.stores = [...stores.values()].sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  program(name: string): Program | undefined {
    return this.byName.get(name.toUpperCase());
  }

  calleesOf({ calls }: Program): Program[] {
    return calls.flatMap((it) => this.program(it.name) ?? []);
  }

  callersOf(program: Program): Program[] {
    return [...(this.callers.get(program) ?? [])];
  }

  /** These programs, and all that they lead to. */
  reachedFrom(
    starts: readonly Program[],
    next: (program: Program) => readonly Program[] = (it) => this.calleesOf(it),
  ): Set<Program> {
    const reached = new Set(starts);
    for (const it of reached) for (const other of next(it)) reached.add(other);
    return reached;
  }

  /** The steps that start it, or start a program that calls it. */
  runsOf(program: Program): Run[] {
    const starters = this.reachedFrom([program], (it) => this.callersOf(it));
    return this.jobs.flatMap((job) =>
      job.steps.filter((step) => starters.has(this.program(step.program) as Program)).map((step) => ({ job, step })),
    );
  }

  transactionsOf(program: Program): string[] {
    return [...this.material.cics.transactions].filter(([, name]) => this.program(name) === program).map(([id]) => id);
  }

  storesOf(program: Program, name: string): Store[] {
    return this.stores.filter((it) => it.uses.some((each) => each.program === program && each.use.name === name));
  }

  private dataSetsFor(program: Program, { kind, name }: Use): string[] {
    if (kind === 'CICS file') return [this.material.cics.files.get(name) ?? []].flat();
    const allocations = kind === 'file' ? this.runsOf(program).flatMap((it) => it.step.allocations) : [];
    return [...new Set(allocations.flatMap((it) => (it.name === ddNameOf(name) ? (it.dataSet ?? []) : [])))];
  }
}

/** Of an ASSIGN such as `UT-S-MASTER`, only the last part counts. */
export function ddNameOf(assigned: string): string {
  return assigned.toUpperCase().replace(/.*-/, '');
}

/** Those that hold the data of the business. */
export function dataSetsOf({ allocations }: JobStep): { name: string; dataSet: string; isNew: boolean }[] {
  return allocations.flatMap(({ name, dataSet, isNew }) =>
    dataSet && !TECHNICAL.test(name) ? [{ name, dataSet, isNew }] : [],
  );
}
