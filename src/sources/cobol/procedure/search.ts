import {
  allOf,
  anyOf,
  assign,
  binary,
  FALSE,
  ifThen,
  name,
  not,
  number,
  TRUE,
  variable,
} from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import type { Item, Table } from '../data/item.js';
import { invalid } from '../../faults.js';
import * as ast from '../syntax/generated/ast.js';
import { compare, type Side } from './comparisons.js';
import { conditionOf, sideOf } from './conditions.js';
import { move } from './moves.js';
import { combine, literalNumeric, requireNumeric } from './numbers.js';
import { operandOf } from './operands.js';
import { elementCountOf, itemOf, placeOf, subscriptsOf, wholePlace } from './places.js';
import { translateAll } from './statements.js';
import { storeNumber } from './stores.js';
import type { Datum, Place } from './values.js';

export function translateSearch(node: ast.Search, context: Context): Body {
  const { table } = itemOf(node.table, context);
  const varying = node.varying && placeOf(node.varying, context);
  const index = table?.indexes.find((it) => it === varying?.item) ?? table?.indexes[0];
  if (!table || !index) invalid(context.at(node.table), `${node.table.name} is not a table with INDEXED BY`);
  const last = elementCountOf(table, context);
  const position = wholePlace(index, [], context);
  if (node.isBinary) return binarySearch(node, table, position, last, context);

  const branches = node.branches.map((it) => ({
    condition: conditionOf(it.condition, context),
    body: translateAll(it.statements, context),
  }));
  const current = requireNumeric(position, context.at(node));
  const steps = [storeNumber(position, combine(current, '+', literalNumeric('1')), context)];
  // GnuCOBOL does not step the other item, but gives it the value of the index.
  if (varying && varying.item !== index) steps.push(move(position, varying, context.at(node), context));
  const isInside = binary(position.read(), '<=', last);
  const found = branches.reduceRight<Body | undefined>(
    (rest, it) => (rest ? [ifThen(it.condition, it.body, rest)] : it.body),
    undefined,
  );
  return [
    { kind: 'while', condition: allOf([isInside, ...branches.map((it) => not(it.condition))]), body: steps },
    ifThen(not(isInside), translateAll(node.onFault, context), found),
  ];
}

/** Probes the same elements as GnuCOBOL, which shows when keys repeat or are out of order. */
function binarySearch(node: ast.Search, table: Table, index: Place, last: Expression, context: Context): Body {
  const [when, surplus] = node.branches;
  if (!when || surplus) invalid(context.at(node), 'SEARCH ALL has one WHEN');
  const [below, above, isFound] = [context.local('below'), context.local('above'), context.local('isFound')];
  const probe: Body = [
    index.write(binary(binary(name(below), '+', name(above)), 'div', number(2))),
    ifThen(
      conditionOf(when.condition, context),
      [assign(name(isFound), TRUE)],
      [
        ifThen(
          isBeforeWanted(when.condition, table, context),
          [assign(name(below), index.read())],
          [assign(name(above), index.read())],
        ),
      ],
    ),
  ];
  return [
    variable(below, number(0)),
    variable(above, last.kind === 'number' ? number(table.most + 1) : binary(last, '+', number(1))),
    variable(isFound, FALSE),
    {
      kind: 'while',
      condition: allOf([not(name(isFound)), binary(binary(name(above), '-', name(below)), '>', number(1))]),
      body: probe,
    },
    ifThen(name(isFound), translateAll(when.statements, context), translateAll(node.onFault, context)),
  ];
}

function isBeforeWanted(condition: ast.Expression, table: Table, context: Context): Expression {
  const position = context.at(condition);
  const tests = equalitiesIn(condition, context);
  const keys = table.keys.flatMap(({ direction, items }) =>
    items.flatMap((written) => {
      const isKey = (side: Side): boolean => side.kind === 'datum' && isNamedBy(side, written);
      const test = tests
        .map(([left, right]) => (isKey(left) ? ([left, right] as const) : ([right, left] as const)))
        .find(([left]) => isKey(left));
      return test ? [{ test, operator: direction === 'ASCENDING' ? ('<' as const) : ('>' as const) }] : [];
    }),
  );
  if (keys.length === 0) invalid(position, 'SEARCH ALL must test a KEY of the table');
  return anyOf(
    keys.map(({ test: [key, wanted], operator }, rank) =>
      allOf([
        ...keys.slice(0, rank).map(({ test }) => compare(test[0], '=', test[1], position, context)),
        compare(key, operator, wanted, position, context),
      ]),
    ),
  );
}

function isNamedBy({ item }: Datum, { name: written }: ast.Identifier): boolean {
  return item?.name?.toUpperCase() === written.toUpperCase();
}

function equalitiesIn(node: ast.Expression, context: Context): (readonly [Side, Side])[] {
  if (ast.isBracketed(node)) return equalitiesIn(node.inner, context);
  if (ast.isLogic(node) && node.operator === 'AND')
    return [node.left, node.right].flatMap((it) => equalitiesIn(it, context));
  if (ast.isTest(node) && node.subject && node.object && node.operator === '=' && !node.negated) {
    return [[sideOf(node.subject, context), sideOf(node.object, context)]];
  }
  const found = ast.isIdentifier(node) ? context.declarations.names.find(node, context.at(node)) : undefined;
  const value = found?.kind === 'condition' ? found.value.ranges[0]?.first : undefined;
  if (!ast.isIdentifier(node) || found?.kind !== 'condition' || !value)
    invalid(context.at(node), 'SEARCH ALL can only test keys for equality');
  const key: Item = found.parent;
  return [[wholePlace(key, subscriptsOf(node, key, context), context), operandOf(value, context)]];
}
