import { sumOf } from '../../../model/collections.js';
import { itemsIn, lineageOf, rootOf, totalSize, type Item } from '../data/item.js';
import { isFigurative } from '../syntax/generated/ast.js';

/**
 * What the procedure division does with the data, as far as that decides how the data is modelled. The facts only grow,
 * and a program is translated again until a translation adds none.
 */
export class Usage {
  private readonly exposed = new Set<Item>();
  private readonly joined = new Set<Item>();
  private readonly observed = new Set<Item>();
  private readonly overwritten = new Set<Item>();
  private readonly redefined = new Set<Item>();
  private readonly counters = new Set<Item>();
  private readonly mentioned = new Set<Item>();

  constructor(readonly records: readonly Item[]) {
    for (const item of records.flatMap(itemsIn)) {
      const { shape, redefines, section } = item;
      const isNativeInt = shape.kind === 'number' && shape.isSigned && shape.scale === 0 && item.size === 4;
      const needsBytes = shape.kind === 'number' && shape.encoding.kind === 'wrapping' && !isNativeInt;
      if (needsBytes) this.observe(item);
      // A subscript beyond its table reaches the items around, and so does a redefinition that is too large.
      if (item.table || (redefines && item.size > totalSize(redefines))) this.observe(rootOf(item));
      if (redefines) [item, redefines].forEach((it) => this.redefine(it));
      const hasGroupValue = shape.kind === 'group' && item.value !== undefined && !isBlankAnyway(item);
      if (section === 'FILE' || section === 'LINKAGE' || hasGroupValue) this.overwrite(item);
      if (item.isRenaming) this.overwrite(rootOf(item));
    }
  }

  get factCount(): number {
    const facts = [this.exposed, this.joined, this.observed, this.overwritten, this.counters, this.mentioned];
    return sumOf(facts, (it) => it.size);
  }

  /** Something sees or sets the characters of a part of the item's record, be it through plain fields. */
  expose(item: Item): void {
    this.exposed.add(rootOf(item));
  }

  /** Something reads the text of a group of plain fields. */
  join(group: Item): void {
    this.expose(group);
    this.joined.add(group);
  }

  /** Something sees the item's bytes, and none around them. */
  observe(item: Item): void {
    if (this.liesInBytes(item)) return;
    const record = rootOf(item);
    this.expose(record);
    this.observed.add(item);
    const staysPlain = (it: Item): boolean =>
      !this.observed.has(it) && (it.children.length === 0 ? it.name !== undefined : it.children.some(staysPlain));
    if (!staysPlain(record)) this.observed.add(record);
  }

  /** Something puts bytes into the item without regard to its shape, or those of the items in it. */
  overwrite(item: Item): void {
    this.observe(item);
    this.overwritten.add(item);
  }

  /** PERFORM VARYING steps it, which takes a binary item beyond its digits. */
  countWith(item: Item): void {
    this.counters.add(item);
  }

  /** For what exists in the model only when a statement needs it, such as the name of a filler. */
  mention(item: Item): void {
    this.mentioned.add(item);
  }

  /** Whether the characters of its record can show, so that what is no number must keep its bytes on the way in. */
  isExposed(item: Item): boolean {
    return this.exposed.has(rootOf(item));
  }

  /** Whether it is modelled as bytes, and not as plain fields. */
  liesInBytes(item: Item): boolean {
    return this.observed.has(item) || (item.parent !== undefined && this.liesInBytes(item.parent));
  }

  isJoined(item: Item): boolean {
    return lineageOf(item).some((it) => this.joined.has(it));
  }

  /** Whether its bytes can be any, and not only what assigning a value leaves. */
  isIrregular(item: Item): boolean {
    return lineageOf(item).some((it) => this.overwritten.has(it) || this.redefined.has(it));
  }

  isRedefined(item: Item): boolean {
    return this.redefined.has(item);
  }

  isLooseCounter(item: Item): boolean {
    const { shape } = item;
    return this.counters.has(item) && shape.kind === 'number' && shape.encoding.kind === 'binary' && shape.scale === 0;
  }

  isMentioned(item: Item): boolean {
    return this.mentioned.has(item);
  }

  private redefine(item: Item): void {
    this.observe(item);
    this.redefined.add(item);
  }
}

/** A group of texts that VALUE SPACES leaves as they would be without it. */
function isBlankAnyway(group: Item): boolean {
  const isBlank = (it: Item): boolean => it.value === undefined && ['group', 'text'].includes(it.shape.kind);
  return isFigurative(group.value) && group.value.word === 'SPACE' && group.children.flatMap(itemsIn).every(isBlank);
}
