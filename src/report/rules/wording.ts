import { remembered } from '../../model/collections.js';
import { splitQualified } from '../../model/declarations.js';
import { wordsOf } from '../../model/names.js';
import { listed } from '../../model/plain-text.js';
import type { Constant } from '../tracing/term.js';
import { codeKey, conditionNameInWords } from './condition-names.js';
import { factored } from './factoring.js';
import type { Alternatives, Definition, Formula, Input, Test } from './formula.js';
import { ANSWERS, PHRASES, spelt, TRANSPARENT } from './phrases.js';
import type { Vocabulary } from './vocabulary.js';

type Operation = Formula & { kind: 'operation' };
/** A text, and how tightly it binds. */
type Said = readonly [text: string, level: number];

const [LIST, PHRASE, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4, 5];
const SIGNS = new Map(
  Object.entries<Said>({
    '+': ['+', SUM],
    '-': ['−', SUM],
    '*': ['×', PRODUCT],
    '/': ['÷', PRODUCT],
    power: ['^', POWER],
    pow: ['^', POWER],
  }),
);

/** Says formulas and conditions in plain words. */
export class Wording {
  private readonly affirmed = new Map<Formula, string>();
  private readonly denied = new Map<Formula, string>();

  constructor(
    readonly vocabulary: Vocabulary,
    private readonly conditionNames: ReadonlyMap<string, string>,
    private readonly definitions: readonly Definition[],
    /** The name of a definition where another speaks of it. */
    private readonly nameOf: (definition: Definition, isLast: boolean) => string,
  ) {}

  /** `variable` is the one that takes the value. */
  value(given: Formula, variable?: { name: string; owner?: string }): string {
    const it = unwrapped(given);
    if (it.kind === 'constant' && variable) return this.code(variable, it);
    const [inner, places] = it.kind === 'operation' && /^(round|truncate)To$/.test(it.name) ? it.operands : [];
    return inner && places && it.kind === 'operation'
      ? `${this.value(inner)}, ${this.rounding(it.name, places)}`
      : this.said(it)[0];
  }

  condition(when: Alternatives): string {
    const lists = when.map((tests) => [...new Set(tests.map((it) => this.test(it)))]);
    return factored(lists);
  }

  test(it: Test): string {
    return remembered(it.holds ? this.affirmed : this.denied, it.test, () => this.newTest(it));
  }

  private newTest({ test, holds }: Test): string {
    const pick = ([yes, no = `it is not so that ${yes}`]: readonly [string, string?]): string => (holds ? yes : no);
    const plainly = (): string => `${this.said(test)[0]} ${holds ? 'holds' : 'does not hold'}`;
    if (test.kind === 'condition') return pick([`(${this.condition(test.when)})`]);
    if (test.kind !== 'operation') return plainly();
    const [first, ...rest] = test.operands;
    const source = first?.kind === 'constant' ? first.value : '';
    const key = rest.length > 0 && test.name === 'isFound' ? ` for ${listed(rest.map((it) => this.said(it)[0]))}` : '';
    const special: Readonly<Record<string, () => string>> = {
      '=': () => this.equality(test, holds),
      '<': () => this.inequality(test, holds),
      condition: () => conditionNameInWords(source, holds, this.vocabulary),
      isWritten: () => pick([`a record is written to ${source}`, `no record is written to ${source}`]),
      isFound: () => pick([`${source} has a record${key}`, `${source} has no record${key}`]),
      hasRecord: () => pick([`${source} has another record`, `${source} is at its end`]),
      takesRecord: () => pick([`${source} takes the record`, `${source} refuses the record`]),
      hasColumn: () => pick([`${this.columns(test, 'column')} is there`, `${this.columns(test, 'column')} is missing`]),
      reaches: () =>
        pick([
          `the checks up to “${this.vocabulary.term(source)}” let it go on`,
          `the checks up to “${this.vocabulary.term(source)}” hold it back`,
        ]),
    };
    const phrases = PHRASES.get(test.name);
    if (phrases) return this.filled(pick(phrases), test.operands);
    return (Object.hasOwn(special, test.name) ? special[test.name]?.() : undefined) ?? plainly();
  }

