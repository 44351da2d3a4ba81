import { capitalised } from '../../model/names.js';
import { summaryOf } from '../../refactorings/local/note-summary.js';
import { callGraphOf, sequenceOf } from '../diagrams/flows.js';
import type { Program } from '../inventory/program.js';
import { classifiersFrom } from '../inventory/standing-classes.js';
import type { Knowledge } from '../knowledge.js';
import type { DecisionTable, Rule, RuleGroup } from '../rules/rule.js';
import {
  diagram,
  heading,
  joined,
  notice,
  paragraph,
  section,
  table,
  type Block,
  type Inline,
  type Page,
} from '../site/document.js';
import type { Links } from '../site/links.js';
import { purposeOf, sentencesOf } from './summary.js';

const KINDS: Readonly<Record<Rule['kind'], string>> = {
  check: 'Check',
  calculation: 'Calculation',
  update: 'Update',
  copy: 'Copy',
  constant: 'Fixed',
  output: 'Output',
};

export function programPageOf(knowledge: Knowledge, program: Program, links: Links): Page {
  const { inventory, rulebooks, material } = knowledge;
  const book = rulebooks.get(program) ?? { groups: [], outputs: [], definitions: [], gaps: [] };
  const summary = classifiersFrom(material.current, program.position)
    .map((it) => summaryOf(it.classifier))
    .find(Boolean);
  const purpose = purposeOf(program);
  const runs = inventory
    .runsOf(program)
    .map(({ job, step }) => [links.job(job), step.name, step.parameter ?? '', links.line(step.position)]);
  const uses = program.uses.map(({ name, kind, accesses, position }) => [
    name,
    kind,
    accesses.join(''),
    joined(inventory.storesOf(program, name).map((it) => links.data(it.name))),
    links.line(position),
  ]);
  const blocks = [
    ...(purpose ? [paragraph({ text: purpose, style: 'strong' })] : []),
    paragraph(sentencesOf(knowledge, program).join(' ')),
    ...(summary ? [notice({ text: 'Model-written and not reviewed: ', style: 'strong' }, summary)] : []),
    paragraph(links.line(program.position, 'Source, model and code'), ' · ', {
      text: 'Operations and classes',
      page: links.page('operations', program.name),
    }),
    ...book.gaps.map((it) => notice(`The rules are incomplete: ${it.message} (`, links.line(it.position), ').')),
    ...section(
      'Rules',
      book.groups.flatMap((it) => blocksOf(it, links)),
    ),
    ...section('Jobs that run it', table(['Job', 'Step', 'Parameter', 'Source'], runs)),
    ...section('Data', table(['Name', 'Kind', 'Access', 'Stands for', 'Source'], uses)),
    ...section('Neighbours', [
      ...diagram(`What ${program.name} calls, reads and writes`, callGraphOf(inventory, program)),
      ...diagram(`What ${program.name} does in turn`, sequenceOf(program, book)),
    ]),
  ];
  return { name: links.page('program', program.name), title: program.name, section: 'index', blocks };
}

function blocksOf({ title, lead, rules, bookkeeping, tables }: RuleGroup, links: Links): Block[] {
  const aside = (name: string, blocks: readonly Block[]): Block[] =>
    blocks.length > 0 ? [{ kind: 'aside', title: name, blocks }] : [];
  return [
    heading(title, 3),
    ...(lead
      ? [{ kind: 'paragraph', anchor: lead.id, text: [`${lead.text} `, ...sourceOf(lead, links)] } as const]
      : []),
    ...rulesTable(rules, links),
    ...tables.flatMap((it) => aside(`Decision table for ${it.subject}`, decisionsOf(it, links))),
    ...aside('Counters and flags that these rules speak of', rulesTable(bookkeeping, links)),
  ];
}

function sourceOf({ id, position }: Rule, links: Links): Inline[] {
  return [links.line(position), ' ', { text: id, style: 'quiet' }];
}

function rulesTable(rules: readonly Rule[], links: Links): Block[] {
  const rows = rules.map((it) => {
    const note: Inline[] = it.note ? [' ', { text: it.note, style: 'quiet' }] : [];
    return {
      anchor: it.id,
      cells: [
        it.subject,
        KINDS[it.kind],
        [it.formula, ...note],
        capitalised(it.condition) || 'Always',
        sourceOf(it, links),
      ],
    };
  });
  return rows.length > 0
    ? [{ kind: 'table', look: 'rules', head: ['Field', 'Kind', 'Formula', 'Applies', 'Source'], rows }]
    : [];
}

function decisionsOf({ subject, tests, rows }: DecisionTable, links: Links): Block[] {
  const cells = rows.map(({ answers, rule }) => [
    ...answers.map((it) => (it === undefined ? '–' : it ? 'yes' : 'no')),
    links.rule(rule, rule.formula),
  ]);
  return table([...tests.map((it) => `${capitalised(it)}?`), capitalised(subject)], cells);
}
