import { operation } from '../../../model/build.js';
import type { Operation } from '../../../model/declarations.js';
import type { Diagnostic } from '../../../model/diagnostic.js';
import { openToAll } from '../calls/functions.js';
import { Frame } from '../frame.js';
import type { Project } from '../project.js';
import { INITIALISER } from '../symbols/classes.js';
import type { Routine } from '../symbols/symbols.js';
import { activityOf } from './activities.js';
import { linesOf } from './documentation.js';

interface Translated {
  readonly operation: Operation;
  readonly diagnostics: readonly Diagnostic[];
}

export function operationOf(routine: Routine, project: Project): Translated {
  const { definition, methodOf, home } = routine;
  if (methodOf && definition.title !== INITIALISER && !project.mentions.has(definition.title)) openToAll(routine);
  const frame = new Frame(project, routine);
  const activity = activityOf(frame);
  const node = home && routine.module.nodes.find((it) => it.kind === 'def' && it.definition === definition);
  const comments = home
    ? [...((node && 'comments' in node && node.comments) || []), ...linesOf(definition.doc)]
    : ['The statements of the module.'];
  const isStatic = home !== undefined && !methodOf && !routine.needsState.value;
  return {
    operation: operation(routine.title, {
      ...activity,
      static: isStatic || undefined,
      origin: definition.at,
      comments,
    }),
    diagnostics: frame.locals.diagnostics,
  };
}
