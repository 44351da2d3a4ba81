import { append, groupedBy, remembered } from '../../model/collections.js';
import type { Job, JobStep } from '../../sources/jcl/jobs.js';
import type { Material } from '../material.js';
import type { Call, Program, Use } from './program.js';
import { programsOf } from './programs.js';

/** A data set, a file, a table or a sheet. */
export interface Store {
  readonly name: string;
  readonly kind: 'data set' | 'file' | 'table' | 'sheet';
  /** In the order of the programs. */
  readonly uses: { readonly program: Program; readonly use: Use }[];
  readonly jobs: Set<Job>;
}

interface Run {
  readonly job: Job;
  readonly step: JobStep;
  /** Its place among the steps of all jobs. */
  readonly order: number;
}

interface ProgramCall {
  readonly caller: Program;
  readonly call: Call;
}

/** Libraries of programs, and what utilities print or use as scratch. */
const TECHNICAL = /^(STEPLIB|JOBLIB|DBRMLIB|DFSRESLB|IMS|PROCLIB|DFSVSAMP|DFHCSD|SYS(?!UT[12]$)\w+|SORTWK\d+)$/;

/** What there is in a system, and what belongs to what. */
export class Inventory {
  readonly programs: readonly Program[];
  readonly jobs: readonly Job[];
  readonly stores: readonly Store[];
  private readonly programsByName: ReadonlyMap<string, Program>;
  private readonly callers = new Map<Program, Set<Program>>();
  private readonly calls = new Map<Program, ProgramCall[]>();
  private readonly directRuns: ReadonlyMap<Program | undefined, readonly Run[]>;
  private readonly runs = new Map<Program, readonly Run[]>();
  private readonly transactions: ReadonlyMap<Program | undefined, readonly (readonly [string, string])[]>;
  private readonly usedStores = new Map<Program, { readonly name: string; readonly store: Store }[]>();

  constructor(readonly material: Material) {
    this.programs = programsOf(material.legacy, material.outline).sort(byName);
    this.programsByName = new Map(this.programs.map((it) => [it.name.toUpperCase(), it]));
    this.noteCalls();
    this.jobs = material.jcl.jobs;
    const runs = this.jobs.flatMap((job) => job.steps.map((step) => ({ job, step })));
    this.directRuns = groupedBy(
      runs.map((it, order) => ({ ...it, order })),
      (it) => this.program(it.step.program),
    );
    this.transactions = groupedBy(material.cics.transactions, ([, name]) => this.program(name));
    this.stores = this.findStores().sort(byName);
    for (const store of this.stores)
      for (const { program, use } of store.uses) append(this.usedStores, program, { name: use.name, store });
  }

  program(name: string): Program | undefined {
    return this.programsByName.get(name.toUpperCase());
  }

  /** Its own calls and those of its name, in the order of the callers. */
  callsAround(program: Program): readonly ProgramCall[] {
    return this.calls.get(program) ?? [];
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
  runsOf(program: Program): readonly Run[] {
    return remembered(this.runs, program, () =>
      [...this.reachedFrom([program], (it) => this.callersOf(it))]
        .flatMap((it) => this.directRuns.get(it) ?? [])
        .sort((left, right) => left.order - right.order),
    );
  }

  transactionsOf(program: Program): string[] {
    return (this.transactions.get(program) ?? []).map(([id]) => id);
  }

  storesOf(program: Program, name: string): Store[] {
    return [...new Set((this.usedStores.get(program) ?? []).flatMap((it) => (it.name === name ? it.store : [])))];
  }

  private calleesOf({ calls }: Program): Program[] {
    return calls.flatMap((it) => this.program(it.name) ?? []);
  }

  private noteCalls(): void {
    const namesakes = groupedBy(this.programs, (it) => it.name);
    for (const caller of this.programs) {
      for (const it of this.calleesOf(caller))
        if (it !== caller) remembered(this.callers, it, () => new Set<Program>()).add(caller);
      for (const call of caller.calls)
        for (const it of new Set([caller, ...(namesakes.get(call.name) ?? [])]))
          append(this.calls, it, { caller, call });
    }
  }

  private findStores(): Store[] {
    const stores = new Map<string, Store>();
    const storeOf = (name: string, kind: Store['kind']): Store =>
      remembered(stores, name, () => ({ name, kind, uses: [], jobs: new Set<Job>() }));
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
    return [...stores.values()];
  }

  private dataSetsFor(program: Program, { kind, name }: Use): string[] {
    if (kind === 'CICS file') return [this.material.cics.files.get(name) ?? []].flat();
    const allocations = kind === 'file' ? this.runsOf(program).flatMap((it) => it.step.allocations) : [];
    return [...new Set(allocations.flatMap((it) => (it.name === ddNameOf(name) ? (it.dataSet ?? []) : [])))];
  }
}

function byName(left: { name: string }, right: { name: string }): number {
  return left.name < right.name ? -1 : 1;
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
