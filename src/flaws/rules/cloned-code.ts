import { clonesOf, SMALLEST_CLONE, type Clone, type Copy } from '../../analysis/clones.js';
import { positionOf } from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import { counted } from '../../model/plain-text.js';
import type { Flaw } from '../flaw.js';
import type { Finding, Rule } from '../rule.js';
import { headOf, briefly, nameOf } from '../wording.js';

/** One flaw for all copies. The element is the operation of the first, and the subject its first line as printed. */
export const clonedCode: Rule = {
  code: 'DC',
  title: 'Cloned code',
  reason: 'A correction has to be made in every copy, and one of them gets forgotten.',
  threshold: SMALLEST_CLONE,
  examples: {
    threshold: 10,
    flawed: `class Pay {
      operation weekly(hours : int) : int activity: var pay := hours * 12; return pay - pay div 5; end
      operation daily(time : int) : int activity: var wage := time * 14; return wage - wage div 5; end
    }`,
    sound: `class Pay {
      operation weekly(hours : int) : int activity: var pay := hours * 12; return pay - pay div 5; end
      operation daily(time : int) : int activity: var wage := time * 14; return wage - time div 5; end
    }`,
  },
  find: (system, smallest) => clonesOf(system, smallest).map(findingOf),
};

function findingOf({ copies, size }: Clone): Finding {
  const [{ operation, statements }, ...others] = copies as [Copy, ...Copy[]];
  const places = briefly([...new Set(others.map((it) => nameOf(it.operation.path)))]);
  return {
    element: operation.path,
    subject: statements[0] && headOf(statements[0]),
    message: `has code of size ${size} that stands ${counted(others.length, 'more time')}, in ${places}`,
    position: positionOf(...statements, operation.operation),
  };
}

function clonesByFinding(system: System): { clone: Clone; finding: Finding }[] {
  return clonesOf(system).map((clone) => ({ clone, finding: findingOf(clone) }));
}

/** The clone that a flaw stands for, if it is one at the default threshold. */
export function cloneOf(flaw: Flaw, system: System): Clone | undefined {
  return system
    .derive(clonesByFinding)
    .find(({ finding }) => finding.element === flaw.element && finding.subject === flaw.subject)?.clone;
}
