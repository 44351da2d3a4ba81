import { qualified, type Package } from '../../../model/declarations.js';
import { errorAt, type Diagnostic } from '../../../model/diagnostic.js';
import { teamOperationsIn, type TeamOperation } from '../../../model/libraries.js';
import { folded } from '../../../model/names.js';

const CLASS = 'SiteRoutines';

/** What a team's libraries have in place of programs, by the name that a CALL gives. */
export function siteRoutineFinder(
  libraries: readonly Package[],
): (program: string) => (TeamOperation & { owner: string }) | undefined {
  const routines = teamOperationsIn(libraries, CLASS);
  return (program) => {
    const found = routines.find((it) => folded(it.operation.name) === folded(program));
    return found && { ...found, owner: qualified(found.home, CLASS) };
  };
}

export function siteRoutineFaultsIn(libraries: readonly Package[]): Diagnostic[] {
  return teamOperationsIn(libraries, CLASS).flatMap(({ operation: { name, parameters, result, position } }) =>
    result.kind === 'int' &&
    parameters.every(
      ({ type, byReference }) => type.kind === 'named' && /^(core::)?Storage$/.test(type.name) && !byReference,
    )
      ? []
      : [errorAt(position, `the site routine ${name} must take only Storage, and give the return code as an int`)],
  );
}
