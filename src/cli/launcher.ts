#!/usr/bin/env node
// Starts the bundled program in a worker, with the code that V8 compiled for it during the build.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { isMainThread, Worker } from 'node:worker_threads';
import { WORKER_LIMITS } from '../workspace/worker-limits.js';

if (isMainThread) {
  const argv = process.argv.slice(2);
  // The other commands leave the input to the programs and prompts that they start.
  const worker = new Worker(__filename, { argv, resourceLimits: WORKER_LIMITS, stdin: argv[0] === 'lsp' });
  worker.on('exit', (status) => (process.exitCode = status));
  if (worker.stdin) {
    process.stdin.pipe(worker.stdin);
    worker.on('exit', () => process.stdin.destroy());
  }
} else {
  const [filename, cache] = [join(__dirname, 'program.cjs'), join(__dirname, 'program.cache')];
  // Another version of V8 rejects the cache, and compiles as usual.
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(`(function (require, __filename) {${readFileSync(filename, 'utf8')}\n})`, {
    filename,
    cachedData,
  });
  if (process.env.AMDRE_WARM_UP) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
  (script.runInThisContext() as (load: NodeJS.Require, filename: string) => void)(require, filename);
}
