import { callGraphOf } from '../../analysis/call-graph.js';
import { positionOf, teamCodeOf } from '../../analysis/own-code.js';
import type { Rule } from '../rule.js';
import { briefly, nameOf } from '../wording.js';

/** One flaw a group of operations that all reach each other. The element is the first, and the subject all their paths. */
export const callCycle: Rule = {
  code: 'CBR2',
  title: 'Cycle of calls',
  reason: 'Operations in a cycle can only be understood together, and a long input can overflow the stack.',
  examples: {
    flawed: 'class Clock { operation tick(n : int) activity: if n > 0 then tick(n - 1); endif end }',
    sound: 'class Clock { operation tick(n : int) activity: while n > 0 do n := n - 1; endwhile end }',
  },
  find: (system) =>
    system
      .derive(callGraphOf)
      .cycles()
      .flatMap((cycle) => {
        const members = new Set(cycle);
        const [first, ...others] = system.derive(teamCodeOf).operations.filter((it) => members.has(it.path));
        if (!first) return [];
        const through = others.length > 0 ? ` through ${briefly(others.map((it) => nameOf(it.path)))}` : '';
        return {
          element: first.path,
          subject: [first, ...others].map((it) => it.path).join(' '),
          message: `calls itself${through}`,
          position: positionOf(first.operation, first.owner.classifier),
        };
      }),
};
