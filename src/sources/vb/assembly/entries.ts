import {
  assign,
  call,
  callStatic,
  classifier,
  closure,
  create,
  evaluate,
  member,
  name,
  operation,
  variable,
} from '../../../model/build.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import { NamePool } from '../../../model/names.js';
import { INT, sequenceOf, STRING } from '../../../model/types.js';
import { isStatic } from '../access/procedures.js';
import { claimMember, keyOf } from '../naming.js';
import { MADE, type Project } from '../project.js';
import type { Routine } from '../symbols/symbols.js';
import { isInstantiable } from '../symbols/variables.js';
import * as ast from '../syntax/generated/ast.js';
import { HOST } from './project-class.js';

/** Every Sub that a person could start: one without parameters, which is public or which nothing else calls; and each Form_Load. */
export function startableRoutines(project: Project): Routine[] {
  const isStartable = ({ node, parameters, isPublic, isCalled }: Routine): boolean =>
    ast.isProcedure(node) && node.kind === 'sub' && parameters.length === 0 && (isPublic || !isCalled.value);
  const isLoading = (it: Routine): boolean => it.module.source.kind === 'form' && keyOf(it.title) === 'form_load';
  const routines = [...project.modules.values()].flatMap((it) =>
    it.routines.filter(isInstantiable(it) ? isLoading : isStartable),
  );
  const startup = keyOf(project.source.startup ?? '');
  const rank = (it: Routine): number =>
    isLoading(it) && keyOf(it.module.source.name) === startup ? 2 : Number(keyOf(it.title) === 'main');
  return routines.toSorted((left, right) => rank(right) - rank(left));
}

export function entriesClass(routines: readonly Routine[], entryOf: (routine: Routine) => string): Classifier {
  const names = new NamePool();
  const [host, project] = [name(HOST.name), name('project')];
  const entry = (routine: Routine): Operation => {
    const target = isStatic(routine) ? name(routine.module.classifier) : member(project, routine.module.instanceName);
    const { module } = routine;
    const making = isInstantiable(module)
      ? [assign(target, create(module.classifier, ...(module.needsProject.value ? [project] : [])))]
      : [];
    const run = callStatic(
      'Macros',
      'run',
      host,
      closure([...making, evaluate(call(target, routine.name))]),
      closure([evaluate(call(project, 'close'))]),
    );
    return operation(claimMember(names, `run_${routine.title}`, routine.module.source.name), {
      entry: entryOf(routine),
      static: true,
      origin: routine.element.origin,
      parameters: [{ name: 'args', type: sequenceOf(STRING) }],
      result: INT,
      body: [
        variable(HOST.name, create('Host')),
        variable('project', create(MADE.project, host)),
        { kind: 'return', value: run },
      ],
    });
  };
  return classifier('class', MADE.entries, {
    comments: ['The Subs that can be started. Each run has a project of its own.'],
    operations: routines.map(entry),
  });
}
