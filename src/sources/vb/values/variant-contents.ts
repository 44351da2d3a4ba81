import { remembered } from '../../../model/collections.js';
import { Flag, GrowingSet, type Inference } from '../../../model/inference/facts.js';
import type { VbClass } from '../symbols/symbols.js';
import type { VbType } from '../types/vb-types.js';

export type Content = VbType['kind'] | 'null' | 'error';

/** What the Variants of a project can hold. Code for a Variant leaves out the cases that cannot come up. */
export class VariantContents {
  /** The classes whose instances reach a Variant or an Object. */
  readonly classes: GrowingSet<VbClass>;
  /** Whether anything can tell an Integer in a Variant from a Long or a Double. */
  readonly seesSubtypes: Flag;
  private readonly kinds = new Map<Content, Flag>();

  constructor(private readonly inference: Inference) {
    this.classes = new GrowingSet(inference);
    this.seesSubtypes = new Flag(inference);
  }

  mayHold(...kinds: Content[]): boolean {
    return kinds.some((kind) => this.flagOf(kind).value);
  }

  allow(...kinds: Content[]): void {
    for (const kind of kinds) this.flagOf(kind).raise();
    // What these give with another number depends on its subtype.
    if (kinds.includes('single') || kinds.includes('currency')) this.seesSubtypes.raise();
  }

  include(type: VbType): void {
    this.allow(type.kind === 'nothing' ? 'object' : type.kind);
    if (type.kind === 'array') this.include(type.element);
    if (type.kind === 'object' && type.of) this.classes.include(type.of);
  }

  private flagOf(kind: Content): Flag {
    return remembered(this.kinds, kind, () => new Flag(this.inference));
  }
}
