import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DiagnosticError, errorAt, startOfFile, type Position } from '../../model/diagnostic.js';
import type { Step } from '../../refactorings/refactoring.js';
import { readModelLines } from '../model-files.js';

export const PLAN_FILE = 'plan.txt';
const PLAN_FORMAT = 1;
const NEW_PLAN = [
  '# The steps that improve the model. amdre replays them in order after each abstraction.',
  `format ${PLAN_FORMAT}`,
];
const HEADINGS = { auto: '# Chosen by --auto.', edits: '# Edited by hand.' };
const WORD = /#.*|"(?:[^"\\]|\\.)*"(?=\s|$)|\S+/gs;
const BARE_WORD = /^[^\s"#|\p{C}][^\s"\p{C}]*$/u;
const BLOCK_LINE = /^\s*\| ?(.*)$/s;

export interface PlannedStep extends Step {
  readonly position: Position;
  readonly lastLine: number;
}

/** The text of a plan and its steps. A change gives a new plan, with the team's comments and layout as they were. */
export class Plan {
  readonly steps: readonly PlannedStep[];

  constructor(
    private readonly file: string,
    private readonly lines: readonly string[],
  ) {
    const [head, ...steps] = readSteps(file, lines);
    const format = head?.name === 'format' && head.args.length === 1 ? Number(head.args[0]) : NaN;
    const position = head?.position ?? startOfFile(file);
    if (!(format >= 1)) fail(position, `a plan starts with the line: format ${PLAN_FORMAT}`);
    if (format > PLAN_FORMAT) fail(position, `this plan has format ${format}, which needs a newer amdre`);
    this.steps = steps;
  }

  static read(file: string): Plan {
    const lines = readModelLines(file);
    while (lines.at(-1) === '') lines.pop();
    return new Plan(resolve(file), lines.length > 0 ? lines : NEW_PLAN);
  }

  static of(workspace: string): Plan {
    const file = join(workspace, PLAN_FILE);
    return existsSync(file) ? Plan.read(file) : new Plan(resolve(file), NEW_PLAN);
  }

  get text(): string {
    return `${this.lines.join('\n')}\n`;
  }

  /** Whether a copy of this plan could replace that file without loss. */
  covers(file: string): boolean {
    const own = new Set(['', ...NEW_PLAN, ...this.lines]);
    return !existsSync(file) || readModelLines(file).every((line) => own.has(line));
  }

  copiedInto(workspace: string): Plan {
    return new Plan(resolve(workspace, PLAN_FILE), this.lines);
  }

  /** Steps that nobody has chosen one by one make a paragraph of their own, under a heading. */
  with(steps: readonly Step[], kind?: keyof typeof HEADINGS): Plan {
    if (steps.length === 0) return this;
    const followsHeading = isHeading(this.lines[this.lines.lastIndexOf('') + 1]);
    const heading = kind ? ['', HEADINGS[kind]] : followsHeading ? [''] : [];
    return new Plan(this.file, [...this.lines, ...heading, ...steps.flatMap((it) => spellStep(it).split('\n'))]);
  }

  without(steps: readonly PlannedStep[]): Plan {
    const lines = [...this.rewritten(steps, () => []).lines];
    while (lines.at(-1) === '' || isHeading(lines.at(-1))) lines.pop();
    return new Plan(this.file, lines);
  }

  withAsComments(steps: readonly PlannedStep[]): Plan {
    return this.rewritten(steps, (line) => [`# ${line}`]);
  }

  private rewritten(steps: readonly PlannedStep[], change: (line: string) => string[]): Plan {
    const isTheirs = (index: number): boolean =>
      steps.some((it) => it.position.line <= index + 1 && index < it.lastLine);
    return new Plan(
      this.file,
      this.lines.flatMap((line, index) => (isTheirs(index) ? change(line) : [line])),
    );
  }
}

function isHeading(line: string | undefined): boolean {
  return Object.values(HEADINGS).includes(line ?? '');
}

export function planTextOf(workspace: string): string | undefined {
  const file = join(workspace, PLAN_FILE);
  return existsSync(file) ? readModelLines(file).join('\n') : undefined;
}

/** A last argument of several lines stands below the step, so that it can be read. */
export function spellStep({ name, args }: Step): string {
  const last = args.at(-1) ?? '';
  const isBlock = last.includes('\n') && !last.includes('\r');
  const words = [name, ...(isBlock ? args.slice(0, -1) : args)].map((it) =>
    BARE_WORD.test(it) ? it : JSON.stringify(it),
  );
  const block = isBlock ? last.split('\n').map((line) => `  |${line && ` ${line}`}`) : [];
  return [words.join(' '), ...block].join('\n');
}

export function spellStepBriefly(step: Step): string {
  return spellStep(step).replace(/\n.*/s, ' ...');
}

function readSteps(file: string, lines: readonly string[]): PlannedStep[] {
  const steps: PlannedStep[] = [];
  for (let next = 0; next < lines.length;) {
    const text = lines[next++] ?? '';
    const position = { file, line: next, column: text.search(/\S/) + 1 };
    if (BLOCK_LINE.test(text)) fail(position, 'text behind | must follow the line of its step');
    const [name, ...args] = readWords(text, position);
    if (name === undefined) continue;
    const block: string[] = [];
    while (BLOCK_LINE.test(lines[next] ?? '')) block.push(lines[next++]?.replace(BLOCK_LINE, '$1') ?? '');
    steps.push({ name, args: block.length > 0 ? [...args, block.join('\n')] : args, position, lastLine: next });
  }
  return steps;
}

function readWords(text: string, position: Position): string[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    if (word.startsWith('#')) return [];
    if (!word.startsWith('"')) return [word];
    try {
      return [JSON.parse(word) as string];
    } catch {
      return fail({ ...position, column: index + 1 }, 'end this text with ", and write \\" and \\\\ inside it');
    }
  });
}

function fail(position: Position, message: string): never {
  throw new DiagnosticError(errorAt(position, message));
}
