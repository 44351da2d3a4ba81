import { beforeAll, describe, expect, test } from 'vitest';
import { lacksFrameworkOf, runTests } from '../support/frameworks.js';
import { TARGETS } from '../support/tools.js';
import { amdre, ROOT, workspaceFrom } from '../support/workspace.js';
import { BILLING } from './billing.js';
import { BONDS } from './bonds.js';
import { PIPELINE } from './pipeline.js';

describe.each([
  { name: 'billing', folder: BILLING },
  { name: 'bonds', folder: BONDS },
  { name: 'pipeline', folder: PIPELINE },
])('the generated tests of $name', ({ folder }) => {
  let workspace, summary;
  beforeAll(() => {
    ({ workspace } = workspaceFrom('abstract', folder));
    const made = amdre(['tests', workspace, '--target', TARGETS.join(','), '--format', 'json'], ROOT);
    expect(made.status, made.stderr).toBe(0);
    summary = JSON.parse(made.stdout);
  });

  test('are few, cover 90% of the branches, and kill 85% of the mutants', () => {
    expect(summary.tests / summary.candidates).toBeLessThanOrEqual(0.1);
    expect(summary.coveredBranches / summary.branches).toBeGreaterThanOrEqual(0.9);
    expect(summary.killed / summary.mutants).toBeGreaterThanOrEqual(0.85);
  });

  for (const target of TARGETS) {
    test.skipIf(lacksFrameworkOf(target))(`pass in ${target}`, () => {
      const { status, passed, output } = runTests(workspace, target);
      expect({ status, passed }, output).toEqual({ status: 0, passed: summary.tests });
    });
  }
});
