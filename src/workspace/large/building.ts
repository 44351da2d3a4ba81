// Makes the model and the code of a large COBOL system program by program, and leaves those alone that are up to date.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { sumOf } from '../../model/collections.js';
import { qualified, type Package } from '../../model/declarations.js';
import { checkWithLibraries } from '../../model/libraries.js';
import { link, type LinkedSystem } from '../../sources/cobol/system/linking.js';
import { Remainder, type Piece } from '../../targets/generate-separately.js';
import type { GeneratedProject } from '../../targets/generate.js';
import { shapingDemandsIn, unionOf, type Demands } from '../../targets/lowering/demands.js';
import type { TargetName } from '../../targets/target.js';
import { TARGETS } from '../../targets/targets.js';
import { digestOf, digestOfText } from '../digest.js';
import { readManifest } from '../generated-folder.js';
import { textsOf, type ModelTexts } from '../model-files.js';
import { inWorkers } from '../workers.js';
import type { StoredSystem } from './abstracting.js';
import { BUILDING, withHeads, type BuiltPackage } from './batches.js';

const INDEX = 'code.index';
/** In bytes of source. It bounds what a worker holds in memory. */
const LARGEST_BATCH = 1_500_000;
/** A smaller batch would spend its time on the heads of the other programs. */
const SMALLEST_BATCH = 100_000;
/** The first finds what the programs ask of each other, and the second follows that. */
const MOST_ROUNDS = 4;

/** A package as it was built. Its texts are digests. */
interface Note extends BuiltPackage {
  /** Of all that went into it. */
  readonly key: string;
}

export interface BuildOptions {
  readonly targets: readonly TargetName[];
  readonly namespace: string;
  /** The model of the run before. Without it, everything is built again. */
  readonly earlierTexts?: ModelTexts;
}

export interface Built {
  readonly texts: ModelTexts;
  /** `kept` are the paths of the files that are up to date. */
  readonly projects: readonly (GeneratedProject & { readonly kept: readonly string[] })[];
}

export class LargeBuild {
  readonly linked: LinkedSystem;
  /** For each program's package: the place of its file, and its linked skeleton. */
  private readonly programs: ReadonlyMap<string, { readonly file: number; readonly home: Package }>;
  private readonly heads: readonly Package[];
  private readonly signatures = new Map<string, unknown>();
  private readonly notes = new Map<string, Note>();
  private readonly fresh = new Map<string, BuiltPackage>();

  constructor(
    private readonly system: StoredSystem,
    private readonly libraries: readonly Package[],
    private readonly options: BuildOptions,
  ) {
    const places = new Map(system.files.flatMap(({ skeletons }, index) => skeletons.map((it) => [it.main, index])));
    this.linked = link(
      system.files.flatMap((it) => it.skeletons),
      libraries,
    );
    const { programs, packages } = this.linked;
    this.programs = new Map(
      programs.map((it, index) => [
        it.packageName,
        { file: places.get(it.main) ?? 0, home: packages[index] as Package },
      ]),
    );
    this.heads = withHeads(this.linked);
    for (const home of this.heads)
      for (const { name, operations } of home.classifiers)
        for (const it of operations)
          this.signatures.set(`${qualified(home.name, name)}.${it.name}`, [it.parameters, it.result]);
  }

