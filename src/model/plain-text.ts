/** Line ends of any language, what a terminal obeys, and what makes an editor show a line in another order. */
const UNSAFE = /[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** What UTF-8 or XML cannot hold, and the mark of a file that was decoded wrongly. */
const UNWRITABLE = /[\p{Cs}\ufffd-\uffff]/gu;

/** Text from a source as one line that shows what it holds, for a comment or a message. */
export function plainLine(text: string): string {
  return text.replace(UNSAFE, ' ').replace(UNWRITABLE, '?');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** It is rounded down, so that 100% means all. */
export function percentage(part: number, total = 1): string {
  return `${Math.floor((1000 * part) / total) / 10}%`;
}

export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : (items[0] ?? '');
}

/** At most so many, of which the last then counts the rest. */
export function shortList(items: readonly string[], most: number, rest: string): readonly string[] {
  return items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} ${rest}`] : items;
}
