import { DiagnosticError, errorAt, startOfFile, type Diagnostic } from '../../../model/diagnostic.js';
import { internalFault } from '../../faults.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceModule, SourceProject } from '../source-module.js';
import type { CompilerConstants } from '../syntax/directive-values.js';
import { parseModule, type ModuleSource } from './modules.js';
import { readText } from './text.js';

/** Turns what goes wrong in one file into a diagnostic, so that the others are still read. */
export class ModuleReader {
  private readonly reported = new Map<string, Diagnostic>();

  /** Each stands once, although two projects can share a file. */
  get diagnostics(): Diagnostic[] {
    return [...this.reported.values()];
  }

  report(diagnostic: Diagnostic): undefined {
    this.reported.set(JSON.stringify(diagnostic), diagnostic);
  }

  warn(file: string, message: string): void {
    this.report({ severity: 'warning', code: 'source', message, position: startOfFile(file) });
  }

  read(file: SourceFile): ModuleSource | undefined {
    return this.attempt(file.name, () => {
      const { lines, doubt } = readText(file);
      if (doubt) this.report(doubt);
      if (lines.every((it) => it.trim() === '')) this.warn(file.name, 'this file is empty');
      return { file: file.name, lines };
    });
  }

  /** A source that is missing could not be read. */
  parse(
    sources: readonly (ModuleSource | undefined)[],
    constants: CompilerConstants,
  ): Pick<SourceProject, 'modules' | 'isIncomplete'> {
    const byName = new Map<string, SourceModule>();
    for (const source of sources) {
      const module = source && this.attempt(source.file, () => parseModule(source, constants));
      if (!module) continue;
      const earlier = byName.get(module.name.toLowerCase());
      const message = `there is already a module ${module.name}, in ${earlier?.position(earlier.root).file}`;
      if (earlier) this.report(errorAt(module.position(module.root), message));
      else byName.set(module.name.toLowerCase(), module);
    }
    return { modules: [...byName.values()], isIncomplete: byName.size < sources.length };
  }

  attempt<Result>(file: string, read: () => Result, severity: Diagnostic['severity'] = 'error'): Result | undefined {
    try {
      return read();
    } catch (thrown) {
      if (thrown instanceof DiagnosticError) return this.report({ ...thrown.diagnostic, severity });
      const position = startOfFile(file);
      if (!(thrown instanceof Error && 'syscall' in thrown))
        return this.report(internalFault(String(thrown), position));
      return this.report(errorAt(undefined, `${file} cannot be read: ${thrown.message}`));
    }
  }
}
