import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { MEASURED_CODES } from '../flaws/flaw.js';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { REPORT_SETTINGS } from '../report/report-settings.js';
import { DIALECTS } from '../sources/cobol/dialect.js';
import { isKnownEncoding } from '../sources/encodings.js';
import { PYTHON_VERSIONS } from '../sources/python/reading/recognition.js';
import { VALUE_SETTINGS } from '../testing/values/value-settings.js';
import { VERIFY_SETTINGS } from '../verification/verify-settings.js';
import { writeIfChanged } from './atomic-writes.js';
import { UsageError } from './usage-error.js';

export const SETTINGS_FILE = 'amdre.json';
export const WORKSPACE_FORMAT = 1;
export const DEFAULT_NAMESPACE = 'migrated';
/** Given as an option, it takes the encoding out of the settings again. */
export const AUTOMATIC_ENCODING = 'auto';
export const NAMESPACE_PATTERN = /^[A-Za-z][A-Za-z0-9]*(\.[A-Za-z][A-Za-z0-9]*)*$/;

const ACCEPTANCE = z.strictObject({
  code: z.string().regex(/^[A-Z][A-Z\d]*$/, 'Write the code of a flaw, such as MGN'),
  element: z.string(),
  subject: z.string().optional(),
  reason: z.string().regex(/\S/, 'Give a reason'),
});

/** Relative to the workspace. */
const PATH = z.string().transform((it) => it.replaceAll('\\', '/'));

const SETTINGS = z.looseObject({
  format: z.literal(WORKSPACE_FORMAT),
  sources: z.array(PATH),
  namespace: z.string().regex(NAMESPACE_PATTERN).default(DEFAULT_NAMESPACE),
  dialect: z.enum(DIALECTS).optional(),
  python: z.literal(PYTHON_VERSIONS).optional(),
  encoding: z.string().refine(isKnownEncoding, 'Unknown encoding').optional(),
  copyPath: z.array(PATH).optional(),
  templates: PATH.optional(),
  libraries: z.array(PATH).readonly().optional(),
  plugins: z.array(PATH).readonly().optional(),
  thresholds: z.partialRecord(z.enum(MEASURED_CODES), z.int().nonnegative()).optional(),
  accepted: z.array(ACCEPTANCE).optional(),
  values: VALUE_SETTINGS.optional(),
  verify: VERIFY_SETTINGS.optional(),
  report: REPORT_SETTINGS.optional(),
});

export type Settings = z.infer<typeof SETTINGS>;

export function isWorkspace(folder: string): boolean {
  return existsSync(join(folder, SETTINGS_FILE));
}

export function requireWorkspace(workspace: string): void {
  if (!isWorkspace(workspace)) {
    throw new UsageError(
      `${workspace} is not a workspace, as it has no ${SETTINGS_FILE}: make one with migrate or abstract`,
    );
  }
}

export function readSettings(workspace: string): Settings {
  requireWorkspace(workspace);
  const file = join(workspace, SETTINGS_FILE);
  const refuse = (reason: string): never => {
    throw new DiagnosticError(errorAt(undefined, `${file} ${reason}`));
  };
  let content: unknown;
  try {
    content = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (thrown) {
    refuse(`cannot be read as JSON: ${(thrown as Error).message}`);
  }
  const format = z.object({ format: z.number() }).safeParse(content).data?.format ?? 0;
  if (format > WORKSPACE_FORMAT) refuse(`has format ${format}, which needs a newer amdre`);
  const { data, error } = SETTINGS.safeParse(content);
  return data ?? refuse(`is not valid:\n${z.prettifyError(error)}`);
}

/** They are kept, as a newer amdre may have written them. */
export function unknownKeysOf(settings: Settings): string[] {
  return Object.keys(settings).filter((key) => !(key in SETTINGS.shape));
}

export function writeSettings(workspace: string, settings: Settings): void {
  writeIfChanged(join(workspace, SETTINGS_FILE), `${JSON.stringify(settings, undefined, 2)}\n`);
}
