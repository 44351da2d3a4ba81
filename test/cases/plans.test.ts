import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectBaseline, generatedIn, withoutRuntime } from '../support/baselines.js';
import { lacksCompilerOf, TARGETS } from '../support/tools.js';
import { contentsOf, folderWith, reportedBy, ROOT, spawn, workspaceFrom } from '../support/workspace.js';
import { BILLING, outputsOfGenerated } from './billing.js';
import { expectRecordedRun, PIPELINE } from './pipeline.js';
import { BONDS, expectRecordedValues } from './bonds.js';

const BILLING_OUTPUTS = contentsOf(join(BILLING, 'expected'));
const ARCHITECTURE_CODES = ['ADP', 'ISP', 'DR'];

/** A step that does not apply is a warning, so there must be none. */
function withoutWarnings(command, source, ...options) {
  const { workspace, stderr } = workspaceFrom(command, source, ...options);
  expect(stderr).not.toContain('warning');
  return workspace;
}

function withPlanOf(folder, source, targets) {
  return withoutWarnings('migrate', source, '--plan', join(folder, 'plan.txt'), '--target', targets.join(','));
}

function analysed(workspace) {
  return reportedBy('analyse', workspace);
}

/** Each change is a path, a text that the file must hold, and what takes its place. */
function changedCopy(files, changes) {
  const changed = { ...files };
  for (const [path, before, after] of changes) {
    expect(changed[path]).toContain(before);
    changed[path] = changed[path].replace(before, after);
  }
  return folderWith(changed);
}

const CASES = [
  {
    name: 'billing',
    folder: BILLING,
    shownIn: 'java',
    shareLeftByAuto: 0.8,
    expectOutputs: (workspace, target) => expect(outputsOfGenerated(workspace, target)).toEqual(BILLING_OUTPUTS),
  },
  { name: 'bonds', folder: BONDS, shownIn: 'python', shareLeftByAuto: 0.5, expectOutputs: expectRecordedValues },
  { name: 'pipeline', folder: PIPELINE, shownIn: 'python', shareLeftByAuto: 0.8, expectOutputs: expectRecordedRun },
];

describe.each(CASES)('the refactoring of $name', ({ folder, shownIn, shareLeftByAuto, expectOutputs }) => {
  let before, workspace, generated;
  beforeAll(() => {
    before = analysed(withoutWarnings('abstract', folder));
    workspace = withPlanOf(folder, folder, TARGETS);
    generated = generatedIn(workspace);
  });

  test('the plan removes 93% of the flaws and all of the architecture', () => {
    const { flaws } = analysed(workspace);
    expect(flaws.length).toBeLessThanOrEqual(before.flaws.length * 0.07);
    expect(flaws.filter((it) => ARCHITECTURE_CODES.includes(it.code))).toEqual([]);
  });

  // A script of two modules has no classes to divide better.
  if (folder !== PIPELINE)
    test('the plan raises the CRA index', () => {
      expect(analysed(workspace).metrics.craIndex).toBeGreaterThan(before.metrics.craIndex);
    });

  for (const target of TARGETS)
    test.skipIf(lacksCompilerOf(target))(
      `the plan keeps the outputs in ${target}`,
      () => void expectOutputs(workspace, target),
    );

  test('the plan gives the code of its baseline', () => {
    expectBaseline(join(folder, 'refactored'), withoutRuntime(generated, [shownIn]));
  });

  test('--auto alone removes a share of the flaws, and keeps the outputs', () => {
    const automatic = withoutWarnings('migrate', folder, '--auto', '--target', 'typescript');
    expect(analysed(automatic).flaws.length).toBeLessThan(before.flaws.length * shareLeftByAuto);
    expectOutputs(automatic, 'typescript');
  });
});

test('the plan of billing replays after its source has changed', () => {
  const sources = Object.entries(contentsOf(BILLING)).filter(([path]) => /^(src|copy)\//.test(path));
  const changed = changedCopy(Object.fromEntries(sources), [
    ['src/BILLRUN.cbl', 'BILLING RUN ENDED', 'MONTHLY RUN ENDED'],
    ['src/RATEBILL.cbl', '       DATA DIVISION.', '      * Every later line moves down.\n       DATA DIVISION.'],
    ['src/RATEBILL.cbl', 'CLOSE TARIFF-FILE.', "CLOSE TARIFF-FILE.\n           DISPLAY 'TARIFFS READ'."],
  ]);
  const { 'stdout.txt': stdout, ...others } = outputsOfGenerated(
    withPlanOf(BILLING, changed, ['typescript']),
    'typescript',
  );
  expect(stdout).toContain('MONTHLY RUN ENDED');
  expect(stdout).toContain('TARIFFS READ');
  expect({ ...others, 'stdout.txt': BILLING_OUTPUTS['stdout.txt'] }).toEqual(BILLING_OUTPUTS);
});

test('the plan of bonds replays after its macros have changed', () => {
  const macros = contentsOf(join(BONDS, 'macros'));
  const changed = changedCopy(macros, [
    ['Curves.bas', "' Yield curves", "' Every later line moves down.\n' Yield curves"],
    ['Fitting.bas', '    PriceBonds\n', '    Debug.Print "Fitted"\n    PriceBonds\n'],
    ['Utilities.bas', '    seed = start\n', '    Debug.Print "Seeded"\n    seed = start\n'],
  ]);
  const workbook = join(folderWith(), 'Bonds.xlsm');
  const maker = [join(ROOT, 'test/support/make-workbook.js'), join(BONDS, 'sheets.json'), workbook];
  expect(spawn(process.execPath, [...maker, ...Object.keys(macros)], changed).status).toBe(0);
  const stdout = expectRecordedValues(withPlanOf(BONDS, workbook, ['typescript']), 'typescript');
  expect(stdout).toMatch(/Seeded\s+Fitted/);
});
