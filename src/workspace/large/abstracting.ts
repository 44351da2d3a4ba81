// Abstracts the COBOL files of a large system in workers, and keeps each result until the file or a copybook of it changes.
import { readFileSync, statSync } from 'node:fs';
import { serialize } from 'node:v8';
import { remembered } from '../../model/collections.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { loadLibraries } from '../../model/libraries.js';
import type { Dialect } from '../../sources/cobol/dialect.js';
import { Copybooks, type CopybookChoice } from '../../sources/cobol/preprocessor/copybooks.js';
import { findProgramFiles, strayErrorsOf } from '../../sources/cobol/program-files.js';
import type { AbstractedProgram } from '../../sources/cobol/program.js';
import type { AbstractedFile, FileReader } from '../../sources/cobol/reading.js';
import { skeletonOf } from '../../sources/cobol/system/skeletons.js';
import { refusalOf } from '../../sources/source-bytes.js';
import type { SourceFile, SourceFiles } from '../../sources/source-file.js';
import { digestOf } from '../digest.js';
import { inWorkers, type Trade } from '../workers.js';
import { Cache } from './cache.js';

const INDEX = 'sources.index';
const PROGRAMS = '.programs';
/** With fewer, threads and a cache cost more than they save. */
const FEWEST_FILES = 12;

type Search = Parameters<Copybooks['find']>;

export interface StoredFile {
  /** Of the entry in the cache that has its programs. It changes whenever they can. */
  readonly key: string;
  readonly skeletons: readonly AbstractedProgram[];
  readonly diagnostics: readonly Diagnostic[];
  readonly size: number;
  /** What it was made from. Missing for a file that depends on others through functions. */
  readonly inputs?: { readonly own: string; readonly searches: readonly Search[] };
}

