import { mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';

const PREFIX = '.amdre-lock.';
const MACHINE = hostname().replace(/\W/g, '_');
/** In seconds. It tells this process from an earlier one with its number, as in a container that starts again. */
const STARTED = Math.round(Date.now() / 1000 - process.uptime());
const PAUSE_MILLISECONDS = 200;

/**
 * Does the work while no other command does any in the folder. Each claims it with a file of its own, and goes on only
 * if it then sees no other. So the claim of a killed command can be ignored, and nobody has to take a lock over.
 */
export async function withLock<T>(
  folder: string,
  onWait: (claim: string) => void,
  work: () => T | Promise<T>,
): Promise<T> {
  const own = `${PREFIX}${MACHINE}.${process.pid}.${STARTED}.${threadId}`;
  let made: string | undefined;
  const withdraw = (): void => rmSync(join(folder, own), { force: true });
  for (let isFirst = true; ; isFirst = false) {
    try {
      made ??= mkdirSync(resolve(folder), { recursive: true });
      writeFileSync(join(folder, own), '');
    } catch (thrown) {
      // What this command cannot write, it cannot harm.
      if (/^(EACCES|EPERM|EROFS)$/.test((thrown as NodeJS.ErrnoException).code ?? '')) return work();
      throw thrown;
    }
    const claims = readdirSync(folder).filter((it) => it.startsWith(PREFIX) && it !== own);
    for (const it of claims.filter((claim) => !isAlive(claim))) rmSync(join(folder, it), { force: true });
    const other = claims.find(isAlive);
    if (other === undefined) break;
    withdraw();
    if (isFirst) onWait(join(folder, other));
    await setTimeout(PAUSE_MILLISECONDS * (1 + Math.random()));
  }
  try {
    return await work();
  } finally {
    withdraw();
    if (made !== undefined) removeIfEmpty(resolve(folder), made);
  }
}

function isAlive(claim: string): boolean {
  const [machine, pid, started] = claim.slice(PREFIX.length).split('.');
  if (machine !== MACHINE) return true;
  if (Number(pid) === process.pid) return Math.abs(Number(started) - STARTED) <= 1;
  try {
    return process.kill(Number(pid), 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A command that writes nothing leaves nothing. */
function removeIfEmpty(folder: string, outermost: string): void {
  if (readdirSync(folder).length > 0) return;
  rmdirSync(folder);
  if (folder.length > outermost.length) removeIfEmpty(dirname(folder), outermost);
}
