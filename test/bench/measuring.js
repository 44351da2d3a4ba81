// Builds programs, and times them as whole processes.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const ROOT = resolve(import.meta.dirname, '../..');
/** GNU time, which alone tells a process's peak memory and CPU time. */
const TIMER = '/usr/bin/time';
const COMPILERS = { cobol: 'cobc', java: 'javac', csharp: 'dotnet', typescript: process.execPath, python: 'python3' };

export const canSeeUsage = process.platform === 'linux' && existsSync(TIMER);

export function isInstalled(language) {
  return !spawnSync(COMPILERS[language], ['--version']).error;
}

export function execute({ program, args, env }, cwd) {
  const result = spawnSync(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 });
  if (result.status !== 0)
    throw new Error(`${[program, ...args].join(' ')} failed: ${result.error ?? `${result.stdout}${result.stderr}`}`);
  return result.stdout;
}

export function migrate(sources, targets, workspace) {
  const args = [join(ROOT, 'dist/amdre.js'), 'migrate', sources, '--target', targets.join(','), '--out', workspace];
  execute({ program: process.execPath, args });
}

let loaded;

/** The class with which `amdre run` builds and starts a project. It finds amdre's files from where it lies. */
async function loadProjectClass() {
  const outfile = join(ROOT, 'dist', `bench-${process.pid}.mjs`);
  const entryPoints = [join(ROOT, 'src/workspace/project.ts')];
  await build({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', packages: 'external' });
  try {
    return (await import(pathToFileURL(outfile).href)).Project;
  } finally {
    rmSync(outfile);
  }
}

/** Builds the project, and gives the command that starts the program without amdre. */
export async function startOf(workspace, target, program) {
  const Project = await (loaded ??= loadProjectClass());
  return new Project(join(workspace, target)).prepare(program);
}

function digestOf(stdout, folder) {
  const hash = createHash('sha256').update(stdout);
  const block = Buffer.alloc(2 ** 20);
  for (const name of readdirSync(folder).sort()) {
    if (!name.endsWith('.out')) continue;
    const file = openSync(join(folder, name));
    hash.update(name);
    for (let count; (count = readSync(file, block)) > 0;) hash.update(block.subarray(0, count));
    closeSync(file);
  }
  return hash.digest('hex');
}

/** Runs the command in a folder that has the `.dat` files it reads. The digest covers stdout and the `.out` files. */
export function measure(command, folder) {
  for (const name of readdirSync(folder)) if (!name.endsWith('.dat')) rmSync(join(folder, name));
  const { stdout, ...usage } = timed(command, folder);
  return { ...usage, digest: digestOf(stdout, folder) };
}

export function timed(command, cwd) {
  const usage = join(tmpdir(), `amdre-usage-${process.pid}`);
  const watched = {
    ...command,
    program: TIMER,
    args: ['-f', '%U %S %M', '-o', usage, command.program, ...command.args],
  };
  const start = performance.now();
  const stdout = execute(canSeeUsage ? watched : command, cwd);
  const seconds = (performance.now() - start) / 1000;
  const [user, system, kilobytes] = canSeeUsage ? readFileSync(usage, 'utf8').split(' ').map(Number) : [];
  rmSync(usage, { force: true });
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, stdout };
}

function median(values) {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/**
 * Gives each runner's median times. They take turns, so that a change in the machine's load falls on all alike. Each
 * must give the outputs of the first.
 */
export function race(runners, rounds, folder, subject) {
  const runs = runners.map(() => []);
  for (let round = 0; round < rounds; round++) {
    runners.forEach(({ name, command }, index) => {
      runs[index].push(measure(command, folder));
      if (runs[index].at(-1).digest !== runs[0][0].digest)
        throw new Error(`${subject}: ${name} does not give the outputs of ${runners[0].name}`);
    });
  }
  return runs.map((all) => ({
    seconds: median(all.map((it) => it.seconds)),
    cpuSeconds: median(all.map((it) => it.cpuSeconds)),
  }));
}
