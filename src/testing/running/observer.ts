import { DATA_FILE, type DeclaredFile } from '../../analysis/declared-files.js';
import type { Checked } from '../../model/checked.js';
import { required } from '../../model/checker/conversions.js';
import { FAILURE, STORAGE } from '../../model/declarations.js';
import { capitalised, NamePool } from '../../model/names.js';
import type { Statement } from '../../model/statements.js';
import { BOOLEAN, DECIMAL, INTEGER, named, REAL, STRING, type Type } from '../../model/types.js';
import { local, run, whole } from '../../targets/lowering/nodes.js';
import { CREATE } from '../../targets/lowering/stored-record.js';
import { keyOfCell, rangeOf, type Cell } from '../scenarios/cells.js';
import { CALLS } from '../scenarios/doubles.js';
import type { Footprint } from '../scenarios/footprint.js';
import { PYTHON_LIST, VB_ARRAY, VB_DATE } from '../scenarios/making.js';
import { MOST_ELEMENTS, partsOf, rootPart, type Part } from '../scenarios/parts.js';
import type { Script } from '../scenarios/script.js';
import type { Stage } from '../scenarios/stage.js';
import { classOf, declare, elementOf, sizeOf, text, variableNameFor } from '../scenarios/terms.js';
import type { Evaluator } from './evaluator.js';
import { Undefined } from './monitor.js';
import type { Observation } from './observations.js';

/** The members by which an object of a library is inspected. Any other is by its `value`, if it has one. */
const VIEWS: readonly (readonly [classifier: string, ...members: string[]])[] = [
  [STORAGE, 'text'],
  [DATA_FILE, 'mode'],
  [VB_DATE, 'toText'],
  [VB_ARRAY, 'items'],
  ['vb::VbCollection', 'count'],
  ['vb::VbDictionary', 'count'],
  ['cobol::StopRun', 'exitStatus'],
  ['vb::VbError', 'number'],
  [PYTHON_LIST, 'repr'],
  ['py::PyTuple', 'repr'],
  ['py::PyDict', 'repr'],
  ['py::PySet', 'repr'],
  ['py::PyError', 'kind', 'reason'],
  [FAILURE, 'reason'],
];
const DYNAMIC_TYPES: Readonly<Record<string, Type>> = {
  string: STRING,
  number: REAL,
  bigint: INTEGER,
  boolean: BOOLEAN,
};
const MOST_OBSERVATIONS = 600;
const LONGEST_TEXT = 1000;
/** A longer list is looked at line by line. */
const LONGEST_LIST = 30;
const MOST_LINES = 200;
const MOST_RECORDS = 4;
const DEEPEST = 7;

/** Finds all that a test could look at after one run. */
export class Observer {
  readonly found: Observation[] = [];
  private readonly seen = new Set<unknown>();
  private source: Observation['source'] = 'result';
  private needs: readonly Statement<Checked>[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly script: Script,
    private readonly evaluator: Evaluator,
  ) {}

  /** The result, or what was thrown. */
  outcome(variable: string, type: Type): void {
    this.inspect(rootPart(local(variable, type), variable));
  }

  console(): void {
    const { terms, fixtures } = this.stage.unit;
    this.source = 'console';
    this.inspect(rootPart(terms.call(fixtures.host, 'outputLines'), 'output'));
    this.inspect(rootPart(terms.call(fixtures.host, 'errorLines'), 'errors'));
  }

  state(cells: readonly Cell[]): void {
    const { workbook, doubles, unit } = this.stage;
    const { terms } = unit;
    this.source = 'state';
    for (const [required, double] of doubles)
      this.inspect(rootPart(terms.member(double, CALLS), `${variableNameFor(required)} calls`));
    for (const root of this.script.roots) this.inspect(root, unit.footprint);
    for (const cell of workbook ? cells : [])
      this.inspect(rootPart(terms.call(rangeOf(cell, workbook as Checked, terms), 'value'), keyOfCell(cell)));
  }

  /** This comes last, as it closes them. `others` are the names of those that the run wrote and no program declares. */
  files(others: readonly string[]): void {
    const { runUnit, unit } = this.stage;
    const { terms, fixtures } = unit;
    const written = unit.files.filter(
      (it) => it.organisation !== 'other' && it.openings.some((each) => each !== 'openInput'),
    );
    const closing = runUnit && written.length > 0 ? [run(terms.call(runUnit, 'closeFiles'))] : [];
    const names = new NamePool(this.script.setup.flatMap((it) => (it.kind === 'variable' ? [it.name] : [])));
    closing.forEach((it) => this.evaluator.execute(it));
    this.source = 'file';
    const lines = (name: string): void =>
      this.inspect(rootPart(terms.call(fixtures.host, 'linesOf', text(name)), name));
    for (const file of new Map(written.map((it) => [it.name, it])).values()) {
      this.needs = closing;
      if (file.organisation === 'lines') lines(file.name);
      else this.records(file, closing, names);
    }
    this.needs = closing;
    others.forEach(lines);
  }

