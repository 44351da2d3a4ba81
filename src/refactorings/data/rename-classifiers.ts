import { codeOf, referentOf, type Code } from '../../analysis/code.js';
import type { System } from '../../analysis/system.js';
import { Visibility } from '../../model/checker/resolution.js';
import { qualified, splitQualified, type Package } from '../../model/declarations.js';
import { DiagnosticError } from '../../model/diagnostic.js';
import type { Expression } from '../../model/expressions.js';
import { isNamedType, nodesIn } from '../shared/nodes.js';
import { classifierPathsOf } from '../shared/spelling.js';
import { variableDeclarationsIn } from './elements.js';
import type { Patches } from './patches.js';

/** The names in the code that stand for classifiers. */
export function classifierNamesIn(system: System, code: Code): (Expression & { kind: 'name' })[] {
  return code.expressions.flatMap((it) => {
    const target = it.kind === 'member' || it.kind === 'call' ? it.target : undefined;
    return target?.kind === 'name' && !referentOf(system, target) ? [target] : [];
  });
}

/** Whether a variable, attribute or field in the code would be taken for a classifier of this name. */
export function hidesClassifier(system: System, code: Code, name: string): boolean {
  const member = system.symbols.attribute(code.owner.path, name) ?? system.symbols.field(code.owner.path, name);
  return member !== undefined || variableDeclarationsIn(code).some((it) => it.name === name);
}

/** Gives packages or classifiers new names. A mention that would now mean something else gets its package before it. */
export function renameClassifiers(
  system: System,
  patches: Patches,
  packageName: (old: string) => string,
  simpleName: (path: string) => string,
): void {
  const pathAfter = (path: string): string =>
    qualified(packageName(splitQualified(path).packageName ?? ''), simpleName(path));
  const before = system.derive(classifierPathsOf);
  const after = new Set([...before].map(pathAfter));
  for (const home of system.packages.filter((it) => !it.library)) {
    const head = { name: packageName(home.name), imports: home.imports.map(packageName) };
    const [oldView, newView] = [new Visibility(home, before), new Visibility({ ...home, ...head }, after)];
    const respelt = (name: string, code?: Code): string => {
      const path = pathAfter(oldView.require(name));
      const simple = splitQualified(path).simpleName;
      const isHidden = code !== undefined && simple !== name && hidesClassifier(system, code, simple);
      return !name.includes('::') && !isHidden && means(newView, simple, path) ? simple : path;
    };
    patches.set(home, head);
    respellDeclarations(home, patches, respelt);
    for (const it of home.classifiers) patches.set(it, { name: simpleName(qualified(home.name, it.name)) });
    for (const code of system.derive(codeOf).filter((it) => it.owner.home === home))
      for (const it of classifierNamesIn(system, code)) patches.set(it, { name: respelt(it.name, code) });
  }
}

function respellDeclarations(home: Package, patches: Patches, respelt: (name: string) => string): void {
  for (const it of home.classifiers)
    patches.set(it, {
      extends: it.extends && respelt(it.extends),
      implements: it.implements.map((name) => respelt(name)),
    });
  for (const it of nodesIn(home).filter(isNamedType)) patches.set(it, { name: respelt(it.name) });
}

function means(view: Visibility, name: string, path: string): boolean {
  try {
    return view.find(name) === path;
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) return false;
    throw thrown;
  }
}
