import { DiagnosticError, errorAt, type Diagnostic } from '../model/diagnostic.js';

const MOST_SHOWN = 20;

/** Collects what is wrong with the records of a file, in memory that does not grow with it. */
export class Findings {
  /** Of the record at hand, such as `record 12` or `line 13`. */
  place = '';
  errorCount = 0;
  private readonly errors: Diagnostic[] = [];
  private readonly warnings = new Map<string, { readonly first: string; count: number }>();

  constructor(private readonly file: string) {}

  error(message: string, field?: string): void {
    if (this.errorCount++ < MOST_SHOWN) this.errors.push(errorAt(undefined, this.located(message, field)));
  }

  /** Only the first of each kind is shown, with their number. */
  warn(kind: string, message: string, field?: string): void {
    const known = this.warnings.get(kind);
    if (known) known.count++;
    else this.warnings.set(kind, { first: this.located(message, field), count: 1 });
  }

  /** For a fault after which no further record can be found. */
  stop(message: string): never {
    throw new DiagnosticError(errorAt(undefined, this.located(message)));
  }

  diagnostics(): Diagnostic[] {
    const warnings = [...this.warnings.values()].map(({ first, count }) =>
      warningOf(count > 1 ? `${first} (and ${count - 1} more like it)` : first),
    );
    return [...warnings, ...this.errors];
  }

  private located(message: string, field?: string): string {
    return `${[this.file, this.place, field && `field ${field}`].filter(Boolean).join(', ')}: ${message}`;
  }
}

export function warningOf(message: string, position?: Diagnostic['position']): Diagnostic {
  return { severity: 'warning', code: 'source', message, position };
}

export function longerThan(size: number): string {
  return `it is longer than the ${size} bytes that the copybook describes`;
}
