import { groupedBy } from '../../../model/collections.js';
import type { AbstractedProgram } from '../program.js';

/** Tells which program a name means, as nested programs can only be called from near them. */
export class Scopes<P extends AbstractedProgram> {
  private readonly inner: ReadonlyMap<string | undefined, readonly P[]>;

  constructor(private readonly byKey: ReadonlyMap<string, P>) {
    this.inner = groupedBy(byKey.values(), (it) => it.outer);
  }

  innerOf({ key }: P): readonly P[] {
    return this.inner.get(key) ?? [];
  }

  /** The nested programs that the caller can name, nearest first. */
  nestedSeenFrom(caller: P): P[] {
    const around = (it: P): P[] => {
      const outer = it.outer === undefined ? undefined : this.byKey.get(it.outer);
      if (!outer) return [];
      return [
        ...this.innerOf(outer).filter((other) => (other === it ? it.isRecursive : other.isCommon)),
        ...around(outer),
      ];
    };
    const seen = [...this.innerOf(caller), ...around(caller)];
    return seen.filter((it) => seen.find((other) => other.name === it.name) === it);
  }

  find(name: string, caller: P): P | undefined {
    const outermost = this.byKey.get(name);
    return this.nestedSeenFrom(caller).find((it) => it.name === name) ?? (outermost?.outer ? undefined : outermost);
  }
}
