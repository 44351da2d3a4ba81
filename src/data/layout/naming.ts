import { itemsIn, lineageOf, type Item } from '../../sources/cobol/data/item.js';
import { UsageError } from '../../workspace/usage-error.js';

/** `GROUP.FIELD` tells items of one name apart. The groups between may be left out. */
export function itemsNamed(records: readonly Item[], name: string): Item[] {
  const [own, ...groups] = name.trim().toUpperCase().split('.').reverse();
  return records
    .flatMap(itemsIn)
    .filter((it) => it.name?.toUpperCase() === own)
    .filter((it) => groups.every((group) => lineageOf(it).some((around) => around.name?.toUpperCase() === group)));
}

/** Several records often start with a field of one name. Such items count as one. */
export function itemNamed(records: readonly Item[], name: string): Item {
  const [found, ...others] = itemsNamed(records, name);
  if (!found) throw new UsageError(`the record has no item ${name}`);
  if (others.some((it) => it.offset !== found.offset || it.size !== found.size)) throw ambiguity(name);
  return found;
}

export function ambiguity(name: string): UsageError {
  return new UsageError(`several items are called ${name}: write its group before it, as in GROUP.${name}`);
}

/** The second FILLER of a group is `FILLER#2`. */
export function distinctNames(siblings: readonly Item[]): Map<Item, string> {
  const counts = new Map<string, number>();
  return new Map(
    siblings.map((item) => {
      const name = item.isSlack ? 'slack' : (item.name?.toUpperCase() ?? 'FILLER');
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return [item, count > 1 ? `${name}#${count}` : name];
    }),
  );
}