export interface StoredSystem {
  readonly cache: Cache;
  readonly files: readonly StoredFile[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Shared {
  readonly workspace: string;
  readonly sources: SourceFiles;
  readonly dialect: Dialect;
}

/** The digests of what goes into an abstraction. Each is taken before the file is read, so no change can slip between. */
class Inputs {
  readonly copybooks: Copybooks;
  private readonly digests = new Map<string, string>();

  constructor(private readonly shared: Shared) {
    this.copybooks = Copybooks.among(shared.sources);
  }

  of({ name, path, encoding }: SourceFile): string {
    const digest = remembered(this.digests, path, () => refusalOf(path) ?? digestOf(readFileSync(path)));
    return `${name} ${encoding} ${this.shared.dialect} ${digest}`;
  }

  ofChoice(choice: CopybookChoice | undefined): string {
    return choice ? `${this.of(choice.file)} ${choice.doubt}` : '';
  }

  keyOf(own: string, choices: readonly (CopybookChoice | undefined)[]): string {
    return digestOf([own, ...choices.map((it) => this.ofChoice(it))].join('\n')) + PROGRAMS;
  }
}

async function readerFor({ dialect }: Shared, copybooks: Copybooks): Promise<FileReader> {
  const { FileReader } = await import('../../sources/cobol/reading.js');
  return new FileReader(copybooks, await loadLibraries(), dialect);
}

function stored(file: SourceFile, { programs, diagnostics }: AbstractedFile, key: string, cache: Cache): StoredFile {
  cache.write(key, programs);
  return {
    key,
    diagnostics,
    size: statSync(file.path).size,
    skeletons: programs.map((it) => skeletonOf(it, programs.length > 1)),
  };
}

export const ABSTRACTING: Trade<Shared, SourceFile, StoredFile | undefined> = {
  label: 'Abstracting',
  async prepare(shared) {
    const [inputs, cache] = [new Inputs(shared), new Cache(shared.workspace)];
    const reader = await readerFor(shared, inputs.copybooks);
    return (file) => {
      const [own, searches, choices] = [inputs.of(file), [] as Search[], [] as (CopybookChoice | undefined)[]];
      inputs.copybooks.listener = (search, choice) => {
        inputs.ofChoice(choice);
        searches.push(search);
        choices.push(choice);
      };
      const [result] = reader.readTogether([file]);
      if (!result || result.hasFunctions) return undefined;
      return { ...stored(file, result, inputs.keyOf(own, choices), cache), inputs: { own, searches } };
    };
  },
};

/** Nothing for a small system. */
export async function abstractLarge(shared: Shared): Promise<StoredSystem | undefined> {
  const { sources, workspace } = shared;
  if (sources.named.length + sources.contained.length < FEWEST_FILES) return undefined;
  const [cache, inputs] = [new Cache(workspace), new Inputs(shared)];
  const earlier = cache.read<Map<string, StoredFile>>(INDEX) ?? new Map<string, StoredFile>();
  const isUnchanged = (file: SourceFile): boolean => earlier.get(file.path)?.inputs?.own === inputs.of(file);
  const { programs, doubtful } = findProgramFiles(sources, isUnchanged);
  if (programs.length < FEWEST_FILES) return undefined;

  const search = (it: StoredFile): (CopybookChoice | undefined)[] =>
    it.inputs?.searches.map((each) => inputs.copybooks.find(...each)) ?? [];
  const known = new Map<string, StoredFile>();
  for (const file of programs.filter(isUnchanged)) {
    const it = earlier.get(file.path);
    if (it?.key === inputs.keyOf(inputs.of(file), it ? search(it) : []) && cache.has(it.key)) known.set(file.path, it);
  }
  const stale = programs.filter((it) => !known.has(it.path));
  const results = await inWorkers(ABSTRACTING, shared, stale);
  const entangled = stale.filter((_, index) => !results[index]);
  const together = entangled.length > 0 ? (await readerFor(shared, inputs.copybooks)).readTogether(entangled) : [];
  const intern = interning([...known.values()]);
  for (const [index, file] of stale.entries()) {
    const joint = together[entangled.indexOf(file)];
    const result = joint ? stored(file, joint, digestOf(serialize(joint.programs)) + PROGRAMS, cache) : results[index];
    if (!result) continue;
    // This tells which files are copybooks.
    search(result);
    known.set(file.path, intern(result));
  }
  if (stale.length > 0 || known.size !== earlier.size) cache.write(INDEX, known);
  const files = programs.flatMap((it) => known.get(it.path) ?? []);
  cache.keepOnly(
    PROGRAMS,
    files.map((it) => it.key),
  );
  return {
    cache,
    files,
    diagnostics: [...files.flatMap((it) => it.diagnostics), ...strayErrorsOf(doubtful, inputs.copybooks)],
  };
}

/** Gives a function after which equal records are one object, as most programs have the same few from their copybooks. */
function interning(known: readonly StoredFile[]): (file: StoredFile) => StoredFile {
  type Family = AbstractedProgram['recordFamilies'][number];
  const all = new Set(known.flatMap((it) => it.skeletons).flatMap((it) => it.recordFamilies));
  const byName = new Map<string | undefined, Map<string, Family>>();
  const interned = (family: Family): Family => {
    const name = family[0]?.name;
    const namesakes = remembered(
      byName,
      name,
      () => new Map([...all].filter(([it]) => it?.name === name).map((it) => [JSON.stringify(it), it])),
    );
    return remembered(namesakes, JSON.stringify(family), () => family);
  };
  return (file) => ({
    ...file,
    skeletons: file.skeletons.map((it) => ({ ...it, recordFamilies: it.recordFamilies.map(interned) })),
  });
}

/** Nothing if the cache has lost them, which the next run then makes up for. */
export function programsOf({ key }: StoredFile, cache: Cache): AbstractedProgram[] | undefined {
  const programs = cache.read<AbstractedProgram[]>(key);
  if (!programs) cache.remove(key);
  return programs;
}
