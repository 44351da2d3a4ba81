import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { folderWith, ROOT } from '../support/workspace.js';
import { applied, Editor, positionIn, uriOf } from './editor.js';

// The numbers of the Language Server Protocol 3.17.
const [ERROR, WARNING] = [1, 2];
const [METHOD, FIELD] = [2, 5];
const [CHANGED, REQUEST_FAILED] = [2, -32803];

const BANK = `format 1;

package bank;

enumeration State {
  literal open, closed;
}

class Account {
  attribute balance : int;
  private attribute secret : int;
  static attribute limit : int := 1;

  -- Adds to the balance.
  operation deposit(amount : int) activity:
    balance := balance + amount + secret;
  end
}
`;

const SHOP = `package shop;
import bank;

-- Loose, as a gap follows.

class Till {
    operation pay(accounts : Sequence(Account), host : Host) : State activity:
        for account in accounts do
            var same := account;
            same.deposit( (Account.limit) );   -- Trailing.
            host.write(same.balance->toString());
        endfor
        return bank::State.open;
    end
    attribute last : Account?;
}
`;

const editor = new Editor();
let capabilities, folder, bank, shop;

function workspaceWith(files, settings = {}) {
  const entries = Object.entries(files).map(([name, text]) => [`model/${name}`, text]);
  return folderWith({
    'amdre.json': JSON.stringify({ format: 1, sources: [], ...settings }),
    ...Object.fromEntries(entries),
  });
}

async function opened(text, settings) {
  const uri = uriOf(workspaceWith({ 'p.model': text }, settings), 'model/p.model');
  await editor.type(uri, text);
  return uri;
}

const errorsAmong = (diagnostics) => diagnostics.filter((it) => it.severity === ERROR);
const withCode = (diagnostics, code) => diagnostics.filter((it) => it.code === code);

beforeAll(async () => ({ capabilities } = await editor.start()));
afterAll(() => editor.kill());
beforeEach(async () => {
  await editor.closeAll();
  folder = workspaceWith({ 'bank.model': BANK, 'sales/shop.model': SHOP });
  [bank, shop] = [uriOf(folder, 'model/bank.model'), uriOf(folder, 'model/sales/shop.model')];
  await editor.type(shop, SHOP);
});

test('announces what it serves, and nothing else', () => {
  const announced = Object.keys(capabilities).filter((key) => key.endsWith('Provider') && capabilities[key]);
  expect(announced.sort()).toEqual(
    ['codeAction', 'completion', 'definition', 'documentFormatting', 'rename'].map((it) => `${it}Provider`),
  );
  expect(capabilities.completionProvider.triggerCharacters).toContain('.');
});

