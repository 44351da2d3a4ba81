import { groupedBy } from '../../model/collections.js';
import { capitalised, folded } from '../../model/names.js';
import { GLOSSARY_FILE } from '../glossary/spreadsheet.js';
import type { Knowledge } from '../knowledge.js';
import { REQUIREMENTS_FILE, type BusinessFunction } from '../requirements.js';
import { rulesIn, type Rule } from '../rules/rule.js';
import {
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

const MOST_UNLINKED = 40;

export function overviewOf(knowledge: Knowledge, links: Links): Page {
  const { inventory, rulebooks, entries, functions } = knowledge;
  const rules = [...rulebooks.values()].flatMap(rulesIn);
  const changed = functions.flatMap((it) => it.rules).filter((it) => it.confirmedAs !== undefined).length;
  const rows = inventory.programs.map((it) => {
    const purpose = purposeOf(it);
    const text: Inline[] = [
      ...(purpose ? [{ text: `${purpose} `, style: 'strong' } as const] : []),
      sentencesOf(knowledge, it).join(' '),
    ];
    return [links.program(it.name), text, String(rulesIn(rulebooks.get(it) ?? { groups: [] }).length)];
  });
  const blocks = [
    paragraph(
      `These pages tell what each program does. Their rules (${rules.length}) were worked out from the code. Each rule links to its line. They say what the code does, which need not be what the business wants.`,
    ),
    paragraph(
      'You can help by answering the ',
      { text: `open questions (${entries.filter((it) => it.question).length})`, page: 'glossary' },
      ' and by ',
      { text: 'confirming rules', page: 'requirements' },
      '.',
    ),
    ...(changed > 0 ? [notice({ text: `Confirmed rules that have changed: ${changed}`, page: 'requirements' })] : []),
    ...table(['Program', 'What it does', 'Rules'], rows),
  ];
  return { name: 'index', title: 'What the system does', section: 'index', blocks };
}

export function glossaryPageOf({ entries }: Knowledge, links: Links): Page {
  const code = (text: string): Inline => ({ text, style: 'code' });
  const questions = entries
    .filter((it) => it.question)
    .map((it) => [it.question ?? '', code(it.name), it.note, links.line(it.position)]);
  const terms = entries
    .filter((it) => !it.question)
    .map((it) => [it.term, code(it.name), it.note, links.line(it.position)]);
  const blocks = [
    paragraph(
      'Open ',
      code(GLOSSARY_FILE),
      ' in a spreadsheet, and write the word of the business into the column Term. The next report uses it in every rule.',
    ),
    ...section('Open questions', table(['Question', 'Row', 'Note', 'Source'], questions)),
    ...section('Terms', table(['Term', 'Name in the source', 'Note', 'Source'], terms)),
  ];
  return { name: 'glossary', title: 'Glossary', section: 'glossary', blocks };
}

/** The checks and calculations that no function links to, by their ids or by their operations. */
export function unlinkedRulesOf({ rulebooks, functions }: Knowledge): Rule[] {
  const ids = new Set(functions.flatMap((it) => it.rules.map(({ id }) => id)));
  const operations = new Set(functions.flatMap((it) => it.operations.map(keyOfOperation)));
  const isLinked = ({ id, program, operation }: Rule): boolean =>
    ids.has(id) || [program, `${program}.${operation}`].some((it) => operations.has(keyOfOperation(it)));
  return [...rulebooks.values()]
    .flatMap(rulesIn)
    .filter((it) => /^(check|calculation|update)$/.test(it.kind) && !isLinked(it));
}

/** A paragraph can be named with or without its number. */
function keyOfOperation(path: string): string {
  return path
    .split('.')
    .map((it, index) => (index === 0 ? folded(it) : folded(it).replace(/^\d+/, '')))
    .join('.');
}

export function requirementsPageOf(knowledge: Knowledge, links: Links): Page {
  const { functions, inventory } = knowledge;
  const changed = functions.flatMap(({ name, rules }) =>
    rules
      .filter((it) => it.confirmedAs !== undefined)
      .map(({ id, rule, confirmedAs = '' }) => [
        name,
        rule ? links.rule(rule) : id,
        confirmedAs,
        rule?.text ?? 'It is gone.',
      ]),
  );
  const byProgram = groupedBy(unlinkedRulesOf(knowledge), (it) => it.program);
  const loose = inventory.programs.flatMap(({ name }): Block[] => {
    const own = byProgram.get(name) ?? [];
    const rest =
      own.length > MOST_UNLINKED
        ? [paragraph(`The other ${own.length - MOST_UNLINKED} are on the page of `, links.program(name), '.')]
        : [];
    const blocks = [
      ...table(
        ['Rule', 'Says'],
        own.slice(0, MOST_UNLINKED).map((it) => [links.rule(it), it.text]),
      ),
      ...rest,
    ];
    return own.length > 0 ? [{ kind: 'aside', title: `${name}: ${own.length}`, blocks }] : [];
  });
  const isEmpty = (it: BusinessFunction, index: number): boolean =>
    it.rules.length + it.operations.length === 0 && (functions[index + 1]?.depth ?? 0) <= it.depth;
  const empty = functions.filter(isEmpty).map((it) => it.name);
  const blocks = [
    paragraph(
      'The functions of the business come from ',
      { text: REQUIREMENTS_FILE, style: 'code' },
      '. Link rules to them by their ids, and set the state to confirmed once an expert agrees.',
    ),
    ...section('Confirmed rules that have changed', table(['Function', 'Rule', 'As confirmed', 'Now'], changed)),
    ...section(
      'Functions',
      functions.flatMap((it, index) =>
        isEmpty(it, index) && !it.description ? [] : functionBlocks(knowledge, it, links),
      ),
    ),
    ...section('Functions that link to nothing', empty.length > 0 ? [paragraph(empty.join(', '))] : []),
    ...section('Checks and calculations that no function links to', loose),
  ];
  return { name: 'requirements', title: 'Requirements', section: 'requirements', blocks };
}

function functionBlocks({ functions, inventory }: Knowledge, it: BusinessFunction, links: Links): Block[] {
  const earlier = functions.slice(0, functions.indexOf(it));
  const above = Array.from(
    { length: it.depth },
    (_, depth) => earlier.findLast((other) => other.depth === depth)?.name,
  );
  const operations = it.operations.map((path): Inline => {
    const program = inventory.program(path.split('.')[0] ?? '');
    const found = program?.operations.find(
      ({ operation }) => keyOfOperation(`${program.name}.${operation.name}`) === keyOfOperation(path),
    );
    return program && (found ?? !path.includes('.'))
      ? { text: path, page: links.page('operations', program.name), anchor: found?.operation.name }
      : `${path} (there is no such operation)`;
  });
  return [
    heading([...above, it.name].join(' › '), 3),
    paragraph({ text: `${capitalised(it.state)}. `, style: 'strong' }, it.description ?? ''),
    ...(operations.length > 0 ? [paragraph('Operations: ', ...joined(operations))] : []),
    ...table(
      ['Rule', 'Says'],
      it.rules.map(({ id, rule }) => [rule ? links.rule(rule) : id, rule?.text ?? 'There is no such rule.']),
    ),
  ];
}
