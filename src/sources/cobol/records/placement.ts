import { member, name, SELF } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { NamePool } from '../../../model/names.js';
import { itemsIn, tablesAround, type Item } from '../data/item.js';
import { claimName, claimTypeName } from '../../naming.js';
import { Owner } from './owner.js';
import type { Usage } from './usage.js';

/** The parameters of the operations that records get. */
export const VALUE_PARAMETER = 'value';
export const INDEX_PARAMETER = 'index';

export interface Vocabulary {
  /** The classifiers of the libraries and the built-in types, which no record may hide. */
  readonly classifiers: readonly string[];
  /** What every stored record inherits. */
  readonly storageMembers: readonly string[];
}

/** Where an item is declared. */
interface Slot {
  readonly owner: Owner;
  readonly name: string;
  /** The slot holds an object that is the item's bytes: a stored record, or a bare Storage. */
  readonly isStorage: boolean;
}

export interface RecordType {
  readonly owner: Owner;
  /** The group that it describes, or the item that is its only field. The work area has none. */
  readonly subject?: Item;
  readonly members: readonly Item[];
  /** As a whole. Otherwise single fields can be. */
  readonly isStored: boolean;
  /** The record at level 01 that it is part of. */
  readonly root?: Item;
}

/** An attribute of the program, for an item that is part of no other. */
export interface Holding {
  readonly item: Item;
  readonly name: string;
  readonly as: 'value' | 'storage' | RecordType;
}

/**
 * Decides where each item lives. A group is a record, and so is the element of a table of groups. A lone item is an
 * attribute; when its bytes are seen it is a bare Storage if it is text, and otherwise a field of the work area.
 */
export class Placement {
  readonly recordTypes: RecordType[] = [];
  readonly holdings: Holding[] = [];
  readonly elementTypes = new Map<Item, RecordType>();
  workArea: { readonly name: string; readonly type: RecordType; readonly members: Item[] } | undefined;
  private readonly slots = new Map<Item, Slot>();
  private readonly typeNames: NamePool;

  constructor(
    records: readonly Item[],
    private readonly program: Owner,
    private readonly usage: Usage,
    private readonly vocabulary: Vocabulary,
  ) {
    this.typeNames = new NamePool([...vocabulary.classifiers, program.name]);
    for (const record of records) this.placeRecord(record);
  }

  /** The named elementary items of the source, and how many of them are no accessors over bytes. */
  itemCounts(): { total: number; plain: number } {
    const all = this.usage.records.flatMap(itemsIn);
    const indexes = new Set(all.flatMap((it) => it.table?.indexes ?? []));
    const items = all.filter((it) => it.name !== undefined && it.shape.kind !== 'group' && !indexes.has(it));
    return { total: items.length, plain: items.filter((it) => !this.usage.liesInBytes(it)).length };
  }

  /** A filler has none, unless something needs to name it. */
  slotOf(item: Item): Slot | undefined {
    return this.slots.get(item);
  }

  /** The classifier that declares the item. */
  ownerOf(item: Item): Owner {
    const { parent } = item;
    return this.slots.get(item)?.owner ?? (parent ? (this.recordOf(parent) ?? this.ownerOf(parent)) : this.program);
  }

  /** The record that describes a group, if the group has one of its own. */
  recordOf(group: Item): Owner | undefined {
    return this.recordTypes.findLast((it) => it.subject === group && !it.members.includes(group))?.owner;
  }

  /** The attribute, field or element that is the item, as seen from inside `from`. */
  access(item: Item, subscripts: readonly Expression[], from: Owner): Expression {
    const slot = this.slots.get(item);
    if (!slot) this.usage.mention(item);
    const holder = slot?.owner === from ? undefined : slot?.owner.reach(subscripts, from);
    const isHidden = [VALUE_PARAMETER, INDEX_PARAMETER].includes(slot?.name ?? '');
    const target = member(holder ?? (isHidden ? SELF : undefined), slot?.name ?? '');
    const index = item.table && subscripts[tablesAround(item).length - 1];
    return index ? { kind: 'index', target, index } : target;
  }

