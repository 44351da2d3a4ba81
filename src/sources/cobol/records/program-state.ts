import {
  allOf,
  assign,
  binary,
  call,
  callStatic,
  create,
  evaluate,
  name,
  number,
  string,
} from '../../../model/build.js';
import type { Attribute, Invariant } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { named, type Type } from '../../../model/types.js';
import type { Context } from '../context.js';
import { itemsIn, totalSize, type Item } from '../data/item.js';
import { placeOf } from '../procedure/places.js';
import { storageHolding } from '../procedure/values.js';
import { typeOf } from './item-types.js';
import type { Holding } from './placement.js';
import { initialOf } from './record-types.js';

const STORAGE = 'Storage';

/** Declares the attributes that hold a program's data, and lays records over each other. */
export class ProgramState {
  constructor(private readonly context: Context) {}

  attributes(): Attribute[] {
    const { holdings, workArea } = this.context.placement;
    const area = workArea && {
      name: workArea.name,
      type: named(workArea.type.owner.name),
      initial: create(workArea.type.owner.name),
    };
    const attributes = holdings.map((it): Attribute => {
      const { item, as } = it;
      const comments = typeof as === 'string' || as.members.includes(item) ? item.comments : undefined;
      return {
        name: it.name,
        origin: item.origin,
        comments,
        type: this.typeOf(it),
        initial: this.isLaidOver(item) ? undefined : this.fresh(it),
      };
    });
    return [...attributes, ...(area ? [area] : [])].map((it) => ({ ...it, private: true }));
  }

  /** For the constructor. `areaOf` gives the record area of the file that a record belongs to. */
  overlays(areaOf: (record: Item) => { area: Expression; size: number } | undefined): Body {
    return this.context.placement.holdings.flatMap((it) => {
      const file = areaOf(it.item);
      if (file) return [this.layOver(it, file.area, file.size)];
      return it.item.section === 'FILE' ? [] : this.overlay(it);
    });
  }

  /** Nothing for an item that has bytes of its own, or that is a plain value. */
  overlay(holding: Holding): Body {
    const { item } = holding;
    if (item.redefines) return [this.layOverRedefined(holding, item.redefines)];
    const [size, own] = [this.areaSize(item), this.fresh(holding)];
    if (item.sharing?.external !== undefined) {
      const shared = this.context.sharedData();
      return [this.layOver(holding, call(shared, 'externalRecord', string(item.sharing.external), number(size)), size)];
    }
    if (size === totalSize(item) || !own) return [];
    return [
      this.layOver(holding, callStatic(STORAGE, 'blank', number(size)), size),
      evaluate(call(name(holding.name), 'copyFrom', own)),
    ];
  }

  /** Gives an item new bytes or a new value, as it has when the program starts. */
  renewal(holding: Holding): Body {
    if (this.isLaidOver(holding.item)) return this.overlay(holding);
    const blank = this.typeOf(holding).kind === 'string' ? string('') : number(0);
    return [assign(name(holding.name), this.fresh(holding) ?? blank)];
  }

  /** The item that counts the elements of a table stays within the table's bounds. */
  invariants(records: readonly Item[]): Invariant[] {
    const { context } = this;
    return records.flatMap(itemsIn).flatMap(({ table, origin, unsupported }): Invariant[] => {
      const counter = unsupported === undefined ? table?.counter : undefined;
      if (!table || !counter) return [];
      const bounded = (): Invariant[] => {
        const count = placeOf(counter, context).read();
        return [
          {
            origin,
            condition: allOf([binary(count, '>=', number(table.least)), binary(count, '<=', number(table.most))]),
          },
        ];
      };
      return context.reporter.attempt(bounded, () => []);
    });
  }

  typeOf({ item, as }: Holding): Type {
    if (as === 'value') return typeOf(item, this.context.usage).type;
    return named(as === 'storage' ? STORAGE : as.owner.name);
  }

  private isLaidOver(item: Item): boolean {
    const hasForeignBytes = item.section === 'FILE' || (item.redefines ?? item.sharing?.external) !== undefined;
    return hasForeignBytes || this.areaSize(item) > totalSize(item);
  }

  private fresh({ item, as }: Holding): Expression | undefined {
    if (typeof as !== 'string') return create(as.owner.name);
    const { value } = initialOf(item, this.context);
    if (as === 'value') return value;
    if (!value) return callStatic(STORAGE, 'blank', number(item.size));
    const holding = storageHolding(value);
    return value.kind === 'string' && value.value.length !== item.size
      ? call(holding, 'copyOfSize', number(item.size))
      : holding;
  }

  /** At level 01 a redefinition can be larger than what it redefines. */
  private areaSize(item: Item): number {
    if (!this.context.usage.isRedefined(item)) return totalSize(item);
    const sharers = this.context.placement.holdings.filter((it) => it.item === item || it.item.redefines === item);
    return Math.max(...sharers.map((it) => totalSize(it.item)));
  }

  private layOverRedefined(holding: Holding, redefined: Item): Statement {
    const base = this.context.placement.holdings.find((it) => it.item === redefined);
    return this.layOver(holding, name(base?.name ?? ''), totalSize(redefined));
  }

  layOver({ item, name: attribute, as }: Holding, bytes: Expression, size: number): Statement {
    const window = size === item.size ? bytes : call(bytes, 'window', number(0), number(item.size));
    return assign(name(attribute), typeof as === 'string' ? window : callStatic(as.owner.name, 'over', bytes));
  }
}
