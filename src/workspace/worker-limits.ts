import { totalmem } from 'node:os';
import type { ResourceLimits } from 'node:worker_threads';

export const WORKER_LIMITS: ResourceLimits = {
  // Legacy code nests thousands deep, as in a long chain of WHENs, and only a worker can ask for such a stack.
  stackSizeMb: 256,
  // Most of what a translation makes is soon dropped.
  maxYoungGenerationSizeMb: 64,
  // Node's own limit is at most 4 GB, whatever the machine has.
  maxOldGenerationSizeMb: Math.floor((0.75 * totalmem()) / 2 ** 20),
};
