import { sizeOfExpression } from '../../analysis/own-code.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import type { Flaw } from '../../flaws/flaw.js';
import { longExpression } from '../../flaws/rules/long-expression.js';
import type { Expression } from '../../model/expressions.js';
import { printExpression } from '../../model/syntax/printer.js';
import { partsOfExpression } from '../../model/traversal.js';
import { findOperation } from '../finding.js';
import { camelCase, isGoodName, nameOfValue, namesTakenIn } from '../naming.js';
import { expressionsOf, findExpressions, placesIn, textOfExpression } from '../quoting.js';
import { unlessRefused } from '../shared/trying.js';
import { parameterFor, placeFor } from './context.js';
import { sharingsOf } from './sharing.js';

interface LocalProposal {
  readonly args: readonly string[];
  readonly isAutomatic: boolean;
}

const MOST_PROPOSALS = 3;
/** A shorter part is as quickly read as a name. */
const SMALLEST_PART = 3;

export function localsFor({ code, element, subject }: Flaw, system: System, isForAuto = false): LocalProposal[] {
  const own = findOperation(system, element);
  const whole = expressionsOf(own.operation).find((it) => printExpression(it) === subject);
  if (!whole) return [];
  const size = (it: Expression): number => sizeOfExpression(system, it);
  const parts = partsOfExpression(whole).filter((it) => size(it) >= SMALLEST_PART && (code === 'DE' || it !== whole));
  const most = longExpression.threshold ?? 0;
  const mends = (part: Expression): boolean => {
    if (code === 'DE') return part === whole;
    const count = parts.filter((it) => textOfExpression(it) === textOfExpression(part)).length;
    return size(part) <= most && size(whole) - count * (size(part) - 1) <= most;
  };
  const distinct = [...new Map(parts.toReversed().map((it) => [textOfExpression(it), it])).values()];
  const ranked = distinct
    .map((part) => ({ part, name: nameFor(system, own, part), mends: mends(part) }))
    .filter((it) => !isForAuto || (it.mends && it.name !== undefined))
    .sort(
      (a, b) => Number(b.mends) - Number(a.mends) || Number(!a.name) - Number(!b.name) || size(b.part) - size(a.part),
    );
  const proposals: LocalProposal[] = [];
  for (const { part, name, mends } of ranked) {
    const quote = proposals.length < MOST_PROPOSALS ? workingQuoteOf(system, own, part, code === 'MEL') : undefined;
    if (quote !== undefined)
      proposals.push({
        args: [element, quote, name ?? namesTakenIn(system, own).claim('unnamedValue')],
        isAutomatic: mends && name !== undefined,
      });
  }
  return proposals;
}

/** All occurrences if they can share a variable, and else this one alone. */
function workingQuoteOf(system: System, own: OwnOperation, part: Expression, mayBeAlone: boolean): string | undefined {
  const text = textOfExpression(part);
  const all = findExpressions(own.operation, text);
  const shared = unlessRefused(() => sharingsOf(system, own, all));
  if (shared && (!mayBeAlone || shared.some((it) => it.uses.includes(part)))) return text;
  const isAlone = mayBeAlone && all.length > 1 && unlessRefused(() => sharingsOf(system, own, [part]));
  return isAlone ? `${text} #${all.indexOf(part) + 1}` : undefined;
}

/** The variable that holds it already, its own words, or the parameter, row or column that it always is. */
function nameFor(system: System, own: OwnOperation, part: Expression): string | undefined {
  const all = findExpressions(own.operation, textOfExpression(part));
  const holder = placesIn(own.operation.body ?? []).find(
    ({ statement }) => statement.kind === 'variable' && statement.value === all[0],
  );
  if (holder?.statement.kind === 'variable' && all.length > 1) return holder.statement.name;
  const roleOf = (it: Expression): string | undefined => {
    const place = placeFor(system, it);
    return parameterFor(system, it) ?? (place && camelCase(place));
  };
  const [role, ...others] = new Set(all.map(roleOf));
  const pool = namesTakenIn(system, own);
  // In some targets a variable would hide the operation of that name.
  const isOperation = (name: string): boolean => system.symbols.operation(own.owner.path, name) !== undefined;
  const wishes = [nameOfValue(part), others.length === 0 ? role : undefined];
  return wishes.find((it) => it !== undefined && isGoodName(it) && pool.isFree(it) && !isOperation(it));
}
