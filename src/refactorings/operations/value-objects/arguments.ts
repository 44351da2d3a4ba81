import { canSwap, effectsOf, type Effects } from '../../../analysis/effects.js';
import type { System } from '../../../analysis/system.js';
import type { Expression } from '../../../model/expressions.js';
import { textOfExpression } from '../../quoting.js';
import { refuse } from '../../refactoring.js';
import type { ExpressionOf } from '../../shared/nodes.js';

/** Refuses unless the arguments of a call can be evaluated in the order of these places. */
export function requireOrder(system: System, call: ExpressionOf<'call'>, order: readonly number[]): void {
  const effectsAt = (place: number): Effects => {
    const argument = call.args[place] as Expression;
    const effects = system.derive(effectsOf).of(argument);
    // A null ends the program where the parameter takes none.
    return system.readingOf(argument)?.type.kind === 'optional' ? { ...effects, mayThrow: true } : effects;
  };
  order.forEach((place, at) => {
    const overtaken = order.slice(at).find((it) => it < place && !canSwap(effectsAt(it), effectsAt(place)));
    if (overtaken === undefined) return;
    const [later, earlier] = [place, overtaken].map((it) => textOfExpression(call.args[it] as Expression));
    refuse(`in a call of ${call.name}, ${later} would be evaluated before ${earlier}`);
  });
}
