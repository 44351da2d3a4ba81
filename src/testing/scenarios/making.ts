import type { Checked } from '../../model/checked.js';
import { STORAGE } from '../../model/declarations.js';
import { NamePool } from '../../model/names.js';
import type { Statement } from '../../model/statements.js';
import { spellType } from '../../model/syntax/spelling.js';
import { ANY, BOOLEAN, INT, INTEGER, named, REAL, sequenceOf, STRING, VOID, type Type } from '../../model/types.js';
import { enumLiteral, local, run, whole } from '../../targets/lowering/nodes.js';
import { CREATE } from '../../targets/lowering/stored-record.js';
import { HOST } from '../instrumenting/executable.js';
import { localPath } from '../values/boundaries.js';
import { numberValue, textValue, type Value } from '../values/value.js';
import { drawLine } from './lines.js';
import { partsOf, type Part } from './parts.js';
import { RESULT, THROWN, Unmakeable, type Choose, type Input } from './script.js';
import { builtin, classOf, declare, literal, text } from './terms.js';
import type { Unit } from './unit.js';

type Slot = Omit<Part, 'term'>;

export const VB_DATE = 'vb::VbDate';
export const VB_ARRAY = 'vb::VbArray';
export const PYTHON_LIST = 'py::PyList';
const VARIANT_ARRAY = 'vb::VariantArray';
const DYNAMIC_TYPES: readonly Type[] = [INTEGER, REAL, STRING, BOOLEAN];
const MOST_ITEMS = 5;
const DEEPEST = 6;
/** Of a `Storage` that is an argument. */
const USUAL_SIZE = 40;

/** Makes the values of one scenario, and the statements that put them in place. */
export class Maker {
  readonly statements: Statement<Checked>[] = [];
  private plainCount = 0;
  private readonly names = new NamePool([RESULT, THROWN]);

  constructor(
    private readonly unit: Unit,
    readonly choose: Choose,
  ) {}

  do(call: Checked): void {
    this.statements.push(run(call));
  }

  /** A variable that holds the value. */
  named(wish: string, value: Checked, type = value.type): Checked {
    const name = this.names.claim(wish.replace(/\W/g, ''));
    this.statements.push(declare(name, value, type));
    return local(name, type);
  }

  /** A whole number from one limit to the other. */
  count(key: string, label: string, least: number, most: number, odds?: number): number | undefined {
    const draw: Input['draw'] = (random) => numberValue(least + random.below(most - least + 1));
    const chosen = this.choose({ key, label, path: '', type: INT, odds, draw });
    return chosen?.kind === 'number' ? Number(chosen.value) : undefined;
  }

  line({ key, label, path }: Omit<Slot, 'type'>, odds?: number): string | undefined {
    const draw: Input['draw'] = (random) => textValue(drawLine(this.unit, random));
    const chosen = this.choose({ key, label, path, type: STRING, odds, draw });
    return chosen?.kind === 'string' ? chosen.value : undefined;
  }

