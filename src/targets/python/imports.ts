import { remembered } from '../../model/collections.js';
import type { FileContext, Import } from '../writing/file-context.js';
import type { ProjectContext } from '../writing/project-context.js';
import { pascalCase } from '../writing/spelling.js';
import { ImportGraph } from './import-graph.js';
import { KERNEL_NAMES, moduleOf, STANDARD_NAMES } from './names.js';

const graphs = new WeakMap<ProjectContext, ImportGraph>();

/** Constants, then classes, then the rest, as isort has them. */
function rank(name: string): number {
  return /^[A-Z_]{2,}$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2;
}

/** Names by their module; '' holds the modules that are imported whole. */
class ImportGroup {
  private readonly names = new Map<string, Set<string>>();

  add(module: string, name: string): void {
    remembered(this.names, module, () => new Set<string>()).add(name);
  }

  lines(): string[] {
    return [...this.names.keys()].sort().flatMap((module) => {
      const names = [...(this.names.get(module) ?? [])].sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
      return module === '' ? names.map((it) => `import ${it}`) : `from ${module} import ${names.join(', ')}`;
    });
  }
}

interface ImportSections {
  readonly imports: string[][];
  /** What only annotations mention. */
  readonly typeImports: string[];
  readonly lateImports: string[];
}

/**
 * The imports of one module. Where modules need each other, a class is defined before its module imports the others, so
 * whichever is imported first, each name is there when it is asked for. A class that needs its own subclasses cannot
 * wait even for that, and imports the others inside its methods.
 */
export class Imports {
  private readonly graph: ImportGraph;
  private readonly standard = new ImportGroup();
  private readonly kernel: [module: string, name: string][] = [];
  private readonly classifiers = new Map<string, Import>();
  private readonly runs = new Set<string>();

  constructor(private readonly file: FileContext) {
    this.graph = remembered(graphs, file.project, () => new ImportGraph(file.project.symbols));
  }

  use(name: string): string {
    const kernelFile = KERNEL_NAMES.get(name);
    if (kernelFile === undefined) {
      this.standard.add(STANDARD_NAMES.get(name) ?? '', name);
    } else {
      const { folders } = this.file.importKernel(kernelFile, true);
      const isWhole = moduleOf(kernelFile) === name;
      this.kernel.push([
        [...this.file.project.namespace, ...folders, ...(isWhole ? [] : [moduleOf(kernelFile)])].join('.'),
        name,
      ]);
    }
    return name;
  }

  note(classifier: string, isValue: boolean): Import {
    const imported = this.file.importClassifier(classifier, isValue);
    if (classifier !== this.file.owner) this.classifiers.set(classifier, imported);
    if (isValue) this.runs.add(classifier);
    return imported;
  }

  /** Whether the body of the module's class can use this classifier. */
  isReady(classifier: string): boolean {
    return classifier !== this.file.owner && this.placeOf(classifier) === 'top';
  }

  /** What a method that runs these classifiers must import by itself. */
  inMethod(classifiers: readonly string[]): string[] {
    const group = new ImportGroup();
    for (const name of classifiers)
      if (this.placeOf(name) === 'method') group.add(...this.sourceOf(name, this.note(name, true)));
    return group.lines();
  }

  sections(): ImportSections {
    const [top, types, late] = [new ImportGroup(), new ImportGroup(), new ImportGroup()];
    for (const source of this.kernel) top.add(...source);
    for (const [name, imported] of this.classifiers) {
      const group = this.runs.has(name) ? { top, late, method: types }[this.placeOf(name)] : types;
      group.add(...this.sourceOf(name, imported));
    }
    if (types.lines().length > 0) this.use('TYPE_CHECKING');
    return { imports: [this.standard.lines(), top.lines()], typeImports: types.lines(), lateImports: late.lines() };
  }

  private placeOf(classifier: string): 'top' | 'late' | 'method' {
    const { owner, project } = this.file;
    if (!owner || project.modules.has(owner) || project.symbols.isSubtype(owner, classifier)) return 'top';
    if (!this.graph.leadsBack(owner, classifier)) return 'top';
    return this.graph.leadsToSubclass(owner) ? 'method' : 'late';
  }

  private sourceOf(classifier: string, imported: Import): [module: string, name: string] {
    const { namespace, modules } = this.file.project;
    const module = [...namespace, ...imported.folders, ...(modules.has(classifier) ? [] : [moduleOf(imported.name)])];
    return [module.join('.'), imported.isAmbiguous ? `${imported.name} as ${aliasOf(imported)}` : imported.name];
  }
}

export function aliasOf({ folders, name }: Import): string {
  const home = folders.at(-1) ?? '';
  return name === name.toLowerCase() ? `${name}_of_${home}` : `${name}Of${pascalCase(home)}`;
}
