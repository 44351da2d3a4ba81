import { INTRINSIC_NAMES } from '../functions/names.js';
import type { Token } from './token.js';

const ENTRY_KINDS = ['FUNCTION', 'PROGRAM', 'CLASS', 'INTERFACE', 'PROPERTY'];
const UNIT_BOUNDS = ['PROGRAM-ID', 'FUNCTION-ID', 'END_PROGRAM'];
const NEXT_PARAGRAPHS = ['SPECIAL-NAMES', 'SOURCE-COMPUTER', 'OBJECT-COMPUTER', 'FILE-CONTROL', 'END_PROGRAM'];

interface Repository {
  /** Without the REPOSITORY paragraphs, and with the word FUNCTION before each call of a function that they name. */
  readonly tokens: Token[];
  /** The name under which each user-defined function was compiled. */
  readonly userFunctions: ReadonlyMap<string, string>;
  /** Those of classes, interfaces and properties. */
  readonly objectNames: ReadonlySet<string>;
}

export function applyRepositories(tokens: readonly Token[]): Repository {
  const [result, userFunctions, objectNames] = [[] as Token[], new Map<string, string>(), new Set<string>()];
  const keyAt = (index: number): string => (tokens[index]?.kind === 'TEXT' ? '' : upper(tokens[index]));
  let callable = new Set<string>();
  let [depth, inProcedure] = [0, false];
  for (let index = 0, token = tokens[0]; token; token = tokens[++index]) {
    const key = keyAt(index);
    if (key === 'PROGRAM-ID' || key === 'FUNCTION-ID') {
      if (depth++ === 0) callable = new Set();
      const own = keyAt(index + (keyAt(index + 1) === '.' ? 2 : 1));
      if (key === 'FUNCTION-ID') callable.add(own);
      if (key === 'FUNCTION-ID' && !userFunctions.has(own)) userFunctions.set(own, own);
    }
    if (key === 'END_PROGRAM') depth--;
    if (keyAt(index + 1) === 'DIVISION' || UNIT_BOUNDS.includes(key)) inProcedure = key === 'PROCEDURE';
    if (key === 'REPOSITORY' && keyAt(index + 1) === '.') {
      let end = index + 2;
      while (end < tokens.length && !startsParagraph(keyAt(end), keyAt(end + 1))) end++;
      readEntries(tokens.slice(index + 2, end), { callable, userFunctions, objectNames });
      index = end - 1;
      continue;
    }
    // LENGTH is a keyword, which the grammar takes as a call.
    const isCall = inProcedure && callable.has(key) && key !== 'LENGTH' && keyAt(index - 1) !== 'FUNCTION';
    if (isCall) result.push({ ...token, kind: 'WORD', key: 'FUNCTION', text: 'FUNCTION' });
    result.push(isCall ? { ...token, kind: 'NAME', key: '', comments: [] } : token);
  }
  return { tokens: result, userFunctions, objectNames };
}

function upper(token: Token | undefined): string {
  return token ? token.key || token.text.toUpperCase() : '';
}

function startsParagraph(key: string, next: string): boolean {
  return NEXT_PARAGRAPHS.includes(key) || next === 'DIVISION' || next === 'SECTION';
}

function readEntries(
  tokens: readonly Token[],
  found: { callable: Set<string>; userFunctions: Map<string, string>; objectNames: Set<string> },
): void {
  let kind = '';
  tokens.forEach((token, index) => {
    const key = upper(token);
    if (ENTRY_KINDS.includes(key)) kind = key;
    else if (token.kind === 'TEXT' || ['.', 'AS', 'INTRINSIC'].includes(key) || kind === 'PROGRAM') return;
    else if (kind !== 'FUNCTION') found.objectNames.add(key);
    else if (key === 'ALL') INTRINSIC_NAMES.forEach((it) => found.callable.add(it));
    else {
      found.callable.add(key);
      const alias = upper(tokens[index + 1]) === 'AS' ? upper(tokens[index + 2]) : key;
      if (!INTRINSIC_NAMES.has(key)) found.userFunctions.set(key, alias);
    }
  });
}
