import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The file is then the old one or the new one, whenever the process is killed or the disk fills up. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const unfinished = prepareUnfinished(path);
  try {
    writeFileSync(unfinished, content);
    renameSync(unfinished, path);
  } catch (thrown) {
    rmSync(unfinished, { force: true });
    throw thrown;
  }
}

/** A file that has this text already keeps its date. */
export function writeIfChanged(path: string, text: string): void {
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeAtomically(path, text);
}

/** Where to write a file before it is renamed. The name is the same each time, so the next run replaces what a killed one has left. */
export function prepareUnfinished(path: string): string {
  mkdirSync(dirname(path), { recursive: true });
  return join(dirname(path), `.${basename(path)}.amdre-new`);
}
