import { remembered } from '../../model/collections.js';
import type { Position } from '../../model/diagnostic.js';
import { STRING } from '../../model/types.js';
import type { Event, EventKind } from '../tracing/events.js';
import { ALWAYS, NEVER, type Condition, type Cube } from '../tracing/logic.js';
import type { Machine } from '../tracing/machine.js';
import {
  bare,
  constantIn,
  isBlank,
  numberIn,
  type Loop,
  type Site,
  type Term,
  type TermOf,
  type Variable,
} from '../tracing/term.js';
import { branchesOf } from './branches.js';
import {
  COMPUTING,
  isValueOf,
  type Alternatives,
  type Case,
  type Definition,
  type Formula,
  type Input,
  type Output,
  type Repetition,
} from './formula.js';
import { Inlining, isDrawn } from './inlining.js';
import { joinedEvents } from './joined-events.js';
import { orderingOf } from './ordering.js';
import { essenceOf, shortestCubes, type Writing } from './shortening.js';

/** What may be assumed where a formula stands. */
interface Context {
  /** What a reader takes for granted. */
  readonly granted: Condition;
  /** That, and the condition of the output. */
  readonly output: Condition;
  /** That, and the condition of the case. */
  readonly known: Condition;
  readonly site: Site;
  /** Then the statement that stops is the rule, wherever the return code was set. */
  readonly isStop: boolean;
  readonly sources: Position[];
  readonly inputs: [Input, version: number][];
}

const REASON = /reason|err|fail|reject|invalid|message|msg/i;
/** The other operands only keep two occasions apart. */
const SHOWN_OPERANDS = new Map([
  ['reaches', 1],
  ['isWritten', 1],
  ['leftBy', 2],
]);
/** Their events have one value each, and no record. */
const SINGLE_KINDS: readonly EventKind[] = ['print', 'cell', 'table', 'result', 'stop'];

/** Goes back from each event of a run to all that its values depend on. `definitions` gains what it finds. */
export function outputsOf(machine: Machine, definitions: Definition[], keepsAllTables: boolean): Output[] {
  const slicer = new Slicer(machine, definitions);
  const events = joinedEvents(machine.terms, machine.events);
  // Records come first, so that what else speaks of their fields can use their names.
  const outputs = events
    .filter((it) => it.kind !== 'table')
    .sort((left, right) => Number(SINGLE_KINDS.includes(left.kind)) - Number(SINGLE_KINDS.includes(right.kind)))
    .map((it) => slicer.outputOf(it, events.indexOf(it)));
  const tables = new Set(events.filter((it) => it.kind === 'table'));
  const isNeeded = ({ target }: Event): boolean =>
    keepsAllTables || target.startsWith('(') || slicer.tablesRead.has(tableOf(target));
  for (let next; (next = [...tables].find(isNeeded)); tables.delete(next))
    outputs.push(slicer.outputOf(next, events.indexOf(next)));
  return outputs;
}

function tableOf(source: string): string {
  return source.replace(/ version$/, '');
}

class Slicer {
  readonly tablesRead = new Set<string>();
  /** For each value that has a definition: under which condition that holds. */
  private readonly defined = new Map<Term, { definition: Definition; given: Condition }[]>();
  private readonly running = new Map<string, Definition>();
  private readonly repetitions = new Map<Loop, Repetition>();
  private readonly writings: Writing[] = [];
  /** Grows whenever a formula is simpler for what its context knows, and so does not hold elsewhere. */
  private leanings = 0;
  private readonly tests = new Map<string, { test: Formula; sources: readonly Position[]; leans: boolean }>();
  private readonly inlining: Inlining;

  constructor(
    private readonly machine: Machine,
    private readonly definitions: Definition[],
  ) {
    this.inlining = new Inlining(machine.logic);
  }

