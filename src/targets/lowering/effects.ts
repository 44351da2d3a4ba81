import { Activities } from '../../model/activities.js';
import { expressionsIn, partsOf, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { splitQualified, type Model } from '../../model/declarations.js';
import type { Body } from '../../model/statements.js';
import { memberKey } from './references.js';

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
    this.handedOver = new Set(keysOf(expressions.flatMap((it) => (it.kind === 'reference' ? partsOf(it.place) : []))));
  }

  canAssign(body: Body<Checked>, attribute: Checked): boolean {
    const [key = ''] = keysOf([attribute]);
    if (this.handedOver.has(key)) return true;
    const reached = new Set([body]);
    for (const activity of reached) {
      const { written, callees, packagesCalled } = this.summaryOf(activity);
      // Another program could call back. Not looking into it keeps the code of each the same when it is generated alone.
      if (written.has(key) || packagesCalled.some((it) => !key.startsWith(`${it}::`))) return true;
      callees.forEach((it) => reached.add(it));
    }
    return false;
  }

  private summaryOf(body: Body<Checked>): Summary {
    const known = this.summaries.get(body);
    if (known) return known;
    const expressions = expressionsIn(body);
    const { symbols } = this.activities;
    const called = expressions.flatMap((it) =>
      it.kind === 'call' && symbols.classifier(it.owner).kind === 'class'
        ? (splitQualified(it.owner).packageName ?? [])
        : [],
    );
    const summary = {
      written: new Set(keysOf(placesWrittenIn(body))),
      callees: new Set(expressions.flatMap((it) => this.calleesOf(it))),
      packagesCalled: [...new Set(called)].filter((it) => !this.libraries.has(it)),
    };
    this.summaries.set(body, summary);
    return summary;
  }

  /** Code outside the model can run any closure that it is given. */
  private calleesOf(it: Checked): Body<Checked>[] {
    const isOpen = it.kind === 'call' && this.activities.symbols.classifier(it.owner).kind === 'interface';
    return [...this.activities.runBy(it), ...(isOpen ? this.activities.lambdas().values() : [])].map(
      ({ body }) => body,
    );
  }
}

function keysOf(places: readonly Checked[]): string[] {
  return places.flatMap((it) => (it.kind === 'attribute' ? [memberKey(it.owner, it.name)] : []));
}
