import { posix } from 'node:path';
import { DiagnosticError, type Diagnostic, type Position } from '../../model/diagnostic.js';
import { DEEPEST, JCL, spellCount } from '../../model/limits.js';
import { invalid } from '../faults.js';
import { following, parametersOf, statementsOf, withSymbols, type JclStatement } from './statements.js';

interface Allocation {
  /** The DD name. Data sets that are concatenated share one. */
  readonly name: string;
  /** Without a generation. Missing for printed output, data in the job, and a dummy. */
  readonly dataSet?: string;
  readonly isNew: boolean;
  readonly data: readonly string[];
  readonly position: Position;
}

export interface JobStep {
  /** As in `STEP1`, or `STEP1.COPY` for a step of a procedure. */
  readonly name: string;
  /** What a TSO or IMS step starts, and not the monitor. */
  readonly program: string;
  readonly procedure?: string;
  readonly parameter?: string;
  readonly condition?: string;
  readonly allocations: readonly Allocation[];
  readonly position: Position;
}

export interface Job {
  readonly name: string;
  readonly position: Position;
  readonly steps: readonly JobStep[];
}

export interface Jobs {
  readonly jobs: readonly Job[];
  /** The procedures and included members that are not among the files. */
  readonly missing: readonly { readonly name: string; readonly position: Position }[];
  /** Why a job is left out, by its name. */
  readonly refused: readonly { readonly name: string; readonly reason: Diagnostic }[];
}

type Symbols = ReadonlyMap<string, string>;
type Members = Map<string, readonly JclStatement[]>;

/** The least that a statement counts for. */
const CARD = 80;

export function readJobs(files: ReadonlyMap<string, readonly string[]>): Jobs {
  const read = [...files].map(([file, lines]) => ({ file, statements: statementsOf(file, lines) }));
  const isJob = ({ operation }: JclStatement): boolean => operation === 'JOB';
  const members: Members = new Map(
    read
      .filter((it) => !it.statements.some(isJob))
      .map((it) => [posix.parse(it.file).name.toUpperCase(), it.statements]),
  );
  const missing: Jobs['missing'][number][] = [];
  const refused: Jobs['refused'][number][] = [];
  const jobs = read.flatMap(({ statements }) =>
    statements.flatMap((it, start): Job[] => {
      if (!isJob(it)) return [];
      const { name, position } = it;
      const expansion = new Expansion(new Map(members), missing);
      try {
        return [{ name, position, steps: expansion.stepsOf(following(statements, start, isJob), new Map(), 0) }];
      } catch (thrown) {
        if (!(thrown instanceof DiagnosticError)) throw thrown;
        refused.push({ name, reason: thrown.diagnostic });
        return [];
      }
    }),
  );
  return { jobs, missing, refused };
}

class Expansion {
  private characters = 0;

  constructor(
    private readonly members: Members,
    private readonly missing: Jobs['missing'][number][],
  ) {}

  stepsOf(given: readonly JclStatement[], outer: Symbols, depth: number): JobStep[] {
    const statements = this.withIncluded(given, depth);
    const [symbols, steps, conditions] = [new Map(outer), [] as JobStep[], [] as string[]];
    for (let index = 0; index < statements.length; index++) {
      const it = statements[index] as JclStatement;
      const operands = withSymbols(it, symbols);
      this.count(Math.max(operands.length - CARD, 0), it.position);
      const parameters = parametersOf(operands);
      if (it.operation === 'SET') parameters.forEach((value, key) => symbols.set(key, value));
      else if (it.operation === 'IF') conditions.push(it.operands.replace(/\s*\bTHEN\b.*/i, ''));
      else if (it.operation === 'ELSE') conditions.push(`NOT (${conditions.pop()})`);
      else if (it.operation === 'ENDIF') conditions.pop();
      else if (it.operation === 'PROC') {
        const body = following(statements, index, (other) => other.operation === 'PEND');
        this.members.set(it.name, [it, ...body]);
        index += body.length;
      } else if (it.operation === 'EXEC') {
        const definitions = following(statements, index, (other) => other.operation !== 'DD');
        const condition =
          [...conditions, ...(parameters.has('COND') ? [`COND=${parameters.get('COND')}`] : [])].join(' AND ') ||
          undefined;
        this.count(condition?.length ?? 0, it.position);
        const made = this.executed(it, parameters, allocationsOf(definitions, symbols, steps), symbols, depth);
        for (const step of made) steps.push({ ...step, condition: step.condition ?? condition });
      }
    }
    return depth > 0 ? steps : steps.map((it) => ({ ...it, program: startedBy(it) }));
  }

