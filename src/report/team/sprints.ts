import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { DiagnosticError, errorAt } from '../../model/diagnostic.js';
import { writeAtomically } from '../../workspace/atomic-writes.js';

const SPRINTS_FILE = 'sprints.json';
const SPRINT = z.looseObject({
  name: z.string(),
  flaws: z.number(),
  craIndex: z.number(),
  /** Of the legacy statements, those that tests reached which agree with the original. */
  verifiedShare: z.number().optional(),
});
const FILE = z.looseObject({ format: z.literal(1), sprints: z.array(SPRINT) });

export type Sprint = z.infer<typeof SPRINT>;

/** Gives all sprints so far. The figures replace those of a sprint of the same name. Without a name they are shown, and not kept. */
export function withSprint(
  workspace: string,
  name: string | undefined,
  figures: Pick<Sprint, 'flaws' | 'craIndex' | 'verifiedShare'>,
): Sprint[] {
  const path = join(workspace, SPRINTS_FILE);
  const file = read(path);
  const sprint = { name: name ?? 'Now', ...figures };
  const index = name === undefined ? -1 : file.sprints.findIndex((it) => it.name === name);
  const sprints = index < 0 ? [...file.sprints, sprint] : file.sprints.with(index, sprint);
  if (name !== undefined) writeAtomically(path, `${JSON.stringify({ ...file, sprints }, undefined, 2)}\n`);
  return sprints;
}

function read(path: string): z.infer<typeof FILE> {
  try {
    return existsSync(path)
      ? FILE.parse(JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')))
      : { format: 1, sprints: [] };
  } catch (thrown) {
    throw new DiagnosticError(
      errorAt(
        undefined,
        `${path} is not valid: ${thrown instanceof z.ZodError ? z.prettifyError(thrown) : (thrown as Error).message}`,
      ),
    );
  }
}
