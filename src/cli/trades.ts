import { ABSTRACTING } from '../workspace/large/abstracting.js';
import { BUILDING } from '../workspace/large/batches.js';
import { READING } from '../workspace/model-files.js';

/** All that a worker thread can be started for. */
export const TRADES = [ABSTRACTING, BUILDING, READING];
