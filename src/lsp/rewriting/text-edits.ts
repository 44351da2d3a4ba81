import { diffArrays, diffLines } from 'diff';
import { TextDocument } from 'langium';
import { TextEdit } from 'vscode-languageserver';

const WORDS = /`?\w+`?|./gsu;

/** Small edits, which leave the editor's cursors and marks in place. `change` sees and gives lines that end in LF. */
export function editsTo(original: string, change: (text: string) => string): TextEdit[] {
  const text = original.replaceAll('\r\n', '\n');
  const document = TextDocument.create('', '', 0, text);
  const lineEnd = text === original ? '\n' : '\r\n';
  return replacementsIn(diffLines(text, change(text)), 0)
    .flatMap(wordByWord)
    .map(({ start, removed, added }) => {
      const range = { start: document.positionAt(start), end: document.positionAt(start + removed.length) };
      return TextEdit.replace(range, added.replaceAll('\n', lineEnd));
    });
}

interface Replacement {
  readonly start: number;
  removed: string;
  added: string;
}

function replacementsIn(
  changes: readonly { value: string; added: boolean; removed: boolean }[],
  start: number,
): Replacement[] {
  const found: Replacement[] = [];
  let [offset, current]: [number, Replacement | undefined] = [start, undefined];
  for (const { value, added, removed } of changes) {
    if (added || removed) {
      if (!current) found.push((current = { start: offset, removed: '', added: '' }));
      current[added ? 'added' : 'removed'] += value;
    } else current = undefined;
    if (!added) offset += value.length;
  }
  return found;
}

/** Only where each line has its match, as after a renaming. */
function wordByWord(whole: Replacement): Replacement[] {
  const [oldLines, newLines] = [whole.removed.split(/(?<=\n)/), whole.added.split(/(?<=\n)/)];
  if (oldLines.length !== newLines.length) return [whole];
  let { start } = whole;
  return oldLines.flatMap((line, index) => {
    const changes = diffArrays(line.match(WORDS) ?? [], newLines[index]?.match(WORDS) ?? []);
    const found = replacementsIn(
      changes.map((it) => ({ ...it, value: it.value.join('') })),
      start,
    );
    start += line.length;
    return found;
  });
}
