import { builtin, callStatic, string } from '../../../model/build.js';
import { sumOf } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import { isZoned, TEXT, zonedShape } from '../data/item.js';
import { invalid } from '../../faults.js';
import { CHARACTER_COUNT } from '../data/alphabets.js';
import { concatenation } from '../procedure/texts.js';
import { computedText, isNumber, numberLiteral, type Operand } from '../procedure/values.js';
import { kindOf } from '../records/item-types.js';
import { computing, textList, type Intrinsic, type Intrinsics, type Invocation } from './invocation.js';
import { countResult, decimal } from './results.js';

const LIBRARY = 'TextFunctions';
const TRIMS = { LEADING: 'trimStart', TRAILING: 'trimEnd', BOTH: 'trim' };

const CONCATENATE: Intrinsic = {
  takes: [1, Infinity],
  translate(call) {
    const texts = call.texts();
    const size = sumOf(texts, (it) => it.size ?? NaN);
    return computedText(concatenation(texts.map((it) => it.value)), Number.isNaN(size) ? undefined : size);
  },
};

export const TEXTS: Intrinsics = {
  'UPPER-CASE': { takes: [1, 1], translate: (call) => changeCase(call, 'upperCase') },
  'LOWER-CASE': { takes: [1, 1], translate: (call) => changeCase(call, 'lowerCase') },
  REVERSE: { takes: [1, 1], translate: reverse },
  TRIM: { takes: [1, 1], translate: trim },
  CONCATENATE,
  CONCAT: CONCATENATE,
  SUBSTITUTE: substituting('substitute'),
  'SUBSTITUTE-CASE': substituting('substituteInAnyCase'),
  CHAR: { takes: [1, 1], translate: (call) => computedText(callStatic(LIBRARY, 'character', call.int(0)), 1) },
  ORD: {
    takes: [1, 1],
    translate: (call) => countResult(callStatic(LIBRARY, 'ordinal', call.text(0).value), call.context, CHARACTER_COUNT),
  },
  'MODULE-ID': {
    takes: [0, 0],
    translate: ({ context }) => ({ kind: 'text', value: context.translation.unit.name }),
  },
  ...reading('NUMVAL', 'value', 'faultIn'),
  ...reading('NUMVAL-F', 'scientific', 'faultInScientific'),
  ...reading('NUMVAL-C', 'amount', 'faultInAmount', true),
};

/** The function that reads a number in a text, and the one that tests the text. */
function reading(name: string, valueQuery: string, faultQuery: string, hasCurrency = false): Intrinsics {
  const takes = [1, hasCurrency ? 2 : 1] as const;
  const ask = (query: string, call: Invocation): Expression => {
    const currency = call.has(1) ? call.text(1).value : string(call.context.declarations.specialNames.symbols.currency);
    return callStatic('Numerals', query, call.text(0).value, ...(hasCurrency ? [currency] : []), call.point);
  };
  return {
    [name]: computing(takes, (call) => decimal(ask(valueQuery, call))),
    [`TEST-${name}`]: { takes, translate: (call) => countResult(ask(faultQuery, call), call.context) },
  };
}

function substituting(operation: string): Intrinsic {
  return {
    takes: [3, Infinity],
    translate(call) {
      if (call.nodes.length % 2 === 0) invalid(call.position, `FUNCTION ${call.name} lacks a replacement`);
      const changes = call.texts().slice(1);
      return computedText(callStatic(LIBRARY, operation, call.text(0).value, textList(changes.map((it) => it.value))));
    },
  };
}

/** The count of digits of a whole number that is nothing but its digits. */
function plainDigitCount(operand: Operand): number | undefined {
  if (operand.kind === 'number') return operand.written === operand.digits ? operand.digits.length : undefined;
  const shape = operand.kind === 'datum' ? operand.shape : undefined;
  const isPlain = isZoned(shape) && !shape.isSigned && shape.scale === 0;
  return isPlain ? shape.digits : undefined;
}

/** GnuCOBOL gives the result the class of the argument: a group stays a group, and an edited number can be read back. */
function likeArgument(call: Invocation, value: Expression, size?: number): Operand {
  const operand = call.operand(0);
  if (operand.kind === 'repeated') return operand;
  const keepsShape = operand.kind === 'datum' && ['group', 'editedNumber'].includes(operand.shape.kind);
  return { ...computedText(value, size), shape: keepsShape ? operand.shape : TEXT };
}

function changeCase(call: Invocation, operation: string): Operand {
  const operand = call.operand(0);
  if (plainDigitCount(operand)) return operand;
  if (isNumber(operand)) call.refuse('of a number that is more than digits');
  const { value, size } = call.text(0);
  return likeArgument(call, callStatic(LIBRARY, operation, value), size);
}

/** A number has no spaces to lose. */
function trim(call: Invocation): Operand {
  const operand = call.operand(0);
  return isNumber(operand)
    ? operand
    : likeArgument(call, callStatic('Texts', TRIMS[call.side ?? 'BOTH'], call.text(0).value));
}

function reverse(call: Invocation): Operand {
  const [operand, { value, size }] = [call.operand(0), call.text(0)];
  const reversed = callStatic(LIBRARY, 'reverse', value);
  if (!isNumber(operand)) return likeArgument(call, reversed, size);
  const shape = zonedShape(plainDigitCount(operand) ?? call.refuse('of a number that is more than digits'));
  if (operand.kind === 'number') return numberLiteral([...operand.digits].reverse().join(''));
  const parsed = callStatic('Numerals', 'value', reversed, call.point);
  const conversion = { int: 'toInt', long: 'toLong', decimal: undefined }[kindOf(shape)];
  return {
    ...computedText(reversed, size),
    shape,
    shown: reversed,
    read: () => (conversion ? builtin(parsed, conversion) : parsed),
  };
}
