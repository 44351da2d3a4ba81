import { pathOfCode, codeOf, type Code } from '../../analysis/code.js';
import { subtypesOf } from '../../analysis/overriding.js';
import { memberPath, type OwnClassifier, type System } from '../../analysis/system.js';
import { name as nameOf, SELF } from '../../model/build.js';
import { splitQualified } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { allFields } from '../../model/layout.js';
import { NamePool } from '../../model/names.js';
import { partsOfExpression } from '../../model/traversal.js';
import { claimExactly } from '../naming.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { isBare } from '../shared/scopes.js';
import { elementsOf, findElement, variableDeclarationsIn, type Member, type Variable } from './elements.js';
import { mentionsOf } from './mentions.js';
import { Patches } from './patches.js';
import { classifierNamesIn, hidesClassifier, renameClassifiers } from './rename-classifiers.js';

export const rename: Refactoring = {
  name: 'rename',
  usage: 'ELEMENT NAME',
  summary: 'Renames a package, classifier, attribute, field, literal, operation, parameter or variable.',
  mends: [],
  apply(system, [given = '', name = '']) {
    const element = findElement(system, given);
    claimExactly(new NamePool(), name);
    if (name === 'constructor') refuse('that is what the constructor is called');
    if (name === element.name) refuse(`${element.path} has that name already`);
    const patches = new Patches();
    if (element.kind === 'package') renamePackage(system, patches, element.name, name);
    else if (element.kind === 'classifier') renameClassifier(system, patches, element.owner, name);
    else if (element.kind === 'member') renameMember(system, patches, element, name);
    else renameVariable(system, patches, element, name);
    return patches.appliedTo(system.packages);
  },
};

function renamePackage(system: System, patches: Patches, old: string, name: string): void {
  const rival = rivalAmong([...system.packages, ...system.libraries], old, name);
  if (rival) refuse(`there is a package ${rival}`);
  requireSameFirstEntry(system, old, name);
  for (const it of system.classifiers) if (it.home.name === old) requireOwnName(system, it.path);
  const simpleName = (path: string): string => splitQualified(path).simpleName;
  renameClassifiers(system, patches, (it) => (it === old ? name : it), simpleName);
}

/** Names that differ only in case or underscores would be spelt alike in some target. */
function rivalAmong(elements: readonly { readonly name?: string }[], old: string, name: string): string | undefined {
  const pool = new NamePool([name]);
  return elements.find((it) => it.name !== undefined && it.name !== old && !pool.isFree(it.name))?.name;
}

/** Packages go by their names, and a project that is started without a name runs its first entry. */
function requireSameFirstEntry(system: System, old: string, name: string): void {
  const homes = system.operations.flatMap((it) => (it.operation.entry === undefined ? [] : [it.owner.home.name]));
  const renamed = homes.map((it) => (it === old ? name : it));
  if (renamed[0] !== renamed.toSorted()[0]) refuse('another program would then be the one that starts by default');
}

function renameClassifier(system: System, patches: Patches, owner: OwnClassifier, name: string): void {
  const { path, home } = owner;
  requireOwnName(system, path);
  const neighbours = system.classifiers.filter((it) => it.home.name === home.name).map((it) => it.classifier);
  const rival = rivalAmong(neighbours, owner.classifier.name, name);
  if (rival) refuse(`${home.name} has a classifier ${rival}`);
  renameClassifiers(
    system,
    patches,
    (it) => it,
    (it) => (it === path ? name : splitQualified(it).simpleName),
  );
}

/** Code that the model does not hold relies on some names. */
function requireOwnName(system: System, path: string): void {
  const { kind, external } = system.symbols.classifier(path);
  if (!system.derive(elementsOf).has(path)) refuse(`${path} belongs to a library, which keeps its names`);
  const isImplemented = subtypesOf(system, path).some((it) => it.classifier.kind !== 'interface');
  if (external || (kind === 'interface' && !isImplemented))
    refuse(`${path} is implemented outside the model, so it keeps its names`);
}

