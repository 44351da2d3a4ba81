import { contentsOf } from '../../model/lean-parsing.js';
import type { Position } from '../../model/diagnostic.js';
import type { Context } from './context.js';
import type { FileDefinition } from './data/files.js';
import type { Links } from './links.js';
import type { Unit } from './nesting.js';
import * as ast from './syntax/generated/ast.js';

/** What linking needs to know of a program, besides its classifiers. */
export interface Identity extends Pick<Unit, 'name' | 'key'> {
  readonly origin: Position;
  /** The key of the program around it. */
  readonly outer?: string;
  readonly isFunction: boolean;
  readonly isInitial: boolean;
  readonly isRecursive: boolean;
  readonly isCommon: boolean;
  /** The attributes of the files that close with it, and the name that is left for the operation that closes them. */
  readonly ownFiles: readonly string[];
  readonly closerName: string;
  readonly links: Links;
  /** The names of its ENTRY statements. */
  readonly entries: readonly string[];
  /** Its text literals, if it calls programs by names that it works out. */
  readonly mentionedNames: ReadonlySet<string>;
}

export function hasTrait({ traits, isFunction }: ast.Program, trait: string): boolean {
  return traits.some((it) => it.toUpperCase() === trait) || (isFunction && trait === 'RECURSIVE');
}

/** Call this after the translation. */
export function identityOf(unit: Unit, context: Context): Identity {
  const { node, name, key, outer } = unit;
  const { links, fileAttributes } = context.translation;
  const words = context.reporter.tree.wordsOf(node);
  const contents = words.has('ENTRY') || links.features.has('callByName') ? contentsOf(node) : [];
  const texts = links.features.has('callByName') ? contents.filter(ast.isTextLiteral) : [];
  const isOwn = (file: FileDefinition): boolean => {
    const sharing = context.declarations.fileSharing.get(file);
    return !sharing?.isInherited && sharing?.external === undefined;
  };
  return {
    name,
    key,
    origin: context.at(node),
    outer: outer?.key,
    isFunction: node.isFunction,
    isInitial: hasTrait(node, 'INITIAL'),
    isRecursive: hasTrait(node, 'RECURSIVE'),
    isCommon: hasTrait(node, 'COMMON'),
    ownFiles: [...fileAttributes].flatMap(([file, attribute]) => (isOwn(file) ? [attribute] : [])),
    closerName: context.owner.pool.claim('closeFiles', 'closeOpenFiles'),
    links,
    entries: contents.filter(ast.isEntry).map((it) => it.name),
    mentionedNames: new Set(texts.map((it) => it.parts.join('').trim())),
  };
}
