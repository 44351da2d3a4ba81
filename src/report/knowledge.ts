import { metricsOf, type Metrics } from '../flaws/summary.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { teamFlawsOf } from '../workspace/flaws.js';
import { withProgress } from '../workspace/progress.js';
import { readVerifiedShare } from '../workspace/verified-share.js';
import { entriesOf, rowOf, type Entry } from './glossary/entries.js';
import type { Glossary } from './glossary/glossary.js';
import { GlossaryFile } from './glossary/spreadsheet.js';
import { findingsOf, type Finding } from './inventory/findings.js';
import { Inventory } from './inventory/inventory.js';
import type { Program } from './inventory/program.js';
import type { Material } from './material.js';
import { readRequirements, REQUIREMENTS_FILE, type BusinessFunction } from './requirements.js';
import { rulesIn, type Rulebook } from './rules/rule.js';
import { rulebookOf } from './rules/rulebook.js';
import { backlogOf, type Task } from './team/backlog.js';
import { withSprint, type Sprint } from './team/sprints.js';

/** All that a report says, before it is laid out. */
export interface Knowledge {
  readonly material: Material;
  readonly inventory: Inventory;
  readonly glossary: Glossary;
  readonly rulebooks: ReadonlyMap<Program, Rulebook>;
  readonly entries: readonly Entry[];
  readonly functions: readonly BusinessFunction[];
  readonly findings: readonly Finding[];
  readonly backlog: readonly Task[];
  readonly sprints: readonly Sprint[];
  readonly metrics: Metrics;
  readonly warnings: readonly Diagnostic[];
}

export function glossaryFileOf({ workspace, settings }: Pick<Material, 'workspace' | 'settings'>): GlossaryFile {
  return new GlossaryFile(workspace, settings.report?.glossaryEncoding);
}

export function rulebookFor(inventory: Inventory, program: Program, glossary: Glossary): Rulebook {
  const { name, isCobol, operations } = program;
  const roots = isCobol ? operations.filter((it) => it.operation.name === 'run') : operations;
  const isCalled =
    inventory.callsAround(program).some(({ call }) => call.name === name && !call.isTransfer) && !program.isEntry;
  return rulebookOf(inventory.material.legacy, { name, roots, isCalled }, glossary);
}

/** It also brings the glossary, the requirements and the figures of a named sprint up to date. */
export function gatherKnowledge(material: Material, sprint: string | undefined): Knowledge {
  const { workspace, settings, current, legacy } = material;
  const [inventory, file] = [new Inventory(material), glossaryFileOf(material)];
  const { glossary } = file;
  const rulebooks = new Map<Program, Rulebook>();
  for (const it of withProgress('Finding rules', inventory.programs))
    rulebooks.set(it, rulebookFor(inventory, it, glossary));
  const entries = entriesOf(legacy, [...rulebooks.values()], glossary);
  file.add(entries.map(rowOf));
  const rules = new Map(
    [...rulebooks.values()]
      .flatMap((it) => [...rulesIn(it), ...it.groups.flatMap((group) => group.bookkeeping)])
      .map((it) => [it.id, it]),
  );
  const functions = readRequirements(
    workspace,
    inventory.programs.map((it) => it.name),
    rules,
  );
  const [flaws, findings] = [teamFlawsOf(current, settings), findingsOf(inventory)];
  const metrics = metricsOf(current, flaws.length);
  const sprints = withSprint(workspace, sprint, {
    flaws: flaws.length,
    craIndex: metrics.craIndex,
    verifiedShare: readVerifiedShare(workspace),
  });
  const stale = functions
    .flatMap((it) => it.rules)
    .flatMap(({ id, rule, confirmedAs }): Diagnostic[] => {
      const message = rule
        ? `the confirmed rule ${id} has changed`
        : `${REQUIREMENTS_FILE} links to ${id}, but there is no such rule`;
      return rule && confirmedAs === undefined
        ? []
        : [{ severity: 'warning', code: 'ignored', message, position: rule?.position }];
    });
  const gaps = [...rulebooks.values()]
    .flatMap((it) => it.gaps)
    .map(({ position, message }): Diagnostic => ({
      severity: 'warning',
      code: 'ignored',
      position,
      message: `the rules are incomplete: ${message}`,
    }));
  const backlog = backlogOf(inventory, flaws, findings);
  return {
    material,
    inventory,
    glossary,
    rulebooks,
    entries,
    functions,
    findings,
    backlog,
    sprints,
    metrics,
    warnings: [...file.warnings, ...stale, ...gaps],
  };
}
