import { percentage } from '../../model/plain-text.js';
import { callGraphOf } from '../diagrams/flows.js';
import { componentsOf } from '../diagrams/structure.js';
import type { Knowledge } from '../knowledge.js';
import { diagram, joined, paragraph, section, table, type Page } from '../site/document.js';
import type { Links } from '../site/links.js';

export const XMI_FILE = 'model.xmi';

export function architecturePageOf({ inventory, material }: Knowledge, links: Links): Page {
  const pages = inventory.programs.map(({ name }) => ({ text: name, page: links.page('operations', name) }));
  const blocks = [
    paragraph('The class model as it stands is in ', { text: XMI_FILE, page: XMI_FILE }, ', for UML tools.'),
    ...section('Classes, activities and postconditions', [paragraph(...joined(pages))]),
    ...section(
      'Calls',
      diagram('Which program calls which. A dashed arrow hands over for good', callGraphOf(inventory)),
    ),
    ...section('Components', diagram('Which package uses which', componentsOf(material.current))),
  ];
  return { name: 'architecture', title: 'Architecture', section: 'architecture', blocks };
}

export function backlogPageOf({ backlog, sprints }: Knowledge, links: Links): Page {
  const figures = sprints.map(({ name, flaws, craIndex, verifiedShare }) => [
    name,
    String(flaws),
    craIndex.toFixed(3),
    verifiedShare === undefined ? 'not verified' : percentage(verifiedShare),
  ]);
  const waves = [...new Set(backlog.map((it) => it.wave))].flatMap((wave, index) => {
    const rows = backlog
      .filter((it) => it.wave === wave)
      .map(({ program, flaws, effort, reasons }) => [
        links.program(program.name),
        ...[effort, program.statements, flaws, program.unsupported].map(String),
        reasons.join('; '),
      ]);
    return section(
      wave === undefined ? 'To retire, or to find a use for' : `Wave ${index + 1}`,
      table(['Program', 'Effort', 'Statements', 'Flaws', 'Unsupported', 'Why here'], rows),
    );
  });
  const blocks = [
    ...section('From sprint to sprint', table(['Sprint', 'Flaws', 'CRA index', 'Statements verified'], figures)),
    paragraph(
      'A program comes after those that it calls, and together with those that change the same data. One with unsupported statements or missing programs waits a wave. Within a wave, the least effort comes first.',
    ),
    ...waves,
  ];
  return { name: 'backlog', title: 'Backlog', section: 'backlog', blocks };
}
