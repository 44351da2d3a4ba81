import type { Copy } from '../../analysis/clones.js';
import { partsOfCode } from '../../analysis/code.js';
import { statementCountOf } from '../../analysis/metrics.js';
import { teamCodeOf } from '../../analysis/own-code.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { cloneOf } from '../../flaws/rules/cloned-code.js';
import { sumOf } from '../../model/collections.js';
import type { Expression } from '../../model/expressions.js';
import { partsOfExpression } from '../../model/traversal.js';
import { Edits } from '../editing.js';
import { findOperation } from '../finding.js';
import { placesIn, quoteRun } from '../quoting.js';
import { refuse, type Proposal, type Refactoring } from '../refactoring.js';
import { withoutIdleImports } from '../shared/spelling.js';
import { unlessRefused } from '../shared/trying.js';
import type { Alignment } from './extraction/alignment.js';
import { findFragment, withCopies } from './extraction/copies.js';
import { Extraction } from './extraction/extraction.js';
import { statementsOf, type Fragment } from './extraction/fragment.js';
import { nameFor, sharedNameOf } from './extraction/operation-names.js';
import { isHandy } from './extraction/parts.js';
import { mergeTwins, twinsOf, wholeOf } from './extraction/twins.js';

/** With more, the copies have too little in common. */
const MOST_DIFFERENCES = 4;
/** How many statements a proposal can leave out of a clone, at its front and at its back. */
const TRIMS = [0, 1, 2].flatMap((back) => [0, 1, 2].map((front) => [front, back] as const));

export const mergeClones: Refactoring = {
  name: 'merge-clones',
  usage: 'OPERATION NAME [FIRST] [LAST] [PARAMETER...]',
  summary: 'Makes one operation of some code and its copies. The literals and operands that differ become parameters.',
  mends: ['DC'],

  apply(system, [path = '', name = '', first, last, ...parameters]) {
    const within = findOperation(system, path);
    const twins = first === undefined ? twinsOf(system, within) : [];
    if (twins.length > 0) return mergeTwins(system, within, twins, name);
    const original = first === undefined ? wholeOf(within) : findFragment(system, within, first, last || undefined);
    const { fragments } = clonesOf(system, original ?? refuse(`${within.operation.name} has no activity`));
    if (fragments.length < 2) refuse('the code has no copy that one operation could stand for');
    const edits = new Edits(system);
    new Extraction(system, fragments, parameters).addTo(edits, name);
    return withoutIdleImports(system, edits.result());
  },

  propose(flaw, system, isForAuto) {
    const [copy] = cloneOf(flaw, system)?.copies ?? [];
    if (!copy) return [];
    const { operation: within, statements, body } = copy;
    const isWhole = body === within.operation.body && statements.length === body.length;
    const twins = isWhole ? twinsOf(system, within) : [];
    return twins.length > 0 ? [proposalForTwins(system, within, twins)] : proposalsForRun(system, copy, isForAuto);
  },
};

function proposalForTwins(system: System, original: OwnOperation, twins: readonly OwnOperation[]): Proposal {
  const name = sharedNameOf(system, [original, ...twins]);
  const isLocal = twins.every((it) => isRelated(system, it, original));
  return proposal([original.path, name ?? original.operation.name], name !== undefined && isLocal);
}

/** Without a statement or two at its ends, a clone can have one result, and so a name. */
function proposalsForRun(system: System, { operation: within, statements }: Copy, isForAuto = false): Proposal[] {
  const places = placesIn(within.operation.body ?? []);
  const alone = TRIMS.flatMap(([front, back]) => {
    const kept = statements.slice(front, statements.length - back);
    const start = places.find((it) => it.statement === kept[0]);
    if (!start || 2 * statementCountOf(kept) <= statementCountOf(statements)) return [];
    return unlessRefused(() => new Extraction(system, [{ within, run: { start, statements: kept } }])) ?? [];
  });
  const named = alone.filter((it) => isHandy(it) && nameFor(system, it));
  const others = isForAuto ? [] : [...alone.filter(isHandy), ...alone].slice(0, 1);
  return [...new Set([...named.slice(0, 1), ...others])].flatMap(({ fragments: [original] }) => {
    const extraction = clonesOf(system, original);
    if (extraction.fragments.length < 2) return [];
    const name = nameFor(system, extraction);
    const isLocal = extraction.fragments.every((it) => isRelated(system, it.within, within));
    const quotes = quoteRun(within.operation, statementsOf(original));
    const isClear = name !== undefined && isLocal && isHandy(extraction);
    return [proposal([within.path, name ?? `${within.operation.name}Step`, ...quotes], isClear)];
  });
}

function proposal(args: readonly string[], isAutomatic: boolean): Proposal {
  return { step: { name: mergeClones.name, args }, nameAt: 1, isAutomatic };
}

function isRelated(system: System, copy: OwnOperation, original: OwnOperation): boolean {
  return system.symbols.isSubtype(copy.owner.path, original.owner.path);
}

/** Any two expressions of one type differ in only one operand: the whole. */
function isMostlyAlike(original: Fragment, { differences, counterparts }: Alignment): boolean {
  const sizeOf = (it: Expression | undefined): number => (it ? partsOfExpression(it).length : 0);
  const differing = sumOf(differences, (it) => Math.max(sizeOf(it), sizeOf(counterparts.get(it))));
  return 2 * differing < partsOfCode(statementsOf(original)).expressions.length;
}

/** Copies in other classes make those depend on this one, so they count only where it and its subclasses have none. */
function clonesOf(system: System, original: Fragment): Extraction {
  const among = (operations: readonly OwnOperation[]): Extraction =>
    withCopies(
      system,
      original,
      operations,
      (alignment) => isMostlyAlike(original, alignment),
      ({ slots }) =>
        slots.filter(
          (it) => it.values.some((value) => system.readingOf(value)?.kind !== 'local') && it.declaredAt === undefined,
        ).length <= MOST_DIFFERENCES,
    );
  const near = among(system.operations.filter((it) => isRelated(system, it, original.within)));
  return near.fragments.length > 1 ? near : among(system.derive(teamCodeOf).operations);
}
