import type { System } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import type { Position } from '../../model/diagnostic.js';
import type { PlacedField } from '../../model/layout.js';
import { wordsOf } from '../../model/names.js';
import { numberSize } from '../../model/types.js';
import { ddNameOf, type Inventory, type Store } from './inventory.js';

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
    ...inventory.stores.flatMap((it) => disagreementsIn(it, inventory.material.legacy)),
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
        position: { file: name, line: 1, column: 1 },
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

/** Each program is held against the first. A text that spans several fields of the other side is no disagreement. */
function disagreementsIn({ name, uses }: Store, system: System): Finding[] {
  return uses.flatMap(({ program, use }, index): Finding[] => {
    const [reason] = uses.slice(0, index).flatMap((other) => {
      const [size, otherSize] = [use.recordSize, other.use.recordSize];
      if (other.program === program) return [];
      if (size && otherSize && size !== otherSize)
        return [`a record has ${size} bytes in ${program.name}, and ${otherSize} in ${other.program.name}`];
      const clash =
        use.layout && other.use.layout
          ? clashOf(elementary(system, use.layout), elementary(system, other.use.layout))
          : undefined;
      return clash
        ? [`${describe(clash[0])} in ${program.name} lies over ${describe(clash[1])} in ${other.program.name}`]
        : [];
    });
    return reason ? [{ kind: 'layouts differ', subject: name, message: reason, position: use.position }] : [];
  });
}

function elementary(system: System, record: string): PlacedField<Checked>[] {
  return system.symbols
    .layout(record)
    .fields.filter(
      ({ field, covered }) => field.name && !field.fields && !field.occurs && !covered && field.type.kind !== 'named',
    );
}

function clashOf(
  ones: readonly PlacedField<Checked>[],
  others: readonly PlacedField<Checked>[],
): readonly [PlacedField<Checked>, PlacedField<Checked>] | undefined {
  const spans = (outer: PlacedField<Checked>, inner: PlacedField<Checked>): boolean =>
    outer.field.type.kind === 'string' &&
    outer.offset <= inner.offset &&
    outer.offset + outer.size >= inner.offset + inner.size;
  const shape = ({ field, offset, size }: PlacedField<Checked>): string =>
    JSON.stringify([offset, size, numberSize(field.type)?.scale, field.encoding?.kind ?? 'zoned']);
  for (const one of ones) {
    const other = others.find(
      (it) =>
        it.offset < one.offset + one.size &&
        one.offset < it.offset + it.size &&
        !spans(one, it) &&
        !spans(it, one) &&
        shape(one) !== shape(it),
    );
    if (other) return [one, other];
  }
  return undefined;
}

function describe({ field, offset, size }: PlacedField<Checked>): string {
  const scale = numberSize(field.type)?.scale;
  const form = scale === undefined ? 'text' : `${field.encoding?.kind ?? 'zoned'}, ${scale} decimals`;
  return `${wordsOf(field.name ?? '')
    .join('-')
    .toUpperCase()} (bytes ${offset + 1} to ${offset + size}, ${form})`;
}
