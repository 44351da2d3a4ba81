import { sumOf } from '../../../model/collections.js';
import type { Position } from '../../../model/diagnostic.js';
import { EXPANSION, spellCount } from '../../../model/limits.js';
import { invalid } from '../../faults.js';

/** Counts what COPY and REPLACE add to one file, as a few lines of them can stand for any amount of text. */
export class Expansion {
  private copies = 0;
  private characters = 0;

  addCopy(lines: readonly string[], position: Position): void {
    if (++this.copies > EXPANSION.copies)
      invalid(position, `this program includes copybooks more than ${spellCount(EXPANSION.copies)} times`);
    const characters = sumOf(lines, (line) => line.length + 1);
    this.addCharacters(characters, position);
  }

  addCharacters(count: number, position: Position): void {
    this.characters += count;
    if (this.characters > EXPANSION.characters)
      invalid(
        position,
        `COPY and REPLACE add more than ${spellCount(EXPANSION.characters)} characters to this program`,
      );
  }
}
