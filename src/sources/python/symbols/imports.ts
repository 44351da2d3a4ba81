import { posix } from 'node:path';
import type { Imported } from '../syntax/tree.js';
import type { ModuleSymbol } from './symbols.js';

/** Finds the modules of the system as Python's import does. */
export class Modules {
  private readonly byName: ReadonlyMap<string, ModuleSymbol>;
  /** With the folders that hold modules. */
  private readonly paths: ReadonlySet<string>;

  constructor(
    readonly all: readonly ModuleSymbol[],
    private readonly isPython2: boolean,
    broken: readonly string[],
  ) {
    this.byName = new Map(all.map((it) => [it.name, it]));
    this.paths = new Set([...this.byName.keys(), ...broken].flatMap(prefixesOf));
  }

  named(path: string): ModuleSymbol | undefined {
    return this.byName.get(path);
  }

  has(path: string): boolean {
    return this.paths.has(path);
  }

  /** The dotted name from the root of the sources. Nothing for a module that is not among them. */
  pathOf(written: string, importer: ModuleSymbol): string | undefined {
    const folder = posix
      .dirname(importer.syntax.title)
      .split('/')
      .filter((it) => it !== '.');
    const [, dots = '', rest = ''] = /^(\.*)(.*)$/.exec(written) ?? [];
    const below = (depth: number): string => [...folder.slice(0, depth), rest].filter(Boolean).join('.');
    if (dots) return below(folder.length + 1 - dots.length);
    const isPackage = (depth: number): boolean => this.byName.has(folder.slice(0, depth).join('.'));
    const seesSiblings = this.isPython2 && !importer.syntax.futures.includes('absolute_import');
    const depths = [...folder.keys(), folder.length]
      .reverse()
      .filter((it) => !isPackage(it) || (seesSiblings && it === folder.length));
    return depths.map(below).find((it) => this.paths.has(it) && it !== importer.name);
  }

  /** Those that the import runs, outermost first. */
  loadedBy({ module, member }: Imported, importer: ModuleSymbol): ModuleSymbol[] {
    const path = this.pathOf(module, importer);
    return path === undefined
      ? []
      : prefixesOf([path, member].filter(Boolean).join('.')).flatMap((it) => this.byName.get(it) ?? []);
  }
}

function prefixesOf(path: string): string[] {
  return path.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));
}
