import { append, remembered } from '../../../model/collections.js';
import type { Classifier } from '../../../model/declarations.js';
import type { AbstractedProgram, RecordFamily } from '../program.js';

export interface SharedRecords {
  readonly classifiers: readonly Classifier[];
  /** The programs' own copies of them. */
  readonly replaced: ReadonlySet<RecordFamily>;
}

/** Makes one classifier of a copybook's or a GLOBAL record that several programs model alike, with the operations of them all. */
export function shareRecords(programs: readonly AbstractedProgram[]): SharedRecords {
  const copies = new Map<string, RecordFamily[]>();
  const nesting = new Set(programs.flatMap((it) => (it.outer === undefined ? [] : [it.origin.file])));
  for (const { recordFamilies, origin } of programs) {
    const canRecur = (file: string): boolean => file !== origin.file || nesting.has(file);
    for (const family of recordFamilies.filter(([record]) => record?.origin && canRecur(record.origin.file))) {
      const key = family.map((it) => JSON.stringify([it.name, it.stored, it.origin]) + textOf(it.fields)).join();
      append(copies, key, family);
    }
  }
  const [classifiers, replaced] = [new Map<string, Classifier>(), new Set<RecordFamily>()];
  for (const [first, ...others] of [...copies.values()].sort((left, right) => right.length - left.length)) {
    if (!first || first.some((it) => classifiers.has(it.name.toLowerCase()))) continue;
    let union = first;
    const joined = others.filter((family) => {
      const merged = merge(union, family);
      union = merged ?? union;
      return merged;
    });
    if (joined.length === 0) continue;
    for (const family of [first, ...joined]) replaced.add(family);
    for (const record of union) classifiers.set(record.name.toLowerCase(), record);
  }
  return { classifiers: [...classifiers.values()], replaced };
}

const texts = new WeakMap<object, string>();

/** Without the comments. */
function textOf(part: object): string {
  return remembered(texts, part, () =>
    JSON.stringify(part, (key, value: unknown) => (key === 'comments' ? undefined : value)),
  );
}

/** Missing when the two give one name to different members. */
function merge(left: RecordFamily, right: RecordFamily): RecordFamily | undefined {
  let agrees = true;
  const union = <T extends { readonly name: string }>(known: readonly T[], more: readonly T[] = []): T[] => {
    const byName = new Map(known.map((it) => [it.name, textOf(it)]));
    agrees &&= more.every((it) => [undefined, textOf(it)].includes(byName.get(it.name)));
    return [...known, ...more.filter((it) => !byName.has(it.name))];
  };
  const merged = left.map((it, index) => ({
    ...it,
    attributes: union(it.attributes, right[index]?.attributes),
    operations: union(it.operations, right[index]?.operations),
  }));
  return agrees ? merged : undefined;
}
