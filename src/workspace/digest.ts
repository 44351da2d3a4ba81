import { createHash } from 'node:crypto';

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}

/** The same whatever its line ends, which version control may change. */
export function digestOfText(text: string): string {
  return digestOf(text.includes('\r') ? text.replaceAll('\r\n', '\n') : text);
}
