import { LARGEST, RECORD_TOO_LARGE } from '../../../model/limits.js';
import type { Dialect } from '../dialect.js';
import { invalid } from '../../faults.js';
import { itemsIn, newItem, TEXT, totalSize, variablePartOf, type Item } from './item.js';

/** Gives each item of a record its offset and each group its size, and adds the slack that SYNCHRONIZED asks for. */
export function layOutRecord(record: Item, dialect: Dialect): void {
  place(record, 0, dialect);
  if (totalSize(record) > LARGEST.record) invalid(record.origin, RECORD_TOO_LARGE);
}

function place(item: Item, offset: number, dialect: Dialect): void {
  item.offset = offset;
  if (item.children.length === 0) return;
  let end = offset;
  let varying: Item | undefined;
  for (const child of item.children.splice(0)) {
    const { redefines } = child;
    if (varying && !redefines) invalid(child.origin, `nothing can follow ${varying.name}, whose length varies`);
    const slack = redefines ? 0 : slackBefore(end, alignmentOf(child, dialect));
    if (slack > 0) item.children.push(slackIn(item, end, slack));
    place(child, redefines?.offset ?? end + slack, dialect);
    item.children.push(child);
    varying ??= child.table?.counter ? child : variablePartOf(child);
    if (!redefines) end = child.offset + totalSize(child);
    else if (child.offset + totalSize(child) > end) {
      // As with IBM's compiler, the area grows to hold its largest description.
      item.children.push(slackIn(item, end, child.offset + totalSize(child) - end));
      end = child.offset + totalSize(child);
    }
  }
  item.size = end - offset;
  if ((item.table?.most ?? 1) > 1) alignElements(item, dialect);
}

/** GnuCOBOL puts the slack before the last item of the element, and IBM's compiler after it. */
function alignElements(table: Item, dialect: Dialect): void {
  const slack = slackBefore(table.size, Math.max(...itemsIn(table).map((it) => alignmentOf(it, dialect))));
  const last = table.children.at(-1);
  if (slack === 0 || !last) return;
  table.size += slack;
  if (last.redefines || dialect === 'ibm') {
    table.children.push(slackIn(table, table.offset + table.size - slack, slack));
    return;
  }
  table.children.splice(-1, 0, slackIn(table, last.offset, slack));
  for (const moved of itemsIn(last)) moved.offset += slack;
}

/** IBM's compiler aligns a group with its first item, and a whole number of eight bytes as one of four. */
function alignmentOf({ shape, size, isSynchronized, children: [first] }: Item, dialect: Dialect): number {
  if (dialect === 'ibm' && first) return alignmentOf(first, dialect);
  const isBinary = shape.kind === 'float' || (shape.kind === 'number' && 'bytes' in shape.encoding);
  if (!isSynchronized || !isBinary || ![2, 4, 8].includes(size)) return 1;
  return dialect === 'ibm' && shape.kind === 'number' ? Math.min(size, 4) : size;
}

function slackBefore(offset: number, alignment: number): number {
  return (alignment - (offset % alignment)) % alignment;
}

function slackIn(parent: Item, offset: number, size: number): Item {
  return newItem({ origin: parent.origin, section: parent.section, parent, shape: TEXT, offset, size, isSlack: true });
}
