import type { Body } from '../model/statements.js';
import { calledKey, HALT, isHalt } from './graph.js';
import type { Procedure } from './procedure.js';
import { RoutineGraphs } from './routine-graphs.js';

/** Ends each paragraph at a call of a routine that never returns, so that no flow seems to run on into the next. */
export function withDeadEndsMarked(procedure: Procedure): Procedure {
  const graphs = new RoutineGraphs(procedure);
  const deadEnds = new Set(procedure.routines.filter((it) => !graphs.canReturn(it)).map((it) => it.key));
  const cut = (body: Body): Body => {
    const at = body.findIndex((it) => deadEnds.has(calledKey(it) ?? ''));
    const following = body[at + 1];
    return at < 0 || (following && isHalt(following)) ? body : [...body.slice(0, at + 1), HALT];
  };
  const paragraphs = procedure.paragraphs.map((it) => ({ ...it, body: cut(it.body) }));
  const hasChanged = paragraphs.some((it, index) => it.body !== procedure.paragraphs[index]?.body);
  // Those that call such a routine may now turn out to be dead ends too.
  return hasChanged ? withDeadEndsMarked({ ...procedure, paragraphs }) : procedure;
}
