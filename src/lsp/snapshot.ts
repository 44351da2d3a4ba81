import type { URI } from 'langium';
import { System } from '../analysis/system.js';
import { remembered } from '../model/collections.js';
import type { Package } from '../model/declarations.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { withNewPartsMarked } from '../workspace/plan/hand-written.js';
import type { Home } from './project.js';
import type { Parse } from './syntax.js';

export interface ReadFile {
  /** Its path inside the model's folder, which is what positions name. */
  readonly name: string;
  readonly uri: URI;
  readonly text: string;
  /** Missing when the text cannot be read. */
  readonly package?: Package;
  readonly diagnostics: readonly Diagnostic[];
}

/** A model at one moment, with the editor's unsaved texts. It never changes. */
export class Snapshot {
  private readonly derived = new Map<(snapshot: Snapshot) => unknown, unknown>();

  constructor(
    readonly home: Home,
    readonly files: readonly ReadFile[],
    private readonly libraries: readonly Package[],
    /** What amdre last wrote into the workspace. */
    readonly written: readonly Package[],
    readonly parse: Parse,
  ) {}

  /** The file of a library can be opened too, and then takes the place of its built form. */
  librariesBeside(packages: readonly Package[]): Package[] {
    const isOpened = (library: Package): boolean =>
      packages
        .filter((it) => it.library && it.name === library.name)
        .some((it) => it.classifiers.some(({ name }) => library.classifiers.some((other) => other.name === name)));
    return this.libraries.filter((it) => this.home.workspace !== undefined || !isOpened(it));
  }

  /** As `System.derive`. */
  derive<T>(analysis: (snapshot: Snapshot) => T): T {
    return remembered(this.derived, analysis, () => analysis(this)) as T;
  }
}

/** As on the command line, the checker waits until every file can be read. Each package knows its file. */
export function checked(snapshot: Snapshot): { system?: System; diagnostics: readonly Diagnostic[] } {
  const { files, written } = snapshot;
  const packages = files.flatMap((it) => (it.package ? { ...it.package, file: it.name } : []));
  if (packages.length < files.length) return { diagnostics: files.flatMap((it) => it.diagnostics) };
  return System.of(withNewPartsMarked(written, packages), snapshot.librariesBeside(packages));
}
