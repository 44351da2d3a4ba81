import type { Checked } from '../model/checked.js';
import { remembered } from '../model/collections.js';
import type { Model } from '../model/declarations.js';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { lower } from './lowering/lower.js';
import { lowerForTests } from './lowering/test-needs.js';
import type { Target } from './target.js';
import { kernelFolders } from './writing/file-context.js';
import { mainView } from './writing/main-view.js';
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
    const model = remembered(finished, target.lower, () => target.lower(common));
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
