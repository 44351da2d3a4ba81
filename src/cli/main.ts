import { isEmployed, serve } from '../workspace/workers.js';

async function main(): Promise<void> {
  if (isEmployed()) await serve((await import('./trades.js')).TRADES);
  else await (await import('./command-line.js')).runCommandLine();
}

void main();
