import { join } from 'node:path';
import { verifyWorkspace, type VerifyOptions } from '../verification/verification.js';
import { report, sayNext } from './reporting.js';
import { pasteable } from './shell-words.js';
import { junitOf } from './verify/junit.js';
import { describeReport } from './verify/text.js';

interface Options extends VerifyOptions {
  readonly format: 'text' | 'json' | 'junit';
}

export async function verify(workspace: string, programs: readonly string[], options: Options): Promise<number> {
  const verification = await verifyWorkspace(workspace, programs, options);
  await report(verification.diagnostics, verification.home);
  const lines = {
    text: () => describeReport(verification.report),
    json: () => [JSON.stringify(verification.report, undefined, 2)],
    junit: () => junitOf(verification),
  }[options.format]();
  process.stdout.write(`${lines.join('\n')}\n`);
  if (options.format === 'text')
    sayNext(
      verification.report.same
        ? `amdre tests ${pasteable(workspace)} --target T`
        : `mend the model or accept the difference in ${join(workspace, 'amdre.json')}, and verify again`,
    );
  return verification.report.same ? 0 : 1;
}
