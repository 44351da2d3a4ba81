import { call, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Context } from '../context.js';
import { holdsNumber, type Item, type Shape } from '../data/item.js';
import type { Dialect } from '../dialect.js';
import { pictureOf } from '../procedure/editing.js';
import { operandOf } from '../procedure/operands.js';
import { floatOf } from '../procedure/stores.js';
import { filled, laidOut, textOfOperand } from '../procedure/texts.js';
import { invalid } from '../../faults.js';
import { numberLiteral, type Operand } from '../procedure/values.js';

export interface InitialValue {
  readonly value?: Expression;
  /** The value is text that a number holds as it is. */
  readonly isRaw?: boolean;
}

/** As seen from inside the item's owner. */
export function initialValueOf(item: Item, context: Context): InitialValue {
  const { shape, size } = item;
  if (item.isSlack) return { value: filled('\0', number(size)) };
  const given = item.unsupported === undefined ? valueClauseOf(item, context) : undefined;
  if (given && isPlacedAsItIs(given, shape, context.declarations.dialect) && shape.kind === 'editedNumber')
    return { value: textValue(given, item, context) };
  const asNumber = !given || (given.kind === 'repeated' && given.isZero) ? numberLiteral('0') : given;
  if (holdsNumber(shape)) {
    if (asNumber.kind !== 'number') return { value: textValue(asNumber, item, context), isRaw: true };
    if (Number(asNumber.value) === 0) return {};
    const exact = number(asNumber.value);
    return { value: shape.kind === 'number' ? exact : floatOf(exact, shape.bytes) };
  }
  if (shape.kind === 'editedNumber' && asNumber.kind === 'number')
    return { value: call(pictureOf(item, shape, context), 'edit', number(asNumber.value)) };
  if (shape.kind === 'editedText' && !given) return { value: string(shape.picture.replace(/[^0/]/g, ' ')) };
  if (given?.kind === 'number') return { value: laidOut(textValue(given, item, context), shape, number(size)) };
  const isBlank = given?.kind === 'repeated' && given.pattern === ' ' && shape.kind !== 'group';
  return given && !isBlank ? { value: textValue(given, item, context) } : {};
}

export function valueClauseOf({ value, origin }: Item, context: Context): Operand | undefined {
  if (value === undefined) return undefined;
  const given = typeof value === 'number' ? numberLiteral(String(value)) : operandOf(value, context);
  return given.kind === 'datum' ? invalid(origin, 'a VALUE is a literal') : given;
}

/** A VALUE that is text or a figurative constant is not edited or justified: VALUE ZERO fills `ZZ9.99` with zeros. */
export function isPlacedAsItIs(given: Operand, shape: Shape, dialect: Dialect): boolean {
  if (given.kind !== 'repeated') return given.kind === 'text';
  if (shape.kind === 'editedNumber') return dialect === 'ibm' || !(given.isZero && shape.isBlankWhenZero);
  return shape.kind === 'editedText' || (shape.kind === 'number' && !given.isZero);
}

export function textValue(given: Operand, { size }: Item, context: Context): Expression {
  return given.kind === 'repeated' ? filled(given.pattern, number(size)) : textOfOperand(given, context).value;
}
