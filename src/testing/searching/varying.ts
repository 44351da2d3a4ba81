import { isExact } from '../../model/checker/conversions.js';
import { numberSize } from '../../model/types.js';
import type { Run } from '../running/bench.js';
import type { Input, Scenario, Script } from '../scenarios/script.js';
import type { Stage } from '../scenarios/stage.js';
import { domainOf } from '../values/domains.js';
import type { Random } from '../values/random.js';
import type { ValueSets } from '../values/value-sets.js';
import { textValue, type Value } from '../values/value.js';

const LONGEST_CONSTANT = 120;
const RARE = 0.1;
/** More would overflow where a front end has proved that a VB Integer cannot. */
const LARGEST_PLAIN_INT = 32_767;

/** Makes the scripts to try: new ones, and ones that differ a little from one that has been of use. */
export class Varier {
  constructor(
    private readonly stage: Stage,
    private readonly values: ValueSets,
    private readonly random: Random,
  ) {}

  /** Every input as it is, but for the files that must be there and open. */
  plain(): Script {
    return this.stage.script((input) => ((input.odds ?? 0) > 0.9 ? this.draw(input) : undefined));
  }

  fresh(): Script {
    const { random } = this;
    const odds = random.pick([0.3, 0.7, 1, 1]);
    // What is seldom varied, such as a cell of the workbook, is mostly best left alone.
    const isTame = random.chance(0.7);
    return this.stage.script((input) => {
      const own = input.odds ?? odds;
      return !(isTame && own < RARE) && random.chance(own) ? this.draw(input) : undefined;
    });
  }

  varied(parent: Run): Script {
    const { random } = this;
    const { scenario, inputs } = parent.script;
    if (inputs.length === 0) return this.fresh();
    const changed = new Set(
      Array.from({ length: random.pick([1, 1, 2, 3, 5]) }, () => this.pick(inputs, scenario).key),
    );
    return this.stage.script((input) => {
      if (!scenario.has(input.key)) return random.chance(input.odds ?? 0.8) ? this.draw(input, parent) : undefined;
      if (!changed.has(input.key)) return scenario.get(input.key);
      return random.chance(0.1) ? undefined : this.draw(input, parent);
    });
  }

  /** One that has a value is more likely to matter. */
  private pick(inputs: readonly Input[], scenario: Scenario): Input {
    const first = this.random.pick(inputs);
    const given = scenario.get(first.key) || this.random.chance(0.7) ? [] : inputs.filter((it) => scenario.get(it.key));
    return given.length > 0 ? this.random.pick(given) : first;
  }

  private draw(input: Input, parent?: Run): Value | undefined {
    const { random } = this;
    const { type, path, key } = input;
    const current = parent?.script.scenario.get(key);
    if (input.draw) return input.draw(random, current);
    const hints = parent && random.chance(0.45) ? this.hintsOf(parent, current) : this.usualHints(input);
    const hint = hints.length > 0 ? random.pick(hints) : undefined;
    // A number that a run compares may be the length of a text.
    if (type.kind === 'string' && type.length === undefined && /^\d{1,2}$/.test(hint ?? '') && random.chance(0.5))
      return textValue('A'.repeat(Number(hint) + random.below(2)));
    const near = hint === undefined ? [] : (domainOf(type)?.around(hint) ?? []);
    const value =
      near.length === 0 ? this.values.draw(random, type, path) : random.chance(0.5) ? near[0] : random.pick(near);
    const isRisky =
      type.kind === 'int' &&
      !numberSize(type) &&
      value?.kind === 'number' &&
      Math.abs(Number(value.value)) > LARGEST_PLAIN_INT;
    return isRisky && this.values.of(type, path).every((it) => !('value' in it) || it.value !== value.value)
      ? undefined
      : value;
  }

  /** What the run compared, what its other inputs were, and what this one was. */
  private hintsOf({ operands, script }: Run, current: Value | undefined): string[] {
    const given = (values: Iterable<Value | undefined>): unknown[] =>
      [...values].map((it) => it && 'value' in it && it.value);
    const source = this.random.pick([operands, operands, operands, given(script.scenario.values()), given([current])]);
    return source
      .filter((it) => it !== undefined && it !== null && typeof it !== 'boolean')
      .map(String)
      .filter((it) => it.length <= LONGEST_CONSTANT && !it.startsWith('[object'));
  }

  /** Small numbers, as subscripts, counts and rates are, and the constants of the code. */
  private usualHints({ type }: Input): readonly string[] {
    const { random } = this;
    const { texts, numbers } = this.stage.unit.footprint;
    const isNumber = isExact(type) || type.kind === 'real';
    if (random.chance(0.12)) return (isNumber ? numbers : texts).filter((it) => it.length <= LONGEST_CONSTANT);
    if (!isNumber || !random.chance(numberSize(type) ? 0.2 : 0.6)) return [];
    return [String(type.kind === 'real' ? (1 + random.below(300)) / 100 : 1 + random.below(random.pick([3, 12])))];
  }
}