describe('diagnostics', () => {
  test('mark a syntax error, then a type error, and go when both are mended', async () => {
    await editor.type(shop, SHOP.replace('var same :=', 'var same'));
    expect(await editor.diagnostics(shop)).toMatchObject([
      { severity: ERROR, code: 'syntax', range: { start: { line: 8, character: 21 } } },
    ]);
    await editor.type(shop, SHOP.replace('same.balance', 'same.credit'));
    const range = { start: { line: 10, character: 23 } };
    expect(await editor.diagnostics(shop)).toMatchObject([{ message: 'there is no credit in bank::Account', range }]);
    await editor.type(shop, SHOP);
    expect(errorsAmong(await editor.diagnostics(shop))).toEqual([]);
  });

  test('follow an unsaved buffer into a closed file, until the buffer is dropped', async () => {
    await editor.closeAll();
    await editor.type(bank, BANK.replace('deposit', 'credit'));
    const [error] = errorsAmong(await editor.diagnostics(shop, (all) => errorsAmong(all).length > 0));
    expect(error.message).toBe('there is no deposit in bank::Account');
    await editor.closeAll();
    expect(await editor.diagnostics(shop, (all) => all.length === 0)).toEqual([]);
  });

  test('follow a change on disk', async () => {
    await editor.diagnostics(shop);
    writeFileSync(fileURLToPath(bank), BANK.replace('open,', ''));
    await editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: bank, type: CHANGED }] });
    const found = await editor.diagnostics(shop, (all) => errorsAmong(all).length > 0);
    expect(found).toMatchObject([{ message: 'there is no open in bank::State' }]);
  });

  test("hold the workspace's thresholds and accepted flaws", async () => {
    const text = `package p;\nclass Box {\n  query a(x : int, y : int) : int post: result = x + y;\n  query b(x : int, y : int) : int post: result = x - y;\n}\n`;
    expect(withCode(await editor.diagnostics(await opened(text)), 'EPL')).toEqual([]);
    const settings = { thresholds: { EPL: 1 }, accepted: [{ code: 'EPL', element: 'p::Box.a', reason: 'Agreed' }] };
    const found = withCode(await editor.diagnostics(await opened(text, settings)), 'EPL');
    expect(found).toMatchObject([{ severity: WARNING, range: { start: { line: 3, character: 2 } } }]);
  });

  test('show a flaw of legacy code at its line of the model, and those of a part added by hand', async () => {
    const head = `package p;  @'P.cbl':1:1\nclass Pay {  @2:1\n  operation run() : int activity:  @30:8\n    skip;  @31:12\n    return 77;  @31:12\n  end\n`;
    const record = { format: 1, abstracted: { 'p.model': `${head}}\n` }, steps: [] };
    const workspace = workspaceWith({ 'p.model': `${head}}\n` });
    writeFileSync(join(workspace, '.amdre-model.json'), JSON.stringify(record));
    const uri = uriOf(workspace, 'model/p.model');
    await editor.type(uri, `${head}  operation added() : int activity:\n    return 88;\n  end\n}\n`);
    expect(withCode(await editor.diagnostics(uri), 'MGN').map((it) => it.range)).toEqual(
      [4, 7].map((line) => ({ start: { line, character: 4 }, end: { line, character: 14 } })),
    );
  });

  test('name faulty settings', async () => {
    const workspace = workspaceWith({ 'bank.model': BANK }, { thresholds: { EPL: 'many' } });
    await editor.type(uriOf(workspace, 'model/bank.model'), BANK);
    const [{ message }] = await editor.diagnostics(uriOf(workspace, 'amdre.json'));
    expect(message).toContain('thresholds.EPL');
  });

  test('serve a library file, and a buffer that is no file', async () => {
    const library = uriOf(ROOT, 'models/core/storage.model');
    await editor.type(library, readFileSync(fileURLToPath(library), 'utf8'));
    await editor.type('untitled:Untitled-1', 'package p; class C { attribute a : Missing; }');
    expect(errorsAmong(await editor.diagnostics(library))).toEqual([]);
    expect(await editor.diagnostics('untitled:Untitled-1')).toMatchObject([
      { message: 'there is no classifier Missing' },
    ]);
  });

  test('report what a check throws, and go on', async () => {
    const workspace = workspaceWith({ 'bank.model': BANK, '../.amdre-model.json/in-the-way': '' });
    const uri = uriOf(workspace, 'model/bank.model');
    await editor.type(uri, BANK);
    expect(await editor.diagnostics(uri)).toMatchObject([
      { code: 'internal', message: expect.stringContaining('EISDIR') },
    ]);
    expect(errorsAmong(await editor.diagnostics(shop))).toEqual([]);
  });
});

describe('definition', () => {
  test.each([
    ['same.dep|osit', 'bank', 'operation |deposit'],
    ['same.|balance', 'bank', 'attribute |balance'],
    ['Sequence(Account|)', 'bank', 'class |Account'],
    ['(|Account.limit', 'bank', 'class |Account'],
    ['State.|open', 'bank', 'literal |open'],
    ['bank::|State', 'bank', 'enumeration |State'],
    ['|bank::State', 'bank', 'package |bank'],
    ['import |bank', 'bank', 'package |bank'],
    ['|same.deposit', 'shop', 'var |same'],
    [':= |account', 'shop', 'for |account'],
    ['in |accounts', 'shop', 'pay(|accounts'],
  ])('of %s', async (from, file, to) => {
    const [targetUri, text] = file === 'bank' ? [bank, BANK] : [shop, SHOP];
    const start = positionIn(text, to);
    expect(await editor.askAt('definition', shop, from)).toMatchObject([
      { targetUri, targetSelectionRange: { start } },
    ]);
  });

  test('leads into a library', async () => {
    const [{ targetUri, targetSelectionRange }] = await editor.askAt('definition', shop, 'host.|write');
    expect(targetUri).toBe(uriOf(ROOT, 'models/core/kernel.model'));
    expect(targetSelectionRange.start).toEqual(
      positionIn(readFileSync(fileURLToPath(targetUri), 'utf8'), 'operation |write('),
    );
  });

  test('works while the model has errors, and is null for a keyword', async () => {
    await editor.type(shop, SHOP.replace('(Account.limit) ', '').replace('return', 'return return'));
    expect(await editor.askAt('definition', shop, 'same.|deposit')).toMatchObject([{ targetUri: bank }]);
    expect(await editor.askAt('definition', shop, 'end|for')).toBeNull();
  });
});

