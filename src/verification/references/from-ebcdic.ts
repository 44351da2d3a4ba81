import { DESCRIPTOR } from '../../data/forms/headers.js';
import { asAscii, readMainframeNumber } from '../../data/values/mainframe-numbers.js';
import { inOrder } from '../../data/values/numbers.js';
import type { DataFile, Field, Layout } from '../../sources/layouts.js';
import { likeliestLayouts, withNumber } from '../records/fields.js';
import { contentOf, isVarying, LINES, recordsIn } from '../records/framing.js';

const HIGH_VALUE = 0xff;
const LINE_END = /\r?[\n\x85]/;

/** Makes the bytes that the same file has on this machine, by its layout: packed and binary numbers stay as they are. */
export function fromEbcdic(content: Buffer, table: Buffer, file: DataFile | undefined): Buffer {
  const translated = (bytes: Buffer): string => Buffer.from(bytes.map((it) => table[it] ?? it)).toString('latin1');
  const whole = translated(content);
  if (!file || (file.organization === 'lines' && LINE_END.test(whole))) {
    const lines = whole.split(LINE_END).map((it) => it.trimEnd());
    return contentOf(lines.at(-1) === '' ? lines.slice(0, -1) : lines, LINES);
  }
  const fixed = { ...file, organization: 'sequential', leastSize: file.mostSize } as const;
  const records = recordsIn(content, isVarying(file) ? file : fixed, DESCRIPTOR).map((raw) => {
    const text = translated(Buffer.from(raw, 'latin1'));
    const readings = file.layouts.map((layout) => ({ layout, text: converted(raw, text, layout) }));
    const suits = (it: (typeof readings)[number]): boolean =>
      likeliestLayouts(it.text, file.layouts).includes(it.layout);
    return (readings.find(suits) ?? readings[0])?.text ?? text;
  });
  return contentOf(file.organization === 'lines' ? records.map((it) => it.trimEnd()) : records, file);
}

function converted(raw: string, translated: string, layout: Layout): string {
  const convert = (text: string, field: Field): string => {
    const { number, offset, size } = field;
    if (offset + size > raw.length) return text;
    const bytes = Buffer.from(raw.slice(offset, offset + size), 'latin1');
    const holding = (own: Buffer): string => text.slice(0, offset) + own.toString('latin1') + text.slice(offset + size);
    if (!number) return bytes.every((it) => it === HIGH_VALUE) ? holding(bytes) : text;
    const { encoding } = number;
    const isZoned = encoding.kind === 'zoned';
    const isRespelt =
      encoding.kind === 'floating' || (isZoned && number.isSigned && ['leading', 'trailing'].includes(encoding.sign));
    const value = isRespelt && readMainframeNumber(bytes, number);
    if (isRespelt) return value ? withNumber({ text, layout }, field, value).text : text;
    return holding(isZoned ? asAscii(bytes) : inOrder(bytes, number));
  };
  return layout.fields.reduce(convert, translated);
}
