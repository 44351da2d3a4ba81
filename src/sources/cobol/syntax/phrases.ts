import { append } from '../../../model/collections.js';
import { REPORT_PHRASES } from './report-phrases.js';
import type { Token } from './token.js';

/** Words that the grammar takes as one keyword, longest first. A word in brackets may be left out. */
type Spellings = readonly (readonly [keyword: string, words: string])[];

const PHRASES: Spellings = [
  ['END_PROGRAM', 'END PROGRAM'],
  ['END_PROGRAM', 'END FUNCTION'],
  ['END_DECLARATIVES', 'END DECLARATIVES'],
  ['NOT_ON_SIZE_ERROR', 'NOT [ON] SIZE ERROR'],
  ['ON_SIZE_ERROR', '[ON] SIZE ERROR'],
  ['NOT_ON_OVERFLOW', 'NOT [ON] OVERFLOW'],
  ['ON_OVERFLOW', '[ON] OVERFLOW'],
  ['NOT_ON_EXCEPTION', 'NOT [ON] EXCEPTION'],
  ['ON_EXCEPTION', '[ON] EXCEPTION'],
  ['NOT_AT_END_OF_PAGE', 'NOT [AT] END-OF-PAGE'],
  ['AT_END_OF_PAGE', '[AT] END-OF-PAGE'],
  ['NOT_AT_END', 'NOT [AT] END'],
  ['AT_END', '[AT] END'],
  ['NOT_INVALID_KEY', 'NOT INVALID [KEY]'],
  ['INVALID_KEY', 'INVALID [KEY]'],
  ['>=', 'GREATER [THAN] OR EQUAL [TO]'],
  ['<=', 'LESS [THAN] OR EQUAL [TO]'],
  ['>', 'GREATER [THAN]'],
  ['<', 'LESS [THAN]'],
  ['>', '> THAN'],
  ['<', '< THAN'],
  ['=', 'EQUAL [TO]'],
  ['=', 'EQUALS [TO]'],
  ['=', '= TO'],
  ['NEXT_SENTENCE', 'NEXT SENTENCE'],
  ['READY_TRACE', 'READY TRACE'],
  ['RESET_TRACE', 'RESET TRACE'],
  ['WITH_ERROR', 'WITH ERROR [STATUS]'],
  ['WITH_NORMAL', 'WITH NORMAL [STATUS]'],
  ['WHEN_OTHER', 'WHEN OTHER'],
  ['FOREVER', 'UNTIL EXIT'],
  ['EXIT_PROGRAM', 'EXIT PROGRAM'],
  ['EXIT_PROGRAM', 'EXIT FUNCTION'],
  ['EXIT_PERFORM_CYCLE', 'EXIT PERFORM CYCLE'],
  ['EXIT_PERFORM', 'EXIT PERFORM'],
  ['EXIT_PARAGRAPH', 'EXIT PARAGRAPH'],
  ['EXIT_SECTION', 'EXIT SECTION'],
  ['NO_ADVANCING', '[WITH] NO ADVANCING'],
  ['WITH_FILLER', 'WITH FILLER'],
  ['ANY_LENGTH', 'ANY LENGTH'],
  ['LINE_SEQUENTIAL', 'LINE SEQUENTIAL'],
  ['SEQUENTIAL', 'RECORD [BINARY] SEQUENTIAL'],
  ['RECORD_DELIMITER', 'RECORD DELIMITER'],
  ['STATUS', 'FILE STATUS'],
  ['SUPPRESS', 'SUPPRESS PRINTING'],
  ['CONSOLE_CRT', 'CONSOLE CRT'],
  ['SCREEN_ITEM', 'CRT STATUS'],
  ['SCREEN_ITEM', 'EVENT STATUS'],
  ['SCREEN_ITEM', 'SCREEN CONTROL'],
];

interface Phrase {
  readonly keyword: string;
  readonly words: readonly { readonly key: string; readonly isOptional: boolean }[];
}

function byFirstWord(spellings: Spellings): ReadonlyMap<string, Phrase[]> {
  const phrases = new Map<string, Phrase[]>();
  for (const [keyword, spelling] of spellings) {
    const words = spelling
      .split(' ')
      .map((word) => ({ key: word.replace(/[[\]]/g, ''), isOptional: word.startsWith('[') }));
    for (const { key } of words.slice(0, words.findIndex((word) => !word.isOptional) + 1)) {
      append(phrases, key, { keyword, words });
    }
  }
  return phrases;
}

const [ANYWHERE, IN_REPORTS] = [byFirstWord(PHRASES), byFirstWord([...REPORT_PHRASES, ...PHRASES])];

export function joinPhrases(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  let phrases = ANYWHERE;
  for (let index = 0, token = tokens[0]; token; token = tokens[index]) {
    const start = index;
    if (['SECTION', 'DIVISION', 'PROGRAM-ID'].includes(token.key))
      phrases = tokens[index - 1]?.key === 'REPORT' ? IN_REPORTS : ANYWHERE;
    const phrase = phrases.get(token.key)?.find((it) => endOf(it, tokens, start) !== undefined);
    index = (phrase && endOf(phrase, tokens, start)) ?? start + 1;
    const parts = phrase ? tokens.slice(start, index) : [];
    const text = parts.map((it) => it.text).join(' ');
    joined.push(
      phrase
        ? { ...token, kind: 'SYMBOL', key: phrase.keyword, text, comments: parts.flatMap((it) => it.comments) }
        : token,
    );
  }
  return joined;
}

function endOf({ words }: Phrase, tokens: readonly Token[], start: number): number | undefined {
  let index = start;
  for (const { key, isOptional } of words) {
    if (tokens[index]?.key === key) index++;
    else if (!isOptional) return undefined;
  }
  return index;
}
