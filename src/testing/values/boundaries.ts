import { activitiesOf } from '../../analysis/code.js';
import { memberPath, type System } from '../../analysis/system.js';
import type { Activity } from '../../model/activities.js';
import { checkedOperandsOf, partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { OPPOSITES } from '../../model/expressions.js';
import type { Statement } from '../../model/statements.js';
import { allStatements } from '../../model/traversal.js';

/** Names a parameter or variable, as `memberPath` names an attribute or field. `operation` is its path. */
export function localPath(operation: string, name: string): string {
  return `${operation}/${name}`;
}

/**
 * The constants that each attribute, field, parameter and variable is tested against: in conditions, 88 levels, cases,
 * preconditions and invariants. A variable also has those of each variable that its value is passed on to.
 */
export class Boundaries {
  private readonly constants = new Map<string, Set<string>>();
  private readonly sources = new Map<string, Set<string>>();

  constructor(private readonly system: System) {
    const activities = system.derive(activitiesOf);
    for (const activity of activities.all.filter((it) => !it.isLibrary)) {
      const { owner, operation, body } = activity;
      const invariants = system.symbols.classifier(owner).invariants.map((it) => it.condition);
      const contracts = operation ? (operation.pre ? [operation.pre] : []) : invariants;
      const expressions = [...activities.expressionsOf(activity), ...contracts.flatMap((it) => partsOf(it))];
      const lambdas = expressions.flatMap((it) => (it.kind === 'lambda' ? it.body : []));
      for (const it of expressions) this.readExpression(it, pathOf(activity));
      for (const it of allStatements([...body, ...lambdas])) this.readStatement(it, pathOf(activity));
    }
    for (const [path, constants] of [...this.constants]) {
      const reached = new Set([path]);
      for (const each of reached) this.sources.get(each)?.forEach((it) => reached.add(it));
      link(this.constants, [...reached], [...constants]);
    }
  }

  /** Numbers and texts, as they are written. */
  of(path: string): readonly string[] {
    return [...(this.constants.get(path) ?? [])];
  }

  private readExpression(it: Checked, scope: string): void {
    if (it.kind === 'binary' && OPPOSITES[it.operator]) {
      this.test([it.left], [it.right], scope);
      this.test([it.right], [it.left], scope);
    }
    // A library compares too, as it does padded texts and Variants.
    if ((it.kind === 'call' || it.kind === 'builtin') && it.type.kind === 'boolean')
      this.test(checkedOperandsOf(it), it.args, scope);
    for (const callee of it.kind === 'call' || it.kind === 'new' ? this.system.derive(activitiesOf).runBy(it) : []) {
      for (const [index, { name }] of callee.isLibrary ? [] : callee.parameters.entries()) {
        const argument = 'args' in it ? it.args[index] : undefined;
        if (argument) this.pass([localPath(pathOf(callee), name)], argument, scope);
      }
    }
  }

  private readStatement(it: Statement<Checked>, scope: string): void {
    if (it.kind === 'assign') this.pass(variablesIn(it.target, scope), it.value, scope);
    if (it.kind === 'variable') this.pass([localPath(scope, it.name)], it.value, scope);
    if (it.kind === 'switch') for (const { values } of it.cases) this.test([it.subject], values, scope);
  }

  private test(subjects: readonly Checked[], limits: readonly Checked[], scope: string): void {
    const paths = subjects.flatMap((it) => variablesIn(it, scope));
    link(this.constants, paths, limits.flatMap(this.constantsIn, this));
  }

  /** What is computed from several variables has other boundaries than they have. */
  private pass(targets: readonly string[], value: Checked, scope: string): void {
    const read = variablesIn(value, scope);
    if (read.length === 1) link(this.sources, targets, read);
  }

  /** A variable stands for its initial value, as legacy code keeps its limits in variables. */
  private constantsIn(it: Checked): string[] {
    if (it.kind === 'number' || it.kind === 'string') return [it.value];
    if (it.kind === 'unary' && it.operand.kind === 'number') return [`-${it.operand.value}`];
    if (it.kind !== 'attribute' && it.kind !== 'field') return checkedOperandsOf(it).flatMap(this.constantsIn, this);
    const initial = this.system.symbols[it.kind](it.owner, it.name)?.member.initial;
    return initial ? partsOf(initial).flatMap((part) => ('owner' in part ? [] : literalText(part))) : [];
  }
}

export function boundariesOf(system: System): Boundaries {
  return new Boundaries(system);
}

function literalText(it: Checked): string[] {
  return it.kind === 'number' || it.kind === 'string' ? [it.value] : [];
}

/** That of its operation, or of the classifier for a constructor. */
export function pathOf({ owner, operation }: Activity): string {
  return operation ? memberPath(owner, operation.name) : owner;
}

function variablesIn(it: Checked, scope: string): string[] {
  if (it.kind === 'local') return [localPath(scope, it.name)];
  if (it.kind === 'attribute' || it.kind === 'field') return [memberPath(it.owner, it.name)];
  if (it.kind === 'index') return variablesIn(it.target, scope);
  return checkedOperandsOf(it).flatMap((part) => variablesIn(part, scope));
}

function link(sets: Map<string, Set<string>>, keys: readonly string[], items: readonly string[]): void {
  for (const key of keys) sets.set(key, new Set([...(sets.get(key) ?? []), ...items]));
}
