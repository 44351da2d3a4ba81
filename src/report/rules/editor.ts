import { createHash } from 'node:crypto';
import type { Site } from '../tracing/term.js';
import { decisionTableOf } from './decision-tables.js';
import {
  formulasIn,
  isUnconditional,
  isVersionOf,
  partsOfCase,
  partsOfFormula,
  partsOfFormulas,
  testsIn,
  type Case,
  type Definition,
  type Formula,
  type Output,
} from './formula.js';
import { isEmpty, isTelling, kindOf } from './rule-kinds.js';
import type { Rule, RuleGroup, RuleKind } from './rule.js';
import type { Sentence, Sentences } from './sentences.js';
import { isCounter } from './value-names.js';

const REJECTION = /reject|re?jct|rejs?\b|error|invalid|suspen|except/i;
const TITLES: Readonly<Record<Output['kind'], string>> = {
  write: 'Writes to $',
  update: 'Updates $',
  delete: 'Deletes from $',
  lookup: 'Looks up $',
  screen: 'Shows $',
  request: 'Calls $',
  transfer: 'Hands over',
  print: 'Printed lines',
  cell: 'Cells',
  table: 'Tables',
  result: 'Results',
  reply: 'Gives back $',
  stop: 'Stops',
};

/** Makes the rules of outputs, each once and with a lasting id, and groups them. */
export class Editor {
  readonly groups: RuleGroup[] = [];
  private readonly counts = new Map<string, number>();
  private readonly said = new Set<string>();

  constructor(
    private readonly program: string,
    private readonly definitions: readonly Definition[],
  ) {}

  /** `heading` is that of an operation with rules of its own, which all go into one group. */
  add(outputs: readonly Output[], shown: Sentences, plain: Sentences, heading?: string): void {
    const ends = new Set(
      partsOfFormulas(
        outputs
          .flatMap((it) => it.definitions)
          .flatMap((it) => it.cases)
          .flatMap(formulasIn),
      ).flatMap((it) => (it.kind === 'value' && it.isLast ? it.definition : [])),
    );
    for (const output of outputs) {
      const { kind, target, site, when } = output;
      const make = (
        ruleKind: RuleKind,
        say: (it: Sentences) => Sentence,
        at: Site,
        names: readonly string[],
        sources: Case['sources'] = [],
      ): Rule[] =>
        this.rule(
          `${kind} ${target} ${names[0]} ${at.operation}`,
          ruleKind,
          say(shown),
          say(plain).text,
          at,
          names,
          sources,
          heading ? undefined : when && site,
        );
      const fields = output.definitions.filter((it) => it.role === 'field');
      if (kind === 'write' && !output.keeps && fields.every((it) => it.cases.every(({ value }) => isEmpty(value))))
        continue;
      const isRejection = REJECTION.test(`${target} ${site.operation}`) && !isUnconditional(when);
      const leads = when
        ? make(isRejection ? 'check' : 'output', (it) => it.ofOutput(output), site, [
            '',
            ...this.namesIn(testsIn(when).flatMap(partsOfFormula)),
          ])
        : [];
      const group = this.groupFor(output, heading, shown, leads);
      for (const definition of output.definitions) {
        const { name } = definition.variable;
        const cases = isCounter(definition)
          ? []
          : definition.cases.filter(
              (it) => isTelling(output, definition, it) && !isVersionOf(it.value, definition, this.definitions),
            );
        const [first, list] = [
          definition.cases[0]?.site,
          shown.bookkeeping.has(definition) ? group.bookkeeping : group.rules,
        ];
        const { start } = definition;
        const tellsStart =
          start &&
          (isCounter(definition)
            ? ends.has(definition.id)
            : !isVersionOf(start, definition, this.definitions) &&
              (start.kind !== 'constant' || start.form === 'number'));
        if (first && tellsStart)
          list.push(
            ...make(isCounter(definition) ? 'calculation' : 'constant', (it) => it.ofStart(definition), first, [
              name,
              ...this.namesIn(partsOfFormula(start)),
            ]),
          );
        const rules = cases.map((each) =>
          make(
            kindOf(output, definition, each),
            (it) => it.ofCase(output, definition, each),
            each.site,
            [name, ...this.namesIn(partsOfCase(each))],
            each.sources,
          ).map((it) => ({ ...it, isField: definition.role === 'field' })),
        );
        list.push(...rules.flat());
        if (list === group.rules) group.tables.push(...decisionTableOf(shown, cases, rules));
      }
    }
  }

  /** A record has a group for each statement that writes it. All printed lines share one, and so do all results. */
  private groupFor(
    { kind, target, site, when, definitions }: Output,
    heading: string | undefined,
    { wording }: Sentences,
    leads: readonly Rule[],
  ): RuleGroup {
    const owner = kind === 'write' ? definitions[0]?.variable.owner?.replace(/.*::/, '') : undefined;
    const line = owner && /Line$/.test(owner) ? `: ${wording.vocabulary.term(owner)}` : '';
    const title =
      heading ?? TITLES[kind].replace('$', () => (kind === 'reply' ? wording.vocabulary.term(target) : target)) + line;
    const hasLead = when && !heading;
    const known = this.groups.find((it) => it.title === title && (!hasLead || it.lead?.position === site.position));
    const group = known ?? {
      kind,
      title,
      target,
      lead: hasLead ? leads[0] : undefined,
      rules: [],
      bookkeeping: [],
      tables: [],
    };
    if (!known) this.groups.push(group);
    group.rules.push(...leads.filter((it) => it !== group.lead));
    return group;
  }

  private namesIn(parts: readonly Formula[]): string[] {
    const nameOf = (it: Formula): string | undefined =>
      it.kind === 'value'
        ? this.definitions[it.definition]?.variable.name
        : it.kind === 'input' || it.kind === 'constant'
          ? it.name
          : undefined;
    return [...new Set(parts.flatMap((it) => nameOf(it) ?? []))];
  }

  /** Nothing if the same has been said of the same statement. */
  private rule(
    key: string,
    kind: RuleKind,
    sentence: Sentence,
    plain: string,
    site: Site,
    names: readonly string[],
    sources: Case['sources'],
    within?: Site,
  ): Rule[] {
    const { program } = this;
    const { position, operation, comments } = site;
    const saying = JSON.stringify([key, plain, position, within?.position]);
    if (this.said.has(saying)) return [];
    this.said.add(saying);
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    const id = `${program}-${digestOf(`${key} ${count}`)}`;
    return [
      {
        ...sentence,
        id,
        fingerprint: digestOf(plain),
        kind,
        program,
        operation,
        position,
        sources,
        note: comments?.join(' ').trim(),
        names,
      },
    ];
  }
}

function digestOf(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 7);
}
