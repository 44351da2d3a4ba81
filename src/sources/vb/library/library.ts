import { create, member, name } from '../../../model/build.js';
import { groupedBy } from '../../../model/collections.js';
import { qualified, type Attribute, type Operation, type Package } from '../../../model/declarations.js';
import { only } from '../../../model/inference/intervals.js';
import { INT } from '../../../model/types.js';
import { keyOf } from '../naming.js';
import type { VbClass } from '../symbols/symbols.js';
import { LONG, objectTypeOf, type VbType } from '../types/vb-types.js';
import { harmless } from '../values/effects.js';
import { numberValue, textValue, type Value } from '../values/value.js';
import { entriesAccess } from './calls.js';
import type { LibraryClass, Service } from './catalogue.js';
import { CATALOGUES } from './catalogues.js';
import { parseEntry, type ParsedEntry } from './entries.js';
import { entryOf, teamFunctionsIn } from './team-functions.js';
import { worksheetFunctionAccess } from './intrinsics.js';

export const LIBRARY_PACKAGES = ['vb', 'excel'];
/** The generated class that names the constants of the libraries which a project uses. */
export const CONSTANTS_CLASS = 'VbConstants';

function byName(entries: readonly string[]): Map<string, ParsedEntry[]> {
  return groupedBy(entries.map(parseEntry), (it) => keyOf(it.title));
}

/** The catalogues, ready for look-up. */
export class Library {
  readonly services = new Map(
    CATALOGUES.flatMap((it) => it.services ?? []).map((it): [string, Service] => [it.name, it]),
  );
  readonly classes: readonly VbClass[];
  readonly usedConstants = new Map<string, Attribute>();
  private readonly entries: ReadonlyMap<string, ParsedEntry[]>;
  private readonly constants = new Map(
    CATALOGUES.flatMap((it) => Object.entries(it.constants ?? {})).map((it) => [keyOf(it[0]), it]),
  );
  private readonly enumerations = new Set(CATALOGUES.flatMap((it) => it.enumerations ?? []).map(keyOf));
  private readonly classesByName = new Map<string, VbClass>();
  private readonly operations = new Map<string, Operation>();

  constructor(
    readonly packages: readonly Package[],
    private readonly typeNamed: (title: string) => VbType,
  ) {
    const ofTeam = byName(teamFunctionsIn(packages).map(entryOf));
    this.entries = new Map([...byName(CATALOGUES.flatMap((it) => it.functions ?? [])), ...ofTeam]);
    this.classes = CATALOGUES.flatMap((it) => it.classes ?? []).map((it) => {
      const made = this.classOf(it);
      for (const title of it.names) this.classesByName.set(keyOf(title), made);
      return made;
    });
    for (const { name: owner, operations } of packages.flatMap((it) => it.classifiers))
      for (const operation of operations) this.operations.set(qualified(owner, operation.name), operation);
  }

  functions(key: string): readonly ParsedEntry[] | undefined {
    return this.entries.get(key);
  }

  classNamed(title: string): VbClass | undefined {
    const key = keyOf(title);
    return this.classesByName.get(key) ?? this.classesByName.get(key.replace(/^(vba|excel|scripting)\./, ''));
  }

  isEnumeration(title: string): boolean {
    return this.enumerations.has(keyOf(title).replace(/^\w+\./, ''));
  }

  operation(classifier: string, operation: string): Operation | undefined {
    return this.operations.get(qualified(classifier, operation));
  }

  /** A character reads better as itself, and a number by its name. */
  constant(key: string): Value | undefined {
    const [title, value] = this.constants.get(key) ?? [];
    if (title === undefined || value === undefined) return undefined;
    if (typeof value === 'string') return textValue(value);
    this.usedConstants.set(title, { name: title, type: INT, static: true, initial: numberValue(value, LONG).code });
    return { code: member(name(CONSTANTS_CLASS), title), type: LONG, range: only(value) };
  }

  private classOf({ names, classifier, creation, element, isPartial, members }: LibraryClass): VbClass {
    const title = names[0] ?? classifier;
    let grouped: Map<string, ParsedEntry[]> | undefined;
    const entriesOf = (memberTitle: string | undefined): readonly ParsedEntry[] => {
      grouped ??= byName(members);
      return memberTitle === undefined
        ? [...grouped.values()].flat().filter((it) => it.flags.includes('default'))
        : (grouped.get(keyOf(memberTitle)) ?? []);
    };
    const isFormula = (memberTitle: string | undefined): boolean =>
      title === 'Application' &&
      memberTitle !== undefined &&
      entriesOf(memberTitle).length === 0 &&
      (/^(Run|WorksheetFunction)$/i.test(memberTitle) ||
        this.classNamed('WorksheetFunction')?.has(memberTitle) === true);
    const typeNamed = this.typeNamed;
    const made: VbClass = {
      title,
      classifier,
      isPartial,
      isMadeQuietly: creation?.length === 0,
      type: objectTypeOf(() => made),
      get element() {
        return element === undefined ? undefined : typeNamed(element);
      },
      has: (memberTitle) => entriesOf(memberTitle).length > 0 || isFormula(memberTitle),
      member: (receiver, memberTitle, scope) =>
        isFormula(memberTitle)
          ? worksheetFunctionAccess(memberTitle ?? '', scope)
          : entriesAccess(entriesOf(memberTitle), memberTitle ?? title, scope, { classifier, receiver }),
      create: (scope) =>
        creation
          ? harmless(create(classifier, ...creation.map((it) => scope.service(it))))
          : scope.unsupported(`New ${title}`),
    };
    return made;
  }
}
