import { partiesOf, shortened, type Graph, type Sequence, type Shape } from './graph.js';

const BRACKETS: Readonly<Record<Shape, readonly [string, string]>> = {
  program: ['[', ']'],
  data: ['[(', ')]'],
  action: ['(', ')'],
  decision: ['{{', '}}'],
  end: ['([', '])'],
  record: ['[', ']'],
};

/** Whatever could mean something to Mermaid or to HTML becomes an entity. */
function asText(text: string): string {
  return shortened(text).replace(/[^\p{L}\p{N} .,]/gu, (it) => `#${it.codePointAt(0)};`) || ' ';
}

export function graphAsMermaid({ direction, nodes, edges }: Graph): string {
  const names = new Map(nodes.map((it, index) => [it.id, `n${index}`]));
  const lines = [
    ...nodes.map(
      ({ id, label, shape }) =>
        `${names.get(id)}${BRACKETS[shape][0]}"${label.map(asText).join('<br>')}"${BRACKETS[shape][1]}`,
    ),
    ...edges.map(({ from, to, label, style }) => {
      const said = style === 'inheritance' ? 'is a' : label;
      return `${names.get(from)} ${style === 'dashed' ? '-.->' : '-->'}${said ? `|"${asText(said)}"|` : ''} ${names.get(to)}`;
    }),
  ];
  return [`flowchart ${direction}`, ...lines].join('\n  ').concat('\n');
}

export function sequenceAsMermaid(sequence: Sequence): string {
  const { messages } = sequence;
  const parties = partiesOf(sequence);
  const lines = [
    ...parties.map((name, index) => `participant p${index} as ${asText(name)}`),
    ...messages.flatMap(({ to, label, isRepeated }, index) => [
      ...(isRepeated && !messages[index - 1]?.isRepeated ? ['loop repeatedly'] : []),
      `p0->>p${parties.lastIndexOf(to)}: ${asText(label)}`,
      ...(isRepeated && !messages[index + 1]?.isRepeated ? ['end'] : []),
    ]),
  ];
  return ['sequenceDiagram', ...lines].join('\n  ').concat('\n');
}
