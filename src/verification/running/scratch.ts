import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Command } from '../../targets/toolchain.js';
import { filesBelow, relativeWithSlashes } from '../../workspace/files.js';
import { execute, exitStatusOf } from '../../workspace/processes.js';
import { changesBetween, type Behaviour, type Files, type Test } from '../test.js';

/** How far a `..` can lead from the folder of a run before it leaves the scratch folder. */
export const DEPTH = 8;

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** By their paths from `home`. */
export function readFiles(paths: readonly string[], home: string): Map<string, Buffer> {
  return new Map(paths.map((path) => [relativeWithSlashes(home, path), readFileSync(path)]));
}

/** A temporary folder for builds and runs. */
export class Scratch {
  private readonly root = mkdtempSync(join(tmpdir(), 'amdre-verify-'));

  newFolder(): string {
    return mkdtempSync(join(this.root, 'build-'));
  }

  /** Runs the commands in turn, in a fresh folder that holds the test's files. */
  run(test: Test, commands: readonly Command[], installHint: string): Behaviour {
    const outermost = join(this.root, 'run');
    const folder = join(outermost, ...Array<string>(DEPTH).fill('amdre-run'));
    rmSync(outermost, { recursive: true, force: true });
    for (const it of ['.', ...test.folders]) mkdirSync(join(folder, it), { recursive: true });
    writeFiles(folder, test.files);
    const options = {
      cwd: folder,
      input: test.stdin,
      timeout: Math.ceil(test.seconds * 1000),
      killSignal: 'SIGKILL',
    } as const;
    const results: ReturnType<typeof execute>[] = [];
    for (const { program, args, env } of commands) {
      const command = { program, args: [...args, ...test.args], env: { ...test.environment, ...env } };
      const result = execute(command, installHint, options);
      if (/^(ETIMEDOUT|ENOBUFS)$/.test((result.error as NodeJS.ErrnoException | undefined)?.code ?? ''))
        return { statuses: [], files: test.files, changed: [], isCutShort: true };
      results.push(result);
    }
    const files = readFiles(filesBelow(outermost), folder);
    return {
      stdout: Buffer.concat(results.map((it) => it.stdout)),
      stderr: results.map((it) => it.stderr.toString()).join(''),
      statuses: results.map(exitStatusOf),
      files,
      changed: changesBetween(test.files, files),
    };
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}
