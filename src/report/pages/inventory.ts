import { append } from '../../model/collections.js';
import { startOfFile } from '../../model/diagnostic.js';
import { spellType } from '../../model/syntax/spelling.js';
import type { Job } from '../../sources/jcl/jobs.js';
import { entitiesOf, longestLayoutOf, relationshipsOf } from '../diagrams/entities.js';
import { jobFlowOf } from '../diagrams/flows.js';
import type { GraphEdge } from '../diagrams/graph.js';
import { spelledName } from '../glossary/glossary.js';
import type { Finding } from '../inventory/findings.js';
import { dataSetsOf, type Store } from '../inventory/inventory.js';
import type { Knowledge } from '../knowledge.js';
import { diagram, joined, notice, paragraph, section, table, type Page } from '../site/document.js';
import type { Links } from '../site/links.js';

const FINDINGS: Readonly<Record<Finding['kind'], string>> = {
  'layouts differ': 'Files whose layouts disagree',
  missing: 'What is missing',
  'dead program': 'Dead programs',
  'dead copybook': 'Dead copybooks',
  'dead file': 'Dead files',
};
const MOST_COLUMNS = 22;

export function inventoryPagesOf(knowledge: Knowledge, links: Links, sizes: ReadonlyMap<string, number>): Page[] {
  const { inventory } = knowledge;
  const relationships = relationshipsOf(knowledge);
  return [
    inventoryPageOf(knowledge, links, sizes),
    dataPageOf(knowledge, links, relationships),
    ...inventory.jobs.map((it) => jobPageOf(knowledge, it, links)),
    ...inventory.stores.map((it) => storePageOf(knowledge, it, links, relationships)),
  ];
}

function inventoryPageOf(
  { inventory, findings, material }: Knowledge,
  links: Links,
  sizes: ReadonlyMap<string, number>,
): Page {
  const linesOf = (file = ''): string => String(sizes.get(file) || '');
  const programs = inventory.programs.map((it) => [
    links.program(it.name),
    linesOf(it.position?.file),
    ...[it.statements, it.complexity].map(String),
    joined(it.calls.map(({ name }) => links.program(name))),
    joined([...it.copybooks].map(([name, file]) => links.line(startOfFile(file), name))),
  ]);
  const includers = new Map<string, string[]>();
  for (const { name, copybooks } of inventory.programs)
    for (const file of new Set(copybooks.values())) append(includers, file, name);
  const copybooks = material.outline.copybooks.map(({ name: file }) => [
    links.line(startOfFile(file), file),
    linesOf(file),
    joined((includers.get(file) ?? []).map((name) => links.program(name))),
  ]);
  const jobs = inventory.jobs.map((it) => [
    links.job(it),
    String(it.steps.length),
    joined([...new Set(it.steps.map((step) => step.program))].map((name) => links.program(name))),
    links.line(it.position),
  ]);
  const found = Object.entries(FINDINGS).flatMap(([kind, title]) =>
    section(
      title,
      table(
        ['Name', 'Why', 'Source'],
        findings
          .filter((it) => it.kind === kind)
          .map((it) => [links.program(it.subject), it.message, links.line(it.position)]),
      ),
    ),
  );
  const blocks = [
    paragraph('The files, data sets and tables are on the page ', { text: 'Data', page: 'data' }, '.'),
    ...section('Programs', table(['Program', 'Lines', 'Statements', 'Complexity', 'Calls', 'Copybooks'], programs)),
    ...section('Jobs', table(['Job', 'Steps', 'Programs', 'Source'], jobs)),
    ...section('Copybooks', table(['Copybook', 'Lines', 'Included by'], copybooks)),
    ...found,
  ];
  return { name: 'inventory', title: 'Inventory', section: 'inventory', blocks };
}

