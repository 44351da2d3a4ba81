import { readdirSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

export function relativeWithSlashes(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

/** As the settings hold a path, so that a workspace and its sources can move together. */
export function pathFrom(workspace: string, path: string): string {
  return relativeWithSlashes(resolve(workspace), resolve(path)) || '.';
}

/** Every file below a folder, in the same order on every system. Links to folders are not followed. */
export function filesBelow(folder: string, enters: (subfolder: string) => boolean = () => true): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return enters(path) ? filesBelow(path, enters) : [];
      return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}

/** The file itself, or those below the folder. */
export function filesAt(path: string): string[] {
  return isFolder(path) ? filesBelow(path) : [path];
}
