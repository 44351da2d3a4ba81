import { remembered } from '../../../model/collections.js';
import { Flag, type Inference } from '../../../model/inference/facts.js';
import { lies } from '../../../model/inference/intervals.js';
import { TypeSlots, type TypeLattice } from '../../../model/inference/type-slots.js';
import { lineageOf } from '../symbols/symbols.js';
import {
  ANY_INT,
  intIn,
  MOST_EXACT,
  MOST_INT,
  MOST_SIZE,
  openTupleOf,
  partsOfType,
  slotsOf,
  STR,
  UNKNOWN,
  type IntType,
  type PyType,
  type Slot,
} from './py-types.js';

/** A range that grows goes on to the next of these, so that a loop's counter comes to rest. */
const RUNGS = [0, 1, 2, 100, 1e3, 1e4, 1e6, MOST_SIZE, MOST_INT, 1e12, MOST_EXACT, Infinity];
const BOUNDS = [...RUNGS.map((it) => 0 - it).reverse(), ...RUNGS];
/** Of tuples and iterators inside each other. */
const DEEPEST = 4;

/** How the types of Python's values join, and what follows when one flows somewhere. */
export class Typing implements TypeLattice<PyType> {
  readonly any = UNKNOWN;
  readonly slots: TypeSlots<PyType>;
  /** Something is stored into a container whose type is not known. */
  readonly storesBlindly: Flag;
  /** The module `copy` may meet an instance, and needs its attributes by their names. */
  readonly copiesInstances: Flag;
  private readonly links = new Map<Slot, Set<Slot>>();
  private readonly sites = new Map<object, Map<string, Slot>>();

  constructor(readonly inference: Inference) {
    this.slots = new TypeSlots(inference);
    this.storesBlindly = new Flag(inference);
    this.copiesInstances = new Flag(inference);
  }

  /** The ranges are part of the types. */
  limits(): undefined {
    return undefined;
  }

  slot(): Slot {
    return this.slots.create(this);
  }

  /** For the contents of what one place in the source makes. If nothing is ever stored there, it gives way first. */
  site(node: object, part = 'element'): Slot {
    const own = remembered(this.sites, node, () => new Map<string, Slot>());
    return remembered(own, part, () => this.slots.create(this, () => true));
  }

  /** The type of the dicts that one place in the source makes. */
  dictAt(node: object): PyType {
    return { kind: 'dict', key: this.site(node, 'key'), element: this.site(node) };
  }

  join(known: PyType, more: PyType): PyType {
    if (known === more || known.kind === 'any') return known;
    if (known.kind === 'int' && more.kind === 'int') return grown(known, more);
    if (known.kind === 'instance' || more.kind === 'instance') return joinedInstances(known, more);
    if (known.kind === 'tuple' && more.kind === 'tuple') return this.joinedTuples(known, more);
    if (known.kind === 'library' && more.kind === 'library') {
      const element = this.join(known.element, more.element);
      return known.classifier !== more.classifier ? UNKNOWN : element === known.element ? known : { ...known, element };
    }
    if (known.kind !== more.kind) return UNKNOWN;
    slotsOf(known).forEach((it, index) => this.link(it, slotsOf(more)[index] ?? it));
    return known;
  }

  /** Gives the slot's type. */
  flow(type: PyType, slot: Slot): PyType {
    slot.add({ type: shallow(type, DEEPEST) });
    const held = slot.require().type;
    this.widen(type, held);
    return held;
  }

  /** Gives the type that the container holds. Also for a container whose type is not known. */
  store(container: PyType, value: PyType, key?: PyType): PyType {
    if (container.kind === 'dict' && key) this.flow(key, container.key);
    else if (key) this.escape(key);
    if (container.kind === 'list' || container.kind === 'set' || container.kind === 'dict')
      return this.flow(value, container.element);
    if (container.kind === 'any') this.storesBlindly.raise();
    this.escape(value);
    return UNKNOWN;
  }

