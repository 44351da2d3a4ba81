import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { installedPath } from '../model/installation.js';
import { extensionsInUse, useExtensions, type Extensions } from './extensions/extensions.js';
import { showProgress } from './progress.js';
import { WORKER_LIMITS } from './worker-limits.js';

/** Each holds a batch of programs in memory. */
const MOST_WORKERS = 8;

/** Work that comes in independent jobs. All that goes in and out is plain data. */
export interface Trade<Shared, Job, Result> {
  /** Tells a worker which trade it has, and the user what is going on. */
  readonly label: string;
  prepare(shared: Shared): Promise<(job: Job) => Result>;
}

interface Order {
  readonly label: string;
  readonly shared: never;
  readonly extensions: Extensions;
}

/** The results are in the order of the jobs. A single job is not worth a thread. */
export async function inWorkers<Shared, Job, Result>(
  trade: Trade<Shared, Job, Result>,
  shared: Shared,
  jobs: readonly Job[],
): Promise<Result[]> {
  if (jobs.length <= 1) return jobs.length === 0 ? [] : jobs.map(await trade.prepare(shared));
  const results = new Array<Result>(jobs.length);
  let [next, done] = [0, 0];
  showProgress(trade.label, done, jobs.length);
  const employ = (worker: Worker): Promise<void> =>
    new Promise((resolve, reject) => {
      let current = 0;
      const give = (): void => (next < jobs.length ? worker.postMessage(jobs[(current = next++)]) : resolve());
      worker.on('error', reject).on('message', (result: Result) => {
        results[current] = result;
        showProgress(trade.label, ++done, jobs.length);
        give();
      });
      give();
    });
  const workers = Array.from(
    { length: Math.min(availableParallelism(), MOST_WORKERS, jobs.length) },
    () =>
      new Worker(installedPath('dist', 'amdre.js'), {
        workerData: { label: trade.label, shared, extensions: extensionsInUse() },
        resourceLimits: WORKER_LIMITS,
      }),
  );
  try {
    await Promise.all(workers.map(employ));
    return results;
  } finally {
    await Promise.all(workers.map((it) => it.terminate()));
  }
}

export function isEmployed(): boolean {
  return Boolean(workerData);
}

/** In a worker: does the jobs that it is sent. */
export async function serve(trades: readonly Trade<never, never, unknown>[]): Promise<void> {
  const { label, shared, extensions } = workerData as Order;
  await useExtensions('.', extensions);
  const work = await trades.find((it) => it.label === label)?.prepare(shared);
  parentPort?.on('message', (job: unknown) => parentPort?.postMessage(work?.(job as never)));
}
