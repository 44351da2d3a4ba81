import { HEADER_BYTES, headerOf, SIZE_HEADER, sizeAfter, type HeaderKind } from '../../data/forms/headers.js';
import type { DataFile } from '../../sources/layouts.js';

export type Framing = Pick<DataFile, 'organization' | 'leastSize' | 'mostSize'>;

export const LINES: Framing = { organization: 'lines', leastSize: 0, mostSize: Infinity };

export function isKeyed({ organization }: Framing): boolean {
  return organization === 'indexed' || organization === 'relative';
}

export function isVarying({ organization, leastSize, mostSize }: Framing): boolean {
  return organization !== 'lines' && leastSize < mostSize;
}

/**
 * One character a byte. The records of a keyed file are taken as they are when it is unloaded to a sequential one.
 * Nothing is refused, as a damaged output must be compared too.
 */
export function recordsIn(content: Buffer, framing: Framing, kind: HeaderKind = SIZE_HEADER): string[] {
  if (framing.organization === 'lines')
    return content.length === 0 ? [] : content.toString('latin1').replace(/\n$/, '').split('\n');
  const records: string[] = [];
  for (let start = 0; start < content.length;) {
    const hasHeader = isVarying(framing) && start + HEADER_BYTES <= content.length;
    const from = hasHeader ? start + HEADER_BYTES : start;
    const size = hasHeader ? Math.max(sizeAfter(content, start, kind), 0) : framing.mostSize;
    records.push(content.toString('latin1', from, from + size));
    start = from + size;
  }
  return records;
}

export function contentOf(records: readonly string[], framing: Framing): Buffer {
  const framed = (record: string): string => {
    if (framing.organization === 'lines') return `${record}\n`;
    const text = record.padEnd(framing.leastSize).slice(0, framing.mostSize);
    return isVarying(framing) ? headerOf(text.length).toString('latin1') + text : text;
  };
  return Buffer.from(records.map(framed).join(''), 'latin1');
}
