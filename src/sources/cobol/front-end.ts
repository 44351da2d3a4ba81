import type { Package } from '../../model/declarations.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { inSourceOrder, sumOfFigures, type Abstraction } from '../abstraction.js';
import type { SourceFiles } from '../source-file.js';
import { DEFAULT_DIALECT, type Dialect } from './dialect.js';
import { internalFault } from '../faults.js';
import type { AbstractedProgram } from './program.js';
import { joined, readAll, type AbstractedFile } from './reading.js';
import { link } from './system/linking.js';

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
