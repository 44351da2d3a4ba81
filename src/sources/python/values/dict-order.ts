import type { Frame } from '../frame.js';
import type { Node } from '../syntax/tree.js';
import type { Value } from './value.js';

/** Python 2 keeps a dict in the order of its hashes. */
export function warnOfOrder(method: string, { type }: Value, { at }: Node, frame: Frame): void {
  if (
    frame.project.isPython2 &&
    type.kind === 'dict' &&
    /^(iter)?(keys|values|items)$|^popitem$/.test(method) &&
    !frame.project.sortedLines.has(`${at.file}:${at.line}`)
  )
    frame.warn({
      code: 'ignored',
      position: at,
      message:
        'this dict is read in the order of insertion, where Python 2 has an order of its own: sort it if that matters',
    });
}
