import { basename, resolve } from 'node:path';
import { System } from '../analysis/system.js';
import type { Package } from '../model/declarations.js';
import { DiagnosticError, errorAt, type Diagnostic, type Position } from '../model/diagnostic.js';
import { loadLibraries } from '../model/libraries.js';
import { surveyCobol, type Survey } from '../sources/cobol/survey/survey.js';
import { isPythonFile } from '../sources/python/reading/recognition.js';
import { surveyPython, type PythonSurvey } from '../sources/python/survey.js';
import { readWorkbook } from '../sources/vb/workbook/workbook.js';
import { discoverSources, type SourceHome } from '../workspace/discovery.js';
import { loadSystem } from '../workspace/loading.js';
import { abstractLegacy, cobolCandidates, discoveryOptionsOf } from '../workspace/front-ends.js';
import { isModelFile, readModelFiles } from '../workspace/model-files.js';
import type { Settings } from '../workspace/settings.js';
import { excerptReader } from '../workspace/source-lines.js';
import { UsageError } from '../workspace/usage-error.js';
import { Catalogue } from './records/catalogue.js';
import { cPython } from './references/cpython.js';
import { gnuCobol } from './references/gnucobol.js';
import { either, type Original } from './references/original.js';
import { quotesRoot, Relocation, rootOf } from './running/relocation.js';
import type { Scratch } from './running/scratch.js';
import { entriesOf } from './running/simulator.js';

/** The sources of a workspace as they are today, and their model without any step of the plan. */
export class Legacy {
  readonly catalogue: Catalogue;
  readonly programs: readonly string[];

  private constructor(
    readonly system: System,
    readonly home: SourceHome,
    readonly relocation: Relocation,
    private readonly cobol: Survey,
    private readonly python: PythonSurvey | undefined,
    private readonly settings: Settings,
    /** Of the sources that could not be read, and so are not compared. */
    readonly diagnostics: readonly Diagnostic[],
  ) {
    this.catalogue = new Catalogue(cobol.borders);
    this.programs = entriesOf(system).map((it) => it.program);
  }

  static async read(workspace: string, settings: Settings): Promise<Legacy> {
    const sources = settings.sources.map((it) => resolve(workspace, it));
    const [found, libraries] = [
      discoverSources(sources, discoveryOptionsOf(workspace, settings)),
      await loadLibraries(),
    ];
    const cobol = surveyCobol(cobolCandidates(found), libraries, settings.dialect);
    const abstraction = await abstractLegacy(found, settings);
    const written = await readModelFiles([...found.named, ...found.contained].filter(isModelFile));
    const packages: readonly Package[] = [...abstraction.packages, ...written.packages];
    const { system } = packages.length > 0 ? System.of(packages, libraries) : {};
    const standing = system ?? (await loadSystem(workspace)).system;
    if (!standing) throw new DiagnosticError(errorAt(undefined, `the model of ${workspace} has errors: run abstract`));
    const names = cobol.borders.files.flatMap((it) => it.paths);
    const relocation = new Relocation(standing.packages, names, await splitRootsOf(cobol, found.home));
    const errors = abstraction.diagnostics.filter((it) => it.severity === 'error');
    const python = await surveyPython(
      [...found.named, ...found.contained].filter(isPythonFile),
      libraries,
      abstraction.diagnostics,
      settings.python,
    );
    return new Legacy(relocated(standing, relocation), found.home, relocation, cobol, python, settings, errors);
  }

  /** Nothing where no source language of the system can run here. */
  original(scratch: Scratch): Original | undefined {
    const change = (text: Buffer): Buffer => this.relocation.inCode(text);
    const cobol =
      this.cobol.units.length > 0
        ? gnuCobol(this.cobol, scratch, { dialect: this.settings.dialect, change })
        : undefined;
    const python = this.python && cPython(this.python, scratch, change);
    return cobol && python ? either(cobol, python) : (cobol ?? python);
  }

  get straightStatements(): readonly Position[] {
    return this.cobol.straightStatements;
  }

  /** As the source spells it. */
  programNamed(name: string): string {
    const found =
      this.programs.find((it) => it === name) ?? this.programs.find((it) => it.toUpperCase() === name.toUpperCase());
    if (found === undefined)
      throw new UsageError(`${name} cannot be started; there are ${this.programs.join(', ') || 'no programs'}`);
    return found;
  }

  /** The name of the data file that this workbook takes the place of, and its own data. */
  resourceFor(path: string): [name: string, content: string] {
    const { data } = readWorkbook({ name: basename(path), path }).facts;
    const all = this.system.packages.flatMap((it) => it.resources ?? []);
    const replaced = all.length === 1 ? all[0] : all.find((it) => it.name.endsWith(data.name));
    if (!replaced) throw new DiagnosticError(errorAt(undefined, `${path} is not a workbook that has been migrated`));
    return [replaced.name, data.content];
  }
}

export function relocated(system: System, relocation: Relocation): System {
  return (relocation.isNeeded && System.of(relocation.inModel(system.packages), system.libraries).system) || system;
}

/** The roots of the paths that are put together from pieces, or continued on the next line, within their root. */
async function splitRootsOf({ borders }: Survey, home: SourceHome): Promise<string[]> {
  const [excerptAt, roots] = [excerptReader(home), [] as string[]];
  for (const { text, position } of borders.paths) {
    const root = rootOf(text);
    if (root !== undefined && !quotesRoot((await excerptAt(position)).line ?? '', root)) roots.push(root);
  }
  return roots;
}
