import { stronglyConnected } from '../../analysis/cycles.js';
import type { Flaw } from '../../flaws/flaw.js';
import { append, countsBy } from '../../model/collections.js';
import { changesData } from '../inventory/accesses.js';
import type { Finding } from '../inventory/findings.js';
import type { Inventory } from '../inventory/inventory.js';
import type { Program } from '../inventory/program.js';

export interface Task {
  readonly program: Program;
  /** From 1. Missing for a dead program, which needs a decision and no migration. */
  readonly wave?: number;
  readonly flaws: number;
  readonly effort: number;
  readonly reasons: readonly string[];
}

/** In statements. */
const WEIGHTS = { flaw: 5, unsupported: 50 };

/**
 * A program comes after those that it calls, and together with those that change the same data. One with unsupported
 * constructs or missing programs waits a wave. Within a wave, the least effort comes first.
 */
export function backlogOf(inventory: Inventory, flaws: readonly Flaw[], findings: readonly Finding[]): Task[] {
  const subjectsOf = (kind: Finding['kind']): Set<string> =>
    new Set(findings.filter((it) => it.kind === kind).map((it) => it.subject));
  const [dead, missing] = [subjectsOf('dead program'), subjectsOf('missing')];
  const isDead = ({ name }: Program): boolean => dead.has(name);
  const living = inventory.programs.filter((it) => !isDead(it));
  const needed = (program: Program): Program[] =>
    program.calls
      .filter((it) => !it.isTransfer)
      .flatMap((it) => inventory.program(it.name) ?? [])
      .filter((it) => it !== program);
  const sharedStores = new Map<Program, { name: string; writers: ReadonlySet<Program> }[]>();
  for (const { name, uses } of inventory.stores) {
    const changing = uses.filter(({ use, program }) => !isDead(program) && changesData(use.accesses));
    const writers = new Set(changing.map((it) => it.program));
    if (writers.size > 1) for (const it of writers) append(sharedStores, it, { name, writers });
  }
  const shared = (program: Program): [string, Program[]][] =>
    (sharedStores.get(program) ?? []).map(({ name, writers }) => [name, [...writers].filter((it) => it !== program)]);
  const lacking = (program: Program): string[] => program.calls.map((it) => it.name).filter((it) => missing.has(it));
  const flawCounts = countsBy(flaws, (it) => it.position?.file);
  const waves = new Map<Program, number>();
  for (const group of stronglyConnected(living, (it) => [
    ...needed(it),
    ...shared(it).flatMap(([, others]) => others),
  ])) {
    const isHeld = group.some((it) => it.unsupported > 0 || lacking(it).length > 0);
    const wave = 1 + Math.max(Number(isHeld), ...group.flatMap(needed).map((it) => waves.get(it) ?? 0));
    for (const it of group) waves.set(it, wave);
  }
  const tasks = inventory.programs.map((program): Task => {
    const count = flawCounts.get(program.position?.file) ?? 0;
    const names = (all: readonly Program[]): string => [...new Set(all.map((it) => it.name))].join(', ');
    const reasons = [
      ...(needed(program).length > 0 ? [`calls ${names(needed(program))}`] : []),
      ...shared(program).map(([store, others]) => `changes ${store} with ${names(others)}`),
      ...(program.unsupported > 0 ? [`has ${program.unsupported} unsupported statements`] : []),
      ...(lacking(program).length > 0 ? [`needs the missing ${lacking(program).join(', ')}`] : []),
    ];
    const effort = program.statements + WEIGHTS.flaw * count + WEIGHTS.unsupported * program.unsupported;
    return {
      program,
      wave: waves.get(program),
      flaws: count,
      effort,
      reasons: isDead(program) ? ['nothing starts it'] : reasons,
    };
  });
  return tasks.sort(
    (left, right) => (left.wave ?? tasks.length + 2) - (right.wave ?? tasks.length + 2) || left.effort - right.effort,
  );
}
