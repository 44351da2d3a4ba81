import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { expect } from 'vitest';
import { folderWith, spawn } from '../../support/workspace.js';

/** Gives the path of the executable. A failure quotes the lines at fault, as many sources are made at random. */
export function compiledByGnuCobol(source) {
  const build = folderWith();
  const { status, stderr } = spawn('cobc', ['-x', '-free', '-w', source], build);
  const lines = readFileSync(source, 'utf8').split('\n');
  const complaints = stderr.replace(/^.*:(\d+): /gm, (place, line) => `${lines[line - 1]}\n${place}`);
  expect(status, complaints).toBe(0);
  return join(build, parse(source).name);
}
