import { activitiesOf } from '../../analysis/code.js';
import { isAbstracted } from '../../analysis/own-code.js';
import { memberPath, type System } from '../../analysis/system.js';
import type { Activity } from '../../model/activities.js';
import { placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { splitQualified, type Operation } from '../../model/declarations.js';
import type { Variable } from './term.js';

interface Member {
  readonly owner: string;
  readonly name: string;
}

/** Whether any statement assigns this attribute or field. */
export function isWritten(system: System, { owner = '', name }: Variable): boolean {
  return system.derive(writtenMembersOf).has(memberPath(owner, name));
}

function writtenMembersOf(system: System): ReadonlySet<string> {
  const own = system.derive(activitiesOf).all.filter((it) => !it.isLibrary);
  return new Set(own.flatMap(membersWrittenBy).map(({ owner, name }) => memberPath(owner, name)));
}

/** Through all its calls. */
export function membersChangedBy(system: System, call: Checked): Member[] {
  const activities = system.derive(activitiesOf);
  const reached = new Set(activities.runBy(call));
  for (const activity of reached)
    for (const it of activities.expressionsOf(activity).flatMap((part) => activities.runBy(part)))
      if (!it.isLibrary) reached.add(it);
  return [...reached].flatMap(membersWrittenBy);
}

function membersWrittenBy({ body }: Activity): Member[] {
  return placesWrittenIn(body).flatMap((it) => (it.kind === 'attribute' || it.kind === 'field' ? [it] : []));
}

export function hasLegacySource(system: System): boolean {
  return isAbstracted(system.packages);
}

function librariesOf(system: System): ReadonlySet<string | undefined> {
  return new Set(system.checked.packages.filter((it) => it.library).map((it) => it.name));
}

export function isLibrary(system: System, classifier: string): boolean {
  return system.derive(librariesOf).has(splitQualified(classifier).packageName);
}

/** The classes that are COBOL programs. Their paragraphs share all data, so they are followed, and not explained one by one. */
export function wholeProgramsOf(system: System): ReadonlySet<string> {
  const found = system.classifiers.filter(
    ({ home, classifier }) =>
      home.imports.includes('cobol') &&
      classifier.kind === 'class' &&
      classifier.origin &&
      classifier.operations.some((it) => it.name === 'run'),
  );
  return new Set(found.map((it) => it.path));
}

/** The test or the setter of a level 88. */
export function isConditionName({ name, parameters, origin, body = [] }: Operation<Checked>): boolean {
  const isShort = body.length === 1 && (body[0]?.origin ?? origin)?.line === origin?.line;
  return /^(is|mark|unmark)[A-Z]/.test(name) && parameters.length === 0 && isShort;
}