  /** Nothing if the system has to be built as a whole, as when the checker rejects a program. */
  async run(): Promise<Built | undefined> {
    const { model } = checkWithLibraries(this.heads, this.libraries);
    if (!model || this.programs.size === 0) return undefined;
    this.recall();
    const { namespace, targets } = this.options;
    let stale = [...this.programs.keys()].filter((it) => !this.notes.has(it));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (!(await this.build(stale))) return undefined;
      const others = this.demands();
      const shaping = shapingDemandsIn(others);
      const remainders = Remainder.of({ model, others, namespace, targets: targets.map((it) => TARGETS[it]) });
      const fits = (note: Note): boolean =>
        note.shapedBy === shaping.get(note.name) && remainders.every((it) => this.isSpeltAs(note, it));
      stale = [...this.notes.values()].filter((it) => !fits(it)).map((it) => it.name);
      if (stale.length === 0) return this.finish(remainders);
    }
    return undefined;
  }

  private demands(): Demands {
    return unionOf([...this.notes.values()].map((it) => it.demands));
  }

  private keyOf(name: string, { members }: Demands): string {
    const { file = 0, home } = this.programs.get(name) ?? {};
    const activities = home?.classifiers[0]?.operations;
    const used = members.map((it) => this.signatures.get(it));
    const own = home?.classifiers.map((it) => it.name);
    return digestOf(
      JSON.stringify([this.system.files[file]?.key, this.options.namespace, home?.imports, own, activities, used]),
    );
  }

  /** Takes the notes of the run before that still hold, and whose files are still there. */
  private recall(): void {
    const { earlierTexts, targets } = this.options;
    const { cache } = this.system;
    const folders = targets.map((target) => ({
      target,
      digests: readManifest(join(cache.workspace, target))?.digests,
    }));
    const isWritten = ({ name, modelText, pieces }: Note): boolean =>
      modelText === digestOf(earlierTexts?.[`${name}.model`] ?? '') &&
      folders.every(({ target, digests }) =>
        [...(pieces.get(target)?.files ?? [['', '']])].every(
          ([path = '', digest]) => digests?.[path] === digest && existsSync(join(cache.workspace, target, path)),
        ),
      );
    for (const note of (earlierTexts && cache.read<Note[]>(INDEX)) ?? [])
      if (this.programs.has(note.name) && note.key === this.keyOf(note.name, note.demands) && isWritten(note))
        this.notes.set(note.name, note);
  }

  private async build(names: readonly string[]): Promise<boolean> {
    const { cache, files } = this.system;
    const { targets, namespace } = this.options;
    const places = [...new Set(names.map((it) => this.programs.get(it)?.file ?? 0))];
    const shared = { workspace: cache.workspace, files, others: this.demands(), targets, namespace };
    const results = await inWorkers(
      BUILDING,
      shared,
      batchesOf(places, (it) => files[it]?.size ?? 0),
    );
    for (const built of results.flatMap((it) => it ?? [])) {
      const pieces = [...built.pieces].map(([target, it]): [TargetName, Piece] => [
        target,
        {
          ...it,
          spellings: digestOf(it.spellings),
          files: new Map([...it.files].map(([path, text]) => [path, digestOfText(text)])),
        },
      ]);
      const key = this.keyOf(built.name, built.demands);
      this.fresh.set(built.name, built);
      this.notes.set(built.name, { ...built, key, modelText: digestOf(built.modelText), pieces: new Map(pieces) });
    }
    return !results.includes(undefined);
  }

  private isSpeltAs({ name, demands, pieces }: Note, remainder: Remainder): boolean {
    const first = qualified(name, this.programs.get(name)?.home.classifiers[0]?.name ?? '');
    return pieces.get(remainder.target)?.spellings === digestOf(remainder.spellingsFor(first, demands));
  }

  private finish(remainders: readonly Remainder[]): Built {
    const notes = [...this.notes.values()];
    if (this.fresh.size > 0) this.system.cache.write(INDEX, notes);
    const own = notes.map(({ name }): [string, string] => [
      `${name}.model`,
      this.fresh.get(name)?.modelText ?? this.options.earlierTexts?.[`${name}.model`] ?? '',
    ]);
    const texts = [...own, ...Object.entries(textsOf(this.heads.slice(this.programs.size)))];
    const projects = remainders.map((remainder) => {
      const piecesOf = (all: Iterable<BuiltPackage>): Map<string, Piece> =>
        new Map([...all].map((it) => [it.name, it.pieces.get(remainder.target) as Piece]));
      const project = remainder.generate(piecesOf(notes));
      const filesOf = (all: Iterable<BuiltPackage>): [string, string][] =>
        [...piecesOf(all).values()].flatMap((it) => [...it.files]);
      const kept = filesOf(notes.filter((it) => !this.fresh.has(it.name))).map(([path]) => path);
      return { ...project, files: new Map([...project.files, ...filesOf(this.fresh.values())]), kept };
    });
    return { texts: Object.fromEntries(texts.sort(([left], [right]) => (left < right ? -1 : 1))), projects };
  }
}

function batchesOf(places: readonly number[], sizeOf: (place: number) => number): number[][] {
  const total = sumOf(places, sizeOf);
  const workers = availableParallelism();
  const size = Math.max(SMALLEST_BATCH, total / (workers * Math.ceil(total / (workers * LARGEST_BATCH))));
  const batches: number[][] = [];
  let filled = 0;
  for (const place of places) {
    (batches[Math.floor(filled / size)] ??= []).push(place);
    filled += sizeOf(place);
  }
  return batches.filter(Boolean);
}
