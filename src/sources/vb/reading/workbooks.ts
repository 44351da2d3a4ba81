import { posix } from 'node:path';
import type { SourceFile } from '../../source-file.js';
import type { WorkbookFacts } from '../source-module.js';
import type { ModuleSource } from './modules.js';
import { splitLines } from './text.js';

export interface Workbook {
  readonly facts: WorkbookFacts;
  readonly modules: readonly ModuleSource[];
}

/** Loaded only on demand, as it brings the libraries for zip and XML. The reader throws a `DiagnosticError`. */
export async function workbookReader(): Promise<(file: SourceFile) => Workbook> {
  const { readWorkbook } = await import('../workbook/workbook.js');
  return (file) => {
    const { facts, modules } = readWorkbook(file);
    return {
      facts,
      modules: modules.map(({ name, kind, text }) => ({
        file: `${file.name}/${name}`,
        lines: splitLines(text),
        name,
        kind,
      })),
    };
  };
}

export function hasMacros({ modules }: Workbook): boolean {
  return modules.some(hasCode);
}

/** Excel makes a module for each sheet, and may put Option Explicit in it. */
function hasCode(module: ModuleSource): boolean {
  return codeOf(module).some((it) => !/^(option\s|')/.test(it));
}

/** Without what exporting adds or drops, and without the project's own constants. */
function codeOf({ lines }: ModuleSource): string[] {
  const trimmed = lines.map((it) => it.trim().toLowerCase());
  const start = trimmed.findIndex((it) => it.startsWith('attribute vb_name'));
  return trimmed.slice(Math.max(start, 0)).filter((it) => !/^(attribute\s|#const\s|$)/.test(it));
}

function nameOf({ file, lines, name }: ModuleSource): string {
  const declared = /^\s*Attribute VB_Name\s*=\s*"(.+)"/im.exec(lines.join('\n'))?.[1];
  return (name ?? declared ?? posix.parse(file).name).toLowerCase();
}

interface Export {
  /** The files that repeat a module of the workbook with other code. */
  readonly changed: readonly ModuleSource[];
  /** The files that stand among the exported ones, and are not in the workbook. */
  readonly added: readonly ModuleSource[];
}

/**
 * Whether the modules of a folder were exported from the workbook: it has them all, or they hold all of its code.
 * Sharing a few is not enough, as unrelated projects have a Module1 or the same helpers.
 */
export function exportOf(workbook: Workbook, folder: readonly ModuleSource[]): Export | undefined {
  const own = new Map(workbook.modules.map((it) => [nameOf(it), it]));
  const added = folder.filter((it) => !own.has(nameOf(it)));
  const changed = folder.filter((it) => codeOf(own.get(nameOf(it)) ?? it).join('\n') !== codeOf(it).join('\n'));
  const names = new Set(folder.map(nameOf));
  const hasCopy = folder.some((it) => hasCode(it) && !added.includes(it) && !changed.includes(it));
  const holdsAll = hasCopy && workbook.modules.filter(hasCode).every((it) => names.has(nameOf(it)));
  return added.length === 0 || holdsAll ? { changed, added } : undefined;
}
