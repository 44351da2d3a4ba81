const WIDTH = 120;
const NESTED_INDENT = 4;
/** Literals and comments, which are never broken, then brackets, then the places to break at, loosest first. */
const TOKENS =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|[([]|[)\]]|[,;] | (?:\?|:|\|\||&&|[+-]|[*/%]) |\.(?=[A-Za-z]\w*\()/g;
const BREAKS = ['; ', ', ', ' ? ', ' : ', ' || ', ' && ', ' + ', ' - ', ' * ', ' / ', ' % ', '.'];

interface Break {
  readonly index: number;
  /** How many brackets are open. */
  readonly depth: number;
  /** Lower is better: outside brackets, and at a loose operator. */
  readonly cost: number;
}

/** Wraps long lines and removes the blank lines and trailing spaces that optional parts of templates leave. */
export function tidy(text: string, continuationIndent: number): string {
  const wrapped = text.split('\n').flatMap((line) => wrap(line.trimEnd(), continuationIndent));
  return `${wrapped
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\{\n\n/g, '{\n')
    .replace(/\n\n(?= *\}\n?)/g, '\n')
    .trim()}\n`;
}

function wrap(line: string, continuationIndent: number): string[] {
  if (line.length <= WIDTH || /^\s*(\/\/|\/?\*|import )/.test(line)) return [line];
  const ownIndent = line.length - line.trimStart().length;
  const indent = ' '.repeat(ownIndent + continuationIndent);
  const breaks = breaksIn(line);
  const lines: string[] = [];
  let [start, margin] = [0, ''];
  let openDepths: number[] = [];
  while (margin.length + line.length - start > WIDTH) {
    const column = (it: Break): number => margin.length + it.index - start;
    const later = breaks.filter(
      (it) => it.index > start && column(it) > Math.max(indent.length, margin.length) + continuationIndent,
    );
    const fitting = later.filter((it) => column(it) <= WIDTH);
    const chosen =
      fitting.reduce<Break | undefined>((best, it) => (best && best.cost < it.cost ? best : it), undefined) ?? later[0];
    if (!chosen) break;
    lines.push(margin + line.slice(start, chosen.index).trimEnd());
    // A break inside the brackets of an earlier one is indented further.
    openDepths = [...openDepths.filter((depth) => depth < chosen.depth), chosen.depth];
    [start, margin] = [chosen.index, indent + ' '.repeat((openDepths.length - 1) * NESTED_INDENT)];
  }
  return [...lines, margin + line.slice(start)];
}

function breaksIn(line: string): Break[] {
  const breaks: Break[] = [];
  let depth = 0;
  for (const { 0: token, index } of line.matchAll(TOKENS)) {
    const rank = BREAKS.indexOf(token);
    if (token === ')' || token === ']') depth--;
    if (token === '(' || token === '[') {
      depth++;
      // Right after an opening bracket is the last resort at its depth.
      if (/\w/.test(line.charAt(index - 1)) && line.charAt(index + 1) !== ')')
        breaks.push({ index: index + 1, depth, cost: (depth + 1) * BREAKS.length });
    }
    if (rank < 0 || (token === '.' && (line.charAt(index - 1) !== ')' || line.slice(index).startsWith('.get'))))
      continue;
    breaks.push({
      index: index + (/^[,;]/.test(token) ? 2 : token === '.' ? 0 : 1),
      depth,
      cost: depth * BREAKS.length + rank,
    });
  }
  return breaks;
}
