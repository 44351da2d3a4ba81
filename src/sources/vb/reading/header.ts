import type { Position } from '../../../model/diagnostic.js';
import { syntaxError } from '../../faults.js';
import type { Control } from '../source-module.js';

/** What the editor writes above the code of a class or form. */
interface Header {
  readonly kind?: 'class' | 'form';
  readonly controls: readonly Control[];
  readonly lineCount: number;
}

interface Part {
  readonly origin: Position;
  readonly name?: string;
}

const VERSION = /^VERSION\s+\d+\.\d+(\s+CLASS)?$/i;
const BEGIN = /^Begin(?:\s+(\S+)\s+(\S+))?$|^BeginProperty\s/i;
const END = /^End(Property)?$/i;

export function readHeader(file: string, lines: readonly string[]): Header {
  const first = lines.findIndex((it) => it.trim() !== '');
  const version = VERSION.exec(lines[first]?.trim() ?? '');
  if (!version) return { controls: [], lineCount: 0 };
  const controls = new Map<string, Control>();
  const open: Part[] = [];
  let row = first + 1;
  for (; row < lines.length; row++) {
    const line = lines[row] ?? '';
    const text = line.trim();
    const origin = { file, line: row + 1, column: line.indexOf(text) + 1 };
    const [begins, type, name] = BEGIN.exec(text) ?? [];
    const inner = controls.get(open.at(-1)?.name?.toLowerCase() ?? '');
    if (begins) {
      const isControl = open.length > 0 && type !== undefined && name !== undefined;
      if (isControl && !controls.has(name.toLowerCase()))
        controls.set(name.toLowerCase(), { name, type, isArray: false, origin });
      open.push({ origin, name: isControl ? name : undefined });
    } else if (open.length === 0) {
      if (text !== '' && !/^Object\s*=/i.test(text)) break;
    } else if (END.test(text)) open.pop();
    else if (/^Attribute\s+VB_/i.test(text)) break;
    else if (inner && /^Index\s*=/i.test(text)) controls.set(inner.name.toLowerCase(), { ...inner, isArray: true });
  }
  const unclosed = open.at(-1);
  if (unclosed) syntaxError(unclosed.origin, 'this Begin has no End');
  return { kind: version[1] ? 'class' : 'form', controls: [...controls.values()], lineCount: row };
}
