#!/usr/bin/env node
// Starts the bundled program in a worker, with the code that V8 compiled for it during the build.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { isMainThread, Worker } from 'node:worker_threads';
import { WORKER_LIMITS } from '../workspace/worker-limits.js';

if (isMainThread) {
  const options = { argv: process.argv.slice(2), resourceLimits: WORKER_LIMITS };
  new Worker(__filename, options).on('exit', (status) => (process.exitCode = status));
} else {
  const [filename, cache] = [join(__dirname, 'program.cjs'), join(__dirname, 'program.cache')];
  // Another version of V8 rejects the cache, and compiles as usual.
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(`(function (require, __filename) {${readFileSync(filename, 'utf8')}\n})`, { filename, cachedData });
  if (process.env.AMDRE_WARM_UP) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
  (script.runInThisContext() as (load: NodeJS.Require, filename: string) => void)(require, filename);
}
