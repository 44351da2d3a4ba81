/** A place in a file. Lines and columns count from 1; `file` is relative to the folder of the sources, with `/`. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /**
   * `unsupported` is a construct that throws when the generated code reaches it; `--strict` makes it an error.
   * `source` is a doubt about how a file is to be read. `required` is an operation that the team has to supply.
   * `ignored` is something that the original does and the generated code does not, although it runs on.
   */
  readonly code:
    'syntax' | 'invalid' | 'unsupported' | 'dispatch-loop' | 'source' | 'required' | 'ignored' | 'internal';
  readonly message: string;
  readonly position?: Position;
}

/** Abandons one statement, declaration or file; whoever catches it reports the diagnostic and goes on with the next. */
export class DiagnosticError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function errorAt(position: Position | undefined, message: string): Diagnostic {
  return { severity: 'error', code: 'invalid', message, position };
}

export function startOfFile(file: string): Position {
  return { file, line: 1, column: 1 };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}
