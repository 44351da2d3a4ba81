import { stronglyConnected } from '../../analysis/cycles.js';
import type { Flaw } from '../../flaws/flaw.js';
import { countsBy } from '../../model/collections.js';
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
  const isDead = ({ name }: Program): boolean =>
    findings.some((it) => it.kind === 'dead program' && it.subject === name);
  const living = inventory.programs.filter((it) => !isDead(it));
  const needed = (program: Program): Program[] =>
    program.calls
      .filter((it) => !it.isTransfer)
      .flatMap((it) => inventory.program(it.name) ?? [])
      .filter((it) => it !== program);
  const writersOf = new Map(
    inventory.stores.map((store) => [
      store,
      store.uses
        .filter(({ use, program }) => !isDead(program) && use.accesses.some((it) => it !== 'R'))
        .map((it) => it.program),
    ]),
  );
  const shared = (program: Program): [string, Program[]][] =>
    [...writersOf].flatMap(([{ name }, writers]): [string, Program[]][] =>
      writers.includes(program) && new Set(writers).size > 1 ? [[name, writers.filter((it) => it !== program)]] : [],
    );
  const lacking = (program: Program): string[] =>
    program.calls
      .map((it) => it.name)
      .filter((name) => findings.some((it) => it.kind === 'missing' && it.subject === name));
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