describe('completion', () => {
  async function offered(line, text = SHOP) {
    await editor.type(shop, text.replace('        endfor', `${line.replace('|', '')}\n        endfor`));
    return (await editor.askAt('completion', shop, `${line}\n        endfor`)).items;
  }
  const labels = async (...given) => (await offered(...given)).map((it) => it.label).sort();

  test('offers what an object has, in a file that does not parse', async () => {
    expect(await offered('same.|')).toMatchObject([
      { label: 'balance', kind: FIELD, detail: 'int' },
      { label: 'deposit', kind: METHOD, detail: '(amount : int)', documentation: 'Adds to the balance.' },
    ]);
  });

  test.each([
    ['if accounts[1].ba|', ['balance', 'deposit']],
    ['host.write(1, (last.|', ['balance', 'deposit']],
    ['self.|', ['last', 'pay']],
    ['Account.|', ['limit']],
    ['var s := State.|', ['closed', 'open']],
    ['var a : bank::|', ['Account', 'State']],
    ['var f := lambda (a : Account) do a.|', ['balance', 'deposit']],
    ['try skip; catch e : Failure do var a := new Account(); a.|', ['balance', 'deposit']],
    ['var broken := ; same.|', ['balance', 'deposit']],
    ['if then endif same.|', ['balance', 'deposit']],
    ['unknown.|', []],
    ['-- same.|', []],
    ["host.write('same.|');", []],
  ])('after %s', async (line, expected) => {
    expect(await labels(line)).toEqual(expected);
  });

  test('gets past a fault in an earlier operation', async () => {
    const text = SHOP.replace('class Till {', 'class Till {\n operation broken() activity: while ( end');
    expect(await labels('same.|', text)).toEqual(['balance', 'deposit']);
  });

  test('offers built-in operations by the type', async () => {
    const ofNumber = await labels('same.balance->|');
    expect(ofNumber).toEqual(expect.arrayContaining(['abs', 'toDecimal']));
    expect(ofNumber).not.toContain('size');
    expect(await labels('accounts->|')).toContain('isEmpty');
  });

  test('offers the names in scope and keywords, and types where one belongs', async () => {
    expect(await labels('|')).toEqual(expect.arrayContaining(['same', 'account', 'host', 'last', 'Account', 'while']));
    const types = await labels('var a : |');
    expect(types).toEqual(expect.arrayContaining(['Account', 'Host', 'Decimal']));
    expect(types).not.toContain('same');
  });

  test('replaces the start of the word, and puts a keyword in backticks', async () => {
    await editor.type(bank, BANK.replaceAll('secret', '`end`').replace('private ', ''));
    const { textEdit } = (await offered('same.en|')).find((it) => it.label === 'end');
    expect(textEdit).toEqual({
      newText: '`end`',
      range: { start: { line: 11, character: 5 }, end: { line: 11, character: 7 } },
    });
  });
});

describe('rename', () => {
  test.each([
    ['same.|deposit', 'deposit', 'credit'],
    ['Sequence(|Account', 'Account', 'Ledger'],
    ['import |bank', 'bank', 'vault'],
    ['var |same', 'same', 'other'],
    ['State.|open', 'open', 'active'],
  ])('of %s changes that word in every file, and nothing else', async (at, old, newName) => {
    const { changes } = await editor.askAt('rename', shop, at, { newName });
    const word = new RegExp(`\\b${old}\\b`, 'g');
    expect(applied(SHOP, changes[shop])).toBe(SHOP.replace(word, newName));
    expect(applied(BANK, changes[bank] ?? [])).toBe(BANK.replace(word, newName));
  });

  test('keeps a member from being captured', async () => {
    await editor.type(bank, BANK);
    const { changes } = await editor.askAt('rename', bank, '(|amount', { newName: 'secret' });
    expect(applied(BANK, changes[bank])).toContain('balance := balance + secret + self.secret;');
  });

  test('is prepared with the range of the name', async () => {
    const range = { start: positionIn(SHOP, '|deposit'), end: positionIn(SHOP, 'deposit|') };
    expect(await editor.askAt('prepareRename', shop, 'dep|osit')).toEqual(range);
  });

  test('is refused with the reason', async () => {
    const refusal = (words) => ({ code: REQUEST_FAILED, message: expect.stringContaining(words) });
    await expect(editor.askAt('rename', shop, '|deposit', { newName: 'balance' })).rejects.toMatchObject(
      refusal('has a member balance'),
    );
    await expect(editor.askAt('prepareRename', shop, 'host.|write')).rejects.toMatchObject(refusal('library'));
    await editor.type(bank, 'package');
    await expect(editor.askAt('rename', shop, '|same', { newName: 'other' })).rejects.toMatchObject(
      refusal('bank.model:1'),
    );
  });
});

