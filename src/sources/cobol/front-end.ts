import type { Package } from '../../model/declarations.js';
import type { Diagnostic, Position } from '../../model/diagnostic.js';
import { inSourceOrder, sumOfFigures, type Abstraction } from '../abstraction.js';
import type { Borders } from '../layouts.js';
import type { SourceFiles } from '../source-file.js';
import { DEFAULT_DIALECT, type Dialect } from './dialect.js';
import { internalFault } from '../faults.js';
import { unitsOf } from './nesting.js';
import type { AbstractedProgram } from './program.js';
import { readAll, type AbstractedFile, type CompilationUnit } from './reading.js';
import { surveyBorders } from './survey/borders.js';
import { straightStatementsOf } from './survey/straight-statements.js';
import { link } from './system/linking.js';

export type { CompilationUnit };

export interface Survey {
  readonly units: readonly CompilationUnit[];
  readonly mainPrograms: readonly string[];
  readonly borders: Borders;
  /** The statements that have no branch in the source, although their translation may. */
  readonly straightStatements: readonly Position[];
  /** Only errors. */
  readonly diagnostics: readonly Diagnostic[];
}

export function abstractCobol(
  sources: SourceFiles,
  libraries: readonly Package[],
  dialect: Dialect = DEFAULT_DIALECT,
): Abstraction {
  return linkCobol(readAll(sources, libraries, dialect), libraries);
}

export function linkCobol(files: readonly AbstractedFile[], libraries: readonly Package[]): Abstraction {
  const { programs, diagnostics } = joined(files);
  const abstraction = (included: readonly AbstractedProgram[], earlier: readonly Diagnostic[]): Abstraction => {
    const system = link(included, libraries);
    return {
      packages: system.packages,
      programCount: system.programCount,
      figures: sumOfFigures(included.map((it) => it.figures)),
      diagnostics: inSourceOrder([...earlier, ...system.diagnostics]),
      withoutRejected(check) {
        const faults = included.map((it) =>
          check(link([it], libraries).packages)
            .slice(0, 1)
            .map((fault) => internalFault(fault.message, fault.position ?? it.origin)),
        );
        return abstraction(
          included.filter((_, index) => faults[index]?.length === 0),
          [...earlier, ...faults.flat()],
        );
      },
    };
  };
  return abstraction(programs, diagnostics);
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

function joined(files: readonly AbstractedFile[]): AbstractedFile {
  return { programs: files.flatMap((it) => it.programs), diagnostics: files.flatMap((it) => it.diagnostics) };
}
