import type { BuiltinName } from '../../model/builtins.js';
import type { Checked } from '../../model/checked.js';
import { provablyHolds } from '../../model/range.js';

const CHANGING: ReadonlySet<BuiltinName> = new Set([
  'bytes.putText',
  'bytes.fill',
  'sequence.add',
  'sequence.insertAt',
  'sequence.removeAt',
  'set.add',
  'set.remove',
  'map.remove',
]);

/** Not defined for all arguments. */
const PARTIAL: ReadonlySet<BuiltinName> = new Set([
  'int.toCharacter',
  'integer.pow',
  'decimal.pow',
  'string.at',
  'string.substring',
  'string.hasAt',
  'string.indexOfFrom',
  'string.repeat',
  'string.parseDecimal',
  'string.toBytes',
  'bytes.text',
  'bytes.putText',
  'bytes.fill',
  'bytes.copyTo',
  'sequence.insertAt',
  'sequence.removeAt',
]);

export function isChanging(name: BuiltinName): boolean {
  return CHANGING.has(name);
}

/** Whether this step itself can end the program or be undefined, so that it must stay behind the test that guards it. */
export function canFail(it: Checked): boolean {
  switch (it.kind) {
    case 'index':
    case 'asType':
      return true;
    case 'convert':
      if (it.type.kind === 'any' || it.type.kind === 'optional') return false;
      if (it.value.type.kind === 'integer' || it.value.type.kind === 'decimal')
        return (it.type.kind === 'int' || it.type.kind === 'long') && !provablyHolds(it.type.kind, it.value);
      return it.value.type.kind === 'optional' || it.value.type.kind === 'real';
    case 'binary':
      return (it.operator === 'div' || it.operator === 'mod') && canBeZero(it.right);
    case 'builtin':
      return it.name.startsWith('decimal.divide') ? canBeZero(it.args[1]) : PARTIAL.has(it.name);
    case 'new':
      return it.type.kind === 'bytes';
    default:
      return false;
  }
}

function canBeZero(it: Checked | undefined): boolean {
  return it?.kind !== 'number' || Number(it.value) === 0;
}
