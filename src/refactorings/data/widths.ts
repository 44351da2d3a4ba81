import { MOST_DIGITS, numberSize, type Type } from '../../model/types.js';

/** The characters of a text, or the digits of a number before its point. Missing where there is no limit. */
export function widthOf(type: Type): number | undefined {
  const size = numberSize(type);
  return size ? size.digits - size.scale : type.kind === 'string' ? type.length : undefined;
}

export function withWidth(type: Type, width: number): Type {
  const old = numberSize(type);
  if (!old) return { kind: 'string', length: width };
  const size = { ...old, digits: width + old.scale };
  if (type.kind === 'decimal' || size.digits > MOST_DIGITS.long) return { kind: 'decimal', size };
  return { kind: type.kind === 'long' || size.digits > MOST_DIGITS.int ? 'long' : 'int', size };
}
