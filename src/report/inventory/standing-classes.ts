import type { OwnClassifier, System } from '../../analysis/system.js';
import { groupedBy } from '../../model/collections.js';
import type { Position } from '../../model/diagnostic.js';

/** The classifiers that have come from this line, whatever the plan has called them since. */
export function classifiersFrom(system: System, position: Position | undefined): readonly OwnClassifier[] {
  return system.derive(byOrigin).get(keyOf(position)) ?? [];
}

function byOrigin({ classifiers }: System): ReadonlyMap<string, readonly OwnClassifier[]> {
  return groupedBy(classifiers, (it) => keyOf(it.classifier.origin));
}

function keyOf(position: Position | undefined): string {
  return `${position?.line} ${position?.file}`;
}