  outputOf({ kind, target, site, path, granted, loops, fields, keeps }: Event, order: number): Output {
    const { terms, logic } = this.machine;
    const start = this.definitions.length;
    const output = logic.and(path, granted) || path;
    const context = { granted, output, known: output, site, isStop: kind === 'stop', sources: [], inputs: [] };
    const isSingle = SINGLE_KINDS.includes(kind);
    const isReusable = !isSingle && kind !== 'lookup';
    const values = fields.map((it) => terms.narrowed(it.value, output));
    const own = fields.map(({ variable }) => this.declare('field', variable));
    own.forEach((definition, index) => {
      const know = (it: Term, condition: Condition): void => {
        if (it.kind === 'named' && it.variable.name === definition.variable.name)
          this.know(it, definition, logic.and(output, condition));
      };
      if (isReusable) branchesOf(terms, values[index] ?? terms.nothing(), output, undefined, know);
    });
    const isFirstWriting = kind === 'write' && !this.writings.some((it) => it.target === target);
    const writing = isFirstWriting ? { target, path, granted } : undefined;
    if (writing) this.writings.push(writing);
    own.forEach((it, index) => {
      it.address = fields[index]?.address?.map((each) => this.formula(each, context));
      this.define(it, values[index] ?? terms.nothing(), context, { isComplete: isSingle, isReusable });
    });
    const when = isSingle ? undefined : this.alternatives(path, granted, context, writing);
    const repetitions = loops.map((it) => this.repetitionOf(it, context));
    return { order, kind, target, site, repetitions, when, keeps, definitions: this.definitions.slice(start) };
  }

  private declare(role: Definition['role'], variable: Variable): Definition {
    const definition = { id: this.definitions.length, role, variable, cases: [], isCheck: false };
    this.definitions.push(definition);
    return definition;
  }

  private know(value: Term, definition: Definition, given: Condition): void {
    this.defined.set(value, [{ definition, given }, ...(this.defined.get(value) ?? [])]);
  }

  /** The conditions of an `isComplete` one include that of its output. */
  private define(
    definition: Definition,
    value: Term,
    context: Context,
    { isComplete = false, isReusable = false } = {},
  ): void {
    const { terms, logic } = this.machine;
    const { granted, output } = context;
    const isKept = (it: Term): boolean =>
      it.kind === 'named' &&
      it.variable.name !== definition.variable.name &&
      (isDrawn(it.value) ||
        (this.definitionOf(it, context)?.role === 'field' && this.definitionOf(it, context) !== definition));
    const branches = branchesOf(terms, value, output, isKept);
    const reasons = branches.filter(
      (it) =>
        constantIn(it.value) && !isBlank(it.value) && numberIn(it.value) !== 0 && constantIn(it.value)?.form !== 'fill',
    );
    definition.isCheck =
      REASON.test(definition.variable.name) &&
      reasons.length > 0 &&
      (branches.length > 1 || !logic.implies(granted, output));
    const isAbsolute = isComplete || definition.isCheck;
    const leanings = this.leanings;
    definition.cases = branches.flatMap(({ condition, value: branch, sites }): Case[] => {
      const known = logic.and(output, condition);
      const [sources, inputs]: [Position[], Context['inputs']] = [sites.flatMap((it) => it.position ?? []), []];
      const inner = { ...context, known, sources, inputs };
      const when = this.alternatives(
        isAbsolute ? known : condition,
        isAbsolute ? granted : output,
        inner,
        definition.isCheck ? 'all' : undefined,
      );
      if (when.length === 0) return [];
      const formula = this.formula(branch, inner);
      markEarlier(inputs);
      return [
        {
          when,
          value: formula,
          site: (isComplete && context.isStop ? undefined : siteOf(branch, sites)) ?? context.site,
          sources: [...new Set(sources)],
        },
      ];
    });
    if (definition.isCheck)
      definition.cases = definition.cases.toSorted(
        (left, right) => (left.site.position?.line ?? 0) - (right.site.position?.line ?? 0),
      );
    const isGeneral =
      this.leanings === leanings &&
      branches.every((it) => logic.within(it.condition, output) === it.condition) &&
      branchesOf(terms, value, ALWAYS).length === branches.length;
    if (isReusable && isGeneral) this.know(value, definition, ALWAYS);
  }

