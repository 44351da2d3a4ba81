import { DATA_FILE, type DeclaredFile } from '../../analysis/declared-files.js';
import type { Checked } from '../../model/checked.js';
import { STORAGE } from '../../model/declarations.js';
import { named, unsized, VOID, type Type } from '../../model/types.js';
import { localPath } from '../values/boundaries.js';
import type { Value } from '../values/value.js';
import { keyOfCell, putCell, WORKBOOK, type Cell } from './cells.js';
import { Maker, VB_ARRAY, VB_DATE } from './making.js';
import { partsOf, rootPart, type Part } from './parts.js';
import type { Choose, Input, Script } from './script.js';
import { builtin, classOf, elementOf, text, variableNameFor } from './terms.js';
import type { Unit } from './unit.js';

/** What a run was seen to ask of the world outside. */
export interface Requests {
  readonly cells: readonly Cell[];
  readonly files: readonly string[];
  readonly readsConsole: boolean;
}

/** Gives the value of an expression, in a subject that is new. */
type Peek = (term: Checked) => unknown;

const MOST_RECORDS = 3;
const MOST_TYPED_LINES = 4;
const MOST_ITEMS_SET = 8;
const MOST_CELLS = 64;
const MOST_FILES = 4;

/** All that the tests of one operation can vary. It turns a scenario into a script. */
export class Stage {
  workbook?: Checked;
  runUnit?: Checked;
  /** The doubles that the operation can call, by the interface of each. */
  readonly doubles = new Map<string, Checked>();
  /** The short names of the objects that the subject holds, by their keys. */
  readonly handles = new Map<string, Checked>();
  private readonly state: Part[] = [];
  private readonly services: Part[] = [];
  private readonly heldFiles: Part[] = [];
  private readonly cells = new Map<string, Cell>();
  private readonly otherFiles = new Set<string>();
  private readsConsole = false;

  constructor(readonly unit: Unit) {}

  /** Makes only the object to call the operation on. */
  subject(maker: Maker): Part | undefined {
    const { owner, operation, fixtures } = this.unit;
    if (operation.static) return undefined;
    const label = variableNameFor(owner);
    const slot = { type: named(owner), key: label, label, path: '' };
    return rootPart(fixtures.objectOf(owner) ?? maker.instance(slot, owner), label);
  }

  /** Finds the state that the operation reads. */
  survey(holder: Part, peek: Peek, seen = new Set([peek(holder.term)])): void {
    const { terms, footprint, fixtures, support } = this.unit;
    for (const found of partsOf(holder, 'read', terms, footprint)) {
      const { term, type, key, path } = found;
      const classifier = terms.isScalar(type) ? '' : classOf(found);
      const isFixed = term.kind === 'attribute' && terms.mutability.isFixed(term.owner, term.name);
      if (classifier === '' || classifier === VB_DATE) {
        const isSettable = !isFixed || type.kind === 'sequence';
        if (isSettable && (term.kind === 'field' || footprint.has(path, 'read')) && this.canMake(type))
          this.state.push(found);
        continue;
      }
      if (support.doubles.has(classifier)) {
        this.doubles.set(classifier, fixtures.objectOf(classifier) as Checked);
        if (!isFixed) this.services.push(found);
        continue;
      }
      if (seen.has(peek(term))) continue;
      seen.add(peek(term));
      const isSteady = term.kind === 'attribute' && fixtures.isFixture(holder.term) && !footprint.has(path, 'written');
      const namesake = fixtures.madeOf(classifier);
      if (isSteady)
        this.handles.set(key, namesake && peek(namesake) === peek(term) ? namesake : fixtures.handleOf(found));
      const part = { ...found, term: this.handles.get(key) ?? term };
      if (classifier === STORAGE) this.state.push(part);
      else if (classifier === WORKBOOK) this.workbook = part.term;
      else if (terms.isA(classifier, DATA_FILE)) this.heldFiles.push(part);
      else if (terms.isA(classifier, VB_ARRAY)) this.surveyArray(part, isFixed, peek);
      else if (!terms.isLibrary(classifier)) this.survey(part, peek, seen);
    }
    this.workbook ??= this.workbookOf(holder);
    if (this.unit.files.length > 0) this.runUnit = fixtures.objectOf('cobol::RunUnit');
  }

