import type { Package } from '../../model/declarations.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import type { SourceFile } from '../source-file.js';
import { Project } from './project.js';
import { readModules } from './reading/modules.js';
import type { PythonVersion } from './reading/recognition.js';

/** What it takes to run the original modules. */
export interface PythonSurvey {
  readonly version: PythonVersion;
  readonly files: readonly SourceFile[];
  readonly programs: readonly { readonly name: string; readonly file: string; readonly isImported: boolean }[];
}

/** Nothing if the modules can do more than their model shows, as nobody can then tell what a run will touch. */
export async function surveyPython(
  files: readonly SourceFile[],
  libraries: readonly Package[],
  diagnostics: readonly Diagnostic[],
  given: PythonVersion | undefined,
): Promise<PythonSurvey | undefined> {
  const isGap = ({ code, severity, position }: Diagnostic): boolean =>
    (severity === 'error' || code === 'required' || code === 'unsupported') &&
    files.some((it) => it.name === position?.file);
  if (files.length === 0 || diagnostics.some(isGap)) return undefined;
  const read = await readModules(files, given);
  const programs = new Project(read, libraries).modules.all.map(({ spelling, syntax, isImported }) => ({
    name: spelling,
    file: syntax.title,
    isImported,
  }));
  return { version: read.version, files, programs };
}
