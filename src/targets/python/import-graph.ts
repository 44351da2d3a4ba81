import { expressionsIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import type { Body } from '../../model/statements.js';
import type { Symbols } from '../../model/symbols.js';
import type { Type } from '../../model/types.js';
import { run } from '../lowering/nodes.js';
import { membersOf, type Member } from '../lowering/references.js';
import { handlersIn, statementsWithLambdas } from '../lowering/scopes.js';

/** All that a member runs, as one body. */
export function codeOf(member: Member): Body<Checked> {
  if ('superArgs' in member) return [...member.superArgs.map(run), ...member.body];
  if ('parameters' in member) return member.body ?? [];
  return member.initial ? [run(member.initial)] : [];
}

/** The classifiers that the code needs when it runs, and not just in its annotations. */
export function classifiersRunBy(body: Body<Checked>): string[] {
  const expressions = expressionsIn(body);
  const types: Type[] = [
    ...handlersIn(statementsWithLambdas(body, expressions)).map((it) => it.type),
    ...expressions.flatMap((it) => (it.kind === 'new' ? it.type : it.kind === 'isKindOf' ? it.tested : [])),
  ];
  return [
    ...types.flatMap((it) => (it.kind === 'named' ? it.name : [])),
    ...expressions.flatMap((it) => ('owner' in it && !('target' in it && it.target) ? it.owner : [])),
  ];
}

/** Which modules import which when they run. */
export class ImportGraph {
  private readonly imports = new Map<string, ReadonlySet<string>>();
  private readonly reached = new Map<string, ReadonlySet<string>>();

  constructor(private readonly symbols: Symbols<Checked>) {}

  /** Whether importing `imported`, which `importer` needs, comes back to `importer`. */
  leadsBack(importer: string, imported: string): boolean {
    return imported !== importer && this.reachedFrom(imported).has(importer);
  }

  /** Whether importing the class leads to one of its own subclasses, which cannot be defined before it. */
  leadsToSubclass(base: string): boolean {
    return [...this.reachedFrom(base)].some((it) => it !== base && this.symbols.isSubtype(it, base));
  }

  private reachedFrom(start: string): ReadonlySet<string> {
    return remembered(this.reached, start, () => {
      const found = new Set([start]);
      for (const each of found) this.importsOf(each).forEach((it) => found.add(it));
      return found;
    });
  }

  private importsOf(name: string): ReadonlySet<string> {
    const { symbols } = this;
    return remembered(
      this.imports,
      name,
      () =>
        new Set([...symbols.lineage(name), ...classifiersRunBy(membersOf(symbols.classifier(name)).flatMap(codeOf))]),
    );
  }
}
