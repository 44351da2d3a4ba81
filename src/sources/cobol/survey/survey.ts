import type { Package } from '../../../model/declarations.js';
import type { Diagnostic, Position } from '../../../model/diagnostic.js';
import { inSourceOrder } from '../../abstraction.js';
import type { Borders } from '../../layouts.js';
import type { SourceFiles } from '../../source-file.js';
import { DEFAULT_DIALECT, type Dialect } from '../dialect.js';
import { unitsOf } from '../nesting.js';
import { joined, readAll, type CompilationUnit } from '../reading.js';
import { surveyBorders } from './borders.js';
import { straightStatementsOf } from './straight-statements.js';
import { link } from '../system/linking.js';

export interface Survey {
  readonly units: readonly CompilationUnit[];
  readonly mainPrograms: readonly string[];
  readonly borders: Borders;
  /** The statements that have no branch in the source, although their translation may. */
  readonly straightStatements: readonly Position[];
  /** Only errors. */
  readonly diagnostics: readonly Diagnostic[];
}

export function surveyCobol(
  sources: SourceFiles,
  libraries: readonly Package[],
  dialect: Dialect = DEFAULT_DIALECT,
): Survey {
  const borders: Borders = { files: [], prompts: [], paths: [] };
  const straight: Position[][] = [];
  const files = readAll(sources, libraries, dialect, (tree) => {
    straight.push(straightStatementsOf(tree));
    for (const unit of unitsOf(tree.root)) surveyBorders(unit, tree, dialect, borders);
  });
  const { programs, diagnostics } = joined(files);
  const system = link(programs, libraries);
  const errors = [...diagnostics, ...system.diagnostics].filter((it) => it.severity === 'error');
  return {
    units: files.flatMap((it) => it.unit ?? []),
    mainPrograms: system.mainPrograms,
    borders,
    straightStatements: straight.flat(),
    diagnostics: inSourceOrder(errors),
  };
}
