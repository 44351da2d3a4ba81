import { sumOf } from '../model/collections.js';
import type { Package } from '../model/declarations.js';
import type { Diagnostic } from '../model/diagnostic.js';

/** How much of the source came out in its most readable form. */
export interface Figures {
  /** Those that are structured need no dispatch loop. */
  readonly paragraphs: { readonly total: number; readonly structured: number };
  /** Those that are plain need no bytes. */
  readonly items: { readonly total: number; readonly plain: number };
  /** Of a language with untyped variables. Those that are precise are not `OclAny`. */
  readonly variables?: { readonly total: number; readonly precise: number };
}

export function sumOfFigures(all: readonly Figures[]): Figures {
  const sum = (part: (it: Figures) => number): number => sumOf(all, part);
  return {
    paragraphs: { total: sum((it) => it.paragraphs.total), structured: sum((it) => it.paragraphs.structured) },
    items: { total: sum((it) => it.items.total), plain: sum((it) => it.items.plain) },
    variables: { total: sum((it) => it.variables?.total ?? 0), precise: sum((it) => it.variables?.precise ?? 0) },
  };
}

/** What a front end makes of the sources in its language. */
export interface Abstraction {
  /** Without the libraries, and without the programs that have errors. */
  readonly packages: readonly Package[];
  readonly diagnostics: readonly Diagnostic[];
  readonly programCount: number;
  readonly figures: Figures;
  /** For when the checker rejects the packages: the same, less each program that it rejects on its own. */
  withoutRejected(check: (packages: readonly Package[]) => readonly Diagnostic[]): Abstraction;
}

/** What several front ends have made, as one. */
export function combined(parts: readonly Abstraction[]): Abstraction {
  return {
    packages: parts.flatMap((it) => it.packages),
    diagnostics: parts.flatMap((it) => it.diagnostics),
    programCount: sumOf(parts, (it) => it.programCount),
    figures: sumOfFigures(parts.map((it) => it.figures)),
    withoutRejected: (check) => combined(parts.map((it) => it.withoutRejected(check))),
  };
}

/** By file and line, and once each, although several programs can include the same line. */
export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = [...new Map(diagnostics.map((it) => [JSON.stringify([it.position, it.message]), it])).values()];
  const files = [...new Set(distinct.map((it) => it.position?.file))];
  const rank = (it: Diagnostic): number => files.indexOf(it.position?.file);
  return distinct.sort(
    (left, right) => rank(left) - rank(right) || (left.position?.line ?? 0) - (right.position?.line ?? 0),
  );
}