/** The classifiers that declare the operation or one that must have the same name. */
function overridersOf(system: System, { owner, name }: Member): Set<string> {
  const declares = (path: string): boolean =>
    system.symbols.classifier(path).operations.some((it) => it.name === name && !it.private);
  const family = new Set([owner.path]);
  if (!declares(owner.path)) return family;
  for (const path of family)
    for (const heir of subtypesOf(system, path))
      for (const it of system.symbols.lineage(heir.path).filter(declares)) family.add(it);
  return family;
}

function renameMember(system: System, patches: Patches, member: Member, name: string): void {
  const { symbols } = system;
  const family = [...overridersOf(system, member)];
  for (const path of family) requireOwnName(system, path);
  const heirs = new Set(family.flatMap((it) => subtypesOf(system, it)));
  for (const path of new Set([...heirs].flatMap((it) => symbols.lineage(it.path)))) {
    const { attributes, fields, operations, literals, stored } = symbols.classifier(path);
    const others = [...literals, ...(stored ? ['over'] : [])].map((it) => ({ name: it }));
    const rival = rivalAmong([...attributes, ...allFields(fields), ...operations, ...others], member.name, name);
    if (rival) refuse(`${path} has a member ${rival}`);
  }
  const isData = member.declaration !== undefined && !('parameters' in member.declaration);
  for (const code of system.derive(codeOf)) if (isData && heirs.has(code.owner)) requireUnhidden(system, code, name);
  for (const path of family.map((it) => memberPath(it, member.name))) {
    const found = system.derive(elementsOf).get(path);
    if (found?.kind === 'member') renameDeclaration(patches, found, name);
    for (const { expression, code } of mentionsOf(system, path)) {
      patches.set(expression, { name });
      if (isBare(expression) && hasVariable(code, name)) qualifyMember(system, patches, expression, code, member.name);
    }
  }
}

function renameDeclaration(
  patches: Patches,
  { owner: { classifier }, declaration, name: old }: Member,
  name: string,
): void {
  if (declaration) patches.set(declaration, { name });
  else patches.set(classifier, { literals: classifier.literals.map((it) => (it === old ? name : it)) });
  for (const it of allFields(classifier.fields)) if (it.redefines === old) patches.set(it, { redefines: name });
}

function renameVariable(system: System, patches: Patches, variable: Variable, name: string): void {
  const { path, code, declarations } = variable;
  const rival = hasVariable(code, name) ? name : rivalAmong(variableDeclarationsIn(code), variable.name, name);
  if (rival) refuse(`${pathOfCode(code)} has a variable ${rival}`);
  const { post, body, result } = code.operation?.operation ?? {};
  const promised = post && body && result?.kind !== 'void' ? partsOfExpression(post) : [];
  for (const it of declarations) patches.set(it, { name });
  for (const { expression } of mentionsOf(system, path))
    if (!path.endsWith('.result') || !promised.includes(expression)) patches.set(expression, { name });
  requireUnhidden(system, code, name);
  for (const it of code.expressions) if (isBare(it) && it.name === name) qualifyMember(system, patches, it, code, name);
}

function hasVariable(code: Code, name: string): boolean {
  const isResult = name === 'result' && code.operation?.operation.post !== undefined;
  return isResult || variableDeclarationsIn(code).some((it) => it.name === name);
}

/** So that a variable of its name cannot capture it. */
function qualifyMember(system: System, patches: Patches, it: Expression, code: Code, name: string): void {
  const { owner } = code;
  const found = system.symbols.attribute(owner.path, name) ?? system.symbols.operation(owner.path, name);
  const simple = owner.classifier.name;
  const target = found?.member.static ? nameOf(hidesClassifier(system, code, simple) ? owner.path : simple) : SELF;
  patches.set<Expression>(it, it.kind === 'call' ? { target } : { kind: 'member', target });
}

function requireUnhidden(system: System, code: Code, name: string): void {
  if (classifierNamesIn(system, code).some((it) => it.name === name))
    refuse(`${name} would hide the classifier of that name in ${pathOfCode(code)}`);
}
