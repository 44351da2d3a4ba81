import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, parse, posix, resolve } from 'node:path';
import * as z from 'zod';
import { DiagnosticError, errorAt } from '../../model/diagnostic.js';
import { ebcdicTable, looksLikeEbcdic } from '../../sources/ebcdic.js';
import type { CellValue } from '../../sources/vb/workbook/contents.js';
import { filesBelow, isFolder, relativeWithSlashes } from '../../workspace/files.js';
import { UsageError } from '../../workspace/usage-error.js';
import { WORKBOOK } from '../comparing/comparer.js';
import type { Legacy } from '../legacy.js';
import { keptPath, pathOfKept } from '../running/relocation.js';
import { writeFiles } from '../running/scratch.js';
import type { Behaviour, Files, Sheets, Test } from '../test.js';
import { fromEbcdic } from './from-ebcdic.js';
import { asUtf8, readText } from './recorded-text.js';

const [RUN, INPUT, STDIN, EXPECTED] = ['run.json', 'input', 'stdin.txt', 'expected'];
const [STDOUT, STATUS, FILES, SHEETS] = ['stdout.txt', 'exit-status.txt', 'files', 'sheets'];
/** What file managers and Excel leave in a folder. */
const LITTER = /^(\.|~\$|thumbs\.db$|desktop\.ini$)/i;

const RUN_SETTINGS = z.strictObject({
  programs: z.array(z.string()).nonempty().optional(),
  args: z.array(z.string()).default([]),
  environment: z.record(z.string(), z.string()).default({}),
  encoding: z
    .string()
    .refine((it) => ebcdicTable(it) !== undefined, 'Not an EBCDIC code page, such as ibm037')
    .optional(),
});
const SHEET = z.record(
  z.string().regex(/^[A-Z]{1,3}[1-9]\d{0,6}$/),
  z.union([z.number(), z.string(), z.boolean(), z.null()], 'Write a number, a text, true, false or null'),
  { error: (issue) => (issue.code === 'invalid_key' ? 'Not the address of a cell, such as B2' : undefined) },
);

interface RecordedRun {
  readonly test: Test;
  readonly expected: Behaviour;
}

/** The folder is one run, or holds a folder for each. `usual` has what a run does not say. */
export function readRecordedRuns(folder: string, usual: Test, legacy: Legacy): RecordedRun[] {
  if (!isFolder(folder)) throw new UsageError(`there is no folder ${folder}`);
  const isRun = (it: string): boolean => isFolder(join(it, EXPECTED));
  const runs = isRun(folder)
    ? [folder]
    : namesIn(folder)
        .map((it) => join(folder, it))
        .filter(isFolder);
  const other = runs.some(isRun) ? runs.find((it) => !isRun(it)) : folder;
  if (other !== undefined) throw new UsageError(`${other} is no recorded run, as it has no folder "${EXPECTED}"`);
  return runs.map((it) => new RunReader(it, usual, legacy).read());
}

/** In the form that `readRecordedRuns` reads. */
export function writeRecordedRun(folder: string, { test, expected }: RecordedRun): void {
  const { programs, args, environment } = test;
  const below = (parent: string, files: Iterable<[string, Buffer]>): [string, Buffer][] =>
    [...files].map(([path, content]) => [posix.join(parent, keptPath(path)), content]);
  const changed = [...expected.files].filter(([path]) => expected.changed.includes(path));
  writeFiles(
    folder,
    new Map([
      [RUN, Buffer.from(`${JSON.stringify({ programs, args, environment }, undefined, 2)}\n`)],
      [STDIN, test.stdin],
      ...below(INPUT, test.files),
      [`${EXPECTED}/${STDOUT}`, expected.stdout ?? Buffer.alloc(0)],
      [`${EXPECTED}/${STATUS}`, Buffer.from(`${expected.statuses.join('\n')}\n`)],
      ...below(`${EXPECTED}/${FILES}`, changed),
    ]),
  );
}

class RunReader {
  private readonly table?: Buffer;
  private readonly test: Test;

  constructor(
    private readonly folder: string,
    usual: Test,
    private readonly legacy: Legacy,
  ) {
    const path = join(folder, RUN);
    const { programs, args, environment, encoding } = existsSync(path)
      ? readJson(path, RUN_SETTINGS)
      : RUN_SETTINGS.parse({});
    this.table = encoding === undefined ? undefined : ebcdicTable(encoding);
    this.test = {
      ...usual,
      name: basename(resolve(folder)),
      programs: programs?.map((it) => legacy.programNamed(it)) ?? usual.programs,
      args,
      environment: { ...usual.environment, ...environment, ...legacy.relocation.inEnvironment(environment) },
    };
  }

