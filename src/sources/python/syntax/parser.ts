import { createRequire } from 'node:module';
import { Language, Parser, type Node } from 'web-tree-sitter';
import { startOfFile } from '../../../model/diagnostic.js';
import { requireShallow } from '../../../model/nesting.js';
import { syntaxError } from '../../faults.js';
import type { PythonVersion } from '../reading/recognition.js';
import { levelOf } from './levels.js';
import { partsOf, Reading } from './reading.js';
import { suiteOf } from './statements.js';
import type { ModuleSyntax } from './tree.js';
import { python2SyntaxIn } from './version.js';

export async function loadParser(): Promise<PythonParser> {
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve('tree-sitter-python/tree-sitter-python.wasm');
  return new PythonParser(new Parser().setLanguage(await Language.load(grammar)));
}

export class PythonParser {
  constructor(private readonly parser: Parser) {}

  /** The tree is gone after `use`. */
  withTree<T>(text: string, use: (root: Node) => T): T {
    const tree = this.parser.parse(`${text}\n`);
    if (!tree) throw new Error('the Python parser gave no tree');
    try {
      return use(tree.rootNode);
    } finally {
      tree.delete();
    }
  }

  module(file: string, text: string, version: PythonVersion): ModuleSyntax {
    return this.withTree(text, (first) => {
      const futures = first
        .descendantsOfType('future_import_statement')
        .flatMap((it) => partsOf(it).map((name) => name.text));
      const hasPrintStatement = version === 2 && !futures.includes('print_function');
      const repaired = withRepairs(text, first, hasPrintStatement);
      const read = (root: Node): ModuleSyntax => {
        const reading = new Reading(file, repaired, version === 2);
        requireShallow<Node>(root, { total: 'source', partsOf, levelOf, positionOf: (it) => reading.at(it) });
        const fault = faultIn(root);
        if (fault) syntaxError(reading.at(fault), fault.isMissing ? `expected '${fault.type}'` : 'invalid syntax');
        const old = python2SyntaxIn(root).find(
          (it) => version === 3 || (!hasPrintStatement && it.type === 'print_statement'),
        );
        if (old) syntaxError(reading.at(old), 'only Python 2 has this syntax');
        return { title: file, at: startOfFile(file), parameters: [], futures, ...suiteOf(root, reading) };
      };
      return repaired === text ? read(first) : this.withTree(repaired, read);
    });
  }
}

function faultIn(node: Node): Node | undefined {
  if (!node.hasError) return undefined;
  const inner = node.children.find((it) => it.hasError || it.isMissing);
  return inner && !inner.isMissing ? (faultIn(inner) ?? inner) : (inner ?? node);
}

/** Spells differently what the grammar would misread. No line moves. */
function withRepairs(text: string, root: Node, hasPrintStatement: boolean): string {
  const prints = hasPrintStatement
    ? root.descendantsOfType('expression_statement').filter((it) => /^print\b/.test(it.text))
    : [];
  const edits = [
    ...prints.map((it) => ({
      start: it.startIndex,
      old: 'print',
      text: it.text === 'print' ? 'print >>None' : 'print >>None,',
    })),
    ...root
      .descendantsOfType('type_alias_statement')
      .filter((it) => /^type *\(/.test(it.text))
      .map((it) => ({ start: it.startIndex, old: 'type', text: '(type)' })),
    ...root
      .descendantsOfType(['string_start', 'string_end'])
      .filter((it) => it.text === '`')
      .map((it) => ({ start: it.startIndex, old: '`', text: it.type === 'string_end' ? '))' : ' repr((' })),
  ];
  return edits
    .sort((left, right) => right.start - left.start)
    .reduce((changed, it) => changed.slice(0, it.start) + it.text + changed.slice(it.start + it.old.length), text);
}