  value(slot: Slot): Checked {
    const { terms } = this.unit;
    const { type, key, label } = slot;
    if (terms.isScalar(type)) {
      const plain = this.plain(type);
      return literal(this.choose({ ...slot, odds: 0.9 }) ?? plain, type);
    }
    const isDeep = key.split(/[.[]/).length > DEEPEST;
    switch (type.kind) {
      case 'optional':
        if (isDeep || this.count(`${key}?`, label, 0, 1, 0.7) !== 1) return literal({ kind: 'null' }, type);
        return terms.as(this.value({ ...slot, type: type.value }), type);
      case 'any':
        return terms.as(this.dynamic(slot, isDeep), type);
      case 'sequence':
      case 'set':
      case 'map': {
        const most = isDeep ? 0 : type.kind === 'sequence' ? MOST_ITEMS : 1;
        const types = type.kind === 'map' ? [type.key, type.value] : [type.element];
        const items = Array.from({ length: this.count(`${key}#`, `${label} size`, 0, most, 1) ?? 0 }, (_, index) =>
          types.map((it, side) => this.value({ ...slot, type: it, key: `${key}[${index}${"'".repeat(side)}]` })),
        );
        return { kind: 'collection', items: items.flat(), type };
      }
      default:
        if (type.kind === 'named' && !isDeep) return this.object(slot, type.name);
        throw new Unmakeable(`it needs a ${spellType(type)}`);
    }
  }

  /** Gives the part a value, if the scenario has one for it. */
  put(part: Part): void {
    const { terms } = this.unit;
    const { term, type, key, label } = part;
    if (classOf(part) === STORAGE) {
      const line = this.line(part);
      if (line !== undefined) this.do(terms.call(term, 'assign', text(line)));
    } else if (terms.isScalar(type)) {
      const chosen = this.choose(part);
      // A field pads its text by itself.
      const isPadded = chosen?.kind === 'string' && term.kind === 'field' && 'length' in type;
      const value = isPadded ? textValue(chosen.value.replace(/ +$/, '')) : chosen;
      if (value) this.statements.push({ kind: 'assign', target: term, value: literal(value, type) });
    } else if (this.count(`${key}!`, label, 1, 1) !== undefined) {
      const value = this.value(part);
      const items = value.kind === 'collection' && type.kind === 'sequence' ? value.items : undefined;
      if (!items) this.statements.push({ kind: 'assign', target: term, value });
      for (const item of items ?? []) this.do(builtin('sequence.add', VOID, term, item));
    }
  }

  /** Of an object that the test has just made. */
  fill(holder: Part): void {
    const { terms, footprint } = this.unit;
    for (const part of partsOf(holder, 'read', terms, footprint)) {
      const { term, type } = part;
      if (type.kind === 'named' && terms.symbols.classifier(type.name).kind === 'record') this.fill(part);
      else if (terms.isScalar(type) && (term.kind !== 'attribute' || !terms.mutability.isFixed(term.owner, term.name)))
        this.put(part);
    }
  }

  /** A new object, whose state is left to the caller. */
  instance(slot: Slot, wanted: string): Checked {
    const { terms } = this.unit;
    const classifier = terms.concrete(wanted);
    const { creation, stored } = terms.symbols.classifier(classifier ?? wanted);
    if (!classifier || (stored && !terms.has(classifier, CREATE))) throw new Unmakeable(`it needs a ${wanted}`);
    const args = (creation?.parameters ?? []).map(({ name, type }) =>
      this.value({ type, key: `${slot.key}.(${name})`, label: name, path: localPath(classifier, name) }),
    );
    return this.named(slot.label, terms.create(classifier, ...args));
  }

  private object(slot: Slot, classifier: string): Checked {
    const { terms, fixtures, support } = this.unit;
    const { key, label } = slot;
    if (classifier === STORAGE)
      return terms.call(STORAGE, 'holding', text((this.line(slot, 1) ?? '').padEnd(USUAL_SIZE)));
    if (classifier === VB_DATE) {
      const part = (name: string, least: number, most: number, usual: number): Checked =>
        whole(this.count(`${key}.${name}`, `${label} ${name}`, least, most, 0.9) ?? usual);
      return terms.call(
        VB_DATE,
        'ofParts',
        part('year', 2018, 2030, 2024),
        part('month', 1, 12, 1),
        part('day', 1, 28, 1),
      );
    }
    const items = terms.isA(classifier, VB_ARRAY) && terms.symbols.attribute(classifier, 'items')?.member.type;
    if (items && terms.has(classifier, 'of')) {
      const lower = whole(this.count(`${key}.lower`, `${label} lower bound`, 0, 1) ?? 0);
      return terms.call(classifier, 'of', lower, this.value({ ...slot, type: items }));
    }
    const element = terms.isA(classifier, PYTHON_LIST) && terms.symbols.operation(classifier, 'at')?.member.result;
    if (element) {
      const typed = this.value({ ...slot, type: sequenceOf(element) });
      const all = typed.kind === 'collection' ? typed.items.map((it) => terms.as(it, ANY)) : [];
      return this.named(label, terms.create(classifier, { kind: 'collection', items: all, type: sequenceOf(ANY) }));
    }
    const { creation } = terms.symbols.classifier(classifier);
    const isService = support.doubles.has(classifier) || classifier === HOST || creation?.parameters.length;
    const shared = isService ? fixtures.objectOf(classifier) : undefined;
    if (shared) return shared;
    const term = this.instance(slot, classifier);
    this.fill({ ...slot, term });
    return term;
  }

  private dynamic(slot: Slot, isDeep: boolean): Checked {
    const { terms } = this.unit;
    const isItem = slot.key.endsWith(']');
    const arrays = !isDeep && !isItem && terms.has(VARIANT_ARRAY, 'of') ? [named(VARIANT_ARRAY)] : [];
    const types = [...DYNAMIC_TYPES, ...arrays, ...arrays];
    // The items of a list are mostly of one kind.
    const key = `${isItem ? slot.key.replace(/\[\d+\]$/, '[]') : slot.key}:kind`;
    const type = types[this.count(key, '', 0, types.length, 0.7) ?? 0];
    return type ? this.value({ ...slot, type, key: `${slot.key}:${type.kind}` }) : literal({ kind: 'null' }, VOID);
  }

  private plain(type: Type): Value {
    if (type.kind === 'named') {
      const { name } = type;
      return enumLiteral(name, this.unit.terms.symbols.classifier(name).literals[0] ?? '') as Value;
    }
    if (type.kind === 'boolean') return { kind: 'boolean', value: false };
    if (type.kind === 'string' || type.kind === 'character')
      return textValue('A'.padEnd('length' in type ? (type.length ?? 0) : 0));
    // They differ, so that a test notices two arguments that have changed places.
    return numberValue('size' in type && type.size ? 0 : ++this.plainCount);
  }
}
