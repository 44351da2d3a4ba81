import {
  supplier,
  call,
  callStatic,
  create,
  evaluate,
  member,
  name,
  operation,
  string,
  variable,
} from '../../../model/build.js';
import type { Operation } from '../../../model/declarations.js';
import { capitalised } from '../../../model/names.js';
import { INT, sequenceOf, STRING } from '../../../model/types.js';
import { OMITTED } from '../procedure/call-arguments.js';
import { RUN } from '../run-operation.js';
import { parameterRecordsOf, seenAs, type LinkedProgram } from './linked-program.js';

export const RUN_UNIT = 'runUnit';

/** The operation that starts a run with this program. */
export function entryFor(program: LinkedProgram, registry: string, keepsCommandLine: boolean): Operation {
  const { name: entry, packageName, start } = program;
  const args = parameterRecordsOf(program).map((record) => {
    if (start === 'job step') return seenAs(record, callStatic('CommandLine', 'jobParameter', name('args')));
    return record === undefined ? OMITTED : create(record);
  });
  const running = call(call(create(registry, name(RUN_UNIT)), packageName), RUN, ...args);
  const main = supplier(running, INT);
  return operation(`start${capitalised(packageName)}`, {
    entry,
    static: true,
    parameters: [{ name: 'args', type: sequenceOf(STRING) }],
    result: INT,
    body: [
      variable(RUN_UNIT, create('RunUnit', create('Host'))),
      ...(keepsCommandLine ? [evaluate(call(member(name(RUN_UNIT), 'commandLine'), 'take', name('args')))] : []),
      { kind: 'return', value: call(name(RUN_UNIT), 'execute', string(entry), main) },
    ],
  });
}
