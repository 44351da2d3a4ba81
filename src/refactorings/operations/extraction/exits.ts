import { FALSE, ifThen, not, TRUE } from '../../../model/build.js';
import { canComplete } from '../../../model/completion.js';
import type { Expression } from '../../../model/expressions.js';
import { isLoop, type Body, type Statement } from '../../../model/statements.js';
import { bodiesOf } from '../../../model/traversal.js';
import { textOfStatement, type Place, type Run } from '../../quoting.js';
import { refuse } from '../../refactoring.js';
import { isLiteral } from '../../shared/nodes.js';
import { isInLambda } from '../../shared/places.js';

/** How control leaves a run of statements, which decides how the caller goes on. */
export interface Exits {
  /**
   * `onward`: any jump leads where the end of the run leads. `returning`: the run never completes, so the caller returns
   * what it gets. `signalled`: the result says whether the run completed, and if not the caller makes the jump.
   */
  readonly kind: 'onward' | 'returning' | 'signalled';
  readonly jumps: readonly Statement[];
}

export function exitsOf({ start, statements }: Run): Exits {
  if (isInLambda(start)) refuse('the statements lie in a lambda');
  const jumps = jumpsOutOf(statements, [], false);
  const onward = onwardJumps(start, statements.length);
  const completes = canComplete(statements);
  if (!completes && start.index + statements.length < start.body.length) refuse('unreachable code follows');
  const leadsOnward = jumps.every((it) => onward.includes(textOfStatement(it)));
  if (leadsOnward && (completes || onward.includes('return;'))) return { kind: 'onward', jumps };
  if (!completes && jumps.every((it) => it.kind === 'return')) return { kind: 'returning', jumps };
  const [one, other] = new Set(jumps.map(textOfStatement));
  if (other) refuse(`the statements can be left in several ways: by ${one} and by ${other}`);
  if (!completes) refuse(`the statements always end with ${one} so leave that out`);
  if (jumps.some((it) => it.kind === 'return' && it.value && !isLiteral(it.value)))
    refuse(`the statements can either go on or end with ${one}`);
  return { kind: 'signalled', jumps };
}

/** What stands in the new operation for a jump, or for its end when there is none. */
export function returnFor({ kind }: Exits, result: Expression | undefined, jump?: Statement): Statement {
  const value = kind === 'signalled' ? (jump ? FALSE : TRUE) : result;
  return { kind: 'return', value, origin: jump?.origin, comments: jump?.comments };
}

export function jumpUnless(completed: Expression, jump: Statement): Statement {
  return ifThen(not(completed), [{ ...jump, comments: undefined }]);
}

function jumpsOutOf(body: Body, labels: readonly string[], isInLoop: boolean): Statement[] {
  return body.flatMap((it) => {
    if (it.kind === 'return') return [it];
    if (it.kind === 'break' || it.kind === 'continue')
      return (it.label === undefined ? isInLoop : labels.includes(it.label)) ? [] : [it];
    const within = 'label' in it && it.label !== undefined ? [...labels, it.label] : labels;
    return bodiesOf(it).flatMap((inner) => jumpsOutOf(inner, within, isInLoop || isLoop(it)));
  });
}

/** The texts of the jumps that would change nothing after these statements. */
function onwardJumps({ body, index, outer }: Place, length: number): string[] {
  if (index + length < body.length) return [];
  if (!outer) return ['return;'];
  const { statement } = outer;
  // A return from a finally part drops the exception, which its end does not.
  if (statement.kind === 'try' && body === statement.cleanup) return [];
  if (isLoop(statement)) return ['continue;', `continue ${statement.label};`];
  if (statement.kind === 'block') return [`break ${statement.label};`, ...onwardJumps(outer, 1)];
  return onwardJumps(outer, 1);
}
