import { closure, call, evaluate, name, operation } from '../../../model/build.js';
import type { Attribute, Operation } from '../../../model/declarations.js';
import type { Element } from '../../../model/element.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { named } from '../../../model/types.js';
import type { Context } from '../context.js';
import { prefixed, wishesFor } from '../../naming.js';
import { standInStatement } from '../procedure/stand-ins.js';
import type { Group, Report } from './report.js';

function attributeFor(subject: Report | Group, spelling: string, type: string, context: Context): Expression {
  const { origin } = subject;
  const declare = (chosen: string): Attribute => ({ name: chosen, private: true, type: named(type), origin });
  return name(context.translation.program.member(subject, 'object', wishesFor(spelling, 'report')[0], declare));
}

export function reportObject(report: Report, context: Context): Expression {
  return attributeFor(report, report.name, 'Report', context);
}

/** Only details need a name, as GENERATE names them. */
export function detailObject(group: Group, context: Context): Expression {
  return attributeFor(group, `${group.name}-GROUP`, 'ReportGroup', context);
}

/** Gives the program an operation such as `printDetailLine`, and gives a closure that calls it. */
export function action(
  subject: Element & { readonly name: string },
  verb: string,
  body: Body,
  context: Context,
  noun = subject.name,
): Expression {
  const { origin } = subject;
  const comments = verb === 'print' ? subject.comments : undefined;
  const define = (chosen: string): Operation => operation(chosen, { private: true, origin, comments, body });
  const chosen = context.translation.program.member(subject, `${verb} ${noun}`, prefixed(verb, noun), define);
  return closure([evaluate(call(undefined, chosen))]);
}

/** A fault gives a statement that throws. */
export function attempted(work: () => Body, context: Context): Body {
  return context.reporter.attempt(work, (fault) => [standInStatement(fault)]);
}
