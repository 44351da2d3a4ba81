import { combined, effectsOf, NO_EFFECTS, type Effects } from '../../analysis/effects.js';
import type { System } from '../../analysis/system.js';
import type { Expression } from '../../model/expressions.js';
import type { Statement } from '../../model/statements.js';
import { operandsOf, ownExpressions } from '../../model/traversal.js';

/** How a statement comes to one of its own expressions. */
interface Approach {
  /** Of what it evaluates before, the first time. */
  readonly before: Effects;
  /** Whether it can pass the expression by. */
  readonly isConditional: boolean;
  /** Whether it evaluates the expression in each turn of a loop. */
  readonly isRepeated: boolean;
}

/** The expressions from `root` down to `part`. Lambdas are not entered. */
function pathTo(root: Expression, part: Expression): Expression[] | undefined {
  if (root === part) return [root];
  for (const operand of operandsOf(root)) {
    const path = pathTo(operand, part);
    if (path) return [root, ...path];
  }
  return undefined;
}

export function approachTo(system: System, statement: Statement, part: Expression): Approach | undefined {
  const roots = ownExpressions(statement);
  const path = roots.map((it) => pathTo(it, part)).find((it) => it !== undefined);
  const [root] = path ?? [];
  if (!path || !root) return undefined;
  const analysis = system.derive(effectsOf);
  const earlier = roots.slice(0, roots.indexOf(root)).flatMap((it) => evaluatedOf(statement, it));
  const isLoopTest = 'condition' in statement && statement.kind !== 'if' && root === statement.condition;
  const isStep = statement.kind === 'for' && roots.indexOf(root) > roots.indexOf(statement.condition);
  const isLate = isStep || statement.kind === 'repeat';
  let isConditional = isLate;
  path.forEach((outer, depth) => {
    const operands = operandsOf(outer);
    const place = operands.findIndex((it) => it === path[depth + 1]);
    earlier.push(...operands.slice(0, Math.max(place, 0)));
    const isLazy = outer.kind === 'conditional' || (outer.kind === 'binary' && ['and', 'or'].includes(outer.operator));
    if (isLazy && place > 0) isConditional = true;
  });
  const start = statement.kind === 'for' && isLoopTest ? analysis.of(statement.start) : NO_EFFECTS;
  const before = combined([start, ...earlier.map((it) => analysis.of(it))]);
  return { before, isConditional, isRepeated: isLoopTest || isLate };
}

/** Of an assignment's target only the parts are evaluated before the value. */
function evaluatedOf(statement: Statement, root: Expression): readonly Expression[] {
  return statement.kind === 'assign' && root === statement.target ? operandsOf(root) : [root];
}
