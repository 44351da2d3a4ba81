import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runGenerated } from '../support/generated.js';
import { lacks } from '../support/tools.js';
import { amdre, folderWith } from '../support/workspace.js';

// Each folder holds what a release stored. Never write one again: a new format gets a new folder.
const SAMPLES = join(import.meta.dirname, 'formats');

function copyOf(version) {
  const folder = folderWith();
  cpSync(join(SAMPLES, version), folder, { recursive: true });
  return folder;
}

describe.for(readdirSync(SAMPLES))('what was stored in format %s', (version) => {
  test.skipIf(lacks('python3'))('opens: settings, model and indexed file, and the plan replays', () => {
    const folder = copyOf(version);
    const generation = amdre(['generate', 'workspace', '--target', 'python'], folder);
    expect(generation).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') });
    const { stdout } = runGenerated(join(folder, 'workspace'), 'python', 'LEDGER', folder);
    expect(stdout).toBe('0007 ADA   \n0042 GRACE \n');
    expect(amdre(['abstract', 'ledger.cbl', '--out', 'workspace'], folder).stderr).toContain(
      "Replayed 1 of the plan's 1 step.",
    );
    expect(JSON.parse(readFileSync(join(folder, 'workspace/amdre.json'), 'utf8'))).toMatchObject({
      namespace: 'com.acme',
      thresholds: { CC: 12 },
    });
  });
});

test.for([
  ['amdre.json', '"format": 1', '"format": 99'],
  ['plan.txt', 'format 1', 'format 99'],
  ['model/ledger.model', 'format 1', 'format 99'],
])('%s of a later format is refused', ([name, before, after]) => {
  const folder = copyOf('1');
  const path = join(folder, 'workspace', name);
  writeFileSync(path, readFileSync(path, 'utf8').replace(before, after));
  expect(amdre(['analyse', 'workspace'], folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('format 99'),
  });
});
