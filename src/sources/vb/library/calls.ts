import { anyOf, call, callStatic, evaluate, FALSE, name, NULL, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { readOnce, valueAccess, type Access, type Argument } from '../access/access.js';
import { matched, restOf, type Matched } from '../access/arguments.js';
import { indexed, writeDefaultMember } from '../access/indexing.js';
import { assignedValue } from '../access/storing.js';
import type { Scope } from '../scope.js';
import {
  BOOLEAN,
  BOUND_LIMITS,
  DOUBLE,
  isInt,
  isObject,
  LONG,
  NUMBER,
  STRING,
  VARIANT,
  VARIANT_ARRAY,
  VOID,
  WHOLE,
  type VbType,
} from '../types/vb-types.js';
import { arrayOfItems, convert, useFor } from '../values/conversions.js';
import { effectful, harmless, hasEffects, totalCall } from '../values/effects.js';
import {
  AS_IT_IS,
  CONTAINER,
  NUMBER_OPERAND,
  numberValue,
  TEXT_OPERAND,
  textValue,
  type Use,
  type Value,
} from '../values/value.js';
import type { Content } from '../values/variant-contents.js';
import { boxed, boxedBriefly, keepSubtype, MISSING, NULL_VALUE } from '../values/variants.js';
import type { EntryParameter, ParsedEntry } from './entries.js';

const ANY_ARRAY = 'Array';
const ITSELF = 'itself';

/** The object that a member of a library class belongs to. */
interface Owner {
  readonly classifier: string;
  readonly receiver: () => Expression;
}

interface Fit {
  readonly entry: ParsedEntry;
  readonly match: Matched;
}

export function entriesAccess(
  entries: readonly ParsedEntry[],
  title: string,
  scope: Scope,
  owner?: Owner,
  args?: readonly Argument[],
): Access {
  const fits = (action: ParsedEntry['action'], given: readonly Argument[], last?: Access): Fit[] =>
    entries.flatMap((entry) => {
      if (entry.action !== action || (entry.flags.includes('binary') && scope.module.options.ignoresCase)) return [];
      if (entry.title.endsWith('$') && !title.endsWith('$')) return [];
      const match = matched(action === 'get' ? entry.parameters : entry.parameters.slice(0, -1), given);
      return typeof match === 'string'
        ? []
        : [{ entry, match: last ? { ...match, given: [...match.given, last] } : match }];
    });
  const misfit = (): never => scope.unsupported(`${title} with these arguments`);
  const invoke = (candidates: readonly Fit[], use: Use): Value =>
    new LibraryCall(best(candidates, scope) ?? misfit(), title, scope, owner).value(use);
  const access: Access = {
    title,
    needsArguments: fits('get', args ?? []).length === 0,
    read: readOnce((use) => invoke(fits('get', args ?? []), use)),
    write(source, isSet) {
      const action = isSet ? 'set' : 'let';
      const [first, ...others] = fits(action, args ?? []);
      if (!first)
        return isSet || access.needsArguments
          ? scope.unsupported(`assigning ${title}`)
          : writeDefaultMember(access, source, scope);
      const declared = others.length > 0 ? VARIANT : typeOf(first.entry.parameters.at(-1), scope);
      return [
        evaluate(
          invoke(fits(action, args ?? [], valueAccess(assignedValue(source, declared, isSet, scope))), AS_IT_IS).code,
        ),
      ];
    },
    apply(given) {
      const isOwn =
        !args &&
        (given.length === 0 ||
          access.needsArguments ||
          ['get', 'let'].some((it) => fits(it as 'get' | 'let', given).length > 0));
      return isOwn ? entriesAccess(entries, title, scope, owner, given) : indexed(access, given, scope);
    },
  };
  return access;
}

function typeOf(parameter: EntryParameter | undefined, scope: Scope): VbType {
  return !parameter || parameter.type === ANY_ARRAY ? VARIANT : scope.project.types.ofLibrary(parameter.type);
}

/** Only parameters in which the entries differ decide among them. */
function best(candidates: readonly Fit[], scope: Scope): Fit | undefined {
  if (candidates.length <= 1) return candidates[0];
  const seesSubtype = candidates.some((it) => it.entry.flags.includes('subtype'));
  const typesFor = (access: Access): Set<string | undefined> =>
    new Set(candidates.map(({ entry, match }) => entry.parameters[match.given.indexOf(access)]?.type));
  const takes =
    (isLenient: boolean) =>
    ({ entry, match }: Fit): boolean =>
      match.given.every((access, index) => {
        if (!access || typesFor(access).size === 1) return true;
        const [wanted, { type, asLong }] = [typeOf(entry.parameters[index], scope), access.read(AS_IT_IS)];
        if (type === wanted || (type.kind === 'string' && wanted === STRING)) return true;
        if (entry.parameters[index]?.type === ANY_ARRAY) return type.kind === 'array';
        return (
          isLenient &&
          !seesSubtype &&
          (((isInt(type) || asLong !== undefined) && wanted === LONG) || (type === NUMBER && wanted === DOUBLE))
        );
      });
  return candidates.find(takes(false)) ?? candidates.find(takes(true)) ?? candidates.at(-1);
}

class LibraryCall {
  private readonly entry: ParsedEntry;
  private readonly result: VbType;
  /** Tests of the arguments whose Null is the result. */
  private readonly nullTests: Expression[] = [];
  private readonly values: Value[] = [];

  constructor(
    private readonly fit: Fit,
    private readonly title: string,
    private readonly scope: Scope,
    private readonly owner: Owner | undefined,
  ) {
    this.entry = fit.entry;
    this.result = this.entry.result === undefined ? VOID : scope.project.types.ofLibrary(this.entry.result);
  }

  value(use: Use): Value {
    const { entry, scope } = this;
    const passesNull = this.has('null') && !this.title.endsWith('$');
    const args = entry.parameters.map((parameter, index) =>
      this.argument(parameter, this.fit.match.given[index], passesNull && !use.rejectsNull),
    );
    const service = scope.project.library.services.get(entry.holder ?? '');
    const target = service ? scope.service(service.name) : entry.holder ? name(entry.holder) : this.owner?.receiver();
    if (target && entry.operation === ITSELF) return this.resultOf(target);
    const made = call(target, entry.operation, ...args);
    const isQuery = scope.project.library.operation(
      service?.classifier ?? entry.holder ?? this.owner?.classifier ?? '',
      entry.operation,
    )?.query;
    this.noteConsequences();
    const value = this.resultOf(this.has('total') ? harmless(made) : isQuery ? made : effectful(made));
    if (this.nullTests.length === 0) return value;
    const code: Expression = {
      kind: 'conditional',
      condition: anyOf(this.nullTests),
      then: NULL_VALUE.code,
      otherwise: callStatic('Variants', 'copied', boxed(value, scope)),
    };
    return { ...NULL_VALUE, code };
  }

  private has(flag: string): boolean {
    return this.entry.flags.includes(flag);
  }

  private argument(parameter: EntryParameter, access: Access | undefined, passesNull: boolean): Expression {
    const { scope } = this;
    if (parameter.isParamArray) return restOf(this.fit.match, scope);
    const type = typeOf(parameter, scope);
    if (!access && parameter.fallback === undefined) return type === VARIANT ? MISSING.code : NULL;
    const typed = useFor(type);
    const use =
      parameter.type === ANY_ARRAY
        ? CONTAINER
        : !passesNull || !typed.rejectsNull
          ? typed
          : type === STRING
            ? TEXT_OPERAND
            : NUMBER_OPERAND;
    const value = access?.read(use) ?? fallbackOf(parameter.fallback ?? '', type, scope);
    this.values.push(value);
    if (parameter.type === ANY_ARRAY)
      return value.type.kind === 'array'
        ? value.code
        : callStatic('Variants', 'toArray', callStatic('Variants', 'valueOf', boxed(value, scope)));
    if (type === VARIANT) return this.variantArgument(value);
    if (passesNull && value.type === VARIANT && scope.project.contents.mayHold('null') && !hasEffects(value.code))
      this.nullTests.push(totalCall('Variants', 'isNull', value.code));
    return convert(value, type, scope);
  }

  private variantArgument(value: Value): Expression {
    if (this.has('subtype')) keepSubtype(value, this.scope);
    const isFunction = /^[A-Z]/.test(this.entry.holder ?? '');
    const keepsIt =
      !isFunction ||
      this.result === VARIANT ||
      this.result.kind === 'array' ||
      value.type.kind === 'record' ||
      value.type === VOID;
    return keepsIt ? boxed(value, this.scope) : boxedBriefly(value);
  }

  private noteConsequences(): void {
    const { scope } = this;
    const { contents, library, source } = scope.project;
    if (this.result === VARIANT) contents.allow('array');
    for (const given of this.entry.flags
      .find((it) => it.startsWith('gives:'))
      ?.slice('gives:'.length)
      .split(',') ?? []) {
      const owner = library.classNamed(given);
      if (owner) contents.include(owner.type);
      // What a cell gives was in the workbook, or has been in a Variant before.
      else if (this.owner?.classifier !== 'Range') contents.allow(given.toLowerCase() as Content);
    }
    if (this.owner?.classifier === 'ErrorState' && this.entry.action === 'get' && this.result !== VOID)
      scope.project.readsErr.raise();
    if (/^(Erl|Error)$/.test(this.entry.title) || (this.entry.title === 'Raise' && this.values.length === 0))
      scope.project.readsErr.raise();
    if (this.entry.title === 'CVErr') contents.allow('error');
    if (this.entry.title === 'NumberFormat' && this.entry.action === 'let') {
      const format = this.values[0]?.text ?? '$d';
      contents.allow(
        ...(/[dmyhs]/i.test(format) ? ['date' as const] : []),
        ...(/[$€£¥]/.test(format) ? ['currency' as const] : []),
      );
    }
    if (this.entry.title === 'Erl') scope.project.readsErl.raise();
    if (this.has('appearance')) scope.warn('ignored', 'how cells look is not kept, so this and its like do nothing');

    if (this.has('writes') && source.workbook?.hasFormulas)
      scope.warn(
        'ignored',
        `this writes a cell, and the formulas of ${source.workbook.fileName} keep their stored values`,
      );
  }

  private resultOf(code: Expression): Value {
    const { result: type, entry } = this;
    const isLoose = this.has('variant') && !this.title.endsWith('$');
    if (type.kind === 'array')
      return { ...(type === VARIANT_ARRAY ? { code, type, isFresh: true } : arrayOfItems(type, code)), isLoose };
    const range = this.has('size') ? { min: 0, max: BOUND_LIMITS.max } : undefined;
    // Such a function gives the subtype that it is given.
    const inexact =
      isLoose && type === DOUBLE ? this.values.find((it) => it.type === NUMBER || it.type === WHOLE) : undefined;
    if (inexact) return { code, type: NUMBER, isLoose, sources: inexact.sources };
    return { code, type, isLoose, range, isFresh: true, isPresent: isObject(type) && !entry.mayBeNothing };
  }
}

function fallbackOf(text: string, type: VbType, scope: Scope): Value {
  if (text.startsWith('"')) return textValue(text.slice(1, -1));
  if (text === 'True' || text === 'False') return { code: text === 'True' ? TRUE : FALSE, type: BOOLEAN };
  const value = text === 'Compare' ? Number(scope.module.options.ignoresCase) : Number(text);
  return numberValue(value, Number.isInteger(value) && type !== DOUBLE ? LONG : DOUBLE);
}
