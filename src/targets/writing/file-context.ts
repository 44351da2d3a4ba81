import { remembered } from '../../model/collections.js';
import { CORE_PACKAGE, splitQualified } from '../../model/declarations.js';
import { roleOf } from '../lowering/roles.js';
import type { Address } from '../target.js';
import type { ProjectContext } from './project-context.js';
import { afterClash, LIBRARY_FOLDER } from './renamer.js';
import { camelCase, freeSpelling } from './spelling.js';

export interface Import extends Address {
  /** Another classifier of the same name is in sight, so the bare name will not do. */
  readonly isAmbiguous: boolean;
  /** It is used as more than a type. */
  isValue: boolean;
}

interface LocalScope {
  readonly spellings: Map<string, string>;
  /** C# keeps the names of closed inner scopes out of the scope around them. */
  readonly usedInside: Set<string>;
}

export function kernelFolders({ target }: ProjectContext): string[] {
  return [LIBRARY_FOLDER, CORE_PACKAGE].map(target.conventions.folder);
}

/** The state of writing one file: what it imports, and the variables and labels in scope. */
export class FileContext {
  readonly imports = new Map<string, Import>();
  /** Imports of the platform's own names, as the target writes them. */
  readonly platformImports = new Set<string>();
  /** The names that the operation being written needs, and that a variable would hide. */
  globalsInUse: ReadonlySet<string> = new Set();
  private readonly packagesInSight: ReadonlySet<string | undefined>;
  private readonly scopes: LocalScope[] = [];
  private readonly labels = new Map<string, string>();
  private readonly takenLabels = new Set<string>();

  /** `owner` is the classifier that the file holds; the main file has none, and mentions only `mentioned`. */
  constructor(
    readonly project: ProjectContext,
    readonly address: Address,
    readonly owner?: string,
    mentioned: Iterable<string> = owner ? project.referencesOf(owner).classifiers : [],
  ) {
    this.packagesInSight = new Set([CORE_PACKAGE, ...[...mentioned].map((name) => splitQualified(name).packageName)]);
  }

  importClassifier(name: string, isValue: boolean): Import {
    const { project, owner } = this;
    const address = project.renamer.address(name);
    if (project.symbols.classifier(name).external) project.kernelFiles.add(splitQualified(name).simpleName);
    const isNeighbour = address.folders.join() === this.address.folders.join();
    const hasNamesake = project
      .namesakesOf(name)
      .some((it) => it !== name && this.packagesInSight.has(splitQualified(it).packageName));
    const isAmbiguous = !isNeighbour && (hasNamesake || address.name === this.address.name);
    return name === owner ? { ...address, isAmbiguous, isValue } : this.note({ ...address, isAmbiguous, isValue });
  }

  /** A file of the kernel that the model does not declare, such as a target's decimal type. */
  importKernel(name: string, isValue: boolean): Import {
    this.project.kernelFiles.add(name);
    return this.note({ folders: kernelFolders(this.project), name, isAmbiguous: false, isValue });
  }

  inScope<T>(write: () => T): T {
    if (this.scopes.length === 0) this.takenLabels.clear();
    const scope: LocalScope = { spellings: new Map(), usedInside: new Set() };
    this.scopes.push(scope);
    const written = write();
    this.scopes.pop();
    for (const it of [...scope.spellings.values(), ...scope.usedInside]) this.scopes.at(-1)?.usedInside.add(it);
    return written;
  }

  /** `isUnfit` rules out more spellings. */
  declare(name: string, isUnfit: (spelling: string) => boolean = () => false): string {
    const { conventions } = this.project.target;
    const scope = this.scopes.at(-1);
    const wish = conventions.local(roleOf(name).subject);
    const isReserved = (it: string): boolean => conventions.keywords.has(it) || this.globalsInUse.has(it);
    const isTaken = (it: string): boolean =>
      isReserved(it) || isUnfit(it) || this.isLocal(it) || scope?.usedInside.has(it) === true;
    const spelling = freeSpelling(
      isReserved(wish) ? afterClash(conventions, conventions.local, wish, 'Value') : wish,
      isTaken,
    );
    scope?.spellings.set(name, spelling);
    return spelling;
  }

  local(name: string): string {
    const spelling = this.scopes.findLast((scope) => scope.spellings.has(name))?.spellings.get(name);
    if (spelling === undefined) throw new Error(`the variable ${name} is not in scope`);
    return spelling;
  }

  isLocal(spelling: string): boolean {
    return this.scopes.some((scope) => [...scope.spellings.values()].includes(spelling));
  }

  /** Labels differ throughout an operation, as C# needs. */
  declareLabel(label: string): string {
    const { keywords } = this.project.target.conventions;
    const spelling = freeSpelling(
      camelCase(roleOf(label).subject),
      (it) => keywords.has(it) || this.takenLabels.has(it),
    );
    this.takenLabels.add(spelling);
    this.labels.set(label, spelling);
    return spelling;
  }

  label(label: string): string {
    return this.labels.get(label) ?? label;
  }

  private note(wanted: Import): Import {
    const key = [...wanted.folders, wanted.name].join('/');
    const known = remembered(this.imports, key, () => wanted);
    known.isValue ||= wanted.isValue;
    return known;
  }
}
