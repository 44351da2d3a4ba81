import { not } from '../../model/build.js';
import { FAILURE, splitQualified } from '../../model/declarations.js';
import type { BinaryOperator, Expression } from '../../model/expressions.js';
import { wordsOf } from '../../model/names.js';
import { operandsOf } from '../../model/traversal.js';
import { conditionOf, type Probe } from '../instrumenting/probes.js';
import { isDull, type Observation } from '../running/observations.js';
import type { TestCase } from '../searching/assertions.js';
import type { UnitTests } from '../suite.js';

const OPERATORS: Readonly<Record<BinaryOperator, string>> = {
  '=': 'is',
  '<>': 'is not',
  '<': 'is below',
  '<=': 'is at most',
  '>': 'is above',
  '>=': 'is at least',
  and: 'and',
  or: 'or',
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'over',
  div: 'over',
  mod: 'mod',
};
const LONGEST_CLAUSE = 10;
const LONGEST_QUOTE = 5;
const MOST_CLAUSES = 2;
const LONGEST_TITLE = 90;

/** Says for each test of an operation what comes of it, and in what case: `sets late fee when balance is above 0`. */
export function titlesOf({ unit, tests }: UnitTests, probes: readonly Probe[]): string[] {
  const branches = probes.flatMap((probe, index) =>
    probe.kind === 'branch' && probe.within === unit.path ? [{ probe, index }] : [],
  );
  const clausesOf = (test: TestCase): string[] => {
    const { reached } = test.run;
    const sharing = (index: number): number => tests.filter((it) => it.run.reached[index]).length;
    // Of a condition that went both ways, as that of a loop does, nothing can be said.
    const cases = branches
      .filter(
        ({ probe, index }) => reached[index] && !reached[index + ({ true: 1, false: -1 }[probe.outcome ?? ''] ?? NaN)],
      )
      .filter(({ index }) => tests.length === 1 || sharing(index) < tests.length)
      .sort((left, right) => sharing(left.index) - sharing(right.index) || rank(left.probe) - rank(right.probe))
      .map(({ probe }) => clauseOf(probe));
    return [...new Set([...cases, ...differencesOf(test, tests)])].filter(
      (it) => it !== '' && it.split(' ').length <= LONGEST_CLAUSE,
    );
  };
  const drafts = tests.map((it) => ({ title: outcomeOf(it, tests), clauses: clausesOf(it) }));
  for (let round = 0; round < MOST_CLAUSES; round++) {
    const titles = drafts.map((it) => it.title);
    for (const it of drafts) {
      const isClear = titles.indexOf(it.title) === titles.lastIndexOf(it.title);
      const isWanted = !isClear || (round === 0 && !it.clauses[0]?.startsWith('with '));
      const fits = (clause: string): boolean => round === 0 || `${it.title} ${clause}`.length <= LONGEST_TITLE;
      const [clause] = isWanted && it.clauses.some(fits) ? it.clauses.splice(it.clauses.findIndex(fits), 1) : [];
      if (clause) it.title += ` ${round > 0 ? clause.replace(/^when/, 'and') : clause}`;
    }
  }
  return drafts.map(({ title }, index) => {
    const earlier = drafts.slice(0, index).filter((it) => it.title === title).length;
    return earlier === 0 ? title : `${title}, example ${earlier + 1}`;
  });
}

/** That something holds says more than that it does not. */
function rank({ outcome }: Probe): number {
  return Number(outcome === 'false');
}

function outcomeOf(test: TestCase, tests: readonly TestCase[]): string {
  const { run, checks, changes } = test;
  if (run.thrown) {
    const reason = checks.find((it) => it.source === 'result')?.value;
    const name = words(splitQualified(run.thrown).simpleName);
    const detail = typeof reason === 'string' ? quoteWords(reason.replace(/^\S+:\d+: /, '')) : valueWords(reason ?? []);
    return `${run.thrown === FAILURE ? 'fails with' : `throws ${name}`} ${detail}`.replace(/ with $| $/, '');
  }
  const result = checks.find((it) => /^result!*$/.test(it.key));
  const sharing = (effect: string): number => tests.filter((it) => effectsOf(it).includes(effect)).length;
  const [effect] = effectsOf(test).sort((left, right) => sharing(left) - sharing(right));
  // The result of a program is its return code, of which 0 says little.
  if (result && !(effect && result.value === 0))
    return `returns ${valueWords(result.value) || roughWords(result.value) || 'its value'}`;
  return effect ?? (changes.length > 0 ? 'returns its value' : 'changes nothing');
}

/** What the test sees the act do, the most visible first. */
function effectsOf({ run, changes }: TestCase): string[] {
  const order: readonly Observation['source'][] = ['console', 'file', 'state'];
  const effects = order.flatMap((source) => changes.filter((it) => it.source === source));
  return [...effects.filter((it) => !isDull(it)), ...effects.filter(isDull)].map(
    ({ source, key, label, term, value }) => {
      if (source === 'console') {
        const printed = run.stage.unit.footprint.texts.filter(
          (it) => /[a-z]{3}/i.test(it) && String(value).includes(it.trim()),
        );
        return `prints ${quoteWords(printed[0] ?? '') || 'its output'}`;
      }
      if (source === 'file') return `writes ${words(key.replace(/[[#].*/, ''))}`;
      if (term.kind === 'attribute' && term.name === 'mode')
        return `${value === 0 ? 'closes' : 'opens'} ${words(label)}`;
      if (label.endsWith(' calls'))
        return `calls ${words(/\w*/.exec((value as string[]).at?.(-1) ?? '')?.[0] ?? '')}`.trim();
      const shown = term.type.kind === 'named' ? '' : valueWords(value);
      if (label.includes('!')) return `writes ${shown && `${shown} `}to ${words(label.replace(/!.*/, ''))}`;
      return `sets ${words(label)}${shown && ` to ${shown}`}`;
    },
  );
}

