import { call, callStatic, create, member } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { hull } from '../../../model/inference/intervals.js';
import { ANY } from '../../../model/types.js';
import { readOnce, valueAccess, type Access, type Argument } from '../access/access.js';
import { matched, variantList } from '../access/arguments.js';
import { callByName, runByName } from '../access/by-name.js';
import { formulaAccess } from '../access/formulas.js';
import { applied, memberOf } from '../access/indexing.js';
import { readLong } from '../access/storing.js';
import { keyOf } from '../naming.js';
import type { Scope } from '../scope.js';
import { VARIANTS } from '../types/lattices.js';
import { sizeInBytes } from '../types/sizes.js';
import {
  BOOLEAN,
  BOUND_LIMITS,
  BYTE,
  CURRENCY,
  DATE,
  DECIMAL,
  DOUBLE,
  INTEGER,
  isInt,
  isObject,
  LONG,
  LONG_LONG,
  SINGLE,
  STRING,
  VARIANT,
  VARIANT_ARRAY,
  withoutLength,
  type VbType,
} from '../types/vb-types.js';
import { unaryArithmetic } from '../values/arithmetic.js';
import { arrayOfItems, convert, converted, copied, plain, truthOf, useFor } from '../values/conversions.js';
import { canFail, harmless } from '../values/effects.js';
import {
  AS_IT_IS,
  AS_NUMBER,
  AS_TEXT,
  CONDITION,
  constantOf,
  CONTAINER,
  NUMBER_OPERAND,
  numberValue,
  rangeOf,
  type Use,
  type Value,
} from '../values/value.js';
import { boxed, MISSING } from '../values/variants.js';

/** `ordinary` is what the catalogue has under the name. */
type Intrinsic = (args: readonly Argument[], scope: Scope, ordinary: () => Access) => Access;

const CONVERSIONS: Readonly<Record<string, VbType>> = {
  cbool: BOOLEAN,
  cbyte: BYTE,
  cint: INTEGER,
  clng: LONG,
  clnglng: LONG_LONG,
  clngptr: LONG_LONG,
  csng: SINGLE,
  cdbl: DOUBLE,
  ccur: CURRENCY,
  cdec: DECIMAL,
  cdate: DATE,
  cstr: STRING,
};
/** Members of Application, which a variable can hide without a declaration. */
const ALSO_VARIABLES = ['run', 'evaluate'];
const STR_CONV = { toUnicode: 64, fromUnicode: 128 };

function computing(compute: (use: Use) => Value): Access {
  return { read: readOnce(compute) };
}

/** The arguments, of which those with a `?` can be missing. */
function taking(names: string, args: readonly Argument[], scope: Scope): [Access, ...(Access | undefined)[]] {
  const match = matched(
    names.split(' ').map((it) => ({ key: it.replace('?', ''), isOptional: it.endsWith('?') })),
    args,
  );
  if (typeof match === 'string' || !match.given[0])
    scope.invalid(`this call ${typeof match === 'string' ? match : 'needs an argument'}`);
  return [match.given[0], ...match.given.slice(1)];
}

function keepingType(operation: 'abs' | 'floor' | 'fix'): Intrinsic {
  return (args, scope) =>
    computing(() => unaryArithmetic(operation, taking('number', args, scope)[0].read(NUMBER_OPERAND), scope));
}

function bound(plainName: string, general: string): Intrinsic {
  return (args, scope) =>
    computing(() => {
      const [array, dimension] = taking('arrayname dimension?', args, scope);
      const value = plain(array.read(CONTAINER), scope);
      const holder = value.type.kind === 'array' ? value.code : callStatic('Variants', 'toArray', boxed(value, scope));
      const code = dimension ? call(holder, general, readLong(dimension, scope)) : call(holder, plainName);
      return { code, type: LONG, range: BOUND_LIMITS };
    });
}

/** Of a variable that is declared as a number or a Type, Len gives the size in a file, and LenB that in memory. */
const length =
  (place: 'file' | 'memory'): Intrinsic =>
  (args, scope, ordinary) => {
    const [measured] = taking('expression', args, scope);
    const declared =
      measured.place && measured.place.variable?.declared !== VARIANT ? measured.read(AS_IT_IS).type : undefined;
    if (place === 'memory' && declared?.kind === 'record') scope.unsupported('LenB of a Type');
    const size = declared && declared.kind !== 'string' ? sizeInBytes(declared, scope) : undefined;
    return size === undefined ? ordinary() : valueAccess(numberValue(size, LONG));
  };

const INTRINSICS: Readonly<Record<string, Intrinsic>> = {
  abs: keepingType('abs'),
  int: keepingType('floor'),
  fix: keepingType('fix'),
  lbound: bound('first', 'lowerBound'),
  ubound: bound('last', 'upperBound'),
  len: length('file'),
  lenb: length('memory'),
  cvar: (args, scope) =>
    computing((use) => ({ ...plain(taking('expression', args, scope)[0].read(use), scope), isLoose: true })),
  array: (args, scope) => computing(() => arrayOf(args, scope.module.options.base, scope)),
  iif: (args, scope) => computing((use) => choice(taking('expression truepart falsepart', args, scope), use, scope)),
  strconv(args, scope, ordinary) {
    const [text, conversion] = taking('string conversion localeid?', args, scope);
    const [value, how] = [text.read(AS_TEXT), conversion && constantOf(conversion.read(AS_NUMBER))];
    const bytes = scope.project.types.arrayOf(BYTE);
    if (how === STR_CONV.fromUnicode)
      return valueAccess({
        ...arrayOfItems(bytes, callStatic('TextBytes', 'ansiBytes', convert(value, STRING, scope))),
        isLoose: true,
      });
    if (how !== STR_CONV.toUnicode || value.type !== bytes) return ordinary();
    return valueAccess({
      code: callStatic('TextBytes', 'ofAnsiBytes', member(value.code, 'items')),
      type: STRING,
      isLoose: true,
    });
  },
  createobject: (args, scope) =>
    computing(() => {
      const title =
        taking('class servername?', args, scope)[0].read(AS_TEXT).text ??
        scope.unsupported('CreateObject of a computed class');
      const made = scope.project.library.classNamed(title) ?? scope.project.outside.classNamed(title);
      return { code: made.create(scope), type: made.type, isPresent: true };
    }),
  callbyname: callByName,
  run: runByName,
  evaluate(args, scope, ordinary) {
    const { text } = taking('name', args, scope)[0].read(AS_TEXT);
    return text === undefined ? ordinary() : formulaAccess(text, scope);
  },
};

