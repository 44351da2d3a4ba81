import { referentOf } from '../../analysis/code.js';
import { memberPath, type OwnClassifier, type System } from '../../analysis/system.js';
import { handedBy } from '../../flaws/variable-uses.js';
import { append } from '../../model/collections.js';
import type { Expression } from '../../model/expressions.js';
import { membersOf, type Holder } from './classes.js';
import { isKind, nodesIn, targetOf, type ExpressionOf } from './nodes.js';

interface Site {
  readonly user: OwnClassifier;
  readonly holder: Holder;
}

/** A place where code names an attribute or an operation. */
export interface Use extends Site {
  readonly node: ExpressionOf<'name' | 'member' | 'call'>;
  /** The classifier that declares the member. */
  readonly owner: string;
  readonly name: string;
  /** What stands before the dot, if that is an object other than `self`. */
  readonly receiver?: Expression;
  readonly isStatic: boolean;
  /** It is assigned, or given to a by-reference parameter. */
  readonly isWrite: boolean;
}

export interface Creation extends Site {
  readonly node: ExpressionOf<'new'>;
}

/** Who names which member, and who creates which class, by written node. */
class Uses {
  private readonly byMember = new Map<string, Use[]>();
  private readonly byHolder = new Map<Holder, Use[]>();
  private readonly byNode = new Map<object, Use>();
  private readonly creations = new Map<string, Creation[]>();

  constructor(private readonly system: System) {
    for (const user of system.classifiers) {
      const { fields, invariants, creation } = user.classifier;
      for (const holder of [...membersOf(user), ...fields, ...invariants, ...(creation ? [creation] : [])])
        this.collect({ user, holder });
    }
  }

  of(owner: string, name: string): readonly Use[] {
    return this.byMember.get(memberPath(owner, name)) ?? [];
  }

  in(holder: Holder): readonly Use[] {
    return this.byHolder.get(holder) ?? [];
  }

  at(node: object): Use | undefined {
    return this.byNode.get(node);
  }

  within(part: unknown): Use[] {
    return nodesIn(part).flatMap((it) => this.at(it) ?? []);
  }

  creationsOf(path: string): readonly Creation[] {
    return this.creations.get(path) ?? [];
  }

  /** Each `self` or `super` that is not just the way to a member. */
  selvesIn(part: unknown): Expression[] {
    const ways = new Set(this.within(part).map(({ node }) => targetOf(node)));
    return nodesIn(part)
      .filter((it) => isKind(it, 'self') || isKind(it, 'super'))
      .filter((it) => it.kind === 'super' || !ways.has(it));
  }

  private collect(site: Site): void {
    const written = new Set<object>();
    for (const node of nodesIn(site.holder) as Expression[]) {
      if ((node.kind as string) === 'assign') written.add(targetOf(node) ?? node);
      if (node.kind === 'call' || node.kind === 'new') for (const it of handedBy(this.system, node)) written.add(it);
      if (node.kind === 'new') {
        const type = this.system.readingOf(node)?.type;
        if (type?.kind === 'named') append(this.creations, type.name, { ...site, node });
      }
      if (node.kind !== 'name' && node.kind !== 'member' && node.kind !== 'call') continue;
      const found = referentOf(this.system, node);
      if (found?.kind !== 'attribute' && found?.kind !== 'call') continue;
      const { owner, name, target } = found;
      const receiver = target && target.kind !== 'self' ? targetOf(node) : undefined;
      const use: Use = { ...site, node, owner, name, receiver, isStatic: !target, isWrite: written.has(node) };
      append(this.byMember, memberPath(owner, name), use);
      append(this.byHolder, site.holder, use);
      this.byNode.set(node, use);
    }
  }
}

export function usesOf(system: System): Uses {
  return new Uses(system);
}
