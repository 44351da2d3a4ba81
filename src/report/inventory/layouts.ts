import type { System } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import type { Position } from '../../model/diagnostic.js';
import type { PlacedField } from '../../model/layout.js';
import { numberSize } from '../../model/types.js';
import { spelledName } from '../glossary/glossary.js';
import type { Store } from './inventory.js';
import type { Program } from './program.js';

type Placed = PlacedField<Checked>;

/** How one program sees the records of a store. */
interface Side {
  readonly program: Program;
  readonly size?: number;
  readonly fields: readonly Placed[];
}

export function overlap(one: Placed, other: Placed): boolean {
  return other.offset < one.offset + one.size && one.offset < other.offset + other.size;
}

/** Each program is held against those before it. Of those that see the records alike, the first stands for all. */
export function disagreementsIn({ uses }: Store, system: System): { message: string; position?: Position }[] {
  const earlier = new Map<string, Side>();
  return uses.flatMap(({ program, use: { recordSize: size, layout, position } }) => {
    const side = { program, size, fields: layout ? elementary(system, layout) : [] };
    const key = JSON.stringify([size, side.fields.map((it) => [shapeOf(it), it.field.type.kind])]);
    if (!earlier.has(key)) earlier.set(key, side);
    for (const other of earlier.values()) {
      const message = other.program === program ? undefined : disagreementOf(side, other);
      if (message) return [{ message, position }];
    }
    return [];
  });
}

function elementary(system: System, record: string): Placed[] {
  return system.symbols
    .layout(record)
    .fields.filter(
      ({ field, covered }) => field.name && !field.fields && !field.occurs && !covered && field.type.kind !== 'named',
    );
}

/** A text that spans several fields of the other side is no disagreement. */
function disagreementOf({ program, size, fields }: Side, other: Side): string | undefined {
  if (size && other.size && size !== other.size)
    return `a record has ${size} bytes in ${program.name}, and ${other.size} in ${other.program.name}`;
  for (const one of fields) {
    const clash = other.fields.find(
      (it) => overlap(one, it) && !spans(one, it) && !spans(it, one) && shapeOf(one) !== shapeOf(it),
    );
    if (clash) return `${describe(one)} in ${program.name} lies over ${describe(clash)} in ${other.program.name}`;
  }
  return undefined;
}

function spans(outer: Placed, inner: Placed): boolean {
  return (
    outer.field.type.kind === 'string' &&
    outer.offset <= inner.offset &&
    outer.offset + outer.size >= inner.offset + inner.size
  );
}

function shapeOf({ field, offset, size }: Placed): string {
  return JSON.stringify([offset, size, numberSize(field.type)?.scale, field.encoding?.kind ?? 'zoned']);
}

function describe({ field, offset, size }: Placed): string {
  const scale = numberSize(field.type)?.scale;
  const form = scale === undefined ? 'text' : `${field.encoding?.kind ?? 'zoned'}, ${scale} decimals`;
  return `${spelledName(field.name ?? '')} (bytes ${offset + 1} to ${offset + size}, ${form})`;
}
