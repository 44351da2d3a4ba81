import { STORAGE, type Classifier, type Field, type Operation } from '../declarations.js';
import type { Element } from '../element.js';
import { allFields, layOut, storedFieldsOf } from '../layout.js';
import { LARGEST, RECORD_TOO_LARGE } from '../limits.js';
import { spellType } from '../syntax/spelling.js';
import { isSized, numberSize } from '../types.js';
import { attempt, fail } from './fault.js';
import type { Scope } from './scope.js';

const ENTRY_SIGNATURE = '(Sequence(String)) : int';

/** The second stage of checking: the rules on declarations, which the checks of activities rely on. */
export function checkStructure(it: Classifier, scope: Scope): void {
  const rule = (element: Element, check: () => void): void => void attempt(element, scope.diagnostics, check);
  rule(it, () => checkKind(it));
  rule(it, () => checkAncestors(it, scope));
  const stored = new Set(allFields(storedFieldsOf(it)));
  const seen = new Set<string>();
  for (const member of [...allFields(it.fields), ...it.attributes, ...it.operations]) {
    const { name } = member;
    if (name === undefined) continue;
    rule(member, () => {
      if (seen.has(name)) fail(`${name} is declared twice in ${it.name}`);
      if (it.extends && !('parameters' in member) && scope.symbols.attribute(it.extends, name))
        fail(`${name} hides an inherited attribute`);
      if ('redefines' in member && member.redefines !== undefined && !seen.has(member.redefines)) {
        fail(`there is no earlier field ${member.redefines} to redefine`);
      }
      if ('redefines' in member && member.redefines && !scope.symbols.liesInBytes(scope.owner, member.redefines))
        fail('only a stored field can be redefined');
    });
    seen.add(name);
  }
  for (const field of allFields(it.fields))
    rule(field, () => (stored.has(field) ? checkStoredField(field, scope) : checkPlainField(field)));
  for (const operation of it.operations) rule(operation, () => checkSignature(operation, it, scope));
}

/** Only once no record contains itself. */
export function checkSize(it: Classifier, { symbols, owner, diagnostics }: Scope): void {
  if (storedFieldsOf(it).length > 0 && symbols.layout(owner).size > LARGEST.record)
    attempt(it, diagnostics, () => fail(RECORD_TOO_LARGE));
}

function checkKind(it: Classifier): void {
  const hasState = it.attributes.length > 0 || it.creation !== undefined;
  if (it.stored && it.kind !== 'record') fail('only a record can be stored');
  if (it.kind === 'record' && it.creation) fail('a record has no constructor');
  if (it.kind === 'interface' && hasState) fail('an interface has only operations');
  if (
    it.kind === 'enumeration'
      ? hasState || it.operations.length > 0 || it.literals.length === 0
      : it.literals.length > 0
  ) {
    fail('an enumeration has literals and nothing else, and nothing else has literals');
  }
  if (new Set(it.literals).size < it.literals.length) fail('a literal stands twice');
}

function checkAncestors(it: Classifier, { symbols, owner }: Scope): void {
  const bases = [...(it.extends ? [it.extends] : []), ...it.implements];
  if (bases.some((base) => symbols.isSubtype(base, owner))) fail(`${it.name} inherits from itself`);
  const isProperBase = (base: string): boolean =>
    it.kind === 'record'
      ? it.stored === true && base === STORAGE
      : it.kind !== 'interface' && symbols.classifier(base).kind === it.kind;
  if (it.extends && !isProperBase(it.extends)) fail(`${it.name} cannot extend ${it.extends}`);
  for (const name of it.implements)
    if (symbols.classifier(name).kind !== 'interface') fail(`${name} is not an interface`);
  if (it.abstract || it.external || it.kind === 'interface') return;
  for (const { name } of symbols.lineage(owner).flatMap((ancestor) => symbols.classifier(ancestor).operations)) {
    const found = symbols.operation(owner, name);
    if (found && !isDefined(found.member) && !symbols.classifier(found.owner).external)
      fail(`${it.name} does not define ${name}`);
  }
}

function isDefined({ body, post }: Operation): boolean {
  return body !== undefined || post !== undefined;
}

function signatureOf({ parameters, result }: Operation): string {
  const types = parameters.map(({ type, byReference }) => `${byReference ? 'ref ' : ''}${spellType(type)}`);
  return `(${types.join(', ')}) : ${spellType(result)}`;
}

function checkSignature(it: Operation, owner: Classifier, scope: Scope): void {
  if (isDefined(it) && (owner.external || owner.kind === 'interface')) fail(`${it.name} can have no activity here`);
  if (it.entry !== undefined && (!it.static || it.private || signatureOf(it) !== ENTRY_SIGNATURE)) {
    fail(`an entry is a public static operation ${ENTRY_SIGNATURE}`);
  }
  const inherited = scope.symbols.overridden(scope.owner, it.name);
  if (
    inherited &&
    (it.static || it.private || inherited.member.static || signatureOf(it) !== signatureOf(inherited.member))
  ) {
    fail(`${it.name} differs from the operation of ${inherited.owner} that it overrides`);
  }
}

function checkPlainField(it: Field): void {
  if (it.name === undefined || it.fields || it.encoding || it.occurs !== undefined || it.redefines) {
    fail('only what is stored has fillers, groups, encodings, tables and redefinitions');
  }
}

function checkStoredField({ type, encoding, fields, occurs, initial }: Field, scope: Scope): void {
  if (occurs !== undefined && (!Number.isInteger(occurs) || occurs < 1 || fields))
    fail('a table has one or more elements, and is not a group');
  if (type.kind === 'named') {
    if (!scope.symbols.classifier(type.name).stored || encoding || fields || initial)
      fail(`${type.name} cannot be stored like this`);
    if (contains(type.name, scope.owner, scope, new Set())) fail(`${scope.owner} contains itself`);
    return;
  }
  const isProper =
    type.kind === 'real' ? encoding?.kind === 'floating' : isSized(type) && encoding?.kind !== 'floating';
  if (!isProper || (encoding && type.kind === 'string'))
    fail(`${spellType(type)} has no layout in bytes with this encoding`);
  if (encoding?.kind === 'zoned' && numberSize(type)?.unsigned) fail('an unsigned number has no sign to place');
  if (!fields) return;
  const { size } = layOut(fields, (name) => scope.symbols.layout(name).size);
  if (type.kind !== 'string' || type.length !== size) fail(`the fields of this group make it Text(${size})`);
}

function contains(record: string, wanted: string, scope: Scope, visited: Set<string>): boolean {
  if (record === wanted) return true;
  if (visited.has(record)) return false;
  visited.add(record);
  const { fields } = scope.symbols.classifier(record);
  return allFields(fields).some(({ type }) => type.kind === 'named' && contains(type.name, wanted, scope, visited));
}
