import { dirname, resolve } from 'node:path';
import { withLock } from '../workspace/lock.js';
import { execute, exitStatusOf } from '../workspace/processes.js';
import { Project } from '../workspace/project.js';
import { sayWaiting } from './reporting.js';

export async function run(folder: string, program: string | undefined, args: readonly string[]): Promise<number> {
  const project = new Project(folder);
  const start = await withLock(dirname(resolve(folder)), sayWaiting, () => project.prepare(program));
  const command = { ...start, args: [...start.args, ...args] };
  return exitStatusOf(execute(command, project.toolchain.installHint, { stdio: 'inherit' }));
}
