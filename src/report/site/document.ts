import type { Graph, Sequence } from '../diagrams/graph.js';

/** Text is never markup. `page` is the name of a page, or with an extension, the path of a file of the report. */
export type Inline =
  | string
  | {
      readonly text: string;
      readonly page?: string;
      readonly anchor?: string;
      readonly style?: 'code' | 'strong' | 'quiet';
    };
export type Text = Inline | readonly Inline[];

interface TableRow {
  readonly anchor?: string;
  readonly cells: readonly Text[];
}

/** Pages are data, so that the site and the Markdown cannot drift apart. */
export type Block =
  | { readonly kind: 'heading'; readonly level: 2 | 3; readonly text: string; readonly anchor?: string }
  | { readonly kind: 'paragraph'; readonly text: Text; readonly isNotice?: boolean; readonly anchor?: string }
  | { readonly kind: 'code'; readonly text: string }
  | {
      readonly kind: 'table';
      readonly head: readonly Text[];
      readonly rows: readonly TableRow[];
      readonly look?: 'rules' | 'matrix';
    }
  | { readonly kind: 'aside'; readonly title: string; readonly blocks: readonly Block[] }
  | { readonly kind: 'diagram'; readonly title: string; readonly diagram: Graph | Sequence };

export interface Page {
  readonly name: string;
  readonly title: string;
  /** The page of the menu that it belongs to. */
  readonly section: string;
  readonly blocks: readonly Block[];
}

export function heading(text: string, level: 2 | 3 = 2, anchor?: string): Block {
  return { kind: 'heading', level, text, anchor };
}

export function paragraph(...text: readonly Inline[]): Block {
  return { kind: 'paragraph', text };
}

export function notice(...text: readonly Inline[]): Block {
  return { kind: 'paragraph', text, isNotice: true };
}

/** Nothing without rows. */
export function table(head: readonly Text[], rows: readonly (readonly Text[])[], look?: 'matrix'): Block[] {
  return rows.length === 0 ? [] : [{ kind: 'table', head, rows: rows.map((cells) => ({ cells })), look }];
}

/** Nothing without content. */
export function section(title: string, blocks: readonly Block[], level: 2 | 3 = 2): Block[] {
  return blocks.length === 0 ? [] : [heading(title, level), ...blocks];
}

/** Nobody can read more, and the time to lay them out grows fast. */
const MOST_NODES = 400;

/** Nothing where there is nothing to see. */
export function diagram(title: string, it: Graph | Sequence): Block[] {
  const isEmpty = 'nodes' in it ? it.nodes.length === 0 : it.messages.length === 0;
  if ('nodes' in it && it.nodes.length > MOST_NODES)
    return [{ kind: 'paragraph', text: `${title}: its ${it.nodes.length} parts are too many to draw.` }];
  return isEmpty ? [] : [{ kind: 'diagram', title, diagram: it }];
}

export function joined(items: readonly Inline[], separator = ', '): Inline[] {
  return items.flatMap((it, index) => (index === 0 ? [it] : [separator, it]));
}

export function inlinesOf(text: Text): readonly Inline[] {
  return typeof text === 'string' || 'text' in text ? [text] : text;
}
