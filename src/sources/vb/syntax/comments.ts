import { append } from '../../../model/collections.js';
import type { Body } from './blocks.js';

const RULER_ENDS = /^\s*([-=*#~_+'/])\1{2,}|([-=*#~_+'/])\2{2,}\s*$/g;

/** The comments of a module, by the first token of the node that they belong to. */
export class Comments {
  private readonly placed = new Map<string, string[]>();
  private readonly waiting: { readonly text: string; readonly column: number }[] = [];
  /** How many of those that wait have an empty line after them. */
  private detached = 0;
  private stage: 'top' | 'options' | 'declarations' = 'top';

  get ofModule(): readonly string[] {
    return this.placed.get('module') ?? [];
  }

  of(offset: number, property: Body['property'] | 'node'): readonly string[] {
    return this.placed.get(`${offset} ${property}`) ?? [];
  }

  /** Without a column, they stand at the end of a line. */
  add(comments: readonly string[], column = Infinity): void {
    for (const text of comments.flatMap(tidied)) this.waiting.push({ text, column });
  }

  addEmptyLine(): void {
    this.detached = this.waiting.length;
  }

  /** Up to the first declaration, comments are the module's, but for those that plainly describe that declaration. */
  passStatement(kind: string): void {
    if (this.stage === 'declarations' || kind === 'attribute') return;
    const isOption = /^(option|def\w+)$/.test(kind);
    const hasHeading = this.stage === 'options' || this.detached > 0;
    const isDescribed = !isOption && (hasHeading || /^(sub|function|property|type|enum)$/.test(kind));
    this.give('module', isDescribed ? this.detached : this.waiting.length);
    this.stage = isOption ? 'options' : 'declarations';
  }

  giveToNode(offset: number): void {
    this.give(`${offset} node`);
  }

  /** Only those that are indented beyond `column` still belong to the body. Without a body, it is the module. */
  closeBody(body: Body | undefined, column = 0): void {
    const count = this.waiting.findLastIndex((it) => it.column > column) + 1;
    this.give(body ? `${body.offset} ${body.property}` : 'module', count);
  }

  private give(key: string, count = this.waiting.length): void {
    for (const { text } of this.waiting.splice(0, count)) append(this.placed, key, text);
    this.detached = 0;
  }
}

/** Without rulers, and without what a model file may not hold. */
function tidied(comment: string): string[] {
  const text = comment
    .replace(/[\p{Cc}\u00a0\u2028\u2029]/gu, ' ')
    .replaceAll('\uFFFD', '?')
    .replace(RULER_ENDS, '')
    .replace(/^'+/, '')
    .trim();
  return /[\p{L}\p{N}]/u.test(text) ? [text] : [];
}
