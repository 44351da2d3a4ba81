import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { folderWith, ROOT, spawn, writeFiles } from './workspace.js';

export function blocksOf(page) {
  const blocks = readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(/^```(\w+)(?: file=(\S+))?\n([^]*?)^```$/gm);
  return [...blocks].map(([, language, file, text]) => ({ language, file, text }));
}

/** Writes a page's files, runs its commands, and expects each line of a `text` block in what the commands before it print. */
export function followPage(page, folder) {
  const bin = folderWith({ amdre: `#!/bin/sh\nexec '${process.execPath}' '${join(ROOT, 'dist/amdre.js')}' "$@"\n` });
  chmodSync(join(bin, 'amdre'), 0o755);
  let printed = '';
  for (const { language, file, text } of blocksOf(page)) {
    if (file) {
      writeFiles(folder, { [file]: text });
    } else if (language === 'sh') {
      const { status, stdout, stderr } = spawn('sh', ['-ec', text], folder, {
        env: { PATH: bin + delimiter + process.env.PATH },
      });
      printed = stdout + stderr;
      expect(status, printed).toBe(0);
    } else for (const line of text.trimEnd().split('\n')) expect(printed).toContain(line);
  }
}
