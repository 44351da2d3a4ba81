import type { Checked } from '../model/checked.js';
import type { Model } from '../model/declarations.js';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { plainLine } from '../model/plain-text.js';
import { lower } from './lowering/lower.js';
import { lowerForTests } from './lowering/test-needs.js';
import type { Target } from './target.js';
import { quoted } from './writing/code.js';
import { FileContext, kernelFolders } from './writing/file-context.js';
import { ProjectContext } from './writing/project-context.js';

export interface GeneratedProject {
  readonly target: Target;
  /** The text of each file, by its path in the project with `/`. */
  readonly files: ReadonlyMap<string, string>;
  /** The names under which it can be started. */
  readonly entries: readonly string[];
}

/**
 * Writes a checked model as an ordinary project for each target. `namespace` has dots, as in `com.acme.billing`.
 * A project that has tests names their framework, and keeps the parts of the runtime that only they use.
 */
export function generateProjects(
  checked: Model<Checked>,
  targets: readonly Target[],
  namespace: string,
  hasTests = false,
): GeneratedProject[] {
  const common = hasTests ? lowerForTests(checked) : lower(checked);
  return contextsFor(common, targets, namespace).map((it) => generateProject(it, hasTests));
}

/** Of a model that has had the lowering which all targets share. */
export function contextsFor(common: Model<Checked>, targets: readonly Target[], namespace: string): ProjectContext[] {
  const finished = new Map<Target['lower'], Model<Checked>>();
  return targets.map((target) => {
    const model = finished.get(target.lower) ?? target.lower(common);
    finished.set(target.lower, model);
    return new ProjectContext(model, target, namespace);
  });
}

export function filesOf(project: ProjectContext, classifiers: readonly string[]): Map<string, string> {
  const { target, symbols, renamer, namespace } = project;
  return new Map(
    classifiers
      .filter((owner) => !symbols.classifier(owner).external)
      .map((owner) => [
        target.pathOf(renamer.address(owner), namespace),
        target.tidy(target.writeClassifier(project, owner)),
      ]),
  );
}

/** `otherPaths` are those of the files for the classifiers that are left out. */
export function generateProject(
  project: ProjectContext,
  hasTests = false,
  classifiers = project.classifiers,
  otherPaths: readonly string[] = [],
): GeneratedProject {
  const { target, namespace, templates } = project;
  const files = filesOf(project, classifiers);
  const main = { ...mainView(project), hasTests };
  files.set(
    target.pathOf({ folders: [], name: target.mainName }, namespace),
    target.tidy(templates.render('main', main)),
  );
  for (const [path, template] of Object.entries(target.projectFiles)) files.set(path, templates.render(template, main));
  if (hasTests) target.kernelForTests.forEach((name) => project.kernelFiles.add(name));
  for (const [name, text] of neededKernel(project))
    files.set(target.pathOf({ folders: kernelFolders(project), name }, namespace), text);
  for (const { name, content } of project.resources) files.set(target.resourcePath(name, namespace), content);
  target.packageFiles?.([...files.keys(), ...otherPaths]).forEach((text, path) => files.set(path, text));
  return { target, files, entries: main.entries.map((it) => it.name) };
}

interface MainView {
  readonly namespace: string;
  readonly projectName: string;
  readonly rootFolder?: string;
  readonly imports: readonly (readonly string[])[];
  readonly entries: readonly { name: string; shown: string; literal: string; operation: string }[];
  readonly hasResources: boolean;
  readonly firstLiteral: string;
  readonly usageLiteral: string;
}

function mainView(project: ProjectContext): MainView {
  const starts = project.classifiers.flatMap((owner) =>
    project.symbols
      .classifier(owner)
      .operations.flatMap(({ name, entry }) => (entry === undefined ? [] : [{ owner, name, entry }])),
  );
  const file = new FileContext(
    project,
    { folders: [], name: project.target.mainName },
    undefined,
    starts.map((it) => it.owner),
  );
  const writer = project.target.createWriter(file);
  const literal = (text: string): string => quoted(text, project.target.name === 'typescript' ? "'" : '"');
  const entries = starts.map(({ owner, name, entry }) => ({
    name: entry,
    shown: plainLine(entry).replaceAll('`', "'"),
    literal: literal(entry),
    operation: `${writer.classifierName(owner, true)}.${project.renamer.member(owner, name)}`,
  }));
  return {
    namespace: project.namespace.join('.'),
    projectName: project.namespace.join('-').toLowerCase(),
    rootFolder: project.namespace[0],
    imports: writer.importLines(),
    entries,
    hasResources: project.resources.length > 0,
    firstLiteral: literal(entries[0]?.name ?? ''),
    usageLiteral: literal(`Name one of these programs: ${entries.map((it) => it.name).join(', ')}`),
  };
}

/** The kernel files that the code mentions, and those that they mention. */
function neededKernel(project: ProjectContext): Map<string, string> {
  const kernel = project.templates.kernel({ namespace: [...project.namespace, ...kernelFolders(project)].join('.') });
  const needed = new Map<string, string>();
  for (const name of project.kernelFiles) {
    const text = kernel.get(name)?.();
    if (text === undefined) {
      throw new DiagnosticError(
        errorAt(
          undefined,
          `${name} is external, but the kernel of the ${project.target.name} target does not implement it`,
        ),
      );
    }
    needed.set(name, text);
    for (const other of kernel.keys()) if (new RegExp(`\\b${other}\\b`).test(text)) project.kernelFiles.add(other);
  }
  return needed;
}
