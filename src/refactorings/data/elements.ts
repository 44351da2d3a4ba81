import { pathOfCode, codeOf, type Code } from '../../analysis/code.js';
import { memberPath, type OwnClassifier, type System } from '../../analysis/system.js';
import { groupedBy } from '../../model/collections.js';
import type { Attribute, Field, Operation } from '../../model/declarations.js';
import type { Parameter } from '../../model/expressions.js';
import { allFields } from '../../model/layout.js';
import type { Catch, Statement } from '../../model/statements.js';
import { findByPath } from '../finding.js';

type VariableDeclaration = Parameter | Catch | (Statement & { readonly name: string });

interface Named {
  readonly path: string;
  readonly name: string;
}

export interface Member extends Named {
  readonly kind: 'member';
  readonly owner: OwnClassifier;
  /** Missing for a literal of an enumeration. */
  readonly declaration?: Attribute | Field | Operation;
}

/** All the locals and parameters of one name in an operation or constructor. Its path is `package::Name.operation.name`. */
export interface Variable extends Named {
  readonly kind: 'variable';
  readonly code: Code;
  readonly declarations: readonly VariableDeclaration[];
}

type NamedElement =
  | (Named & { readonly kind: 'package' })
  | (Named & { readonly kind: 'classifier'; readonly owner: OwnClassifier })
  | Member
  | Variable;

export function variableDeclarationsIn({ owner, operation, statements, expressions }: Code): VariableDeclaration[] {
  return [
    ...((operation?.operation ?? owner.classifier.creation)?.parameters ?? []),
    ...statements.flatMap<VariableDeclaration>((it) => (it.kind === 'try' ? it.catches : 'name' in it ? it : [])),
    ...expressions.flatMap((it) => (it.kind === 'lambda' ? it.parameters : [])),
  ];
}

/** Everything of the team's own that has a name, by its path. */
export function elementsOf(system: System): ReadonlyMap<string, NamedElement> {
  const elements = [
    ...system.packages.filter((it) => !it.library).map(({ name }) => ({ kind: 'package', path: name, name }) as const),
    ...system.classifiers.map(
      (owner) => ({ kind: 'classifier', path: owner.path, name: owner.classifier.name, owner }) as const,
    ),
    ...system.classifiers.flatMap(membersOf),
    ...system.derive(codeOf).flatMap(variablesIn),
  ];
  return new Map(elements.map((it) => [it.path, it]));
}

function membersOf(owner: OwnClassifier): Member[] {
  const { attributes, fields, operations, literals } = owner.classifier;
  const member = (name: string | undefined, declaration?: Member['declaration']): Member[] =>
    name === undefined ? [] : [{ kind: 'member', path: memberPath(owner.path, name), name, owner, declaration }];
  return [
    ...[...attributes, ...allFields(fields), ...operations].flatMap((it) => member(it.name, it)),
    ...literals.flatMap((it) => member(it)),
  ];
}

function variablesIn(code: Code): Variable[] {
  return [...groupedBy(variableDeclarationsIn(code), (it) => it.name)].map(([name, declarations]) => ({
    kind: 'variable',
    path: memberPath(pathOfCode(code), name),
    name,
    code,
    declarations,
  }));
}

export function findElement(system: System, given: string): NamedElement {
  const elements = system.derive(elementsOf);
  return elements.get(given) ?? findByPath([...elements.values()], given, 'element');
}
