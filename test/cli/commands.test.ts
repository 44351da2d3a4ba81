import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { amdre, contentsOf, folderWith, program } from '../support/workspace.js';

const greeting = (name, text = 'hello') => program(name, { procedure: `DISPLAY "${text}".` });
const MIGRATE = ['migrate', 'src', '--target', 'typescript', '--out', 'out'];

function migratedFolder(files) {
  const folder = folderWith(files);
  expect(amdre(MIGRATE, folder).status).toBe(0);
  return folder;
}

describe('wrong usage ends with status 2', () => {
  test.for([
    [['transmogrify'], 'unknown command'],
    [['migrate', 'src', '--out', 'out'], '--target'],
    [['migrate', 'src', '--target', 'cobol', '--out', 'out'], 'The targets are java, csharp, typescript, python'],
    [['migrate', 'nowhere', '--target', 'java', '--out', 'out'], 'there is no file or folder nowhere'],
    [['abstract', 'src', '--out', 'out', '--namespace', '1.x'], 'joined by dots'],
    [['abstract', 'src', '--out', 'out', '--dialect', 'acu'], 'gnucobol, ibm'],
    [['abstract', 'src', '--out', 'out', '--encoding', 'base64'], 'one of the EBCDIC pages ibm037'],
    [['abstract', 'src', '--out', 'out', '--copy-path', 'nowhere'], 'there is no folder'],
    [['generate', 'src', '--target', 'java'], 'is not a workspace'],
    [['run', 'src'], 'is not a generated project'],
  ])('%j', ([args, message]) => {
    const { status, stderr } = amdre(args, folderWith({ 'src/a.cbl': greeting('a') }));
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

describe('migrate', () => {
  test('says when it finds nothing to migrate', () => {
    const { status, stderr } = amdre(MIGRATE, folderWith({ 'src/notes.md': greeting('a') }));
    expect(stderr).toContain('there is no COBOL program, VB module, Python module or .model file in src');
    expect(status).toBe(1);
  });

  test('removes the code of a program that is gone, and keeps the files that the team added', () => {
    const folder = migratedFolder({ 'src/a.cbl': greeting('alpha') });
    writeFileSync(join(folder, 'out/typescript/NOTES.md'), 'ours');
    writeFileSync(join(folder, 'src/a.cbl'), greeting('beta'));
    expect(amdre(MIGRATE, folder).status).toBe(0);
    const paths = Object.keys(contentsOf(join(folder, 'out')));
    expect(paths).toEqual(expect.arrayContaining(['model/beta.model', 'typescript/NOTES.md']));
    expect(paths.filter((path) => /alpha/i.test(path))).toEqual([]);
  });

  test('never overwrites a file that it did not write', () => {
    const folder = folderWith({ 'src/a.cbl': greeting('a'), 'out/typescript/package.json': 'ours' });
    const { status, stderr } = amdre(MIGRATE, folder);
    expect(stderr).toContain('is in the way');
    expect(status).toBe(1);
    expect(readFileSync(join(folder, 'out/typescript/package.json'), 'utf8')).toBe('ours');
  });

  test('does not take its own workspace for sources', () => {
    const folder = folderWith({ 'a.cbl': greeting('a') });
    const here = ['migrate', '.', '--target', 'java', '--out', 'out'];
    expect([amdre(here, folder).status, amdre(here, folder).status]).toEqual([0, 0]);
  });

  test('keeps the namespace for later commands', () => {
    const folder = folderWith({ 'src/a.cbl': greeting('a') });
    amdre(['abstract', 'src', '--out', 'out', '--namespace', 'com.acme'], folder);
    amdre(['generate', 'out', '--target', 'java'], folder);
    expect(existsSync(join(folder, 'out/java/src/main/java/com/acme/Main.java'))).toBe(true);
  });
});

describe('generate', () => {
  test('locates an error in an edited model', () => {
    const folder = migratedFolder({ 'src/a.cbl': greeting('a') });
    const path = join(folder, 'out/model/a.model');
    writeFileSync(path, readFileSync(path, 'utf8').replace("'hello'", '42'));
    const { status, stderr } = amdre(['generate', 'out', '--target', 'java'], folder);
    expect(stderr).toMatch(/a\.model:\d+:\d+: error: expected String, found int\n.*printLine\(42\)/);
    expect(status).toBe(1);
  });

  test('reads a model that an editor saved as UTF-16, and refuses one in a code page', () => {
    const text = '-- Größe\r\npackage p;\r\nclass C {}\r\n';
    const folder = folderWith({
      'wide.model': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'narrow.model': Buffer.from(text, 'latin1'),
    });
    amdre(['abstract', 'wide.model', '--out', 'out'], folder);
    expect(readFileSync(join(folder, 'out/model/p.model'), 'utf8')).toContain('-- Größe\n');
    expect(amdre(['abstract', 'narrow.model', '--out', 'out'], folder).stderr).toContain(
      'narrow.model:1:6: error: this is not UTF-8',
    );
  });

  test('refuses a workspace of a later format', () => {
    const { status, stderr } = amdre(
      ['generate', '.', '--target', 'java'],
      folderWith({ 'amdre.json': '{"format": 99}' }),
    );
    expect(stderr).toContain('needs a newer amdre');
    expect(status).toBe(1);
  });
});

describe('run', () => {
  test('starts the program that no other calls, builds again after a change, and knows its programs', () => {
    const caller = program('Zed', { procedure: 'CALL "a". DISPLAY "aside" UPON SYSERR. STOP RUN RETURNING 5.' });
    const folder = migratedFolder({ 'src/a.cbl': greeting('a'), 'src/z.cbl': caller });
    expect(amdre(['run', 'out/typescript'], folder)).toEqual({ status: 5, stdout: 'hello\n', stderr: 'aside\n' });
    writeFileSync(join(folder, 'src/a.cbl'), greeting('a', 'changed'));
    amdre(MIGRATE, folder);
    expect(amdre(['run', 'out/typescript', 'A'], folder).stdout).toBe('changed\n');
    expect(amdre(['run', 'out/typescript', 'b'], folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('it can start Zed, a'),
    });
  });

  test.for([
    ['java', 'javac was not found: install JDK 17'],
    ['csharp', 'dotnet was not found: install the .NET SDK'],
    ['python', 'python3 was not found: install Python 3.11'],
  ])('says what to install for %s', ([target, message]) => {
    const folder = folderWith({ 'a.cbl': greeting('a') });
    amdre(['migrate', 'a.cbl', '--target', target, '--out', 'out'], folder);
    const { status, stderr } = amdre(['run', `out/${target}`], folder, { env: { PATH: folder } });
    expect(stderr).toContain(message);
    expect(status).toBe(1);
  });
});
