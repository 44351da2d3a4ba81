import { DiagnosticError, startOfFile } from '../../../model/diagnostic.js';
import { invalid } from '../../faults.js';
import type { SourceFile } from '../../source-file.js';
import { readDeclarations } from '../data/declarations.js';
import type { Item } from '../data/item.js';
import type { Dialect } from '../dialect.js';
import { unitsOf } from '../nesting.js';
import type { Copybooks } from '../preprocessor/copybooks.js';
import { preprocess } from '../preprocessor/preprocess.js';
import { keyOf, type TextWord } from '../preprocessor/text-words.js';
import { Reporter } from '../reporter.js';
import { SyntaxTree } from '../syntax/syntax-tree.js';

const PROGRAM_START = 'IDENTIFICATION DIVISION . PROGRAM-ID . COPYBOOK . DATA DIVISION . WORKING-STORAGE SECTION .';

/** The level 01 items of a copybook, or of a whole program. Throws at the first error. */
export function recordsOfCopybook(file: SourceFile, copybooks: Copybooks, dialect: Dialect): Item[] {
  const tree = new SyntaxTree(file.name, asProgram(preprocess(file, copybooks).words, file));
  const reporter = new Reporter(tree);
  const records = unitsOf(tree.root).flatMap((it) => readDeclarations(it, dialect, reporter).records);
  const error = reporter.diagnostics.find((it) => it.severity === 'error');
  if (error) throw new DiagnosticError(error);
  return records.filter((it) => it.level === 1);
}

function asProgram(words: readonly TextWord[], file: SourceFile): readonly TextWord[] {
  if (words.some((it) => keyOf(it) === 'PROGRAM-ID')) return words;
  const first = words.find((it) => it.text !== '');
  const position = first?.position ?? startOfFile(file.name);
  if (!/^\d\d?$/.test(keyOf(first))) invalid(position, 'a copybook that describes a record starts with a level number');
  // Many copybooks leave the level 01 entry to the program.
  const start = [1, 78].includes(Number(first?.text)) ? PROGRAM_START : `${PROGRAM_START} 01 FILLER .`;
  return [...start.split(' ').map((text) => ({ text, position, isGlued: false, comments: [] })), ...words];
}
