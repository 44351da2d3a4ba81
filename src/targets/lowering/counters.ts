import { mapActivities, mapClassifiers, withLambdas } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import type { Model } from '../../model/declarations.js';
import { powerOfTen, rangeOf } from '../../model/range.js';
import type { Statement, StatementOf } from '../../model/statements.js';
import { rewriteStatements } from '../../model/traversal.js';
import { numberSize } from '../../model/types.js';
import { Effects } from './effects.js';
import { ownAttributeIn } from './mutability.js';
import { run } from './nodes.js';

/** Drops the `fit` from the step of a loop whose condition keeps the counter within its digits. */
export function withPlainSteps(model: Model<Checked>): Model<Checked> {
  let effects: Effects | undefined;
  const plain = (it: Statement<Checked>): Statement<Checked> => {
    if (it.kind !== 'for' || it.step.value.kind !== 'fit' || !staysInside(it, it.step.value.value)) return it;
    effects ??= new Effects(model);
    const turn = [run(it.condition), ...it.body];
    return effects.canAssign(turn, it.step.target) ? it : { ...it, step: { ...it.step, value: it.step.value.value } };
  };
  return mapClassifiers(model, (classifier) =>
    mapActivities(classifier, (activity) =>
      withLambdas(activity, (body) => rewriteStatements(body, (it) => [plain(it)])),
    ),
  );
}

function staysInside({ condition, step: { target } }: StatementOf<'for', Checked>, next: Checked): boolean {
  const size = numberSize(target.type);
  if (!size || target.type.kind !== 'int' || next.type.kind !== 'int') return false;
  if (next.kind !== 'binary' || next.operator !== '+' || !isCounter(next.left, target)) return false;
  const stride = rangeOf(next.right);
  if (!stride || stride.mayBeNegative) return false;
  return conjunctsOf(condition).some((test) => {
    if (test.kind !== 'binary' || !['<', '<='].includes(test.operator) || !isCounter(test.left, target)) return false;
    const bound = rangeOf(test.right);
    const greatest = bound && bound.limit - (test.operator === '<' ? 1n : 0n) + stride.limit;
    return greatest !== undefined && greatest < powerOfTen(size.digits);
  });
}

function isCounter(it: Checked, counter: Checked): boolean {
  const name = ownAttributeIn(it);
  return name !== undefined && name === ownAttributeIn(counter);
}

function conjunctsOf(it: Checked): Checked[] {
  return it.kind === 'binary' && it.operator === 'and' ? [it.left, it.right].flatMap(conjunctsOf) : [it];
}
