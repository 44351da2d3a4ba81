import { partsOfCode } from '../../../analysis/code.js';
import type { OwnOperation, System } from '../../../analysis/system.js';
import { member, name, variable } from '../../../model/build.js';
import { sameType } from '../../../model/checker/conversions.js';
import type { Expression, Parameter } from '../../../model/expressions.js';
import { isLoop, type Body, type Statement } from '../../../model/statements.js';
import type { Edits } from '../../editing.js';
import { namesDeclaredIn } from '../../naming.js';
import { placesIn, type Place } from '../../quoting.js';
import type { ExpressionOf } from '../../shared/nodes.js';
import { assignedIn } from '../../shared/operations.js';

/** One value object as the calls in one operation would each make it. */
interface Creations {
  readonly within: OwnOperation;
  /** One for each call. They read alike. */
  readonly all: readonly [ExpressionOf<'new'>, ...ExpressionOf<'new'>[]];
  /** With their checked types. */
  readonly attributes: readonly Parameter[];
}

/**
 * Makes the object once, where the last of its variables is declared, if it would else be made again and again. Gives
 * the variable that holds it, or nothing where the arguments are not all variables that keep their value.
 */
export function sharedCreation(
  system: System,
  edits: Edits,
  { within, all, attributes }: Creations,
  claimName: () => string,
): Expression | undefined {
  const [creation] = all;
  const { body = [] } = within.operation;
  const declarations = steadyDeclarationsOf(system, within, creation.args);
  if (!declarations) return undefined;
  const last = declarations.at(-1);
  const scope = last ? last.body.slice(last.index + 1) : body;
  const given = new Set(all.flatMap((it) => it.args));
  const holdsAll = (statements: Body): boolean =>
    partsOfCode(statements).expressions.filter((it) => given.has(it)).length === given.size;
  const isRepeated = all.length > 1 || partsOfCode(scope).statements.some((it) => isLoop(it) && holdsAll([it]));
  if (!isRepeated || !holdsAll(scope)) return undefined;

  const holder = claimName();
  const origin = (last?.statement ?? within.operation).origin;
  // The arguments can be parameters that go into an object themselves.
  const declaration = (): Statement => ({ ...variable(holder, edits.edited(creation)), origin });
  if (last) edits.statement(last.statement, (it) => [it, declaration()]);
  else edits.body(body, (it) => [declaration(), ...it]);
  // From here on the object stands for the locals, so that making it can become an operation of its own.
  const locals = namesDeclaredIn(declarations.map((it) => it.statement));
  for (const it of partsOfCode(scope).expressions) {
    if (it.kind !== 'name' || given.has(it) || !locals.includes(it.name)) continue;
    const attribute = attributes[creation.args.findIndex((each) => each.kind === 'name' && each.name === it.name)];
    const type = system.readingOf(it)?.type;
    if (attribute && type && sameType(type, attribute.type))
      edits.expression(it, () => member(name(holder), attribute.name));
  }
  return name(holder);
}

/** Where the locals among the arguments are declared, if these are all variables that have one value and no null. */
function steadyDeclarationsOf(system: System, within: OwnOperation, args: readonly Expression[]): Place[] | undefined {
  const { body = [], parameters } = within.operation;
  const changing = new Set([
    ...assignedIn(system, within),
    ...parameters.flatMap((it) => (it.byReference ? it.name : [])),
  ]);
  const names = args.flatMap((it) => {
    const reading = system.readingOf(it);
    const isSteady = reading?.kind === 'local' && reading.type.kind !== 'optional' && !changing.has(reading.name);
    return isSteady ? reading.name : [];
  });
  const places = placesIn(body).filter(
    ({ statement }) => statement.kind === 'variable' && names.includes(statement.name),
  );
  // A name that is declared twice could be two variables, and that of a loop changes.
  const declared = namesDeclaredIn(body).filter((it) => names.includes(it));
  const isEachOnce = declared.length === places.length && new Set(declared).size === declared.length;
  return names.length === args.length && isEachOnce ? places : undefined;
}
