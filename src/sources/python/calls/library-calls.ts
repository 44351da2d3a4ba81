import { call, callStatic, member as memberOf, name, NULL } from '../../../model/build.js';
import type { Expression, Parameter } from '../../../model/expressions.js';
import type { Type } from '../../../model/types.js';
import type { Frame } from '../frame.js';
import { folded } from '../../../model/names.js';
import type { LibraryMember } from '../library/catalogue.js';
import { refinementOf, STORING } from '../library/refinements.js';
import { castTo } from '../types/model-types.js';
import {
  ANY_INT,
  BOOL,
  FLOAT,
  intIn,
  libraryType,
  MOST_SIZE,
  NONE,
  openTupleOf,
  slotsOf,
  STR,
  UNKNOWN,
  type PyType,
  type Slot,
} from '../types/py-types.js';
import { asIndex, asInt, asReal, asText, cast, truthOf } from '../values/conversions.js';
import { anyValue, type Value } from '../values/value.js';
import { heldIfNamed, keywordDictCode, positionalCode, type Given } from './arguments.js';

/** The parameters that take the other positional and keyword arguments. Those after the first can only be named. */
export const [REST, KEYWORDS] = ['rest', 'keywords'];
/** An `OclAny` parameter whose name ends so can be left out. One of another type is optional by its type. */
const OR_NONE = /OrNone$/;
/** They leave the type of a result as it is. */
const HARMLESS_KEYWORDS = ['key', 'cmp', 'reverse', 'sep', 'end', 'flush', 'file'];
const OPTIONAL_CONVERSIONS: Partial<Record<Type['kind'], string>> = {
  int: 'optionalIndex',
  integer: 'optionalInteger',
  real: 'optionalReal',
  string: 'optionalText',
};
const PLAIN_RESULTS: Partial<Record<Type['kind'], PyType>> = {
  boolean: BOOL,
  int: intIn(-MOST_SIZE, MOST_SIZE),
  integer: ANY_INT,
  real: FLOAT,
  string: STR,
  void: NONE,
};

export function isOptional({ name: title, type }: Parameter): boolean {
  return type.kind === 'optional' || OR_NONE.test(title);
}

export function keywordOf({ name: title }: Parameter): string {
  return title.replace(OR_NONE, '');
}

function isRuntime({ type }: Parameter): boolean {
  return type.kind === 'named' && type.name === 'PyRuntime';
}

/** Those that a caller in Python gives. */
export function parametersOf({ operation }: LibraryMember, hasReceiver: boolean): Parameter[] {
  return (operation?.parameters ?? []).slice(hasReceiver && operation?.static ? 1 : 0).filter((it) => !isRuntime(it));
}

/** Nothing if the arguments do not plainly fit. */
export function libraryCall(
  member: LibraryMember,
  receiver: Value | undefined,
  written: readonly Given[],
  site: object,
  frame: Frame,
): Value | undefined {
  const parameters = parametersOf(member, receiver !== undefined);
  const placed = placedArguments(parameters, heldIfNamed(written, parameters.map(keywordOf), frame));
  if (!placed) return undefined;
  const type = refinedType(member, receiver, written, site, frame);
  // Whether the arguments escape is settled, so the code takes them as they are.
  const args = parameters.map((parameter, index) => {
    const given = (placed[index] ?? []).map((it) => ({
      ...it,
      value:
        slotsOf(it.value.type).length > 0 || it.value.type.kind === 'tuple'
          ? { ...it.value, type: libraryType('PyObject') }
          : it.value,
    }));
    if (parameter.name === REST || parameter.name === KEYWORDS)
      return (parameter.name === REST ? positionalCode : keywordDictCode)(given, frame);
    const [first] = placed[index] ?? [];
    return first
      ? argumentFor(
          parameter.type,
          parameter.type.kind === 'named' || parameter.type.kind === 'boolean'
            ? first.value
            : (given[0]?.value ?? first.value),
          frame,
        )
      : NULL;
  });
  return resultValue(member, invocationOf(member, receiver, args, frame), type, site, frame);
}

export function invocationOf(
  { owner, operation, attribute }: LibraryMember,
  receiver: Value | undefined,
  args: readonly Expression[],
  frame: Frame,
): Expression {
  if (!operation) return memberOf(receiver?.code ?? name(owner), attribute?.name ?? '');
  const all = [...(receiver && operation.static ? [receiver.code] : []), ...args];
  const complete = operation.parameters.map((it) => (isRuntime(it) ? frame.runtimeCode() : (all.shift() ?? NULL)));
  return operation.static
    ? callStatic(owner, operation.name, ...complete)
    : call(receiver?.code, operation.name, ...complete);
}

