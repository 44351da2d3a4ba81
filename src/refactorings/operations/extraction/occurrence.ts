import { partsOfCode } from '../../../analysis/code.js';
import { changesInputOf, effectsOf, type Effects } from '../../../analysis/effects.js';
import type { System } from '../../../analysis/system.js';
import { variablesOf } from '../../../analysis/variables.js';
import { capturedIn, expressionsIn, localNames, partsOf, placesWrittenIn } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { namesDeclaredIn } from '../../naming.js';
import { checkedActivityOf } from '../../shared/operations.js';
import { bareNamesIn } from '../../shared/scopes.js';
import { exitsOf, type Exits } from './exits.js';
import { checkedFormOf, nonValuesIn, statementsOf, type Fragment } from './fragment.js';

/** These give the same value however often they are evaluated, and never a new object. */
const PLAIN_KINDS: ReadonlySet<string> = new Set(
  'boolean number string null self local enumLiteral attribute field index unary binary conditional convert'.split(' '),
);

/** What a fragment does to a variable from outside it. */
interface Traffic {
  readonly isAssigned: boolean;
  readonly isInput: boolean;
  readonly isOutput: boolean;
  /** Others can see or change it while the fragment runs, or after it has thrown. */
  readonly needsReference: boolean;
}

/** A fragment in its surroundings. */
export class Occurrence {
  readonly statements: Body;
  readonly checked: Body<Checked>;
  readonly exits: Exits;
  private readonly inner: ReadonlySet<string>;
  private readonly nonValues: ReadonlySet<Checked>;
  private readonly hasLambda: boolean;

  constructor(
    private readonly system: System,
    readonly fragment: Fragment,
  ) {
    this.statements = statementsOf(fragment);
    this.checked = checkedFormOf(system, fragment);
    this.exits = fragment.run ? exitsOf(fragment.run) : { kind: 'returning', jumps: [] };
    this.inner = new Set(namesDeclaredIn(this.statements));
    this.nonValues = nonValuesIn(this.checked);
    this.hasLambda = expressionsIn(this.checked).some((it) => it.kind === 'lambda');
  }

  get effects(): Effects {
    return this.system.derive(effectsOf).of(this.fragment.expression ?? this.statements);
  }

  /** The name, if the expression is a variable from outside. */
  variableAt(it: Expression): string | undefined {
    const reading = this.system.readingOf(it);
    const named = reading?.kind === 'apply' && it.kind === 'call' && !it.target ? partsOf(reading.target) : [reading];
    const local = named.find((part) => part?.kind === 'local');
    return local && !this.inner.has(local.name) ? local.name : undefined;
  }

  isValue(it: Expression): boolean {
    return !this.nonValues.has(this.system.readingOf(it) as Checked);
  }

  /** Whether an operand can be evaluated once, before the fragment. */
  isSteady(operand: Expression): boolean {
    const parts = partsOf(this.system.readingOf(operand) as Checked);
    if (!this.isValue(operand) || !parts.every((it) => PLAIN_KINDS.has(it.kind))) return false;
    const effects = this.system.derive(effectsOf).of(operand);
    return !effects.mayThrow && !(this.hasLambda && effects.reads.length > 0) && !changesInputOf(this.effects, effects);
  }

  trafficOf(variable: Expression & { kind: 'name' }): Traffic {
    const { name } = variable;
    const { run, within } = this.fragment;
    const isReference = within.operation.parameters.some((it) => it.name === name && it.byReference);
    const isShared = (isReference || this.isSharedWithLambda(name)) && !this.isSteady(variable);
    if (!run) {
      const isAssigned = localNames(placesWrittenIn(this.checked)).has(name);
      return { isAssigned, isInput: true, isOutput: isAssigned, needsReference: isAssigned || isShared };
    }
    const use = this.system.derive(variablesOf).of(run.statements);
    const isOutput = use.outputs.has(name);
    return {
      isAssigned: use.assigned.has(name),
      isInput: use.inputs.has(name) || !use.assigned.has(name) || (isOutput && this.mayKeep(name, use.partlyAssigned)),
      isOutput,
      needsReference: isShared || use.outputsOnThrow.has(name),
    };
  }

  /** Whether a lambda mentions the variable, and its value can change. */
  isSharedWithLambda(name: string): boolean {
    const activity = checkedActivityOf(this.system, this.fragment.within);
    return capturedIn(activity).has(name) && localNames(placesWrittenIn(activity)).has(name);
  }

  isMentionedAfter(name: string): boolean {
    const { run } = this.fragment;
    return run !== undefined && bareNamesIn(run.start.body.slice(run.start.index + run.statements.length)).has(name);
  }

  isReadAfter(name: string): boolean {
    return this.system.derive(variablesOf).of(this.statements).outputs.has(name);
  }

  /** A `finally` runs after a `return` has taken its value. */
  get canGiveResult(): boolean {
    const { kind, jumps } = this.exits;
    const hasTry = partsOfCode(this.statements).statements.some((it) => it.kind === 'try');
    return kind === 'onward' && (jumps.length === 0 || !hasTry);
  }

  private mayKeep(name: string, partlyAssigned: ReadonlySet<string>): boolean {
    return partlyAssigned.has(name) || this.exits.jumps.length > 0;
  }
}
