import { subtypesOf } from '../../analysis/overriding.js';
import { memberPath, type OwnClassifier, type OwnOperation, type System } from '../../analysis/system.js';
import { CORE_PACKAGE, splitQualified, type Package } from '../../model/declarations.js';
import { capitalised, NamePool, wordsOf } from '../../model/names.js';
import { camelCase, claimExactly, dataNamesOf, pascalCase } from '../naming.js';
import { declaredNamesIn } from './scopes.js';
import { classifierPathsOf } from './spelling.js';

/** A name for a new classifier in a file, which hides and clashes with none that the file or its importers see. */
export function claimClassifierName(system: System, home: Package, wish: string): string {
  return claimExactly(classifierNamesAround(system, home), wish);
}

export function classifierNamesAround(system: System, home: Package): NamePool {
  const readers = system.packages.filter((it) => it.name === home.name || it.imports.includes(home.name));
  const visible = new Set([CORE_PACKAGE, ...readers.flatMap((it) => [it.name, ...it.imports])]);
  const names = [...system.derive(classifierPathsOf)].map(splitQualified);
  return new NamePool(names.filter((it) => visible.has(it.packageName ?? '')).map((it) => it.simpleName));
}

/** `Payroll` for `PayrollProgram`. */
export function stemOf({ classifier }: OwnClassifier): string {
  return classifier.name.replace(/(?<=.)Program$/, '');
}

/** A name for the attribute of a class that holds an object of a new classifier. */
export function claimLinkName(system: System, owner: OwnClassifier, typeName: string): string {
  const family = subtypesOf(system, owner.path);
  const inherited = system.symbols.lineage(owner.path).map((it) => system.symbols.classifier(it));
  const pool = new NamePool([
    ...inherited.flatMap((it) => [...it.attributes, ...it.operations].map((each) => each.name)),
    ...family.flatMap(({ classifier }) => declaredNamesIn(classifier)),
  ]);
  const words = wordsOf(typeName);
  const short = pascalCase(words).startsWith(capitalised(stemOf(owner))) && words.slice(wordsOf(stemOf(owner)).length);
  return pool.claim(camelCase(short && short.length > 0 ? short : words), camelCase(words), `own${typeName}`);
}

/** What a new operation cannot be called, as it would clash with a member, override one or be overridden. */
export function memberNamesOf(system: System, owner: OwnClassifier, but: readonly OwnOperation[] = []): NamePool {
  const family = new Set(subtypesOf(system, owner.path).flatMap((it) => system.symbols.lineage(it.path)));
  const operations = [...family].flatMap((path) =>
    system.symbols
      .classifier(path)
      .operations.filter((it) => !but.some((leaving) => leaving.path === memberPath(path, it.name))),
  );
  return new NamePool([...dataNamesOf(system, owner), ...operations.map((it) => it.name)]);
}

export function claimOperationName(system: System, owner: OwnClassifier, wish: string): void {
  claimExactly(memberNamesOf(system, owner), wish);
}
