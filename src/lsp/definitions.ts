import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { AstUtils, GrammarUtils, URI, type AstNode, type CstNode, type LangiumDocument } from 'langium';
import type { DefinitionProvider, LangiumSharedServices } from 'langium/lsp';
import { LocationLink, type DefinitionParams } from 'vscode-languageserver';
import { splitQualified } from '../model/declarations.js';
import { installedPath } from '../model/installation.js';
import * as ast from '../model/syntax/generated/ast.js';
import { filesBelow } from '../workspace/files.js';
import { isModelFile, readModelText } from '../workspace/model-files.js';
import { referentOf, type Referent } from './names/referents.js';
import { declarationsOf } from './names/scopes.js';
import type { Projects } from './projects.js';
import type { Snapshot } from './snapshot.js';
import { bareName, nameUnderCursor } from './syntax.js';

export class ModelDefinitions implements DefinitionProvider {
  constructor(
    private readonly services: LangiumSharedServices,
    private readonly projects: Projects,
  ) {}

  async getDefinition(document: LangiumDocument, { position }: DefinitionParams): Promise<LocationLink[] | undefined> {
    const written = nameUnderCursor(document, position);
    if (!written) return undefined;
    const snapshot = await this.projects.snapshotFor(document.uri);
    const referent = referentOf(snapshot, document.uri, written);
    const name = referent && this.declaredName(referent, snapshot);
    if (!name) return undefined;
    const { uri } = AstUtils.getDocument(name.astNode);
    return [LocationLink.create(uri.toString(), (name.astNode.$cstNode ?? name).range, name.range, written.word.range)];
  }

  private declaredName(referent: Referent, snapshot: Snapshot): CstNode | undefined {
    if (referent.kind === 'variable') return nameOf(referent.declaration);
    const path = referent.kind === 'member' ? referent.owner : referent.path;
    const { packageName = path, simpleName } = splitQualified(path);
    const classifierName = referent.kind === 'package' ? undefined : simpleName;
    for (const uri of likelyFiles(snapshot, packageName, classifierName)) {
      const root = this.services.workspace.LangiumDocuments.getDocument(uri)?.parseResult.value;
      if (!ast.isModelFile(root) || root.package?.name !== packageName) continue;
      if (referent.kind === 'package') return nameOf(root.package);
      const classifier = root.classifiers.find((it) => it.name === classifierName);
      if (classifier) return referent.kind === 'member' ? memberName(classifier, referent.name) : nameOf(classifier);
    }
    return undefined;
  }
}

function nameOf(node: AstNode | undefined): CstNode | undefined {
  return GrammarUtils.findNodeForProperty(node?.$cstNode, 'name');
}

function memberName(classifier: ast.ClassifierNode, name: string): CstNode | undefined {
  const withFields = (it: ast.MemberNode): ast.MemberNode[] => [
    it,
    ...(ast.isAttributeNode(it) ? it.fields.flatMap(withFields) : []),
  ];
  const member = classifier.members.flatMap(withFields).find((it) => 'name' in it && it.name === name);
  const literals = GrammarUtils.findNodesForProperty(classifier.$cstNode, 'literals');
  return nameOf(member) ?? literals.find((it) => bareName(it) === name);
}

function* likelyFiles(snapshot: Snapshot, packageName: string, classifierName: string | undefined): Generator<URI> {
  const { packages, byUri } = snapshot.derive(declarationsOf);
  const homes = packages.filter(
    (home) =>
      home.name === packageName && (!classifierName || home.classifiers.some((it) => it.name === classifierName)),
  );
  for (const [uri, home] of byUri) if (home && homes.includes(home)) yield URI.parse(uri);
  for (const { position } of homes) {
    const path = position && resolve(snapshot.home.workspace ?? '', position.file);
    if (path && existsSync(path)) yield URI.file(path);
  }
  // Built libraries have no positions, and to parse them all would take seconds.
  const heads = [
    `package ${packageName};`,
    ...homes
      .flatMap((home) => home.classifiers)
      .filter((it) => it.name === classifierName)
      .map((it) => `${it.kind} ${it.name} `),
  ];
  for (const path of filesBelow(installedPath('models')).filter((it) => isModelFile({ name: it, path: it }))) {
    const text = readModelText(path);
    if (heads.every((it) => text.includes(it))) yield URI.file(path);
  }
}
