import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';

const STDERR = 2;
const BAR_WIDTH = 24;
const LINE_WIDTH = 79;

/** A bar on a terminal, which is gone when all is done. Elsewhere it shows nothing. */
export function showProgress(label: string, done: number, total: number): void {
  if (!isatty(STDERR) || process.env.TERM === 'dumb') return;
  const bar = (): string => '#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
  const line = done < total ? `[${bar()}] ${done}/${total} ${label}` : '';
  // Commands run in a worker, whose streams wait while it computes, so this writes to the terminal itself.
  writeSync(STDERR, `\r\x1b[K${line.slice(0, LINE_WIDTH)}`);
}

export function* withProgress<T>(label: string, items: readonly T[]): Generator<T> {
  for (const [index, item] of items.entries()) {
    showProgress(label, index, items.length);
    yield item;
  }
  showProgress(label, items.length, items.length);
}