  /** The type that holds them all. */
  common(types: readonly PyType[]): PyType {
    const joined = types.length === 0 ? UNKNOWN : types.reduce((known, more) => this.join(known, more));
    types.forEach((it) => this.widen(it, joined));
    return joined;
  }

  /** Makes two slots hold the same type. */
  link(left: Slot, right: Slot): void {
    const linked = this.links.get(left) ?? new Set();
    if (left === right || linked.has(right)) return;
    this.links.set(left, linked.add(right));
    this.inference.task(() => {
      if (right.known) this.flow(right.known.type, left);
      if (left.known) this.flow(left.known.type, right);
    });
  }

  /** The value gets to code that does not know its type, and that may store anything in it. */
  escape(type: PyType, seen = new Set<Slot>()): void {
    partsOfType(type).forEach((it) => this.escape(it, seen));
    for (const slot of slotsOf(type).filter((it) => !seen.has(it))) {
      if (this.storesBlindly.value) slot.giveUp();
      if (slot.known) this.escape(slot.known.type, seen.add(slot));
    }
  }

  /** What iterating it gives. */
  elementOf(type: PyType): PyType {
    switch (type.kind) {
      case 'str':
        return STR;
      case 'list':
      case 'set':
        return type.element.require().type;
      case 'dict':
        return type.key.require().type;
      case 'tuple':
        return this.common(type.items);
      case 'library':
        return type.classifier === 'PyFile'
          ? STR
          : type.classifier === 'PyRange' && type.element.kind === 'any'
            ? ANY_INT
            : type.element;
      default:
        return UNKNOWN;
    }
  }

  /** What the wider type no longer knows has escaped. */
  private widen(type: PyType, wider: PyType): void {
    if (wider.kind === 'any') return this.escape(type);
    const parts = partsOfType(wider);
    partsOfType(type).forEach((it, index) => this.widen(it, parts[index] ?? parts[0] ?? UNKNOWN));
  }

  private joinedTuples(known: PyType & { kind: 'tuple' }, more: PyType & { kind: 'tuple' }): PyType {
    if (known.isOpen || more.isOpen || known.items.length !== more.items.length) {
      const element = [...known.items, ...more.items].reduce((left, right) => this.join(left, right));
      return known.isOpen && element === known.items[0] ? known : openTupleOf(element);
    }
    const items = known.items.map((it, index) => this.join(it, more.items[index] ?? it));
    return items.every((it, index) => it === known.items[index]) ? known : { kind: 'tuple', items };
  }
}

function grown(known: IntType, more: IntType): IntType {
  if (lies(more, known)) return known;
  const min = more.min < known.min ? BOUNDS.findLast((it) => it <= more.min) : known.min;
  const max = more.max > known.max ? BOUNDS.find((it) => it >= more.max) : known.max;
  return intIn(min ?? -Infinity, max ?? Infinity);
}

function joinedInstances(known: PyType, more: PyType): PyType {
  if (known.kind === 'none' && more.kind === 'instance') return { ...more, mayBeNone: true };
  if (known.kind !== 'instance') return UNKNOWN;
  const of =
    more.kind === 'instance'
      ? lineageOf(known.of).find((it) => lineageOf(more.of).includes(it))
      : more.kind === 'none'
        ? known.of
        : undefined;
  const mayBeNone = known.mayBeNone || more.kind !== 'instance' || more.mayBeNone;
  return !of
    ? UNKNOWN
    : of === known.of && !mayBeNone === !known.mayBeNone
      ? known
      : { kind: 'instance', of, mayBeNone };
}

function shallow(type: PyType, depth: number): PyType {
  if (partsOfType(type).length === 0) return type;
  if (depth === 0) return UNKNOWN;
  if (type.kind === 'tuple') return { ...type, items: type.items.map((it) => shallow(it, depth - 1)) };
  return type.kind === 'library' ? { ...type, element: shallow(type.element, depth - 1) } : type;
}
