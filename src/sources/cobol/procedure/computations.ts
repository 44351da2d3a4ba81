import {
  allOf,
  assign,
  binary,
  callStatic,
  FALSE,
  ifThen,
  name,
  number,
  TRUE,
  variable,
} from '../../../model/build.js';
import { sumOf } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { bodiesOf } from '../../../model/traversal.js';
import type { Context } from '../context.js';
import { unsupported } from '../../faults.js';
import { isAlwaysRounded, type Numeric } from './numbers.js';
import { roundedForFloat, roundedTo, type Rounding } from './rounding.js';
import { fitsDigits, fitsIn, storeNumber, storeWrapped } from './stores.js';
import type { Place } from './values.js';

export interface Receiver extends Rounding {
  readonly place: Place;
  readonly wrapsBelowZero?: boolean;
}

/** A number that is worked out once, and stored in each receiver. */
export interface Computation {
  readonly result: Numeric;
  readonly receivers: readonly Receiver[];
}

/** The two SIZE ERROR phrases. With either, a result that does not fit is not stored. */
export interface SizeErrorPhrases {
  readonly onFault: Body;
  readonly onSuccess: Body;
}

/** Holds the number in a variable, unless it is as simple as one. */
export function heldInVariable(numeric: Numeric, wish: string, context: Context): { setup: Body; numeric: Numeric } {
  if (numeric.value.kind === 'number') return { setup: [], numeric };
  const local = context.local(wish);
  return {
    setup: [variable(local, numeric.value)],
    numeric: { ...numeric, value: name(local), guards: [], quotientOf: undefined },
  };
}

/** What all the computations of a statement depend on. */
interface Preamble {
  readonly guards: readonly Expression[];
  readonly setup: Body;
}

export function compute(
  written: readonly Computation[],
  phrases: SizeErrorPhrases | undefined,
  context: Context,
  { guards, setup }: Preamble = { guards: [], setup: [] },
): Body {
  const computations = written.map((it) => withImpliedRounding(it, context));
  const all = (onFault: Body | undefined): Body =>
    guarded(guards, [...setup, ...computations.flatMap((it) => carryOut(it, onFault, [], context))], onFault);
  const checks = phrases ? guards.length + sumOf(computations, checkCount) : 0;
  if (!phrases || checks === 0) return [...all(undefined), ...(phrases?.onSuccess ?? [])];
  const [only, other] = computations;
  const canRepeatFault = phrases.onFault.length <= 1 && phrases.onFault.flatMap(bodiesOf).length === 0;
  if ((checks === 1 || canRepeatFault) && !other && only?.receivers.length === 1)
    return carryOut(only, phrases.onFault, phrases.onSuccess, context);
  const flag = context.local('hasSizeError');
  return [
    variable(flag, FALSE),
    ...all([assign(name(flag), TRUE)]),
    ifThen(name(flag), phrases.onFault, phrases.onSuccess),
  ];
}

function withImpliedRounding({ result, receivers }: Computation, context: Context): Computation {
  const isFloating = result.isFloating ?? receivers.some((it) => it.place.shape.kind === 'float');
  const isImplied = isAlwaysRounded({ ...result, isFloating }, context);
  const rounded = (it: Receiver): Receiver =>
    it.mode || it.place.shape.kind === 'float' ? it : { ...it, isRounded: true };
  return { result, receivers: isImplied ? receivers.map(rounded) : receivers };
}

function guarded(guards: readonly Expression[], work: Body, onFault: Body | undefined): Body {
  return guards.length === 0 ? work : [ifThen(allOf(guards), work, onFault)];
}

function checkCount({ result, receivers }: Computation): number {
  const checked = receivers.filter((it) => isProhibited(it, result) || fitsIn(it.place, scaledFor(it, result)));
  return Math.min(result.guards.length, 1) + checked.length;
}

function scaledFor(receiver: Receiver, result: Numeric): Numeric {
  const { shape } = receiver.place;
  if (shape.kind === 'float' && receiver.isRounded) return roundedForFloat(result, shape.bytes);
  return 'scale' in shape ? roundedTo(result, shape.scale, receiver) : result;
}

/** GnuCOBOL goes by the decimals that the operands are declared with, and not by those that the result needs. */
function isProhibited({ mode, position, place: { shape, item } }: Receiver, { places }: Numeric): boolean {
  if (mode !== 'PROHIBITED' || !('scale' in shape)) return false;
  if (!places) unsupported(position ?? item.origin, 'a SIZE ERROR phrase for ROUNDED MODE PROHIBITED on such a result');
  return places.decimals > shape.scale;
}

/** Any result but zero is a size error, and is stored all the same where its whole digits fit. */
function storeProhibited(receiver: Receiver, result: Numeric, phrases: SizeErrorPhrases, context: Context): Body {
  const { setup, numeric } = heldInVariable(result, 'result', context);
  const cut = scaledFor(receiver, numeric);
  const fits = fitsIn(receiver.place, cut);
  return [
    ...setup,
    ...guarded(fits ? [fits] : [], [storeNumber(receiver.place, cut, context)], undefined),
    ifThen(binary(numeric.value, '<>', number(0)), phrases.onFault, phrases.onSuccess),
  ];
}

/** Without `onFault`, sizes are not checked. A division by zero never stores anything. */
function carryOut(
  { result, receivers }: Computation,
  onFault: Body | undefined,
  onSuccess: Body,
  context: Context,
): Body {
  const shared = receivers.length > 1 ? heldInVariable(result, 'result', context) : { setup: [], numeric: result };
  const stores = receivers.flatMap((receiver): Body => {
    const { place } = receiver;
    const scaled = scaledFor(receiver, shared.numeric);
    if (!onFault) return [storeUnchecked(receiver, scaled, context)];
    if (isProhibited(receiver, result))
      return storeProhibited(receiver, shared.numeric, { onFault, onSuccess }, context);
    if (!fitsIn(place, scaled)) return [storeNumber(place, scaled, context), ...onSuccess];
    const { setup, numeric } =
      scaled.value.kind === 'name' ? { setup: [], numeric: scaled } : heldInVariable(scaled, 'result', context);
    return [
      ...setup,
      ifThen(fitsIn(place, numeric) ?? TRUE, [storeNumber(place, numeric, context), ...onSuccess], onFault),
    ];
  });
  return guarded(result.guards, [...shared.setup, ...stores], onFault);
}

function storeUnchecked({ place, wrapsBelowZero }: Receiver, numeric: Numeric, context: Context): Statement {
  const { shape } = place;
  if (wrapsBelowZero && shape.kind === 'number' && shape.encoding.kind === 'wrapping' && shape.scale === 0) {
    return storeWrapped(place, shape, numeric);
  }
  // MOVE lets a leading sign or currency symbol of a picture take a digit, and arithmetic does not.
  if (shape.kind !== 'editedNumber' || !/^[^9Z*]*[-+$]/.test(shape.picture) || fitsDigits(numeric, shape))
    return storeNumber(place, numeric, context);
  const value = callStatic('Fit', 'decimal', numeric.value, number(shape.digits), number(shape.scale));
  return storeNumber(place, { value, kind: 'decimal', guards: [] }, context);
}
