import type { Place } from '../quoting.js';

/** The place and those around it, from the inside out. */
export function chainOf(place: Place): Place[] {
  return place.outer ? [place, ...chainOf(place.outer)] : [place];
}

export function isInLambda(place: Place | undefined): boolean {
  return place !== undefined && (place.isLambdaBody || isInLambda(place.outer));
}

export function declarationsAmong(places: readonly Place[], local: string): Place[] {
  return places.filter(({ statement }) => statement.kind === 'variable' && statement.name === local);
}
