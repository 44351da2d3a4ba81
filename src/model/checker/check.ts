import type { Checked } from '../checked.js';
import {
  qualified,
  type Attribute,
  type Classifier,
  type Constructor,
  type Field,
  type Model,
  type Operation,
  type Package,
  type Resource,
} from '../declarations.js';
import { hasErrors, type Diagnostic } from '../diagnostic.js';
import type { Element } from '../element.js';
import type { Expression } from '../expressions.js';
import type { Body } from '../statements.js';
import { Symbols } from '../symbols.js';
import { printExpression } from '../syntax/printer.js';
import { allStatements } from '../traversal.js';
import { BOOLEAN, unsized, VOID } from '../types.js';
import { checkArguments } from './calls.js';
import { checkAs } from './expressions.js';
import { attempt, fail } from './fault.js';
import { resolveDeclarations, type ResolvedPackage } from './resolution.js';
import { nested, type Readings, type Scope } from './scope.js';
import { checkActivity } from './statements.js';
import { checkSize, checkStructure } from './structure.js';

export interface CheckResult {
  /** Missing when there are errors. */
  readonly model?: Model<Checked>;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Types a whole model, its libraries included. Each stage runs only when those before it found no error.
 * `known` holds, by their places in the model, packages that have been checked before.
 */
export function checkModel(
  model: Model,
  readings?: Readings,
  known: readonly (Package<Checked> | undefined)[] = [],
): CheckResult {
  const diagnostics: Diagnostic[] = [];
  const packages = resolveDeclarations(model, diagnostics);
  checkResources(model, diagnostics);
  if (hasErrors(diagnostics)) return { diagnostics };

  const symbols = new Symbols({ packages });
  const scopeOf = ({ name, visibility }: ResolvedPackage, classifier: Classifier): Scope => {
    const owner = qualified(name, classifier.name);
    return {
      symbols,
      visibility,
      diagnostics,
      readings,
      owner,
      hasSelf: false,
      result: VOID,
      locals: new Map(),
      enclosing: [],
    };
  };
  for (const check of [checkStructure, checkSize]) {
    for (const home of packages.filter((_, index) => !known[index]))
      home.classifiers.forEach((it) => check(it, scopeOf(home, it)));
    if (hasErrors(diagnostics)) return { diagnostics };
  }

  const checked = packages.map((home, index) => {
    if (known[index]) return known[index];
    const { name, library, imports, resources, origin, comments } = home;
    const classifiers = home.classifiers.map((it) => checkClassifier(it, scopeOf(home, it)));
    return { name, library, imports, resources, origin, comments, classifiers };
  });
  return { model: hasErrors(diagnostics) ? undefined : { packages: checked }, diagnostics };
}

/** All lie in one folder, which may not tell upper case from lower. */
function checkResources(model: Model, diagnostics: Diagnostic[]): void {
  const known = new Map<string, Resource>();
  for (const home of model.packages) {
    for (const it of home.resources ?? []) {
      const other = known.get(it.name.toLowerCase()) ?? it;
      known.set(it.name.toLowerCase(), other);
      if (other.name !== it.name || other.content !== it.content)
        attempt(home, diagnostics, () => fail(`two different resources have the name ${it.name}`));
    }
  }
}

function checkClassifier(it: Classifier, scope: Scope): Classifier<Checked> {
  const each = <T extends Element, R>(elements: readonly T[], check: (element: T) => R): R[] =>
    elements.flatMap((element) => attempt(element, scope.diagnostics, () => [check(element)]) ?? []);
  const field = (part: Field, isStored = it.stored ?? part.stored): Field<Checked> => ({
    ...part,
    initial: part.initial && checkAs(part.initial, isStored ? unsized(part.type) : part.type, scope),
    fields: part.fields && each(part.fields, (inner) => field(inner, true)),
  });
  const needsConstructor = !it.external && it.kind !== 'record' && it.extends !== undefined;
  const creation =
    it.creation ?? (needsConstructor ? { ...placeOf(it), parameters: [], superArgs: [], body: [] } : undefined);
  return {
    ...it,
    fields: each(it.fields, field),
    attributes: each(it.attributes, (attribute) => checkAttribute(attribute, it, scope)),
    invariants: each(it.invariants, (invariant) => ({
      ...invariant,
      comments: [...(invariant.comments ?? []), `Invariant: ${printExpression(invariant.condition)}`],
      condition: checkAs(invariant.condition, BOOLEAN, { ...scope, hasSelf: true }),
    })),
    creation: each(creation ? [creation] : [], (found) => checkConstructor(found, it, scope)).find(() => it.creation),
    operations: each(it.operations, (operation) => checkOperation(operation, scope)),
  };
}

function placeOf({ position, origin }: Element): Element {
  return { position, origin };
}

function checkAttribute(it: Attribute, owner: Classifier, scope: Scope): Attribute<Checked> {
  const hasDefault = !it.static && !['named', 'function'].includes(it.type.kind);
  if (!it.initial && !hasDefault && !owner.external && !assigns(owner.creation?.body ?? [], it.name)) {
    fail(`${it.name} needs an initial value${it.static ? '' : ', or an assignment in the constructor'}`);
  }
  return { ...it, initial: it.initial && checkAs(it.initial, it.type, scope) };
}

function assigns(body: Body, name: string): boolean {
  const isIt = (target: Expression): boolean =>
    (target.kind === 'name' || target.kind === 'member') && target.name === name;
  return allStatements(body).some((statement) => statement.kind === 'assign' && isIt(statement.target));
}

function checkConstructor(it: Constructor, owner: Classifier, outer: Scope): Constructor<Checked> {
  const scope = nested(outer, { hasSelf: true });
  const body = checkActivity(it.parameters, it.body, scope);
  const inherited = owner.extends ? outer.symbols.classifier(owner.extends).creation : undefined;
  const superArgs = checkArguments('super', inherited?.parameters ?? [], it.superArgs, { ...scope, hasSelf: false });
  return { ...it, superArgs, body };
}

function checkOperation(it: Operation, outer: Scope): Operation<Checked> {
  const scope = nested(outer, { hasSelf: !it.static, result: it.result });
  const activity = it.body ?? (it.post && definitionOf(it.post, it));
  const body = checkActivity(it.parameters, activity ?? [], activity ? scope : { ...scope, result: VOID });
  const pre = it.pre && checkAs(it.pre, BOOLEAN, scope);
  const withResult = nested(scope);
  if (it.result.kind !== 'void') withResult.locals.set('result', { type: it.result });
  const post = it.body && it.post && checkAs(it.post, BOOLEAN, withResult);
  const contract = [
    it.pre && `Requires: ${printExpression(it.pre)}`,
    post && it.post && `Ensures: ${printExpression(it.post)}`,
  ];
  const comments = [...(it.comments ?? []), ...contract.filter((line) => line !== undefined)];
  return { ...it, comments, pre, post, body: activity && body };
}

function definitionOf(post: Expression, operation: Operation): Body {
  if (post.kind !== 'binary' || post.operator !== '=' || post.left.kind !== 'name' || post.left.name !== 'result') {
    fail('without an activity, the postcondition must read result = (value)', post);
  }
  return [{ kind: 'return', value: post.right, ...placeOf(operation) }];
}
