import { posix } from 'node:path';
import { errorAt, startOfFile, type Diagnostic } from '../../model/diagnostic.js';
import type { SourceFile, SourceFiles } from '../source-file.js';
import type { Copybooks } from './preprocessor/copybooks.js';
import { readSourceText } from './preprocessor/decoding.js';
import { contentOf, hasProgramId } from './preprocessor/file-content.js';

const PROGRAM_EXTENSIONS = ['.cbl', '.cob', '.cobol', '.ccp', '.pco', '.sqb'];
const COPYBOOK_EXTENSIONS = ['.cpy', '.copy'];
/** What editors, merges and the compiler leave beside a program. */
const LEFTOVER = /(\.(bak|old|orig|rej|sav|swp|tmp|i)|[~#])$/i;

interface ProgramFiles {
  readonly programs: readonly SourceFile[];
  /** Files that should be programs but lack a PROGRAM-ID. They are copybooks if something includes them. */
  readonly doubtful: readonly SourceFile[];
}

/** Members that came off a mainframe have any extension or none, so their content decides. */
export function findProgramFiles(
  { named, contained }: SourceFiles,
  isKnownProgram: (file: SourceFile) => boolean = () => false,
): ProgramFiles {
  const has = (file: SourceFile, extensions: readonly string[]): boolean =>
    extensions.includes(posix.extname(file.name).toLowerCase());
  const expected = new Set([
    ...named.filter((it) => !has(it, COPYBOOK_EXTENSIONS)),
    ...contained.filter((it) => has(it, PROGRAM_EXTENSIONS)),
  ]);
  const mayBeProgram = (file: SourceFile): boolean =>
    !has(file, COPYBOOK_EXTENSIONS) && !LEFTOVER.test(file.name) && !posix.basename(file.name).startsWith('.');
  const programs = [...named, ...contained].filter((it) =>
    expected.has(it)
      ? isKnownProgram(it) || hasProgramId(readSourceText(it).lines)
      : mayBeProgram(it) && contentOf(it) === 'program',
  );
  const found = new Set(programs);
  return { programs, doubtful: [...expected].filter((it) => !found.has(it)) };
}

/** Call this when all copybooks have been looked for. */
export function strayErrorsOf(doubtful: readonly SourceFile[], copybooks: Copybooks): Diagnostic[] {
  return doubtful
    .filter((it) => !copybooks.wasFound(it))
    .map((it) => errorAt(startOfFile(it.name), 'this file has no PROGRAM-ID, and no program includes it'));
}