  /** Of a cell of a sheet. */
  cell(it: Formula | undefined): string {
    if (it?.kind !== 'operation') return it?.kind === 'constant' || !it ? '' : this.said(it)[0];
    const [holder, first, second] = it.operands;
    const home = this.cell(holder);
    const [one = '', other = ''] = [first, second].map((each) =>
      each?.kind === 'constant' ? each.value : each && this.said(each)[0],
    );
    if (it.name === 'sheet') return holder?.kind === 'constant' ? holder.value : this.said(it)[0];
    if (it.name === 'range') return home ? `${home}!${one}` : `the cell ${one}`;
    if (it.name === 'offset') return `the cell ${one} down and ${other} right of ${home}`;
    if (it.name !== 'cell') return this.said(it)[0];
    const letters = /^\d+$/.test(other) && Number(other) <= 26 ? String.fromCharCode(64 + Number(other)) : other;
    return /^\d+$/.test(one) && letters !== other && home
      ? `${home}!${letters}${one}`
      : `column ${letters} of ${home || 'the active sheet'} in row ${one}`;
  }

  element(name: string, indices: readonly Formula[]): string {
    return indices.length > 0 ? `${name} [${indices.map((it) => this.index(it)).join(', ')}]` : name;
  }

  private index(it: Formula): string {
    return this.said(it.kind === 'operation' && it.name === 'wholeNumber' ? (it.operands[0] ?? it) : it)[0];
  }

  private said(given: Formula): Said {
    const it = unwrapped(given);
    switch (it.kind) {
      case 'constant':
        return [
          it.name && it.value.trim() ? `${this.vocabulary.term(it.name)} (${spelt(it)})` : spelt(it),
          it.value.startsWith('-') ? PRODUCT : ATOM,
        ];
      case 'input':
        return [this.element(this.inputName(it), it.indices), ATOM];
      case 'value':
        return [this.nameOf(this.definitions[it.definition] as Definition, it.isLast === true), ATOM];
      case 'condition':
        return [
          it.when.length === 0 ? 'false' : it.when[0]?.length === 0 ? 'true' : `whether ${this.condition(it.when)}`,
          LIST,
        ];
      case 'operation':
        return this.operation(it);
    }
  }

  private inputName({ name, from, source, isEarlier }: Input): string {
    if (name === 'record' && source) return `the record of ${source}`;
    const term = this.vocabulary.term(name);
    return isEarlier
      ? `earlier ${term}`
      : from === 'answer' && /^(returnCode|eib|sql|dib)/.test(name)
        ? `${term} of ${source}`
        : term;
  }

  private operation(it: Operation): Said {
    const { name, operands } = it;
    const [first = it, second = first, third = first] = operands;
    const [sign, level = ATOM] = SIGNS.get(name) ?? [];
    if (sign)
      return [
        `${this.within(first, level)} ${sign} ${this.within(second, name === '+' || (name === '*' && !isDivision(second)) ? level : level + 1)}`,
        level,
      ];
    const phrase = PHRASES.get(name)?.[0];
    if (phrase)
      return [this.filled(phrase, operands), /^@|and \$/.test(phrase) ? LIST : /^\$|÷/.test(phrase) ? PHRASE : POWER];
    const source = first.kind === 'constant' ? first.value : '';
    switch (name) {
      case 'negate':
        return [`−${this.within(first, POWER)}`, PRODUCT];
      case 'roundTo':
      case 'truncateTo':
        return [`${this.within(first, POWER)} ${this.rounding(name, second)}`, PHRASE];
      case 'join': {
        const parts = operands.filter((each) => each.kind !== 'constant' || each.value.trim() !== '');
        return parts.length === 0
          ? ['blank', ATOM]
          : parts.length === 1
            ? this.said(parts[0] ?? first)
            : [parts.map((each) => this.within(each, POWER)).join(' & '), LIST];
      }
      case 'list':
        return [listed(operands.map((each) => this.said(each)[0])) || 'nothing', operands.length > 1 ? LIST : ATOM];
      case 'characters':
        return [`${this.characters(second, third)} of ${this.within(first, POWER)}`, POWER];
      case 'column':
      case 'columnCount':
        return [this.columns(it, name), POWER];
      case 'cellValue':
        return [this.cell(first), POWER];
      case 'returnCodeOf':
        return [`the return code of ${splitQualified(source).packageName?.toUpperCase()}`, POWER];
      case 'leftBy':
        return [
          `${this.vocabulary.term(source)} as “${second.kind === 'constant' ? this.vocabulary.term(second.value) : ''}” leaves it`,
          POWER,
        ];
      case 'call':
        return [this.applied(this.vocabulary.term(source), operands.slice(1)), ATOM];
      default:
        return [this.applied(wordsOf(name).join(' '), operands), ATOM];
    }
  }

