import { ABSTRACTING } from '../workspace/large/abstracting.js';
import { BUILDING } from '../workspace/large/batches.js';

/** All that a worker thread can be started for. */
export const TRADES = [ABSTRACTING, BUILDING];