/** Unlike an assignment, a conversion function takes an Error value. */
function explicitly(value: Value, type: VbType, scope: Scope): Value {
  if (value.type !== VARIANT || type === DATE || !scope.project.contents.mayHold('error'))
    return converted(value, type, scope);
  const code = callStatic('Inspection', type === STRING ? 'errorAsText' : 'errorAsNumber', value.code);
  return converted({ code, type: VARIANT }, type, scope);
}

export function intrinsicAccess(title: string, ordinary: Access | undefined, scope: Scope): Access | undefined {
  const key = keyOf(title);
  if (/^(var|str|obj)ptr$/.test(key)) scope.unsupported(title);
  if (key === 'worksheetfunction') return worksheetFunctionAccess(title, scope);
  const conversion = Object.hasOwn(CONVERSIONS, key) ? CONVERSIONS[key] : undefined;
  const intrinsic: Intrinsic | undefined = conversion
    ? (args) =>
        computing(() => ({
          ...explicitly(taking('expression', args, scope)[0].read(useFor(conversion)), conversion, scope),
          isLoose: conversion === DECIMAL,
        }))
    : Object.hasOwn(INTRINSICS, key)
      ? INTRINSICS[key]
      : undefined;
  if (
    !intrinsic ||
    (ALSO_VARIABLES.includes(key) && scope.routine && scope.project.undeclaredUse(scope.routine, key) === 'assigned')
  )
    return undefined;
  return {
    read: () => scope.invalid(`${title} needs arguments`),
    apply: (args) => intrinsic(args, scope, () => applied(ordinary ?? scope.unsupported(title), args, scope)),
  };
}

/** `WorksheetFunction`, `Application.Run`, or a worksheet function called on Application, which gives its error as a value. */
export function worksheetFunctionAccess(title: string, scope: Scope): Access {
  if (keyOf(title) === 'run') return intrinsicAccess(title, undefined, scope) ?? scope.unsupported(title);
  const functions = scope.project.library.classNamed('WorksheetFunction') ?? scope.unsupported(title);
  const holder = valueAccess({ code: harmless(create(functions.classifier)), type: functions.type, isPresent: true });
  if (keyOf(title) === 'worksheetfunction') return holder;
  const lenient = (access: Access): Access => ({
    apply: (args) => lenient(applied(access, args, scope)),
    read: readOnce(() => {
      scope.project.contents.allow('error');
      const body = [{ kind: 'return', value: boxed(access.read(AS_IT_IS), scope) } as const];
      return {
        code: callStatic('FormulaResults', 'of', { kind: 'lambda', parameters: [], result: ANY, body }),
        type: VARIANT,
        isFresh: true,
      };
    }),
  });
  return lenient(memberOf(holder, title, scope));
}

/** With its library's name in front, Array ignores Option Base. */
export function qualifiedArray(scope: Scope): Access {
  return {
    read: () => scope.invalid('Array needs arguments'),
    apply: (args) => computing(() => arrayOf(args, 0, scope)),
  };
}

function arrayOf(args: readonly Argument[], base: number, scope: Scope): Value {
  const values = args
    .map((it) => it.access?.read(AS_IT_IS) ?? MISSING)
    .map((it) => ({ ...it, code: copied(it, scope) }));
  return { ...arrayOfItems(VARIANT_ARRAY, variantList(values, scope), base), isLoose: true };
}

/** IIf evaluates both choices, which shows only when one can fail. */
function choice([test, ...choices]: readonly [Access, ...(Access | undefined)[]], use: Use, scope: Scope): Value {
  const condition = truthOf(test.read(CONDITION), scope);
  const [yes, no] = choices.map((it) => it?.read(use) ?? MISSING) as [Value, Value];
  const [first, second] = [withoutLength(yes.type), withoutLength(no.type)];
  const type = isObject(first) || first.kind === 'array' ? VARIANT : VARIANTS.join(first, second);
  const ranges = [rangeOf(yes), rangeOf(no)];
  const range = isInt(type) && ranges[0] && ranges[1] ? hull(ranges[0], ranges[1]) : undefined;
  const parts = { isLoose: true, range, sources: [...(yes.sources ?? []), ...(no.sources ?? [])] };
  const isInexactAnew = type !== first && type !== VARIANT && scope.project.contents.seesSubtypes.value;
  const chosen = (): Value => ({
    code: callStatic('Evaluation', 'chosen', condition, boxed(yes, scope), boxed(no, scope)),
    type: VARIANT,
  });
  if (type === VARIANT || isInexactAnew) return chosen();
  if (canFail(yes.code) || canFail(no.code)) return { ...converted(chosen(), type, scope), ...parts };
  const code: Expression = {
    kind: 'conditional',
    condition,
    then: convert(yes, type, scope),
    otherwise: convert(no, type, scope),
  };
  return { code, type, ...parts };
}
