import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPath } from './installation.js';

const homes = [installedPath('templates')];

/** From now on, the files of this folder take the place of their namesakes in `templates`. */
export function overrideTemplates(folder: string): void {
  homes.push(folder);
}

/** The paths of the files in a folder below `templates`, by their names. */
export function templatesIn(...folder: string[]): Map<string, string> {
  const filesOf = (path: string): [string, string][] =>
    (existsSync(path) ? readdirSync(path, { withFileTypes: true }) : [])
      .filter((it) => !it.isDirectory() && !it.name.startsWith('.'))
      .map(({ name }) => [name, join(path, name)]);
  return new Map(homes.flatMap((home) => filesOf(join(home, ...folder))));
}

/** Whatever an editor on Windows has made of it. */
export function readTemplate(path: string): string {
  return readFileSync(path, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}
