import type { System } from '../../analysis/system.js';
import { append } from '../../model/collections.js';
import type { Position } from '../../model/diagnostic.js';
import { legacyOriginOf, type Element } from '../../model/element.js';
import { allFields } from '../../model/layout.js';
import { folded } from '../../model/names.js';
import { codeKey, conditionNamesOf } from '../rules/condition-names.js';
import { partsOfCase, type Formula } from '../rules/formula.js';
import { rulesIn, type Rulebook } from '../rules/rule.js';
import { codeName, spelledName, type Glossary } from './glossary.js';
import type { Row } from './spreadsheet.js';

/** A name, an abbreviation or a code that the rules use. */
export interface Entry {
  readonly kind: 'name' | 'word' | 'code';
  readonly name: string;
  readonly term: string;
  readonly note: string;
  readonly position?: Position;
  /** Only an expert can say what it means. */
  readonly question?: string;
}

const LONGEST_CODE = 4;
const LONGEST_NOTE = 200;

export function entriesOf(system: System, books: readonly Rulebook[], glossary: Glossary): Entry[] {
  const declarations = new Map<string, Element>();
  for (const { classifier } of system.classifiers)
    for (const it of [...classifier.attributes, ...allFields(classifier.fields), ...classifier.operations])
      if (it.name && !declarations.get(folded(it.name))?.comments) declarations.set(folded(it.name), it);
  const used = new Map<string, Position | undefined>();
  for (const rule of books.flatMap(rulesIn))
    for (const name of rule.names) if (name !== '' && !used.has(name)) used.set(name, rule.position);

  const names = [...used].map(([name, where]): Entry => {
    const declared = declarations.get(folded(name));
    const note = (declared?.comments ?? [])
      .map((it) => it.replace(/[-=*]{3,}/g, '').trim())
      .join(' ')
      .trim()
      .slice(0, LONGEST_NOTE);
    return {
      kind: 'name',
      name: spelledName(name),
      term: glossary.term(name),
      note,
      position: (declared && legacyOriginOf(declared)) ?? where,
    };
  });
  const words = new Map<string, Entry[]>();
  for (const entry of names) for (const word of glossary.unknownWordsIn(entry.name)) append(words, word, entry);
  const asked = [...words]
    .sort(([, left], [, right]) => right.length - left.length)
    .map(([word, [first, ...others]]): Entry => {
      const note = `As in ${first?.name}${others.length > 0 ? ` and ${others.length} more` : ''}.`;
      return {
        kind: 'word',
        name: word.toUpperCase(),
        term: word,
        note,
        position: first?.position,
        question: `What does ${word.toUpperCase()} stand for?`,
      };
    });
  return [
    ...asked,
    ...codesOf(system, books, glossary),
    ...names.sort((left, right) => (left.name < right.name ? -1 : 1)),
  ];
}

/** The short texts that a condition compares with, or that a field is given, and that have no level 88. */
function codesOf(system: System, books: readonly Rulebook[], glossary: Glossary): Entry[] {
  const found = new Map<string, Entry>();
  const note = (
    variable: { name: string; owner?: string } | undefined,
    value: Formula | undefined,
    position: Position | undefined,
  ): void => {
    const code = value?.kind === 'constant' && value.form === 'text' && !value.name ? value.value.trim() : '';
    if (
      !variable ||
      !/^\w+$/.test(code) ||
      code.length > LONGEST_CODE ||
      system.derive(conditionNamesOf).has(codeKey(variable, code))
    )
      return;
    const [name, term] = [codeName(variable.name, code), glossary.code(variable.name, code)];
    const question =
      term === undefined ? `What does the code ${code} of ${glossary.term(variable.name)} mean?` : undefined;
    if (!found.has(name)) found.set(name, { kind: 'code', name, term: term ?? '', note: '', position, question });
  };
  for (const { definitions } of books) {
    for (const { variable, cases, role, address } of definitions) {
      for (const it of cases) {
        if (role === 'field' && variable.owner && !address) note(variable, it.value, it.site.position);
        for (const part of partsOfCase(it)) {
          const [subject, value] = part.kind === 'operation' && part.name === '=' ? part.operands : [];
          if (subject?.kind === 'input') note(subject, value, it.site.position);
        }
      }
    }
  }
  return [...found.values()];
}

export function rowOf({ kind, name, term, note, position }: Entry): Row {
  return {
    Name: name,
    Term: '',
    Suggested: kind === 'name' ? term : '',
    Kind: kind,
    Note: note,
    Where: position ? `${position.file}:${position.line}` : '',
  };
}
