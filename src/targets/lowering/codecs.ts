import type { Checked } from '../../model/checked.js';
import type { Encoding, Field } from '../../model/declarations.js';
import { encodedSize } from '../../model/layout.js';
import type { Symbols } from '../../model/symbols.js';
import { numberSize, type Type } from '../../model/types.js';
import { callOf, enumLiteral, truth, whole } from './nodes.js';

/** Reads and writes one field's value through the core library. */
interface Codec {
  read(): Checked;
  write(value: Checked): Checked;
}

const READERS: Partial<Record<Type['kind'], string>> = { int: 'readInt', long: 'readLong', decimal: 'readDecimal' };

export function codecOf(field: Field<Checked>, record: Checked, offset: Checked, symbols: Symbols<Checked>): Codec {
  const { type } = field;
  const encoding: Encoding = field.encoding ?? { kind: 'zoned', sign: 'trailing' };
  const bytes = whole(encodedSize(type, encoding));
  if (type.kind === 'string') {
    return {
      read: () => callOf(symbols, record, 'readText', offset, bytes),
      write: (value) => callOf(symbols, record, 'writeText', offset, bytes, value),
    };
  }
  const { digits = 0, scale = 0, unsigned = false } = numberSize(type) ?? {};
  const scales = type.kind === 'decimal' ? [whole(scale)] : [];
  const reader = READERS[type.kind] ?? 'read';
  const writer = type.kind === 'real' ? 'write' : type.kind === 'decimal' ? 'writeDecimal' : 'writeLong';
  const codec = (
    library: string,
    reading: Checked[],
    writing: Checked[],
    prepare = (value: Checked) => value,
  ): Codec => ({
    read: () => callOf(symbols, library, reader, record, offset, ...reading),
    write: (value) => callOf(symbols, library, writer, record, offset, ...writing, prepare(value)),
  });
  switch (encoding.kind) {
    case 'zoned': {
      const shape = [whole(digits), ...scales, enumLiteral('core::Sign', unsigned ? 'none' : encoding.sign)];
      return codec('core::Zoned', shape, shape);
    }
    case 'packed':
      return codec('core::Packed', [whole(digits), ...scales], [whole(digits), ...scales, truth(!unsigned)]);
    case 'binary':
    case 'wrapping': {
      const order = enumLiteral(
        'core::ByteOrder',
        encoding.kind === 'wrapping' && encoding.littleEndian ? 'littleEndian' : 'bigEndian',
      );
      const prepare = (value: Checked): Checked => (encoding.kind === 'binary' ? { kind: 'fit', value, type } : value);
      return codec('core::Binary', [bytes, ...scales, truth(!unsigned), order], [bytes, ...scales, order], prepare);
    }
    case 'floating':
      return codec('core::Floating', [bytes], [bytes]);
  }
}
