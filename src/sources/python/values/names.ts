import { binary, call, callStatic, evaluate, FALSE, member, name, SELF, string } from '../../../model/build.js';
import { remembered } from '../../../model/collections.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import { claimName } from '../../naming.js';
import { unsupported } from '../../faults.js';
import { outsideValue } from '../calls/outside.js';
import type { Frame } from '../frame.js';
import { MADE } from '../project.js';
import { isTracked } from '../statements/bounds.js';
import { denotationOf, functionIn, type Denoted } from '../symbols/denotations.js';
import { soleBindingOf, type ClassSymbol, type Variable } from '../symbols/symbols.js';
import type { Expr, Name } from '../syntax/tree.js';
import { widthOf } from '../types/py-types.js';
import { boxed, storedIn } from './conversions.js';
import { anyValue, boolValue, constantValue, textValue, type Value } from './value.js';

export function nameValue(it: Name, frame: Frame): Value {
  const denoted = denotationOf(it, frame.module, frame.project);
  if (denoted) return denotedValue(denoted, it, frame);
  const { syntax, spelling: moduleName } = frame.module;
  if (it.id === '__doc__') return constantValue({ value: syntax.doc ?? null });
  if (it.id === '__file__') return textValue(string(syntax.title));
  if (it.id === '__name__')
    return textValue({
      kind: 'conditional',
      condition: isMainValue(frame).code,
      then: string('__main__'),
      otherwise: string(moduleName),
    });
  frame.warn({ code: 'invalid', position: it.at, message: `${it.id} is not defined here, so this raises NameError` });
  return anyValue(callStatic('Exceptions', 'undefinedName', string(it.id)));
}

function isMainValue(frame: Frame): Value {
  return boolValue(member(frame.moduleCode(frame.module), MADE.isMain));
}

export function denotedValue(denoted: Denoted, it: Expr, frame: Frame): Value {
  if (denoted.kind === 'outside') return outsideValue(denoted.path, it, frame);
  if (denoted.kind === 'module') return unsupported(it.at, 'a module as a value');
  const { variable } = denoted;
  functionIn(variable, frame.project)?.escapes.raise();
  const node = soleBindingOf(variable);
  if (node?.kind === 'class') frame.project.binder.classes.get(node)?.escapes.raise();
  return variableValue(variable, frame);
}

function classHolding(variable: Variable): ClassSymbol | undefined {
  const { owner } = variable.scope;
  return owner?.members.get(variable.name) === variable ? owner : undefined;
}

export function variableValue(variable: Variable, frame: Frame): Value {
  const owner = classHolding(variable);
  if (owner) return anyValue(callStatic('Attributes', 'get', classCode(owner, frame), string(variable.name)));
  const { type } = variable.slot.require();
  const isSteady =
    isTracked(variable, frame) || (variable.bindings.length <= 1 && !variable.bindings[0]?.isInExpression);
  return {
    code: placeOf(variable, frame),
    type: frame.bounds.get(variable) ?? type,
    width: type.kind === 'int' ? widthOf(type) : undefined,
    isSteady,
  };
}

export function storeVariable(variable: Variable, value: Value, frame: Frame): void {
  const owner = classHolding(variable);
  if (owner)
    return frame.emit(
      evaluate(call(classCode(owner, frame), 'setAttribute', string(variable.name), boxed(value, frame))),
    );
  frame.bounds.delete(variable);
  const code = storedIn(variable.slot, value, frame);
  const { type } = variable.slot.require();
  frame.assign(placeOf(variable, frame), code);
  if (!isTracked(variable, frame)) return;
  if (type.kind === 'int') frame.bounds.set(variable, value.type);
  else if (type.kind === 'instance' && value.type.kind === 'instance' && !value.type.mayBeNone)
    frame.bounds.set(variable, { kind: 'instance', of: type.of });
}

/** The class as a value, for code that makes no instance of it. */
export function classCode({ variable }: ClassSymbol, frame: Frame): Expression {
  return placeOf(variable, frame);
}

export function isAttribute({ scope, isShared }: Variable): boolean {
  return isShared && !scope.routine.home && scope.kind !== 'comprehension';
}

export function placeOf(variable: Variable, frame: Frame): Expression {
  if (isAttribute(variable)) return member(frame.moduleCode(variable.scope.routine.module), attributeTitleOf(variable));
  const { methodOf, parameters } = variable.scope.routine;
  if (methodOf && parameters[0] === variable) return SELF;
  return name(frame.locals.titles.get(variable) ?? missing(variable.name, variable.at));
}

export function attributeTitleOf(variable: Variable): string {
  const { titles, names } = variable.scope.routine.module;
  const kind = variable.bindings[0]?.node?.kind ?? 'class';
  const spelling =
    kind === 'class' ? `${variable.name}_class` : kind === 'def' ? `${variable.name}_function` : variable.name;
  return remembered(titles, variable, () => claimName(names, spelling, 'value'));
}

function missing(spelling: string, { file, line }: Position): never {
  throw new Error(`${spelling} of ${file}:${line} has no place in the model`);
}

/** `__name__ == '__main__'`, either way round. */
export function mainTestOf(it: Expr, frame: Frame): Expression | undefined {
  if (it.kind !== 'compare' || it.operators.length !== 1 || !['==', '!='].includes(it.operators[0] ?? ''))
    return undefined;
  const isName = it.operands.some(
    (each) => each.kind === 'name' && each.id === '__name__' && !frame.project.binder.variables.has(each),
  );
  if (!isName || !it.operands.some((each) => each.kind === 'constant' && each.value === '__main__')) return undefined;
  const { code } = isMainValue(frame);
  return it.operators[0] === '==' ? code : binary(code, '=', FALSE);
}