  private applied(name: string, operands: readonly Formula[]): string {
    return operands.length > 0 ? `${name}(${operands.map((it) => this.said(it)[0]).join(', ')})` : name;
  }

  private within(it: Formula, level: number): string {
    const [text, own] = this.said(it);
    return own < level ? `(${text})` : text;
  }

  private filled(phrase: string, operands: readonly Formula[]): string {
    return phrase.replace(/([$@])(\d)/g, (_, mark: string, place: string) => {
      const operand = operands[Number(place) - 1];
      if (operand?.kind === 'constant' && operand.form === 'text' && /^ +$/.test(operand.value))
        return operand.value.length > 1 ? `${operand.value.length} spaces` : 'space';
      return operand
        ? this.within(operand, mark === '@' ? LIST : / is /.test(phrase) || phrase.includes('and $') ? PHRASE : POWER)
        : '';
    });
  }

  private rounding(name: string, places: Formula): string {
    const count = this.said(places)[0];
    return `${name === 'roundTo' ? 'rounded' : 'cut'} to ${count === '0' ? 'a whole number' : `${count} decimal${count === '1' ? '' : 's'}`}`;
  }

  private characters(first: Formula, size: Formula): string {
    const [from, count] = [this.said(first)[0], this.said(size)[0]];
    if (from === '1') return count === '1' ? 'the first character' : `the first ${count} characters`;
    return count === '1' ? `character ${from}` : `${count} characters from character ${from}`;
  }

  private columns({ operands: [splitter, count] }: Operation, name: string): string {
    const parts = (it: Formula | undefined): Formula[] =>
      it?.kind === 'operation' && /^(Splitter|delimitedBy|startingAt)/.test(it.name)
        ? it.operands.flatMap(parts)
        : it
          ? [it]
          : [];
    const [text] = parts(splitter).map((it) => this.within(it, POWER));
    return name === 'column' ? `column ${count && this.said(count)[0]} of ${text}` : `the number of columns in ${text}`;
  }

  private equality({ operands: [left, right] }: Operation, holds: boolean): string {
    if (!left || !right) return '';
    const variable =
      left.kind === 'value' ? this.definitions[left.definition]?.variable : left.kind === 'input' ? left : undefined;
    if (variable && right.kind === 'constant') {
      const answer = left.kind === 'input' ? ANSWERS.get(`${left.name} ${right.value}`)?.[holds ? 0 : 1] : undefined;
      if (answer && left.kind === 'input') return answer.replace('$', () => left.source);
      if (variable.name === 'eibaid' && right.name)
        return `the key is ${holds ? '' : 'not '}${right.name.replace(/^dfh/, '').toUpperCase()}`;
      const name = this.conditionNames.get(codeKey(variable, right.value));
      if (name && (left.kind !== 'input' || left.indices.length === 0))
        return conditionNameInWords(name, holds, this.vocabulary);
    }
    const shown = variable && right.kind === 'constant' ? this.code(variable, right) : this.within(right, PHRASE);
    return `${this.within(left, PHRASE)} is ${holds ? '' : 'not '}${shown}`;
  }

  private inequality({ operands: [left, right], isTurned: wasTurned }: Operation, holds: boolean): string {
    if (!left || !right) return '';
    const isTurned = left.kind === 'constant' || (right.kind !== 'constant' && wasTurned);
    const [subject, bound] = isTurned ? [right, left] : [left, right];
    const relation = isTurned ? (holds ? 'above' : 'at most') : holds ? 'below' : 'at least';
    return `${this.within(subject, PHRASE)} is ${relation} ${this.within(bound, PHRASE)}`;
  }

  private code(variable: { name: string; owner?: string }, it: Constant): string {
    const name = this.conditionNames.get(codeKey(variable, it.value))?.replace(/.*\.is/, '');
    const meaning = this.vocabulary.code(variable.name, it.value.trim()) ?? (name && this.vocabulary.term(name));
    return meaning ? `${spelt(it)} (${meaning})` : this.said(it)[0];
  }
}

/** Without what only holds or lays out a value. */
function unwrapped(it: Formula): Formula {
  if (it.kind !== 'operation' || !TRANSPARENT.has(it.name)) return it;
  const [first, second] = it.operands;
  const inner =
    first?.kind === 'operation' && /Picture|^blankWhenZero|^with(Currency|DecimalComma)|^byThe/.test(first.name)
      ? second
      : first;
  return inner ? unwrapped(inner) : it;
}

function isDivision(it: Formula): boolean {
  return it.kind === 'operation' && (it.name === '/' || it.name === 'negate');
}