  private records(
    { name, recordSize, layout }: DeclaredFile,
    closing: readonly Statement<Checked>[],
    names: NamePool,
  ): void {
    const { terms, fixtures } = this.stage.unit;
    const count = terms.call(fixtures.host, 'countRecords', text(name), whole(recordSize));
    this.inspect(rootPart(count, name));
    for (let number = 1; number <= Math.min(Number(this.evaluator.evaluate(count)), MOST_RECORDS); number++) {
      const content = terms.call(fixtures.host, 'recordOf', text(name), whole(recordSize), whole(number));
      const key = `${name}[${number}]`;
      if (!layout || !terms.has(layout, CREATE)) {
        this.inspect(rootPart(content, key));
        continue;
      }
      const variable = names.claim(`written${capitalised(variableNameFor(layout))}`);
      const record = local(variable, named(layout));
      const reading = [declare(variable, terms.create(layout)), run(terms.call(record, 'assign', content))];
      reading.forEach((it) => this.evaluator.execute(it));
      this.needs = [...closing, ...reading];
      this.inspect(rootPart(record, key));
    }
  }

  private inspect(given: Part, footprint?: Footprint): void {
    const { terms } = this.stage.unit;
    const part = { ...given, term: this.stage.handles.get(given.key) ?? given.term };
    const { term, key } = part;
    const { type } = term;
    if (this.found.length >= MOST_OBSERVATIONS || key.split('.').length > DEEPEST) return;
    const value = this.valueOf(term);
    const as = (other: Checked, suffix = ''): void =>
      this.inspect({ ...part, term: other, key: key + suffix }, footprint);
    if (value === undefined || this.isMadeOnDemand(term)) return;
    if (value === null || terms.isScalar(type)) {
      if (typeof value === 'string' && value.length > LONGEST_TEXT) as(sizeOf(term), '#');
      else if (typeof value !== 'number' || Number.isFinite(value)) this.add(part, value);
    } else if (type.kind === 'optional') {
      as(required(term), '!');
    } else if (type.kind === 'any') {
      const classifier = this.evaluator.classOf(value);
      const isDecimal = value.constructor === this.evaluator.classes.Decimal;
      const actual = DYNAMIC_TYPES[typeof value] ?? (isDecimal ? DECIMAL : classifier && named(classifier));
      if (actual) as({ kind: 'asType', target: term, type: actual }, '!');
    } else if (type.kind === 'sequence') this.list(part, type.element, value as unknown[], footprint);
    else if (type.kind === 'set' || type.kind === 'map') as(sizeOf(term), '#');
    else if (type.kind === 'named' && !this.seen.has(value)) this.object(part, value, footprint);
  }

  /** What scaffolding keeps for later, such as a called program, is no part of the subject. */
  private isMadeOnDemand(term: Checked): boolean {
    const { terms } = this.stage.unit;
    return (
      term.kind === 'attribute' &&
      term.type.kind === 'optional' &&
      !terms.isLibrary(term.owner) &&
      !this.stage.unit.team.paths.has(term.owner)
    );
  }

  private list(part: Part, type: Type, items: readonly unknown[], footprint?: Footprint): void {
    const { term, key, label } = part;
    const isText = type.kind === 'string';
    if (isText && items.length <= LONGEST_LIST && items.every((it) => String(it).length <= LONGEST_TEXT))
      return this.add(part, [...items]);
    this.inspect({ ...part, term: sizeOf(term), key: `${key}#` });
    const first = Math.min(items.length, isText ? MOST_LINES : MOST_ELEMENTS.written);
    const places = new Set([...Array.from({ length: first }, (_, index) => index + 1), items.length]);
    for (const place of items.length > 0 ? places : [])
      this.inspect({ ...part, term: elementOf(term, place, type), key: `${key}[${place}]`, label }, footprint);
  }

  private object(part: Part, value: unknown, footprint?: Footprint): void {
    const { terms, support } = this.stage.unit;
    const classifier = classOf(part.term);
    this.seen.add(value);
    if (support.doubles.has(classifier)) return;
    const isOwn = !terms.isLibrary(classifier);
    const [, ...members] = VIEWS.find(([it]) => terms.isA(classifier, it)) ?? ['', 'value'];
    const isList = [VB_ARRAY, PYTHON_LIST].some((it) => terms.isA(classifier, it));
    const hasView = !isOwn || isList || terms.isA(classifier, FAILURE);
    for (const name of hasView ? members : []) {
      const isOpen =
        name === 'value'
          ? terms.symbols.attribute(classifier, name)?.member.private !== true &&
            !terms.symbols.operation(classifier, name)
          : true;
      if (isOpen && terms.has(classifier, name))
        this.inspect({ ...part, term: terms.member(part.term, name), key: `${part.key}.${name}` }, footprint);
    }
    if (isOwn && !isList)
      for (const inner of partsOf(part, 'written', terms, footprint)) this.inspect(inner, footprint);
  }

  /** Missing where it cannot be read, as when a field holds no number. */
  private valueOf(term: Checked): unknown {
    try {
      return this.evaluator.evaluate(term);
    } catch (thrown) {
      if (thrown instanceof Undefined || this.evaluator.classOf(thrown) || thrown instanceof RangeError)
        return undefined;
      throw thrown;
    }
  }

  private add({ term, key, label }: Part, value: unknown): void {
    this.found.push({ term, key, label, value, source: this.source, needs: this.needs });
  }
}
