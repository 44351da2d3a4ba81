import { listed, shortList } from '../../model/plain-text.js';
import { ownCommentsOf } from '../../refactorings/local/note-summary.js';
import type { Program } from '../inventory/program.js';
import type { Knowledge } from '../knowledge.js';
import { rulesIn } from '../rules/rule.js';

const MOST_NAMED = 6;
const LONGEST_COMMENT = 5;

function some(all: readonly string[]): string {
  return listed(shortList([...new Set(all)], MOST_NAMED, 'more'));
}

/** What the program's own heading says of it. A long heading is a licence or a history, of which only a line on its purpose counts. */
export function purposeOf({ owner }: Program): string {
  const lines = ownCommentsOf(owner.classifier)
    .map((it) => it.replace(/^[-=*\s]+|[-=*\s]+$/g, ''))
    .filter(Boolean);
  const labelled = lines.flatMap((it) => /^(?:function|purpose|description)\s*:\s*(.+)/i.exec(it)?.[1] ?? []);
  const text = labelled[0] ?? (lines.length <= LONGEST_COMMENT ? lines.join(' ') : '');
  return text === '' || /[.!?]$/.test(text) ? text : `${text}.`;
}

/** What a program reads, writes, checks and calculates. */
export function sentencesOf({ rulebooks, inventory, glossary }: Knowledge, program: Program): string[] {
  const groups = rulebooks.get(program)?.groups ?? [];
  const rules = rulesIn({ groups });
  const having = (access: string): string[] =>
    program.uses
      .filter((it) => it.accesses.some((each) => each === access))
      .map((it) => (it.kind === 'sheet' ? `the sheet ${it.name}` : it.name));
  const reasons = rules
    .filter((it) => it.kind === 'check' && it.subject !== 'the program')
    .flatMap((it) => /“[^”]* [^”]*”/.exec(it.formula)?.[0].replace(/[ .:]+”$/, '”') ?? []);
  const fields = groups
    .flatMap((it) => (it.kind === 'print' || it.kind === 'lookup' ? [] : it.rules))
    .filter((it) => /^(calculation|update)$/.test(it.kind) && it.isField);
  const subjects = program.isCobol
    ? fields.map((it) => glossary.term(it.names[0] ?? ''))
    : program.operations
        .filter((it) => it.operation.result.kind !== 'void')
        .map((it) => glossary.term(it.operation.name));
  const facts: [string, readonly string[]][] = [
    ['It reads', having('R')],
    ['It writes', having('C')],
    ['It updates', having('U')],
    ['It deletes from', having('D')],
    ['It shows', groups.filter((it) => it.kind === 'screen').map((it) => `the screen ${it.target}`)],
    ['It checks for', reasons],
    ['It calculates', subjects],
    ['It calls', program.calls.filter((it) => !it.isTransfer).map((it) => it.name)],
    ['It hands over to', program.calls.filter((it) => it.isTransfer).map((it) => it.name)],
    [
      'It is started by',
      [
        ...inventory.runsOf(program).map(({ job }) => `the job ${job.name}`),
        ...inventory.transactionsOf(program).map((it) => `the transaction ${it}`),
        ...inventory.callersOf(program).map((it) => it.name),
      ],
    ],
  ];
  return facts.filter(([, items]) => items.length > 0).map(([start, items]) => `${start} ${some(items)}.`);
}
