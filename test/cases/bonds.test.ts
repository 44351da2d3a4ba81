import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { expectBaseline, generatedIn, withoutRuntime } from '../support/baselines.js';
import { lacksCompilerOf, TARGETS } from '../support/tools.js';
import { workspaceFrom } from '../support/workspace.js';
import { BONDS, expectRecordedValues, workbookIn } from './bonds.js';

let workspace;
let summary;
let generated;
beforeAll(() => {
  ({ workspace, stderr: summary } = workspaceFrom('migrate', BONDS, '--target', TARGETS.join(',')));
  generated = generatedIn(workspace);
});

for (const target of TARGETS) {
  test.skipIf(lacksCompilerOf(target))(`${target} gives the recorded values`, () => {
    expectRecordedValues(workspace, target);
  });
}

test('nine variables in ten have a precise type, and nothing is left out', () => {
  const [, precise, total] = /precise type: (\d+) of (\d+)/.exec(summary).map(Number);
  expect(precise / total).toBeGreaterThanOrEqual(0.9);
  expect(summary).not.toContain('warning');
});

test('the workbook holds the macros of the folder', () => {
  const { modules } = workbookIn(BONDS, 'Bonds.xlsm');
  for (const file of readdirSync(join(BONDS, 'macros'))) {
    const { text } = modules.find((it) => it.name === parse(file).name);
    expect(text.replaceAll('\r\n', '\n')).toBe(readFileSync(join(BONDS, 'macros', file), 'utf8'));
  }
});

test('the model and the code of the macros match their baselines', () => {
  expectBaseline(join(BONDS, 'baseline'), withoutRuntime(generated));
});
