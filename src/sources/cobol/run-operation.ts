import { operation } from '../../model/build.js';
import { canComplete } from '../../model/completion.js';
import type { Operation } from '../../model/declarations.js';
import type { Body, Statement } from '../../model/statements.js';
import { rewriteStatements } from '../../model/traversal.js';
import { INT } from '../../model/types.js';
import type { Context } from './context.js';
import type { Item } from './data/item.js';
import { returnCodeOf } from './procedure/endings.js';
import { wholePlace } from './procedure/places.js';
import { standInStatement } from './procedure/stand-ins.js';
import { resultTypeOf } from './procedure/user-functions.js';
import type { Activation } from './records/activation.js';
import { parametersOf, resultOf, takesJobParameter } from './signature.js';

export const RUN = 'run';

/** A transaction of CICS starts with empty blocks, and a job step with the command line as its PARM. */
export type Start = 'plain' | 'transaction' | 'job step';

interface PreparedRun {
  /** Makes the operation that a caller runs, around the structured procedure. */
  runOperation(procedure: Body): Operation;
  readonly start?: Start;
}

export function prepareRun(activation: Activation, isRecursive: boolean, context: Context): PreparedRun {
  const { reporter, declarations, translation } = context;
  const { node } = translation.unit;
  const { items, result, refusal } = reporter.attempt<{ items: Item[]; result?: Item; refusal: Body }>(
    () => ({ items: parametersOf(node, context), result: resultOf(node, declarations, reporter), refusal: [] }),
    (fault) => ({ items: [], refusal: [standInStatement(fault)] }),
  );
  const { parameters, binding } = activation.linkage(items);
  const entering = [...refusal, ...binding, ...activation.renewal(result), ...activation.globals()];
  const preserved = isRecursive ? activation.preservation() : (body: Body): Body => body;
  const leave: Statement = {
    kind: 'return',
    value: result ? wholePlace(result, [], context).read() : returnCodeOf(context),
  };
  const runOperation = (procedure: Body): Operation => {
    const body = rewriteStatements([...entering, ...procedure], (it) => [
      it.kind === 'return' ? { ...it, ...leave } : it,
    ]);
    return operation(RUN, {
      parameters,
      result: result ? resultTypeOf(result) : INT,
      comments: result ? undefined : ['Runs the program, and gives its return code.'],
      body: preserved(canComplete(body) ? [...body, leave] : body),
    });
  };
  return { runOperation, start: startOf(items, context) };
}

function startOf(parameters: readonly Item[], { translation: { unit, hasParameters } }: Context): Start | undefined {
  if (unit.outer || unit.node.isFunction) return undefined;
  if (!hasParameters) return parameters.length > 0 ? 'transaction' : 'plain';
  return takesJobParameter(parameters) ? 'job step' : undefined;
}
