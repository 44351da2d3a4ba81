import { DiagnosticError, errorAt, type Diagnostic } from '../diagnostic.js';
import type { Element, Written } from '../element.js';

/** Abandons the statement or declaration being checked. Without a position of its own, the fault takes that one's. */
export function fail(message: string, at?: Written): never {
  throw new DiagnosticError(errorAt(at?.position, message));
}

/** Abandons it without a word, because the cause has been reported. */
export class FollowUpFault extends Error {}

/** Runs one check, and turns a fault in it into a diagnostic located at the element. */
export function attempt<T>(element: Element, diagnostics: Diagnostic[], check: () => T): T | undefined {
  try {
    return check();
  } catch (thrown) {
    if (thrown instanceof FollowUpFault) return undefined;
    const found: Diagnostic =
      thrown instanceof DiagnosticError
        ? thrown.diagnostic
        : { severity: 'error', code: 'internal', message: `the checker failed here: ${String(thrown)}` };
    diagnostics.push({ ...found, position: found.position ?? element.position ?? element.origin });
    return undefined;
  }
}
