/** For a POSIX shell. */
export function forShell(word: string): string {
  if (/^[\w./:,=+-]+$/.test(word)) return word;
  return word.includes("'") && !/["$`\\!]/.test(word) ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A path in a command that a person may paste into the shell of this machine. */
export function pasteable(path: string): string {
  if (process.platform !== 'win32') return forShell(path);
  return /^[\w./:\\-]+$/.test(path) ? path : `"${path}"`;
}
