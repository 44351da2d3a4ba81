import { callStatic, create, string } from '../../../model/build.js';
import { DiagnosticError } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import { unsupported } from '../../faults.js';
import { callValue } from '../calls/calls.js';
import { functionValue, generatorValue } from '../calls/functions.js';
import type { Frame } from '../frame.js';
import { assignTo } from '../statements/assignments.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { libraryType } from '../types/py-types.js';
import { binaryValue, unaryValue } from './arithmetic.js';
import { attributeValue } from './attributes.js';
import { choiceValue, conditionOf, logicalValue } from './conditions.js';
import { comparisonValue } from './comparisons.js';
import { comprehensionValue, dictValue, displayValue } from './containers.js';
import { concatenation, shown } from './conversions.js';
import { nameValue } from './names.js';
import { sliceArguments, subscriptValue } from './subscripts.js';
import { anyValue, boolValue, constantValue, textValue, type Value } from './value.js';
import { yieldValue } from './yielding.js';

export function valueOf(it: Expr, frame: Frame): Value {
  const value = frame.settled(reported(frame, () => translate(it, frame)));
  frame.types.set(it, value.type);
  return value;
}

/** What is not supported becomes a warning, and a value that throws. */
export function reported(frame: Frame, work: () => Value): Value {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    const { position, message } = thrown.diagnostic;
    frame.locals.diagnostics.push(thrown.diagnostic);
    return anyValue(callStatic('Unsupported', 'reached', string(`${position?.file}:${position?.line}: ${message}`)));
  }
}

export function valuesOf(all: readonly Expr[], frame: Frame): Value[] {
  return inOrder(
    all.map((it) => () => valueOf(it, frame)),
    frame,
  );
}

/** A value is held in a variable when a later one needs statements, which would otherwise run before it. */
export function inOrder(works: readonly (() => Value)[], frame: Frame): Value[] {
  const parts = works.map((work) => frame.capture(work));
  const last = parts.findLastIndex(([, statements]) => statements.length > 0);
  return parts.map(([value, statements], index) => {
    frame.emit(...statements);
    return index < last ? frame.held(value) : value;
  });
}

function translate(it: Expr, frame: Frame): Value {
  switch (it.kind) {
    case 'constant':
      warnOfText(it, frame);
      return constantValue(it);
    case 'bytes':
      return { code: create('PyBytes', string('bytes'), valueOf(it.text, frame).code), type: libraryType('PyBytes') };
    case 'name':
      return nameValue(it, frame);
    case 'formatted':
      return formattedValue(it, frame);
    case 'tuple':
    case 'list':
    case 'set':
      return displayValue(it, frame);
    case 'dict':
      return dictValue(it, frame);
    case 'comprehension':
      return comprehensionValue(it, frame);
    case 'binary': {
      const [left, right] = valuesOf([it.left, it.right], frame) as [Value, Value];
      return binaryValue(left, it.operator, right, it, frame);
    }
    case 'unary':
      return it.operator === 'not'
        ? boolValue(conditionOf(it, frame))
        : unaryValue(it.operator, valueOf(it.operand, frame), frame);
    case 'logical':
      return logicalValue(it, frame);
    case 'compare':
      return comparisonValue(it, frame);
    case 'conditional':
      return choiceValue(it, frame);
    case 'call':
      return callValue(it, frame);
    case 'attribute':
      return attributeValue(it, frame);
    case 'subscript':
      return subscriptValue(it, frame);
    case 'slice':
      return {
        code: create('PySlice', ...sliceArguments(valuesOf(it.parts, frame), frame)),
        type: libraryType('PySlice'),
      };
    case 'lambda':
      return functionValue(frame.project.routineOf(it.definition), frame);
    case 'generator':
      return generatorValue(it, frame);
    case 'yield':
      return yieldValue(it, frame);
    case 'walrus': {
      const value = frame.held(valueOf(it.value, frame), it.target.id);
      assignTo(it.target, value, frame);
      return value;
    }
    case 'starred':
      return unsupported(it.at, 'a star in this place');
    case 'unsupported':
      return unsupported(it.at, it.construct);
  }
}

function warnOfText({ value, at: position }: ExprOf<'constant'>, frame: Frame): void {
  if (typeof value !== 'string') return;
  if (/[\ud800-\udbff]/.test(value))
    frame.warn({
      code: 'ignored',
      position,
      message: 'a character beyond U+FFFF counts as two in a length or an index',
    });
  else if (frame.project.isPython2 && /\P{ASCII}/u.test(value))
    frame.warn({
      code: 'ignored',
      position,
      message: 'this text is taken as characters, where a str of Python 2 has its bytes',
    });
}

function formattedValue({ parts }: ExprOf<'formatted'>, frame: Frame): Value {
  const textOf = (part: (typeof parts)[number]) => (): Value => {
    if (typeof part === 'string') return textValue(string(part));
    const [value, spec] = valuesOf([part.value, ...(part.spec ? [part.spec] : [])], frame) as [Value, Value?];
    const converted: Expression | undefined =
      part.conversion === 's'
        ? shown(value, frame)
        : part.conversion
          ? callStatic('Builtins', part.conversion === 'r' ? 'repr' : 'ascii', value.code)
          : undefined;
    const isPlain = !spec && value.type.kind !== 'any' && value.type.kind !== 'instance';
    if (isPlain || (converted && !spec)) return textValue(converted ?? shown(value, frame));
    return textValue(callStatic('FormatSpec', 'formatted', converted ?? value.code, spec?.code ?? string('')));
  };
  return textValue(concatenation(inOrder(parts.map(textOf), frame).map((it) => it.code)));
}
