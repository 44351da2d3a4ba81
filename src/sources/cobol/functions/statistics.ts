import { supplier, builtin, callStatic, name } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { limitAt, type Range } from '../../../model/range.js';
import { BOOLEAN, INT, sequenceOf, STRING } from '../../../model/types.js';
import { compare } from '../procedure/comparisons.js';
import { displayedText } from '../procedure/displayed-values.js';
import { asNumeric, combine, type Numeric } from '../procedure/numbers.js';
import { unsignedTextOf } from '../procedure/texts.js';
import { computedText, numberLiteral, storageHolding, type Datum, type Operand } from '../procedure/values.js';
import { computing, numberList, textList, type Intrinsic, type Intrinsics, type Invocation } from './invocation.js';
import { countResult, decimal, numberResult } from './results.js';

const LIBRARY = 'Statistics';
const ONE_OR_MORE = [1, Infinity] as const;

interface Extreme {
  readonly operator: '>' | '<';
  readonly ofInts: string;
  readonly ofNumbers: string;
  readonly place: string;
}

const GREATEST: Extreme = { operator: '>', ofInts: 'max', ofNumbers: 'greatest', place: 'placeOfGreatest' };
const LEAST: Extreme = { operator: '<', ofInts: 'min', ofNumbers: 'least', place: 'placeOfLeast' };

export const STATISTICS: Intrinsics = {
  MAX: { takes: ONE_OR_MORE, translate: (call) => extreme(call, GREATEST) },
  MIN: { takes: ONE_OR_MORE, translate: (call) => extreme(call, LEAST) },
  'ORD-MAX': { takes: ONE_OR_MORE, translate: (call) => placeOfExtreme(call, GREATEST) },
  'ORD-MIN': { takes: ONE_OR_MORE, translate: (call) => placeOfExtreme(call, LEAST) },
  MEDIAN: { takes: ONE_OR_MORE, translate: median },
  MEAN: {
    takes: ONE_OR_MORE,
    translate: (call) => (call.has(1) ? statistic('mean').translate(call) : call.operand(0)),
  },
  MIDRANGE: statistic('midrange'),
  RANGE: statistic('range'),
  VARIANCE: statistic('variance'),
  'STANDARD-DEVIATION': statistic('standardDeviation'),
  SUM: computing(ONE_OR_MORE, (call) => call.numerics().reduce((left, right) => combine(left, '+', right))),
};

function statistic(operation: string): Intrinsic {
  return computing(ONE_OR_MORE, (call) => decimal(ofNumbers(call, operation)));
}

function ofNumbers(call: Invocation, operation: string): Expression {
  return callStatic(LIBRARY, operation, numberList(call.numerics()));
}

function median(call: Invocation): Operand {
  const middle = decimal(ofNumbers(call, 'median'));
  return call.nodes.length % 2 === 0
    ? numberResult(middle, call.context)
    : chosen(call, middle, ofNumbers(call, 'placeOfMedian'));
}

function extreme(call: Invocation, which: Extreme): Operand {
  if (!areNumbers(call)) return computedText(ofTexts(call, 'bestText', which));
  const numerics = call.numerics();
  const range = rangeOfAny(numerics);
  const best: Numeric = numerics.every((it) => it.kind === 'int')
    ? {
        value: numerics.map((it) => it.value).reduce((a, b) => builtin(a, which.ofInts, b)),
        kind: 'int',
        range,
        guards: [],
      }
    : decimal(ofNumbers(call, which.ofNumbers), range);
  return chosen(call, best, ofNumbers(call, which.place));
}

function placeOfExtreme(call: Invocation, which: Extreme): Datum {
  const place = areNumbers(call) ? ofNumbers(call, which.place) : ofTexts(call, 'placeOfBestText', which);
  return countResult(place, call.context, call.nodes.length);
}

function areNumbers(call: Invocation): boolean {
  const operands = call.operands();
  if (operands.every(asNumeric)) return true;
  if (operands.some((it) => it.kind === 'repeated')) call.refuse('of texts and a figurative constant');
  return operands.some(asNumeric) ? call.refuse('of both numbers and texts') : false;
}

/** Texts are ordered as in a condition, which is by the program's collating sequence. */
function ofTexts(call: Invocation, operation: string, { operator }: Extreme): Expression {
  const [left, right] = ['candidate', 'best'];
  const value = compare(computedText(name(left)), operator, computedText(name(right)), call.position, call.context);
  const parameters = [left, right].map((it) => ({ name: it, type: STRING }));
  const isBetter = supplier(value, BOOLEAN, parameters);
  return callStatic(LIBRARY, operation, textList(call.texts().map((it) => it.value)), isBetter);
}

function rangeOfAny(numerics: readonly Numeric[]): Range | undefined {
  const ranges = numerics.flatMap((it) => it.range ?? []);
  if (ranges.length < numerics.length) return undefined;
  const scale = Math.max(0, ...ranges.map((it) => it.scale));
  const limit = ranges.map((it) => limitAt(it, scale)).reduce((a, b) => (a > b ? a : b));
  return { limit, scale, mayBeNegative: ranges.some((it) => it.mayBeNegative) };
}

/** The result is the argument at the place, and has its form. */
function chosen(call: Invocation, numeric: Numeric, place: Expression): Datum {
  const { context } = call;
  const operands = call.operands().map((it) => (it.kind === 'repeated' ? numberLiteral('0') : it));
  const pick = (textOf: (it: Operand) => Expression): Expression => ({
    kind: 'index',
    target: textList(operands.map(textOf)),
    index: place,
  });
  const lengths = operands.map((it) => (it.kind === 'datum' ? it.length : builtin(call.textOf(it).value, 'size')));
  const hasFloat = operands.some((it) => it.kind === 'datum' && it.shape.kind === 'float');
  return {
    ...numberResult(numeric, context),
    length: { kind: 'index', target: { kind: 'collection', type: sequenceOf(INT), items: lengths }, index: place },
    shown: pick((it) => displayedText(it, context)),
    digitsOf: () =>
      hasFloat
        ? call.refuse('of a floating-point item in place of a text')
        : pick((it) => unsignedTextOf(it, context).value),
    bytes: () => storageHolding(pick((it) => call.textOf(it).value)),
  };
}
