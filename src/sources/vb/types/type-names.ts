import { remembered } from '../../../model/collections.js';
import { LONGEST_FIXED_STRING, spellCount } from '../../../model/limits.js';
import { capitalised } from '../../../model/names.js';
import { valueOf } from '../access/expressions.js';
import { keyOf, suffixOf } from '../naming.js';
import type { Project } from '../project.js';
import type { Scope } from '../scope.js';
import type { Enumeration, ModuleSymbol, RecordSymbol } from '../symbols/symbols.js';
import type * as ast from '../syntax/generated/ast.js';
import { AS_NUMBER, constantOf } from '../values/value.js';
import {
  LONG,
  modelType,
  OBJECT,
  SIMPLE_TYPES,
  typeName,
  VARIANT,
  VARIANT_ARRAY,
  type ArrayType,
  type VbType,
} from './vb-types.js';

const ALIASES: Readonly<Record<string, VbType>> = {
  any: VARIANT,
  iunknown: OBJECT,
  'stdole.iunknown': OBJECT,
  ienumvariant: OBJECT,
  ole_color: LONG,
};
/** Enumerations of libraries that we do not list. */
const FOREIGN_ENUMERATION = /(^|\.)(Xl|Vb|Mso|Wd|Ol)[A-Z]\w+$|(Enum|Constants)$/;

/** Finds the types that a project names. */
export class TypeNames {
  readonly arrays = new Map<string, ArrayType>([['Variant', VARIANT_ARRAY]]);

  constructor(private readonly project: Project) {}

  arrayOf(element: VbType): ArrayType {
    const held = modelType(element, true);
    const isOwn = held.kind === 'named' && (element.kind === 'record' || (element.kind === 'object' && element.of));
    const key = isOwn
      ? held.name
      : element.kind === 'string' && element.length
        ? `Text${element.length}`
        : typeName(element);
    return remembered(this.arrays, key, (): ArrayType => {
      const classifier = this.project.classifierNames.claim(`${capitalised(key)}Array`);
      return { kind: 'array', element, classifier };
    });
  }

  declared(key: string, module: ModuleSymbol): RecordSymbol | Enumeration | undefined {
    const isSeen = (it: ModuleSymbol): boolean => it.types.get(key)?.isPublic === true;
    return module.types.get(key) ?? [...this.project.modules.values()].find(isSeen)?.types.get(key);
  }

  /** A name that nothing declares is a class from outside. */
  named(title: string, scope: Scope): VbType {
    const { modules, library, outside, source } = this.project;
    const key = keyOf(title).replace(`${keyOf(source.name)}.`, (prefix) =>
      modules.has(prefix.slice(0, -1)) ? prefix : '',
    );
    const simple = simpleNamed(key.replace(/^vba\./, ''));
    if (simple) return simple;
    const [first = '', second] = key.split('.');
    const own = second === undefined ? this.declared(key, scope.module) : modules.get(first)?.types.get(second);
    if (own) return own.kind === 'record' ? own.type : LONG;
    const module = modules.get(key);
    if (module && module.source.kind !== 'standard' && module.source.kind !== 'document')
      return this.project.classOf(module).type;
    if (library.isEnumeration(title) || FOREIGN_ENUMERATION.test(title)) return LONG;
    return (library.classNamed(title) ?? outside.classNamed(title)).type;
  }

  /** For the catalogue, whose names the project cannot hide. */
  ofLibrary(title: string): VbType {
    if (title.endsWith('()')) return this.arrayOf(this.ofLibrary(title.slice(0, -2)));
    const type = simpleNamed(keyOf(title)) ?? this.project.library.classNamed(title)?.type;
    if (!type) throw new Error(`the catalogue has no type ${title}`);
    return type;
  }

  /** The type of a declaration: by its As, its suffix, or its first letter. */
  of(title: string, clause: ast.TypeClause | undefined, isArray: boolean, scope: Scope): VbType {
    const implied =
      SIMPLE_TYPES.find((it) => it.suffix !== undefined && it.suffix === suffixOf(title))?.type ??
      scope.module.options.defaultTypes.get(title.charAt(0).toLowerCase());
    const length =
      clause?.length &&
      (constantOf(valueOf(clause.length, AS_NUMBER, scope)) ??
        scope.invalid('the length of a String must be a constant'));
    if (length !== undefined && !(length >= 1 && length <= LONGEST_FIXED_STRING))
      scope.invalid(`the length of a String is from 1 to ${spellCount(LONGEST_FIXED_STRING)}`);
    const type: VbType =
      length !== undefined
        ? { kind: 'string', length }
        : clause
          ? this.named(clause.name, scope)
          : (implied ?? VARIANT);
    return isArray || clause?.isArray ? this.arrayOf(type) : type;
  }
}

function simpleNamed(key: string): VbType | undefined {
  return (
    SIMPLE_TYPES.find((it) => it.name.toLowerCase() === key)?.type ??
    (Object.hasOwn(ALIASES, key) ? ALIASES[key] : undefined)
  );
}
