import type { Node } from 'web-tree-sitter';
import { expressionOf } from './expressions.js';
import { hasToken, partsOf, type Reading } from './reading.js';
import type { Expr, Replacement } from './tree.js';

const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

type Part = string | Replacement;

export function numberOf(node: Node, reading: Reading): Expr {
  const [text, at] = [node.text.replaceAll('_', ''), reading.at(node)];
  if (/j$/i.test(text)) return { kind: 'unsupported', construct: 'a complex number', at };
  if (node.type === 'float') return { kind: 'constant', value: Number(text), at };
  return { kind: 'constant', value: BigInt(text.replace(/l$/i, '').replace(/^0(?=\d)/, '0o')), at };
}

/** Of one string, or of several side by side. */
export function stringOf(node: Node, reading: Reading): Expr {
  const [pieces, at] = [node.type === 'string' ? [node] : partsOf(node), reading.at(node)];
  if (pieces.some((it) => !/^\w?r/i.test(prefixOf(it)) && /(?<!\\)(\\\\)*\\N\{/.test(it.text)))
    return { kind: 'unsupported', construct: 'a character by its name', at };
  const text = joined(
    pieces.flatMap((it) => partsOfString(it, reading)),
    node,
    reading,
  );
  return !reading.isPython2 && pieces.some((it) => prefixOf(it).includes('b')) ? { kind: 'bytes', text, at } : text;
}

function prefixOf(string: Node): string {
  return /^\w*/.exec(string.text)?.[0].toLowerCase() ?? '';
}

function joined(parts: readonly Part[], node: Node, reading: Reading): Expr {
  const at = reading.at(node);
  if (parts.every((it) => typeof it === 'string')) return { kind: 'constant', value: parts.join(''), at };
  return { kind: 'formatted', parts: parts.filter((it) => it !== ''), at };
}

function partsOfString(node: Node, reading: Reading): Part[] {
  const prefix = prefixOf(node);
  const quotes = reading.part(node).text.length - prefix.length;
  const knowsUnicode = reading.isPython2 ? prefix.includes('u') : !prefix.includes('b');
  const plain = (text: string): string => {
    const single = prefix.includes('f') ? text.replace(/([{}])\1/g, '$1') : text;
    return prefix.includes('r') ? single : unescaped(single, knowsUnicode);
  };
  return around(
    node,
    'interpolation',
    [node.startIndex + prefix.length + quotes, node.endIndex - quotes],
    plain,
    reading,
  );
}

/** The replacement fields of a node, with the text between them. */
function around(
  node: Node,
  type: string,
  [start, end]: [number, number],
  plain: (text: string) => string,
  reading: Reading,
): Part[] {
  const fields = partsOf(node).filter((it) => it.type === type);
  const textBefore = (index: number): string =>
    plain(reading.text.slice(fields[index - 1]?.endIndex ?? start, fields[index]?.startIndex ?? end));
  return [
    ...fields.flatMap((it, index) => [textBefore(index), ...replacementOf(it, reading)]),
    textBefore(fields.length),
  ];
}

function replacementOf(node: Node, reading: Reading): Part[] {
  const [format, mark] = [node.childForFieldName('format_specifier'), node.childForFieldName('type_conversion')];
  const spec = format
    ? joined(
        around(format, 'format_expression', [format.startIndex + 1, node.endIndex - 1], String, reading),
        format,
        reading,
      )
    : undefined;
  const isEchoed = hasToken(node, '=');
  const conversion = mark?.text.slice(1) ?? (isEchoed && !spec ? 'r' : undefined);
  const echo = isEchoed
    ? reading.text.slice(node.startIndex + 1, (mark ?? format)?.startIndex ?? node.endIndex - 1)
    : '';
  return [echo, { value: expressionOf(reading.field(node, 'expression'), reading), conversion, spec }];
}

function unescaped(text: string, knowsUnicode: boolean): string {
  return text.replace(
    /\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^])/g,
    (whole, code: string) => {
      if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
      if (code.length === 1) return ESCAPES[code] ?? whole;
      return knowsUnicode || code.startsWith('x') ? String.fromCodePoint(parseInt(code.slice(1), 16)) : whole;
    },
  );
}
