import { partsOfCode } from '../../../analysis/code.js';
import { complexityOf, sizeOfOperation } from '../../../analysis/metrics.js';
import type { OwnOperation, System } from '../../../analysis/system.js';
import type { Flaw } from '../../../flaws/flaw.js';
import { operation } from '../../../model/build.js';
import { remembered } from '../../../model/collections.js';
import { isLoop, type Body, type Statement } from '../../../model/statements.js';
import { bodiesOf } from '../../../model/traversal.js';
import { nameFromComment } from '../../naming.js';
import { placesIn, type Place } from '../../quoting.js';
import { chainOf } from '../../shared/places.js';
import { bareNamesIn } from '../../shared/scopes.js';
import { unlessRefused } from '../../shared/trying.js';
import { Extraction } from './extraction.js';
import { nameFor, subjectOf } from './operation-names.js';

/** A step of an operation that can stand by itself. */
export interface Part {
  readonly statements: Body;
  readonly extraction: Extraction;
  /** Missing where the code has no words for it. */
  readonly name?: string;
}

const SMALLEST_PART = 20;
/** A part that is more of its operation than this would only move the problem. */
const LARGEST_SHARE = 0.7;
const MOST_PARAMETERS = 6;
/** So many statements in a row on one object are a step. */
const SHORTEST_SERIES = 3;
const DEEPEST_CALL = 3;

export function isHandy({ parameters, slots }: Extraction): boolean {
  const isPlain = parameters.every((it) => !it.byReference) && slots.every((it) => !it.isNameless);
  return isPlain && parameters.length <= MOST_PARAMETERS;
}

/** The steps of an operation, in their order. */
export function partsOf(system: System, within: OwnOperation): readonly Part[] {
  return remembered(system.derive(knownParts), within, () => findParts(system, within));
}

/** Two refactorings ask for them, for each of several flaws. */
function knownParts(): Map<OwnOperation, readonly Part[]> {
  return new Map();
}

function findParts(system: System, within: OwnOperation): Part[] {
  const places = new Map(placesIn(within.operation.body ?? []).map((it) => [it.statement, it]));
  const largest = sizeOfOperation(within.operation) * LARGEST_SHARE;
  const partsIn = (body: Body): Part[] =>
    sectionsOf(system, body).flatMap((section) => {
      const part = sizeOf(section) > largest ? undefined : partFrom(system, within, section, places);
      return part ? [part] : section.flatMap(bodiesOf).flatMap(partsIn);
    });
  return partsIn(within.operation.body ?? []);
}

/** Whether taking the parts out can end the flaw. `--auto` would only try any others in vain. */
export function canEnd({ code, excess = 0 }: Flaw, parts: readonly Part[]): boolean {
  const body = parts.flatMap((it) => it.statements);
  if (code === 'CC') return complexityOf(operation('', { body })) > excess;
  return code !== 'EFS' || sizeOf(body) > excess;
}

/** The statements that hold the deepest ones, outer ones first. */
export function nestedPartsOf(system: System, within: OwnOperation): Part[] {
  const all = placesIn(within.operation.body ?? []);
  const places = new Map(all.map((it) => [it.statement, it]));
  const deepest = all.map(chainOf).reduce((a, b) => (b.length > a.length ? b : a), []);
  return deepest
    .toReversed()
    .slice(1, DEEPEST_CALL + 1)
    .filter(({ statement }) => bodiesOf(statement).length > 0)
    .flatMap(({ statement }) => partFrom(system, within, [statement], places) ?? []);
}

/** Declarations at the start can stay behind, where they would have to be handed back or would spoil the name. */
function partFrom(
  system: System,
  within: OwnOperation,
  statements: Body,
  places: ReadonlyMap<Statement, Place>,
): Part | undefined {
  const [first] = statements;
  const start = first && places.get(first);
  if (!start || sizeOf(statements) < SMALLEST_PART || partsOfCode(statements).statements.length < 2) return undefined;
  const extraction = unlessRefused(() => new Extraction(system, [{ within, run: { start, statements } }]));
  const whole =
    extraction && isHandy(extraction) ? { statements, extraction, name: nameFor(system, extraction) } : undefined;
  if (whole?.name || first.kind !== 'variable') return whole;
  const shorter = partFrom(system, within, statements.slice(1), places);
  return shorter?.name ? shorter : (whole ?? shorter);
}

/** Cuts a body before each comment, and between them around each loop and each series on one object. */
function sectionsOf(system: System, body: Body): Body[] {
  const starts = body.flatMap((it, at) => (at === 0 || it.comments?.length ? [at] : []));
  const paragraphs = starts.map((start, at) => body.slice(start, starts[at + 1]));
  return paragraphs.flatMap((it) => (nameFromComment(it[0]?.comments) ? [it] : byDataOf(system, it)));
}

function byDataOf(system: System, body: Body): Body[] {
  const cuts = new Set([0]);
  for (let at = 0; at < body.length; at++) {
    const statement = body[at] as Statement;
    const subject = subjectOf(system, statement);
    const after = body.findIndex((it, index) => index > at && subjectOf(system, it) !== subject);
    const end = isLoop(statement) ? at + 1 : after < 0 ? body.length : after;
    if (!isLoop(statement) && (!subject || end - at < SHORTEST_SERIES)) continue;
    // The declarations just before belong to the statements that use them.
    let start = at;
    while (!cuts.has(start) && isDeclaredFor(body[start - 1], body.slice(start, end))) start--;
    cuts.add(start).add(end);
    at = end - 1;
  }
  const starts = [...cuts].filter((it) => it < body.length).sort((a, b) => a - b);
  return starts.map((start, at) => body.slice(start, starts[at + 1]));
}

function isDeclaredFor(it: Statement | undefined, users: Body): boolean {
  return it?.kind === 'variable' && bareNamesIn(users).has(it.name);
}

function sizeOf(body: Body): number {
  return sizeOfOperation(operation('', { body }));
}