  read(): RecordedRun {
    const folder = join(this.folder, EXPECTED);
    const stray = namesIn(folder).find((it) => ![STDOUT, STATUS, FILES, SHEETS].includes(it));
    if (stray !== undefined)
      refuse(
        join(folder, stray),
        `has no meaning here: ${EXPECTED} holds ${STDOUT}, ${STATUS}, ${FILES}/ and ${SHEETS}/`,
      );
    const [stdout, files, sheets] = [
      this.stream(join(folder, STDOUT)),
      this.files(join(folder, FILES)),
      readSheets(join(folder, SHEETS)),
    ];
    if (!stdout && files.size === 0 && !sheets && !existsSync(join(folder, STATUS)))
      refuse(folder, 'holds nothing to compare with');
    const inputs = this.files(join(this.folder, INPUT));
    const workbooks = [...inputs.keys()].filter((it) => WORKBOOK.test(it));
    const test = {
      ...this.test,
      stdin: this.stream(join(this.folder, STDIN)) ?? Buffer.alloc(0),
      files: new Map([...inputs].filter(([path]) => !workbooks.includes(path))),
      resources: new Map(workbooks.map((it) => this.legacy.resourceFor(join(this.folder, INPUT, it)))),
    };
    const statuses = this.statuses(join(folder, STATUS));
    return { test, expected: { stdout, statuses, files, changed: [...files.keys()], sheets, isRecorded: true } };
  }

  private statuses(path: string): number[] {
    const { programs } = this.test;
    if (!existsSync(path)) return programs.map(() => 0);
    const lines = readText(path)
      .toString()
      .trim()
      .split(/\s*\n\s*/);
    const wrong = lines.find((it) => !/^-?\d+$/.test(it));
    if (wrong !== undefined) refuse(path, `must hold a whole number, and not "${wrong}"`);
    if (lines.length !== programs.length) refuse(path, `must have one line for each of: ${programs.join(', ')}`);
    return lines.map(Number);
  }

  private stream(path: string): Buffer | undefined {
    return existsSync(path) ? this.content(path, undefined) : undefined;
  }

  private files(folder: string): Files {
    const paths = isFolder(folder) ? filesBelow(folder).filter((it) => !LITTER.test(basename(it))) : [];
    return new Map(
      paths.map((path) => {
        const name = pathOfKept(relativeWithSlashes(folder, path));
        return [name, WORKBOOK.test(name) ? readFileSync(path) : this.content(path, name)];
      }),
    );
  }

  /** `name` is missing for a standard stream. Text may have been sent in either code, whatever the run says. */
  private content(path: string, name: string | undefined): Buffer {
    const bytes = readFileSync(path);
    const file = name === undefined ? undefined : this.legacy.catalogue.fileAt(name, this.test);
    const isText = name === undefined || file?.organization === 'lines';
    const isEbcdic =
      !isUtf8(bytes) &&
      (looksLikeEbcdic(bytes) || (this.table !== undefined && !/[ \n]/.test(bytes.toString('latin1'))));
    if (this.table && (isText ? isEbcdic : file !== undefined)) return fromEbcdic(bytes, this.table, file);
    if (isText && isEbcdic)
      refuse(path, `looks like EBCDIC: name its code page in ${RUN}, as in {"encoding": "ibm037"}`);
    return isText ? readText(path) : bytes;
  }
}

function readSheets(folder: string): Sheets | undefined {
  const sheets = (isFolder(folder) ? namesIn(folder) : []).map((file) => {
    const [path, { name, ext }] = [join(folder, file), parse(file)];
    if (ext.toLowerCase() !== '.json')
      refuse(path, `is not JSON: write {"B2": 1.5}, or put the saved workbook into ${EXPECTED}/${FILES}`);
    const cells = Object.entries(readJson(path, SHEET)).map(([address, it]): [string, CellValue] => [
      address,
      typeof it === 'string' && /^#(N\/A|NAME\?|[A-Z/0]+!)$/.test(it) ? { error: it } : it,
    ]);
    return [name, new Map(cells)] as const;
  });
  return sheets.length > 0 ? new Map(sheets) : undefined;
}

function readJson<T>(path: string, schema: z.ZodType<T>): T {
  const bytes = readText(path);
  let content: unknown;
  try {
    content = JSON.parse(asUtf8(bytes).toString());
  } catch (thrown) {
    refuse(path, `cannot be read as JSON: ${(thrown as Error).message}`);
  }
  const { data, error } = schema.safeParse(content);
  return error ? refuse(path, `is not valid:\n${z.prettifyError(error)}`) : data;
}

function namesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((it) => !LITTER.test(it))
    .sort();
}

function refuse(path: string, reason: string): never {
  throw new DiagnosticError(errorAt(undefined, `${path} ${reason}`));
}
