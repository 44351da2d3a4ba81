import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { amdre, folderWith, program } from '../../support/workspace.js';
import { linesOf, migratedVb, runSub } from './running.js';

const INVALID = [
  ['total = 1', 'the variable total is not declared'],
  ['GoTo nowhere', 'there is no label nowhere'],
  ['Main 1', 'Main has too many arguments'],
  ['Dim n As Long: n(1) = 2', 'Long is not an array'],
  ['Set n = Nothing', 'Set needs an object'],
  ['Dim c As Collection: c.Push 1', 'Collection has no member Push'],
  ['n = 40000%', '40000% does not fit Integer'],
  ['Exit Do', 'Exit stands outside a Do loop'],
];

test('every error of a project is reported at its line, and the project is left out', () => {
  const text = `Option Explicit\nSub Main()\n${INVALID.map(([line]) => line).join('\n')}\nEnd Sub\n`;
  const { status, stderr, workspace } = migratedVb({ 'Bad.bas': text }, ['python']);
  INVALID.forEach(([, message], index) =>
    expect(stderr).toMatch(new RegExp(`Bad.bas:${index + 3}:\\d+: error: ${message}`)),
  );
  expect([status, existsSync(join(workspace, 'python'))]).toEqual([1, false]);
});

test('an unsupported construct is a warning, throws when it is reached, and is an error under --strict', () => {
  const files = {
    'Peek.bas':
      'Sub Main()\nOn Error Resume Next\nDebug.Print "before"\nIf VarPtr(x) Then Debug.Print "after"\nEnd Sub\n',
  };
  const { status, stderr, workspace } = migratedVb(files, ['python']);
  expect(status).toBe(0);
  expect(stderr).toContain('Peek.bas:4:4: warning: VarPtr is not supported');
  expect(runSub(workspace, 'python', 'Main')).toMatchObject({
    status: 1,
    stdout: 'before\n',
    stderr: 'error: Peek.bas:4: VarPtr is not supported\n',
  });
  expect(amdre(['abstract', '.', '--strict', '--out', folderWith()], folderWith(files)).status).toBe(1);
});

test('the size of a Type in memory is not passed off as its size in a file', () => {
  const text =
    'Type Row\nid As Integer\nname As String * 10\nEnd Type\nSub Main()\nDim r As Row\nDebug.Print Len(r)\nDebug.Print LenB(r)\nEnd Sub\n';
  expect(migratedVb({ 'Rows.bas': text }, ['python']).stderr.match(/Rows.bas.*warning.*/g)).toEqual([
    expect.stringMatching(/^Rows.bas:8:\d+: warning: LenB of a Type is not supported$/),
  ]);
});

test('what is never called gets a warning', () => {
  const { stderr } = migratedVb({ 'Log.cls': 'Private Sub Class_Terminate()\nDebug.Print "gone"\nEnd Sub\n' }, [
    'python',
  ]);
  expect(stderr).toContain('Log.cls:1:1: warning: Class_Terminate is never called');
});

test('Subs of one name are told apart by their modules, beside a COBOL program', () => {
  const sub = (text) => `Sub Main()\nDebug.Print "${text}"\nEnd Sub\n`;
  const files = { 'A.bas': sub('a'), 'B.bas': sub('b'), 'hello.cbl': program('HELLO', { procedure: 'DISPLAY "c".' }) };
  const { workspace } = migratedVb(files, ['python']);
  expect(['A.Main', 'b.main', 'HELLO'].flatMap((it) => linesOf(workspace, 'python', it))).toEqual(['a', 'b', 'c']);
});
