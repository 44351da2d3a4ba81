import { posix } from 'node:path';
import { DiagnosticError, type Diagnostic, type Position } from '../../model/diagnostic.js';
import type { SourceFile, SourceFiles } from '../source-file.js';
import { Copybooks } from './preprocessor/copybooks.js';
import { preprocess } from './preprocessor/preprocess.js';
import { findProgramFiles } from './program-files.js';

export interface OutlinedProgram {
  readonly name: string;
  readonly position: Position;
  /** Those of its file, by the name that it gives them. */
  readonly copybooks: ReadonlyMap<string, SourceFile>;
}

/** What the model does not keep of the sources: the names of the programs as they are written, and their copybooks. */
export interface Outline {
  readonly programs: readonly OutlinedProgram[];
  /** Also those that nothing includes. */
  readonly copybooks: readonly SourceFile[];
  /** Of the files that could not be put together, as when a copybook is missing. */
  readonly errors: readonly Diagnostic[];
}

const COPYBOOK = /^\.(cpy|copy|cpb|cbk|dcl)$/i;

export function outlineCobol(sources: SourceFiles): Outline {
  const available = Copybooks.among(sources);
  const errors: Diagnostic[] = [];
  const programs = findProgramFiles(sources).programs.flatMap((file): OutlinedProgram[] => {
    try {
      const { words, copybooks } = preprocess(file, available);
      return words.flatMap(({ text, position }, index) => {
        const name = /^(PROGRAM|FUNCTION)-ID\.?$/i.test(text)
          ? words.slice(index + 1, index + 3).find((it) => it.text !== '.')
          : undefined;
        return name ? [{ name: name.text.replace(/^(["'])(.*)\1$/, '$2'), position, copybooks }] : [];
      });
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      errors.push(thrown.diagnostic);
      return [];
    }
  });
  const brought = [...sources.named, ...sources.contained].filter((it) => COPYBOOK.test(posix.extname(it.name)));
  const all = [...brought, ...programs.flatMap((it) => [...it.copybooks.values()])];
  return { programs, copybooks: [...new Map(all.map((it) => [it.name, it])).values()], errors };
}
