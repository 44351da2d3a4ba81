import type { OwnOperation, System } from '../../../analysis/system.js';
import { append, groupedBy } from '../../../model/collections.js';
import { expressionsOf, findExpressions, findRun, placesIn } from '../../quoting.js';
import { unlessRefused } from '../../shared/trying.js';
import { align, type Alignment } from './alignment.js';
import { Extraction } from './extraction.js';
import { overlap, type Fragment } from './fragment.js';

/** How many fragments the attempts to take in further copies may go through, beyond a few times their number. */
const SPARE_WORK = 2000;
const WORK_A_COPY = 4;

/** One quote is an expression if there is one with a value that starts so, and else a statement. */
export function findFragment(system: System, within: OwnOperation, first: string, last?: string): Fragment {
  const [expression] = (last === undefined && unlessRefused(() => findExpressions(within.operation, first))) || [];
  if (expression && system.readingOf(expression)?.type.kind !== 'void') return { within, expression };
  return { within, run: findRun(within.operation, first, last) };
}

/** The extraction of a fragment together with each copy in the operations that it can serve as `suits` asks. */
export function withCopies(
  system: System,
  original: Fragment,
  operations: readonly OwnOperation[],
  isNear: (alignment: Alignment) => boolean,
  suits: (wider: Extraction, narrower: Extraction) => boolean,
): Extraction {
  const copies = operations
    .flatMap((it) => candidatesIn(it, original))
    .filter((it) => {
      const alignment = !overlap(original, it) && align(system, original, it);
      return alignment && isNear(alignment);
    });
  let work = SPARE_WORK + WORK_A_COPY * copies.length;
  // Nearly always all copies suit, and trying them one by one would take quadratic time.
  const widened = (narrower: Extraction, more: readonly Fragment[]): Extraction => {
    if ((work -= narrower.fragments.length + more.length) < 0) return narrower;
    const fragments: [Fragment, ...Fragment[]] = [...narrower.fragments];
    const byOperation = groupedBy(fragments, (it) => it.within.path);
    for (const it of more) {
      if (byOperation.get(it.within.path)?.some((each) => overlap(each, it))) continue;
      fragments.push(it);
      append(byOperation, it.within.path, it);
    }
    if (fragments.length === narrower.fragments.length) return narrower;
    const wider = unlessRefused(() => new Extraction(system, fragments));
    if (wider && suits(wider, narrower)) return wider;
    const half = Math.floor(more.length / 2);
    return half === 0 ? narrower : widened(widened(narrower, more.slice(0, half)), more.slice(half));
  };
  return widened(new Extraction(system, [original]), copies);
}

function candidatesIn(within: OwnOperation, { run, expression }: Fragment): Fragment[] {
  if (!run) {
    const alike = expressionsOf({ ...within.operation, pre: undefined }).filter((it) => it.kind === expression.kind);
    return alike.map((it) => ({ within, expression: it }));
  }
  return placesIn(within.operation.body ?? []).flatMap((start) => {
    const statements = start.body.slice(start.index, start.index + run.statements.length);
    const isAlike = run.statements.every((it, index) => it.kind === statements[index]?.kind);
    return isAlike ? [{ within, run: { start, statements } }] : [];
  });
}
