import { CORE_PACKAGE, type Package } from '../../model/declarations.js';
import { DiagnosticError, errorAt, hasErrors, type Diagnostic } from '../../model/diagnostic.js';
import { TYPE_NAMES } from '../../model/syntax/spelling.js';
import type { SourceFile, SourceFiles } from '../source-file.js';
import { readDeclarations } from './data/declarations.js';
import type { Dialect } from './dialect.js';
import { internalFault, unsupported } from '../faults.js';
import { functionKey, unitsOf } from './nesting.js';
import { Copybooks } from './preprocessor/copybooks.js';
import { preprocess, type Preprocessed } from './preprocessor/preprocess.js';
import type { FunctionResult } from './procedure/user-functions.js';
import { findProgramFiles } from './program-files.js';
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

interface Reading {
  readonly units: CompilationUnit[];
  readonly programs: AbstractedProgram[];
  readonly diagnostics: Diagnostic[];
}

/** Abstracts every program file, each on its own. `inspect` sees each syntax tree that has no errors. */
export function readAll(
  sources: SourceFiles,
  libraries: readonly Package[],
  dialect: Dialect,
  inspect?: (tree: SyntaxTree) => void,
): Reading {
  const { programs, doubtful } = findProgramFiles(sources);
  const copybooks = new Copybooks([...sources.named, ...sources.contained, ...sources.nearby]);
  const reader = new FileReader(copybooks, vocabularyOf(libraries), dialect, inspect);
  // A file that calls the functions of another waits until their results are known.
  const waiting = programs.flatMap((file) => reader.read(file) ?? []);
  waiting.forEach((resume) => resume());
  for (const file of doubtful.filter((it) => !copybooks.wasFound(it))) {
    reader.reading.diagnostics.push(
      errorAt({ file: file.name, line: 1, column: 1 }, 'this file has no PROGRAM-ID, and no program includes it'),
    );
  }
  return reader.reading;
}

class FileReader {
  readonly reading: Reading = { units: [], programs: [], diagnostics: [] };
  private readonly functions = new Map<string, FunctionResult>();
  private readonly environment: Environment;

  constructor(
    private readonly copybooks: Copybooks,
    vocabulary: Vocabulary,
    dialect: Dialect,
    private readonly inspect?: (tree: SyntaxTree) => void,
  ) {
    this.environment = { vocabulary, dialect, functions: this.functions };
  }

  /** Gives the rest of the work if that has to wait. */
  read(file: SourceFile): (() => void) | undefined {
    return this.guarded(file, () => {
      const { words, warnings, ...preprocessed } = preprocess(file, this.copybooks);
      this.reading.diagnostics.push(...warnings);
      const tree = new SyntaxTree(file.name, words);
      this.noteFunctions(tree);
      const finish = (): void => this.guarded(file, () => this.abstract(tree, { ...preprocessed, file }));
      const lacksFunction = [...tree.userFunctions.values()].some((it) => !this.functions.has(functionKey(it)));
      return lacksFunction ? finish : void finish();
    });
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

  private abstract(tree: SyntaxTree, compiled: Omit<CompilationUnit, 'programs'>): void {
    const reporter = new Reporter(tree);
    for (const it of tree.root.skipped) reporter.check(() => unsupported(reporter.at(it), it.description));
    const results = unitsOf(tree.root).map((it) => abstractProgram(it, tree, this.environment));
    const diagnostics = [...reporter.diagnostics, ...results.flatMap((it) => it.diagnostics)];
    const programs = results.flatMap((it) => it.program ?? []);
    this.reading.programs.push(...programs);
    for (const diagnostic of diagnostics) this.reading.diagnostics.push(diagnostic);
    if (hasErrors(diagnostics)) return;
    this.reading.units.push({ ...compiled, programs: programs.map((it) => it.name) });
    this.inspect?.(tree);
  }

  private guarded<T>(file: SourceFile, work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      // Without the file there is nothing that could throw later, so even an unsupported construct is an error here.
      if (thrown instanceof DiagnosticError) this.reading.diagnostics.push({ ...thrown.diagnostic, severity: 'error' });
      else this.reading.diagnostics.push(internalFault(String(thrown), { file: file.name, line: 1, column: 1 }));
      return undefined;
    }
  }
}

function vocabularyOf(libraries: readonly Package[]): Vocabulary {
  const classifiers = libraries.filter((it) => [CORE_PACKAGE, 'cobol'].includes(it.name)).flatMap((it) => it.classifiers);
  const storage = classifiers.filter((it) => it.name === 'Storage');
  return {
    classifiers: [...TYPE_NAMES, REGISTRY, ...classifiers.map((it) => it.name)],
    storageMembers: storage.flatMap((it) => [...it.attributes, ...it.operations]).map((it) => it.name),
  };
}
