import type { System } from '../../analysis/system.js';
import { assign, name } from '../../model/build.js';
import { sameType } from '../../model/checker/conversions.js';
import type { Body } from '../../model/statements.js';
import { spellType } from '../../model/syntax/spelling.js';
import { Edits } from '../editing.js';
import { findOperation } from '../finding.js';
import { placesIn, type Place } from '../quoting.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { chainOf, declarationsAmong, isInLambda } from '../shared/places.js';
import { namesInLambdas, partsIn, variableNameOf } from '../shared/scopes.js';
import { blankOf, declaredType } from '../shared/values.js';

export const hoistDeclarations: Refactoring = {
  name: 'hoist-declarations',
  usage: 'OPERATION [VARIABLE...]',
  summary: 'Gives a variable that is declared in several places one declaration before them all.',
  mends: ['MDV'],
  // A declaration in each branch is as clear as one before them.
  needsPerson: true,

  apply(system, [path = '', ...given]) {
    const { operation } = findOperation(system, path);
    const body = operation.body ?? [];
    const places = placesIn(body);
    const declarationsOf = (local: string): Place[] => declarationsAmong(places, local);
    const declared = places.flatMap(({ statement }) => (statement.kind === 'variable' ? [statement.name] : []));
    const locals = new Set(given.length > 0 ? given : declared.filter((it) => declarationsOf(it).length > 1));
    if (locals.size === 0) refuse(`${operation.name} declares no variable twice`);
    const edits = new Edits(system);
    for (const local of locals) hoist(system, edits, local, declarationsOf(local), body);
    return edits.result();
  },

  propose({ element, subject }) {
    return [{ step: { name: this.name, args: subject ? [element, subject] : [element] }, isAutomatic: false }];
  },
};

function hoist(system: System, edits: Edits, local: string, declarations: readonly Place[], activity: Body): void {
  const [first, second] = declarations;
  const [type, ...others] = declarations.flatMap((it) => declaredType(system, it.statement) ?? []);
  if (!first || !second || !type) refuse(`${local} is not declared twice`);
  const other = others.find((it) => !sameType(it, type));
  if (other) refuse(`${local} is ${spellType(type)} in one place and ${spellType(other)} in another`);
  if (namesInLambdas(activity).has(local)) refuse(`a lambda can share ${local}, and would see its later values`);
  const home = chainOf(first).find((it) =>
    declarations.every((each) => chainOf(each).some(({ body }) => body === it.body)),
  );
  if (!home || declarations.some(isInLambda)) refuse(`${local} is declared in a lambda`);
  const scoped = new Set(declarations.flatMap(({ body, index }) => partsIn(body.slice(index + 1))));
  if (partsIn(home.body.slice(home.index)).some((it) => variableNameOf(it) === local && !scoped.has(it)))
    refuse(`${local} also means something else there`);
  const value = blankOf(type) ?? refuse(`a variable of type ${spellType(type)} has no value to start with`);
  for (const { statement } of declarations)
    edits.statement(statement, (it) =>
      it.kind === 'variable' ? [{ ...assign(name(local), it.value), origin: it.origin, comments: it.comments }] : [it],
    );
  const { origin } = first.statement;
  const written = first.statement.kind === 'variable' ? first.statement.type : undefined;
  edits.statement(home.statement, (it) => [
    { kind: 'variable', name: local, type: written ?? type, value, origin },
    it,
  ]);
}
