import type { Node } from 'web-tree-sitter';
import type { PythonVersion } from '../reading/recognition.js';
import type { PythonParser } from './parser.js';
import { hasToken } from './reading.js';

const OLD_NAMES = /^(xrange|raw_input|unichr|basestring|has_key|iteritems|iterkeys|itervalues|izip|imap|maxint)$/;
const NEW_SYNTAX = ['interpolation', 'nonlocal_statement', 'named_expression', 'typed_parameter', 'keyword_separator'];
/** A program that mentions these runs in both versions. */
const VERSION_TESTS = /\b(NameError|version_info|six)\b/;

export function python2SyntaxIn(root: Node): Node[] {
  const having = (type: string, test: (it: Node) => boolean): Node[] => root.descendantsOfType(type).filter(test);
  return [
    ...root.descendantsOfType(['print_statement', 'exec_statement', '<>']),
    ...having('except_clause', (it) => hasToken(it, ',')),
    ...having('raise_statement', (it) => hasToken(it, 'expression_list')),
    ...having('parameters', (it) => hasToken(it, 'tuple_pattern')),
    ...having('lambda_parameters', (it) => hasToken(it, 'tuple_pattern')),
    ...having('integer', (it) => /^0+[1-9]\d*$|l$/i.test(it.text)),
    ...having('string_start', (it) => /^ur|`/i.test(it.text)),
  ];
}

/** 2 if a file has its syntax, or if one has its names or its `#!` line and none has the syntax of 3. */
export function versionOf(parser: PythonParser, texts: readonly string[]): PythonVersion {
  const signs = texts.map((text) =>
    parser.withTree(text, (root) => {
      const isOld = ({ text: name }: Node): boolean =>
        OLD_NAMES.test(name) && !new RegExp(`def +${name}\\b|\\b${name} *=`).test(text);
      const suggests2 =
        /^#!.*python2/.test(text) || (!VERSION_TESTS.test(text) && root.descendantsOfType('identifier').some(isOld));
      const is3 = /^#!.*python3/.test(text) || root.descendantsOfType(NEW_SYNTAX).length > 0;
      return { is2: !root.hasError && python2SyntaxIn(root).length > 0, suggests2, is3 };
    }),
  );
  return signs.some((it) => it.is2) || (signs.some((it) => it.suggests2) && !signs.some((it) => it.is3)) ? 2 : 3;
}
