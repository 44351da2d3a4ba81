import { assign, call, evaluate, member, name, number, SELF, string, variable } from '../../../model/build.js';
import type { Parameter } from '../../../model/expressions.js';
import { capitalised } from '../../../model/names.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { totalSize, type Item } from '../data/item.js';
import type { Holding } from './placement.js';
import type { ProgramState } from './program-state.js';

/** What happens to a program's data each time that it is called. */
export class Activation {
  constructor(
    private readonly state: ProgramState,
    private readonly context: Context,
  ) {}

  /** The parameters of the program, and the statements that make its linkage records stand for them. */
  linkage(items: readonly Item[]): { parameters: Parameter[]; binding: Body } {
    const bound = items.flatMap((item) => this.holdings((it) => it === item));
    // The parameter hides the attribute, so it gets the size of the item too.
    const windowOf = ({ as, item, name: parameter }: Holding): Body =>
      as === 'storage' && !item.hasAnyLength
        ? [assign(name(parameter), call(name(parameter), 'window', number(0), number(item.size)))]
        : [];
    const binding = bound.flatMap((it) => [
      ...windowOf(it),
      assign(member(SELF, it.name), name(it.name)),
      ...this.holdings((other) => other.redefines === it.item).flatMap((other) => this.state.overlay(other)),
    ]);
    return { parameters: bound.map((it) => ({ name: it.name, type: this.state.typeOf(it) })), binding };
  }

  /** LOCAL-STORAGE and the result of a function start afresh. */
  renewal(result: Item | undefined): Body {
    const isLocal = (it: Item): boolean => it.section === 'LOCAL-STORAGE' || (it.redefines ?? it) === result;
    return this.holdings(isLocal).flatMap((it) => this.state.renewal(it));
  }

  /** A program shows its GLOBAL records to those inside it, which lay their own descriptions over them. */
  globals(): Body {
    const { context } = this;
    return context.placement.holdings.flatMap((it): Body => {
      const { global, isInherited } = it.item.sharing ?? {};
      if (global === undefined) return [];
      return isInherited
        ? [this.state.layOver(it, call(context.sharedData(), 'globalRecord', string(global)), totalSize(it.item))]
        : [evaluate(call(context.sharedData(), 'publish', string(global), name(it.name)))];
    });
  }

  /** Wraps the body of a recursive program, so that the call around it finds its own items again. */
  preservation(): (body: Body) => Body {
    const own = this.holdings((it) => ['LOCAL-STORAGE', 'LINKAGE'].includes(it.section) && !it.sharing);
    const kept = own.map((it) => ({
      attribute: member(SELF, it.name),
      local: this.context.owner.pool.claim(`outer${capitalised(it.name)}`),
    }));
    const cleanup = kept.map(({ attribute, local }) => assign(attribute, name(local)));
    return (body) =>
      kept.length === 0
        ? body
        : [
            ...kept.map(({ attribute, local }) => variable(local, attribute)),
            { kind: 'try', body, catches: [], cleanup },
          ];
  }

  private holdings(test: (item: Item) => boolean): Holding[] {
    return this.context.placement.holdings.filter((it) => test(it.item));
  }
}
