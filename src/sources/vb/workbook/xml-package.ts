import { posix } from 'node:path';
import AdmZip from 'adm-zip';
import { SaxesParser } from 'saxes';
import { DEEPEST, WORKBOOK } from '../../../model/limits.js';
import { Allowance, damaged, encrypted, WorkbookFault } from './faults.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/**
 * What to do at the end of elements, by `parent/name` without namespace prefixes. `text` is what stands directly in the
 * element. `opening` is called at their start instead.
 */
export type Handlers = Readonly<Record<string, (attributes: Attributes, text: string) => void>>;

interface Relationship {
  readonly id: string;
  /** The last word of its type: `worksheet`. */
  readonly type: string;
  readonly part: string;
}

export function isZipFile(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 2) === 'PK';
}

/** A zip file of XML parts, by ECMA-376 part 2. */
export class XmlPackage {
  private readonly entries: ReadonlyMap<string, AdmZip.IZipEntry>;
  private readonly allowance = new Allowance(WORKBOOK.unpackedBytes, 'bytes when it is unpacked');

  constructor(bytes: Buffer) {
    const entries = attempt(() => new AdmZip(bytes).getEntries(), 'it is not a complete zip file');
    this.entries = new Map(entries.map((it) => [it.entryName.replaceAll('\\', '/').toLowerCase(), it]));
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  bytes(part: string): Buffer {
    const entry = this.entries.get(part.toLowerCase()) ?? damaged(`it lacks the part ${part}`);
    if (entry.header.flags & 1) encrypted();
    this.allowance.use(Math.max(entry.header.size, entry.header.compressedSize));
    return attempt(() => entry.getData(), `its part ${part} cannot be unpacked`);
  }

  /** Those of a part, or with '' those of the package. */
  relationships(source: string): Relationship[] {
    const { dir, base } = posix.parse(source);
    const list = posix.join(dir, '_rels', `${base}.rels`);
    const found: Relationship[] = [];
    if (!this.has(list)) return found;
    this.read(list, {
      'Relationships/Relationship': ({ Id = '', Type = '', Target = '' }) =>
        found.push({ id: Id, type: posix.basename(Type), part: posix.resolve('/', dir, Target).slice(1) }),
    });
    return found;
  }

  /** Goes through a part without building a tree, as a sheet can have millions of elements. */
  read(part: string, closing: Handlers, opening: Handlers = {}): void {
    const bytes = this.bytes(part);
    const open: { name: string; path: string; attributes: Attributes; text: string }[] = [];
    const parser = new SaxesParser();
    const addText = (text: string): void => {
      const element = open.at(-1);
      if (element) element.text += text;
    };
    parser.on('opentag', (tag) => {
      const name = tag.name.slice(tag.name.indexOf(':') + 1);
      const path = `${open.at(-1)?.name ?? ''}/${name}`;
      if (open.push({ name, path, attributes: tag.attributes, text: '' }) > DEEPEST.xml) parser.fail('too deep');
      opening[path]?.(tag.attributes, '');
    });
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('closetag', () => {
      const element = open.pop();
      if (element) closing[element.path]?.(element.attributes, element.text);
    });
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
    const decoder = new TextDecoder(encoding, { fatal: true });
    attempt(() => parser.write(decoder.decode(bytes)).close(), `its part ${part} is not valid XML`);
  }
}

function attempt<T>(action: () => T, fault: string): T {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof WorkbookFault) throw thrown;
    return damaged(fault);
  }
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** A character that XML cannot hold is written `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
