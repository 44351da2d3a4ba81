import { DiagnosticError, type Diagnostic } from '../../../model/diagnostic.js';
import type { SourceFile } from '../../source-file.js';
import { loadParser } from '../syntax/parser.js';
import type { ModuleSyntax } from '../syntax/tree.js';
import { versionOf } from '../syntax/version.js';
import type { PythonVersion } from './recognition.js';
import { readPythonText } from './text.js';

export interface ReadModules {
  readonly modules: readonly ModuleSyntax[];
  readonly version: PythonVersion;
  readonly diagnostics: readonly Diagnostic[];
  /** The dotted names of the modules that have errors. */
  readonly broken: readonly string[];
}

/** `tools/clean.py` gives `tools.clean`, and `tools/__init__.py` gives `tools`. */
export function moduleNameOf(file: string): string {
  return file
    .replace(/\.pyw?$/i, '')
    .replace(/\/__init__$/, '')
    .replaceAll('/', '.');
}

/** Without the leading folders that are no packages, unless that makes it the name of another module. */
export function spellingOf(file: string, all: readonly string[]): string {
  const shortened = (it: string): string => {
    const parts = it.split('/');
    const start = parts.findIndex((_, index) => all.includes(`${parts.slice(0, index + 1).join('/')}/__init__.py`));
    return moduleNameOf(parts.slice(start).join('/'));
  };
  const short = shortened(file);
  const last = short.split('.').at(-1) ?? '';
  return all.some((it) => it !== file && it.includes(last) && shortened(it) === short) ? moduleNameOf(file) : short;
}

/** One interpreter runs them all, so they have one version. */
export async function readModules(
  files: readonly SourceFile[],
  given: PythonVersion | undefined,
): Promise<ReadModules> {
  const parser = await loadParser();
  const texts = files.map((file) => ({ file, ...readPythonText(file) }));
  const version =
    given ??
    versionOf(
      parser,
      texts.map((it) => it.text),
    );
  const read = { modules: [] as ModuleSyntax[], version, diagnostics: [] as Diagnostic[], broken: [] as string[] };
  for (const { file, text, fault } of texts) {
    try {
      if (fault) throw new DiagnosticError(fault);
      read.modules.push(parser.module(file.name, text, version));
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      read.diagnostics.push(thrown.diagnostic);
      read.broken.push(moduleNameOf(file.name));
    }
  }
  return read;
}
