import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Checked } from './checked.js';
import { checkModel, type CheckResult } from './checker/check.js';
import type { Readings } from './checker/scope.js';
import { CORE_PACKAGE, type Operation, type Package } from './declarations.js';
import { installedPath } from './installation.js';

/** The build puts the libraries here, parsed and checked, and a run reads only those that it uses. */
export const BUILT_LIBRARIES = installedPath('dist', 'libraries');
const INDEX = 'index.json';

type Head = Pick<Package, 'name' | 'library' | 'imports'>;

/** Each library is checked once, and every model shares the result. */
const checkedForms = new WeakMap<Package, () => Package<Checked> | undefined>();
const teamLibraries: Package[] = [];
let loaded: Promise<readonly Package[]> | undefined;

export async function loadLibraries(): Promise<readonly Package[]> {
  loaded ??= existsSync(join(BUILT_LIBRARIES, INDEX)) ? Promise.resolve(builtLibraries()) : readLibraries();
  return [...(await loaded), ...teamLibraries];
}

export function addTeamLibraries(packages: readonly Package[]): void {
  teamLibraries.push(...packages);
}

/** amdre's own have no position, or one inside its package. */
export function isTeamLibrary(library: Package): boolean {
  return library.position !== undefined && !library.position.file.startsWith('models/');
}

export interface TeamOperation {
  /** The name of its package. */
  readonly home: string;
  readonly operation: Operation;
}

/** The public static operations of the classes of this name in a team's libraries. */
export function teamOperationsIn(libraries: readonly Package[], className: string): TeamOperation[] {
  return libraries.filter(isTeamLibrary).flatMap((home) =>
    home.classifiers
      .filter((it) => it.name === className)
      .flatMap((it) => it.operations.filter((operation) => operation.static && !operation.private))
      .map((operation) => ({ home: home.name, operation })),
  );
}

function builtLibraries(): Package[] {
  const files = new Map<string, unknown>();
  const read = <T>(file: string): T => {
    if (!files.has(file)) files.set(file, JSON.parse(readFileSync(join(BUILT_LIBRARIES, file), 'utf8')));
    return files.get(file) as T;
  };
  const counts = new Map<string, number>();
  return read<Head[]>(INDEX).map((head) => {
    const place = counts.get(head.name) ?? 0;
    counts.set(head.name, place + 1);
    const library: Package = {
      ...head,
      get classifiers() {
        return read<Package[]>(`${head.name}.json`)[place]?.classifiers ?? [];
      },
    };
    checkedForms.set(library, () => read<Package<Checked>[]>(`${head.name}.checked.json`)[place]);
    return library;
  });
}

/** The files that the build stores, by their names. */
export async function libraryFiles(): Promise<Map<string, string>> {
  const packages = await readLibraries();
  const { model, diagnostics } = checkModel({ packages });
  if (!model)
    throw new Error(diagnostics.map((it) => `${it.position?.file}:${it.position?.line}: ${it.message}`).join('\n'));
  const text = (it: unknown): string =>
    JSON.stringify(it, (key, value: unknown) => (key === 'position' ? undefined : value));
  return new Map([
    [INDEX, text(packages.map(({ name, library, imports }): Head => ({ name, library, imports })))],
    ...[...new Set(packages.map((it) => it.name))].flatMap((name): [string, string][] => [
      [`${name}.json`, text(packages.filter((it) => it.name === name))],
      [`${name}.checked.json`, text(model.packages.filter((it) => it.name === name))],
    ]),
  ]);
}

async function readLibraries(): Promise<Package[]> {
  const { readPackage } = await import('./syntax/reader.js');
  const files = readdirSync(installedPath('models'), { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => file.endsWith('.model'))
    .map((file) => `models/${file.replaceAll(sep, '/')}`)
    .sort()
    .map((file) => {
      const { package: read, diagnostics } = readPackage(file, readFileSync(installedPath(file), 'utf8'));
      if (!read) throw new Error(diagnostics.map((it) => `${file}:${it.position?.line}: ${it.message}`).join('\n'));
      return read;
    });
}

/** Packages go by their names, so that nothing depends on where they came from. */
export function inModelOrder<T extends { readonly name: string }>(packages: readonly T[]): T[] {
  return packages.toSorted((left, right) => Number(left.name > right.name) - Number(left.name < right.name));
}

/** Checks the packages, after the libraries that they can reach. */
export function checkWithLibraries(
  packages: readonly Package[],
  libraries: readonly Package[],
  readings?: Readings,
): CheckResult {
  const used = librariesFor(packages, libraries);
  // A package that bears a library's name can change what the names in the libraries mean.
  const reusable = packages.some(({ name }) => used.some((it) => it.name === name)) ? [] : used;
  const known = reusable.map((it) => checkedForms.get(it)?.());
  const result = checkModel({ packages: [...used, ...inModelOrder(packages)] }, readings, known);
  for (const [index, it] of reusable.entries()) {
    const checked = result.model?.packages[index];
    if (checked) checkedForms.set(it, () => checked);
  }
  return result;
}

function librariesFor(packages: readonly Package[], libraries: readonly Package[]): Package[] {
  const names = new Set([CORE_PACKAGE, ...packages.flatMap((it) => [it.name, ...it.imports])]);
  for (const it of packages) qualifiersIn(it).forEach((name) => names.add(name));
  for (const name of names)
    for (const it of libraries) if (it.name === name) it.imports.forEach((each) => names.add(each));
  return libraries.filter((it) => names.has(it.name));
}

/** The packages that stand before `::` anywhere in a package. */
function qualifiersIn(node: object, found = new Set<string>()): Set<string> {
  for (const key in node) {
    const value: unknown = node[key as keyof typeof node];
    if (typeof value === 'string' && value.includes('::')) found.add(value.slice(0, value.indexOf('::')));
    else if (typeof value === 'object' && value && key !== 'origin' && key !== 'position') qualifiersIn(value, found);
  }
  return found;
}
