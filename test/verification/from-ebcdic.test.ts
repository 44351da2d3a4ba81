import { expect, test } from 'vitest';
import { ebcdicTable } from '../../src/sources/ebcdic.js';
import { fromEbcdic } from '../../src/verification/references/from-ebcdic.js';

function converted(bytes, file, codePage = 'ibm037') {
  const declared = { organization: 'sequential', layouts: [], ...file };
  return fromEbcdic(Buffer.from(bytes, 'hex'), ebcdicTable(codePage), declared).toString('hex');
}

test('records lose their descriptors, and bytes after the last are not dropped', () => {
  const file = { leastSize: 1, mostSize: 3 };
  expect(converted('00060000c1c200050000c3', file)).toBe('0002000041420001000043');
  expect(converted('00050000c1c2', file)).toBe('00010000410001000042');
});

test.each([
  ['a hexadecimal COMP-1', { kind: 'floating', bytes: 4 }, 'c276a000', '0040edc2'],
  ['a sign in a national code page', { kind: 'zoned', sign: 'trailingOverpunch' }, 'f0f0f1d0', '3030317d'],
  ['a sign for GnuCOBOL', { kind: 'zoned', sign: 'trailing' }, 'f0f0f1d0', '30303170'],
  ['a COMP-5', { kind: 'wrapping', bytes: 4, littleEndian: true }, '00000102', '02010000'],
])('%s keeps its value', (_, encoding, bytes, expected) => {
  const number = { digits: 4, scale: 0, isSigned: true, encoding };
  const layouts = [{ name: 'R', fields: [{ name: 'N', offset: 0, size: 4, number, values: [] }] }];
  expect(converted(bytes, { leastSize: 4, mostSize: 4, layouts }, 'ibm273')).toBe(expected);
});
