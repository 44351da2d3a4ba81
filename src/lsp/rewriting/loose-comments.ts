import type { Counterparts, Token, Tokenised } from './tokens.js';

/**
 * The model holds only the comments directly above a declaration or statement. This puts the other comments of a file
 * into a printed text, each by the nearest token that has a place there. `held` are the file's tokens that the model holds.
 */
export function withLooseComments(
  file: Tokenised,
  held: Counterparts,
  printed: Tokenised,
  places: Counterparts,
): string {
  const lines = printed.text.split('\n');
  const above = lines.map((): string[] => []);
  const behind = new Map<number, string>();
  const { tokens } = file;
  for (const [index, comment] of tokens.entries()) {
    if (!comment.isComment || held.has(comment)) continue;
    const text = file.text.slice(comment.start, comment.end).trimEnd();
    const isTrailing = tokens[index - 1]?.line === comment.line;
    const earlier = isTrailing ? tokens.findLast((it, at) => at < index && !it.isComment && places.has(it)) : undefined;
    const ownLine = earlier && places.get(earlier)?.line;
    if (ownLine !== undefined && !behind.has(ownLine)) {
      behind.set(ownLine, `  ${text}`);
      continue;
    }
    const later = tokens.find((it, at) => at > index && places.has(it));
    const place = later && places.get(later);
    const line = place?.line ?? lines.length - 1;
    const indent = Math.max(indentOf(lines[line]), indentOf(lines[line - 1]));
    const next = tokens[index + 1];
    const isAnotherLoose = next?.isComment === true && !held.has(next);
    const staysBeforeNext = isAnotherLoose || (next === later && !isTrailing && startsLine(place, printed));
    // Directly above another line than before, it could become a comment of the model.
    const needsGap = next !== undefined && (next.line > comment.line + 1 || !staysBeforeNext);
    above[line]?.push(' '.repeat(indent) + text, ...(needsGap ? [''] : []));
  }
  return lines.flatMap((line, index) => [...(above[index] ?? []), line + (behind.get(index) ?? '')]).join('\n');
}

function indentOf(line = ''): number {
  return line.length - line.trimStart().length;
}

function startsLine(token: Token | undefined, { text }: Tokenised): boolean {
  return token !== undefined && text.slice(text.lastIndexOf('\n', token.start) + 1, token.start).trim() === '';
}
