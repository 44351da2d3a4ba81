import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { lacks, lacksCompilerOf, targetsOr } from '../../../support/tools.js';
import { amdre, folderWith, migrated, program, spawn } from '../../../support/workspace.js';
import { compiledByGnuCobol } from '../gnucobol.js';

const TARGETS = targetsOr('typescript');

/** A program keeps its data, so each call of it goes another way. */
const CALLS = 3;

/** Declares tests in which one driver calls so many programs, which must print what they print under GnuCOBOL. */
export function compareWithGnuCobol(title, count, programNamed) {
  describe.skipIf(lacks('cobc'))(title, () => {
    const names = Array.from({ length: count }, (_, index) => `trial${index}`);
    const texts = names.map(programNamed);
    let expected, workspace;

    beforeAll(() => {
      const calls = names.map((it) => `PERFORM ${CALLS} TIMES CALL "${it}" DISPLAY "." END-PERFORM DISPLAY "|end".`);
      const driver = program('driver', { procedure: `${calls.join('\n')}\nEND PROGRAM driver.` });
      const sources = folderWith({ 'driver.cbl': [driver, ...texts].join('') });
      expected = spawn(compiledByGnuCobol(join(sources, 'driver.cbl')), [], folderWith()).stdout.split('|end\n');
      workspace = migrated(sources, TARGETS);
    });

    test.for(TARGETS)('in %s', (target, { skip }) => {
      skip(lacksCompilerOf(target));
      const { stdout, stderr } = amdre(['run', join(workspace, target), 'driver'], workspace);
      const actual = stdout.split('|end\n');
      const differing = texts.flatMap((text, index) =>
        expected[index] === actual[index] ? [] : [`${text}GnuCOBOL\n${expected[index]}amdre\n${actual[index]}`],
      );
      expect(expected).toHaveLength(count + 1);
      expect(differing.length, `${stderr}${differing.slice(0, 2).join('\n')}`).toBe(0);
    });
  });
}