function dataPageOf(knowledge: Knowledge, links: Links, relationships: readonly GraphEdge[]): Page {
  const { stores, programs } = knowledge.inventory;
  const users = programs.filter((it) => it.uses.length > 0);
  // A wide matrix is cut into several, each with only the rows that its programs use.
  const matrices = Array.from({ length: Math.ceil(users.length / MOST_COLUMNS) }, (_, index) =>
    users.slice(index * MOST_COLUMNS, (index + 1) * MOST_COLUMNS),
  ).flatMap((columns) => {
    const accessOf = ({ uses }: Store, name: string): string =>
      [...'CRUD']
        .filter((letter) =>
          uses.some(({ program, use }) => program.name === name && use.accesses.join('').includes(letter)),
        )
        .join('');
    const rows = stores
      .filter(({ uses }) => uses.some((it) => columns.includes(it.program)))
      .map((store) => [links.data(store.name), ...columns.map((it) => accessOf(store, it.name))]);
    return table(['Data', ...columns.map((it) => links.program(it.name))], rows, 'matrix');
  });
  const all = stores.map(({ name, kind, uses, jobs }) => [
    links.data(name),
    kind,
    String(uses.map((it) => it.use.recordSize).find(Boolean) ?? ''),
    String(new Set(uses.map((it) => it.program)).size),
    String(jobs.size),
  ]);
  const blocks = [
    ...section('Who creates, reads, updates and deletes', matrices),
    ...section(
      'Entities',
      diagram('The relationships that keys and moves suggest', entitiesOf(knowledge, relationships)),
    ),
    ...section('All data', table(['Name', 'Kind', 'Bytes a record', 'Programs', 'Jobs'], all)),
  ];
  return {
    name: 'data',
    title: 'Data',
    section: 'data',
    blocks: blocks.length > 0 ? blocks : [paragraph('No program uses a file, a table or a sheet.')],
  };
}

function storePageOf(knowledge: Knowledge, store: Store, links: Links, relationships: readonly GraphEdge[]): Page {
  const { material, glossary, findings } = knowledge;
  const layout = longestLayoutOf(material.legacy, store).flatMap(({ field: { name, type, origin }, offset, size }) =>
    name
      ? [
          [
            glossary.term(name),
            { text: spelledName(name), style: 'code' } as const,
            `${offset + 1} to ${offset + size}`,
            spellType(type),
            links.line(origin),
          ],
        ]
      : [],
  );
  const entities = entitiesOf(knowledge, relationships, store);
  const blocks = [
    ...findings
      .filter((it) => it.kind === 'layouts differ' && it.subject === store.name)
      .map((it) => notice(`The layouts disagree: ${it.message}.`)),
    paragraph(
      `A ${store.kind}.`,
      ...(store.jobs.size > 0
        ? [' Jobs that name it: ', ...joined([...store.jobs].map((it) => links.job(it))), '.']
        : []),
    ),
    ...section(
      'Programs',
      table(
        ['Program', 'As', 'Access', 'Source'],
        store.uses.map(({ program, use }) => [
          links.program(program.name),
          use.name,
          use.accesses.join(''),
          links.line(use.position),
        ]),
      ),
    ),
    ...section('Fields', table(['Term', 'Name in the source', 'Bytes', 'Type', 'Source'], layout)),
    ...section('Related data', entities.edges.length > 0 ? diagram(`What ${store.name} is related to`, entities) : []),
  ];
  return { name: links.page('data', store.name), title: store.name, section: 'data', blocks };
}

function jobPageOf({ inventory }: Knowledge, job: Job, links: Links): Page {
  const steps = job.steps.map((it) => [
    it.name,
    links.program(it.program),
    it.procedure ?? '',
    it.parameter ?? '',
    it.condition ?? '',
    links.line(it.position),
  ]);
  const data = job.steps.flatMap((step) =>
    dataSetsOf(step).map(({ name, dataSet, isNew }) => [
      step.name,
      name,
      links.data(dataSet),
      isNew ? 'new or extended' : 'existing',
    ]),
  );
  const blocks = [
    paragraph(links.line(job.position, 'Source')),
    ...diagram(`The flow of ${job.name}`, jobFlowOf(inventory, job)),
    ...section('Steps', table(['Step', 'Program', 'Procedure', 'Parameter', 'Condition', 'Source'], steps)),
    ...section('Data sets', table(['Step', 'DD name', 'Data set', 'State'], data)),
  ];
  const link = links.job(job);
  return {
    name: typeof link === 'string' ? link : (link.page ?? ''),
    title: `Job ${job.name}`,
    section: 'inventory',
    blocks,
  };
}
