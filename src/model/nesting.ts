// The stages after a parser recurse, and take more than linear time in the depth of a tree.
import { DiagnosticError, startOfFile, type Position } from './diagnostic.js';
import { DEEPEST, spellCount } from './limits.js';

export type Level = 'expression' | 'block';
export type Total = 'source' | 'model';

/** How to go through the trees of one language. */
export interface TreeShape<Node> {
  readonly total: Total;
  partsOf(node: Node): readonly Node[];
  /** The kind of level that the node opens, if it is more than a link in a chain. */
  levelOf?(node: Node): Level | undefined;
  positionOf(node: Node): Position;
}

const MESSAGES: Readonly<Record<Level | Total, (deepest: string) => string>> = {
  expression: (deepest) => `this expression is nested more than ${deepest} deep`,
  block: (deepest) => `blocks are nested more than ${deepest} deep here`,
  source: (deepest) => `this is nested or chained more than ${deepest} deep`,
  model: (deepest) => `this model is nested or chained more than ${deepest} deep`,
};

function refuse(position: Position, message: string): never {
  throw new DiagnosticError({ severity: 'error', code: 'syntax', message, position });
}

function tooDeep(kind: Level | Total, position: Position): never {
  refuse(position, MESSAGES[kind](spellCount(DEEPEST[kind])));
}

export function requireDepth(kind: Level | Total, depth: number, position: Position): void {
  if (depth > DEEPEST[kind]) tooDeep(kind, position);
}

export function requireShallow<Node>(root: Node, shape: TreeShape<Node>): void {
  const waiting = [{ node: root, total: 0, expression: 0, block: 0 }];
  for (let at = waiting.pop(); at; at = waiting.pop()) {
    const level = shape.levelOf?.(at.node);
    if (level && ++at[level] > DEEPEST[level]) tooDeep(level, shape.positionOf(at.node));
    if (at.total > DEEPEST[shape.total]) tooDeep(shape.total, shape.positionOf(at.node));
    for (const node of shape.partsOf(at.node))
      waiting.push({ node, total: at.total + 1, expression: at.expression, block: at.block });
  }
}

/** A link in a chain takes a parser fewer. */
const RULES_A_LEVEL = 3;

class RuleOverflow extends Error {}

/** Stops a parser long before its stack does, as each further level is slower than the last. */
export function requireFewRules(total: Total, open: number): void {
  if (open > RULES_A_LEVEL * DEEPEST[total]) throw new RuleOverflow();
}

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RuleOverflow || (thrown instanceof RangeError && thrown.message.includes('call stack'));
}

/** A parser is of no use once it has thrown, as when its stack overflows: `discard` is called then. */
export function withinStack<T>(file: string, parse: () => T, discard: () => void): T {
  try {
    return parse();
  } catch (thrown) {
    discard();
    if (!isStackOverflow(thrown)) throw thrown;
    return refuse(startOfFile(file), 'this file is nested too deeply to be read');
  }
}
