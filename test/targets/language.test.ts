import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { lacksCompilerOf, TARGETS } from '../support/tools.js';
import { amdre, migrated } from '../support/workspace.js';

const MODEL = join(import.meta.dirname, 'language.model');
let workspace;

beforeAll(() => {
  workspace = migrated(MODEL, TARGETS);
});

for (const target of TARGETS) {
  test.skipIf(lacksCompilerOf(target))(`every part of the model language works in ${target}`, () => {
    const subjects = [...readFileSync(MODEL, 'utf8').matchAll(/expect\('([^']+)'/g)].map(
      ([, subject]) => `ok ${subject}\n`,
    );
    const { status, stdout, stderr } = amdre(['run', join(workspace, target), 'language', 'first'], workspace);
    expect(stdout, stderr).toBe(subjects.join(''));
    expect(status).toBe(7);
  });
}
