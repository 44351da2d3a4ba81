import type { System } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import type { PlacedField } from '../../model/layout.js';
import type { Store } from '../inventory/inventory.js';
import type { Knowledge } from '../knowledge.js';
import { partsOfFormula } from '../rules/formula.js';
import { abridged, neighbourhoodOf, type Graph, type GraphEdge, type GraphNode } from './graph.js';

const MOST_ENTITIES = 10;
const MOST_ENTITY_FIELDS = 7;
const KEY = /(Id|Key|Num|Number|Nbr|No|Code|Cd|Account)$/;

/** One store refers to another where its field is the key of a search there, or where it gets a key from there. */
export function relationshipsOf({ inventory, rulebooks, glossary }: Knowledge): GraphEdge[] {
  const found = new Map<string, GraphEdge>();
  for (const [program, { outputs }] of rulebooks) {
    for (const { kind, target, definitions } of outputs.filter((it) => it.kind === 'lookup' || it.kind === 'write')) {
      for (const { variable, cases } of definitions.filter((it) => it.role === 'field')) {
        const inputs = cases
          .flatMap(({ value }) => (kind === 'lookup' ? partsOfFormula(value) : [value]))
          .flatMap((it) => (it.kind === 'input' && it.from === 'record' ? [it] : []));
        for (const input of inputs.filter((it) => kind === 'lookup' || KEY.test(it.name))) {
          const [[own], [other]] = [inventory.storesOf(program, target), inventory.storesOf(program, input.source)];
          const [from, to] = kind === 'lookup' ? [other, own] : [own, other];
          const label = glossary.term(kind === 'lookup' ? input.name : variable.name);
          if (from && to && from !== to && !found.has(`${from.name} ${to.name}`))
            found.set(`${from.name} ${to.name}`, { from: from.name, to: to.name, label });
        }
      }
    }
  }
  return [...found.values()];
}

/** Of the stores that are related to one, or else of all. */
export function entitiesOf(
  { inventory, material, glossary }: Knowledge,
  relationships: readonly GraphEdge[],
  focus?: Store,
): Graph {
  const edges = relationships.filter(({ from, to }) => !focus || from === focus.name || to === focus.name);
  const related = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const nodes = inventory.stores
    .filter((it) => it === focus || related.has(it.name))
    .map((store): GraphNode => {
      const names = longestLayoutOf(material.legacy, store).flatMap(({ field }) =>
        field.name && !field.fields ? glossary.term(field.name) : [],
      );
      return {
        id: store.name,
        label: [store.name, ...abridged(names, MOST_ENTITY_FIELDS)],
        shape: 'record',
        isFocus: store === focus,
      };
    });
  return neighbourhoodOf({ direction: 'TB', nodes, edges }, MOST_ENTITIES);
}

/** The fields of the record that tells most about a store. */
export function longestLayoutOf({ symbols }: System, { uses }: Store): readonly PlacedField<Checked>[] {
  const layouts = uses.map(({ use }) => (use.layout ? symbols.layout(use.layout).fields : []));
  return layouts.sort((left, right) => right.length - left.length)[0] ?? [];
}
