import type { Project } from '../project.js';
import type { Expr, Imported } from '../syntax/tree.js';
import {
  hasPlainParameters,
  soleBindingOf,
  type ClassSymbol,
  type ModuleSymbol,
  type Routine,
  type Variable,
} from './symbols.js';

/** What a name or a dotted name means before the program runs. */
export type Denoted =
  | { readonly kind: 'variable'; readonly variable: Variable }
  /** A module or a package among the sources. */
  | { readonly kind: 'module'; readonly path: string }
  /** Something of Python's own, or from elsewhere, as `math.sqrt` or `builtins.len`. */
  | { readonly kind: 'outside'; readonly path: string };

export function denotationOf(it: Expr, module: ModuleSymbol, project: Project): Denoted | undefined {
  if (it.kind === 'attribute') {
    const holder = denotationOf(it.target, module, project);
    if (holder?.kind !== 'outside')
      return holder?.kind === 'module' ? memberOf(holder.path, it.name, project) : undefined;
    const path = project.catalogue.canonical(`${holder.path}.${it.name}`);
    return project.catalogue.member(path) || !project.catalogue.isValue(holder.path)
      ? { kind: 'outside', path }
      : undefined;
  }
  if (it.kind !== 'name') return undefined;
  const variable = project.binder.variables.get(it);
  return variable
    ? meaningOf(variable, project)
    : (starredIn(module, it.id, project) ?? builtinOf(it.id, module, project));
}

export function outsidePathOf(it: Expr, module: ModuleSymbol, project: Project): string | undefined {
  const denoted = denotationOf(it, module, project);
  return denoted?.kind === 'outside' ? denoted.path : undefined;
}

export function importedBy(
  imported: Imported,
  importer: ModuleSymbol,
  project: Project,
  seen = new Set<Variable>(),
): Denoted | undefined {
  const { module, member, bindsTop } = imported;
  const path = project.modules.pathOf(module, importer);
  const top = (it: string): string =>
    bindsTop
      ? it
          .split('.')
          .slice(0, it.split('.').length - module.split('.').length + 1)
          .join('.')
      : it;
  if (path === undefined)
    return { kind: 'outside', path: project.catalogue.canonical(member ? `${module}.${member}` : top(module)) };
  return member ? memberOf(path, member, project, seen) : { kind: 'module', path: top(path) };
}

/** A name that only imports bind stands for what they import, unless that can change afterwards. */
export function meaningOf(variable: Variable, project: Project, seen = new Set<Variable>()): Denoted {
  const itself: Denoted = { kind: 'variable', variable };
  if (seen.has(variable) || variable.scope.kind === 'class') return itself;
  const all = variable.bindings.map(
    ({ imported, routine }) => imported && importedBy(imported, routine.module, project, new Set([...seen, variable])),
  );
  if (all.some((it) => !it || (it.kind === 'variable' && it.variable.bindings.length > 1))) return itself;
  return all.find((it) => it?.kind !== 'outside' || project.catalogue.knows(it.path)) ?? all[0] ?? itself;
}

function memberOf(path: string, name: string, project: Project, seen = new Set<Variable>()): Denoted | undefined {
  const [module, inner] = [project.modules.named(path), path === '' ? name : `${path}.${name}`];
  const variable = module?.variables.get(name);
  if (variable && !seen.has(variable)) return meaningOf(variable, project, seen);
  return project.modules.has(inner) ? { kind: 'module', path: inner } : module && starredIn(module, name, project);
}

function starsOf(module: ModuleSymbol): Imported[] {
  return module.syntax.body
    .flatMap((it) => (it.kind === 'import' ? it.imports : []))
    .filter((it) => it.member === '*')
    .reverse();
}

function starredIn(
  module: ModuleSymbol,
  name: string,
  project: Project,
  seen = new Set<ModuleSymbol>(),
): Denoted | undefined {
  for (const star of name.startsWith('_') || seen.has(module) ? [] : starsOf(module)) {
    const source = project.modules.named(project.modules.pathOf(star.module, module) ?? '');
    const [variable, path] = [source?.variables.get(name), project.catalogue.canonical(`${star.module}.${name}`)];
    if (variable) return meaningOf(variable, project);
    if (!source && project.catalogue.member(path)) return { kind: 'outside', path };
    const further = source && starredIn(source, name, project, seen.add(module));
    if (further) return further;
  }
  return undefined;
}

/** A name that nothing else explains comes from a `*` of a module that we do not know. */
function builtinOf(name: string, module: ModuleSymbol, project: Project): Denoted | undefined {
  const path = project.catalogue.canonical(`builtins.${name}`);
  if (project.catalogue.knows(path)) return { kind: 'outside', path };
  const star = name.startsWith('_')
    ? undefined
    : starsOf(module).find((it) => project.modules.pathOf(it.module, module) === undefined);
  return star && { kind: 'outside', path: `${star.module}.${name}` };
}

/** The function that the variable always holds, if a caller can call it directly. */
export function functionIn(variable: Variable, project: Project): Routine | undefined {
  const node = variable.scope.kind === 'class' ? undefined : soleBindingOf(variable);
  return node?.kind === 'def' && node.decorators.length === 0 && hasPlainParameters(node.definition)
    ? project.routineOf(node.definition)
    : undefined;
}

/** The class that the expression always means. */
export function classOf(it: Expr, module: ModuleSymbol, project: Project): ClassSymbol | undefined {
  const denoted = denotationOf(it, module, project);
  const node = denoted?.kind === 'variable' ? soleBindingOf(denoted.variable) : undefined;
  return node?.kind === 'class' && node.decorators.length === 0 ? project.binder.classes.get(node) : undefined;
}
