import { call, callStatic, evaluate, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { sequenceOf, STRING } from '../../../model/types.js';
import { unsupported } from '../../faults.js';
import { dynamicCall } from '../calls/arguments.js';
import { creation } from '../calls/calls.js';
import {
  closureOf,
  functionValue,
  isClosure,
  openToAll,
  signatureText,
  withDefaults,
  wrapperOf,
} from '../calls/functions.js';
import { classesValue } from '../calls/type-tests.js';
import type { Frame } from '../frame.js';
import { INITIALISER } from '../symbols/classes.js';
import { functionIn, outsidePathOf } from '../symbols/denotations.js';
import { methodOf, type ClassSymbol } from '../symbols/symbols.js';
import type { Expr, Stmt, StmtOf } from '../syntax/tree.js';
import { CLASS_TYPE } from '../values/attributes.js';
import { boxed } from '../values/conversions.js';
import { inOrder, reported, valueOf, valuesOf } from '../values/expressions.js';
import { classCode, placeOf, storeVariable } from '../values/names.js';
import { anySequence, type Value } from '../values/value.js';
import { assignTo } from './assignments.js';
import { translateBlock } from './statements.js';

function decorated(value: Value, decorators: readonly Value[], frame: Frame): Value {
  return decorators.reduceRight((inner, decorator) => dynamicCall(decorator, [{ value: inner }], frame), value);
}

/** A function that is only called by its name needs no value. */
export function translateFunction({ definition, decorators, target }: StmtOf<'def'>, frame: Frame): void {
  const { project } = frame;
  const [routine, variable] = [project.routineOf(definition), project.binder.variables.get(target)];
  if (variable && !variable.isRead && variable.scope.kind !== 'class') openToAll(routine);
  if (routine.methodOf || (routine.isLifted && variable && functionIn(variable, project) && !routine.escapes.value))
    return;
  if (variable && isClosure(routine, project)) return frame.assign(placeOf(variable, frame), closureOf(routine, frame));
  const values = inOrder(
    [...decorators.map((it) => () => valueOf(it, frame)), () => functionValue(routine, frame)],
    frame,
  );
  assignTo(target, decorated(values.at(-1) as Value, values.slice(0, -1), frame), frame);
}

export function translateClass(it: StmtOf<'class'>, frame: Frame): void {
  const made = frame.project.binder.classes.get(it);
  if (!made) throw new Error(`${it.target.id} has not been bound`);
  const ignored = [
    '__setattr__',
    '__getattribute__',
    '__delattr__',
    '__del__',
    '__get__',
    '__init_subclass__',
    '__metaclass__',
  ].find((name) => made.members.has(name));
  const refusal =
    ignored &&
    reported(frame, () => unsupported(made.members.get(ignored)?.at ?? it.at, `the special member ${ignored}`));
  if (refusal) frame.discard(refusal);
  const decorators = valuesOf(it.decorators, frame).map((each) => frame.held(each, 'decorator'));
  const bases = inOrder(
    it.bases.map((base) => () => baseOf(base, it, frame)),
    frame,
  );
  storeVariable(
    made.variable,
    {
      code: callStatic('PyType', 'define', string(it.target.id), anySequence(bases.map((each) => boxed(each, frame)))),
      type: CLASS_TYPE,
    },
    frame,
  );
  const code = classCode(made, frame);
  if (it.doc !== undefined && frame.project.mentions.has('__doc__'))
    frame.emit(evaluate(call(code, 'setAttribute', string('__doc__'), string(it.doc))));
  const isRecord = it.bases.some((base) => isNamedTuple(base, frame));
  translateBlock(isRecord ? it.body.filter((each) => !assignsField(each, it.annotated)) : it.body, frame);
  if (frame.project.mentions.has('Enum') && !made.isModelled)
    frame.emit(evaluate(callStatic('Enums', 'complete', code)));
  if (made.isModelled && (made.escapes.value || frame.project.reflects))
    frame.emit(evaluate(call(code, 'madeBy', makerOf(made, frame))));
  if (frame.project.binder.variables.get(it.target) !== made.variable)
    assignTo(it.target, decorated({ code, type: CLASS_TYPE }, decorators, frame), frame);
}

function isNamedTuple(base: Expr, frame: Frame): boolean {
  return outsidePathOf(base, frame.module, frame.project) === 'typing.NamedTuple';
}

function assignsField(it: Stmt, fields: readonly string[]): it is StmtOf<'assign'> {
  return it.kind === 'assign' && it.targets.some((name) => name.kind === 'name' && fields.includes(name.id));
}

function baseOf(base: Expr, { target, annotated, body }: StmtOf<'class'>, frame: Frame): Value {
  if (!isNamedTuple(base, frame)) return classesValue(base, frame);
  const defaults = body.flatMap((it) => (assignsField(it, annotated) ? [it.value] : []));
  const fields: Expression = { kind: 'collection', type: sequenceOf(STRING), items: annotated.map(string) };
  return {
    code: callStatic(
      'NamedTuples',
      'define',
      string(target.id),
      fields,
      anySequence(valuesOf(defaults, frame).map((it) => boxed(it, frame))),
    ),
    type: CLASS_TYPE,
  };
}

/** What calling a class of the model as a value does. */
function makerOf(made: ClassSymbol, frame: Frame): Expression {
  const initialiser = methodOf(made, INITIALISER);
  const parameters = initialiser?.definition.parameters.slice(1) ?? [];
  if (initialiser) openToAll(initialiser);
  const { code } = wrapperOf(signatureText(made.node.target.id, parameters), parameters.length, frame, (values) =>
    creation(
      made,
      values.map((value, index) => ({ value, keyword: parameters[index]?.name.id })),
      frame,
    ),
  );
  return withDefaults(
    code,
    valuesOf(
      parameters.flatMap((it) => it.usual ?? []),
      frame,
    ),
    frame,
  );
}