function differencesOf({ run: { script } }: TestCase, tests: readonly TestCase[]): string[] {
  const sharing = (key: string): number =>
    tests.filter((it) => JSON.stringify(it.run.script.scenario.get(key)) === JSON.stringify(script.scenario.get(key)))
      .length;
  return script.inputs
    .filter((it) => it.label !== '' && !/:(open|kind)$|[!?]$/.test(it.key) && sharing(it.key) < tests.length)
    .sort((left, right) => sharing(left.key) - sharing(right.key))
    .flatMap(({ key, label }) => {
      const value = script.scenario.get(key);
      const shown =
        value && 'value' in value && (value.kind === 'number' ? numberWords(value.value) : valueWords(value.value));
      if (!shown) return [];
      const [, sheet, cell] = /^(.+)!(\w+)$/.exec(label) ?? [];
      if (sheet && cell) return [`with ${shown} in ${words(sheet)} ${cell.toLowerCase()}`];
      return [label.startsWith('records in') ? `with ${shown} ${words(label)}` : `with ${words(label)} ${shown}`];
    });
}

function clauseOf({ node, outcome = '' }: Probe): string {
  if (node.kind === 'switch') {
    const [value] = node.cases[Number(outcome.slice('case '.length)) - 1]?.values ?? [];
    return `when ${phrase(node.subject)} is ${value ? phrase(value) : 'anything else'}`;
  }
  if (node.kind === 'try') return 'after an error';
  const condition = conditionOf(node);
  if (!condition) return '';
  if (outcome === 'true')
    return condition.kind === 'unary' ? `unless ${phrase(condition.operand)}` : `when ${phrase(condition)}`;
  const isCompound = condition.kind === 'binary' && ['and', 'or'].includes(condition.operator);
  return isCompound || not(condition).kind === 'unary'
    ? `unless ${phrase(condition)}`
    : `when ${phrase(not(condition))}`;
}

function phrase(it: Expression): string {
  switch (it.kind) {
    case 'name':
    case 'member':
      return words(it.name);
    case 'number':
      return numberWords(String(Number(it.value)));
    case 'string':
      return it.value.trim() === '' ? 'blank' : quoteWords(it.value) || 'the mark';
    case 'boolean':
      return String(it.value);
    case 'null':
      return 'null';
    case 'unary':
      return it.operator === '-' ? `minus ${phrase(it.operand)}` : `not ${phrase(it.operand)}`;
    case 'binary': {
      // A library compares by giving a sign, which the code compares with zero.
      const [left = it.left, right = it.right] =
        it.left.kind === 'call' && it.left.name.startsWith('compare') ? it.left.args : [];
      return `${phrase(left)} ${OPERATORS[it.operator]} ${phrase(right)}`;
    }
    case 'call': {
      const isStatic = it.target?.kind === 'name' && /^[A-Z]|::/.test(it.target.name);
      const subject = isStatic ? it.args[0] : it.target;
      if (!subject) return it.name.startsWith('is') ? words(it.name).slice('is '.length) : words(it.name);
      if (/^get\d?$/.test(it.name)) return [subject, ...it.args].map(phrase).join(' ');
      const isView =
        /^(to[A-Z]|text$|value$|slice$|magnitude$|numeric$|textual$|valueOf$|isTrue$|copied$|of[A-Z])/.test(it.name);
      const other = isStatic && it.args.length === 2 ? it.args[1] : undefined;
      return isView ? phrase(subject) : `${phrase(subject)} ${words(it.name)} ${other ? phrase(other) : ''}`.trim();
    }
    default: {
      const [first] = operandsOf(it);
      return first ? phrase(first) : '';
    }
  }
}

function words(name: string): string {
  return wordsOf(name).join(' ');
}

function quoteWords(text: string): string {
  return wordsOf(text.replace(/(?<=\w)[,:].*/s, ''))
    .slice(0, LONGEST_QUOTE)
    .join(' ');
}

/** Nothing for a number that is too long for a name. */
function numberWords(number: string): string {
  const plain = number.replace(/\.0+$/, '');
  return plain.length > 8 || /e/.test(plain) ? '' : plain.replace('-', 'minus ').replace('.', ' point ');
}

function roughWords(value: unknown): string {
  const rough = typeof value === 'number' ? numberWords(String(Number(value.toPrecision(3)))) : '';
  return rough && `about ${rough}`;
}

function valueWords(value: unknown): string {
  if (typeof value === 'string')
    return value.trim() === '' ? 'blank' : /^[\w ]{1,24}$/.test(value.trim()) ? words(value) : '';
  return typeof value === 'boolean' || value === null
    ? String(value)
    : Array.isArray(value)
      ? ''
      : numberWords(String(value));
}
