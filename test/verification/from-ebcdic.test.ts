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
