import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readWorkbook } from '../../../../src/sources/vb/workbook/workbook.js';
import { lacksCompilerOf, targetsOr } from '../../../support/tools.js';
import { folderWith } from '../../../support/workspace.js';
import { linesOf, migratedVb, runSub } from '../running.js';
import { portfolio, RECORDED } from './portfolio.js';

const TARGETS = targetsOr('typescript');
const SAVED = 'Portfolio.results.xlsx';
let workspace;
let warnings;

beforeAll(() => {
  const result = migratedVb({ 'Portfolio.xlsm': portfolio('Common.bas', 'Reference.bas') });
  expect(result.status, result.stderr).toBe(0);
  ({ workspace, stderr: warnings } = result);
});

function savedBy(target, sub) {
  const { status, stderr, folder } = runSub(workspace, target, sub);
  expect(status, stderr).toBe(0);
  expect(stderr).toContain(`saved the workbook as ${SAVED}`);
  return readWorkbook({ name: SAVED, path: join(folder, SAVED) }).facts.data.content;
}

for (const target of TARGETS) {
  describe.skipIf(lacksCompilerOf(target))(`the object model in ${target}`, () => {
    it('does what LibreOffice does', () => {
      const [, log] = savedBy(target, 'Common.Main').split('sheet\tLog\n');
      expect(log.replace(/^A\d+\ttext\t/gm, '')).toBe(readFileSync(RECORDED, 'utf8'));
    });

    it('does what Excel does where LibreOffice differs', () => {
      const folder = folderWith();
      const pairs = linesOf(workspace, target, 'Reference.Main', { folder }).map((it) => it.split('\t'));
      expect(pairs).toHaveLength(40);
      expect(pairs.map(([result]) => result)).toEqual(pairs.map(([, expected]) => expected));
      expect(readdirSync(folder)).toEqual([]);
    });

    it('saves values, dates, names and formulas', () => {
      expect(savedBy(target, 'Saving').split('\n')).toEqual(
        expect.arrayContaining([
          `H1\tnumber\t${1 / 3}`,
          'H2\ttext\t <a & b>_x0041_\\r€',
          'H3\tdate\t2024-02-29\tm/d/yyyy',
          'H4\tboolean\tTRUE',
          'F2\tnumber\t5\t\t=B2*100',
          'name\tThird\t=Bonds!$H$1',
          "name\tSpot\t='Rates 1'!$B$2",
          'name\tSpread\t=0.002',
        ]),
      );
    });
  });
}

describe('a migrated workbook', () => {
  it('warns of what is not kept', () => {
    expect(warnings).toMatch(/formulas of Portfolio\.xlsm keep their stored values/);
    expect(warnings).toMatch(/how cells look is not kept/);
  });

  it('ends the run when a cell is given a formula, whatever On Error says', () => {
    const { status, stderr } = runSub(workspace, 'typescript', 'GivesFormula');
    expect(status).toBe(1);
    expect(stderr).toContain('cannot be given =B2*2');
  });

  it('loses no cell when it refuses to sort a formula', () => {
    const { status, stderr, folder } = runSub(workspace, 'typescript', 'SortsFormula');
    expect([status, stderr]).toEqual([1, expect.stringContaining('cannot be sorted')]);
    const { content } = readWorkbook({ name: SAVED, path: join(folder, SAVED) }).facts.data;
    expect(content.split('\n')).toEqual(expect.arrayContaining(['H1\ttext\tchanged', 'A2\ttext\tGilt']));
  });

  it('says so when it cannot be saved', () => {
    const { status, stderr } = runSub(workspace, 'typescript', 'Saving', {
      folder: folderWith({ [`${SAVED}/x`]: '' }),
    });
    expect(status).toBe(1);
    expect(stderr).toContain(`cannot be saved as ${SAVED}`);
  });

  it.skipIf(lacksCompilerOf('python'))('names the line of its data file that was edited wrongly', () => {
    const path = join(workspace, 'python/migrated/resources/Portfolio.xlsm.tsv');
    writeFileSync(path, 'workbook\t1\nsheet\tBonds\nA1\tnumber\tfive\n');
    expect(runSub(workspace, 'python', 'Saving').stderr).toContain('Portfolio.xlsm.tsv:3: "five" is no value');
  });
});
