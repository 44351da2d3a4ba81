import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { sumOf } from '../model/collections.js';
import type { Package } from '../model/declarations.js';
import { errorAt, type Diagnostic } from '../model/diagnostic.js';
import { safeStem } from '../model/file-names.js';
import { LARGEST } from '../model/limits.js';
import { printPackage } from '../model/syntax/printer.js';
import { readSourceBytes, withLineFeeds } from '../sources/source-bytes.js';
import type { SourceFile } from '../sources/source-file.js';
import { filesBelow, isFolder, relativeWithSlashes } from './files.js';
import { collectGarbageSooner } from './worker-limits.js';
import { inWorkers, type Trade } from './workers.js';

export const MODEL_FOLDER = 'model';
/** In bytes of model text. */
const WORTH_WORKERS = 2_000_000;
const WORTH_THRIFT = 5_000_000;
const MODEL_FILE = /\.model$/i;
const ORIGIN = /^(?!\s*--)(.*\S) +@('([^'\\]|\\.)*':)?\d+:\d+$/gm;

/** The texts of the files of a model, by their paths inside its folder. */
export type ModelTexts = Readonly<Record<string, string>>;

/** A package in a file that the team has named stays in that file. */
interface FiledPackage extends Package {
  readonly file?: string;
}

export function isModelFile({ name }: SourceFile): boolean {
  return MODEL_FILE.test(name);
}

function modelFilesOf(workspace: string): SourceFile[] {
  const folder = join(workspace, MODEL_FOLDER);
  const paths = isFolder(folder) ? filesBelow(folder) : [];
  return paths.map((path) => ({ name: relativeWithSlashes(workspace, path), path })).filter(isModelFile);
}

export function readModelLines(path: string): string[] {
  return readModelText(path).split('\n');
}

export function readModelText(path: string): string {
  return withLineFeeds(readSourceBytes(path, LARGEST.text).toString());
}

interface ReadFiles {
  readonly packages: Package[];
  readonly diagnostics: Diagnostic[];
}

export const READING: Trade<undefined, SourceFile, ReadFiles> = {
  label: 'Reading the model',
  async prepare() {
    const { readPackage } = await import('../model/syntax/reader.js');
    return ({ name, path }) => {
      const lines = readModelLines(path);
      const garbled = lines.findIndex((it) => it.includes('\uFFFD'));
      if (garbled >= 0) {
        const position = { file: name, line: garbled + 1, column: (lines[garbled]?.indexOf('\uFFFD') ?? 0) + 1 };
        return { packages: [], diagnostics: [errorAt(position, 'this is not UTF-8: save the file in that encoding')] };
      }
      const read = readPackage(name, lines.join('\n'), (it) => readResource(join(dirname(path), it)));
      return { packages: read.package ? [read.package] : [], diagnostics: read.diagnostics };
    };
  },
};

export async function readModelFiles(files: readonly SourceFile[]): Promise<ReadFiles> {
  if (files.length === 0) return { packages: [], diagnostics: [] };
  const size = sumOf(files, (it) => statSync(it.path).size);
  const read =
    size < WORTH_WORKERS ? files.map(await READING.prepare(undefined)) : await inWorkers(READING, undefined, files);
  if (size >= WORTH_THRIFT) collectGarbageSooner();
  return { packages: read.flatMap((it) => it.packages), diagnostics: read.flatMap((it) => it.diagnostics) };
}

export function readResource(path: string): string | undefined {
  const bytes = statSync(path, { throwIfNoEntry: false })?.isFile() ? readSourceBytes(path, LARGEST.text) : undefined;
  return bytes && isUtf8(bytes) ? bytes.toString() : undefined;
}

/** The packages of a workspace, in the order of their files. */
export async function readWorkspaceModel(
  workspace: string,
): Promise<{ packages: Package[]; diagnostics: Diagnostic[] }> {
  const files = modelFilesOf(workspace);
  const { packages, diagnostics } = await readModelFiles(files);
  if (files.length === 0) diagnostics.push(errorAt(undefined, `${workspace} holds no model: run abstract first`));
  return {
    packages: packages.map((it) => inFile(it, posix.relative(MODEL_FOLDER, it.position?.file ?? ''))),
    diagnostics,
  };
}

/** The `.model` files of a workspace, and those of the other files that are there. */
export function readModelTexts(workspace: string, others: readonly string[]): ModelTexts {
  const folder = join(workspace, MODEL_FOLDER);
  const entries = [
    ...modelFilesOf(workspace).map(({ path }) => [relativeWithSlashes(folder, path), readModelText(path)]),
    ...others.filter((name) => !MODEL_FILE.test(name)).map((name) => [name, readResource(join(folder, name))]),
  ];
  return Object.fromEntries(entries.filter(([, text]) => text !== undefined)) as ModelTexts;
}

/** Leaves out a file that cannot be read. */
export async function packagesIn(texts: ModelTexts): Promise<Package[]> {
  const { readPackage } = await import('../model/syntax/reader.js');
  return Object.entries(texts).flatMap(([file, text]) => {
    const read = MODEL_FILE.test(file) && readPackage(file, text, (name) => texts[beside(file, name)]).package;
    return read ? [inFile(read, file)] : [];
  });
}

export function inFile(it: Package, file: string): FiledPackage {
  return file.replace(/(\.part\d{3})?\.model$/, '') === safeStem(it.name) ? it : { ...it, file };
}

/** A package that came in several files stays in as many. */
export function withFileNames(packages: readonly FiledPackage[]): [string, Package][] {
  const taken = new Set(packages.map((it) => it.file?.toLowerCase()));
  const freeName = (stem: string, count: number): string => {
    const name = `${stem}${count > 1 ? `.part${String(count).padStart(3, '0')}` : ''}.model`;
    if (taken.has(name.toLowerCase())) return freeName(stem, count + 1);
    taken.add(name.toLowerCase());
    return name;
  };
  return packages.map((it) => [it.file ?? freeName(safeStem(it.name), 1), it]);
}

export function textsOf(packages: readonly Package[]): ModelTexts {
  return Object.fromEntries(
    withFileNames(packages)
      .flatMap(([file, it]): [string, string][] => [
        [file, printPackage(it)],
        ...(it.resources ?? []).map(({ name, content }): [string, string] => [beside(file, name), content]),
      ])
      .sort(([left], [right]) => (left < right ? -1 : 1)),
  );
}

function beside(file: string, name: string): string {
  return posix.join(posix.dirname(file), name);
}

export function withoutOrigins(text: string): string {
  return text.replace(ORIGIN, '$1');
}

/** The names of the files that only one side has, or whose texts differ in more than `seen` hides. */
export function differingFiles(left: ModelTexts, right: ModelTexts, seen: (text: string) => string = String): string[] {
  const names = [...new Set([...Object.keys(left), ...Object.keys(right)])].sort();
  return names.filter((name) => {
    const [one, other] = [left[name], right[name]];
    return one !== other && (one === undefined || other === undefined || seen(one) !== seen(other));
  });
}