describe('formatting', () => {
  async function formatted(text) {
    await editor.type(shop, text);
    return applied(text, await editor.ask('formatting', shop, { options: { tabSize: 2, insertSpaces: true } }));
  }

  const UNTIDY = `-- Head.

package p;  @'P.cbl':1:1
class C {   @2:1
operation a( ) activity:  -- Behind the head.
   --Held.
   var x:=(1)+ -- Inside.
   2; @'Q.cpy':7:3
   -- Before the end.
end
-- Held too.
attribute b:int;
}
-- Last.`;
  const TIDY = `format 1;

-- Head.

package p;  @'P.cbl':1:1

class C {  @2:1
  -- Held too.
  attribute b : int;

  operation a() activity:  -- Behind the head.
    -- Held.
    var x := 1 + 2;  @'Q.cpy':7:3  -- Inside.
    -- Before the end.
  end
}
-- Last.
`;

  test('keeps every comment and origin, and is done after one go', async () => {
    expect(await formatted(UNTIDY)).toBe(TIDY);
    expect(await formatted(TIDY)).toBe(TIDY);
  });

  test('keeps CRLF', async () => {
    expect(await formatted(UNTIDY.replaceAll('\n', '\r\n'))).toBe(TIDY.replaceAll('\n', '\r\n'));
  });

  test('keeps a comment at every place, without making it one of the model', async () => {
    const words =
      'package p ; class C { operation a ( x : int ) activity : if ( x = 1 ) then skip ; else if x = 2 then a ( 1 ) ; endif endif end attribute b : int ; }'.split(
        ' ',
      );
    const result = await formatted(words.map((word, index) => `${word} -- note ${index}.\n`).join(''));
    expect(result.match(/-- note \d+\./g).sort()).toEqual(words.map((_, index) => `-- note ${index}.`).sort());
    expect(result).not.toMatch(/^ *--.*\n *[^\s-]/m);
  });

  test('leaves a file that does not parse', async () => {
    expect(await formatted('package p;   class {')).toBe('package p;   class {');
  });
});

describe('quick fixes', () => {
  async function fixesFor(text, code, settings, context = {}) {
    const uri = await opened(text, settings);
    const [diagnostic] = withCode(await editor.diagnostics(uri), code);
    const all = await editor.ask('codeAction', uri, {
      range: diagnostic.range,
      context: { diagnostics: [diagnostic], ...context },
    });
    return { uri, diagnostic, fixes: all.filter((it) => it.diagnostics[0].code === code) };
  }

  const UNUSED = `package p;
class Pay {
    operation net(gross : int) : int activity:
        var tax := 0;
        return gross;   -- All of it.
    end
}
`;

  test('mend a flaw, and keep the layout', async () => {
    const { uri, diagnostic, fixes } = await fixesFor(UNUSED, 'UVA');
    expect(fixes[0]).toMatchObject({
      kind: 'quickfix',
      title: expect.stringMatching(/^remove-unused /),
      diagnostics: [diagnostic],
    });
    const mended = applied(UNUSED, fixes[0].edit.changes[uri]);
    expect(mended).toBe(UNUSED.replace('        var tax := 0;\n', ''));
    await editor.type(uri, mended);
    expect(withCode(await editor.diagnostics(uri), 'UVA')).toEqual([]);
  });

  test('keep a loose comment in code that they remove', async () => {
    const text = UNUSED.replace('0;', '0;  -- For later.');
    const { uri, fixes } = await fixesFor(text, 'UVA');
    const mended = applied(text, fixes[0].edit.changes[uri]);
    expect(mended).not.toContain('tax');
    expect(mended.match(/--.*/g)).toEqual(['-- For later.', '-- All of it.']);
  });

  test('are left out when the editor asks for other kinds', async () => {
    expect((await fixesFor(UNUSED, 'UVA', {}, { only: ['source'] })).fixes).toEqual([]);
  });
});

test('exits with status 0 after a shutdown', async () => {
  expect(await editor.stop()).toBe(0);
});