  private alternatives(given: Condition, care: Condition, context: Context, own?: Writing | 'all'): Alternatives {
    const { terms, logic } = this.machine;
    const ordered = logic.and(care, orderingOf(terms, [...logic.atomsOf(given), ...logic.atomsOf(care)]));
    const testsOf = (cubes: readonly Cube[]): Alternatives =>
      cubes
        .toSorted((left, right) => (left.at(-1)?.atom ?? 0) - (right.at(-1)?.atom ?? 0))
        .map((cube) => cube.map(({ atom, holds }) => ({ holds, test: this.test(atom, context) })));
    const writings = own === 'all' ? [] : this.writings.filter((it) => it !== own && logic.implies(care, it.granted));
    const cubes = shortestCubes(terms, given, ordered, writings);
    if (cubes) return testsOf(cubes);
    const opposite = shortestCubes(terms, logic.not(given), ordered, []);
    if (opposite) return [[{ test: { kind: 'condition', when: testsOf(opposite) }, holds: false }]];
    const { cube, others } = essenceOf(terms, given, care);
    const rest = {
      kind: 'operation',
      name: 'intricate',
      operands: [{ kind: 'constant', form: 'number', value: String(others) }],
    } as const;
    return [[...(testsOf([cube])[0] ?? []), { test: rest, holds: true }]];
  }

  private test(atom: number, context: Context): Formula {
    const { terms } = this.machine;
    const { granted } = context;
    const key = `${atom} ${granted}`;
    const found = remembered(this.tests, key, () => {
      const [sources, inputs, leanings] = [[], [], this.leanings];
      const test = this.formula(terms.atoms[atom] ?? terms.nothing(), {
        ...context,
        output: granted,
        known: granted,
        sources,
        inputs,
      });
      markEarlier(inputs);
      return { test, sources: [...new Set(sources)], leans: leanings < this.leanings };
    });
    context.sources.push(...found.sources);
    this.leanings += Number(found.leans);
    return found.test;
  }

  private definitionOf(it: Term, { known }: Context): Definition | undefined {
    const found = this.defined.get(it)?.find(({ given }) => this.machine.logic.implies(known, given));
    if (found && found.given !== ALWAYS) this.leanings++;
    return found?.definition;
  }

  private formula(given: Term, context: Context): Formula {
    const { terms, buffers } = this.machine;
    const found = [given, terms.narrowed(given, context.output)]
      .map((each) => this.definitionOf(each, context))
      .find(Boolean);
    const it = found ? given : terms.narrowed(given, context.known);
    if (it !== given) this.leanings++;
    const definition = found ?? this.definitionOf(it, context);
    if (definition) return { kind: 'value', definition: definition.id };
    const all = (parts: readonly Term[]): Formula[] =>
      parts.filter((each) => each.kind !== 'area').map((each) => this.formula(each, context));
    switch (it.kind) {
      case 'constant':
        return { kind: 'constant', value: it.value, form: it.form, name: it.name };
      case 'input':
      case 'area':
        return this.input(it, it.kind === 'input' ? all(it.indices) : [], context);
      case 'named':
        if (this.inlining.keepsName(it)) return this.step(it.variable, it, context);
        if (it.site?.position) context.sources.push(it.site.position);
        return this.formula(it.value, context);
      case 'carried':
        return { kind: 'value', definition: this.runningOf(it, context).id, isLast: it.isLast || undefined };
      case 'choice':
        return this.step({ name: 'chosenValue', type: STRING }, it, context);
      case 'truth':
        return { kind: 'condition', when: this.alternatives(it.condition, context.granted, context) };
      case 'bytes': {
        const sources = new Set(it.pieces.map(({ value }) => ('reading' in value ? value.reading.source : undefined)));
        const [first] = it.pieces;
        if (first && 'reading' in first.value && sources.size === 1)
          return this.formula(terms.input({ name: it.name ?? 'record', type: STRING }, first.value.reading), context);
        return {
          kind: 'operation',
          name: 'join',
          operands: all(it.pieces.map((each) => buffers.textOfPiece(each, it.name))),
        };
      }
      case 'operation':
        return {
          kind: 'operation',
          name: it.name,
          isTurned: it.isTurned || undefined,
          operands: all(it.operands.slice(0, SHOWN_OPERANDS.get(it.name))),
        };
      case 'thing':
        return { kind: 'constant', value: '', form: 'nothing' };
    }
  }

