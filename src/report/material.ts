import { existsSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { System } from '../analysis/system.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { outlineCobol, type Outline } from '../sources/cobol/outline.js';
import { isCicsDefinition, readCicsDefinitions, type CicsDefinitions } from '../sources/jcl/cics-definitions.js';
import { readJobs, type Jobs } from '../sources/jcl/jobs.js';
import { isJcl } from '../sources/jcl/statements.js';
import type { SourceFile } from '../sources/source-file.js';
import { discoverSources, type SourceHome } from '../workspace/discovery.js';
import { cobolCandidates, discoveryOptionsOf } from '../workspace/front-ends.js';
import { packagesIn } from '../workspace/model-files.js';
import { readRecord } from '../workspace/plan/record.js';
import { loadStandingSystem } from '../workspace/plan/standing.js';
import { readSettings, type Settings } from '../workspace/settings.js';
import { fileReader } from '../workspace/source-lines.js';

/** All that a report is made from. */
export interface Material {
  readonly workspace: string;
  readonly settings: Settings;
  readonly home: SourceHome;
  /** The model as it stands. */
  readonly current: System;
  /** The model before the plan. Rules and the inventory come from it, so that no refactoring changes their ids. */
  readonly legacy: System;
  readonly outline: Outline;
  readonly jcl: Jobs;
  readonly cics: CicsDefinitions;
  /** Nothing for a file that is gone. */
  linesOf(file: string): Promise<readonly string[]>;
}

const CONTROL_FILE = /^(|\.(jcl|job|prc|proc|cntl|inc|csd|txt))$/i;
const LARGEST_CONTROL_FILE = 2 ** 21;

export async function readMaterial(
  workspace: string,
): Promise<{ material?: Material; diagnostics: readonly Diagnostic[]; home: SourceHome }> {
  const settings = readSettings(workspace);
  const { system: current, diagnostics, home } = await loadStandingSystem(workspace);
  if (!current) return { diagnostics, home };
  const record = readRecord(workspace);
  const legacy =
    (record?.written && System.of(await packagesIn(record.abstracted), current.libraries).system) || current;
  const paths = settings.sources.map((it) => resolve(workspace, it));
  const gone = paths.find((it) => !existsSync(it));
  const found =
    gone === undefined && paths.length > 0
      ? discoverSources(paths, discoveryOptionsOf(workspace, settings))
      : undefined;
  const read = fileReader(found?.home ?? home);
  const linesOf = (file: string): Promise<readonly string[]> =>
    (/^model\/.*\.model$/.test(file) ? fileReader(home) : read)(file);
  const mayControl = ({ name, path }: SourceFile): boolean =>
    CONTROL_FILE.test(posix.extname(name)) && statSync(path).size < LARGEST_CONTROL_FILE;
  const control = new Map<string, readonly string[]>();
  for (const { name } of [...(found?.named ?? []), ...(found?.contained ?? [])].filter(mayControl))
    control.set(name, await read(name));
  const material = {
    workspace,
    settings,
    home: found?.home ?? home,
    current,
    legacy,
    outline: found ? outlineCobol(cobolCandidates(found)) : { programs: [], copybooks: [], errors: [] },
    jcl: readJobs(new Map([...control].filter(([, lines]) => isJcl(lines)))),
    cics: readCicsDefinitions([...control.values()].filter(isCicsDefinition)),
    linesOf,
  };
  const message = `${gone} is gone, so there are no source lines, copybooks or jobs: run abstract with the sources' new place`;
  return {
    material,
    diagnostics: gone === undefined ? diagnostics : [...diagnostics, { severity: 'warning', code: 'ignored', message }],
    home,
  };
}
