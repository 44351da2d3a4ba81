import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { behaviourOf } from '../../support/behaviour.js';
import { runGenerated } from '../../support/generated.js';
import { lacks, lacksCompilerOf, targetsOr } from '../../support/tools.js';
import { contentsOf, migrated, spawn } from '../../support/workspace.js';
import { compiledByGnuCobol } from './gnucobol.js';

const TARGETS = targetsOr('csharp', 'python');
// Each program's .json holds what it does under GnuCOBOL. AMDRE_RECORD=1 records that anew.
const FOLDER = join(import.meta.dirname, 'programs');
const NAMES = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.cbl') ? [parse(file).name] : []));
const SURROUNDINGS = {
  input: 'a long answer\n12345\n',
  env: { COB_SWITCH_1: 'ON', DD_REPORT1: 'mapped.txt', COB_CURRENT_DATE: '2024/03/01 12:00:00' },
};

function recorded(name) {
  const { stdout, ...rest } = JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8'));
  return { ...rest, stdout: stdout.join('\n') };
}

describe.skipIf(lacks('cobc'))('the recordings are what GnuCOBOL does', () => {
  test.for(NAMES)('%s', (name) => {
    const executable = compiledByGnuCobol(join(FOLDER, `${name}.cbl`));
    const actual = behaviourOf((folder) => spawn(executable, [], folder, SURROUNDINGS));
    const recording = JSON.stringify({ ...actual, stdout: actual.stdout.split('\n') }, undefined, 2);
    if (process.env.AMDRE_RECORD) writeFileSync(join(FOLDER, `${name}.json`), `${recording}\n`);
    expect(actual).toEqual(recorded(name));
  });
});

describe('migrated programs', () => {
  let workspace;
  beforeAll(() => {
    workspace = migrated(FOLDER, TARGETS);
  });

  describe.for(TARGETS)('behave as recorded in %s', (target) => {
    test.skipIf(lacksCompilerOf(target)).for(NAMES)('%s', (name) => {
      let complaints;
      const actual = behaviourOf((folder) => {
        const result = runGenerated(workspace, target, name, folder, SURROUNDINGS);
        complaints = result.stderr;
        return result;
      });
      expect(actual, complaints).toEqual(recorded(name));
    });
  });

  test('come out the same from their printed model alone', () => {
    const again = migrated(join(workspace, 'model'), TARGETS);
    const generated = contentsOf(again);
    const first = contentsOf(workspace);
    delete generated['amdre.json'];
    expect(Object.keys(generated).length).toBeGreaterThan(100);
    for (const [path, text] of Object.entries(generated)) expect(text, path).toBe(first[path]);
  });
});
