import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { expectBaseline, generatedIn, withoutRuntime } from '../support/baselines.js';
import { lacks, lacksCompilerOf, targetsOr } from '../support/tools.js';
import { migrated, reportedBy, spawn } from '../support/workspace.js';
import { expectRecordedRun, PIPELINE } from './pipeline.js';

let workspace, generated;
beforeAll(() => {
  workspace = migrated(join(PIPELINE, 'src'), [...new Set(['java', ...targetsOr('python')])]);
  generated = generatedIn(workspace);
});

for (const target of targetsOr('python'))
  test.skipIf(lacksCompilerOf(target))(`${target} gives the recorded outputs`, () => {
    expectRecordedRun(workspace, target);
  });

test.skipIf(lacks('mypy'))('the Python 3 is strictly typed', () => {
  const { status, stdout } = spawn('mypy', ['--strict', '--cache-dir', '/dev/null', '.'], join(workspace, 'python'));
  expect(status, stdout).toBe(0);
});

test('the model and the code match their baselines', () => {
  expectBaseline(join(PIPELINE, 'baseline'), withoutRuntime(generated, ['model', 'java', 'python']));
});

test('implicit declarations are flaws', () => {
  const found = reportedBy('analyse', workspace).flaws.filter((it) => ['PMV', 'MDV'].includes(it.code));
  expect(found.map(({ code, file, line }) => `${code} ${file.replace(/.*\//, '')}:${line}`)).toEqual([
    'MDV cleaning.py:19',
    'MDV prepare.py:23',
    'PMV prepare.py:70',
  ]);
});

test('the report has the files and the rules, without the workings of the library', () => {
  const { programs, rules } = reportedBy('report', workspace);
  expect(programs.flatMap((it) => it.files)).toEqual(['applications.csv', 'features.txt']);
  const textsAt = (file, line) => rules.filter((it) => it.file.endsWith(file) && it.line === line).map((it) => it.text);
  expect(textsAt('prepare.py', 36)).toEqual(['When income is at most 0, risk band is “E”.']);
  expect(textsAt('cleaning.py', 16).join()).toContain('is one of “N” and “NORTH”, clean region is “north”');
  expect(textsAt('prepare.py', 85).join()).toContain(
    'For each record of applications.csv, when the length of fields is not 7',
  );
  expect(rules.map((it) => it.text).join()).not.toMatch(/is loaded|is main|iterator|py tuple/);
});
