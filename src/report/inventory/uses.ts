import { declaredFilesOf, type DeclaredFile } from '../../analysis/declared-files.js';
import type { System } from '../../analysis/system.js';
import { partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { groupedBy } from '../../model/collections.js';
import { legacyOriginOf } from '../../model/element.js';
import { accessOfSql, cicsAccessOf, fileAccessOf, type Access } from './accesses.js';
import { pathOf, storedRecordOf, type ProgramCode } from './code.js';
import type { Use } from './program.js';

const ORDER: readonly Access[] = ['C', 'R', 'U', 'D'];

/** The files, tables and sheets of a program. */
export function usesOf(code: ProgramCode): Use[] {
  const files = code.system.derive(filesByOwner).get(code.owner) ?? [];
  const all = [...files.flatMap((it) => useOfFile(code, it)), ...code.calls.flatMap((it) => usesOfCall(code, it))];
  const joined = new Map<string, Use>();
  for (const it of all) {
    const known = joined.get(`${it.kind} ${it.name}`);
    const accesses = ORDER.filter((each) => it.accesses.includes(each) || known?.accesses.includes(each));
    joined.set(`${it.kind} ${it.name}`, { ...it, ...known, layout: known?.layout ?? it.layout, accesses });
  }
  return [...joined.values()];
}

function filesByOwner(system: System): ReadonlyMap<string, readonly DeclaredFile[]> {
  return groupedBy(system.derive(declaredFilesOf), ({ attribute }) => attribute.slice(0, attribute.lastIndexOf('.')));
}

function useOfFile(code: ProgramCode, { attribute, name, recordSize }: DeclaredFile): Use[] {
  const { system } = code;
  const declared = system.symbols.attribute(code.owner, attribute.slice(code.owner.length + 1))?.member;
  if (declared?.type.kind === 'named' && declared.type.name === 'cobol::SortFile') return [];
  const accesses = code.calls.flatMap(({ it }): Access[] => {
    const isGiven = it.args.some((each) => partsOf(each).some((part) => pathOf(part) === attribute));
    if (isGiven && /^(takeFrom|giveTo)/.test(it.name)) return [it.name === 'takeFrom' ? 'R' : 'C'];
    const access = pathOf(it.target) === attribute ? fileAccessOf(it.name) : undefined;
    return access ? [access] : [];
  });
  return [
    {
      kind: 'file',
      name: name || (declared?.name ?? ''),
      accesses,
      position: declared && legacyOriginOf(declared),
      recordSize,
      layout: layoutOf(code, attribute, recordSize),
    },
  ];
}

/** A file's own record is often one long text, and its fields are in the record that it is read into or written from. */
function layoutOf({ system, statements, calls }: ProgramCode, file: string, size: number): string | undefined {
  const isArea = (it: Checked): boolean => it.kind === 'attribute' && pathOf(it.target) === file;
  const views = statements.flatMap(({ it }) =>
    it.kind === 'assign' && partsOf(it.value).some(isArea) ? [it.target] : [],
  );
  const holders = new Set([file, ...views.map(pathOf)]);
  const isHeld = (it: Checked | undefined): boolean =>
    holders.has(pathOf(it)) || (it?.kind === 'call' && isHeld(it.target));
  const partners = calls
    .map(({ it }) => (it.target ? [it.target, ...it.args] : []))
    .filter((parts) => parts.some(isHeld));
  const records = [...views, ...partners.flat()].flatMap((it) => storedRecordOf(system, it) ?? []);
  const merit = (record: string): number =>
    (system.symbols.layout(record).size === size ? 1000 : 0) + system.symbols.layout(record).fields.length;
  return records.toSorted((left, right) => merit(right) - merit(left))[0];
}

function usesOfCall(code: ProgramCode, { it, position }: ProgramCode['calls'][number]): Use[] {
  if (it.owner === 'required::Sql') {
    const found = code.textsOf(code.argument(it, 'statement')).flatMap((text) => accessOfSql(text ?? ''));
    return found.map(({ store, access }) => ({ kind: 'table', name: store, accesses: [access], position }));
  }
  if (it.owner.startsWith('excel::') && /^(value|setValue|setFormula)/.test(it.name)) {
    const sheets = sheetsOf(code, it.target);
    return sheets.map((name) => ({ kind: 'sheet', name, accesses: [it.name.startsWith('set') ? 'U' : 'R'], position }));
  }
  if (it.owner.startsWith('py::') && it.name === 'open') {
    const isWritten = code.textsOf(code.argument(it, 'mode')).some((mode) => /^[wax]/.test(mode ?? ''));
    const names = code.textsOf(it.args[1]).flatMap((name) => name ?? []);
    return names.map((name) => ({ kind: 'file', name, accesses: [isWritten ? 'C' : 'R'], position }));
  }
  const access = it.owner === 'required::Cics' && code.argument(it, 'file') ? cicsAccessOf(it.name) : undefined;
  if (!access) return [];
  const data = code.argument(it, 'into') ?? code.argument(it, 'from');
  const layout = data && storedRecordOf(code.system, data);
  const names = code.textsOf(code.argument(it, 'file')).flatMap((name) => name ?? []);
  return names.map((name) => ({ kind: 'CICS file', name, accesses: [access], position, layout }));
}

function sheetsOf(code: ProgramCode, it: Checked | undefined, seen = new Set<string>()): string[] {
  if (it?.kind === 'call')
    return it.name === 'sheet'
      ? partsOf(it.args[0] ?? it).flatMap((part) => (part.kind === 'string' ? part.value : []))
      : sheetsOf(code, it.target, seen);
  if (it?.kind === 'convert') return sheetsOf(code, it.value, seen);
  if (it?.kind !== 'local' || seen.has(it.name)) return [];
  seen.add(it.name);
  return code.statements.flatMap(({ it: each }) =>
    each.kind === 'variable' && each.name === it.name ? sheetsOf(code, each.value, seen) : [],
  );
}
