import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import type { PythonSurvey } from '../../sources/python/survey.js';
import { keptPath } from '../running/relocation.js';
import { writeFiles, type Scratch } from '../running/scratch.js';
import type { Original } from './original.js';

const INTERPRETERS = { 2: ['python2', 'python2.7', 'python'], 3: ['python3', 'python'] };

/** Runs a copy of the modules, to which `change` has been applied. Nothing if no interpreter of their version is here. */
export function cPython(
  { version, files, programs }: PythonSurvey,
  scratch: Scratch,
  change: (text: Buffer) => Buffer,
): Original | undefined {
  const found = INTERPRETERS[version]
    .map((program) => ({ program, release: releaseOf(program) }))
    .find((it) => it.release?.startsWith(`${version}.`));
  if (!found) return undefined;
  const folder = scratch.newFolder();
  writeFiles(folder, new Map(files.map((it) => [keptPath(it.name), change(readFileSync(it.path))])));
  const scripts = new Map(programs.map((it) => [it.name, join(folder, keptPath(it.file))]));
  const env = {
    PYTHONPATH: [...new Set([folder, ...[...scripts.values()].map(dirname)])].join(delimiter),
    PYTHONHASHSEED: '0',
    PYTHONIOENCODING: 'utf-8',
    PYTHONUTF8: '1',
  };
  return {
    name: `CPython ${found.release}`,
    programs: programs.map((it) => it.name),
    mainPrograms: programs.filter((it) => !it.isImported).map((it) => it.name),
    run: (test) =>
      scratch.run(
        test,
        test.programs.map((it) => ({ program: found.program, args: ['-B', scripts.get(it) ?? it], env })),
        `install Python ${version}, or give --recorded`,
      ),
    undefinedIn: () => undefined,
  };
}

/** Python 2 tells it on standard error. */
function releaseOf(program: string): string | undefined {
  const { stdout, stderr } = spawnSync(program, ['--version'], { encoding: 'utf8' });
  return /Python (\d+(?:\.\d+)+)/.exec(`${stdout}${stderr}`)?.[1];
}
