import {
  anyOf,
  binary,
  call,
  callStatic,
  classifier,
  ifThen,
  name,
  NULL,
  operation,
  variable,
} from '../../../model/build.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { ANY, BOOLEAN, named, optional, STRING, type Type } from '../../../model/types.js';
import { raised } from '../access/late-binding.js';
import { MADE } from '../project.js';
import type { VbClass } from '../symbols/symbols.js';
import { BYTE, OBJECT_CLASS, type ArrayType } from '../types/vb-types.js';
import { arrayOfItems } from '../values/conversions.js';

const ERRORS = { typeMismatch: 13, objectNotSet: 91 };
const VALUE = name('value');
const IS_NOTHING = binary(VALUE, '=', NULL);

/** The changes of type that can raise an error, for every class. Those that nothing calls are dropped later. */
export function castsOf(classes: readonly VbClass[], arrays: readonly ArrayType[]): Classifier {
  const operations = [...classes.flatMap(classCasts), ...arrays.map(arrayCast)];
  return classifier('class', MADE.casts, { comments: ["Changes of type, with VB's errors."], operations });
}

function cast(title: string, from: Type, result: Type, body: Body): Operation {
  return operation(title, { static: true, query: true, parameters: [{ name: 'value', type: from }], result, body });
}

function giving(value: Expression): Statement {
  return { kind: 'return', value };
}

function narrowing(target: Expression, type: Type, then: (narrowed: Expression) => Expression = (it) => it): Statement {
  return ifThen({ kind: 'isKindOf', target, type }, [giving(then({ kind: 'asType', target, type }))]);
}

function classCasts({ classifier: title, implementers = [title] }: VbClass): Operation[] {
  const [own, object] = [named(title), optional(named(OBJECT_CLASS))];
  const keepNothing = ifThen(IS_NOTHING, [giving(NULL)]);
  return [
    cast(`to${title}`, object, optional(own), [
      keepNothing,
      ...implementers.map((it) => narrowing(VALUE, named(it))),
      raised(ERRORS.typeMismatch),
    ]),
    cast(`is${title}`, object, BOOLEAN, [
      giving(anyOf(implementers.map((it) => ({ kind: 'isKindOf', target: VALUE, type: named(it) })))),
    ]),
    cast(`require${title}`, optional(own), own, [ifThen(IS_NOTHING, [raised(ERRORS.objectNotSet)]), giving(VALUE)]),
    cast(`objectOf${title}`, optional(own), object, [keepNothing, giving(call(VALUE, 'asObject'))]),
  ];
}

function arrayCast(type: ArrayType): Operation {
  const [own, array] = [named(type.classifier), name('array')];
  const fromText = narrowing(
    array,
    STRING,
    (text) => arrayOfItems(type, callStatic('TextBytes', 'utf16Bytes', text)).code,
  );
  const body = [
    variable('array', callStatic('Variants', 'valueOf', VALUE)),
    narrowing(array, own),
    ...(type.element === BYTE ? [fromText] : []),
    raised(ERRORS.typeMismatch),
  ];
  return { ...cast(`to${type.classifier}`, ANY, own, body), query: undefined };
}
