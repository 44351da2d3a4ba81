import { call, callStatic, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { unsupported } from '../faults.js';
import * as ast from '../syntax/generated/ast.js';
import { constantNamed, operandOf } from './operands.js';
import { placeOf, wholePlace } from './places.js';
import { translateAll } from './statements.js';

interface Argument {
  readonly storage: Expression;
  readonly type?: string;
}

/** The program is among the sources, or the call is reported: so ON EXCEPTION never runs. */
export function translateCall(node: ast.Call, context: Context): Body {
  const position = context.at(node);
  const program = operandOf(node.program, context);
  if (program.kind !== 'text') unsupported(position, 'a CALL of a name that is only known at run time');
  if (node.returning) unsupported(position, 'CALL with RETURNING');
  let mode: ast.Argument['mode'] = 'REFERENCE';
  const args = node.args.map((it) => argumentOf(it, (mode = it.mode ?? mode), context));
  const { calls } = context.translation;
  const key = `#call ${calls.length}`;
  calls.push({ key, program: program.value.trimEnd(), argumentTypes: args.map((it) => it.type), position });
  context.service('programs');
  const result = call(undefined, key, ...args.map((it) => it.storage));
  return [
    wholePlace(context.declarations.returnCode, [], context).write(result),
    ...translateAll(node.onSuccess, context),
  ];
}

function argumentOf(node: ast.Argument, mode: ast.Argument['mode'], context: Context): Argument {
  const { value } = node;
  if (!value || mode === 'VALUE') unsupported(context.at(node), value ? 'an argument BY VALUE' : 'an OMITTED argument');
  if (!ast.isIdentifier(value) || constantNamed(value, context)) {
    const literal = operandOf(value, context);
    if (literal.kind !== 'text')
      unsupported(context.at(node), 'an argument that is neither an item nor a text literal');
    return { storage: callStatic('Storage', 'holding', string(literal.value)) };
  }
  const place = placeOf(value, context);
  if (mode === 'CONTENT') return { storage: call(place.bytes(), 'copyOfSize', place.length) };
  return {
    storage: place.bytesToWrite(),
    type: place.isStorage ? context.placement.recordOf(place.item)?.name : undefined,
  };
}
