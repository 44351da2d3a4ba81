import type { System } from '../../analysis/system.js';
import { variablesOf } from '../../analysis/variables.js';
import { sortOf } from '../../flaws/rules/several-types.js';
import type { Operation } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { wordsOf } from '../../model/names.js';
import type { Type } from '../../model/types.js';
import { Edits } from '../editing.js';
import { findOperation } from '../finding.js';
import { camelCase, claimExactly, isGoodName, nameOfValue, namesTakenIn } from '../naming.js';
import { placesIn, type Place } from '../quoting.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { declarationsAmong } from '../shared/places.js';
import { namesInLambdas, partsIn, variableNameOf } from '../shared/scopes.js';
import { unlessRefused } from '../shared/trying.js';

export const splitVariable: Refactoring = {
  name: 'split-variable',
  usage: 'OPERATION VARIABLE NAME...',
  summary: 'Starts a new variable wherever one is given a value of another type, and its old value is done with.',
  mends: ['PMV'],

  apply(system, [path = '', local = '', ...names]) {
    const own = findOperation(system, path);
    const starts = freshStartsOf(system, own.operation, local);
    if (names.length !== starts.length) refuse(`${local} needs ${starts.length} new name(s), not ${names.length}`);
    const pool = namesTakenIn(system, own);
    const edits = new Edits(system);
    // A later start lies inside the reach of an earlier one, and its edits come last.
    starts.forEach(({ place: { statement, body, index }, type }, at) => {
      const name = claimExactly(pool, names[at] ?? '');
      for (const it of partsIn(body.slice(index + 1)))
        if (variableNameOf(it) === local) edits.expression(it, (edited) => ({ ...edited, name }));
      edits.statement(statement, ({ origin, comments, ...it }) =>
        it.kind === 'assign' ? [{ kind: 'variable', name, type, value: it.value, origin, comments }] : [it],
      );
    });
    return edits.result();
  },

  propose({ element, subject }, system) {
    if (subject === undefined) return [];
    const own = findOperation(system, element);
    const starts = unlessRefused(() => freshStartsOf(system, own.operation, subject));
    const pool = namesTakenIn(system, own);
    const names = starts?.map(({ value, sort }) => {
      const bySort = camelCase([...wordsOf(subject), sort.toLowerCase().replace(/s$/, '')]);
      return pool.claim(nameOfValue(value) ?? bySort, bySort);
    });
    if (!names) return [];
    return [
      {
        step: { name: this.name, args: [element, subject, ...names] },
        nameAt: 2,
        isAutomatic: names.every(isGoodName),
      },
    ];
  },
};

interface FreshStart {
  readonly place: Place;
  readonly type?: Type;
  readonly value: Expression;
  readonly sort: string;
}

function freshStartsOf(system: System, { name, body = [] }: Operation, local: string): FreshStart[] {
  const [home, other] = declarationsAmong(placesIn(body), local);
  if (home?.statement.kind !== 'variable' || other) refuse(`${name} does not declare ${local} exactly once`);
  if (namesInLambdas(body).has(local)) refuse(`a lambda shares ${local}`);
  const scope = new Set(placesIn(home.body.slice(home.index + 1)).map((it) => it.statement));
  const { type } = home.statement;
  let held = sortOf(system, home.statement.value);
  const starts = placesIn(body).flatMap((place): FreshStart[] => {
    const it = place.statement;
    if (!scope.has(it) || it.kind !== 'assign' || variableNameOf(it.target) !== local) return [];
    const [before, sort] = [held, sortOf(system, it.value)];
    held = sort ?? held;
    if (before === undefined || sort === undefined || sort === before) return [];
    const { outputs } = system.derive(variablesOf).of(place.body.slice(place.index));
    return outputs.has(local)
      ? []
      : [{ place, type: type ?? system.readingOf(it.target)?.type, value: it.value, sort }];
  });
  return starts.length > 0 ? starts : refuse(`the values of ${local} meet again, or are all of one type`);
}
