import { renameSync, rmSync } from 'node:fs';
import { DiagnosticError, type Diagnostic } from '../model/diagnostic.js';
import { prepareUnfinished } from '../workspace/atomic-writes.js';
import { Findings } from './findings.js';
import { idleRules } from './layout/reach.js';
import type { DataOptions, Form } from './options.js';
import { isText, planOf, type Plan } from './plan.js';
import { rowsOf } from './reading.js';
import { sinkOf } from './writing.js';

interface Conversion {
  readonly from: Form;
  readonly to: Form;
  readonly recordCount: number;
  /** With any, nothing is written. Only the first few are among the diagnostics. */
  readonly errorCount: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** The output appears whole or not at all. */
export async function convertData(input: string, output: string, options: DataOptions): Promise<Conversion> {
  const plan = planOf(input, output, options);
  const findings = new Findings(input);
  const unfinished = prepareUnfinished(output);
  rmSync(unfinished, { force: true });
  let [recordCount, stops] = [0, [] as Diagnostic[]];
  try {
    recordCount = await copyRecords(plan, unfinished, findings);
    if (findings.errorCount === 0) renameSync(unfinished, output);
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    stops = [thrown.diagnostic];
  } finally {
    rmSync(unfinished, { force: true });
  }
  const idle = recordCount > 0 && !isText(plan.source.form) ? idleRules(plan.source.layout) : [];
  return {
    from: plan.source.form,
    to: plan.target.form,
    recordCount,
    errorCount: findings.errorCount + stops.length,
    diagnostics: [...plan.warnings, ...idle, ...findings.diagnostics(), ...stops],
  };
}

/** Goes on after a faulty record, to find the others. */
async function copyRecords(plan: Plan, path: string, findings: Findings): Promise<number> {
  const sink = await sinkOf(path, plan, findings);
  let [count, knownErrors] = [0, 0];
  try {
    for await (const row of rowsOf(plan, findings)) {
      if (findings.errorCount === knownErrors) sink.write(row);
      [count, knownErrors] = [count + 1, findings.errorCount];
    }
  } finally {
    sink.close();
  }
  return count;
}