  private placeRecord(item: Item): void {
    const { program, usage } = this;
    const isGroup = item.shape.kind === 'group' && !item.table;
    const isText = item.shape.kind === 'text' && !item.table;
    // These get other bytes than they start with, so they cannot lie among the rest.
    const isShared = usage.isRedefined(item) || item.section !== 'WORKING-STORAGE';
    if (usage.liesInBytes(item) && !isGroup && !isText && !isShared) return this.placeInWorkArea(item);
    const spelling = spellingOf(item);
    const attribute = claimName(program.pool, spelling, 'item', item.qualifier?.split(' ')[0]);
    if (!isGroup && (isText || !usage.liesInBytes(item))) {
      this.slots.set(item, { owner: program, name: attribute, isStorage: usage.liesInBytes(item) });
      this.holdings.push({ item, name: attribute, as: usage.liesInBytes(item) ? 'storage' : 'value' });
      return;
    }
    const type = this.addType(
      spelling,
      { subject: item, root: item, members: isGroup ? item.children : [item], isStored: usage.liesInBytes(item) },
      () => name(attribute),
    );
    this.holdings.push({ item, name: attribute, as: type });
    if (isGroup) this.slots.set(item, { owner: program, name: attribute, isStorage: type.isStored });
    for (const part of type.members) this.placeField(part, type, isGroup ? undefined : VALUE_PARAMETER);
  }

  private placeInWorkArea(item: Item): void {
    if (!this.workArea) {
      const [attribute, members] = [this.program.pool.claim('workArea'), []];
      this.workArea = {
        name: attribute,
        members,
        type: this.addType('WORK-AREA', { members, isStored: true }, () => name(attribute)),
      };
    }
    this.workArea.members.push(item);
    this.placeField(item, this.workArea.type);
  }

  private placeField(item: Item, home: RecordType, spelling = spellingOf(item)): void {
    const { owner } = home;
    const isGroup = item.shape.kind === 'group';
    if (!item.parent || item.name !== undefined || this.needsName(item)) {
      const field = claimName(owner.pool, spelling, 'field', item.parent?.name);
      this.slots.set(item, { owner, name: field, isStorage: isGroup && item.table !== undefined });
    }
    if (!isGroup || !item.table) return item.children.forEach((child) => this.placeField(child, home));
    const parts = { subject: item, root: home.root, members: item.children, isStored: true };
    const type = this.addType(
      item.parent || !home.root ? spelling : `${spellingOf(item)}-ELEMENT`,
      parts,
      (subscripts, from) => this.access(item, subscripts, from),
    );
    this.elementTypes.set(item, type);
    for (const child of item.children) this.placeField(child, type);
  }

  private needsName(filler: Item): boolean {
    const isWholeGroup =
      filler.shape.kind === 'group' && (filler.table ?? filler.redefines ?? filler.value) !== undefined;
    const isRenamedFrom = filler.parent?.children.some((it) => it.redefines === filler) === true;
    return isWholeGroup || isRenamedFrom || this.usage.isMentioned(filler);
  }

  private addType(spelling: string, parts: Omit<RecordType, 'owner'>, reach: Owner['reach']): RecordType {
    const reserved = parts.isStored ? [...this.vocabulary.storageMembers, 'over'] : [];
    const type = { ...parts, owner: new Owner(claimTypeName(this.typeNames, spelling), reserved, reach) };
    this.recordTypes.push(type);
    return type;
  }
}

/** A filler is named after what it holds or overlays. */
function spellingOf({ name: own, conditions, redefines, children, table }: Item): string {
  if (own !== undefined) return own;
  if (conditions[0]) return `${conditions[0].name}-FLAG`;
  if (redefines?.name !== undefined) return `${redefines.name}-PARTS`;
  const firstName = children.find((it) => it.name !== undefined)?.name;
  return firstName === undefined ? 'UNNAMED' : `${firstName}-${table ? 'ENTRY' : 'GROUP'}`;
}
