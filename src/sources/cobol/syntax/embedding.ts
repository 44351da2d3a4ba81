import { syntaxError } from '../../faults.js';
import { isLiteral, type TextWord } from '../preprocessor/text-words.js';

/** Stands in the text of an EXEC block for each of its COBOL operands. */
export const HOLE = '\0';

const HOST_VARIABLE = /^[\w-]*\w(\.[\w-]*\w)*/;
const DLI_NAMES = ['SEGMENT', 'PSB'];

/** An EXEC block, whose text starts with the name of its language. */
interface Embedding {
  readonly text: string;
  readonly operands: readonly (readonly TextWord[])[];
}

/** `words` are those between EXEC and END-EXEC. */
export function readEmbedding(words: readonly TextWord[]): Embedding {
  const [language, verb] = words.map((it) => it.text.toUpperCase());
  if (language === 'SQL' && verb !== 'WHENEVER') return withHostVariables(words);
  const hasOperands = language === 'DLI' || (language === 'CICS' && verb !== 'HANDLE');
  return hasOperands ? withOptionValues(words, language === 'DLI') : { text: spelt(words), operands: [] };
}

function spelt(words: readonly TextWord[]): string {
  return words.map((it, index) => (it.isGlued || index === 0 ? it.text : ` ${it.text}`)).join('');
}

function withHostVariables(words: readonly TextWord[]): Embedding {
  const [kept, operands]: [TextWord[], TextWord[][]] = [[], []];
  for (const word of words) {
    const [colon, beforeColon] = [kept.at(-1), kept.at(-2)];
    const isHosted = colon?.text === ':' && beforeColon?.text !== ':' && !isLiteral(word.text);
    const path = isHosted ? HOST_VARIABLE.exec(word.text)?.[0] : undefined;
    if (!colon || path === undefined) {
      kept.push(word);
      continue;
    }
    kept.splice(-1, 1, { ...colon, text: HOLE + word.text.slice(path.length) });
    const qualified = path.split('.').reverse().join(' OF ').split(' ');
    operands.push(qualified.map((text) => ({ ...word, text, isGlued: false, comments: [] })));
  }
  return { text: spelt(kept), operands };
}

function withOptionValues(words: readonly TextWord[], isDli: boolean): Embedding {
  const [kept, operands]: [string[], (readonly TextWord[])[]] = [[], []];
  const hole = (operand: readonly TextWord[]): string => (operands.push(operand), HOLE);
  for (let index = 0, word = words[0]; word; word = words[++index]) {
    if (word.text !== '(') {
      if (!/^[,;]$/.test(word.text)) kept.push(word.text.toUpperCase().replace(/,$/, ''));
      continue;
    }
    const end = closingBracket(words, index, word);
    const [option = '', value] = [kept.at(-1), words.slice(index + 1, end)];
    if (value[0]?.text === '(') kept.push(`(${hole(value.slice(1, -1))})`);
    else if (isDli && option === 'WHERE') kept.push(`(${qualification(value, hole)})`);
    else if (value.length === 0 || (isDli && DLI_NAMES.includes(option))) kept.push(`(${spelt(value)})`);
    else kept.push(`(${hole(value)})`);
    index = end;
  }
  return { text: kept.join(' ').replaceAll(' (', '('), operands };
}

function closingBracket(words: readonly TextWord[], start: number, opening: TextWord): number {
  let depth = 0;
  const end = words.findIndex(
    ({ text }, index) => index >= start && (depth += Number(text === '(') - Number(text === ')')) === 0,
  );
  return end < 0 ? syntaxError(opening.position, 'this bracket is not closed before END-EXEC') : end;
}

/** In `FIELD = item AND ...`, only what follows an operator is COBOL. */
function qualification(words: readonly TextWord[], hole: (operand: readonly TextWord[]) => string): string {
  const [first] = words;
  return spelt(words).replace(/([=<>]+|\s(?:EQ|NE|[LG][TE])\s)\s*(.+?)(?=\s(?:AND|OR)\s|$)/gi, (_, operator, value) => {
    const parts = String(value).match(/'[^']*'|"[^"]*"|\S+/g) ?? [];
    return `${operator} ${first ? hole(parts.map((text) => ({ ...first, text, isGlued: false }))) : ''}`;
  });
}
