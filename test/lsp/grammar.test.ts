import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AstUtils, GrammarAST } from 'langium';
import { expect, test } from 'vitest';
import { ModelGrammar } from '../../src/model/syntax/generated/grammar.js';
import { TYPE_NAMES } from '../../src/model/syntax/spelling.js';

const EXTENSION = join(import.meta.dirname, '../../editors/vscode');
const read = (path) => JSON.parse(readFileSync(join(EXTENSION, path), 'utf8'));
const manifest = read('package.json');
const grammar = read(manifest.contributes.grammars[0].path);

/** As TextMate does with `match` rules: the earliest match wins, and among equals the first rule. */
function tokensOf(line, rules = grammar.patterns) {
  const tokens = [];
  for (let at = 0; ;) {
    const [first] = rules
      .map((rule) => ({ rule, found: Object.assign(new RegExp(rule.match, 'g'), { lastIndex: at }).exec(line) }))
      .filter(({ found }) => found)
      .sort((left, right) => left.found.index - right.found.index);
    if (!first) return tokens;
    const { rule, found } = first;
    for (const [group, { name, patterns }] of [[0, { name: rule.name }], ...Object.entries(rule.captures ?? {})]) {
      if (name) tokens.push([found[group], name.replace(/\.model$/, '')]);
      if (patterns) tokens.push(...tokensOf(found[group], patterns));
    }
    at = found.index + found[0].length;
  }
}

test('colours every keyword and built-in type of the language, and no longer word', () => {
  const keywords = AstUtils.streamAst(ModelGrammar())
    .filter(GrammarAST.isKeyword)
    .map((it) => it.value);
  const words = [...keywords.filter((it) => /^\w+$/.test(it)), ...TYPE_NAMES];
  expect(words).toContain('endwhile');
  for (const word of words) {
    expect(tokensOf(word), word).toEqual([[word, expect.any(String)]]);
    expect(tokensOf(`${word}2 my${word}`), word).toEqual([]);
  }
});

test.each([
  ["-- if it's 1", [["-- if it's 1", 'comment.line.double-dash']]],
  [
    "'a\\'--' or",
    [
      ["'a\\'--'", 'string.quoted.single'],
      ["\\'", 'constant.character.escape'],
      ['or', 'keyword.other.operator'],
    ],
  ],
  [
    "skip;  @'A.cbl':12:8",
    [
      ['skip', 'keyword.control'],
      ["@'A.cbl':12:8", 'comment.other.origin'],
    ],
  ],
  [
    '`end` := 1.5e-3',
    [
      ['`end`', 'variable.other.quoted'],
      [':=', 'keyword.operator'],
      ['1.5e-3', 'constant.numeric'],
    ],
  ],
  [
    '1..10',
    [
      ['1', 'constant.numeric'],
      ['..', 'keyword.operator'],
      ['10', 'constant.numeric'],
    ],
  ],
  [
    'record Account {',
    [
      ['record', 'storage.type'],
      ['Account', 'entity.name.type'],
    ],
  ],
  [
    'query isOpen()',
    [
      ['query', 'storage.type'],
      ['isOpen', 'entity.name.function'],
    ],
  ],
  [
    'a->repeat(b)',
    [
      ['->', 'keyword.operator'],
      ['repeat', 'support.function'],
    ],
  ],
])('tells the tokens of %s', (line, tokens) => {
  expect(tokensOf(line)).toEqual(tokens);
});

test('the manifest names files and a scope that exist', () => {
  const { languages, grammars } = manifest.contributes;
  expect(existsSync(join(EXTENSION, manifest.main))).toBe(true);
  expect(read(languages[0].configuration).comments.lineComment).toBe('--');
  expect(grammars[0]).toMatchObject({ scopeName: grammar.scopeName, language: languages[0].id });
});