  private withIncluded(statements: readonly JclStatement[], depth: number): JclStatement[] {
    return statements.flatMap((it) => {
      this.count(CARD, it.position);
      const name = it.operation === 'INCLUDE' ? parametersOf(it.operands).get('MEMBER') : undefined;
      return name === undefined ? [it] : this.withIncluded(this.member(name, it.position, depth), depth + 1);
    });
  }

  /** Procedures and members that each use the next twice can stand for any number of steps. */
  private count(characters: number, position: Position): void {
    this.characters += characters;
    if (this.characters > JCL.job) invalid(position, `it expands to more than ${spellCount(JCL.job)} characters`);
  }

  private member(name: string, position: Position, depth: number): readonly JclStatement[] {
    const found = this.members.get(name.toUpperCase());
    if (!found) this.missing.push({ name, position });
    return found && depth < DEEPEST.procedure ? found : [];
  }

  private executed(
    { name, position }: JclStatement,
    parameters: Symbols,
    allocations: readonly Allocation[],
    outer: Symbols,
    depth: number,
  ): JobStep[] {
    const program = parameters.get('PGM');
    if (program !== undefined) return [{ name, program, parameter: parameters.get('PARM'), allocations, position }];
    const procedure = parameters.get('PROC') ?? parameters.get('0') ?? '';
    const member = this.member(procedure, position, depth);
    const head = member[0]?.operation === 'PROC' ? member[0] : undefined;
    const symbols = new Map([...outer, ...parametersOf(head ? withSymbols(head, outer) : ''), ...parameters]);
    const steps = this.stepsOf(member.slice(head ? 1 : 0), symbols, depth + 1);
    // A DD name without a step's belongs to the last step that was named, or else to the first.
    let owner = steps[0]?.name;
    const overrides = allocations.map((it) => {
      const [first = '', second] = it.name.split('.');
      if (second !== undefined) owner = first;
      return { owner, allocation: { ...it, name: second ?? first } };
    });
    return steps.map((step, index) => {
      const own = overrides.filter((it) => it.owner === step.name).map((it) => it.allocation);
      const replacing = own.filter(
        (it) =>
          it.dataSet !== undefined || it.data.length > 0 || !step.allocations.some((other) => other.name === it.name),
      );
      const kept = step.allocations.filter((it) => !replacing.some((other) => other.name === it.name));
      const parameter =
        parameters.get(`PARM.${step.name}`) ?? (index === 0 ? parameters.get('PARM') : undefined) ?? step.parameter;
      return {
        ...step,
        name: `${name}.${step.name}`,
        procedure,
        parameter,
        allocations: [...kept, ...replacing],
        position,
      };
    });
  }
}

function allocationsOf(
  statements: readonly JclStatement[],
  symbols: Symbols,
  earlier: readonly JobStep[],
): Allocation[] {
  const found: Allocation[] = [];
  for (const statement of statements) {
    const { name, data, position } = statement;
    const parameters = parametersOf(withSymbols(statement, symbols));
    const given = parameters.get('DSN') ?? parameters.get('DSNAME');
    const [, step, definition] = /^\*\.(?:(.+)\.)?([^.]+)$/.exec(given ?? '') ?? [];
    const referred = (step ? earlier.findLast((it) => it.name === step)?.allocations : found)?.find(
      (it) => it.name === definition,
    );
    const dataSet = definition
      ? referred?.dataSet
      : given === 'NULLFILE'
        ? undefined
        : given?.replace(/\([-+]?\d+\)$/, '');
    found.push({
      name: name || (found.at(-1)?.name ?? ''),
      dataSet,
      isNew: !/^\(?(SHR|OLD)/i.test(parameters.get('DISP') ?? ''),
      data,
      position,
    });
  }
  return found;
}

function startedBy({ program, parameter = '', allocations }: JobStep): string {
  if (program === 'DFSRRC00') return parameter.replace(/^\(/, '').split(',')[1] || program;
  const commands = /^IKJEFT/.test(program)
    ? allocations.find((it) => it.name === 'SYSTSIN')?.data.join(' ')
    : undefined;
  return /\bRUN\s+(?:[-+]\s+)?PROG(?:RAM)?\s*\(\s*([\w@#$]+)/i.exec(commands ?? '')?.[1] ?? program;
}
