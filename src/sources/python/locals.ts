import type { Diagnostic } from '../../model/diagnostic.js';
import { wishesFor } from '../naming.js';
import type { Variable } from './symbols/symbols.js';

/** The names of one operation, with all its closures. No name in the model may hide another. */
export class Locals {
  readonly titles = new Map<Variable, string>();
  readonly diagnostics: Diagnostic[] = [];
  private readonly active = new Set<string>();
  private readonly used = new Set<string>();

  /** For the rest of the operation. */
  fresh(spelling: string): string {
    return this.claim(spelling, this.used);
  }

  enter(variables: readonly Variable[]): void {
    for (const it of variables) this.titles.set(it, this.claim(it.name, this.active));
  }

  leave(variables: readonly Variable[]): void {
    for (const it of variables) this.active.delete(this.titles.get(it)?.toLowerCase() ?? '');
  }

  private claim(spelling: string, taken: ReadonlySet<string>): string {
    const [wish] = wishesFor(spelling, 'value');
    let title = wish;
    for (let count = 2; taken.has(title.toLowerCase()); count++)
      title = `${wish}${/\d$/.test(wish) ? '_' : ''}${count}`;
    this.active.add(title.toLowerCase());
    this.used.add(title.toLowerCase());
    return title;
  }
}
