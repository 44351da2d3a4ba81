export const SEED = Number(process.env.AMDRE_SEED ?? 1);

/** Repeatable random choices (mulberry32). */
export class Dice {
  constructor(seed) {
    this.state = seed;
  }

  /** From `least` to `most`, both included. */
  between(least, most) {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return least + (((mixed ^ (mixed >>> 14)) >>> 0) % (most - least + 1));
  }

  oneIn(count) {
    return this.between(1, count) === 1;
  }

  pick(...choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  /** The text, or nothing. */
  maybe(text, oneIn = 2) {
    return this.oneIn(oneIn) ? text : '';
  }

  several(least, most, make) {
    return Array.from({ length: this.between(least, most) }, make);
  }

  text(alphabet, least, most) {
    return this.several(least, most, () => this.pick(...alphabet)).join('');
  }
}
