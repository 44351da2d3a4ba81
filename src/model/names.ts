/** The words of a name in any spelling: `WS-TOTAL-2`, `wsTotal2` and `ws_total_2` all give `ws`, `total`, `2`. */
export function wordsOf(identifier: string): string[] {
  return (identifier.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Hands out names that differ from each other even when case and underscores are ignored, as some targets need. */
export class NamePool {
  private readonly taken = new Set<string>();

  constructor(reserved: Iterable<string> = []) {
    for (const identifier of reserved) this.taken.add(fold(identifier));
  }

  isFree(identifier: string): boolean {
    return !this.taken.has(fold(identifier));
  }

  /** The first of the wishes that is free, or else the last one with a number. */
  claim(wish: string, ...fallbacks: string[]): string {
    const last = fallbacks.at(-1) ?? wish;
    let chosen = [wish, ...fallbacks].find((candidate) => this.isFree(candidate));
    for (let count = 2; chosen === undefined; count++) {
      const numbered = /\d$/.test(last) ? `${last}_${count}` : `${last}${count}`;
      if (this.isFree(numbered)) chosen = numbered;
    }
    this.taken.add(fold(chosen));
    return chosen;
  }
}

/** An underscore between two digits stays, as every target keeps it. */
function fold(identifier: string): string {
  return identifier.toLowerCase().replace(/(?<!\d)_|_(?!\d)/g, '');
}

/** The same for names that differ only in case and separators. */
export function folded(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d\x80-\uffff]/g, '');
}

/** The words of a list that is written with white space between them. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Of a spreadsheet, from 1. */
export function columnName(column: number): string {
  const before = Math.floor((column - 1) / 26);
  return (before > 0 ? columnName(before) : '') + String.fromCharCode(65 + ((column - 1) % 26));
}
