import iconv from 'iconv-lite';
import type { Findings } from '../findings.js';
import type { ByteInput } from './byte-input.js';

/** The text of a file piece by piece, without its byte order mark. UTF-8 and UTF-16 need not be named. */
export function* textOf(input: ByteInput, given: string | undefined, findings: Findings): Generator<string> {
  const start = input.peek(2);
  const isWide = ['fffe', 'feff'].includes(start.toString('hex')) || start.includes(0);
  const encoding = given ?? (isWide ? 'utf-16' : 'utf-8');
  const decoder = encoding === 'utf-8' ? strictUtf8(findings) : iconv.getDecoder(encoding);
  for (const chunk of input.chunks()) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

function strictUtf8(findings: Findings): { write(chunk: Buffer): string; end(): string } {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      findings.place = '';
      return findings.stop('this is not UTF-8: name its encoding, as in --text-encoding windows-1252');
    }
  };
  return { write: decode, end: decode };
}
