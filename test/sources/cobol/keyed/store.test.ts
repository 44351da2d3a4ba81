import { spawn as start } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { generatedRecords, originalRecords } from '../../../../src/verification/records/keyed-files.js';
import { Project } from '../../../../src/workspace/project.js';
import { lacks, lacksCompilerOf, targetsOr } from '../../../support/tools.js';
import { contentsOf, folderWith, migrated, spawn } from '../../../support/workspace.js';
import { Dice, SEED } from '../../../support/dice.js';
import { compiledByGnuCobol } from '../gnucobol.js';
import { command, randomScript } from './scripts.js';

const TARGETS = targetsOr('java', 'typescript');
const DRIVER = join(import.meta.dirname, 'DRIVER.cbl');
const PAGE_SIZE = 4096;
const AVAILABLE = TARGETS.filter((it) => !lacksCompilerOf(it));

let workspace;
beforeAll(() => {
  workspace = migrated(DRIVER, TARGETS);
});

/** With a cache so small that pages come and go all the time. */
function commandOf(target) {
  const prepared = new Project(join(workspace, target)).prepare('DRIVER');
  return { ...prepared, env: { ...prepared.env, AMDRE_STORE_MEMORY: '256K' } };
}

const bytesOf = (script) => Buffer.from(script, 'latin1');
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const visit = (mode, steps) => [command('ID', mode), ...steps, command('ID', 'CLOSE')].join('');

/** Gives the lines that the driver shows. */
function run(target, folder, script) {
  const { program, args, env } = commandOf(target);
  const { status, stdout, stderr } = spawn(program, args, folder, { input: bytesOf(script), env });
  expect(status, stderr).toBe(0);
  return stdout.split('\n').slice(0, -1);
}

const statusesOf = (lines) => lines.map((it) => it.slice(11, 13));
const recordsOf = (lines) => lines.filter((it) => /^ID (NEXT|READ.) +00/.test(it)).map((it) => it.slice(26, 36));

/** Records with keys in the order of their numbers, of which there can be 40,000. */
function recordOf(number, mark = 'old.') {
  const key = String.fromCharCode(48 + Math.floor(number / 200), 48 + (number % 200));
  return `${key}ss${key}${mark}`;
}

const store = (verb, count, size, mark) =>
  times(count, (it) => command('ID', verb, { size, record: recordOf(it, mark) }));
const readAll = (count) =>
  visit(
    'INPUT',
    times(count + 1, () => command('ID', 'NEXT')),
  );

describe.skipIf(lacks('cobc'))('random statements on indexed and relative files', () => {
  const script = randomScript(new Dice(SEED));
  const behaviourIn = (folder) =>
    new Map(Object.entries(contentsOf(folder)).map(([name, it]) => [`file ${name}`, bytesOf(it)]));
  let expected, originalFiles;

  beforeAll(() => {
    const folder = folderWith();
    expected = spawn(compiledByGnuCobol(DRIVER), [], folder, { input: script }).stdout.split('\n').slice(0, -1);
    originalFiles = behaviourIn(folder);
  });

  test.for(AVAILABLE)('behave as under GnuCOBOL in %s, and leave the same records', (target) => {
    const folder = folderWith();
    const actual = run(target, folder, script);
    const from = Math.max(expected.findIndex((line, index) => line !== actual[index]) - 10, 0);
    expect(actual.slice(from, from + 11)).toEqual(expected.slice(from, from + 11));
    expect(actual).toHaveLength(script.split('\n').length - 1);
    const files = behaviourIn(folder);
    expect([...files.keys()]).toEqual([...originalFiles.keys()].filter((it) => !/\.\d+$/.test(it)));
    for (const [name, ours] of files) {
      const theirs = originalFiles.get(name);
      expect(generatedRecords(ours) ?? ours, name).toEqual(originalRecords(theirs, ours) ?? theirs);
    }
  });

  test('leave files that differ once a record does', () => {
    const folder = folderWith();
    const change = visit('I-O', [command('ID', 'WRITE', { record: '!!ss!!more' })]);
    run('typescript', folder, script + change);
    const ours = behaviourIn(folder).get('file indexed');
    const theirs = originalRecords(originalFiles.get('file indexed'), ours);
    expect([...generatedRecords(ours).values()]).toEqual(['!!ss!!more', ...theirs.values()]);
  });

  test('leave files that the generated code refuses', () => {
    const folder = folderWith({
      indexed: originalFiles.get('file indexed'),
      relative: originalFiles.get('file relative'),
    });
    expect(statusesOf(run('typescript', folder, command('ID', 'I-O') + command('RD', 'INPUT')))).toEqual(['30', '30']);
  });
});

