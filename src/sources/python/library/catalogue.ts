import {
  CORE_PACKAGE,
  type Attribute,
  type Classifier,
  type Operation,
  type Package,
} from '../../../model/declarations.js';
import { isTeamLibrary } from '../../../model/libraries.js';
import { capitalised, folded } from '../../../model/names.js';
import type { Type } from '../../../model/types.js';
import type { PyType } from '../types/py-types.js';
import {
  ALIASES,
  BUILTIN_CLASSES,
  MODULE_CLASSES,
  PYTHON2_ALIASES,
  PYTHON2_MODULE_CLASSES,
  REFLECTION,
} from './names.js';

const LIBRARY_PACKAGE = 'py';
const PROPERTY = 'Property';

/** A function, a method or a constant of Python, as the library has it. */
export interface LibraryMember {
  readonly owner: string;
  /** As Python spells it. */
  readonly name: string;
  readonly operation?: Operation;
  readonly attribute?: Attribute;
  /** It is read, and not called. */
  readonly isProperty: boolean;
}

/** The classes whose static operations are the methods of another, which they take first. */
const METHOD_CLASSES: Readonly<Record<string, readonly string[]>> = {
  str: ['TextMethods', 'LetterMethods'],
  int: ['IntMethods'],
  float: ['FloatMethods'],
};
const PYTHON2_METHOD_CLASSES: Readonly<Record<string, readonly string[]>> = {
  str: ['Python2TextMethods'],
  PyDict: ['Python2DictMethods'],
};
const OBJECT_CLASSES: Partial<Record<PyType['kind'], string>> = {
  list: 'PyList',
  set: 'PySet',
  dict: 'PyDict',
  tuple: 'PyTuple',
};
/** Their public members are for the library alone. */
const INTERNAL = ['PyInstance', 'PyType', 'PyFunction', 'PySuper', 'MethodKind', 'BoundMethod', 'ForeignObject'];

/**
 * Finds Python's names in `models/py`. The module `math` is the class `MathModule`, and a name matches a member when
 * case and underscores are ignored. An operation whose name ends in `Property` is read like an attribute.
 */
export class Catalogue {
  readonly packageNames: readonly string[];
  readonly classifierNames: readonly string[];
  private readonly classifiers: ReadonlyMap<string, Classifier>;
  private readonly aliases: ReadonlyMap<string, string>;

  constructor(
    libraries: readonly Package[],
    private readonly isPython2: boolean,
  ) {
    const hasModule = (it: Package): boolean =>
      isTeamLibrary(it) && it.classifiers.some(({ name }) => name.endsWith('Module'));
    this.packageNames = [...new Set([LIBRARY_PACKAGE, ...libraries.filter(hasModule).map((it) => it.name)])];
    this.classifierNames = libraries
      .filter((it) => [CORE_PACKAGE, ...this.packageNames].includes(it.name))
      .flatMap((it) => it.classifiers)
      .map((it) => it.name);
    this.classifiers = new Map(
      libraries
        .filter((it) => this.packageNames.includes(it.name))
        .flatMap((it) => it.classifiers)
        .map((it) => [it.name, it]),
    );
    this.aliases = new Map(Object.entries({ ...ALIASES, ...(isPython2 && PYTHON2_ALIASES) }));
  }

  canonical(path: string): string {
    return this.aliases.get(path) ?? path;
  }

  /** Of a dotted name such as `itertools.chain.from_iterable`. */
  member(path: string): LibraryMember | undefined {
    const parts = path.split('.');
    if (this.isClass(path) && /^builtins\.[A-Z]/.test(path)) return undefined;
    for (let length = parts.length - 1; length > 0; length--) {
      const [module, name] = [parts.slice(0, length).join('.'), parts.slice(length).join('_')];
      const found = this.find(this.classesOf(module), name);
      if (found && isSpeltAlike(found, name)) return { ...found, name: parts.at(-1) ?? name };
    }
    return undefined;
  }

  /** The name by which the library knows the class. */
  className(path: string): string | undefined {
    return this.isClass(path) ? path.replace(/^.*\./, '') : undefined;
  }

  isClass(path: string): boolean {
    return BUILTIN_CLASSES.has(path);
  }

