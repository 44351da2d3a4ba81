import { magicNumbersOf } from '../../analysis/magic-numbers.js';
import { positionOf } from '../../analysis/own-code.js';
import { counted } from '../../model/plain-text.js';
import type { Rule } from '../rule.js';

/** The element is the classifier, and the subject the `value` of one of `magicNumbersOf`. */
export const magicNumber: Rule = {
  code: 'MGN',
  title: 'Magic number',
  reason: 'A bare number does not say what it means, nor which other numbers must change with it.',
  examples: {
    flawed: 'class Tax { query of(net : Decimal) : Decimal post: result = net * 0.19; }',
    sound: `class Tax {
      static attribute rate : Decimal := 0.19;
      query of(net : Decimal) : Decimal post: result = (net * rate + 1)->roundTo(4);
    }`,
  },
  find: (system) =>
    system.derive(magicNumbersOf).map(({ owner, value, uses }) => ({
      element: owner.path,
      subject: value,
      message: `uses the number ${value} without a name, in ${counted(uses.length, 'place')}`,
      position: positionOf(uses[0]?.statement, uses[0]?.operation.operation),
    })),
};
