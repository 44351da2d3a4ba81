import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { sourceRootOf } from './discovery.js';
import { readSettings } from './settings.js';
import { excerptReader } from './source-lines.js';

/** Gives a line of a source or `.model` file, by the name that the model knows the file by, if the file is still there. */
export function sourceLineReader(workspace: string): (file: string, line: number) => Promise<{ source?: string }> {
  const settings = readSettings(workspace);
  const legacy = excerptReader({ root: sourceRootOf(workspace, settings) ?? workspace, encoding: settings.encoding });
  const own = excerptReader({ root: workspace });
  return async (file, line) => {
    const read = existsSync(resolve(workspace, file)) ? own : legacy;
    return { source: (await read({ file, line, column: 1 })).line?.trim() };
  };
}
