import { partsOfCode, partsOfOperation } from '../../analysis/code.js';
import { magicNumbersOf, plainNumber } from '../../analysis/magic-numbers.js';
import type { OwnOperation } from '../../analysis/system.js';
import type { Expression } from '../../model/expressions.js';
import { NamePool } from '../../model/names.js';
import { operandsOf, partsOfExpression } from '../../model/traversal.js';
import { Edits } from '../editing.js';
import { findByPath } from '../finding.js';
import { dataNamesOf } from '../naming.js';
import { findExpressions, findStatements, partsBeside } from '../quoting.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { unlessRefused } from '../shared/trying.js';
import { constantFor, type Literal } from './numbers/constants.js';
import { meaningsOf } from './numbers/meanings.js';

/** Stands between the meanings of one number. No expression or statement starts with it. */
const NEXT = 'and';

export const introduceConstant: Refactoring = {
  name: 'introduce-constant',
  usage: 'ELEMENT NUMBER NAME [QUOTE...]',
  summary:
    'Names a number in a classifier or an operation: everywhere, or inside the quoted expressions or statements.',
  mends: ['MGN'],

  apply(system, [element = '', number = '', ...words]) {
    if (!/^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(number)) refuse(`${number} is not a number`);
    const found = findByPath([...system.classifiers, ...system.operations], element, 'classifier or operation');
    const owner = 'owner' in found ? found.owner : found;
    const operations = system.operations.filter((it) => it === found || it.owner === found);
    const making = found === owner ? partsOfCode(owner.classifier.creation?.body ?? []).expressions : [];
    const isIt = (it: Expression): it is Literal =>
      it.kind === 'number' && plainNumber(it.value) === plainNumber(number);
    const edits = new Edits(system);
    const pool = new NamePool(dataNamesOf(system, owner));
    const named = new Set<Expression>();
    for (const [name = '', ...quotes] of groupsOf(words)) {
      const everywhere = [...making, ...operations.flatMap((it) => partsOfOperation(it.operation).expressions)];
      const inside = quotes.flatMap((quote) => {
        const parts = operations.flatMap((it) => quotedIn(it, quote, isIt));
        return parts.some(isIt) ? parts : refuse(`${element} has no ${number} in ${quote}`);
      });
      const literals = [...new Set(quotes.length > 0 ? inside : everywhere)]
        .filter(isIt)
        .filter((it) => !named.has(it));
      for (const it of literals) named.add(it);
      if (literals.length === 0) refuse(`${element} has no ${number} for ${name}`);
      constantFor(system, edits, { owner, name, pool }, literals);
    }
    return edits.result();
  },

  propose({ element, subject }, system) {
    const magic = system.derive(magicNumbersOf).find((it) => it.owner.path === element && it.value === subject);
    if (!magic) return [];
    const meanings = meaningsOf(system, magic);
    const number = magic.uses[0]?.literal.value.replace(/e0$/, '') ?? magic.value;
    const words = meanings.flatMap(({ name, quotes }) => [NEXT, name, ...quotes]).slice(1);
    const step = { name: this.name, args: [element, number, ...words] };
    return [{ step, nameAt: 2, isAutomatic: meanings.every((it) => it.isNamedByUse) }];
  },
};

function groupsOf(words: readonly string[]): string[][] {
  const end = words.indexOf(NEXT);
  return end < 0 ? [[...words]] : [words.slice(0, end), ...groupsOf(words.slice(end + 1))];
}

/** A quote means the number among its own operands, or else at any depth, but never in the statements inside it. */
function quotedIn({ operation }: OwnOperation, quote: string, isIt: (it: Expression) => boolean): Expression[] {
  const expressions = unlessRefused(() => findExpressions(operation, quote));
  if (expressions)
    return expressions.flatMap((it) => (operandsOf(it).some(isIt) ? operandsOf(it) : partsOfExpression(it)));
  return findStatements(operation, quote).flatMap((it) => partsBeside(it.statement));
}
