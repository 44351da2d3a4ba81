import { DiagnosticError, errorAt, type Diagnostic, type Position } from '../model/diagnostic.js';

export function syntaxError(position: Position, message: string): never {
  throw new DiagnosticError({ severity: 'error', code: 'syntax', message, position });
}

/** The source breaks a rule of its language. */
export function invalid(position: Position, message: string): never {
  throw new DiagnosticError(errorAt(position, message));
}

/** The source is fine, but we cannot translate it. The statement around it becomes one that throws. */
export function unsupported(position: Position, construct: string): never {
  throw new DiagnosticError(unsupportedWarning(position, construct));
}

export function unsupportedWarning(position: Position, construct: string): Diagnostic {
  return { severity: 'warning', code: 'unsupported', message: `${construct} is not supported`, position };
}

/** The message of a fault as a part of another, which says itself that something is not supported. */
export function constructIn(message: string): string {
  return message.replace(/ is not supported$/, '');
}

/** A doubt about how the source is to be read. */
export function sourceWarning(position: Position, message: string): Diagnostic {
  return { severity: 'warning', code: 'source', message, position };
}

export function internalFault(reason: string, position: Position | undefined): Diagnostic {
  const message = `amdre failed here, which is a fault of its own: ${reason}`;
  return { severity: 'error', code: 'internal', message, position };
}

export function diagnosticOf(thrown: unknown, position: Position | undefined): Diagnostic {
  return thrown instanceof DiagnosticError ? thrown.diagnostic : internalFault(String(thrown), position);
}
