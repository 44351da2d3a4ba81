import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { runGenerated } from '../../../support/generated.js';
import { lacks, lacksCompilerOf, targetsOr } from '../../../support/tools.js';
import { folderWith, migrated, program, spawn } from '../../../support/workspace.js';
import { Dice, SEED } from '../../../support/dice.js';
import { compiledByGnuCobol } from '../gnucobol.js';
import { TRIALS, trialsOf } from './trials.js';

const TARGETS = targetsOr('java');
const COUNT = Number(process.env.AMDRE_TRIALS ?? 60);
const KINDS = Object.keys(TRIALS);

describe.skipIf(lacks('cobc'))('random statements behave as under GnuCOBOL', () => {
  const trials = Object.fromEntries(
    KINDS.map((kind, index) => [kind, trialsOf(kind, new Dice(SEED * 100 + index), COUNT)]),
  );
  const expected = {};
  let workspace;

  beforeAll(() => {
    const joined = (kind, part) => trials[kind].map((it) => `\n${it[part]}`).join('');
    const text = (kind) => program(kind, { data: joined(kind, 'data'), procedure: joined(kind, 'procedure') });
    const sources = folderWith(Object.fromEntries(KINDS.map((kind) => [`${kind}.cbl`, text(kind)])));
    for (const kind of KINDS)
      expected[kind] = spawn(compiledByGnuCobol(join(sources, `${kind}.cbl`)), [], folderWith()).stdout.split('|end\n');
    workspace = migrated(sources, TARGETS);
  });

  describe.for(TARGETS)('in %s', (target) => {
    test.skipIf(lacksCompilerOf(target)).for(KINDS)('%s', (kind) => {
      const { stdout, stderr } = runGenerated(workspace, target, kind, workspace);
      const actual = stdout.split('|end\n');
      const differing = trials[kind].flatMap(({ data, procedure }, index) => {
        const [wanted, found] = [expected[kind][index], actual[index]].map((line) => JSON.stringify(line));
        return wanted === found
          ? []
          : [`${data}\n${procedure.replace(/\nDISPLAY "\|"[^]*/, '')}\nGnuCOBOL ${wanted}\namdre    ${found}`];
      });
      expect(expected[kind]).toHaveLength(COUNT + 1);
      expect(differing.length, `${stderr}${differing.slice(0, 12).join('\n\n')}\n`).toBe(0);
    });
  });
});
