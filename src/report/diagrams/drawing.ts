import { instance, type Viz } from '@viz-js/viz';
import { shortened, type Graph, type GraphNode, type Shape } from './graph.js';

type Attributes = Record<string, string | number>;

const INK = '#33414f';
/** Boxes are sized for this wide font, so that the text also fits in whichever the reader has. */
const FONT = { fontname: 'Verdana', fontsize: 11, fontcolor: '#1b2530' };
const SHAPES: Readonly<Record<Shape, Attributes>> = {
  program: { shape: 'box', style: 'filled', fillcolor: '#e8f0fa' },
  data: { shape: 'cylinder', style: 'filled', fillcolor: '#f6f1e3' },
  action: { shape: 'box', style: 'filled,rounded', fillcolor: '#e8f0fa' },
  decision: { shape: 'hexagon', style: 'filled', fillcolor: '#f6f1e3', margin: '0.02,0.04' },
  end: { shape: 'oval', style: 'filled', fillcolor: '#e6e9ec', height: 0.3 },
  record: { shape: 'record', style: 'filled', fillcolor: '#e8f0fa' },
};

/** Draws graphs as SVG with Graphviz. */
export class Drawer {
  private constructor(private readonly viz: Viz) {}

  static async start(): Promise<Drawer> {
    return new Drawer(await instance());
  }

  draw({ direction, nodes, edges }: Graph): string {
    const names = new Map(nodes.map((it, index) => [it.id, `n${index}`]));
    const graph = {
      graphAttributes: { rankdir: direction, nodesep: 0.25, ranksep: direction === 'LR' ? 0.5 : 0.3, pad: 0.1 },
      nodeAttributes: { ...FONT, color: INK },
      edgeAttributes: { ...FONT, fontsize: 10, color: INK, arrowsize: 0.7 },
      nodes: nodes.map((it) => ({
        name: names.get(it.id) ?? '',
        attributes: { ...SHAPES[it.shape], label: labelOf(it, direction), penwidth: it.isFocus ? 2.5 : 1 },
      })),
      edges: edges.map(({ from, to, label = '', style }) => ({
        tail: names.get(from) ?? '',
        head: names.get(to) ?? '',
        attributes: {
          label: label && ` ${asText(label)} `,
          style: style === 'dashed' ? 'dashed' : 'solid',
          arrowhead: style === 'inheritance' ? 'empty' : 'normal',
        },
      })),
    };
    return this.viz
      .renderString(graph, { format: 'svg' })
      .replace(/(?<=<text [^<>]*font-family="Verdana)/g, ',DejaVu Sans,sans-serif')
      .replace(/<!--[^]*?-->\n?|<!DOCTYPE[^>]*>\n?|<title>.*?<\/title>\n?/g, '');
  }
}

/** Graphviz reads escapes and entities in a label. */
function asText(text: string): string {
  return shortened(text).replaceAll('\\', '\\\\').replaceAll('&', '&amp;');
}

function labelOf({ label, shape }: GraphNode, direction: Graph['direction']): string {
  if (shape !== 'record')
    return label.map(asText).join(label.length > 1 ? '\\l' : '') + (label.length > 1 ? '\\l' : '');
  const [name = '', ...members] = label.map((it) => asText(it).replace(/[{}|<>]/g, '\\$&'));
  const fields = [name, ...(members.length > 0 ? [members.map((it) => `${it}\\l`).join('')] : [])].join('|');
  return direction === 'TB' ? `{${fields}}` : fields;
}
