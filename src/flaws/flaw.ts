import type { Position } from '../model/diagnostic.js';

export const FLAW_CODES = [
  'EPL',
  'EFS',
  'ECS',
  'ENO',
  'ENA',
  'EFO',
  'EFI',
  'CC',
  'EDN',
  'MEL',
  'CBR1',
  'CBR2',
  'ADP',
  'ISP',
  'DR',
  'DC',
  'DE',
  'MGN',
  'UVA',
  'UOP',
  'URC',
  'PMV',
  'MDV',
  'RBW',
  'COC',
  'TODO',
  'USF',
] as const;
/** A plug-in can add others. */
export type FlawCode = (typeof FLAW_CODES)[number] | (string & {});

/** Those that have a threshold. */
export const MEASURED_CODES = [
  'EPL',
  'EFS',
  'ECS',
  'ENO',
  'ENA',
  'EFO',
  'EFI',
  'CC',
  'EDN',
  'MEL',
  'DC',
  'DE',
] as const;

export interface Flaw {
  readonly code: FlawCode;
  /** The path of a package, classifier or member. */
  readonly element: string;
  /** What tells it from other flaws of its code and element, and lasts when lines move: a variable, a number, an expression. */
  readonly subject?: string;
  readonly message: string;
  /** By how much the measure of an operation or a class is above its threshold. */
  readonly excess?: number;
  /** In the legacy source, or else in a `.model` file. */
  readonly position?: Position;
}
