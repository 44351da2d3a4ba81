import { execute, exitStatusOf } from '../workspace/processes.js';
import { Project } from '../workspace/project.js';

export function run(folder: string, program: string | undefined, args: readonly string[]): number {
  const project = new Project(folder);
  const start = project.prepare(program);
  const command = { ...start, args: [...start.args, ...args] };
  return exitStatusOf(execute(command, project.toolchain.installHint, { stdio: 'inherit' }));
}
