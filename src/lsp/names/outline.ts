import type { Package } from '../../model/declarations.js';
import { isAttributeNode, type ClassifierNode, type MemberNode } from '../../model/syntax/generated/ast.js';
import { DeclarationReader } from '../../model/syntax/reader.js';
import { ReadingContext } from '../../model/syntax/reading-context.js';
import type { ReadFile } from '../snapshot.js';
import { ifPossible, type Parse } from '../syntax.js';

const QUOTED = /--.*|'(?:[^'\\\n]|\\.)*'|`\w+`/g;
/** One that lacks its `end` stops before the next operation. */
const ACTIVITY = /\bactivity\b.*?(\bend\b|(?=\b((private|static)\s+)*(operation|query)\b)|$)/gs;

/** The declarations that can be made out in a file that cannot be read. */
export function outlineOf({ name, text }: ReadFile, parse: Parse): Package | undefined {
  // Most faults are in activities, and the parser would skip declarations to get past them.
  const declarations = text.replace(QUOTED, (it) => (it.startsWith('`') ? it : it.startsWith("'") ? "''" : ''));
  const root = parse(declarations.replace(ACTIVITY, ';'));
  const reader = new DeclarationReader(new ReadingContext(name, '', undefined));
  const isReadable = (node: ClassifierNode): boolean => ifPossible(() => reader.classifier(node)) !== undefined;
  const classifiers = root.classifiers
    .filter((node) => node.name)
    .map((node) => ({
      ...node,
      members: node.members.map(headOf).filter((it) => isReadable({ ...node, members: [it] })),
    }))
    .filter(isReadable);
  return ifPossible(() => reader.package({ ...root, format: undefined, resources: [], classifiers }, undefined));
}

function headOf(member: MemberNode): MemberNode {
  if (isAttributeNode(member)) return { ...member, initial: undefined };
  return member.$type === 'OperationNode' ? { ...member, pre: undefined, post: undefined } : member;
}
