import { join } from 'node:path';
import { expect } from 'vitest';
import { amdre, ROOT } from '../support/workspace.js';

export const PIPELINE = join(ROOT, 'cases/pipeline');

export function expectRecordedRun(workspace, target) {
  const run = ['verify', workspace, 'prepare', '--target', target, '--recorded', PIPELINE];
  const { status, stdout, stderr } = amdre(run, ROOT);
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toContain(`same     prepare in ${target}`);
}
