import { builtin, call, callStatic, create, evaluate, name, number, variable } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { capitalised } from '../../../model/names.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { invalid } from '../../faults.js';
import { isZoned } from '../data/item.js';
import type * as ast from '../syntax/generated/ast.js';
import { addCount } from './arithmetic.js';
import { writeRaw } from './moves.js';
import { operandOf } from './operands.js';
import { placeOf } from './places.js';
import { filled, signOf, textOfOperand, type Text } from './texts.js';
import type { Operand, Place } from './values.js';

const INSPECTION = 'Inspection';
const SMALL_LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const CAPITALS = SMALL_LETTERS.toUpperCase();

/** Puts the phrases of an INSPECT together from its words. */
class Words {
  private index = 0;

  constructor(
    private readonly words: readonly ast.InspectWord[],
    private readonly statement: ast.Inspect,
    private readonly context: Context,
  ) {}

  get isAtEnd(): boolean {
    return this.index >= this.words.length;
  }

  comes(keyword: string, ahead = 0): boolean {
    return this.words[this.index + ahead]?.keyword === keyword;
  }

  accept<K extends string>(...keywords: K[]): K | undefined {
    const found = keywords.find((it) => this.comes(it));
    if (found) this.index++;
    return found;
  }

  expect(keyword: string): void {
    if (!this.accept(keyword)) this.refuse(keyword);
  }

  node(): ast.Operand {
    const operand = this.words[this.index]?.operand ?? this.refuse('an operand');
    this.index++;
    return operand;
  }

  text(): Text {
    return inspectedText(operandOf(this.node(), this.context), this.context);
  }

  /** A figurative constant is as long as what it replaces. */
  replacementFor({ value, size }: Text): Expression {
    this.accept('ALL');
    const operand = operandOf(this.node(), this.context);
    if (operand.kind !== 'repeated') return inspectedText(operand, this.context).value;
    return filled(operand.pattern, size === undefined ? builtin(value, 'size') : number(size));
  }

  /** The inspection, limited by the BEFORE and AFTER phrases that come next. */
  limited(inspection: Expression): Expression {
    const side = this.accept('BEFORE', 'AFTER');
    return side ? this.limited(call(inspection, side.toLowerCase(), this.text().value)) : inspection;
  }

  refuse(wanted: string): never {
    return invalid(this.context.at(this.words[this.index] ?? this.statement), `this INSPECT lacks ${wanted}`);
  }
}

/** INSPECT does not see the sign of a zoned number. */
function inspectedText(operand: Operand, context: Context): Text {
  const shape = operand.kind === 'datum' ? operand.shape : undefined;
  if (operand.kind !== 'datum' || !isZoned(shape) || !shape.isSigned) return textOfOperand(operand, context);
  return { value: callStatic('Zoned', 'unsignedText', operand.bytes(), signOf(shape)), size: shape.digits };
}

function writeInspected(place: Place, text: Expression): Statement {
  const { shape } = place;
  if (!isZoned(shape) || !shape.isSigned) return writeRaw(place, text);
  return evaluate(callStatic('Zoned', 'replaceDigits', place.bytesToWrite(), signOf(shape), text));
}

export function translateInspect(node: ast.Inspect, context: Context): Body {
  const { subject, tallying, replacing, converting } = node;
  const text = inspectedText(operandOf(subject, context), context).value;
  const fresh = create(INSPECTION, text);
  const counting = tallying.length > 0 ? tally(new Words(tallying, node, context), fresh, context) : [];
  if (replacing.length + converting.length === 0)
    return tallying.length > 0 ? counting : invalid(context.at(node), 'this INSPECT does nothing');
  if (subject.$type !== 'Identifier') invalid(context.at(subject), 'this cannot be changed');
  const changed =
    replacing.length > 0
      ? call(replace(new Words(replacing, node, context), fresh), 'text')
      : convert(new Words(converting, node, context), text);
  return [...counting, writeInspected(placeOf(subject, context), changed)];
}

function tally(words: Words, fresh: Expression, context: Context): Body {
  const shared = context.local('inspection');
  const counts: { counter: ast.Operand; count: (inspection: Expression) => Expression }[] = [];
  let [counter, kind]: [ast.Operand | undefined, string | undefined] = [undefined, undefined];
  while (!words.isAtEnd) {
    if (words.comes('FOR', 1)) {
      [counter, kind] = [words.node(), undefined];
      words.expect('FOR');
    }
    kind = words.accept('CHARACTERS', 'ALL', 'LEADING', 'TRAILING') ?? (kind === 'CHARACTERS' ? undefined : kind);
    if (!counter || kind === undefined) return words.refuse('a counter and what it counts');
    const [operation, args] = [
      `count${capitalised(kind.toLowerCase())}`,
      kind === 'CHARACTERS' ? [] : [words.text().value],
    ];
    const limited = words.limited(name(shared));
    counts.push({ counter, count: (inspection) => call(withReceiver(limited, inspection), operation, ...args) });
  }
  const additions = counts.flatMap((it) =>
    addCount(it.counter, it.count(counts.length > 1 ? name(shared) : fresh), context),
  );
  return counts.length > 1 ? [variable(shared, fresh), ...additions] : additions;
}

/** The chain of calls, started on another object. */
function withReceiver(chain: Expression, receiver: Expression): Expression {
  return chain.kind === 'call' && chain.target ? { ...chain, target: withReceiver(chain.target, receiver) } : receiver;
}

function replace(words: Words, fresh: Expression): Expression {
  let inspection = fresh;
  let kind: string | undefined;
  while (!words.isAtEnd) {
    kind =
      words.accept('CHARACTERS', 'ALL', 'LEADING', 'TRAILING', 'FIRST') ?? (kind === 'CHARACTERS' ? undefined : kind);
    if (kind === undefined) return words.refuse('ALL, LEADING, FIRST or CHARACTERS');
    const pattern = kind === 'CHARACTERS' ? undefined : words.text();
    words.expect('BY');
    const args = [...(pattern ? [pattern.value] : []), words.replacementFor(pattern ?? { value: fresh, size: 1 })];
    inspection = call(words.limited(inspection), `replace${capitalised(kind.toLowerCase())}`, ...args);
  }
  return inspection;
}

function convert(words: Words, text: Expression): Expression {
  const characters = words.text();
  words.expect('TO');
  const replacements = words.replacementFor(characters);
  const change = words.isAtEnd ? changeOfCase(characters.value, replacements) : undefined;
  if (change) return callStatic('TextFunctions', change, text);
  const converted = call(words.limited(create(INSPECTION, text)), 'convert', characters.value, replacements);
  return words.isAtEnd ? call(converted, 'text') : words.refuse('its end');
}

function changeOfCase(from: Expression, to: Expression): string | undefined {
  if (from.kind !== 'string' || to.kind !== 'string') return undefined;
  if (from.value === SMALL_LETTERS && to.value === CAPITALS) return 'upperCase';
  return from.value === CAPITALS && to.value === SMALL_LETTERS ? 'lowerCase' : undefined;
}
