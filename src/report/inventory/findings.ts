import { startOfFile, type Position } from '../../model/diagnostic.js';
import { ddNameOf, type Inventory } from './inventory.js';
import { disagreementsIn } from './layouts.js';

export interface Finding {
  readonly kind: 'dead program' | 'dead copybook' | 'dead file' | 'missing' | 'layouts differ';
  readonly subject: string;
  readonly message: string;
  readonly position?: Position;
}

/** What comes with z/OS, and so is missing from nobody's sources. */
const SYSTEM_PROGRAM =
  /^(IDCAMS|SORT|DFSORT|ICE\w+|SYNCSORT|IE[BFHW]\w+|IKJ\w+|IRX\w+|DSN\w+|DF[HS][\w$]+|IGY\w+|ADRDSSU|ASMA90|HEWL|FTP|SDSF|CEE\w+|ILBO\w+|CBLTDLI|MQ\w+)$/;

export function findingsOf(inventory: Inventory): Finding[] {
  const all = [
    ...deadIn(inventory),
    ...missingIn(inventory),
    ...inventory.stores.flatMap((store) =>
      disagreementsIn(store, inventory.material.legacy).map((it): Finding => ({
        kind: 'layouts differ',
        subject: store.name,
        ...it,
      })),
    ),
  ];
  const seen = new Set<string>();
  return all.filter(({ subject, message }) => seen.size < seen.add(`${subject}\n${message}`).size);
}

function deadIn(inventory: Inventory): Finding[] {
  const { programs, jobs, material } = inventory;
  const started = [
    ...jobs.flatMap((it) => it.steps.map((step) => step.program)),
    ...material.cics.transactions.values(),
  ].flatMap((it) => inventory.program(it) ?? []);
  // Without any job or transaction, anybody may start a main program.
  const isOnline = (name: string): boolean =>
    material.cics.transactions.size === 0 &&
    [...(inventory.program(name)?.copybooks.keys() ?? [])].some((it) => it.startsWith('DFH'));
  const live = inventory.reachedFrom([
    ...started,
    ...programs.filter((it) => !it.isCobol || isOnline(it.name) || (it.isEntry && started.length === 0)),
  ]);
  const included = new Set(programs.flatMap((it) => [...it.copybooks.values()]));
  const reason =
    started.length > 0
      ? 'no job, transaction or living program starts it'
      : 'it needs a caller, and no living program calls it';
  return [
    ...programs
      .filter((it) => !live.has(it))
      .map((it): Finding => ({ kind: 'dead program', subject: it.name, message: reason, position: it.position })),
    ...material.outline.copybooks
      .filter((it) => !included.has(it.name))
      .map(({ name }): Finding => ({
        kind: 'dead copybook',
        subject: name,
        message: 'no program includes it',
        position: startOfFile(name),
      })),
    ...programs.flatMap((program) =>
      program.uses
        .filter((it) => it.accesses.length === 0 && program.unsupported === 0)
        .map(({ name, position }): Finding => ({
          kind: 'dead file',
          subject: name,
          message: `${program.name} declares it, but never reads or writes it`,
          position,
        })),
    ),
  ];
}

function missingIn(inventory: Inventory): Finding[] {
  const { programs, jobs, material } = inventory;
  const isMissing = (name: string): boolean => !inventory.program(name) && !SYSTEM_PROGRAM.test(name);
  const missing = (subject: string, message: string, position: Position | undefined): Finding => ({
    kind: 'missing',
    subject,
    message,
    position,
  });
  const unread = material.outline.programs.filter((it) => !inventory.program(it.name));
  return [
    ...material.outline.errors.map((it) => missing(it.position?.file ?? '', it.message, it.position)),
    ...unread.map((it) => missing(it.name, 'it has errors, so it is not in the model: see abstract', it.position)),
    ...programs.flatMap(({ name, calls }) =>
      calls.filter((it) => isMissing(it.name)).map((it) => missing(it.name, `${name} calls this program`, it.position)),
    ),
    ...jobs.flatMap(({ name, steps }) =>
      steps
        .filter((it) => isMissing(it.program))
        .map((it) => missing(it.program, `the job ${name} runs this program`, it.position)),
    ),
    ...material.jcl.refused.map(({ name, reason }) =>
      missing(name, `this job is left out: ${reason.message}`, reason.position),
    ),
    ...material.jcl.missing.map((it) => missing(it.name, 'a job needs this procedure or member', it.position)),
    ...programs.flatMap((program) =>
      inventory
        .runsOf(program)
        .flatMap(({ job, step }) =>
          program.uses
            .filter(
              (use) =>
                use.kind === 'file' &&
                use.accesses.length > 0 &&
                !step.allocations.some((it) => it.name === ddNameOf(use.name)),
            )
            .map((use) =>
              missing(
                use.name,
                `${program.name} uses this file, but ${job.name}.${step.name} has no DD for it`,
                step.position,
              ),
            ),
        ),
    ),
  ];
}
