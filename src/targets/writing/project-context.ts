import type { Checked } from '../../model/checked.js';
import { append, remembered } from '../../model/collections.js';
import { qualified, type Classifier, type Model, type Resource } from '../../model/declarations.js';
import { Symbols } from '../../model/symbols.js';
import { analyseMutability, type Mutability } from '../lowering/mutability.js';
import { memberKey, membersOf, referencesOf, type References } from '../lowering/references.js';
import type { Target } from '../target.js';
import { Renamer } from './renamer.js';
import { Templates } from './templates.js';

/** A class that only implements interfaces, and has no state, is left open for a team to replace some of its operations. */
function isDefaultImplementation({
  kind,
  implements: interfaces,
  attributes,
  operations,
}: Classifier<Checked>): boolean {
  return (
    kind === 'class' &&
    interfaces.length > 0 &&
    attributes.length === 0 &&
    operations.every((it) => !it.private && !it.static)
  );
}

export function isAllStatic({ kind, creation, extends: base, attributes, operations }: Classifier<Checked>): boolean {
  return kind === 'class' && !creation && !base && [...attributes, ...operations].every((it) => it.static);
}

/** What writing one file needs to know about the whole lowered model. */
export class ProjectContext {
  readonly symbols: Symbols<Checked>;
  readonly renamer: Renamer;
  readonly mutability: Mutability;
  readonly templates: Templates;
  readonly namespace: readonly string[];
  /** The qualified names of all classifiers. */
  readonly classifiers: readonly string[];
  readonly resources: readonly Resource[];
  /** The classes that the target writes as modules of functions. */
  readonly modules: ReadonlySet<string>;
  /** The kernel files that the code written so far mentions. */
  readonly kernelFiles = new Set<string>();
  private readonly references = new Map<string, References>();
  private readonly extended = new Set<string>();
  private readonly overridden = new Set<string>();
  private readonly namesakes = new Map<string, string[]>();

  constructor(
    model: Model<Checked>,
    readonly target: Target,
    namespace: string,
  ) {
    this.symbols = new Symbols(model);
    this.classifiers = model.packages.flatMap((home) => home.classifiers.map((it) => qualified(home.name, it.name)));
    this.modules = target.conventions.module ? this.findModules() : new Set();
    this.renamer = new Renamer(
      model,
      this.symbols,
      target.conventions,
      (name) => this.referencesOf(name),
      this.modules,
    );
    this.mutability = analyseMutability(model);
    this.templates = new Templates(target.name);
    const { folder, keywords, reservedRoots } = target.conventions;
    this.namespace = namespace
      .split('.')
      .map(folder)
      .map((word, index) => (keywords.has(word) || (index === 0 && reservedRoots?.has(word)) ? `${word}_` : word));
    this.resources = model.packages.flatMap((home) => home.resources ?? []);
    for (const owner of this.classifiers) {
      const classifier = this.symbols.classifier(owner);
      const { extends: base, operations } = classifier;
      if (base) this.extended.add(base);
      for (const { name } of operations)
        this.overridden.add(memberKey(this.symbols.overridden(owner, name)?.owner ?? '', name));
      if (isDefaultImplementation(classifier)) {
        this.extended.add(owner);
        for (const { name } of operations) this.overridden.add(memberKey(owner, name));
      }
      append(this.namesakes, this.renamer.address(owner).name, owner);
    }
  }

  referencesOf(classifier: string): References {
    return remembered(this.references, classifier, () => {
      const found = referencesOf(membersOf(this.symbols.classifier(classifier)));
      for (const ancestor of this.symbols.lineage(classifier)) found.classifiers.add(ancestor);
      return found;
    });
  }

  isExtended(classifier: string): boolean {
    return this.extended.has(classifier);
  }

  isOverridden(owner: string, operation: string): boolean {
    return this.overridden.has(memberKey(owner, operation));
  }

  /** The classifiers of any package that are spelt like this one, itself included. */
  namesakesOf(classifier: string): readonly string[] {
    return this.namesakes.get(this.renamer.address(classifier).name) ?? [];
  }

  private findModules(): Set<string> {
    const types = new Set(
      this.classifiers.flatMap((it) => [...this.referencesOf(it).types, ...this.symbols.lineage(it).slice(1)]),
    );
    const isModule = (name: string): boolean => {
      const it = this.symbols.classifier(name);
      return isAllStatic(it) && it.implements.length === 0 && membersOf(it).length > 0 && !types.has(name);
    };
    return new Set(this.classifiers.filter(isModule));
  }
}
