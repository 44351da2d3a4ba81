import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { BUILTINS, NUMBER_CONVERSIONS, type Signature } from '../../model/builtins.js';
import { checkBuiltin } from '../../model/checker/calls.js';
import { required } from '../../model/checker/conversions.js';
import { checkExpression } from '../../model/checker/expressions.js';
import { targetFor, type Receiver } from '../../model/checker/members.js';
import type { Scope } from '../../model/checker/scope.js';
import { qualified, splitQualified, type Classifier, type Package } from '../../model/declarations.js';
import type { Element } from '../../model/element.js';
import type { Expression } from '../../model/expressions.js';
import { allFields } from '../../model/layout.js';
import * as ast from '../../model/syntax/generated/ast.js';
import { printSignature } from '../../model/syntax/print-activities.js';
import { spellName, spellType, TYPE_NAMES } from '../../model/syntax/spelling.js';
import { ifPossible, type WrittenName } from '../syntax.js';
import { namesClassifier } from './referents.js';
import { expressionOf, receiverOf } from './scopes.js';

const { Class, Enum, EnumMember, Field, Interface, Method, Module, Struct, TypeParameter, Variable } =
  CompletionItemKind;

const KINDS: Record<Classifier['kind'], CompletionItemKind> = {
  class: Class,
  exception: Class,
  interface: Interface,
  record: Struct,
  enumeration: Enum,
};

/** The names that could stand in the place of a written one. */
export function candidatesFor(written: WrittenName, scope: Scope, packages: readonly Package[]): CompletionItem[] {
  const { node, property, name } = written;
  if (ast.isAccessNode(node)) return members(receiverOf(node.target, scope), scope);
  if (ast.isArrowNode(node)) return ifPossible(() => builtins(expressionOf(node.target), scope)) ?? [];
  const packageNames = [...new Set(packages.map((it) => it.name))].map((it) => item(it, Module));
  if (property === 'imports') return packageNames;
  if (!namesClassifier(written) && !ast.isNameNode(node)) return [];
  const { packageName } = splitQualified(name);
  if (packageName !== undefined)
    return classifiers(
      packages.filter((it) => it.name === packageName),
      () => true,
    );
  const isVisible = (path: string, simple: string): boolean => ifPossible(() => scope.visibility.find(simple)) === path;
  return [
    ...(ast.isNameNode(node) ? [...variables(scope), ...members(receiverOf(undefined, scope), scope)] : []),
    ...(ast.isTypeNode(node) ? TYPE_NAMES.map((label) => ({ label, kind: TypeParameter })) : []),
    ...classifiers(packages, isVisible),
    ...packageNames,
  ];
}

function item(name: string, kind: CompletionItemKind, detail?: string, { comments }: Element = {}): CompletionItem {
  return { label: name, kind, detail, documentation: comments?.join('\n'), insertText: spellName(name) };
}

function variables({ locals }: Scope): CompletionItem[] {
  return [...locals].map(([name, { type }]) => item(name, Variable, type && spellType(type)));
}

function classifiers(
  packages: readonly Package[],
  isWanted: (path: string, name: string) => boolean,
): CompletionItem[] {
  return packages.flatMap((home) =>
    home.classifiers.flatMap((it) => {
      const path = qualified(home.name, it.name);
      return isWanted(path, it.name) ? item(it.name, KINDS[it.kind], path, it) : [];
    }),
  );
}

function members(receiver: Receiver | undefined, scope: Scope): CompletionItem[] {
  const { symbols } = scope;
  const lineage = receiver && ifPossible(() => symbols.lineage(receiver.classifier));
  if (!lineage) return [];
  return lineage.flatMap((owner) => {
    const { attributes, fields, operations, literals } = symbols.classifier(owner);
    const isReachable = (member: { name: string }): boolean =>
      ifPossible(() => [targetFor({ owner, member }, receiver, scope)]) !== undefined;
    const namedFields = allFields(fields).flatMap((it) => (it.name === undefined ? [] : { ...it, name: it.name }));
    return [
      ...[...attributes, ...namedFields].filter(isReachable).map((it) => item(it.name, Field, spellType(it.type), it)),
      ...operations
        .filter(isReachable)
        .map((it) => item(it.name, Method, printSignature(it.parameters, it.result), it)),
      ...(receiver.target ? [] : literals.map((it) => item(it, EnumMember))),
    ];
  });
}

function builtins(target: Expression, scope: Scope): CompletionItem[] {
  const prefix = `${required(checkExpression(target, scope)).type.kind}.`;
  const spell = (type: Signature['result']): string => (typeof type === 'string' ? type : spellType(type));
  const ofKind = Object.entries<Signature>(BUILTINS)
    .filter(([key]) => key.startsWith(prefix))
    .map(([key, it]) => [key.slice(prefix.length), `(${it.parameters.map(spell).join(', ')}) : ${spell(it.result)}`]);
  const ofChecker = [...NUMBER_CONVERSIONS.keys(), 'bytes'].flatMap((name) => {
    const result = ifPossible(() => checkBuiltin(target, name, [], scope).type);
    return result ? [[name, `() : ${spell(result)}`]] : [];
  });
  return [...ofKind, ...ofChecker].map(([label = '', detail]) => ({ label, kind: Method, detail }));
}
