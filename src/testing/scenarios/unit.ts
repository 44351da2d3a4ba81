import { activitiesOf } from '../../analysis/code.js';
import { declaredFilesOf, type DeclaredFile } from '../../analysis/declared-files.js';
import { teamCodeOf, type TeamCode } from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import type { Operation } from '../../model/declarations.js';
import { boundariesOf, type Boundaries } from '../values/boundaries.js';
import type { Support } from './doubles.js';
import { Fixtures } from './fixtures.js';
import { Footprint } from './footprint.js';
import type { Terms } from './terms.js';

/** An operation to test. */
export interface Unit {
  readonly path: string;
  readonly owner: string;
  readonly operation: Operation<Checked>;
  readonly footprint: Footprint;
  /** Those of its class. */
  readonly fixtures: Fixtures;
  /** Those that it can touch. */
  readonly files: readonly DeclaredFile[];
  readonly boundaries: Boundaries;
  readonly team: TeamCode;
  readonly terms: Terms;
  readonly support: Support;
}

/** The team's operations, in the order of their declarations. */
export function unitsOf(system: System, terms: Terms, support: Support): Unit[] {
  const shared = new Map<string, Fixtures>();
  return system.derive(teamCodeOf).operations.flatMap(({ path, owner: { path: owner }, operation: { name } }) => {
    const operation = system.symbols.operation(owner, name)?.member;
    const activity = operation && system.derive(activitiesOf).of(operation);
    if (!operation || !activity) return [];
    const footprint = new Footprint(system, activity);
    const fixtures = remembered(shared, owner, () => new Fixtures(terms, support, owner));
    const files = system.derive(declaredFilesOf).filter((it) => footprint.mentions(it.attribute));
    return [
      {
        path,
        owner,
        operation,
        footprint,
        fixtures,
        files,
        boundaries: system.derive(boundariesOf),
        team: system.derive(teamCodeOf),
        terms,
        support,
      },
    ];
  });
}
