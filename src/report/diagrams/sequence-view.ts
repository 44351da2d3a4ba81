import { partiesOf, shortened, type Sequence } from './graph.js';

const LANES = { width: 170, row: 30, top: 56 };
const LONGEST_PARTY = 22;

/** The view that `sequence.hbs` draws, as Graphviz has no sequence diagrams. */
export function sequenceViewOf(sequence: Sequence): object {
  const { messages } = sequence;
  const parties = partiesOf(sequence);
  const centreOf = (party: string): number => (parties.lastIndexOf(party) + 0.5) * LANES.width;
  const [start, height] = [LANES.width / 2, LANES.top + LANES.row * (messages.length + 0.5)];
  return {
    width: parties.length * LANES.width,
    height,
    parties: parties.map((name, index) => ({
      name: name.length > LONGEST_PARTY ? `…${name.slice(1 - LONGEST_PARTY)}` : name,
      x: (index + 0.5) * LANES.width,
      left: index * LANES.width + 6,
      height,
    })),
    messages: messages.map(({ to, label, isRepeated }, index) => {
      const y = LANES.top + LANES.row * (index + 0.5);
      return {
        from: start,
        to: centreOf(to),
        y,
        labelX: start + 8,
        labelY: y - 5,
        label: shortened(isRepeated ? `${label}, repeatedly` : label),
      };
    }),
  };
}
