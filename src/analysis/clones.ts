import { remembered, sumOf } from '../model/collections.js';
import type { Expression } from '../model/expressions.js';
import type { Body, Statement } from '../model/statements.js';
import { ownExpressions } from '../model/traversal.js';
import { innerBodiesOf, partsOutsideLambdas, teamCodeOf } from './own-code.js';
import type { OwnOperation, System } from './system.js';

/** Statements that follow each other in one body. */
export interface Copy {
  readonly operation: OwnOperation;
  readonly body: Body;
  readonly start: number;
  readonly statements: Body;
}

/** Copies differ only in literals, and in variables and attributes that are renamed one to one. No two overlap. */
export interface Clone {
  readonly copies: readonly Copy[];
  /** Of one copy: its statements, operators, calls, variables and literals. */
  readonly size: number;
}

export const SMALLEST_CLONE = 20;
/** Where more of the code than this share differs in its literals, it is a table of data. */
const MOST_DIFFERING = 1 / 6;

interface Shape {
  /** The same for statements that are equal but for variables and literals. */
  readonly id: number;
  readonly variables: readonly string[];
  readonly literals: readonly string[];
  readonly size: number;
  readonly statements: readonly Statement[];
}

type Start = Omit<Copy, 'statements'>;

/** Takes the shortest runs that are large enough, and lengthens each as long as all its copies agree. */
export function clonesOf(system: System, smallest = SMALLEST_CLONE): Clone[] {
  const shapes = new Shapes(system);
  const taken = new Set<Statement>();
  const runOf = ({ body, start }: Start, length: number): Shape[] =>
    body.slice(start, start + length).map((it) => shapes.of(it));
  const claim = (run: readonly Shape[]): boolean => {
    const statements = run.flatMap((it) => it.statements);
    if (statements.some((it) => taken.has(it))) return false;
    statements.forEach((it) => taken.add(it));
    return true;
  };
  const release = (run: readonly Shape[]): void =>
    run.forEach((shape) => shape.statements.forEach((it) => taken.delete(it)));

  const clones: Clone[] = [];
  for (const seed of seedsOf(system, shapes, smallest)) {
    let { length } = seed;
    const starts = seed.starts.filter((it) => claim(runOf(it, length)));
    const agreeOnMore = (): boolean =>
      starts.every(
        ({ body, start }) =>
          start + length < body.length &&
          !shapes.of(body[start + length] as Statement).statements.some((it) => taken.has(it)),
      ) && new Set(starts.map((it) => keyOf(runOf(it, length + 1)))).size === 1;
    for (; starts.length > 1 && agreeOnMore(); length++) starts.forEach((it) => claim(runOf(it, length + 1).slice(-1)));
    const runs = starts.map((it) => runOf(it, length));
    const size = sumOf(runs[0] ?? [], (it) => it.size);
    if (runs.length < 2 || differingLiterals(runs) > size * MOST_DIFFERING) runs.forEach(release);
    else
      clones.push({
        size,
        copies: starts.map((it) => ({ ...it, statements: it.body.slice(it.start, it.start + length) })),
      });
  }
  return clones;
}

function seedsOf(system: System, shapes: Shapes, smallest: number): { length: number; starts: Start[] }[] {
  const seeds = new Map<string, { length: number; starts: Start[] }>();
  const visit = (operation: OwnOperation, body: Body): void => {
    const all = body.map((it) => shapes.of(it));
    body.forEach((_, start) => {
      const run = all[start]?.size ? shortestRun(all, start, smallest) : undefined;
      if (run) {
        remembered(seeds, keyOf(run), () => ({ length: run.length, starts: [] })).starts.push({
          operation,
          body,
          start,
        });
      }
    });
    for (const inner of body.flatMap(innerBodiesOf)) visit(operation, inner);
  };
  for (const operation of system.derive(teamCodeOf).operations) visit(operation, operation.operation.body ?? []);
  return [...seeds.values()].filter((it) => it.starts.length > 1);
}

/** A lone simple statement is an expression's matter, so a run has two at least. */
function shortestRun(shapes: readonly Shape[], start: number, smallest: number): Shape[] | undefined {
  let [size, count] = [0, 0];
  for (let end = start; end < shapes.length; end++) {
    const shape = shapes[end] as Shape;
    size += shape.size;
    count += shape.size && shape.statements.length;
    if (size >= smallest && count > 1) return shapes.slice(start, end + 1);
  }
  return undefined;
}

function keyOf(run: readonly Shape[]): string {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  return run.map((it) => `${it.id}:${it.variables.map(numberOf).join()}`).join(' ');
}

/** How many parameters the literals would need: places that differ in the same way share one. */
function differingLiterals(runs: readonly (readonly Shape[])[]): number {
  const lists = runs.map((run) => run.flatMap((it) => it.literals));
  const places = (lists[0] ?? []).map((_, place) => lists.map((it) => it[place]));
  return new Set(places.filter((values) => new Set(values).size > 1).map((values) => JSON.stringify(values))).size;
}

class Shapes {
  private readonly known = new Map<Statement, Shape>();
  private readonly ids = new Map<string, number>();

  constructor(private readonly system: System) {}

  of(statement: Statement): Shape {
    return remembered(this.known, statement, () => this.made(statement));
  }

  private made(statement: Statement): Shape {
    const [variables, literals] = ['name' in statement ? [statement.name] : [], [] as string[]];
    const tokens = [statement.kind, 'label' in statement ? statement.label : ''];
    if (statement.kind === 'try') tokens.push(JSON.stringify(statement.catches.map((it) => it.type)));
    let size = 1;
    for (const part of ownExpressions(statement).flatMap(partsOutsideLambdas)) {
      const reading = this.system.readingOf(part);
      if (reading || part.kind !== 'name') size++;
      if (part.kind === 'number' || part.kind === 'string') {
        literals.push(part.value);
        tokens.push(part.kind);
      } else if (part.kind === 'name' && reading && (reading.kind === 'local' || reading.type.kind !== 'named')) {
        variables.push(part.name);
        tokens.push(JSON.stringify(reading.type));
      } else tokens.push(`${reading && 'owner' in reading ? reading.owner : ''} ${tokenOf(part)}`);
    }
    const bodies = innerBodiesOf(statement).map((body) => body.map((it) => this.of(it)));
    const inner = bodies.flat();
    const text = JSON.stringify([tokens, bodies.map((body) => body.map((it) => it.id))]);
    // Declarations look alike everywhere, so they can lie in a clone but do not make one.
    const isBare = statement.kind === 'skip' || (statement.kind === 'variable' && size === 2);
    return {
      id: remembered(this.ids, text, () => this.ids.size),
      variables: [...variables, ...inner.flatMap((it) => it.variables)],
      literals: [...literals, ...inner.flatMap((it) => it.literals)],
      size: isBare ? 0 : size + sumOf(inner, (it) => it.size),
      statements: [statement, ...inner.flatMap((it) => it.statements)],
    };
  }
}

function tokenOf(it: Expression): string {
  const count = 'args' in it ? it.args.length : 'items' in it ? it.items.length : '';
  const detail = 'name' in it ? it.name : 'operator' in it ? it.operator : 'value' in it ? it.value : '';
  return `${it.kind} ${detail} ${count} ${'type' in it ? JSON.stringify(it.type) : ''}`;
}