  /** It is something that the library can give, and no module. */
  isValue(path: string): boolean {
    return this.isClass(path) || this.member(path) !== undefined;
  }

  knows(path: string): boolean {
    return this.isValue(path) || this.classesOf(path).length > 0 || REFLECTION.has(path);
  }

  /** What the library calls the receivers of this type. */
  familyOf(type: PyType): string | undefined {
    return type.kind === 'library'
      ? type.classifier
      : type.kind in METHOD_CLASSES
        ? type.kind
        : OBJECT_CLASSES[type.kind];
  }

  isInternal(family: string): boolean {
    return INTERNAL.includes(family);
  }

  method(family: string, name: string): LibraryMember | undefined {
    const own = this.classifiers.has(family) && !this.isInternal(family) ? [family] : (METHOD_CLASSES[family] ?? []);
    const spelling = name === '__next__' ? 'nextElement' : name.startsWith('_') ? '' : name;
    const found = this.find([...((this.isPython2 && PYTHON2_METHOD_CLASSES[family]) || []), ...own], spelling);
    const isInherited = found?.owner === family && this.membersOf('PyObject').includes(found.operation?.name ?? '');
    return found && !isInherited && (name === '__next__' || isSpeltAlike(found, name)) ? { ...found, name } : undefined;
  }

  /** Each family that has a method of this name. */
  familiesWith(name: string): string[] {
    const objects = [...this.classifiers.values()].filter((it) => it.extends === 'PyObject').map((it) => it.name);
    return [...Object.keys(METHOD_CLASSES), ...objects].filter((it) => this.method(it, name));
  }

  membersOf(classifier: string | undefined): string[] {
    const found = this.classifiers.get(classifier ?? '');
    return found
      ? [...[...found.operations, ...found.attributes].map((it) => it.name), ...this.membersOf(found.extends)]
      : [];
  }

  private classesOf(module: string): string[] {
    const usual = `${module.split('.').map(capitalised).join('')}Module`;
    const listed = (table: Readonly<Record<string, readonly string[]>>): readonly string[] =>
      (Object.hasOwn(table, module) && table[module]) || [];
    return [...(this.isPython2 ? listed(PYTHON2_MODULE_CLASSES) : []), usual, ...listed(MODULE_CLASSES)].filter((it) =>
      this.classifiers.has(it),
    );
  }

  /** What is public for the library's own sake has types that Python has not, or is the inside of a container. */
  private isExposed(it: Operation | Attribute, owner: string): boolean {
    const isPythons = (type: Type): boolean => {
      if (type.kind === 'named')
        return type.name === 'PyRuntime' || this.classifiers.get(type.name)?.extends === 'PyObject';
      if (type.kind === 'sequence') return ['any', 'string'].includes(type.element.kind);
      return type.kind === 'optional'
        ? isPythons(type.value)
        : !['function', 'map', 'long', 'decimal'].includes(type.kind);
    };
    if (it.private) return false;
    return 'type' in it
      ? isPythons(it.type) && !Object.values(OBJECT_CLASSES).includes(owner)
      : [it.result, ...it.parameters.map((each) => each.type)].every(isPythons);
  }

  private find(owners: readonly string[], name: string): LibraryMember | undefined {
    for (const owner of owners) {
      const { operations = [], attributes = [] } = this.classifiers.get(owner) ?? {};
      const named =
        (wanted: string) =>
        (it: Operation | Attribute): boolean =>
          folded(it.name) === folded(wanted) && this.isExposed(it, owner);
      const [operation, property, attribute] = [
        operations.find(named(name)),
        operations.find(named(name + PROPERTY)),
        attributes.find(named(name)),
      ];
      if (operation ?? property ?? attribute)
        return {
          owner,
          name,
          operation: property ?? operation,
          attribute,
          isProperty: property !== undefined || !operation,
        };
    }
    return undefined;
  }
}

/** Keeps `Sum` and `_len` from passing for built-ins. */
function isSpeltAlike({ owner }: LibraryMember, name: string): boolean {
  return owner.endsWith('Module') || /^[a-z][a-z\d]*(_[a-z]+)*$|^(NotImplemented|T)$/.test(name);
}