  /** Adds inputs for what a run has asked for. */
  learn({ cells, files, readsConsole }: Requests): void {
    this.readsConsole ||= readsConsole;
    for (const it of cells)
      if (this.cells.size < MOST_CELLS && !this.cells.has(keyOfCell(it))) this.cells.set(keyOfCell(it), it);
    for (const name of files) {
      const isDeclared = this.unit.files.some((it) => name.startsWith(it.name));
      if (!isDeclared && this.otherFiles.size < MOST_FILES && /^[ -~]+$/.test(name)) this.otherFiles.add(name);
    }
  }

  script(choose: Choose): Script {
    const { unit } = this;
    const { owner, operation, path } = unit;
    const [scenario, inputs] = [new Map<string, Value | undefined>(), [] as Input[]];
    const maker = new Maker(unit, (input) => {
      if (!scenario.has(input.key)) {
        inputs.push(input);
        scenario.set(input.key, choose(input));
      }
      return scenario.get(input.key);
    });
    const subject = this.subject(maker);
    this.putWorld(maker);
    const before = maker.statements.length;
    for (const part of this.state) maker.put(part);
    const setsState = maker.statements.length > before;
    const args = operation.parameters.map(({ name, type, byReference }) => {
      const slot = { type, key: `(${name})`, label: name, path: localPath(path, name) };
      const value = maker.value(slot);
      if (!byReference) {
        const isShort =
          unit.terms.isScalar(type) ||
          value.kind === 'local' ||
          (value.kind === 'convert' && unit.terms.isScalar(value.value.type));
        const term = isShort || value.kind === 'null' ? value : maker.named(name, value, type);
        return { given: term, root: term.kind === 'local' ? [{ ...slot, term }] : [] };
      }
      const cell = maker.named(name, { kind: 'new', args: [value], type: { kind: 'cell', value: type } });
      return { given: cell, root: [{ ...slot, term: builtin('cell.get', unsized(type), cell) }] };
    });
    const given = args.map((it) => it.given);
    return {
      setup: maker.statements,
      act: { kind: 'call', target: subject?.term, owner, name: operation.name, args: given, type: operation.result },
      roots: [...args.flatMap((it) => it.root), ...(subject ? [subject] : [])],
      scenario,
      inputs,
      setsState,
    };
  }

  private canMake(type: Type): boolean {
    if (type.kind === 'sequence') return this.canMake(type.element);
    if (type.kind === 'optional') return this.canMake(type.value);
    return this.unit.terms.isScalar(type) || type.kind === 'any' || classOf({ type }) === VB_DATE;
  }

  /** A macro can reach the workbook without naming it, as through `Range`. */
  private workbookOf(holder: Part): Checked | undefined {
    const { terms, fixtures } = this.unit;
    const found = partsOf(holder, 'read', terms).find((it) => classOf(it) === WORKBOOK);
    return found && fixtures.isFixture(holder.term) ? fixtures.handleOf(found) : found?.term;
  }

  private surveyArray(array: Part, isFixed: boolean, peek: Peek): void {
    const { terms } = this.unit;
    if (!terms.has(classOf(array), 'items')) return;
    const items = terms.member(array.term, 'items');
    const { length } = peek(items) as unknown[];
    if (items.type.kind !== 'sequence' || !this.canMake(items.type.element)) return;
    if (length === 0 && !isFixed && array.term.kind === 'attribute') this.state.push(array);
    for (let place = 1; place <= Math.min(length, MOST_ITEMS_SET); place++) {
      const type = items.type.element;
      const [key, label] = [`${array.key}[${place}]`, `${array.label}[${place}]`];
      this.state.push({ term: elementOf(items, place, type), type, path: array.path, key, label });
    }
  }

