import { assign, call, evaluate, member } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import type * as ast from '../syntax/generated/ast.js';
import { textValueOf } from './operands.js';

export function translateSetEnvironment({ variable, value }: ast.SetEnvironment, context: Context): Body {
  return setting(textValueOf(variable, context), value, context);
}

/** Missing when the device is not one of the environment. */
export function displayUponEnvironment(device: string, item: ast.Operand, context: Context): Body | undefined {
  if (device === 'ENVIRONMENT-NAME') return [assign(lastNamed(context), textValueOf(item, context))];
  return device === 'ENVIRONMENT-VALUE' ? setting(lastNamed(context), item, context) : undefined;
}

/** The name of the variable that an ACCEPT reads, if it reads one. */
export function acceptedVariable({ variable }: ast.Accept, source: string, context: Context): Expression | undefined {
  if (variable) return textValueOf(variable, context);
  return source === 'ENVIRONMENT-VALUE' ? lastNamed(context) : undefined;
}

function setting(variable: Expression, value: ast.Operand, context: Context): Body {
  return [evaluate(call(context.service('runUnit'), 'setEnvironmentVariable', variable, textValueOf(value, context)))];
}

function lastNamed(context: Context): Expression {
  return member(context.service('runUnit'), 'environmentName');
}
