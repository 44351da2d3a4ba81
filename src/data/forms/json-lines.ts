import type { Findings } from '../findings.js';
import { isShown, partsIn, type Part, type RecordLayout } from '../layout/parts.js';
import { emptyRow, KEPT_NAME, NUMBER_NAME, slotOf, type Row, type Sink } from '../row.js';
import type { ByteOutput } from './byte-output.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/g;
const LONGEST_LINE = 2 ** 26;

export function* jsonRows(text: Iterable<string>, layout: RecordLayout, findings: Findings): Generator<Row> {
  const fields = partsIn(layout.parts).filter(isShown);
  const paths = new Set(fields.map((it) => it.path));
  for (const line of linesOf(text, findings)) {
    if (line.trim() === '') continue;
    // A faulty line gives a row too, or its error would count against the next.
    const object = objectIn(line, findings) ?? {};
    const { [KEPT_NAME]: kept, [NUMBER_NAME]: number, ...values } = object;
    const row = { ...emptyRow(), number: slotOf(String(number ?? ''), findings) };
    const add = (path: string, value: unknown): void => {
      if (Array.isArray(value)) value.forEach((it, index) => add(`${path}(${index + 1})`, it));
      else if (isObject(value))
        for (const [name, it] of Object.entries(value)) add(`${path && `${path}.`}${name.toUpperCase()}`, it);
      else if (!paths.has(path)) findings.error('the copybook has no such elementary item', path);
      else if (typeof value === 'string' || value === null) row.cells.set(path, value);
      else findings.error(`${String(value)} is neither a text nor a number`, path);
    };
    add('', values);
    if (kept !== undefined && !isObject(kept)) findings.error('it must be an object', KEPT_NAME);
    for (const [name, it] of Object.entries(isObject(kept) ? kept : {})) row.kept.set(name, String(it));
    yield row;
  }
}

export function jsonSink(output: ByteOutput, layout: RecordLayout): Sink<Row> {
  return {
    write({ cells, kept, number }) {
      const members = [
        ...(number === undefined ? [] : [`"${NUMBER_NAME}":${number}`]),
        ...membersOf(layout.parts, cells),
        ...(kept.size > 0 ? [`"${KEPT_NAME}":${JSON.stringify(Object.fromEntries(kept))}`] : []),
      ];
      output.write(`{${members.join(',')}}\n`);
    },
    close: () => output.close(),
  };
}

/** What the row lacks is left out, and so is a blank FILLER. */
function membersOf(parts: readonly Part[], cells: Row['cells']): string[] {
  const members: string[] = [];
  for (const part of parts) {
    if (part.kind === 'choice') {
      const chosen = part.alternatives.find(({ fields }) => fields.some((it) => cells.has(it.path)));
      members.push(...membersOf(chosen?.parts ?? [], cells));
    } else if (part.kind !== 'filler' || cells.get(part.path)) {
      const json = jsonOf(part, cells);
      if (json !== undefined) members.push(`${JSON.stringify(part.name)}:${json}`);
    }
  }
  return members;
}

function jsonOf(part: Exclude<Part, { kind: 'choice' }>, cells: Row['cells']): string | undefined {
  if (part.kind === 'group') {
    const members = membersOf(part.parts, cells);
    return members.length > 0 ? `{${members.join(',')}}` : undefined;
  }
  if (part.kind === 'table') {
    const elements = part.elements.map((it) => jsonOf(it, cells));
    const used = elements.slice(0, elements.findLastIndex((it) => it !== undefined) + 1);
    return used.length > 0 || part.counter ? `[${used.map((it) => it ?? '{}').join(',')}]` : undefined;
  }
  const value = cells.get(part.path);
  return part.number && value ? value : (JSON.stringify(value) as string | undefined);
}

/** Numbers are put in quotes first, so that none passes through a double. */
function objectIn(line: string, findings: Findings): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(line.replace(STRING_OR_NUMBER, (it) => (it.startsWith('"') ? it : `"${it}"`)));
    if (isObject(parsed)) return parsed;
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
  }
  findings.error('this is not one whole JSON object, as each line must be');
  return undefined;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function* linesOf(text: Iterable<string>, findings: Findings): Generator<string> {
  let [rest, count] = ['', 0];
  const counted = (line: string): string => {
    findings.place = `line ${++count}`;
    return line;
  };
  for (const piece of text) {
    const lines = (rest + piece).split(/\r?\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    for (const line of lines) yield counted(line);
    if (rest.length > LONGEST_LINE) findings.stop('the next line has no end: is this JSON Lines?');
  }
  yield counted(rest);
}
