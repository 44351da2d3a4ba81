import type { Position } from '../../../model/diagnostic.js';
import { requireDepth } from '../../../model/nesting.js';
import { syntaxError } from '../../faults.js';

interface BlockKind {
  readonly name: string;
  readonly end: string;
  /** The keywords that divide or close it. */
  readonly keys: readonly string[];
}

const FOR: BlockKind = { name: 'For', end: 'Next', keys: ['next'] };
const KINDS: ReadonlyMap<string, BlockKind> = new Map([
  ...['Sub', 'Function', 'Property', 'Type', 'Enum', 'With'].map((name): [string, BlockKind] => [
    name.toLowerCase(),
    { name, end: `End ${name}`, keys: [`end_${name.toLowerCase()}`] },
  ]),
  ['if', { name: 'If', end: 'End If', keys: ['elseif', 'else', 'end_if'] }],
  ['select', { name: 'Select Case', end: 'End Select', keys: ['case', 'case_else', 'end_select'] }],
  ['for', FOR],
  ['for_each', FOR],
  ['do', { name: 'Do', end: 'Loop', keys: ['loop'] }],
  ['while', { name: 'While', end: 'Wend', keys: ['wend'] }],
]);
const OWNERS = new Map([...KINDS.values()].flatMap((kind) => kind.keys.map((key) => [key, kind] as const)));
const DIVIDERS: Readonly<Record<string, string>> = {
  elseif: 'ElseIf',
  else: 'Else',
  case: 'Case',
  case_else: 'Case Else',
};
const ONLY_IN_MODULE = /^(sub|function|property|type|enum)$/;
const ONLY_DECLARED = /^(option|implements|declare|event|public|private|global|friend|def\w+)$/;
const ANYWHERE = /^(attribute|const|dim|static)$/;

/** A statement with the index of its first token. */
interface Placed {
  readonly kind: string;
  readonly offset: number;
  readonly position: Position;
  readonly isInline: boolean;
  /** Of For and Next, in lower case. */
  readonly counter?: string;
}

/** A list of statements: the first token of the node that holds it, and the property that it is. */
export interface Body {
  readonly offset: number;
  readonly property: 'body' | 'otherwise';
}

interface Block {
  readonly kind: BlockKind;
  readonly start: Placed;
  body: Body;
}

/** Matches the starts and ends of blocks, as the parser could not say where one began. */
export class Blocks {
  private readonly open: Block[] = [];

  get body(): Body | undefined {
    return this.open.at(-1)?.body;
  }

  get holdsMembers(): boolean {
    return /^(type|enum)$/.test(this.open.at(-1)?.start.kind ?? '');
  }

  /** Between Select Case and its first Case. */
  get awaitsCase(): boolean {
    const block = this.open.at(-1);
    return block?.start.kind === 'select' && block.body.property === 'body' && block.body.offset === block.start.offset;
  }

  /** Says whether the statement divides or closes a block. */
  add(statement: Placed): 'divides' | 'closes' | undefined {
    const owner = OWNERS.get(statement.kind);
    if (owner) return this.continueBlock(owner, statement);
    this.checkPlace(statement);
    const kind = KINDS.get(statement.kind);
    if (kind) this.open.push({ kind, start: statement, body: { offset: statement.offset, property: 'body' } });
    requireDepth('block', this.open.length, statement.position);
    return undefined;
  }

  finish(): void {
    const block = this.open.at(-1);
    if (block) unclosed(block, 'the end of the file');
  }

  private checkPlace({ kind, position }: Placed): void {
    const block = this.open.at(-1);
    const isDeclaration = ONLY_IN_MODULE.test(kind) || ONLY_DECLARED.test(kind);
    if (!block && !isDeclaration && !ANYWHERE.test(kind))
      syntaxError(position, 'this is no declaration, and a statement must stand inside a Sub, Function or Property');
    if (block && (ONLY_IN_MODULE.test(kind) || (this.holdsMembers && kind !== 'member')))
      unclosed(block, `line ${position.line}`);
    if (block && isDeclaration) syntaxError(position, 'this declaration must stand outside any procedure');
    if (this.awaitsCase) syntaxError(position, 'a Case must come first in a Select Case');
  }

  private continueBlock(owner: BlockKind, statement: Placed): 'divides' | 'closes' {
    const { kind, position, offset, counter, isInline } = statement;
    const divider = DIVIDERS[kind];
    const name = divider ?? owner.end;
    const block = this.open.at(-1);
    const matches = (it: Block): boolean => it.kind === owner && it.start.isInline === isInline;
    const isCutOff = block?.start.isInline === true && !isInline;
    if (!block || isCutOff || !this.open.some(matches)) {
      if (block && this.open.length === 1 && ONLY_IN_MODULE.test(owner.name.toLowerCase()))
        syntaxError(
          position,
          `the ${block.kind.name} of line ${lineOf(block)} ends with ${block.kind.end}, not ${name}`,
        );
      syntaxError(position, `this ${name} has no ${owner.name}${isCutOff ? ' inside its single-line If' : ''}`);
    }
    if (!matches(block))
      unclosed(block, isInline ? 'the end of its single-line If' : `the ${name} of line ${position.line}`);
    if (counter && counter !== block.start.counter)
      syntaxError(position, `this Next does not name the variable of its For, in line ${lineOf(block)}`);
    if (divider === undefined) {
      this.open.pop();
      return 'closes';
    }
    if (block.body.property === 'otherwise')
      syntaxError(position, `this ${name} comes after the Else of the ${owner.name} of line ${lineOf(block)}`);
    const isLast = kind === 'else' || kind === 'case_else';
    block.body = isLast ? { offset: block.start.offset, property: 'otherwise' } : { offset, property: 'body' };
    return 'divides';
  }
}

function lineOf(block: Block): number {
  return block.start.position.line;
}

function unclosed({ kind, start }: Block, limit: string): never {
  syntaxError(start.position, `this ${kind.name} has no ${kind.end} before ${limit}`);
}