function placedArguments(parameters: readonly Parameter[], given: readonly Given[]): Given[][] | undefined {
  const placed = parameters.map((): Given[] => []);
  const [rest, keywords] = [REST, KEYWORDS].map((title) => parameters.findIndex((it) => it.name === title)) as [
    number,
    number,
  ];
  const positions = [rest, keywords, parameters.length].find((it) => it >= 0) ?? 0;
  for (const [index, it] of given.entries()) {
    const own = it.keyword
      ? parameters.findIndex((each) => folded(keywordOf(each)) === folded(it.keyword ?? ''))
      : index < positions
        ? index
        : -1;
    const place = own >= 0 ? own : it.keyword ? keywords : rest;
    if (
      place < 0 ||
      (own >= 0 && (it.isSpread || placed[own]?.length)) ||
      (it.keyword === '**' && parameters.some(isOptional))
    )
      return undefined;
    placed[place]?.push(it);
  }
  return parameters.every(
    (it, index) => index === rest || index === keywords || isOptional(it) || placed[index]?.length,
  )
    ? placed
    : undefined;
}

function refinedType(
  { owner, operation }: LibraryMember,
  receiver: Value | undefined,
  given: readonly Given[],
  node: object,
  { typing }: Frame,
): PyType | undefined {
  const path = `${owner}.${operation?.name}`;
  const all = [...(receiver ? [receiver] : []), ...given.map((it) => it.value)].map((it) => it.type);
  const args = all.slice(0, all.length - given.filter((it) => it.keyword).length);
  const isUnderstood = given.every(
    (it) =>
      !it.isSpread &&
      (!it.keyword || (HARMLESS_KEYWORDS.includes(it.keyword) && !STORING.test(path) && owner !== 'Builtins')),
  );
  const type = isUnderstood ? refinementOf(path)?.({ args, typing, node }) : undefined;
  const mayCallBack = all.some(
    (it) => it.kind === 'any' || (it.kind === 'library' && /^Py(Function|Type)$/.test(it.classifier)),
  );
  if (!type || mayCallBack) all.forEach((it) => typing.escape(it));
  if (!type && STORING.test(path)) noteStore(all[0] ?? UNKNOWN, typing);
  return type;
}

function noteStore(container: PyType, typing: Frame['typing']): void {
  if (container.kind === 'any') typing.storesBlindly.raise();
  slotsOf(container).forEach((it) => it.giveUp());
}

export function argumentFor(type: Type, value: Value, frame: Frame): Expression {
  switch (type.kind) {
    case 'optional': {
      const conversion = value.type.kind === 'any' ? OPTIONAL_CONVERSIONS[type.value.kind] : undefined;
      if (value.type.kind === 'none') return NULL;
      if (value.type.kind === 'any' && type.value.kind === 'boolean')
        return callStatic('Values', 'optionalTruth', value.code);
      return conversion ? callStatic('Values', conversion, value.code) : argumentFor(type.value, value, frame);
    }
    case 'boolean':
      return truthOf(value);
    case 'int':
      return asIndex(value, frame);
    case 'integer':
      return asInt(value, frame).code;
    case 'real':
      return asReal(value, frame);
    case 'string':
      return asText(value, frame);
    case 'named':
      return frame.project.catalogue.familyOf(value.type) === type.name
        ? value.code
        : castTo(type, callStatic('Values', 'plain', value.code));
    default:
      return value.code;
  }
}

/** `refined` is what inference knows beyond the library's own type. */
export function resultValue(
  { operation, attribute }: LibraryMember,
  code: Expression,
  refined: PyType | undefined,
  site: object,
  frame: Frame,
): Value {
  const result = operation?.result ?? attribute?.type ?? { kind: 'void' };
  if (result.kind === 'any') return refined ? cast(code, refined, frame) : anyValue(code);
  if (result.kind === 'optional') return anyValue(callStatic('Values', 'ofOptionalIndex', code));
  const type = refined ?? PLAIN_RESULTS[result.kind] ?? containerType(result, site, frame);
  if (result.kind !== 'sequence' || type.kind !== 'list')
    return { code, type, width: result.kind === 'int' || result.kind === 'integer' ? result.kind : undefined };
  const items = result.element.kind === 'string' ? callStatic('Items', 'ofTexts', code) : code;
  return { code: { kind: 'new', type: frame.project.types.of(type), args: [items] }, type };
}

function containerType(result: Type, site: object, { typing }: Frame): PyType {
  const filled = (part: string, type: PyType): Slot => {
    const slot = typing.site(site, part);
    typing.flow(type, slot);
    return slot;
  };
  if (result.kind === 'sequence')
    return { kind: 'list', element: filled('element', result.element.kind === 'string' ? STR : UNKNOWN) };
  const classifier = result.kind === 'named' ? result.name : '';
  if (classifier === 'PyTuple') return openTupleOf(UNKNOWN);
  if (classifier === 'PySet') return { kind: 'set', element: filled('element', UNKNOWN) };
  return classifier === 'PyDict'
    ? { kind: 'dict', key: filled('key', UNKNOWN), element: filled('element', UNKNOWN) }
    : libraryType(classifier);
}
