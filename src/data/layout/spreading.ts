// Spreads the items of a copybook out into parts.
import { itemsIn, tablesAround, totalSize, variablePartOf, type Item } from '../../sources/cobol/data/item.js';
import { numberOf } from '../../sources/cobol/survey/item-layouts.js';
import { invalid } from '../../sources/faults.js';
import { UsageError } from '../../workspace/usage-error.js';
import { distinctNames, itemNamed, itemsNamed } from './naming.js';
import { gapAt, isField, partsIn } from './parts.js';
import type { Alternative, Choice, Field, Group, Part, RecordLayout } from './parts.js';
import type { Rule } from './rules.js';

/** The path so far, and for each table around, how far the element lies from the first. */
interface Place {
  readonly prefix: string;
  readonly shifts: readonly { readonly table: Item; readonly bytes: number }[];
}

const TOP: Place = { prefix: '', shifts: [] };

/** Several records are alternatives, as they are in an FD. */
export function layoutOf(records: readonly [Item, ...Item[]], rules: readonly Rule[]): RecordLayout {
  const unknown = records.flatMap(itemsIn).findLast((it) => it.unsupported);
  if (unknown?.unsupported) invalid(unknown.origin, unknown.unsupported);
  const [first, ...others] = records;
  const spreader = new Spreader(records, rules);
  const parts =
    others.length > 0
      ? [spreader.choice(records, distinctNames(records), TOP)]
      : spreader.parts(first.children.length > 0 && !first.table ? first.children : records, TOP);
  return {
    parts,
    size: Math.max(...records.map(totalSize)),
    isVarying: records.some((it) => totalSize(it) !== totalSize(first) || variablePartOf(it)),
    fieldNamed: (name) => seenFrom(TOP, itemNamed(records, name)),
  };
}

class Spreader {
  constructor(
    private readonly records: readonly Item[],
    private readonly rules: readonly Rule[],
  ) {}

  parts(children: readonly Item[], place: Place): Part[] {
    const siblings = children.filter((it) => !it.isRenaming);
    const names = distinctNames(siblings);
    const coveredBy = (item: Item): boolean =>
      siblings.some((it) => it.redefines && it.offset <= item.offset && item.offset < it.offset + totalSize(it));
    return siblings
      .filter((it) => !it.redefines && !(it.isSlack && coveredBy(it)))
      .map((item) => {
        const others = siblings.filter((it) => it.redefines === item);
        return others.length > 0
          ? this.choice([item, ...others], names, place)
          : this.part(item, names.get(item) ?? '', place);
      });
  }

  choice(items: readonly [Item, ...Item[]], names: ReadonlyMap<Item, string>, place: Place): Choice {
    const size = Math.max(...items.map(totalSize));
    const alternativeOf = (item: Item): Alternative => {
      const [name, own] = [names.get(item) ?? '', totalSize(item)];
      const gap = gapAt(`${place.prefix}${name}.rest`, offsetOf(item, place) + own, size - own);
      const parts = [this.part(item, name, place), ...(item.parent && own < size ? [gap] : [])];
      return { name, parts, fields: partsIn(parts).filter(isField), recordSize: item.parent ? undefined : own };
    };
    const [first, ...others] = items;
    const alternatives = [alternativeOf(first), ...others.map(alternativeOf)] as const;
    const rules = this.rules.flatMap(({ test, chosen: item }) => {
      const chosen = alternatives[items.indexOf(item)];
      return chosen
        ? [
            {
              chosen,
              test: test && { field: seenFrom(place, test.item), values: test.values, text: test.text, hasHeld: false },
            },
          ]
        : [];
    });
    return { kind: 'choice', origin: first.origin, alternatives, rules };
  }

  private part(item: Item, name: string, place: Place): Part {
    if (!item.table) return this.element(item, name, place.prefix + name, place);
    const elements = Array.from({ length: item.table.most }, (_, index) => {
      const shifts = [...place.shifts, { table: item, bytes: index * item.size }];
      return this.element(item, name, `${place.prefix}${name}(${index + 1})`, { ...place, shifts });
    });
    const fields = partsIn(elements).filter(isField);
    return { kind: 'table', name, elements, fields, elementSize: item.size, counter: this.counterOf(item) };
  }

  private element(item: Item, name: string, path: string, place: Place): Field | Group {
    if (item.children.length === 0) return fieldOf(item, name, path, place);
    return { kind: 'group', name, parts: this.parts(item.children, { ...place, prefix: `${path}.` }) };
  }

  private counterOf(table: Item): Field | undefined {
    const counter = table.table?.counter;
    if (!counter) return undefined;
    if (tablesAround(table).length > 1) invalid(table.origin, 'DEPENDING ON inside another table is not supported');
    const record = this.records.filter((it) => itemsIn(it).includes(table));
    const [item, other] = itemsNamed(record, [counter.name, ...counter.qualifiers].reverse().join('.'));
    if (item?.shape.kind !== 'number' || other || item.offset >= table.offset)
      invalid(table.origin, `${counter.name} must be one number in this record, before the table`);
    return seenFrom(TOP, item);
  }
}

/** An item in a table is that of the element at hand. */
function seenFrom({ shifts }: Place, item: Item): Field {
  const [name, tables] = [item.name?.toUpperCase() ?? 'FILLER', tablesAround(item)];
  if (tables.some((table, depth) => shifts[depth]?.table !== table))
    throw new UsageError(`${name} stands in a table, so it has no single place in the record`);
  return fieldOf(item, name, name, { prefix: '', shifts: shifts.slice(0, tables.length) });
}

function fieldOf(item: Item, name: string, path: string, place: Place): Field {
  return {
    kind: item.isSlack ? 'gap' : item.name === undefined ? 'filler' : 'field',
    name,
    path,
    offset: offsetOf(item, place),
    size: item.size,
    number: numberOf(item),
    isJustified: item.shape.kind === 'text' && item.shape.isJustified,
  };
}

function offsetOf(item: Item, { shifts }: Place): number {
  return shifts.reduce((offset, it) => offset + it.bytes, item.offset);
}
