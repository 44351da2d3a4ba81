import type { System } from '../../analysis/system.js';
import { CORE_PACKAGE, qualified, splitQualified, type Package } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { mapTypeNames, type NamedType, type Type } from '../../model/types.js';
import type { Edits } from '../editing.js';
import { isKind, isNamedType, nodesIn } from './nodes.js';

export function classifierPathsOf(system: System): ReadonlySet<string> {
  return new Set(
    system.checked.packages.flatMap((home) => home.classifiers.map((it) => qualified(home.name, it.name))),
  );
}

/** The classifiers that a name can mean in a file. */
function meaningsOf(system: System, home: Package, written: string): string[] {
  const declared = system.derive(classifierPathsOf);
  if (written.includes('::')) return [written];
  if (declared.has(qualified(home.name, written))) return [qualified(home.name, written)];
  const visible = [...new Set([...home.imports, CORE_PACKAGE])];
  return visible.map((it) => qualified(it, written)).filter((it) => declared.has(it));
}

export function resolved(system: System, home: Package, written: string): string | undefined {
  return meaningsOf(system, home, written)[0];
}

/** The shortest name of a classifier in a file. It need not exist yet. */
export function spelled(system: System, home: Package, path: string): string {
  const { packageName = '', simpleName } = splitQualified(path);
  const isVisible = [...home.imports, CORE_PACKAGE].includes(packageName);
  const isUnique = meaningsOf(system, home, simpleName).every((it) => it === path);
  return packageName === home.name || (isVisible && isUnique) ? simpleName : path;
}

export function spelledType(system: System, home: Package, checked: Type): Type {
  return mapTypeNames(checked, (it) => spelled(system, home, it));
}

/** Makes a type, or a name in an expression, stand for another classifier. */
export function rename(edits: Edits, node: NamedType | Expression, to: string): void {
  edits.expression(node as Expression, (it) => ({ ...it, name: to }) as Expression);
}

/** The new packages, without the imports that only the old ones needed. */
export function withoutIdleImports(system: System, packages: readonly Package[]): Package[] {
  const needs = (home: Package): Set<string | undefined> => {
    const written = nodesIn(home.classifiers).flatMap((it) => (isNamedType(it) || isKind(it, 'name') ? [it.name] : []));
    const bases = home.classifiers.flatMap((it) => [it.extends ?? [], it.implements].flat());
    const simple = [...new Set([...written, ...bases])].filter((it) => !it.includes('::'));
    return new Set(simple.flatMap((it) => meaningsOf(system, home, it)).map((it) => splitQualified(it).packageName));
  };
  return packages.map((home, index) => {
    const [before, after] = [needs(system.packages[index] ?? home), needs(home)];
    return { ...home, imports: home.imports.filter((it) => after.has(it) || !before.has(it)) };
  });
}
