import type { OwnOperation, System } from '../../analysis/system.js';
import { name, SELF } from '../../model/build.js';
import { splitQualified } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { NamePool } from '../../model/names.js';
import type { Body, Statement } from '../../model/statements.js';
import { Edits } from '../editing.js';
import { namesDeclaredIn } from '../naming.js';
import { placesIn } from '../quoting.js';
import { refuse } from '../refactoring.js';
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
  const hiding = new Set([
    ...to.operation.parameters.map((it) => it.name),
    ...namesDeclaredIn(to.operation.body ?? []),
  ]);
  const renamed = (local: string): string => {
    const value = values.get(local);
    return !value ? local : value.kind === 'name' ? value.name : refuse(`${local} is called, so it needs a variable`);
  };
  const parts = partsIn(body);
  for (const it of parts) {
    const reading = system.readingOf(it) ?? tableBefore(system, parts, it);
    const used = variableNameOf(it);
    const named = reading?.kind === 'apply' ? reading.target : reading;
    const meant = named?.kind === 'convert' ? named.value : named;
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
      edits.expression(it, (edited) =>
        edited.kind === 'call' ? { ...edited, target } : { kind: 'member', target, name: used },
      );
    }
  }
  const newLabels = new Map<string, string>();
  const relabelled = (label: string): string => {
    const fresh = newLabels.get(label) ?? labels.claim(label);
    newLabels.set(label, fresh);
    return fresh;
  };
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

/** What stands before an index has no reading of its own. */
function tableBefore(system: System, parts: readonly Expression[], table: Expression): ReturnType<System['readingOf']> {
  const element = parts.find((it) => it.kind === 'index' && it.target === table);
  const reading = element && system.readingOf(element);
  return reading?.kind === 'index' ? reading.target : reading;
}
