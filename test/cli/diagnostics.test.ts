import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { amdre, folderWith, program } from '../support/workspace.js';

const MIGRATE = ['migrate', 'src', '--target', 'typescript', '--out', 'out'];

test('a syntax error in a copybook is shown there, and the other programs go on', () => {
  const folder = folderWith({
    'src/broken.cbl': program('broken', { data: 'COPY fields.', procedure: 'GOBACK.' }),
    'src/fields.cpy': '01 fine PIC X.\n01 wrong PIC X OCCURS TIMES.\n',
    'src/sound.cbl': program('sound', { procedure: 'GOBACK.' }),
  });
  const { status, stderr } = amdre(MIGRATE, folder);
  expect(stderr).toContain(
    [
      `${join('src', 'fields.cpy')}:2:23: error: unexpected 'TIMES'`,
      '    2 | 01 wrong PIC X OCCURS TIMES.',
      `      | ${' '.repeat(22)}^`,
    ].join('\n'),
  );
  expect(stderr).toMatch(/Wrote 1 program .*: 1 error/);
  expect(existsSync(join(folder, 'out/typescript/src/sound/SoundProgram.ts'))).toBe(true);
  expect(status).toBe(1);
});

describe('an unsupported construct', () => {
  const procedure = 'DISPLAY "before".\nIF 1 = 2 CANCEL "other".\nDISPLAY FUNCTION UPPER-CASE ("a").\nDISPLAY "after".';
  const files = { 'src/partial.cbl': program('partial', { procedure }) };

  test('is a located warning, is counted, and throws only where it is reached', () => {
    const folder = folderWith(files);
    const { status, stderr } = amdre(MIGRATE, folder);
    expect(stderr).toContain('partial.cbl:7:10: warning: CANCEL is not supported');
    expect(stderr).toContain('0 errors, 2 unsupported constructs');
    expect(status).toBe(0);
    const failure = 'error: partial.cbl:8: FUNCTION UPPER-CASE is not supported\n';
    expect(amdre(['run', 'out/typescript'], folder)).toEqual({ status: 1, stdout: 'before\n', stderr: failure });
  });

  test('is an error with --strict', () => {
    const folder = folderWith(files);
    const { status, stderr } = amdre([...MIGRATE, '--strict'], folder);
    expect(stderr).toContain('partial.cbl:7:10: error: CANCEL is not supported');
    expect(existsSync(join(folder, 'out'))).toBe(false);
    expect(status).toBe(1);
  });
});
