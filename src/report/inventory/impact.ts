import { posix } from 'node:path';
import { groupedBy } from '../../model/collections.js';
import { folded } from '../../model/names.js';
import { changesData } from './accesses.js';
import { Flow } from './flow.js';
import type { Inventory, Store } from './inventory.js';
import type { Program } from './program.js';

/** What a change reaches. */
interface Impact {
  readonly kinds: readonly string[];
  /** The names of the variables, for each program. */
  readonly fields: ReadonlyMap<Program, readonly string[]>;
  readonly programs: readonly Program[];
  readonly stores: readonly Store[];
  readonly jobs: readonly string[];
}

/** Nothing if the name is that of no field, copybook, file or program. */
export function impactOf(inventory: Inventory, name: string): Impact | undefined {
  const flow = new Flow(inventory);
  const { legacy } = inventory.material;
  const isIt = (other: string): boolean =>
    [other, posix.parse(other).name, posix.basename(other)].some((it) => it.toUpperCase() === name.toUpperCase());
  const program = inventory.program(name);
  const books = inventory.programs.flatMap((it) =>
    [...it.copybooks].filter(([given, file]) => isIt(given) || isIt(file)).map(([, file]) => ({ it, file })),
  );
  const stores = inventory.stores.filter((it) => isIt(it.name) || it.uses.some(({ use }) => isIt(use.name)));
  const fields = [...flow.nodes.values()].filter((it) => folded(it.name) === folded(name));
  const kinds = Object.entries({
    program: program ? 1 : 0,
    copybook: books.length,
    file: stores.length,
    field: fields.length,
  }).flatMap(([kind, count]) => (count > 0 ? kind : []));
  if (kinds.length === 0) return undefined;

  const written = program
    ? inventory.stores.filter((it) =>
        it.uses.some((each) => each.program === program && changesData(each.use.accesses)),
      )
    : [];
  const booksByProgram = groupedBy(books, ({ it }) => it);
  const copied = [...flow.nodes.values()].filter(({ program: home, owner, name: field }) => {
    const declared = owner
      ? (legacy.symbols.field(owner, field) ?? legacy.symbols.attribute(owner, field))?.member.origin?.file
      : undefined;
    return booksByProgram.get(home)?.some(({ file }) => file === declared);
  });
  const reached = new Set([...fields, ...copied, ...stores.flatMap((it) => flow.fieldsIn(it))]);
  const carriers = new Set([...stores, ...written]);
  for (const node of reached) {
    node.next.forEach((it) => reached.add(it));
    node.stores.forEach((it) => carriers.add(it));
  }
  const callers = program ? inventory.reachedFrom([program], (it) => inventory.callersOf(it)) : [];
  const sharing = [...stores, ...written].flatMap((it) => it.uses.map((each) => each.program));
  const touched = new Set([
    ...callers,
    ...books.map(({ it }) => it),
    ...sharing,
    ...[...reached].map((it) => it.program),
  ]);
  const programs = inventory.programs.filter((it) => touched.has(it));
  const jobs = [
    ...programs.flatMap((it) => inventory.runsOf(it).map(({ job }) => job)),
    ...[...carriers].flatMap((it) => [...it.jobs]),
  ];
  const nodesByProgram = groupedBy(reached, (it) => it.program);
  return {
    kinds,
    fields: new Map(programs.map((it) => [it, [...new Set(nodesByProgram.get(it)?.map((node) => node.name))]])),
    programs,
    stores: inventory.stores.filter((it) => carriers.has(it)),
    jobs: [...new Set(jobs.map((it) => it.name))].sort(),
  };
}
