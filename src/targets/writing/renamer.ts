import type { Checked } from '../../model/checked.js';
import {
  qualified,
  splitQualified,
  type Attribute,
  type Classifier,
  type Model,
  type Operation,
} from '../../model/declarations.js';
import { isDeviceName, LONGEST_STEM } from '../../model/file-names.js';
import { capitalised } from '../../model/names.js';
import type { Symbols } from '../../model/symbols.js';
import { memberKey, type References } from '../lowering/references.js';
import { inRole, roleOf } from '../lowering/roles.js';
import type { Address } from '../target.js';
import { freeSpelling, type Spelling } from './spelling.js';

export interface Conventions {
  readonly folder: Spelling;
  classifier(name: string, kind: Classifier['kind']): string;
  attribute(name: string, attribute: Attribute<Checked>): string;
  /** Where a language has modules of functions: spells a class of static members that becomes one. */
  readonly module?: Spelling;
  readonly local: Spelling;
  operation(name: string, operation: Operation<Checked>): string;
  readonly enumLiteral: Spelling;
  /** Whether a field's two accessors share the field's name. */
  readonly hasProperties: boolean;
  /** Words that no variable can be called. */
  readonly keywords: ReadonlySet<string>;
  /** Names that no member can have, such as those of the root class's operations. */
  readonly reservedMembers: ReadonlySet<string>;
  /** Names that no member of a module can have, in place of `reservedMembers`. */
  readonly reservedInModules?: ReadonlySet<string>;
  /** Names that the first word of the project's namespace cannot have. */
  readonly reservedRoots?: ReadonlySet<string>;
  /** Ends a name that is reserved or taken, in place of a word such as `Value`. */
  readonly clashMark?: string;
  /** The platform's own types that generated code mentions. */
  readonly reservedClassifiers: ReadonlySet<string>;
}

export const LIBRARY_FOLDER = 'runtime';

export function afterClash({ clashMark }: Conventions, spell: Spelling, wish: string, suffix: string): string {
  return clashMark === undefined ? spell(`${wish}${suffix}`) : `${spell(wish)}${clashMark}`;
}

/** Picks the one output spelling of every package, classifier and member. */
export class Renamer {
  private readonly addresses = new Map<string, Address>();
  private readonly members = new Map<string, string>();
  private readonly takenIn = new Map<string, Set<string>>();

  constructor(
    model: Model<Checked>,
    private readonly symbols: Symbols<Checked>,
    private readonly conventions: Conventions,
    private readonly referencesOf: (classifier: string) => References,
    private readonly modules: ReadonlySet<string>,
  ) {
    // Files and folders must differ on a file system that ignores case.
    const takenPaths = new Set([LIBRARY_FOLDER, 'bin', 'obj']);
    const claim = (parent: string, wish: string, reserved: ReadonlySet<string>): string => {
      const pathOf = (it: string): string => `${parent}${it.replace(/(?<=[a-z])_(?=[a-z])/g, '')}`.toLowerCase();
      const marked = reserved.has(wish) ? `${wish}${conventions.clashMark ?? ''}` : wish.slice(0, LONGEST_STEM);
      const spelling = freeSpelling(marked, (it) => reserved.has(it) || isDeviceName(it) || takenPaths.has(pathOf(it)));
      takenPaths.add(pathOf(spelling));
      return spelling;
    };
    const foldersOf = new Map<string, string[]>();
    const reservedFolders = new Set([...conventions.keywords, ...conventions.reservedClassifiers]);
    for (const home of model.packages) {
      const parents = home.library ? [conventions.folder(LIBRARY_FOLDER)] : [];
      const folders = foldersOf.get(home.name) ?? [
        ...parents,
        claim(parents.join(''), conventions.folder(home.name), reservedFolders),
      ];
      foldersOf.set(home.name, folders);
      for (const { name, kind } of home.classifiers) {
        const parent = `${folders.join('/')}/`;
        const spelling =
          conventions.module && modules.has(qualified(home.name, name))
            ? claim(parent, conventions.module(name), reservedFolders)
            : claim(parent, conventions.classifier(name, kind), conventions.reservedClassifiers);
        this.addresses.set(qualified(home.name, name), { folders, name: spelling });
      }
    }
  }

  address(classifier: string): Address {
    return this.addresses.get(classifier) ?? { folders: [], name: splitQualified(classifier).simpleName };
  }

  member(owner: string, name: string): string {
    const spelling = this.find(owner, name);
    if (spelling === undefined) throw new Error(`${owner} has no member ${name}`);
    return spelling;
  }

  find(owner: string, name: string): string | undefined {
    this.spellMembers(owner);
    return this.members.get(memberKey(owner, name));
  }

  hasMember(owner: string, spelling: string): boolean {
    return this.spellMembers(owner).has(spelling);
  }

  private spellMembers(owner: string): ReadonlySet<string> {
    const known = this.takenIn.get(owner);
    if (known) return known;
    const { conventions, symbols } = this;
    const taken = new Set(
      symbols
        .lineage(owner)
        .slice(1)
        .flatMap((ancestor) => [...this.spellMembers(ancestor)]),
    );
    this.takenIn.set(owner, taken);
    // A member hides a classifier of the same name.
    const hidden = new Set([owner, ...this.referencesOf(owner).qualifiers].map((it) => this.address(it).name));
    const reserved = (this.modules.has(owner) && conventions.reservedInModules) || conventions.reservedMembers;
    const isTaken = (it: string): boolean => taken.has(it) || hidden.has(it) || reserved.has(it);
    const claim = (name: string, spell: Spelling, wish: string, suffix: string): void => {
      const spelling = freeSpelling(
        isTaken(spell(wish)) ? afterClash(conventions, spell, wish, suffix) : spell(wish),
        isTaken,
      );
      taken.add(spelling);
      this.members.set(memberKey(owner, name), spelling);
    };
    const { literals, attributes, operations } = symbols.classifier(owner);
    for (const name of literals) claim(name, conventions.enumLiteral, name, 'Value');
    for (const it of operations) {
      const { name } = it;
      const shared = this.sharedSpelling(owner, name);
      if (shared === undefined)
        claim(
          name,
          (wish) => conventions.operation(wish, it),
          this.wishOf(name),
          roleOf(name).role ? 'Value' : 'Operation',
        );
      else this.members.set(memberKey(owner, name), shared);
    }
    for (const it of attributes)
      claim(it.name, (wish) => conventions.attribute(wish, it), roleOf(it.name).subject, 'Value');
    return taken;
  }

  private sharedSpelling(owner: string, name: string): string | undefined {
    const { role, subject } = roleOf(name);
    if (role === 'set' && this.conventions.hasProperties)
      return this.members.get(memberKey(owner, inRole('get', subject)));
    const inherited = this.symbols.overridden(owner, name);
    return inherited && this.member(inherited.owner, name);
  }

  private wishOf(name: string): string {
    const { role, subject } = roleOf(name);
    if (role === 'bytes') return `${subject}Bytes`;
    if (role === undefined || role === 'own' || role === 'once' || (role === 'get' && this.conventions.hasProperties))
      return subject;
    return `${role.slice(0, 3)}${capitalised(subject)}`;
  }
}
