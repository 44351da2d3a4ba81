import { partsOf } from '../model/checked-traversal.js';
import type { Checked, CheckedOf } from '../model/checked.js';
import { append } from '../model/collections.js';
import { allStatements } from '../model/traversal.js';
import { activitiesOf } from './code.js';
import { memberPath, type System } from './system.js';

export const DATA_FILE = 'cobol::DataFile';

/** A file that a program declares. */
export interface DeclaredFile {
  /** The path of the attribute that holds it. */
  readonly attribute: string;
  readonly name: string;
  readonly recordSize: number;
  /** `other` files keep their records in a format of their own. */
  readonly organisation: 'lines' | 'records' | 'other';
  /** The stored record that the program sees its records as. */
  readonly layout?: string;
  /** The operations that the program opens it with. */
  readonly openings: readonly string[];
}

export function declaredFilesOf(system: System): DeclaredFile[] {
  const activities = system.derive(activitiesOf);
  const own = activities.all.filter((it) => !it.isLibrary);
  const assignments = own.flatMap((it) => allStatements(it.body)).flatMap((it) => (it.kind === 'assign' ? [it] : []));
  const calls = own.flatMap((it) => activities.expressionsOf(it)).flatMap((it) => (it.kind === 'call' ? [it] : []));
  const isA = (it: Checked, ancestor: string): boolean =>
    it.type.kind === 'named' && system.symbols.isSubtype(it.type.name, ancestor);
  const isRecord = (it: Checked): boolean =>
    classOf(it) !== '' && system.symbols.classifier(classOf(it)).stored === true;
  const [viewsByFile, callsByPart] = [new Map<string, Checked[]>(), new Map<string, number[]>()];
  for (const { target, value } of assignments) {
    const files = partsOf(value).flatMap((it) => (it.kind === 'attribute' ? [pathOf(it.target)] : []));
    for (const file of new Set(files)) if (file) append(viewsByFile, file, target);
  }
  calls.forEach((it, place) => partiesTo(it).forEach((part) => append(callsByPart, pathOf(part), place)));
  const callsWith = (paths: readonly string[]): CheckedOf<'call'>[] =>
    [...new Set(paths.flatMap((it) => callsByPart.get(it) ?? []))]
      .sort((a, b) => a - b)
      .flatMap((it) => calls[it] ?? []);

  return assignments.flatMap(({ target, value }): DeclaredFile[] => {
    const [, name, size] = value.kind === 'new' && isA(value, DATA_FILE) ? value.args : [];
    if (name?.kind !== 'string' || size?.kind !== 'number' || target.kind !== 'attribute') return [];
    const attribute = pathOf(target);
    const views = viewsByFile.get(attribute) ?? [];
    // A record that is read into or written from tells the layout, where the file has none of its own.
    const partners = callsWith([attribute, ...views.map(pathOf).filter(Boolean)]).flatMap(partiesTo);
    const [layout] = [...views, ...partners].filter(isRecord).map(classOf);
    const openings = callsWith([attribute]).filter(
      (it) => pathOf(it.target) === attribute && it.name.startsWith('open'),
    );
    return [
      {
        attribute,
        name: name.value,
        recordSize: Number(size.value),
        organisation: isA(value, 'cobol::LineFile') ? 'lines' : isA(value, 'cobol::RecordFile') ? 'records' : 'other',
        layout,
        openings: [...new Set(openings.map((it) => it.name))],
      },
    ];
  });
}

function partiesTo({ target, args }: CheckedOf<'call'>): Checked[] {
  return target ? [target, ...args] : [];
}

function pathOf(it: Checked | undefined): string {
  return it?.kind === 'attribute' ? memberPath(it.owner, it.name) : '';
}

function classOf({ type }: Checked): string {
  return type.kind === 'named' ? type.name : '';
}
