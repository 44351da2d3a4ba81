import type { OwnClassifier, System } from '../../analysis/system.js';
import { assign, member, name, SELF } from '../../model/build.js';
import { sameType } from '../../model/checker/conversions.js';
import type { Constructor } from '../../model/declarations.js';
import type { Expression, Parameter } from '../../model/expressions.js';
import type { Body, Statement, StatementOf } from '../../model/statements.js';
import { allStatements } from '../../model/traversal.js';
import { classAt } from '../shared/classes.js';
import { nodesIn } from '../shared/nodes.js';
import { variableNameOf } from '../shared/scopes.js';
import { usesOf } from '../shared/uses.js';

export const NO_CONSTRUCTOR: Constructor = { parameters: [], superArgs: [], body: [] };

export function constructorOf({ classifier }: OwnClassifier): Constructor {
  return classifier.creation ?? NO_CONSTRUCTOR;
}

/** The attribute of its own object that a statement assigns. */
export function attributeSetBy(system: System, statement: Statement): string | undefined {
  const use = statement.kind === 'assign' ? system.derive(usesOf).at(statement.target) : undefined;
  return use && !use.receiver ? use.name : undefined;
}

/** The first of the constructor's own statements that assigns the attribute. */
export function setterOf(system: System, owner: OwnClassifier, attribute: string): StatementOf<'assign'> | undefined {
  const found = constructorOf(owner).body.find((it) => attributeSetBy(system, it) === attribute);
  return found?.kind === 'assign' ? found : undefined;
}

/** It gets one value when its object is made, and keeps it; so a copy of it is as good as itself. */
export function isFixed(system: System, owner: OwnClassifier, attribute: string): boolean {
  const setter = setterOf(system, owner, attribute);
  const uses = system.derive(usesOf).of(owner.path, attribute);
  return uses.every((it) => !it.isWrite || it.node === setter?.target);
}

/** The parameter that the constructor keeps in the attribute as it is. */
export function parameterKeptIn(system: System, owner: OwnClassifier, attribute: string): Parameter | undefined {
  const { parameters, body } = constructorOf(owner);
  const value = setterOf(system, owner, attribute)?.value;
  const found = parameters.find((it) => value?.kind === 'name' && it.name === value.name && !it.byReference);
  const type = owner.classifier.attributes.find((it) => it.name === attribute)?.type;
  const isUnchanged = found && type && sameType(found.type, type);
  return isUnchanged && isConstantIn(system, body, found.name) ? found : undefined;
}

export function isConstantIn(system: System, body: Body, variable: string): boolean {
  const places = nodesIn(body).flatMap((it): unknown[] => {
    if ('kind' in it && it.kind === 'assign' && 'target' in it) return [it.target];
    const reading = system.readingOf(it as Expression);
    return reading && 'args' in reading ? reading.args.map((each) => each.kind === 'reference' && each.place) : [];
  });
  return !(places as (Partial<Parameter> & { kind?: string })[]).some(
    (it) => (it.kind === 'name' || it.kind === 'local') && it.name === variable,
  );
}

/** A literal, a variable or a path of attributes: it does nothing, and can be written twice. */
export function isPlainValue(it: Expression): boolean {
  if (it.kind === 'member') return isPlainValue(it.target);
  return ['name', 'self', 'null', 'boolean', 'number', 'string'].includes(it.kind);
}

/** It only copies a value into an attribute of the new object. */
export function onlyStores(system: System, statement: Statement): boolean {
  return (
    statement.kind === 'assign' && attributeSetBy(system, statement) !== undefined && isPlainValue(statement.value)
  );
}

/** Whether code can get at the object as a whole: through `self`, or through one of its operations. */
export function exposesSelf(system: System, part: unknown): boolean {
  const uses = system.derive(usesOf);
  const calls = uses.within(part).filter((it) => it.node.kind === 'call' && !it.receiver && !it.isStatic);
  return calls.length > 0 || uses.selvesIn(part).length > 0;
}

/** Whether it names an attribute of its own object. */
export function mentions(system: System, part: unknown, attribute: string): boolean {
  const uses = system.derive(usesOf).within(part);
  return uses.some((it) => it.name === attribute && !it.receiver && !it.isStatic);
}

export function keep(attribute: string): Statement {
  return assign(member(SELF, attribute), name(attribute));
}

/** A constructor that keeps each parameter in the attribute of its name. */
export function keepingConstructor(kept: readonly Parameter[]): Constructor | undefined {
  const parameters = kept.map((it) => ({ name: it.name, type: it.type }));
  return kept.length > 0 ? { parameters, superArgs: [], body: kept.map((it) => keep(it.name)) } : undefined;
}

export function readsVariable(part: unknown, variable: string): boolean {
  return (nodesIn(part) as Expression[]).some((it) => variableNameOf(it) === variable);
}

export function inheritedCodeRuns(system: System, source: OwnClassifier): boolean {
  return system.symbols.lineage(source.path).some((it) => it !== source.path && system.symbols.classifier(it).creation);
}

/** The constructor's statements, up to the last that gives one of the attributes its first value. */
export function statementsUpTo(system: System, owner: OwnClassifier, attributes: readonly string[]): Body {
  const { body } = constructorOf(owner);
  const setters = new Set<Statement | undefined>(attributes.map((it) => setterOf(system, owner, it)));
  return body.slice(0, body.findLastIndex((it) => setters.has(it)) + 1);
}

/** Whether an object can be used as a whole before these first statements of its constructor are done. */
export function canBeUsedBefore(system: System, owner: OwnClassifier, first: Body): boolean {
  const ancestors = system.symbols.lineage(owner.path).filter((it) => it !== owner.path);
  const callsBack = (path: string): boolean => {
    const own = classAt(system, path);
    return own ? exposesSelf(system, own.classifier.creation) : system.symbols.classifier(path).creation !== undefined;
  };
  const returns = allStatements(first).some((it) => it.kind === 'return');
  return returns || exposesSelf(system, first) || ancestors.some(callsBack);
}
