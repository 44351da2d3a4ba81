/** A documentation string as the lines of a comment. */
export function linesOf(doc: string | undefined): string[] {
  return doc?.trim()
    ? doc
        .trim()
        .split(/\r\n?|\n/)
        .map((it) => it.trim())
    : [];
}
