import { CORE_PACKAGE, type Package } from '../../model/declarations.js';
import { hasErrors, startOfFile, type Diagnostic } from '../../model/diagnostic.js';
import { TYPE_NAMES } from '../../model/syntax/spelling.js';
import type { SourceFile, SourceFiles } from '../source-file.js';
import { readDeclarations } from './data/declarations.js';
import type { Dialect } from './dialect.js';
import { diagnosticOf, unsupported } from '../faults.js';
import { functionKey, unitsOf } from './nesting.js';
import { Copybooks } from './preprocessor/copybooks.js';
import { preprocess, type Preprocessed } from './preprocessor/preprocess.js';
import type { FunctionResult } from './procedure/user-functions.js';
import { findProgramFiles, strayErrorsOf } from './program-files.js';
import { abstractProgram, type AbstractedProgram, type Environment } from './program.js';
import type { Vocabulary } from './records/placement.js';
import { Reporter } from './reporter.js';
import { resultOf } from './signature.js';
import { SyntaxTree } from './syntax/syntax-tree.js';
import { REGISTRY } from './system/registry.js';

/** A source file, with what a COBOL compiler needs to know about it. */
export interface CompilationUnit extends Omit<Preprocessed, 'words' | 'warnings'> {
  readonly file: SourceFile;
  readonly programs: readonly string[];
}

/** What one file gives. */
export interface AbstractedFile {
  readonly programs: AbstractedProgram[];
  readonly diagnostics: Diagnostic[];
  /** Missing when there are errors. */
  unit?: CompilationUnit;
  /** It defines or calls a function, so that it depends on more than its copybooks, or others on it. */
  hasFunctions?: boolean;
}

/** Abstracts every program file, each on its own. `inspect` sees each syntax tree that has no errors. */
export function readAll(
  sources: SourceFiles,
  libraries: readonly Package[],
  dialect: Dialect,
  inspect?: (tree: SyntaxTree) => void,
): AbstractedFile[] {
  const { programs, doubtful } = findProgramFiles(sources);
  const copybooks = Copybooks.among(sources);
  const files = new FileReader(copybooks, libraries, dialect, inspect).readTogether(programs);
  return [...files, { programs: [], diagnostics: strayErrorsOf(doubtful, copybooks) }];
}

export class FileReader {
  private readonly functions = new Map<string, FunctionResult>();
  private readonly environment: Environment;

  constructor(
    private readonly copybooks: Copybooks,
    libraries: readonly Package[],
    dialect: Dialect,
    private readonly inspect?: (tree: SyntaxTree) => void,
  ) {
    this.environment = { vocabulary: vocabularyOf(libraries), dialect, functions: this.functions };
  }

  /** A file that calls the functions of another waits until their results are known. */
  readTogether(files: readonly SourceFile[]): AbstractedFile[] {
    const waiting: (() => void)[] = [];
    const results = files.map((file) => {
      const result: AbstractedFile = { programs: [], diagnostics: [] };
      guarded(file, result, () => {
        const { words, warnings, ...preprocessed } = preprocess(file, this.copybooks);
        result.diagnostics.push(...warnings);
        const tree = new SyntaxTree(file.name, words);
        result.hasFunctions = tree.userFunctions.size > 0 || tree.root.programs.some((it) => it.isFunction);
        this.noteFunctions(tree);
        const finish = (): void => guarded(file, result, () => this.abstract(tree, { ...preprocessed, file }, result));
        if ([...tree.userFunctions.values()].every((it) => this.functions.has(functionKey(it)))) finish();
        else waiting.push(finish);
      });
      return result;
    });
    waiting.forEach((resume) => resume());
    return results;
  }

  /** What is wrong with a function is reported when it is abstracted. */
  private noteFunctions(tree: SyntaxTree): void {
    const reporter = new Reporter(tree);
    for (const unit of unitsOf(tree.root).filter((it) => it.node.isFunction)) {
      reporter.check(() => {
        const result = resultOf(unit.node, readDeclarations(unit, this.environment.dialect, reporter), reporter);
        if (result) this.functions.set(unit.key, { shape: result.shape, size: result.size });
      });
    }
  }

  private abstract(tree: SyntaxTree, compiled: Omit<CompilationUnit, 'programs'>, into: AbstractedFile): void {
    const reporter = new Reporter(tree);
    for (const it of tree.root.skipped) reporter.check(() => unsupported(reporter.at(it), it.description));
    const results = unitsOf(tree.root).map((it) => abstractProgram(it, tree, this.environment));
    const diagnostics = [...reporter.diagnostics, ...results.flatMap((it) => it.diagnostics)];
    into.programs.push(...results.flatMap((it) => it.program ?? []));
    for (const diagnostic of diagnostics) into.diagnostics.push(diagnostic);
    if (hasErrors(diagnostics)) return;
    into.unit = { ...compiled, programs: into.programs.map((it) => it.name) };
    this.inspect?.(tree);
  }
}

function guarded(file: SourceFile, { diagnostics }: AbstractedFile, work: () => void): void {
  try {
    work();
  } catch (thrown) {
    // Without the file there is nothing that could throw later, so even an unsupported construct is an error here.
    diagnostics.push({ ...diagnosticOf(thrown, startOfFile(file.name)), severity: 'error' });
  }
}

function vocabularyOf(libraries: readonly Package[]): Vocabulary {
  const classifiers = libraries
    .filter((it) => [CORE_PACKAGE, 'cobol'].includes(it.name))
    .flatMap((it) => it.classifiers);
  const storage = classifiers.filter((it) => it.name === 'Storage');
  return {
    classifiers: [...TYPE_NAMES, REGISTRY, ...classifiers.map((it) => it.name)],
    storageMembers: storage.flatMap((it) => [...it.attributes, ...it.operations]).map((it) => it.name),
  };
}

export function joined(files: readonly AbstractedFile[]): AbstractedFile {
  return { programs: files.flatMap((it) => it.programs), diagnostics: files.flatMap((it) => it.diagnostics) };
}