  private input(it: TermOf<'input' | 'area'>, indices: readonly Formula[], { inputs }: Context): Input {
    const { kind, source, version } = it.reading;
    const { name, owner } = it.kind === 'input' ? it.variable : { name: 'record', owner: undefined };
    if (kind === 'table') this.tablesRead.add(tableOf(source));
    const input: Input = { kind: 'input', name, owner, from: kind, source: kind === 'table' ? '' : source, indices };
    if (kind === 'record') inputs.push([input, version]);
    return input;
  }

  private step(variable: Variable, value: Term, context: Context): Formula {
    const definition = this.declare('step', variable);
    this.know(value, definition, context.output);
    this.define(definition, value, { ...context, known: context.output }, { isReusable: true });
    return { kind: 'value', definition: definition.id };
  }

  private runningOf({ loop, cell, variable }: TermOf<'carried'>, outer: Context): Definition {
    const { terms, logic, arrivals } = this.machine;
    const known = this.running.get(`${loop.id} ${cell}`);
    if (known) return known;
    const definition = this.declare('running', variable);
    this.running.set(`${loop.id} ${cell}`, definition);
    const { start = terms.nothing(), next = start } = loop.carried.get(cell) ?? {};
    const arrived = [...arrivals].filter(
      (it) => operationSource(terms.atoms[it]) === loop.source && (terms.atoms[it]?.id ?? 0) > loop.id,
    );
    const granted =
      logic.and(loop.condition, loop.again, ...arrived.slice(0, 1).map((it) => logic.literal(it))) || ALWAYS;
    const context = { ...outer, granted, output: granted, known: granted, site: loop.site };
    definition.start = this.formula(start, { ...context, granted: ALWAYS, output: ALWAYS, known: ALWAYS });
    this.define(definition, next, context);
    definition.cases = definition.cases.filter(({ value }) => !isValueOf(value, definition));
    definition.repetition = this.repetitionOf(loop, context);
    return definition;
  }

  private repetitionOf(loop: Loop, outer: Context): Repetition {
    const { terms, logic, arrivals } = this.machine;
    const known = this.repetitions.get(loop);
    if (known) return known;
    const isPlumbing = (atom: number): boolean => {
      const test = bare(terms.atoms[atom] ?? terms.nothing());
      return (
        arrivals.has(atom) ||
        (test.kind === 'operation' && test.name === '=' && constantIn(test.operands[1]) !== undefined)
      );
    };
    const isForRecords = loop.source !== undefined && logic.atomsOf(loop.condition).every(isPlumbing);
    const repetition: Repetition = {
      id: loop.id,
      source: isForRecords ? loop.source : undefined,
      isOfCalls: loop.isOfCalls,
    };
    this.repetitions.set(loop, repetition);
    const context = { ...outer, granted: ALWAYS, output: ALWAYS, known: ALWAYS, sources: [] };
    if (loop.collection) repetition.collection = this.formula(loop.collection, context);
    if (isForRecords || loop.collection || loop.isOfCalls) return repetition;
    repetition.condition = this.alternatives(loop.condition, ALWAYS, context);
    repetition.again = loop.again === NEVER ? [] : this.alternatives(loop.again, ALWAYS, context);
    return repetition;
  }
}

function operationSource(atom: Term | undefined): string | undefined {
  return atom?.kind === 'operation' ? constantIn(atom.operands[0])?.value : undefined;
}

/** Where it was worked out, or else where it was last moved. No single statement computes a cap or a floor. */
function siteOf(value: Term, sites: readonly Site[]): Site | undefined {
  if (value.kind === 'constant' || (value.kind === 'operation' && COMPUTING.test(value.name) && sites.length > 0))
    return sites.at(-1);
  return (
    sites[0] ??
    (value.kind === 'operation' && /^(min|max)$/.test(value.name)
      ? value.operands.flatMap((it) => (it.kind === 'named' && it.site ? [it.site] : []))[0]
      : undefined)
  );
}

function markEarlier(inputs: Context['inputs']): void {
  for (const [input, version] of inputs)
    if (inputs.some(([other, later]) => other.name === input.name && other.source === input.source && later > version))
      input.isEarlier = true;
}
