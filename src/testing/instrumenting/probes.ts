import { codeOf } from '../../analysis/code.js';
import { partsOutsideLambdas, positionOf, teamCodeOf } from '../../analysis/own-code.js';
import { System } from '../../analysis/system.js';
import { callStatic, classifier, evaluate, name, number, operation } from '../../model/build.js';
import { isLiteralBoolean } from '../../model/completion.js';
import { qualified, type Package } from '../../model/declarations.js';
import type { Position } from '../../model/diagnostic.js';
import type { Expression } from '../../model/expressions.js';
import { isLoop, type Body, type Statement } from '../../model/statements.js';
import { ownExpressions } from '../../model/traversal.js';
import { BOOLEAN, INT } from '../../model/types.js';
import { Edits } from '../../refactorings/editing.js';

/** A place that a run can reach. Its number is its index among the probes. */
export interface Probe {
  readonly kind: 'statement' | 'branch';
  /** Of a branch: `true`, `false`, `case 1`, `no case`, `loop` or `catch 1`. */
  readonly outcome?: string;
  /** The path of the operation, or of the classifier for a constructor. */
  readonly within: string;
  /** In the legacy source where there is one: its own, or else that of the operation. */
  readonly position?: Position;
  /** False for what a front end has added. */
  readonly hasOwnPosition: boolean;
  /** The statement or conditional expression, in the system without probes. */
  readonly node: Statement | Expression;
}

interface Instrumented {
  readonly system: System;
  readonly probes: readonly Probe[];
}

const PACKAGE = 'amdreProbes';
/** The class that instrumented code calls. A `Recorder` stands in for it. */
export const PROBES = qualified(PACKAGE, 'Probes');

const PROBE = { name: 'probe', type: INT };
const PROBES_PACKAGE: Package = {
  name: PACKAGE,
  library: true,
  imports: [],
  classifiers: [
    classifier('class', 'Probes', {
      operations: [
        operation('step', { static: true, body: [] }),
        operation('hit', { static: true, parameters: [PROBE], body: [] }),
        operation('decide', {
          static: true,
          parameters: [PROBE, { name: 'outcome', type: BOOLEAN }],
          result: BOOLEAN,
          body: [{ kind: 'return', value: name('outcome') }],
        }),
      ],
    }),
  ],
};

/**
 * Puts a probe before each statement and on each branch of the team's code, and counts a step for each activity that
 * starts and each turn of a loop. The probes go around the `edits` that the caller has made, and `added` are packages
 * that those edits need.
 */
export function instrument(system: System, edits = new Edits(system), added: readonly Package[] = []): Instrumented {
  const team = system.derive(teamCodeOf);
  const probes: Probe[] = [];
  const start = (body: Body, first: Statement): unknown => edits.body(body, (rest) => [first, ...rest]);
  for (const { owner, operation: own, statements, expressions } of system.derive(codeOf)) {
    for (const body of [own?.operation.body, ...statements.filter(isLoop).map((it) => it.body)])
      if (body) start(body, evaluate(callStatic(PROBES, 'step')));
    const within = (own ?? owner).path;
    if (!team.paths.has(within)) continue;

    const add = (node: Probe['node'], at: Statement | undefined, outcome?: string): Expression => {
      const position = positionOf(at, own?.operation, owner.classifier);
      const hasOwnPosition = at !== undefined && team.owns(at);
      return number(
        probes.push({ kind: outcome ? 'branch' : 'statement', outcome, within, position, hasOwnPosition, node }) - 1,
      );
    };
    const decide = (condition: Expression, node: Probe['node'], at: Statement | undefined): void => {
      if (isLiteralBoolean(condition, true) || isLiteralBoolean(condition, false)) return;
      const first = add(node, at, 'true');
      add(node, at, 'false');
      edits.expression(condition, (it) => callStatic(PROBES, 'decide', first, it));
    };
    for (const it of statements.filter(({ kind }) => kind !== 'skip')) {
      const probe = hit(add(it, it));
      edits.statement(it, (edited) => [probe, edited]);
      const condition = conditionOf(it);
      if (condition) decide(condition, it, it);
      for (const [outcome, body] of otherBranchesOf(it)) start(body, hit(add(it, it, outcome)));
      for (const part of ownExpressions(it).flatMap(partsOutsideLambdas))
        if (part.kind === 'conditional') decide(part.condition, part, it);
    }
    if (own && !own.operation.body)
      for (const it of expressions) if (it.kind === 'conditional') decide(it.condition, it, undefined);
  }
  const made = System.of([...edits.result(), PROBES_PACKAGE, ...added], system.libraries);
  if (!made.system) throw new Error(`the instrumented model is wrong: ${made.diagnostics[0]?.message}`);
  return { system: made.system, probes };
}

export function conditionOf(node: Probe['node']): Expression | undefined {
  return 'condition' in node ? node.condition : 'until' in node ? node.until : undefined;
}

function hit(probe: Expression): Statement {
  return evaluate(callStatic(PROBES, 'hit', probe));
}

/** Those that no condition chooses. */
function otherBranchesOf(it: Statement): [outcome: string, body: Body][] {
  if (it.kind === 'count' || it.kind === 'each') return [['loop', it.body]];
  if (it.kind === 'try') return it.catches.map(({ body }, index) => [`catch ${index + 1}`, body]);
  if (it.kind !== 'switch') return [];
  return [...it.cases.map(({ body }, index): [string, Body] => [`case ${index + 1}`, body]), ['no case', it.otherwise]];
}
