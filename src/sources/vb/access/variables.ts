import { assign, binary, call, evaluate, ifThen, member, name, NULL } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { capitalised } from '../../../model/names.js';
import type { Body } from '../../../model/statements.js';
import type { Scope } from '../scope.js';
import { withValues } from '../statements/flow-state.js';
import type { Variable } from '../symbols/symbols.js';
import {
  BOOLEAN,
  INTEGER,
  isAggregate,
  isNumeric,
  isObject,
  NOTHING,
  STRING,
  VARIANT,
  type VbType,
} from '../types/vb-types.js';
import { convert, converted, copied } from '../values/conversions.js';
import { harmless } from '../values/effects.js';
import type { Use, Value } from '../values/value.js';
import { valueAccess, type Access } from './access.js';
import { writeDefaultMember } from './indexing.js';
import { assignedValue, flowInto, valueIn } from './storing.js';

/** `holder` gives the object or Type that has the variable; `outer` is the variable that such a Type lies in. */
export function variableAccess(variable: Variable, scope: Scope, holder?: () => Expression, outer?: Variable): Access {
  const { declared, key } = variable;
  const code = (): Expression => (holder ? member(holder(), variable.name) : name(variable.name));
  /** Only a name that stands alone in its own module is followed through the routine. */
  const isFollowed = (): boolean =>
    variable.home !== 'field' &&
    (scope.routine?.locals.get(key) ?? variable) === variable &&
    (!holder || holder().kind === 'self');
  const isUnset = (): boolean => !isFollowed() || scope.state.unset.has(key);
  const root = variable.home === 'field' ? outer : variable;
  const noteWritten = (isCertain: boolean): void => {
    variable.isMoreThanCounter.raise();
    noteAssigned(variable, scope);
    if (variable.home === 'field') noteChangedInside(outer, scope);
    if (isCertain && isFollowed()) scope.state = withValues(scope.state, key);
  };
  const access: Access = {
    root,
    title: variable.name,
    isFixedArray: variable.bounds !== undefined,
    place: {
      variable: variable.home === 'field' ? undefined : variable,
      code,
      noteWritten,
      get isUnset() {
        return isUnset();
      },
    },
    read(use): Value {
      if (!scope.counters.has(variable)) variable.isMoreThanCounter.raise();
      if (isUnset()) admitBlank(variable, use, scope);
      const value = valueIn(variable, code);
      return { ...value, range: scope.counters.get(variable) ?? value.range };
    },
    write(source, isSet): Body {
      if (!isSet && isObject(declared)) return writeDefaultMember(access, source, scope);
      if (variable.bounds) scope.invalid('an array with a fixed size cannot be assigned');
      // Only a With can hold on to a part of a local variable.
      const isUnshared = variable.home === 'local' && scope.subjects.length === 0;
      if (isAggregate(declared) && isUnshared) {
        const value = converted(assignedValue(source, declared, isSet, scope), declared, scope);
        noteWritten(true);
        return [assign(code(), copied(value, scope))];
      }
      if (isAggregate(declared)) {
        noteChangedInside(root, scope);
        return assignInPlace(code(), declared, assignedValue(source, declared, isSet, scope), scope);
      }
      variable.isWritten.raise();
      const value = flowInto(variable, assignedValue(source, declared, isSet, scope), scope);
      noteWritten(true);
      return [
        variable.withEvents && scope.project.eventSourceOf(declared)
          ? evaluate(call(holder?.(), connectorOf(variable), value))
          : assign(code(), value),
      ];
    },
  };
  if (!variable.isAutoNew || !isObject(declared)) return access;
  return isMadeAtOnce(variable) ? madeAtOnce(access, declared, scope) : madeOnDemand(access, declared, scope, isUnset);
}

/** The parameters of the routine that is being translated. */
export function ownParameters(scope: Scope): Access[] {
  return (scope.routine?.parameters ?? []).map((it) => variableAccess(it, scope));
}

function noteAssigned(variable: Variable, scope: Scope): void {
  variable.isWritten.raise();
  scope.written.push(variable);
  if (variable.home === 'module') scope.routine?.writes.include(variable);
}

export function noteChangedInside(root: Variable | undefined, scope: Scope): void {
  root?.isChangedInside.raise();
  if (root?.home === 'module') scope.routine?.writes.include(root);
}

/** Whoever holds the array or Type by reference, or by With, must see the new contents. */
export function assignInPlace(target: Expression, type: VbType, value: Value, scope: Scope): Body {
  return [evaluate(harmless(call(target, 'assign', convert(value, type, scope))))];
}

/** The operation that sets a WithEvents variable. */
export function connectorOf(variable: Variable): string {
  return `listenTo${capitalised(variable.name)}`;
}

/** A variable is read that may still be Empty or Nothing. Its type can stay precise where its own blank does the same. */
function admitBlank(variable: Variable, use: Use, scope: Scope): void {
  const { slot, declared } = variable;
  if (!variable.isAutoNew) variable.mayBeNothing.raise();
  if (!slot) return;
  if (declared !== VARIANT) slot.add({ type: NOTHING });
  else if (use.empty === 'zero') slot.add({ type: INTEGER, range: { min: 0, max: 0 } });
  else if (use.empty === 'blank') slot.add({ type: STRING });
  else if (use.empty === undefined) slot.giveUp();
  else {
    const { type } = slot.require();
    // Indexing Empty is another error than indexing an array without bounds, which only Err can tell.
    const isAlike =
      use.empty === 'false'
        ? type === BOOLEAN || isNumeric(type)
        : (type.kind === 'array' || isObject(type)) && !scope.project.readsErr.value;
    if (!isAlike) slot.giveUp();
  }
}

export function isMadeAtOnce({ isAutoNew, declared }: Variable): boolean {
  return isAutoNew === true && declared.kind === 'object' && declared.of?.isMadeQuietly === true;
}

export function newInstance(type: VbType, scope: Scope): Value {
  if (type.kind !== 'object' || !type.of) scope.invalid('New needs a class');
  return { code: type.of.create(scope), type, isPresent: true };
}

function madeAtOnce(access: Access, type: VbType, scope: Scope): Access {
  return {
    ...access,
    write: (source, isSet) =>
      access.write?.(
        isSet && source.read({}).type === NOTHING ? valueAccess(newInstance(type, scope)) : source,
        isSet,
      ) ?? [],
  };
}

/** `As New`: the object is made before the first statement that finds Nothing there. */
export function madeOnDemand(access: Access, type: VbType, scope: Scope, isUnset: () => boolean = () => true): Access {
  const variable = access.place?.variable;
  const made: Access = {
    ...access,
    read(use): Value {
      const wasUnset = isUnset();
      variable?.mayBeNothing.raise();
      const value = access.read(use);
      if (wasUnset || variable?.isWritten.value !== false) {
        const creation = variable
          ? [assign(value.code, newInstance(type, scope).code)]
          : (access.write?.(valueAccess(newInstance(type, scope)), true) ?? []);
        const step = ifThen(binary(value.code, '=', NULL), creation);
        if (!scope.prelude.some((it) => JSON.stringify(it) === JSON.stringify(step))) scope.prelude.push(step);
        if (variable?.home === 'local') scope.state = withValues(scope.state, variable.key);
      }
      return { ...value, isPresent: true };
    },
    write: (source, isSet) => (isSet ? (access.write?.(source, true) ?? []) : writeDefaultMember(made, source, scope)),
  };
  return made;
}
