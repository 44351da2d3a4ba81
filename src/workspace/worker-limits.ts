import { totalmem } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type { ResourceLimits } from 'node:worker_threads';

export const WORKER_LIMITS: ResourceLimits = {
  // Legacy code nests thousands deep, as in a long chain of WHENs, and only a worker can ask for such a stack.
  stackSizeMb: 256,
  // Most of what a translation makes is soon dropped.
  maxYoungGenerationSizeMb: 64,
  // Node's own limit is at most 4 GB, whatever the machine has.
  maxOldGenerationSizeMb: Math.floor((0.75 * totalmem()) / 2 ** 20),
};

/** With so high a limit, V8 lets the heap grow to four times what is alive. It rejects its cached code after this. */
export function collectGarbageSooner(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
