import { isAbsolute } from 'node:path';
import { append } from '../../model/collections.js';
import type { Classifier, Field, Package } from '../../model/declarations.js';
import type { Position } from '../../model/diagnostic.js';
import type { Element } from '../../model/element.js';
import { allFields } from '../../model/layout.js';
import type { Body, Statement } from '../../model/statements.js';
import { ActivityPrinter } from '../../model/syntax/print-activities.js';
import { readPackage } from '../../model/syntax/reader.js';
import { allStatements, mapBodies } from '../../model/traversal.js';
import { refuse } from '../../refactorings/refactoring.js';
import { inFile } from '../model-files.js';
import { AT_THE_START, resourcesOf } from './finding-edits.js';
import { withNewPartsMarked } from './hand-written.js';
import { classifierParts, fileParts, fingerprintOf, memberParts, withMembers, type Part } from './parts.js';

const PATH = /^(.+\.model)(?::([^.]+)(?:\.(.+))?)?$/i;
const ARGUMENT_COUNTS = new Map([
  ['add', 4],
  ['replace', 4],
  ['remove', 3],
]);

interface Edit {
  readonly action: string;
  readonly path: string;
  /** For `add`, the name of the part before the new one. Otherwise, the fingerprint of what was edited. */
  readonly basis: string;
  readonly text: string;
}

/** Makes a hand edit again, or refuses. The result is not checked, as it may need the edits that follow. */
export function edited(packages: readonly Package[], args: readonly string[]): readonly Package[] {
  return withNewPartsMarked(packages, withEdit(packages, args));
}

function withEdit(packages: readonly Package[], args: readonly string[]): readonly Package[] {
  const [action = '', path = '', basis = '', text = ''] = args;
  if (args.length !== ARGUMENT_COUNTS.get(action))
    refuse('write edit add PATH AFTER TEXT, edit replace PATH FINGERPRINT TEXT or edit remove PATH FINGERPRINT');
  const edit = { action, path, basis, text };
  const [, file, classifier, member] = PATH.exec(path) ?? [];
  if (file === undefined) return withResource(packages, edit);
  if (isAbsolute(file) || file.split(/[\\/]/).includes('..')) refuse(`${file} is not inside the model's folder`);
  const read = (source: string): Package => {
    const found = readPackage(file, source, (name) => resourcesOf(packages).get(name) ?? '');
    return found.package ?? refuse(`its text cannot be read: ${found.diagnostics[0]?.message}`);
  };
  const readClassifier = (source: string): Classifier =>
    read(`package p;\n${source}`).classifiers[0] ?? refuse('its text holds no classifier');

  if (classifier === undefined) {
    return changed(fileParts(packages), file, edit, (old) => {
      const head = inFile(read(text), file);
      return old ? { ...head, origin: old.origin, classifiers: old.classifiers } : head;
    });
  }
  const withMember = (owner: Classifier, name: string): Classifier =>
    withMembers(
      owner,
      changed(memberParts(owner), name, edit, (old) =>
        withOriginsOf(old, readClassifier(`${owner.kind} C {\n${text}\n}`)),
      ),
    );
  return inside(fileParts(packages), file, (home) => ({
    ...home,
    classifiers:
      member === undefined
        ? changed(classifierParts(home), classifier, edit, (old) =>
            old ? withMembers({ ...readClassifier(text), origin: old.origin }, [old]) : readClassifier(text),
          )
        : inside(classifierParts(home), classifier, (owner) => withMember(owner, member)),
  }));
}

function inside<T>(parts: readonly Part<T>[], name: string, change: (value: T) => T): T[] {
  if (!parts.some((it) => it.name === name)) refuse(`there is no ${name} any more`);
  return parts.map((it) => (it.name === name ? change(it.value) : it.value));
}

/** An edit that the model holds already changes nothing. */
function changed<T>(parts: readonly Part<T>[], name: string, edit: Edit, make: (old: T | undefined) => T): T[] {
  const values = parts.map((it) => it.value);
  const index = parts.findIndex((it) => it.name === name);
  const old = parts[index];
  if (edit.action === 'add') {
    if (old) return old.whole() === edit.text ? values : refuse(`conflict: there is another ${edit.path} now`);
    const previous = parts.findIndex((it) => it.name === edit.basis);
    return values.toSpliced(
      previous >= 0 || edit.basis === AT_THE_START ? previous + 1 : parts.length,
      0,
      make(undefined),
    );
  }
  if (edit.action === 'remove') {
    if (old) requireUnchanged(old.whole(), edit);
    return values.filter((_, at) => at !== index);
  }
  if (!old) refuse(`conflict: there is no ${edit.path} any more`);
  if (old.head() === edit.text) return values;
  requireUnchanged(old.head(), edit);
  return values.with(index, make(old.value));
}

function requireUnchanged(text: string, { path, basis }: Edit): void {
  if (fingerprintOf(text) === basis) return;
  refuse(
    `conflict: ${path} has changed since it was edited. Edit it again and delete this step, ` +
      `or write ${fingerprintOf(text)} for ${basis} to let the edit win`,
  );
}

function withResource(packages: readonly Package[], edit: Edit): Package[] {
  const old = resourcesOf(packages).get(edit.path) ?? refuse(`no package imports a file ${edit.path}`);
  if (edit.action !== 'replace') refuse('a resource is added and removed with its import');
  if (old !== edit.text) requireUnchanged(old, edit);
  return packages.map((home) => ({
    ...home,
    resources: home.resources?.map((it) => (it.name === edit.path ? { ...it, content: edit.text } : it)),
  }));
}

/** The plan holds no origins, as they move. A member takes those of the one that it replaces, where they still fit. */
function withOriginsOf(old: Classifier | undefined, member: Classifier): Classifier {
  if (!old) return member;
  const { origin, body: oldBody = [] }: Element & { readonly body?: Body } =
    old.operations[0] ?? old.creation ?? old.attributes[0] ?? old.invariants[0] ?? {};
  const origins = new Map<string, (Position | undefined)[]>();
  for (const it of allStatements(oldBody)) append(origins, outlineOf(it), it.origin);
  let latest = origin;
  const placed = (body: Body): Body =>
    body.map((it) => {
      latest = origins.get(outlineOf(it))?.shift() ?? latest;
      return mapBodies({ ...it, origin: latest }, placed);
    });
  const fieldOrigins = new Map(allFields(old.fields).map((it) => [it.name, it.origin]));
  const field = (it: Field): Field => ({ ...it, origin: fieldOrigins.get(it.name), fields: it.fields?.map(field) });
  return {
    ...member,
    attributes: member.attributes.map((it) => ({ ...it, origin })),
    fields: member.fields.map(field),
    invariants: member.invariants.map((it) => ({ ...it, origin })),
    creation: member.creation && { ...member.creation, origin, body: placed(member.creation.body) },
    operations: member.operations.map((it) => ({ ...it, origin, body: it.body && placed(it.body) })),
  };
}

function outlineOf(statement: Statement): string {
  return new ActivityPrinter()
    .body([mapBodies({ ...statement, origin: undefined, comments: undefined }, () => [])])
    .join();
}
