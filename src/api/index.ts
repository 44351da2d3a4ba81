// amdre's steps for programs. Each does what the command of its name does, in a thread of its own.
import type { Diagnostic } from '../model/diagnostic.js';
import { runCommand, type Result } from './commands.js';

export type { Classifier, Operation, Package } from '../model/declarations.js';
export type { Position } from '../model/diagnostic.js';
export type { Expression } from '../model/expressions.js';
export type { Statement } from '../model/statements.js';
export type * from './plugin.js';
export type { Diagnostic, Result };

export type Target = 'java' | 'csharp' | 'typescript' | 'python';

/** The options are those of the commands, and paths start from the current folder. */
export interface Extending {
  readonly templates?: string;
  readonly library?: readonly string[];
  readonly plugin?: readonly string[];
}

export interface AbstractOptions extends Extending {
  readonly out: string;
  readonly plan?: string;
  readonly strict?: boolean;
  readonly namespace?: string;
  readonly dialect?: 'gnucobol' | 'ibm';
  readonly python?: 2 | 3;
  readonly encoding?: string;
  readonly copyPath?: readonly string[];
}

export interface GenerateOptions extends Extending {
  readonly target: readonly Target[];
  readonly force?: boolean;
}

export interface VerifyOptions {
  readonly programs?: readonly string[];
  readonly target?: readonly Target[];
  readonly input?: string;
  readonly stdin?: string;
  readonly recorded?: readonly string[];
  readonly generate?: number;
  readonly seed?: number;
  readonly tolerance?: number;
  readonly timeout?: number;
}

export interface Located {
  readonly file?: string;
  readonly line?: number;
}

/** These types name the keys that most programs need. The results have all keys of the commands' JSON. */
export interface Analysis {
  readonly flaws: readonly (Located & { readonly code: string; readonly element: string; readonly message: string })[];
  readonly metrics: { readonly craIndex: number; readonly flawDensity: number };
}

export interface TestSummary {
  readonly tests: number;
  readonly mutants: number;
  readonly killed: number;
  readonly branches: number;
  readonly coveredBranches: number;
}

export interface Verdict {
  readonly same: boolean;
}

export interface Report {
  readonly programs: readonly ({ readonly name: string } & Readonly<
    Record<'calls' | 'copybooks' | 'files', readonly string[]>
  >)[];
  readonly rules: readonly (Located & { readonly text: string })[];
}

export function migrate(
  sources: readonly string[],
  options: AbstractOptions & GenerateOptions & { readonly auto?: boolean },
): Promise<Result> {
  return runCommand('migrate', sources, options);
}

export function abstract(sources: readonly string[], options: AbstractOptions): Promise<Result> {
  return runCommand('abstract', sources, options);
}

export function analyse(
  workspace: string,
  options: Extending & { readonly failOn?: string | number } = {},
): Promise<Result<Analysis>> {
  return runCommand('analyse', [workspace], { ...options, format: 'json' });
}

/** `step` is a refactoring's name and its arguments, or `auto`, or `undo`. The output is the diff. */
export function refactor(
  workspace: string,
  step: readonly [name: string, ...args: string[]] | 'auto' | 'undo',
  options: Extending & { readonly dryRun?: boolean; readonly force?: boolean } = {},
): Promise<Result> {
  return typeof step === 'string'
    ? runCommand('refactor', [workspace], { ...options, [step]: true })
    : runCommand('refactor', [workspace, ...step], options);
}

export function generate(workspace: string, options: GenerateOptions): Promise<Result> {
  return runCommand('generate', [workspace], options);
}

export function tests(
  workspace: string,
  options: GenerateOptions & { readonly seed?: number; readonly effort?: number },
): Promise<Result<TestSummary>> {
  return runCommand('tests', [workspace], { ...options, format: 'json' });
}

export function verify(workspace: string, { programs = [], ...options }: VerifyOptions = {}): Promise<Result<Verdict>> {
  return runCommand('verify', [workspace, ...programs], { ...options, format: 'json' });
}

export function report(
  workspace: string,
  options: { readonly sprint?: string; readonly force?: boolean } = {},
): Promise<Result<Report>> {
  return runCommand('report', [workspace], { ...options, format: 'json' });
}
