import { callStatic, evaluate, ifThen, number } from '../../../model/build.js';
import { DiagnosticError } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { named } from '../../../model/types.js';
import { keyOf, withoutSuffix } from '../naming.js';
import type { Scope } from '../scope.js';
import { merged, UNREACHED, type FlowState } from '../statements/flow-state.js';
import type { Routine, Variable, VbClass } from '../symbols/symbols.js';
import { isObject, VARIANT, VOID } from '../types/vb-types.js';
import { AS_IT_IS, type Value } from '../values/value.js';
import { boxed, EMPTY } from '../values/variants.js';
import { inOrder, readOnce, valueAccess, type Access, type Argument } from './access.js';
import { applied, indexed, variantElement, written } from './indexing.js';
import { callOf } from './procedures.js';
import { assignedValue } from './storing.js';
import { noteChangedInside, ownParameters, variableAccess } from './variables.js';

type Action = 'get' | 'let' | 'set';

const NO_SUCH_MEMBER = 438;
const WRONG_ARGUMENTS = 450;

/** One way in which a member is used on an object of unknown class. Without a title, the default member or an element. */
interface LateUse {
  readonly title: string | undefined;
  readonly action: Action;
  readonly args: readonly Argument[];
}

/** Each late use calls an operation that tries the classes which can reach a Variant, so nothing needs reflection. */
export function lateAccess(
  object: Value,
  title: string | undefined,
  args: readonly Argument[] | undefined,
  scope: Scope,
  root?: Variable,
): Access {
  const use = (action: Action, last?: Access): Value => {
    const classes = [...scope.project.contents.classes.value];
    const partial =
      title === undefined || classes.some((it) => it.has(title)) ? undefined : classes.find((it) => it.isPartial);
    if (partial) scope.unsupported(`${partial.title}.${title}`);
    const receiver = valueAccess({ code: boxed(object, scope), type: VARIANT, isFresh: true });
    const given = [receiver, ...(args ?? []).flatMap((it) => it.access ?? []), ...(last ? [last] : [])];
    return callOf(dispatcherFor({ title, action, args: args ?? [] }, scope), inOrder(given), scope);
  };
  const access: Access = {
    root,
    title,
    // An element that is given away by reference is written back through the same operations.
    place:
      title === undefined && root
        ? { code: () => undefined, noteWritten: () => noteChangedInside(root, scope) }
        : undefined,
    read: readOnce(() => ({ ...use('get'), isFresh: title !== undefined })),
    write(source, isSet) {
      noteChangedInside(root, scope);
      return [evaluate(use(isSet ? 'set' : 'let', valueAccess(assignedValue(source, VARIANT, isSet, scope))).code)];
    },
    apply: (given) => (args ? indexed(access, given, scope) : lateAccess(object, title, given, scope)),
  };
  return access;
}

function dispatcherFor(use: LateUse, scope: Scope): Routine {
  const { title = 'item', action, args } = use;
  const shape = args.map((it) => (it.access ? keyOf(it.name ?? '') : '-'));
  const titles = args.flatMap((it, index) =>
    it.access ? [it.name ?? (args.length === 1 ? 'argument' : `argument${index + 1}`)] : [],
  );
  return scope.project.dispatcher(JSON.stringify([use.title && keyOf(title), action, shape]), {
    title: action === 'get' ? withoutSuffix(title) : `set_${withoutSuffix(title)}`,
    parameters: ['target', ...titles, ...(action === 'get' ? [] : ['newValue'])],
    hasResult: action === 'get',
    origin: scope.position,
    build: (inner) => dispatch(use, inner),
  });
}

function dispatch({ title, action, args }: LateUse, scope: Scope): Body {
  const [target, ...parameters] = ownParameters(scope);
  if (!target) throw new Error('a dispatcher has no target');
  const newValue = action === 'get' ? undefined : parameters.pop();
  const given = args.map((it) => ({ name: it.name, access: it.access && parameters.shift() }));
  const object = target.read(AS_IT_IS).code;
  const ways = new Branches(scope);
  const branch = (reach: () => Access): Body =>
    ways.of(() =>
      newValue ? written(reach(), newValue, action === 'set', scope) : returned(reach(), scope.routine?.result, scope),
    );
  const forClass = (owner: VbClass, classifier: string): Statement => {
    const cast: Expression = { kind: 'asType', target: object, type: named(classifier) };
    const body = branch(() =>
      applied(
        owner.member(() => cast, title, scope),
        given,
        scope,
      ),
    );
    return ifThen({ kind: 'isKindOf', target: object, type: named(classifier) }, body);
  };
  const owners = [...scope.project.contents.classes.value].filter((it) => it.has(title));
  const branches = [
    ...owners.filter((it) => !it.implementers).map((it) => forClass(it, it.classifier)),
    ...owners.flatMap((it) => it.implementers?.map((classifier) => forClass(it, classifier)) ?? []),
  ];
  const isElement = title === undefined && given.length > 0 && given.every((it) => it.access && it.name === undefined);
  const otherwise = isElement
    ? branch(() => variantElement({ read: () => EMPTY }, object, given, scope))
    : [
        evaluate(callStatic('Variants', 'required', callStatic('Variants', 'toObject', object))),
        raised(NO_SUCH_MEMBER),
      ];
  ways.join();
  return [...branches, ...otherwise];
}

/** The ways through a dispatcher, each of which returns. What would be a fault of the source is an error of the run there. */
export class Branches {
  private readonly start: FlowState;
  private end = UNREACHED;

  constructor(private readonly scope: Scope) {
    this.start = scope.state;
  }

  /** Empty when `translate` finds nothing to do. */
  of(translate: () => Body | undefined): Body {
    const { scope } = this;
    scope.state = this.start;
    try {
      const body = translate();
      if (body) this.end = merged(this.end, scope.state);
      return body ? [...scope.prelude.splice(0), ...body, { kind: 'return' }] : [];
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      const { code, message } = thrown.diagnostic;
      return [...(code === 'unsupported' ? [evaluate(scope.reached(message))] : []), raised(WRONG_ARGUMENTS)];
    }
  }

  join(): void {
    this.scope.state = this.end;
  }
}

/** Hands the value on as it is: no default member is read, and no array is copied. */
export function returned(access: Access, result: Variable | undefined, scope: Scope): Body {
  const value = access.read(AS_IT_IS);
  if (!result) return [evaluate(value.code)];
  const kept = value.type === VOID ? EMPTY : { ...value, isFresh: true, isPlain: true };
  const store = written(variableAccess(result, scope), valueAccess(kept), isObject(kept.type), scope);
  return value.type === VOID && value.code.kind === 'call' ? [evaluate(value.code), ...store] : store;
}

export function raised(errorNumber: number): Statement {
  return { kind: 'throw', value: callStatic('VbError', 'of', number(errorNumber)) };
}
