import { Activities } from '../../model/activities.js';
import { expressionsIn, partsOf, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import { splitQualified, type Model } from '../../model/declarations.js';
import type { Body } from '../../model/statements.js';
import type { Symbols } from '../../model/symbols.js';
import { attributeKeysOf } from './references.js';

interface Summary {
  readonly written: ReadonlySet<string>;
  readonly callees: ReadonlySet<Body<Checked>>;
  /** The team's packages whose classes it calls. */
  readonly packagesCalled: readonly string[];
}

/** Which attributes running some code can assign. */
export class Effects {
  private readonly activities: Activities;
  private readonly summaries = new Map<Body<Checked>, Summary>();
  private readonly libraries: ReadonlySet<string>;
  private readonly handedOver: ReadonlySet<string>;

  constructor(model: Model<Checked>) {
    this.activities = new Activities(model);
    this.libraries = new Set(model.packages.filter((it) => it.library).map((it) => it.name));
    const expressions = this.activities.all.flatMap((it) => this.activities.expressionsOf(it));
    this.handedOver = new Set(
      attributeKeysOf(expressions.flatMap((it) => (it.kind === 'reference' ? partsOf(it.place) : []))),
    );
  }

  canAssign(body: Body<Checked>, attribute: Checked): boolean {
    const [key = ''] = attributeKeysOf([attribute]);
    if (this.handedOver.has(key)) return true;
    const reached = new Set([body]);
    for (const activity of reached) {
      const { written, callees, packagesCalled } = remembered(this.summaries, activity, () => this.summaryOf(activity));
      // Another program could call back. Not looking into it keeps the code of each the same when it is generated alone.
      if (written.has(key) || packagesCalled.some((it) => !key.startsWith(`${it}::`))) return true;
      callees.forEach((it) => reached.add(it));
    }
    return false;
  }

  private summaryOf(body: Body<Checked>): Summary {
    const expressions = expressionsIn(body);
    const { symbols } = this.activities;
    const called = expressions.flatMap((it) =>
      it.kind === 'call' && symbols.classifier(it.owner).kind === 'class'
        ? (splitQualified(it.owner).packageName ?? [])
        : [],
    );
    return {
      written: new Set(attributeKeysOf(placesWrittenIn(body))),
      callees: new Set(expressions.flatMap((it) => this.calleesOf(it))),
      packagesCalled: [...new Set(called)].filter((it) => !this.libraries.has(it)),
    };
  }

  /** Code outside the model can run any closure that it is given. */
  private calleesOf(it: Checked): Body<Checked>[] {
    const isOpen = it.kind === 'call' && this.activities.symbols.classifier(it.owner).kind === 'interface';
    return [...this.activities.runBy(it), ...(isOpen ? this.activities.lambdas().values() : [])].map(
      ({ body }) => body,
    );
  }
}

/** Whether this part of an expression runs code that has not promised to change nothing. */
export function hasEffect(it: Checked, symbols: Symbols<Checked>): boolean {
  return it.kind === 'apply' || (it.kind === 'call' && !symbols.operation(it.owner, it.name)?.member.query);
}
