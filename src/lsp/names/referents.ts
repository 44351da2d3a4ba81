import { AstUtils, type AstNode, type URI } from 'langium';
import { memberPath } from '../../analysis/system.js';
import type { Scope } from '../../model/checker/scope.js';
import * as ast from '../../model/syntax/generated/ast.js';
import type { Snapshot } from '../snapshot.js';
import { bareName, ifPossible, type WrittenName } from '../syntax.js';
import { receiverOf, scopeAt, variablesAt, type VariableNode } from './scopes.js';

/** What a name stands for. The path is the one by which refactorings know it. */
export type Referent = { readonly path: string } & (
  | { readonly kind: 'package' | 'classifier' }
  | { readonly kind: 'member'; readonly owner: string; readonly name: string }
  | { readonly kind: 'variable'; readonly declaration: VariableNode }
);

export function referentOf(snapshot: Snapshot, uri: URI, written: WrittenName): Referent | undefined {
  const { node, property, name, isQualifier, word } = written;
  if (isQualifier || property === 'imports' || ast.isPackageHead(node))
    return { kind: 'package', path: bareName(word) };
  const scope = scopeAt(snapshot, uri, node);
  if (!scope) return undefined;
  if (namesClassifier(written) || (ast.isClassifierNode(node) && property === 'name')) return classifier(name, scope);
  if (ast.isOperationNode(node) || ast.isClassifierNode(node) || ast.isAttributeNode(node))
    return memberOf(scope.owner, name);
  if (ast.isAccessNode(node)) return member(node, scope);
  if (ast.isNameNode(node)) {
    const declaration = variablesAt(node).findLast((it) => it.name === name);
    return declaration ? variable(declaration, scope) : (member(node, scope) ?? classifier(name, scope));
  }
  return property === 'name' && isVariable(node) ? variable(node, scope) : undefined;
}

export function namesClassifier({ node, property }: WrittenName): boolean {
  return ast.isTypeNode(node) || ast.isNewNode(node) || property === 'base' || property === 'interfaces';
}

function isVariable(node: AstNode): node is VariableNode {
  return ast.isParameterNode(node) || ast.isVariableNode(node) || ast.isRangeNode(node) || ast.isCatchNode(node);
}

function classifier(name: string, { visibility }: Scope): Referent | undefined {
  const path = ifPossible(() => visibility.find(name));
  return path === undefined ? undefined : { kind: 'classifier', path };
}

function memberOf(owner: string, name: string): Referent {
  return { kind: 'member', path: memberPath(owner, name), owner, name };
}

/** Asks the symbols, as the checker has no reading of a call with wrong arguments. */
function member(node: ast.AccessNode | ast.NameNode, scope: Scope): Referent | undefined {
  const { name, isCall } = node;
  const { symbols } = scope;
  const receiver = receiverOf(ast.isAccessNode(node) ? node.target : undefined, scope)?.classifier;
  if (receiver === undefined) return undefined;
  return ifPossible(() => {
    const operation = isCall ? symbols.operation(receiver, name) : undefined;
    const found = operation ?? symbols.field(receiver, name) ?? symbols.attribute(receiver, name);
    if (found) return memberOf(found.owner, name);
    return symbols.classifier(receiver).literals.includes(name) ? memberOf(receiver, name) : undefined;
  });
}

function variable(declaration: VariableNode, { owner }: Scope): Referent {
  const code = AstUtils.getContainerOfType(declaration, ast.isOperationNode)?.name ?? 'constructor';
  return { kind: 'variable', path: memberPath(memberPath(owner, code), declaration.name), declaration };
}
