import iconv from 'iconv-lite';
import { WORKBOOK } from '../../../model/limits.js';
import type { SourceModule } from '../source-module.js';
import type { CompoundFile } from './compound-file.js';
import { decompress } from './decompression.js';
import { Allowance, damaged, unreadable } from './faults.js';

export interface ModuleText {
  readonly name: string;
  readonly kind: SourceModule['kind'];
  readonly text: string;
}

/** The records of the stream `dir` that matter here, by MS-OVBA 2.3.4.2. */
const RECORD = {
  codePage: 0x03,
  version: 0x09,
  constants: 0x0c,
  end: 0x10,
  moduleName: 0x19,
  streamName: 0x1a,
  standardModule: 0x21,
  moduleEnd: 0x2b,
  textOffset: 0x31,
  unicodeStreamName: 0x32,
} as const;

const ENCODINGS: Readonly<Record<number, string>> = {
  1200: 'utf16le',
  10000: 'macintosh',
  10006: 'macgreek',
  10007: 'maccyrillic',
  10029: 'maccenteuro',
  65001: 'utf8',
};

/** The modules of the VBA project that lies in the given storage, or else at the root. */
export function readModules(file: CompoundFile, ...storage: string[]): ModuleText[] {
  const allowance = new Allowance(WORKBOOK.macroBytes, 'bytes of macros');
  const { project, modules } = readDirectory(decompress(file.stream(...storage, 'VBA', 'dir'), allowance));
  const decode = decoderFor(required(project, RECORD.codePage).readUInt16LE());
  const properties = new Set(
    decode(file.stream(...storage, 'PROJECT'))
      .toLowerCase()
      .split(/\/&h\w*|[\r\n]+/),
  );
  const constants = decode(project.get(RECORD.constants) ?? Buffer.alloc(0));
  return modules.map((records) => {
    const name = decode(required(records, RECORD.moduleName));
    const streamName =
      records.get(RECORD.unicodeStreamName)?.toString('utf16le') || decode(required(records, RECORD.streamName));
    const stream = file.stream(...storage, 'VBA', streamName);
    allowance.use(stream.length);
    const source = decompress(stream.subarray(required(records, RECORD.textOffset).readUInt32LE()), allowance);
    const kind = records.has(RECORD.standardModule) ? 'standard' : kindOfClass(name.toLowerCase(), properties);
    // A last chunk that was stored as it is ends in padding.
    const text = decode(source.subarray(0, source.findLastIndex((byte) => byte !== 0) + 1));
    return { name, kind, text: withConstants(text, constants) };
  });
}

type Records = Map<number, Buffer>;

function readDirectory(directory: Buffer): { project: Records; modules: Records[] } {
  const project: Records = new Map();
  const modules: Records[] = [];
  let current = project;
  for (let at = 0; directory.readUInt16LE(at) !== RECORD.end;) {
    const id = directory.readUInt16LE(at);
    // The version claims four bytes and has six.
    const end = at + 6 + (id === RECORD.version ? 6 : directory.readUInt32LE(at + 2));
    if (id === RECORD.moduleName) current = new Map();
    current.set(id, directory.subarray(at + 6, end));
    if (id === RECORD.moduleEnd && modules.push(current) > 0xffff) damaged('it lists too many modules');
    at = end;
  }
  return { project, modules };
}

function required(records: Records, id: number): Buffer {
  return records.get(id) ?? damaged('the list of its macros is not complete');
}

function decoderFor(codePage: number): (bytes: Buffer) => string {
  const encoding = ENCODINGS[codePage] ?? `cp${codePage}`;
  if (!iconv.encodingExists(encoding)) unreadable(`a workbook with macros in code page ${codePage}`);
  return (bytes) => iconv.decode(bytes, encoding);
}

function kindOfClass(name: string, properties: ReadonlySet<string>): ModuleText['kind'] {
  if (properties.has(`document=${name}`)) return 'document';
  return properties.has(`baseclass=${name}`) ? 'form' : 'class';
}

/** The project's conditional compilation arguments, `A = 1 : B = 0`, hold in each module as if it declared them. */
function withConstants(text: string, constants: string): string {
  const lines = constants.split(':').flatMap((it) => (it.trim() ? `#Const ${it.trim()}\r\n` : []));
  return text.replace(/^(Attribute .*\r?\n)*/, (header) => header + lines.join(''));
}
