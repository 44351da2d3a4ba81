import { remembered } from '../../../model/collections.js';
import type { Attribute, Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { NamePool } from '../../../model/names.js';

/** A classifier that is being put together: the program, or one of its records. */
export class Owner {
  readonly pool: NamePool;
  readonly attributes: Attribute[] = [];
  readonly operations: Operation[] = [];
  private readonly made = new Map<unknown, Map<string, string>>();

  /** `reach` gives the object for the subscripts of the tables around it, as seen from inside another owner. */
  constructor(
    readonly name: string,
    reserved: Iterable<string>,
    readonly reach: (subscripts: readonly Expression[], from: Owner) => Expression | undefined,
  ) {
    this.pool = new NamePool(reserved);
  }

  /** Adds a member the first time that its subject needs one in this role, and gives its name. */
  member(subject: unknown, role: string, wish: string, make: (name: string) => Attribute | Operation): string {
    const roles = remembered(this.made, subject, () => new Map<string, string>());
    return remembered(roles, role, () => {
      const name = this.pool.claim(wish);
      const made = make(name);
      if ('parameters' in made) this.operations.push(made);
      else this.attributes.push(made);
      return name;
    });
  }
}
