import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from './atomic-writes.js';
import { readModelTexts } from './model-files.js';

const FILE = '.amdre-verified.txt';

/** Notes the share of the legacy statements that were reached by tests which agree. */
export function writeVerifiedShare(workspace: string, share: number): void {
  writeAtomically(join(workspace, FILE), `${digestOfModel(workspace)} ${share}\n`);
}

/** Nothing once the model has changed. */
export function readVerifiedShare(workspace: string): number | undefined {
  const path = join(workspace, FILE);
  const [digest, share] = existsSync(path) ? readFileSync(path, 'utf8').split(' ') : [];
  return digest !== undefined && digest === digestOfModel(workspace) && Number.isFinite(Number(share))
    ? Number(share)
    : undefined;
}

function digestOfModel(workspace: string): string {
  const code = Object.values(readModelTexts(workspace, [])).map((it) => it.replace(/^ *--.*\n/gm, ''));
  return createHash('sha256').update(code.join('\n')).digest('hex');
}
