import { resolve } from 'node:path';
import { sumOf } from '../../model/collections.js';
import { utf8Bytes } from '../../sources/encodings.js';
import { UsageError } from '../../workspace/usage-error.js';
import { longerThan, type Findings } from '../findings.js';
import type { RecordLayout } from '../layout/parts.js';
import type { Framed } from '../medium.js';
import type { DataOptions } from '../options.js';
import { NUMBER_NAME, type Sink } from '../row.js';
import type { KeyedAccess } from './keyed-library.js';

const [TOO_LONG, END_OF_FILE, DUPLICATE_KEY] = ['04', '10', '22'];
const LONGEST_KEY = 1024;

/** In the order of the primary key, or of the slots. */
export async function* keyedRecords(
  path: string,
  form: 'indexed' | 'relative',
  size: number,
  findings: Findings,
): AsyncGenerator<Framed> {
  const file = await newKeyedAccess();
  const found = file.openInput(asAssigned(path), size) ? 'indexed' : 'relative';
  try {
    if (hasFailed(file)) findings.stop(`this is no sound ${form} file of a generated program (status ${file.status})`);
    if (found !== form) findings.stop(`this file is ${found}: write --from ${found}`);
    for (let data = file.read(); file.status !== END_OF_FILE; data = file.read()) {
      if (file.status === TOO_LONG) findings.stop(longerThan(size));
      if (hasFailed(file)) findings.stop(`the file is damaged (status ${file.status})`);
      yield { bytes: Buffer.from(data, 'latin1'), number: form === 'relative' ? file.slot : undefined };
    }
  } finally {
    file.close();
  }
}

/** With `options.key` the file is indexed, and else relative. The records may come in any order. */
export async function keyedSink(
  path: string,
  layout: RecordLayout,
  { key, alternateKey = [], duplicateKey = [] }: DataOptions,
  findings: Findings,
): Promise<Sink<Framed>> {
  const file = await newKeyedAccess();
  const unique = key === undefined ? [] : [key, ...alternateKey];
  for (const names of [...unique, ...duplicateKey]) {
    const parts = names.split('+').map((it) => layout.fieldNamed(it));
    if (sumOf(parts, (it) => it.size) > LONGEST_KEY)
      throw new UsageError(`the key ${names} has more than ${LONGEST_KEY} bytes`);
    parts.forEach(({ offset, size }, index) =>
      index === 0 ? file.addKey(offset, size, !unique.includes(names)) : file.extendKey(offset, size),
    );
  }
  const check = (): void => {
    if (hasFailed(file)) findings.stop(`the output cannot be written (status ${file.status})`);
  };
  file.openOutput(asAssigned(path), layout.size);
  check();
  return {
    write({ bytes, number = file.slot + 1 }) {
      file.slot = number;
      file.write(bytes.toString('latin1'));
      if (file.status === DUPLICATE_KEY)
        findings.error(`an earlier record has the same ${unique.join(' or ') || NUMBER_NAME}`);
      else check();
    },
    close() {
      file.close();
      check();
    },
  };
}

/** It needs a generator, which the other forms should not wait for. */
async function newKeyedAccess(): Promise<KeyedAccess> {
  return new (await (await import('./keyed-library.js')).keyedAccessClass())();
}

function hasFailed({ status }: KeyedAccess): boolean {
  return !status.startsWith('0');
}

/** An absolute path is not mapped by the environment. */
function asAssigned(path: string): string {
  return utf8Bytes(resolve(path));
}
