import { expressionsIn } from './checked-traversal.js';
import type { Checked, CheckedOf } from './checked.js';
import { append, remembered } from './collections.js';
import { qualified, type Classifier, type Model, type Operation } from './declarations.js';
import type { Parameter } from './expressions.js';
import type { Body } from './statements.js';
import { Symbols } from './symbols.js';
import { spellType } from './syntax/spelling.js';
import type { Type } from './types.js';

/** Code that a call can run: an operation, all that makes an object of one classifier, or a lambda. */
export interface Activity {
  /** The qualified name of the classifier that it stands in. */
  readonly owner: string;
  readonly isLibrary: boolean;
  readonly parameters: readonly Parameter[];
  readonly body: Body<Checked>;
  readonly operation?: Operation<Checked>;
  /** Of a lambda: the operation or constructor whose variables it shares. */
  readonly enclosing?: Activity;
}

/** It outlives a model, as the libraries are the same before and after a refactoring. */
const partsByBody = new WeakMap<Body<Checked>, readonly Checked[]>();

/** Which code a call can reach: every override below the type of its receiver, and every closure of its type. */
export class Activities {
  readonly symbols: Symbols<Checked>;
  /** Without the lambdas. */
  readonly all: readonly Activity[];
  private readonly declared = new Map<Classifier<Checked> | Operation<Checked>, Activity>();
  private readonly subtypes = new Map<string, string[]>();
  private closures?: ReadonlyMap<Checked, Activity>;
  private readonly reached = new Map<string, readonly Activity[]>();

  constructor(model: Model<Checked>) {
    this.symbols = new Symbols(model);
    for (const home of model.packages) {
      for (const classifier of home.classifiers) {
        const place = { owner: qualified(home.name, classifier.name), isLibrary: home.library === true };
        for (const ancestor of this.symbols.lineage(place.owner)) append(this.subtypes, ancestor, place.owner);
        const parameters = classifier.creation?.parameters ?? [];
        this.declared.set(classifier, { ...place, parameters, body: makingOf(classifier) });
        for (const operation of classifier.operations) {
          const { parameters, body } = operation;
          if (body) this.declared.set(operation, { ...place, parameters, body, operation });
        }
      }
    }
    this.all = [...this.declared.values()];
  }

  /** That of a classifier makes its objects. */
  of(declaration: Classifier<Checked> | Operation<Checked>): Activity | undefined {
    return this.declared.get(declaration);
  }

  /** Those of its lambdas too. */
  expressionsOf({ body }: Activity): readonly Checked[] {
    return remembered(partsByBody, body, () => expressionsIn(body));
  }

  lambdas(): ReadonlyMap<Checked, Activity> {
    return (this.closures ??= new Map(
      this.all.flatMap((enclosing) =>
        this.expressionsOf(enclosing).flatMap((it): [Checked, Activity][] => {
          if (it.kind !== 'lambda') return [];
          const { owner, isLibrary } = enclosing;
          return [[it, { owner, isLibrary, parameters: it.parameters, body: it.body, enclosing }]];
        }),
      ),
    ));
  }

  /** For `new`, the constructor of the class comes first, and then those of its ancestors. */
  runBy(it: Checked): readonly Activity[] {
    if (it.kind === 'apply') return this.lambdasOfType(it.target.type);
    if (it.kind === 'call') return this.overridesFor(it);
    if (it.kind !== 'new' || it.type.kind !== 'named') return [];
    return this.symbols.lineage(it.type.name).flatMap((name) => this.of(this.symbols.classifier(name)) ?? []);
  }

  private lambdasOfType(type: Type): readonly Activity[] {
    const spelt = spellType(type);
    return remembered(this.reached, spelt, () =>
      [...this.lambdas()].flatMap(([lambda, activity]) => (spellType(lambda.type) === spelt ? [activity] : [])),
    );
  }

  private overridesFor({ target, owner, name }: CheckedOf<'call'>): readonly Activity[] {
    const isBound = target?.kind === 'super' || this.symbols.operation(owner, name)?.member.private;
    const receiver = !isBound && target?.type.kind === 'named' ? target.type.name : undefined;
    return remembered(this.reached, receiver ? `${receiver}.${name}` : `${owner}#${name}`, () => {
      const classes = receiver ? (this.subtypes.get(receiver) ?? []) : [owner];
      const operations = new Set(classes.flatMap((it) => this.symbols.operation(it, name)?.member ?? []));
      return [...operations].flatMap((it) => this.of(it) ?? []);
    });
  }
}

function makingOf({ attributes, fields, creation }: Classifier<Checked>): Body<Checked> {
  const initials = [...attributes, ...fields].flatMap((it) => it.initial ?? []);
  const values = [...initials, ...(creation?.superArgs ?? [])];
  return [...values.map((value) => ({ kind: 'evaluate', value }) as const), ...(creation?.body ?? [])];
}