describe('the embedded store', () => {
  test('is written alike by every target, so each reads what another wrote', () => {
    const folders = AVAILABLE.map(() => folderWith());
    AVAILABLE.forEach((target, index) => run(target, folders[index], visit('OUTPUT', store('WRITE', 600, 1500))));
    AVAILABLE.forEach((target, index) => {
      const other = folders[(index + 1) % folders.length];
      expect(recordsOf(run(target, other, readAll(600)))).toEqual(times(600, (it) => recordOf(it)));
    });
  });

  // The records outgrow the cache, so pages reach the disk long before CLOSE.
  describe.for(AVAILABLE)('in %s', (target) => {
    test.for([
      ['I-O', 'REWRITE'],
      ['OUTPUT', 'WRITE'],
    ])('is as at the last CLOSE after a kill during %s', async ([mode, verb]) => {
      const [folder, count] = [folderWith(), 1100];
      run(
        target,
        folder,
        visit('OUTPUT', store('WRITE', count, 9000, 'gone')) + visit('I-O', store('REWRITE', count, 9000)),
      );
      const before = contentsOf(folder);
      const { program, args, env } = commandOf(target);
      const child = start(program, args, {
        cwd: folder,
        env: { ...process.env, ...env },
        stdio: ['pipe', 'pipe', 'inherit'],
      });
      let shown = 0;
      child.stdout.on('data', (chunk) => {
        shown += chunk.filter((it) => it === 10).length;
        if (shown > 0.9 * count) child.kill('SIGKILL');
      });
      // What the child had not read when it died cannot be delivered.
      child.stdin.on('error', () => undefined);
      child.stdin.write(bytesOf(command('ID', mode) + store(verb, count, 9000, 'new.').join('')));
      expect(await once(child, 'close')).toEqual([null, 'SIGKILL']);
      expect(Object.entries(contentsOf(folder)).some(([name, it]) => it.includes('new.') && it !== before[name])).toBe(
        true,
      );
      expect(recordsOf(run(target, folder, readAll(count)))).toEqual(times(count, (it) => recordOf(it)));
    });
  });

  test('uses freed pages again', () => {
    const folder = folderWith();
    const turn = visit('I-O', store('WRITE', 1500, 5000)) + visit('I-O', store('DELETE', 1500, 5000));
    const sizeAfter = (script) => (run('typescript', folder, script), statSync(join(folder, 'indexed')).size);
    const first = sizeAfter(turn);
    expect(sizeAfter(turn.repeat(3))).toBeLessThan(1.02 * first);
  });

  test.for([
    ['a torn first header', (file) => file.fill(0, 12, 20), ['00', '00']],
    ['a torn second header', (file) => file.fill(0, PAGE_SIZE, PAGE_SIZE + 20), ['00', '00']],
    ['a newer version', (file) => file.fill(2, 9, 10), ['39', '47']],
    [
      'a damaged record',
      (file) => file.fill('X', file.lastIndexOf(recordOf(70)) + 7, file.lastIndexOf(recordOf(70)) + 8),
      ['00', '30'],
    ],
    ['its end cut off', (file) => file.subarray(0, 2 * PAGE_SIZE), ['30', '47']],
    ['other content', () => Buffer.from('some text\n'), ['30', '47']],
  ])('copes with %s', ([, spoil, statuses]) => {
    const folder = folderWith();
    run('typescript', folder, visit('OUTPUT', store('WRITE', 300, 100)));
    writeFileSync(join(folder, 'indexed'), spoil(readFileSync(join(folder, 'indexed'))));
    const script = command('ID', 'INPUT') + command('ID', 'READK', { record: recordOf(70) });
    expect(statusesOf(run('typescript', folder, script))).toEqual(statuses);
  });

  test('lets only one of two writers commit', () => {
    const writes = [
      command('RD', 'I-O'),
      command('RS', 'EXTEND'),
      command('RD', 'WRITE', { slot: 5 }),
      command('RS', 'WRITE'),
    ];
    const ending = [
      command('RD', 'CLOSE'),
      command('RS', 'CLOSE'),
      command('RS', 'INPUT'),
      command('RS', 'NEXT'),
      command('RS', 'NEXT'),
    ];
    expect(statusesOf(run('typescript', folderWith(), [...writes, ...ending].join(''))).slice(4)).toEqual([
      '30',
      '00',
      '00',
      '00',
      '10',
    ]);
  });
});

describe('a host of our own', () => {
  /** Runs the driver in TypeScript with a host that `body` defines, and gives what that logs. */
  function runWithHost(folder, script, body) {
    // This builds the modules that are imported below.
    commandOf('typescript');
    const classes = [
      'application/Programs',
      ...['RunUnit', 'KeyedStoreHost', 'EmbeddedStoreFactory'].map((it) => `runtime/cobol/${it}`),
    ];
    const imports = classes.map((path) => {
      const url = pathToFileURL(join(workspace, 'typescript', 'dist', `${path}.js`));
      return `import { ${path.replace(/.*\//, '')} } from '${url}';`;
    });
    const main = `${imports.join('\n')}
      const runUnit = new RunUnit(new (class extends KeyedStoreHost { ${body} })());
      runUnit.execute('DRIVER', () => new Programs(runUnit).driver().run());`;
    const { status, stderr } = spawn(process.execPath, ['--input-type=module', '-e', main], folder, {
      input: bytesOf(script),
    });
    expect(status, stderr).toBe(0);
    return stderr;
  }

  test('can keep the files elsewhere', () => {
    const folder = folderWith();
    const body = `keyedStores() {
      const store = { recordKeys: () => this.keys, seek: () => null, insert: (it) => console.error(it.data), close() {} };
      return { exists: () => false, create: (path, keys) => ((this.keys = keys), store) };
    }`;
    expect(runWithHost(folder, visit('OUTPUT', store('WRITE', 1, 10)), body)).toBe(`${recordOf(0)}\n`);
    expect(contentsOf(folder)).toEqual({});
  });

  test('sees few more pages read for a key in a file that is a hundred times as large', () => {
    const body = `keyedStores() { return new EmbeddedStoreFactory(this); }
      openFile(path, access) {
        const file = super.openFile(path, access);
        const read = file.read.bind(file);
        return Object.assign(file, { read: (...args) => (process.stderr.write('r'), read(...args)) });
      }`;
    const [small, large] = [400, 40_000].map((count) => {
      const folder = folderWith();
      run('typescript', folder, visit('OUTPUT', store('WRITE', count, 200)));
      return runWithHost(folder, visit('INPUT', [command('ID', 'READU', { record: recordOf(count / 2) })]), body)
        .length;
    });
    expect(small).toBeGreaterThan(0);
    expect(large).toBeLessThanOrEqual(small + 4);
  });
});
