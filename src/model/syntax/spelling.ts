import { wordSet } from '../names.js';
import type { Type } from '../types.js';

const KEYWORDS =
  wordSet(`Map Sequence Set abstract activity and as attribute block break case catch class constructor continue dispatch div do
  else elseif end endblock endfor endif endlambda endswitch endtry endwhile entry enumeration exception extends external
  false filler finally for format from group if implements import in interface invariant lambda library literal mod new
  not null occurs oclAsType oclIsKindOf operation or package post pre private query record redefines ref repeat return
  self skip static step stored super switch then throw true try unsigned until var while`);

/** The types that are written as one word. */
export const TYPE_WORDS = {
  boolean: 'Boolean',
  character: 'Character',
  int: 'int',
  long: 'long',
  integer: 'Integer',
  decimal: 'Decimal',
  real: 'Real',
  string: 'String',
  bytes: 'Bytes',
  any: 'OclAny',
  void: 'void',
} as const satisfies Partial<Record<Type['kind'], string>>;

/** No classifier can have one of these names. */
export const TYPE_NAMES: readonly string[] = [
  ...Object.values(TYPE_WORDS),
  'Text',
  'Function',
  'Sequence',
  'Set',
  'Map',
];

export function spellName(identifier: string): string {
  return identifier
    .split('::')
    .map((part) => (KEYWORDS.has(part) ? `\`${part}\`` : part))
    .join('::');
}

export function spellString(value: string): string {
  const escape = (character: string): string =>
    `'\\`.includes(character) ? `\\${character}` : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${value.replace(/['\\]|[^ -~]/g, escape)}'`;
}

export function unspellString(literal: string): string {
  const unescape = (_: string, escaped: string): string => {
    if (escaped.length > 1) return String.fromCharCode(parseInt(escaped.slice(1), 16));
    return { n: '\n', r: '\r', t: '\t', f: '\f' }[escaped] ?? escaped;
  };
  return literal.slice(1, -1).replace(/\\(u[0-9a-fA-F]{4}|.)/g, unescape);
}

export function spellType(type: Type): string {
  switch (type.kind) {
    case 'int':
    case 'long':
    case 'decimal': {
      if (!type.size) return TYPE_WORDS[type.kind];
      const { digits, scale, unsigned } = type.size;
      return `${unsigned ? 'unsigned ' : ''}${TYPE_WORDS[type.kind]}(${digits}${type.kind === 'decimal' ? `, ${scale}` : ''})`;
    }
    case 'string':
      return type.length === undefined ? 'String' : `Text(${type.length})`;
    case 'sequence':
      return `Sequence(${spellType(type.element)})`;
    case 'set':
      return `Set(${spellType(type.element)})`;
    case 'map':
      return `Map(${spellType(type.key)}, ${spellType(type.value)})`;
    case 'function':
      return `Function(${[...type.parameters, type.result].map(spellType).join(', ')})`;
    case 'optional':
      return `${spellType(type.value)}?`;
    case 'cell':
      return `ref ${spellType(type.value)}`;
    case 'named':
      return spellName(type.name);
    case 'null':
      return 'null';
    default:
      return TYPE_WORDS[type.kind];
  }
}
