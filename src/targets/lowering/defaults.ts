import type { Checked } from '../../model/checked.js';
import { NULL, STRING, unsized, type Type } from '../../model/types.js';
import { truth, whole } from './nodes.js';

/** What a variable holds before it is assigned. Objects and functions have no such value. */
export function defaultValue(type: Type): Checked | undefined {
  switch (type.kind) {
    case 'boolean':
      return truth(false);
    case 'int':
    case 'long':
    case 'integer':
    case 'decimal':
    case 'real':
      return { kind: 'number', value: '0', type: unsized(type) };
    case 'character':
      return { kind: 'string', value: ' ', type };
    case 'string': {
      const empty: Checked = { kind: 'string', value: '', type: STRING };
      return type.length === undefined ? empty : { kind: 'fit', value: empty, type };
    }
    case 'bytes':
      return { kind: 'new', args: [whole(0)], type };
    case 'sequence':
    case 'set':
    case 'map':
      return { kind: 'collection', items: [], type };
    case 'optional':
    case 'any':
      return { kind: 'null', type: NULL };
    default:
      return undefined;
  }
}
