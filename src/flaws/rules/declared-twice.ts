import { positionOf } from '../../analysis/own-code.js';
import { groupedBy } from '../../model/collections.js';
import type { Rule } from '../rule.js';
import { placeOf, teamVariablesOf } from '../variable-uses.js';

/** The element is the operation, and the subject the name. */
export const declaredTwice: Rule = {
  code: 'MDV',
  title: 'Variable declared twice',
  reason: 'Variables of one name in one operation look like one, although no value passes between them.',
  examples: {
    flawed: `class Sign {
      operation size(x : int) : int activity: if x < 0 then var y := -x; return y; else var y := x; return y; endif end
    }`,
    sound:
      'class Sign { operation size(x : int) : int activity: var y := x; if x < 0 then y := -x; endif return y; end }',
  },
  find: (system) => {
    const namesakes = groupedBy(system.derive(teamVariablesOf), (it) => `${it.element} ${it.name}`);
    return [...namesakes.values()].flatMap(([first, ...others]) =>
      !first || others.length === 0
        ? []
        : {
            ...placeOf(first),
            message: `declares ${first.name} ${others.length + 1} times`,
            position: positionOf(others[0]?.declaration),
          },
    );
  },
};
