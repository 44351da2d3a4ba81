// Reads --when and --otherwise.
import { itemsIn, lineageOf, type Item } from '../../sources/cobol/data/item.js';
import { literalOf } from '../../sources/cobol/survey/item-layouts.js';
import { isFigurative } from '../../sources/cobol/syntax/generated/ast.js';
import { UsageError } from '../../workspace/usage-error.js';
import type { DataOptions } from '../options.js';
import { ambiguity, itemNamed, itemsNamed } from './naming.js';

export interface Rule {
  /** Without one, the rule always holds. */
  readonly test?: { readonly item: Item; readonly values: readonly string[]; readonly text: string };
  readonly chosen: Item;
}

export function rulesOf(records: readonly Item[], { when = [], otherwise = [] }: DataOptions): Rule[] {
  const tested = when.map((text) => {
    const [, subject, values, chosen] = /^([^=:]+)(?:=(.*))?:([^:]+)$/.exec(text) ?? [];
    if (subject === undefined || chosen === undefined)
      throw new UsageError(`--when ${text} is no rule: write FIELD=VALUE[,VALUE]:ITEM, or CONDITION:ITEM`);
    const test =
      values === undefined
        ? conditionNamed(records, subject)
        : { item: itemNamed(records, subject), values: values.split(',') };
    return { test: { ...test, text }, chosen: alternativeNamed(records, chosen) };
  });
  return [...tested, ...otherwise.map((it) => ({ chosen: alternativeNamed(records, it) }))];
}

/** A FILLER that redefines has no name, so any item inside it stands for it. */
function alternativeNamed(records: readonly Item[], name: string): Item {
  const sharesBytes = (item: Item): boolean =>
    item.parent
      ? item.parent.children.some((it) => !it.isRenaming && it.redefines && [it, it.redefines].includes(item))
      : records.length > 1;
  const [found, other] = new Set(itemsNamed(records, name).flatMap((it) => lineageOf(it).find(sharesBytes) ?? []));
  if (!found) throw new UsageError(`the record has no item ${name} that redefines another, or is redefined`);
  if (other) throw ambiguity(name);
  return found;
}

function conditionNamed(records: readonly Item[], name: string): { item: Item; values: string[] } {
  const conditions = records.flatMap(itemsIn).flatMap((it) => it.conditions);
  const [found, other] = conditions.filter((it) => it.name.toUpperCase() === name.trim().toUpperCase());
  const advice = 'write FIELD=VALUE[,VALUE]:ITEM';
  if (!found || other) throw new UsageError(`the record has no single level 88 entry ${name}: ${advice}`);
  const values = found.value.ranges.map((it) => (it.last ? undefined : valueIn(found.parent, it.first)));
  if (!values.every((it) => it !== undefined)) throw new UsageError(`${name} is no list of literals: ${advice}`);
  return { item: found.parent, values };
}

/** ZERO fills a text. */
function valueIn({ shape, size }: Item, operand: Item['value']): string | undefined {
  const isFilling = shape.kind !== 'number' && isFigurative(operand) && operand.word === 'ZERO';
  return isFilling ? '0'.repeat(size) : literalOf(operand);
}
