import { capitalised } from '../../model/names.js';
import type { EventKind } from '../tracing/events.js';
import { bookkeepingOf } from './bookkeeping.js';
import {
  isPassedOn,
  isUnconditional,
  isValueOf,
  isVersionOf,
  partsOfFormula,
  testsIn,
  type Alternatives,
  type Case,
  type Definition,
  type Formula,
  type Output,
  type Repetition,
} from './formula.js';
import { isCounter, ValueNames } from './value-names.js';
import type { Vocabulary } from './vocabulary.js';
import { Wording } from './wording.js';

/** One rule in words, whole and in the parts that a table shows. */
export interface Sentence {
  readonly subject: string;
  readonly formula: string;
  readonly condition: string;
  readonly text: string;
}

const ACTIONS: Partial<Record<EventKind, string>> = {
  write: 'a record is written to $',
  update: 'the record in $ is updated',
  delete: 'the record is deleted from $',
  lookup: '$ is searched',
  screen: 'the screen $ is shown',
  request: '$ is called',
  reply: 'the caller gets $ back',
  transfer: 'the program $ takes over',
};

/** Puts the rules of one program into words. */
export class Sentences {
  readonly wording: Wording;
  readonly bookkeeping: ReadonlySet<Definition>;
  private readonly names: ValueNames;

  constructor(
    vocabulary: Vocabulary,
    conditionNames: ReadonlyMap<string, string>,
    private readonly definitions: readonly Definition[],
    outputs: readonly Output[],
  ) {
    this.bookkeeping = bookkeepingOf(outputs, definitions);
    this.names = new ValueNames(vocabulary, outputs, this.bookkeeping);
    this.wording = new Wording(vocabulary, conditionNames, definitions, (it, isLast) => this.names.of(it, isLast));
  }

  ofOutput({ kind, target, repetitions, when, keeps }: Output): Sentence {
    const shown =
      (kind === 'request' || kind === 'reply') && /^[a-z]/.test(target)
        ? `“${this.wording.vocabulary.term(target)}”`
        : target;
    const action =
      kind === 'transfer' && target === ''
        ? 'the program waits for the user'
        : (ACTIONS[kind] ?? '').replace('$', () => shown);
    const rest =
      keeps && (kind === 'write' || kind === 'update') ? `. The fields without a rule are as in ${keeps}` : '';
    return this.sentence('', action + rest, action + rest, when, repetitions);
  }

  ofCase(output: Output, definition: Definition, { when, value }: Case): Sentence {
    const { wording } = this;
    const { role, repetition, variable } = definition;
    const subject = this.subjectOf(output, definition);
    const repetitions = repetition ? [repetition] : role === 'field' && !output.when ? output.repetitions : [];
    const formula = wording.value(value, variable);
    if (role === 'field' && output.kind === 'print')
      return this.sentence(subject, formula, `the program prints ${formula}`, when, repetitions);
    if (role === 'field' && output.kind === 'stop') {
      const ending =
        output.target === 'abend'
          ? 'ends abnormally'
          : output.target === 'error'
            ? `fails with the error ${formula}`
            : `stops with the code ${formula}`;
      return this.sentence('the program', ending, `the program ${ending}`, when, repetitions);
    }
    if (value.kind === 'input' && isPassedOn(value, variable, output.kind)) {
      const origin = value.source ? `as read from ${value.source}` : 'as it was';
      return this.sentence(subject, origin, `${subject} is ${origin}`, when, repetitions);
    }
    const [sign, amount] = growthOf(definition, value, this.definitions) ?? [];
    const change = amount && `${sign === '+' ? 'increases' : 'decreases'} by ${wording.value(amount)}`;
    const verb = role === 'running' || definition.address ? 'becomes' : 'is';
    return this.sentence(subject, change ?? formula, `${subject} ${change ?? `${verb} ${formula}`}`, when, repetitions);
  }

  /** Of a running value. That of a counter says where it stops. */
  ofStart(definition: Definition): Sentence {
    const { wording } = this;
    const { start, repetition, variable } = definition;
    const [subject, first] = [this.names.of(definition), start ? wording.value(start, variable) : ''];
    if (!isCounter(definition))
      return {
        subject,
        formula: `starts as ${first}`,
        condition: '',
        text: `${capitalised(subject)} starts as ${first}.`,
      };
    const formula = `counts from ${first} for as long as ${wording.condition(repetition?.again ?? [])}`;
    return { subject, formula, condition: '', text: `${capitalised(subject)} ${formula}.` };
  }

  private subjectOf({ kind }: Output, definition: Definition): string {
    const { role, address = [] } = definition;
    if (role === 'field' && kind === 'cell') return this.wording.cell(address[0]);
    return role === 'field' && kind === 'print'
      ? 'printed line'
      : this.wording.element(this.names.of(definition), address);
  }

  private sentence(
    subject: string,
    formula: string,
    statement: string,
    when: Alternatives | undefined,
    repetitions: readonly Repetition[],
  ): Sentence {
    const clauses = [
      ...new Set(repetitions.map((it) => this.repeating(it)).filter(Boolean)),
      ...(when && !isUnconditional(when) ? [`when ${this.wording.condition(when)}`] : []),
    ];
    const text = `${[...clauses, statement].join(', ')}.`;
    return {
      subject,
      formula,
      condition: clauses.join(', '),
      text: /^\w+[.!]\w/.test(text) ? text : capitalised(text),
    };
  }

  private repeating({ id, source, isOfCalls, collection, condition = [] }: Repetition): string {
    const { wording } = this;
    if (isOfCalls) return 'at each call';
    if (source) return `for each record of ${source}`;
    if (collection) return `for each element of ${wording.value(collection)}`;
    if (isUnconditional(condition)) return 'again and again';
    const mentioned = testsIn(condition)
      .flatMap(partsOfFormula)
      .flatMap((it) => (it.kind === 'value' ? (this.definitions[it.definition] ?? []) : []));
    const counter = mentioned.find((it) => it.repetition?.id === id && isCounter(it));
    const step = counter?.cases[0]?.value;
    if (!counter?.start || step?.kind !== 'operation') return `while ${wording.condition(condition)}`;
    const size = wording.value(step.operands[1] ?? step);
    const [each, steps] = [
      `for each ${this.names.of(counter)} from ${wording.value(counter.start)}`,
      step.name === '+' && size === '1' ? '' : ` in steps of ${step.name === '-' ? '−' : ''}${size}`,
    ];
    const [tests = [], other] = condition;
    const bound = other
      ? undefined
      : tests.find(({ test, holds }) => !holds && isOperation(test, '<') && isValueOf(test.operands[1], counter));
    const last = bound && isOperation(bound.test, '<') ? bound.test.operands[0] : undefined;
    const rest = bound ? [tests.filter((it) => it !== bound)] : condition;
    return `${each} ${last ? `to ${wording.value(last)}` : 'on'}${steps}${isUnconditional(rest) ? '' : `, while ${wording.condition(rest)}`}`;
  }
}

function isOperation(it: Formula, name: string): it is Formula & { kind: 'operation' } {
  return it.kind === 'operation' && it.name === name;
}

/** Where the next value is the last one plus or minus something. */
function growthOf(
  definition: Definition,
  value: Formula,
  all: readonly Definition[],
): readonly [string, Formula] | undefined {
  const [left, right] = value.kind === 'operation' && /^[-+]$/.test(value.name) ? value.operands : [];
  return right && value.kind === 'operation' && definition.role === 'running' && isVersionOf(left, definition, all)
    ? [value.name, right]
    : undefined;
}
