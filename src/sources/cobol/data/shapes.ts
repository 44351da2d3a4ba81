import type { Encoding, SignPlace } from '../../../model/declarations.js';
import type { Position } from '../../../model/diagnostic.js';
import { encodedSize } from '../../../model/layout.js';
import type { Dialect } from '../dialect.js';
import { invalid, unsupported } from '../../faults.js';
import type * as ast from '../syntax/generated/ast.js';
import { INDEX, type NumberShape, type Shape } from './item.js';
import { editedDigits, type Picture } from './picture.js';

const MOST_BINARY_DIGITS = 18;
const NATIVE_SIZES: Partial<Record<ast.Usage['kind'], number>> = {
  'BINARY-CHAR': 1,
  'BINARY-SHORT': 2,
  'BINARY-LONG': 4,
  'BINARY-DOUBLE': 8,
};

/** The clauses that decide an elementary item's shape. Usage and sign can come from a group around it. */
interface Description {
  readonly picture?: Picture;
  readonly usage?: ast.Usage;
  readonly sign?: ast.SignClause;
  readonly isJustified: boolean;
  readonly isBlankWhenZero: boolean;
  readonly dialect: Dialect;
  readonly position: Position;
}

export interface Shaped {
  readonly shape: Shape;
  readonly size: number;
}

export function shapeOf(description: Description): Shaped {
  const { picture, usage, dialect, position } = description;
  const kind = usage?.kind ?? 'DISPLAY';
  const nativeSize = NATIVE_SIZES[kind];
  if (kind === 'POINTER' || kind === 'NATIONAL' || kind === 'COMP-6') unsupported(position, `USAGE ${kind}`);
  if (kind === 'INDEX') return sized(INDEX);
  if (kind === 'COMP-1' || kind === 'COMP-2') {
    const bytes = kind === 'COMP-1' ? 4 : 8;
    return { shape: { kind: 'float', bytes }, size: bytes };
  }
  if (nativeSize)
    return sized(native(nativeSize, Math.min(digitsIn(nativeSize) - 1, MOST_BINARY_DIGITS), 0, !usage?.isUnsigned));
  if (!picture) invalid(position, 'an item without subordinates needs a PICTURE');
  if (kind === 'DISPLAY') return displayShape(picture, description);
  if (picture.kind === 'text' && picture.size <= 8 && (kind === 'COMP-X' || kind === 'COMP-5')) {
    const digits = Math.min(digitsIn(picture.size) - 1, MOST_BINARY_DIGITS);
    return sized(kind === 'COMP-5' ? native(picture.size, digits, 0, false) : compact(picture.size, digits, 0, false));
  }
  if (picture.kind !== 'number') invalid(position, `USAGE ${kind} needs a numeric picture`);
  const { digits, scale, isSigned } = picture;
  if (kind === 'PACKED-DECIMAL')
    return sized({ kind: 'number', digits, scale, isSigned, encoding: { kind: 'packed' } });
  if (digits > MOST_BINARY_DIGITS) invalid(position, `a binary item has at most ${MOST_BINARY_DIGITS} digits`);
  if (kind === 'COMP-X') return sized(compact(Math.ceil(Math.log2(10 ** digits) / 8), digits, scale, isSigned));
  const fewest = [2, 4, 9].reduce((size, most) => (digits > most ? size * 2 : size), 1);
  const bytes = dialect === 'ibm' ? Math.max(fewest, 2) : fewest;
  if (kind === 'COMP-5') return sized((dialect === 'ibm' ? mainframeNative : native)(bytes, digits, scale, isSigned));
  return sized({ kind: 'number', digits, scale, isSigned, encoding: { kind: 'binary', bytes } });
}

/** Of the largest number that the bytes hold. */
function digitsIn(bytes: number): number {
  return String(256n ** BigInt(bytes) - 1n).length;
}

function native(bytes: number, digits: number, scale: number, isSigned: boolean): NumberShape {
  const encoding: Encoding = { kind: 'wrapping', bytes, littleEndian: true };
  return { kind: 'number', digits, scale, isSigned, encoding, shownDigits: digitsIn(bytes) };
}

function mainframeNative(bytes: number, digits: number, scale: number, isSigned: boolean): NumberShape {
  const shownDigits = bytes === 8 && isSigned ? digitsIn(bytes) - 1 : digitsIn(bytes);
  return { ...compact(bytes, digits, scale, isSigned), shownDigits };
}

function compact(bytes: number, digits: number, scale: number, isSigned: boolean): NumberShape {
  return { kind: 'number', digits, scale, isSigned, encoding: { kind: 'wrapping', bytes, littleEndian: false } };
}

function sized(shape: NumberShape): Shaped {
  const size = { digits: shape.digits, scale: shape.scale, unsigned: !shape.isSigned };
  return { shape, size: encodedSize({ kind: 'decimal', size }, shape.encoding) };
}

function displayShape(picture: Picture, { sign, isJustified, isBlankWhenZero, dialect }: Description): Shaped {
  const { size } = picture;
  if (picture.kind === 'text')
    return { shape: { kind: 'text', isJustified, isAlphabetic: picture.isAlphabetic }, size };
  if (picture.kind === 'editedText') return { shape: { kind: 'editedText', picture: picture.symbols }, size };
  if (picture.kind !== 'number' || isBlankWhenZero) {
    return {
      shape: {
        kind: 'editedNumber',
        picture: picture.symbols,
        isBlankWhenZero,
        ...editedDigits(picture.symbols, dialect),
      },
      size,
    };
  }
  const { digits, scale, isSigned } = picture;
  return sized({
    kind: 'number',
    digits,
    scale,
    isSigned,
    encoding: { kind: 'zoned', sign: isSigned ? signPlace(sign, dialect) : 'trailing' },
  });
}

function signPlace(sign: ast.SignClause | undefined, dialect: Dialect): SignPlace {
  const side = sign?.place === 'LEADING' ? 'leading' : 'trailing';
  if (sign?.isSeparate) return `${side}Separate`;
  return dialect === 'ibm' ? `${side}Overpunch` : side;
}
