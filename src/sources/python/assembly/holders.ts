import { assign, member, name, SELF } from '../../../model/build.js';
import type { Parameter } from '../../../model/expressions.js';
import type { Statement } from '../../../model/statements.js';
import { named } from '../../../model/types.js';
import { MADE } from '../project.js';
import { PROGRAM } from '../symbols/classes.js';

/** What the classes of a package are given when they are made, and hold in attributes of the same names. */
export const HELD_PROGRAM: Parameter = { name: PROGRAM, type: named(MADE.program) };
export const HELD_RUNTIME: Parameter = { name: MADE.runtime, type: named('PyRuntime') };
export const HELD_TYPE: Parameter = { name: 'type', type: named('PyType') };

export function kept({ name: title }: Parameter): Statement {
  return assign(member(SELF, title), name(title));
}
