#!/usr/bin/env node
import { isMainThread, Worker } from 'node:worker_threads';

/** Legacy code nests thousands deep, as in a long chain of WHENs, and only a worker can ask for such a stack. */
const STACK_MEGABYTES = 256;

if (isMainThread) {
  const options = { argv: process.argv.slice(2), resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
  new Worker(new URL(import.meta.url), options).on('exit', (status) => (process.exitCode = status));
} else {
  await (await import('./command-line.js')).runCommandLine();
}
