import { localNames, partsOf, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { canComplete } from '../../model/completion.js';
import { FAILURE, type Constructor, type Operation } from '../../model/declarations.js';
import type { Parameter } from '../../model/expressions.js';
import { isLoop, type Body, type Statement } from '../../model/statements.js';
import { allStatements, mapBodies } from '../../model/traversal.js';
import { INT, named, STRING, VOID } from '../../model/types.js';
import { combine, local, loweredOperation, run, selfIn, when, whole } from './nodes.js';
import { inRole } from './roles.js';
import { freeVariablesOf, sharedIn } from './scopes.js';

/** The activity that statements are moved out of. */
export interface Origin {
  readonly owner: string;
  readonly name: string;
  readonly isStatic: boolean;
  readonly isShared: (variable: string) => boolean;
}

export function originOf(activity: Constructor<Checked> | Operation<Checked>, owner: string): Origin {
  const [name, isStatic] = 'name' in activity ? [activity.name, activity.static === true] : ['initialise', false];
  return { owner, name, isStatic, isShared: sharedIn(activity) };
}

interface Outline {
  readonly operation: Operation<Checked>;
  /** What stands where the statements stood. */
  readonly call: Body<Checked>;
}

/** A value that is returned from inside cannot be handed out, unless it is the same wherever it is evaluated. */
export function canBeOutlined(statement: Statement<Checked>): boolean {
  if (statement.kind === 'variable') return false;
  const isPortable = (value: Checked): boolean => partsOf(value).every((it) => it.kind !== 'local');
  return allStatements([statement]).every((it) => it.kind !== 'return' || !it.value || isPortable(it.value));
}

/** Moves statements into a private operation. Where they jump out, it returns a number and the caller jumps. */
export function outline(body: Body<Checked>, origin: Origin, number: number): Outline {
  const { owner, isStatic, isShared } = origin;
  const name = inRole('own', `${origin.name}Part${number}`);
  const exits: Statement<Checked>[] = [];
  const inner = numberExits(body, exits, [], false);
  const written = localNames(placesWrittenIn(body));
  const parameters = freeVariablesOf(body).map((it): Parameter => ({
    name: it.name,
    type: it.type,
    byReference: written.has(it.name) || isShared(it.name),
  }));
  const result = exits.length > 0 ? INT : VOID;
  const ending: Body<Checked> = exits.length > 0 && canComplete(inner) ? [{ kind: 'return', value: whole(0) }] : [];
  const args = parameters.map(({ name: variable, type, byReference }): Checked =>
    byReference ? { kind: 'reference', place: local(variable, type), type } : local(variable, type),
  );
  const value: Checked = {
    kind: 'call',
    target: isStatic ? undefined : selfIn(owner),
    owner,
    name,
    args,
    type: result,
  };
  const exit = inRole('own', `${name}:exit`);
  const jumps = exits.map((jump, index) => when(combine(local(exit, INT), '=', whole(index + 1)), [jump]));
  const call: Body<Checked> =
    exits.length > 0 ? [{ kind: 'variable', name: exit, type: INT, value }, ...jumps] : [run(value)];
  return {
    operation: loweredOperation(name, {
      private: true,
      static: isStatic,
      parameters,
      result,
      body: [...inner, ...ending],
    }),
    call: canComplete(body) ? call : [...call, neverReached()],
  };
}

function neverReached(): Statement<Checked> {
  return {
    kind: 'throw',
    value: { kind: 'new', args: [{ kind: 'string', value: 'never reached', type: STRING }], type: named(FAILURE) },
  };
}

function numberExits(
  body: Body<Checked>,
  exits: Statement<Checked>[],
  labels: readonly string[],
  inLoop: boolean,
): Body<Checked> {
  return body.map((it) => {
    const isJump = it.kind === 'break' || it.kind === 'continue';
    if (it.kind === 'return' || (isJump && (it.label === undefined ? !inLoop : !labels.includes(it.label)))) {
      const jump = { ...it, origin: undefined, position: undefined, comments: undefined };
      const known = exits.findIndex((other) => JSON.stringify(other) === JSON.stringify(jump));
      return { kind: 'return', value: whole(known < 0 ? exits.push(jump) : known + 1), comments: it.comments };
    }
    const innerLabels = 'label' in it && it.label !== undefined ? [...labels, it.label] : labels;
    return mapBodies(it, (inner) => numberExits(inner, exits, innerLabels, inLoop || isLoop(it)));
  });
}
