import { URI } from 'langium';
import { expect, test, vi } from 'vitest';
import { editFor } from '../../src/lsp/rewriting/steps.js';
import { Snapshot } from '../../src/lsp/snapshot.js';
import { loadLibraries } from '../../src/model/libraries.js';
import { readPackage } from '../../src/model/syntax/reader.js';

// None of amdre's own refactorings adds or drops a package.
vi.mock('../../src/refactorings/refactorings.js', () => ({
  REFACTORINGS: [{ name: 'fork', usage: '', apply: ({ packages: [kept] }) => [kept, { ...kept, name: 'c' }] }],
}));

test('a step that adds and drops packages makes and deletes their files, before it fills them', async () => {
  const textOf = (name) => `format 1;\n\npackage ${name};\n`;
  const files = ['a', 'b'].map((stem) => {
    const [name, text] = [`${stem}.model`, textOf(stem)];
    return { name, uri: URI.file(`/model/${name}`), text, ...readPackage(name, text) };
  });
  const snapshot = new Snapshot({ folder: URI.file('/model') }, files, await loadLibraries(), [], vi.fn());
  expect(editFor(snapshot, { name: 'fork', args: [] }).documentChanges).toMatchObject([
    { kind: 'delete', uri: 'file:///model/b.model' },
    { kind: 'create', uri: 'file:///model/c.model' },
    { textDocument: { uri: 'file:///model/c.model', version: null }, edits: [{ newText: textOf('c') }] },
  ]);
});
