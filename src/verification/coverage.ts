import type { Position } from '../model/diagnostic.js';
import type { Probe } from '../testing/instrumenting/probes.js';

interface Share {
  readonly covered: number;
  readonly total: number;
}

type Lines = readonly { readonly file: string; readonly lines: readonly number[] }[];

export interface Coverage {
  readonly statements: Share;
  readonly branches: Share;
  /** The lines on which a statement starts that no run has reached. */
  readonly neverReached: Lines;
  /** Those of the statements that were reached, but have a branch that no run has taken. */
  readonly neverTaken: Lines;
}

interface Place extends Position {
  readonly isBranch: boolean;
  readonly isReached: boolean;
}

/**
 * A legacy statement counts once, however many statements of the model it has become, and however many copies.
 * `straight` are the statements whose branches are only the translation's.
 */
export function coverageOf(
  probes: readonly Probe[],
  reached: ReadonlySet<number>,
  straight: readonly Position[],
): Coverage {
  const [places, counts] = [new Map<string, Place>(), new Map<string, number>()];
  const unbranched = new Set(straight.map(keyOf));
  for (const [index, { position, hasOwnPosition, outcome, within }] of probes.entries()) {
    if (!position || !hasOwnPosition || (outcome && unbranched.has(keyOf(position)))) continue;
    const branch = `${keyOf(position)} ${outcome}`;
    const count = (counts.get(branch + within) ?? 0) + 1;
    const key = outcome ? `${branch} ${count}` : keyOf(position);
    counts.set(branch + within, count);
    places.set(key, {
      ...position,
      isBranch: outcome !== undefined,
      isReached: places.get(key)?.isReached || reached.has(index),
    });
  }
  const all = [...places.values()];
  const [statements, branches] = [all.filter((it) => !it.isBranch), all.filter((it) => it.isBranch)];
  return {
    statements: shareOf(statements),
    branches: shareOf(branches),
    neverReached: linesOf(statements.filter((it) => !it.isReached)),
    neverTaken: linesOf(branches.filter((it) => !it.isReached && places.get(keyOf(it))?.isReached)),
  };
}

function keyOf({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

function shareOf(places: readonly Place[]): Share {
  return { covered: places.filter((it) => it.isReached).length, total: places.length };
}

function linesOf(places: readonly Place[]): Lines {
  return [...new Set(places.map((it) => it.file))].sort().map((file) => ({
    file,
    lines: [...new Set(places.filter((it) => it.file === file).map((it) => it.line))].sort(
      (left, right) => left - right,
    ),
  }));
}