  private putWorld(maker: Maker): void {
    const { unit, workbook } = this;
    const { terms, fixtures, files, footprint } = unit;
    for (const { term } of this.services)
      maker.statements.push({ kind: 'assign', target: term, value: this.doubles.get(classOf(term)) as Checked });
    for (const [required, double] of this.doubles) this.putAnswers(required, double, maker);
    const typed = this.readsConsole ? (maker.count('console#', 'typed lines', 1, MOST_TYPED_LINES, 0.9) ?? 0) : 0;
    for (let count = 1; count <= typed; count++) {
      const line = maker.line({ key: `console[${count}]`, label: 'input', path: '' }, 1);
      maker.do(terms.call(fixtures.host, 'enterLine', text(line ?? '')));
    }
    const readable = files.filter(
      (it) => it.organisation !== 'other' && it.openings.some((each) => each !== 'openOutput'),
    );
    for (const file of new Map(readable.map((it) => [it.name, it])).values()) this.putFile(file, maker);
    for (const name of this.otherFiles) this.putFile({ name, organisation: 'lines' }, maker);
    if (workbook) for (const cell of this.cells.values()) putCell(cell, workbook, maker, unit);
    for (const { term, path, key, label } of this.heldFiles) {
      const openings = files.find((it) => it.attribute === path)?.openings ?? [];
      if (openings.length === 0) continue;
      const odds = openings.some((it) => footprint.callsOn(path, it)) ? 0.02 : 0.97;
      const opening = openings[maker.count(`${key}:open`, `${label} open`, 0, openings.length - 1, odds) ?? -1];
      if (opening) maker.do(terms.call(term, opening));
    }
  }

  private putAnswers(required: string, double: Checked, maker: Maker): void {
    const { terms, support, footprint } = this.unit;
    for (const { attribute, operation, type, path } of support.doubles.get(required)?.answers ?? []) {
      const count = footprint.runs.has(operation) ? (maker.count(`${attribute}#`, '', 1, MOST_RECORDS) ?? 0) : 0;
      for (let index = 1; index <= count; index++) {
        const value = maker.value({ type, path, key: `${attribute}[${index}]`, label: attribute });
        maker.do(builtin('sequence.add', VOID, terms.member(double, attribute), value));
      }
    }
  }

  private putFile(
    { name, organisation, layout, recordSize }: Pick<DeclaredFile, 'name' | 'organisation'> & Partial<DeclaredFile>,
    maker: Maker,
  ): void {
    const { terms, fixtures } = this.unit;
    const add = (operation: string, ...args: Checked[]): void =>
      maker.do(terms.call(fixtures.host, operation, text(name), ...args));
    const count = maker.count(`${name}#`, `records in ${name}`, 0, MOST_RECORDS, 0.93);
    if (count === 0) add('createFile');
    const adding = organisation === 'lines' ? 'addLine' : 'addRecord';
    const size = organisation === 'lines' ? undefined : recordSize;
    for (let index = 1; index <= (count ?? 0); index++) {
      const key = `${name}[${index}]`;
      if (layout && (size ?? terms.symbols.layout(layout).size) === terms.symbols.layout(layout).size) {
        const record = maker.value({ type: named(layout), key, label: `${variableNameFor(layout)}${index}`, path: '' });
        add(adding, terms.call(record, 'text'));
      } else {
        const line = maker.line({ key, label: 'line', path: '' }, 1) ?? '';
        add(adding, text(size === undefined ? line : line.slice(0, size).padEnd(size)));
      }
    }
    if (size !== undefined && size > 1 && maker.count(`${name}:cut`, `${name} cut short`, 1, 1, 0.03))
      add(adding, text('?'));
  }
}
