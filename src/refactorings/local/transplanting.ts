import { referentOf } from '../../analysis/code.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { name, SELF } from '../../model/build.js';
import { remembered } from '../../model/collections.js';
import { splitQualified } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { NamePool } from '../../model/names.js';
import type { Body, Statement } from '../../model/statements.js';
import { Edits } from '../editing.js';
import { variableNamesOf } from '../naming.js';
import { placesIn } from '../quoting.js';
import { refuse } from '../refactoring.js';
import { withTarget } from '../shared/references.js';
import { partsIn, variableNameOf } from '../shared/scopes.js';

interface Surroundings {
  /** What stands for each parameter and local. */
  readonly values: ReadonlyMap<string, Expression>;
  /** What stands for `self`, where that is not the new place's own. */
  readonly receiver?: Expression;
  readonly labels: NamePool;
}

/** A copy of statements of one operation that means the same in another. */
export function transplanted(
  system: System,
  from: OwnOperation,
  to: OwnOperation,
  body: Body,
  around: Surroundings,
): Body {
  const { values, receiver, labels } = around;
  const edits = new Edits(system);
  const hiding = new Set(variableNamesOf(to.operation));
  const renamed = (local: string): string => {
    const value = values.get(local);
    return !value ? local : value.kind === 'name' ? value.name : refuse(`${local} is called, so it needs a variable`);
  };
  for (const it of partsIn(body)) {
    const used = variableNameOf(it);
    const meant = referentOf(system, it);
    if (it.kind === 'super' && (receiver || from.owner !== to.owner)) refuse(`${from.operation.name} uses super`);
    if (it.kind === 'self' && receiver) edits.expression(it, () => receiver);
    if (it.kind === 'lambda') {
      const parameters = it.parameters.map((each) => ({ ...each, name: renamed(each.name) }));
      edits.expression(it, (edited) => ({ ...edited, parameters }));
    }
    if (used === undefined || !meant) continue;
    if (meant.kind === 'local')
      edits.expression(it, (edited) =>
        edited.kind === 'call' ? { ...edited, name: renamed(used) } : (values.get(used) ?? edited),
      );
    else if ('owner' in meant) {
      const isStatic = !('target' in meant && meant.target);
      if (from.owner === to.owner && !hiding.has(used) && (isStatic || !receiver)) continue;
      const { packageName, simpleName } = splitQualified(meant.owner);
      const classifier = name(packageName === to.owner.home.name ? simpleName : meant.owner);
      const target = isStatic ? classifier : (receiver ?? SELF);
      edits.expression(it, (edited) => withTarget(edited, target));
    }
  }
  const newLabels = new Map<string, string>();
  const relabelled = (label: string): string => remembered(newLabels, label, () => labels.claim(label));
  for (const { statement } of placesIn(body))
    edits.statement(statement, (it): Statement[] => [
      {
        ...it,
        ...('name' in it && { name: renamed(it.name) }),
        ...('label' in it && it.label !== undefined && { label: relabelled(it.label) }),
        ...(it.kind === 'try' && { catches: it.catches.map((each) => ({ ...each, name: renamed(each.name) })) }),
      },
    ]);
  return edits.edited(body);
}
