import type { Position } from '../../model/diagnostic.js';
import { JCL, spellCount } from '../../model/limits.js';
import { invalid } from '../faults.js';

/** One statement of a job or procedure, with its continuation lines joined and its comment left out. */
export interface JclStatement {
  readonly name: string;
  readonly operation: string;
  readonly operands: string;
  readonly position: Position;
  /** The lines that follow a `DD *` or a `DD DATA`. */
  readonly data: string[];
}

const LAST_COLUMN = 71;
/** A quoted text goes on in column 16. */
const RESUMED_TEXT = 15;

export function isJcl(lines: readonly string[]): boolean {
  const first = lines.find((it) => it.trim() !== '') ?? '';
  return first.startsWith('//') && lines.some((it) => /^\/\/[\w@#$.]* +(JOB|PROC|EXEC|DD|SET)(\s|$)/i.test(it));
}

export function statementsOf(file: string, lines: readonly string[]): JclStatement[] {
  const found: JclStatement[] = [];
  const cardAt = (index: number): string => (lines[index] ?? '').slice(0, LAST_COLUMN);
  for (let index = 0; index < lines.length; index++) {
    const [, name = '', operation = '', rest = ''] = /^\/\/([\w@#$.]*) +(\w+) *(.*)$/.exec(cardAt(index)) ?? [];
    if (operation === '') continue;
    const position = { file, line: index + 1, column: 1 };
    const isCondition = /^(IF|ELSE|ENDIF)$/i.test(operation);
    let operands = isCondition ? rest.trim() : withoutComment(rest);
    const isOpen = (): boolean => operands.split("'").length % 2 === 0;
    const goesOn = (): boolean =>
      isCondition ? /^IF$/i.test(operation) && !/\bTHEN\b/i.test(operands) : isOpen() || operands.endsWith(',');
    while (operands.length <= JCL.statement && goesOn() && /^\/\/[ *]/.test(cardAt(index + 1))) {
      const card = cardAt(++index);
      if (card.startsWith('//*')) continue;
      if (isCondition) operands += ` ${card.slice(2).trim()}`;
      else operands = withoutComment(operands + (isOpen() ? card.slice(RESUMED_TEXT) : card.slice(2).trimStart()));
    }
    const data: string[] = [];
    const [kind] = operation.toUpperCase() === 'DD' ? (/^(\*|DATA)(?=,|$)/i.exec(operands) ?? []) : [];
    const delimiter = /DLM='?(..)/i.exec(operands)?.[1] ?? '/*';
    const endsData = (line: string): boolean =>
      line.startsWith(delimiter) || (kind === '*' && delimiter === '/*' && line.startsWith('//'));
    while (kind && index + 1 < lines.length && !endsData(lines[index + 1] ?? '')) data.push(cardAt(++index));
    found.push({ name: name.toUpperCase(), operation: operation.toUpperCase(), operands, position, data });
  }
  return found;
}

/** The keyword parameters by their names, and the others by their places. */
export function parametersOf(operands: string): Map<string, string> {
  const parts = [''];
  let [depth, isQuoted] = [0, false];
  for (const character of operands) {
    if (character === "'") isQuoted = !isQuoted;
    else if (!isQuoted) depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && depth === 0 && !isQuoted) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return new Map(
    parts.map((part, index) => {
      const [, key = String(index), value = part] = /^([\w@#$.]+)=(.*)$/.exec(part) ?? [];
      return [key.toUpperCase(), /^'.*'$/.test(value) ? value.slice(1, -1).replaceAll("''", "'") : value];
    }),
  );
}

/** A point after a symbol only ends it. `&&` starts the name of a temporary data set. */
export function withSymbols({ operands, position }: JclStatement, symbols: ReadonlyMap<string, string>): string {
  let length = 0;
  const grow = (added: number): void => {
    length += added;
    if (length > JCL.statement) invalid(position, `a statement has more than ${spellCount(JCL.statement)} characters`);
  };
  grow(operands.length);
  return operands.replace(/&&|&([A-Z@#$][\w@#$]*)\.?/gi, (whole, name?: string) => {
    const value = symbols.get(name?.toUpperCase() ?? '') ?? whole;
    grow(value.length - whole.length);
    return value;
  });
}

/** Those after the one at `start`, up to the first that ends them. */
export function following(
  statements: readonly JclStatement[],
  start: number,
  isEnd: (it: JclStatement) => boolean,
): JclStatement[] {
  let end = start + 1;
  while (end < statements.length && !isEnd(statements[end] as JclStatement)) end++;
  return statements.slice(start + 1, end);
}

function withoutComment(text: string): string {
  return /^(?:'[^']*(?:'|$)|[^ '])*/.exec(text)?.[0] ?? '';
}
