export const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const DIGITS = '0123456789';

/** Random choices that a seed repeats on every machine. */
export class Random {
  private state: number;

  /** Generators with the same seed and different subjects are independent, so one subject's draws move no other's. */
  constructor(seed: number, subject = '') {
    this.state = [...subject].reduce((hash, it) => Math.imul(hash ^ it.charCodeAt(0), 0x01000193), seed | 0);
  }

  /** From 0 up to, but without, the limit. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new Error('there is nothing to pick from');
    return items[this.below(items.length)] as T;
  }

  text(alphabet: string, length: number): string {
    return Array.from({ length }, () => alphabet.charAt(this.below(alphabet.length))).join('');
  }

  /** A counter that steps by the golden ratio, with its bits mixed. */
  private fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const first = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
    return ((second ^ (second >>> 16)) >>> 0) / 2 ** 32;
  }
}
