import {
  CORE_PACKAGE,
  FAILURE,
  qualified,
  STORAGE,
  type Classifier,
  type Field,
  type Model,
  type Package,
} from '../declarations.js';
import type { Diagnostic } from '../diagnostic.js';
import type { Element } from '../element.js';
import type { Parameter } from '../expressions.js';
import { TYPE_NAMES } from '../syntax/spelling.js';
import { mapTypeNames, type Type } from '../types.js';
import { attempt, fail } from './fault.js';

const KEY_KINDS: readonly Type['kind'][] = ['boolean', 'character', 'int', 'long', 'integer', 'string', 'named'];

/** What the names of classifiers mean in one file of a package. */
export class Visibility {
  constructor(
    private readonly home: Package,
    private readonly declared: ReadonlySet<string>,
  ) {}

  find(name: string): string | undefined {
    if (name.includes('::')) return this.declared.has(name) ? name : undefined;
    if (this.declared.has(qualified(this.home.name, name))) return qualified(this.home.name, name);
    const imported = [...new Set([...this.home.imports, CORE_PACKAGE])]
      .map((packageName) => qualified(packageName, name))
      .filter((it) => this.declared.has(it));
    if (imported.length > 1) fail(`${name} is ambiguous: write ${imported.join(' or ')}`);
    return imported[0];
  }

  require(name: string): string {
    return this.find(name) ?? fail(`there is no classifier ${name}`);
  }

  type(type: Type): Type {
    const key = type.kind === 'map' ? type.key : type.kind === 'set' ? type.element : undefined;
    if (key && !KEY_KINDS.includes(key.kind)) fail('a key is a Boolean, whole number, Character, String or object');
    return mapTypeNames(type, (name) => this.require(name));
  }

  parameters(parameters: readonly Parameter[]): Parameter[] {
    return parameters.map((parameter) => ({ ...parameter, type: this.type(parameter.type) }));
  }
}

export interface ResolvedPackage extends Package {
  readonly visibility: Visibility;
}

/** The first stage of checking: qualifies the names in every declaration, and spells out the implicit superclasses. */
export function resolveDeclarations(model: Model, diagnostics: Diagnostic[]): ResolvedPackage[] {
  const declared = new Set<string>();
  for (const home of model.packages) {
    for (const classifier of home.classifiers) {
      attempt(classifier, diagnostics, () => {
        if (TYPE_NAMES.includes(classifier.name)) fail(`${classifier.name} is the name of a built-in type`);
        if (declared.has(qualified(home.name, classifier.name))) fail(`${classifier.name} is declared twice`);
      });
      declared.add(qualified(home.name, classifier.name));
    }
  }
  const packageNames = new Set(model.packages.map((it) => it.name));
  return model.packages.map((home) => {
    const visibility = new Visibility(home, declared);
    for (const name of home.imports)
      attempt(home, diagnostics, () => packageNames.has(name) || fail(`there is no package ${name}`));
    const classifiers = home.classifiers.map((it) => resolveClassifier(it, home.name, visibility, diagnostics));
    return { ...home, classifiers, visibility };
  });
}

function resolveClassifier(
  it: Classifier,
  packageName: string,
  visibility: Visibility,
  diagnostics: Diagnostic[],
): Classifier {
  const resolved = <T extends Element>(element: T, parts: () => Partial<T>): T => ({
    ...element,
    ...attempt(element, diagnostics, parts),
  });
  const field = (each: Field): Field =>
    resolved(each, () => ({ type: visibility.type(each.type), fields: each.fields?.map(field) }));
  const isFailure = qualified(packageName, it.name) === FAILURE;
  const base = it.extends ?? (it.stored ? STORAGE : it.kind === 'exception' && !isFailure ? FAILURE : undefined);
  const { creation } = it;
  return resolved(it, () => ({
    extends: base && visibility.require(base),
    implements: it.implements.map((name) => visibility.require(name)),
    fields: it.fields.map(field),
    attributes: it.attributes.map((each) => resolved(each, () => ({ type: visibility.type(each.type) }))),
    creation: creation && resolved(creation, () => ({ parameters: visibility.parameters(creation.parameters) })),
    operations: it.operations.map((each) =>
      resolved(each, () => ({
        parameters: visibility.parameters(each.parameters),
        result: visibility.type(each.result),
      })),
    ),
  }));
}
