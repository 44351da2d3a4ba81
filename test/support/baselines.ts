import { rmSync } from 'node:fs';
import { expect } from 'vitest';
import { contentsOf, writeFiles } from './workspace.js';

// Being a workspace keeps the baseline's model from being taken for a source of the case.
const BASELINE_SETTINGS = '{ "format": 1, "sources": [".."] }\n';

export function record(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, files, 'latin1');
}

export function generatedIn(workspace) {
  return Object.fromEntries(
    Object.entries(contentsOf(workspace)).filter(([path]) => !/(^|\/)\.|^amdre\.json$/.test(path)),
  );
}

/** The files whose paths start in one of these ways, but for the runtime's. */
export function withoutRuntime(generated, starts = ['']) {
  const isShown = (path) => starts.some((it) => path.startsWith(it)) && !/\/runtime\//i.test(path);
  return Object.fromEntries(Object.entries(generated).filter(([path]) => isShown(path)));
}

/** AMDRE_RECORD=1 records the baseline anew. */
export function expectBaseline(folder, generated) {
  if (process.env.AMDRE_RECORD) record(folder, { ...generated, 'amdre.json': BASELINE_SETTINGS });
  const baseline = generatedIn(folder);
  expect(Object.keys(generated)).toEqual(Object.keys(baseline));
  for (const [path, text] of Object.entries(generated)) expect(text, path).toBe(baseline[path]);
}
