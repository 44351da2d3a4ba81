import {
  capturedIn,
  expressionsIn,
  localNames,
  mapParts,
  placesWrittenIn,
  withLambdas,
} from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import type { Classifier } from '../../model/declarations.js';
import type { Parameter } from '../../model/expressions.js';
import type { Body, Statement } from '../../model/statements.js';
import { mapOwnExpressions, rewriteStatements } from '../../model/traversal.js';
import { INT, VOID, type Type } from '../../model/types.js';
import { closure, local } from './nodes.js';
import { inRole } from './roles.js';
import { mapWithParameters, type Activity } from './scopes.js';

/** What a language can share by itself. */
export interface Sharing {
  /** The variables of an activity that a closure cannot assign, of those that it may be asked to. */
  unassignable(body: Body<Checked>, wanted: readonly string[]): readonly string[];
  /** Whether the writer spells a `reference` to this place. */
  canRefer(place: Checked): boolean;
}

const ONLY_ITEMS: Sharing = {
  unassignable: (_, wanted) => wanted,
  canRefer: (place) => place.kind === 'index' && place.target.type.kind === 'sequence',
};

export function withCells(it: Classifier<Checked>, sharing = ONLY_ITEMS): Classifier<Checked> {
  return mapWithParameters(it, (activity) => lowerCells(activity, sharing));
}

/**
 * Puts shared variables into cells: by-reference parameters, what is given to them, and what a closure shares and
 * someone assigns. Afterwards a `cell.get` can be the target of an assignment.
 */
function lowerCells<A extends Activity>(activity: A, sharing: Sharing): A {
  const { body = [] } = activity;
  const expressions = expressionsIn(body);
  const byReference = activity.parameters.filter((it) => it.byReference);
  if (byReference.length === 0 && !expressions.some((it) => it.kind === 'lambda' || it.kind === 'reference'))
    return activity;

  const assigned = localNames(placesWrittenIn(body));
  const captured = capturedIn(body);
  const shared = new Set([
    ...byReference.map((it) => it.name),
    ...localNames(expressions.flatMap((it) => (it.kind === 'reference' ? [it.place] : []))),
    ...sharing.unassignable(
      body,
      [...captured].filter((name) => assigned.has(name)),
    ),
  ]);
  const rewritten = rewriteStatements(body, (it) => [
    mapOwnExpressions(it, (part) => throughCells(part, shared, sharing)),
  ]);
  const declared = withLambdas(rewritten, (inner) => rewriteStatements(inner, (it) => [declareCell(it, shared)]));
  return withCellParameters({ ...activity, body: activity.body && declared }, shared);
}

function cellOf(value: Type): Type {
  return { kind: 'cell', value };
}

function withCellParameters<A extends Activity>(activity: A, shared: ReadonlySet<string>): A {
  const copies: Statement<Checked>[] = [];
  const parameters = activity.parameters.map(({ name, type, byReference }): Parameter => {
    if (byReference) return { name, type: cellOf(type) };
    if (!shared.has(name)) return { name, type };
    const given = inRole('own', `${name}Given`);
    copies.push({
      kind: 'variable',
      name,
      type: cellOf(type),
      value: { kind: 'new', args: [local(given, type)], type: cellOf(type) },
    });
    return { name: given, type };
  });
  return { ...activity, parameters, body: activity.body && [...copies, ...activity.body] };
}

function declareCell(it: Statement<Checked>, shared: ReadonlySet<string>): Statement<Checked> {
  // What a loop or a handler declares can be the namesake of a shared variable in another scope.
  const copied = <T extends { readonly name: string; readonly body: Body<Checked> }>(binder: T, type: Type): T => {
    const { parameters, body } = withCellParameters(
      { parameters: [{ name: binder.name, type }], body: binder.body },
      shared,
    );
    return { ...binder, name: parameters[0]?.name, body };
  };
  if (it.kind === 'count') return copied(it, INT);
  if (it.kind === 'each' && 'element' in it.collection.type) return copied(it, it.collection.type.element);
  if (it.kind === 'try') return { ...it, catches: it.catches.map((handler) => copied(handler, handler.type)) };
  if (it.kind !== 'variable' || !it.type || it.type.kind === 'cell' || !shared.has(it.name)) return it;
  return { ...it, type: cellOf(it.type), value: { kind: 'new', args: [it.value], type: cellOf(it.type) } };
}

function throughCells(it: Checked, shared: ReadonlySet<string>, sharing: Sharing): Checked {
  if (it.kind === 'reference' && it.place.kind === 'local') return local(it.place.name, cellOf(it.type));
  if (it.kind === 'local' && shared.has(it.name)) {
    return { kind: 'builtin', name: 'cell.get', args: [local(it.name, cellOf(it.type))], type: it.type };
  }
  const inner = mapParts(it, (part) => throughCells(part, shared, sharing));
  if (inner.kind === 'lambda') return withCellParameters(inner, shared);
  return inner.kind === 'reference' && !sharing.canRefer(inner.place) ? cellOver(inner.place) : inner;
}

/** A cell that reads and writes an attribute, field or element. Its object and index are evaluated once, now. */
function cellOver(written: Checked): Checked {
  const parameters: Parameter[] = [];
  const args: Checked[] = [];
  const place = mapParts(written, (part) => {
    if (['self', 'number', 'string'].includes(part.kind)) return part;
    const name = inRole('own', args.push(part) === 1 ? 'holder' : 'key');
    parameters.push({ name, type: part.type });
    return local(name, part.type);
  });
  const given = { name: inRole('own', 'newValue'), type: place.type };
  // A cell can keep one such part itself, and hands it to its getter and setter.
  const [kept, keptArgs] = args.length === 1 ? [parameters, args] : [[], []];
  const getter = closure(kept, place.type, { kind: 'return', value: place });
  const setter = closure([...kept, given], VOID, {
    kind: 'assign',
    target: place,
    value: local(given.name, given.type),
  });
  const type = cellOf(place.type);
  const cell: Checked = { kind: 'new', args: [...keptArgs, getter, setter], type };
  return args.length <= 1
    ? cell
    : { kind: 'apply', target: closure(parameters, type, { kind: 'return', value: cell }), args, type };
}
