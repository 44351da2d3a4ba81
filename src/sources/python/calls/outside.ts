import { call, callStatic, member, operation, string } from '../../../model/build.js';
import { remembered } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import { ANY, named, sequenceOf } from '../../../model/types.js';
import { unsupported } from '../../faults.js';
import { claimName } from '../../naming.js';
import type { Frame } from '../frame.js';
import { BASIC_CLASSES, EXCEPTIONS, REFLECTION } from '../library/names.js';
import { MADE } from '../project.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { CLASS_TYPE, memberValue } from '../values/attributes.js';
import { anyValue, type Value } from '../values/value.js';
import { argumentsOf, dynamicCall, keywordDictCode, positionalCode, type Given } from './arguments.js';
import { wrapperOf } from './functions.js';
import { intrinsicCall } from './intrinsics.js';
import { libraryCall } from './library-calls.js';
import { boundMethodValue, propertyValue } from './library-values.js';
import { reflectiveCall } from './reflection.js';
import { typeTestOf } from './type-tests.js';

const METHOD_OF_CLASS = /^builtins\.(str|int|float|list|tuple|set|dict)\.(\w+)$/;

export function outsideValue(path: string, site: Expr, frame: Frame): Value {
  const { catalogue } = frame.project;
  const [found, className] = [catalogue.member(path), catalogue.className(path)];
  if (className) {
    const code = callStatic('PyType', 'builtin', string(className));
    const isMade = found && !BASIC_CLASSES.includes(path) && !EXCEPTIONS.includes(path);
    const isOldText = frame.project.isPython2 && className === 'str';
    return {
      code:
        found && (isMade || isOldText) ? call(code, 'madeBy', boundMethodValue(found, undefined, frame).code) : code,
      type: CLASS_TYPE,
    };
  }
  if (found)
    return found.isProperty ? propertyValue(found, undefined, site, frame) : boundMethodValue(found, undefined, frame);
  if (REFLECTION.has(path))
    return unsupported(site.at, `${path.replace(/^\w+\./, '')}, which works on the running program,`);
  return requiredValue(path, undefined, site, frame);
}

/** `str.upper` and its like, which take their receiver first. */
export function unboundMethodOf(it: ExprOf<'attribute'>, holder: string, frame: Frame): Value | undefined {
  if (
    !METHOD_OF_CLASS.test(`${holder}.${it.name}`) ||
    it.name === '__new__' ||
    it.name === '__name__' ||
    it.name === '__init__'
  )
    return undefined;
  return wrapperOf(`${it.name}(self, *others)`, 2, frame, ([receiver, others]) =>
    dynamicCall(
      memberValue(anyValue(callStatic('Values', 'plain', (receiver as Value).code)), it.name, it, frame),
      [{ value: others as Value, isSpread: true }],
      frame,
    ),
  );
}

export function outsideCall(path: string, it: ExprOf<'call'>, frame: Frame): Value {
  const special = typeTestOf(path, it, frame) ?? reflectiveCall(path, it, frame);
  if (special) return special;
  const { catalogue } = frame.project;
  const found = catalogue.member(path);
  if (catalogue.isClass(path) && !found && !EXCEPTIONS.includes(path) && !BASIC_CLASSES.includes(path))
    return unsupported(it.at, `the class ${catalogue.className(path)}`);
  const [, given] = argumentsOf(undefined, it.args, frame);
  if (!catalogue.isValue(path) && !REFLECTION.has(path)) return requiredValue(path, given, it, frame);
  const direct =
    intrinsicCall(path, given, frame) ??
    (found && !found.isProperty ? libraryCall(found, undefined, given, it, frame) : undefined);
  return direct ?? dynamicCall(outsideValue(path, it.callee, frame), given, frame);
}

/** What neither the sources nor the library have becomes an operation of the interface `Imports`. */
function requiredValue(path: string, given: readonly Given[] | undefined, { at }: Expr, frame: Frame): Value {
  const { required, requiredNames } = frame.project;
  const key = `${path}${given ? '()' : ''}`;
  const parameters = given
    ? [
        { name: 'arguments', type: sequenceOf(ANY) },
        { name: 'keywords', type: named('PyDict') },
      ]
    : [];
  const promised = remembered(required, key, () => ({
    ...operation(claimName(requiredNames, path, 'imported'), { parameters, result: ANY, origin: at, comments: [key] }),
    path,
  }));
  frame.warn({
    code: 'required',
    position: promised.origin,
    message: `${path} is not among the sources, so it becomes ${MADE.imports}.${promised.name}, for you to implement unless the target is Python`,
  });
  const args: Expression[] = given ? [positionalCode(given, frame), keywordDictCode(given, frame)] : [];
  return anyValue(call(member(frame.programCode(), MADE.importsAttribute), promised.name, ...args));
}
