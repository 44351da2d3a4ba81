import type { Checked, FieldAccess } from '../../model/checked.js';
import { isNumber } from '../../model/checker/conversions.js';
import { STORAGE, type Field } from '../../model/declarations.js';
import { STRING, textOf, type Type } from '../../model/types.js';
import { liesAlike, pieceOf } from './buffers.js';
import { NEVER } from './logic.js';
import type { Machine } from './machine.js';
import type { Cell } from './memory.js';
import { isWritten } from './program-facts.js';
import { bare, numberIn, sizeOfPieces, type Piece, type Reading, type Term, type Variable } from './term.js';
import { Instance, thingIn, View, type Place } from './things.js';

/** Of a Storage that comes from outside. */
const UNKNOWN_SIZE = 32_760;

/** Finds, reads and assigns the variables of a run. */
export class Places {
  constructor(
    private readonly machine: Machine,
    private readonly evaluate: (it: Checked) => Term,
  ) {}

  local(name: string, type: Type): Place {
    const { frame } = this.machine;
    return frame.references.get(name) ?? this.ofCell({ key: `${frame.key} ${name}`, variable: { name, type } });
  }

  attribute(holder: Instance | undefined, owner: string, name: string): Place {
    const { machine } = this;
    const { symbols } = machine.system;
    const declared = symbols.attribute(owner, name)?.member ?? symbols.field(owner, name)?.member;
    const variable = { name, owner, type: declared?.type ?? STRING };
    if (holder && holder.indices.length > 0) return this.element(variable, holder.indices, holder.reading);
    const key = `${holder?.key ?? owner}.${name}`;
    if (!machine.memory.defaults.has(key)) {
      const isSteady = declared?.initial && !isWritten(machine.system, variable);
      const value =
        holder?.reading && !(isSteady && variable.type.kind !== 'named')
          ? this.unknown(variable, holder.reading, key)
          : this.initial(variable, declared?.initial, key);
      machine.memory.defaults.set(key, this.christened(value, name));
    }
    return this.ofCell({ key, variable });
  }

  field(it: FieldAccess): Place {
    const { machine } = this;
    const view = this.viewOf(it);
    if (view) return this.ofView(view);
    const holder = thingIn(this.evaluate(it.target), Instance);
    if (!it.index) return this.attribute(holder, it.owner, it.name);
    const { type = STRING } = machine.system.symbols.field(it.owner, it.name)?.member ?? {};
    const indices = [...(holder?.indices ?? []), this.evaluate(it.index)];
    return this.element({ name: it.name, owner: it.owner, type }, indices);
  }

  /** Missing for a field that does not lie in bytes. */
  viewOf({ target, owner, name, index }: FieldAccess): View | undefined {
    const { symbols } = this.machine.system;
    const placed = symbols.liesInBytes(owner, name)
      ? symbols.layout(owner).fields.find((it) => it.field.name === name)
      : undefined;
    if (!placed) return undefined;
    const whole = this.bytesOf(this.evaluate(target), owner);
    const { field, offset, size } = placed;
    const subscript = index && this.evaluate(index);
    const known = subscript ? numberIn(subscript) : 1;
    const start = whole.start + offset;
    const table =
      whole.details.table ?? (known === undefined ? { start, size: size * (field.occurs ?? 1) } : undefined);
    const indices = [...(whole.details.indices ?? []), ...(subscript ? [subscript] : [])];
    const [own, { passed }] = [variableOf(field, owner, size), whole.details];
    const variable = passed && size === whole.size && liesAlike(passed, own) ? passed : own;
    return new View(whole.key, start + ((known ?? 1) - 1) * size, size, { variable, indices, table });
  }

  ofView(view: View): Place {
    const { machine } = this;
    const { terms, memory, arithmetic } = machine;
    const {
      indices = [],
      table,
      part,
      variable = { name: view.name ?? 'text', type: textOf(view.size) },
    } = view.details;
    const cell = { ...view.cell, variable };
    const version = { key: `${view.key} version` };
    const readWhole = (): Term => {
      const value = terms.narrowed(memory.read(machine.state, cell) ?? terms.nothing(), machine.state.path);
      const isElement = value.kind === 'input' && indices.length > 0 && value.indices.length === 0;
      return isElement ? terms.input(variable, value.reading, indices) : value;
    };
    return {
      read: () => {
        if (table) return this.element(variable, indices, undefined, version).read();
        return part ? arithmetic.substring(readWhole(), ...part) : readWhole();
      },
      write: (given) => {
        const value = part
          ? terms.operation('withPart', readWhole(), ...part, given)
          : arithmetic.fitted(given, variable.type);
        if (indices.length > 0) this.element(variable, indices, undefined, version).write(value);
        if (!table) return memory.write(machine.state, cell, terms.named(variable, value, machine.site));
        const contents = terms.occasion('table', view.key);
        memory.write(machine.state, { key: view.key, range: table }, contents);
      },
    };
  }

  /** An element whose place is not known. What is stored in a table becomes a rule of its own. */
  element(
    variable: Variable,
    indices: readonly Term[],
    reading?: Reading,
    version: Cell = { key: `table ${variable.name}` },
  ): Place {
    const { machine } = this;
    const { terms, memory } = machine;
    return {
      read: () => {
        if (variable.type.kind === 'named' && !this.isPlain(variable.type.name))
          return machine.thing(new Instance(version.key, variable.type.name, reading, indices));
        return terms.input(
          variable,
          { kind: 'table', source: version.key, version: memory.read(machine.state, version)?.key ?? 0 },
          indices,
        );
      },
      write: (value) => {
        machine.emit('table', version.key, [
          { variable, value: terms.named(variable, value, machine.site), address: indices },
        ]);
        memory.write(machine.state, version, terms.occasion('table', version.key));
      },
    };
  }

  /** Copies bytes, and keeps what they mean. */
  copy(given: View, to: View): void {
    const { machine } = this;
    // The length that a caller has passed is taken to be the whole.
    const [first, length] = given.details.part ?? [];
    const isAll = numberIn(first) === 1 && length && bare(length).kind === 'input' && !given.details.table;
    const from = isAll ? new View(given.key, given.start, given.size) : given;
    const [source, target] = [from.details, to.details];
    const isField =
      source.variable && target.variable && from.size === to.size && liesAlike(source.variable, target.variable);
    this.ofView(isField ? to : this.asText(to)).write(isField ? this.ofView(from).read() : this.textOf(from));
    if (from.size === UNKNOWN_SIZE && !target.table && !target.part)
      machine.memory.putPieces(
        machine.state,
        to.cell,
        machine.memory.pieces(machine.state, new View(from.key, from.start, to.size).cell),
      );
  }

  textOf(view: View): Term {
    const { machine } = this;
    const { table, part, slice, variable } = view.details;
    if (table || part || (variable && (variable.encoding?.kind ?? 'zoned') === 'zoned')) {
      const value = this.ofView(view).read();
      return variable && isNumber(variable.type)
        ? machine.terms.operation('digits', value, machine.terms.constant(view.size))
        : value;
    }
    const pieces = machine.memory.pieces(machine.state, view.cell);
    if (slice && pieces.length === 1 && pieces[0]?.value.kind === 'area')
      return machine.arithmetic.substring(this.textOf(slice[0]), slice[1], slice[2]);
    return machine.terms.narrowed(machine.buffers.textOf(pieces, view.name), machine.state.path);
  }

  asText(view: View): View {
    const { variable } = view.details;
    if (!variable || !isNumber(variable.type)) return view;
    const details = { ...view.details, variable: { name: variable.name, type: textOf(view.size) } };
    return new View(view.key, view.start, view.size, details);
  }

  /** The bytes that a value stands for. */
  bytesOf(it: Term, record = STORAGE): View {
    const { memory, system, terms } = this.machine;
    const [view, holder] = [thingIn(it, View), thingIn(it, Instance)];
    if (view) return view;
    const key = `${holder?.key ?? `unknown ${record}`} bytes`;
    const size = record === STORAGE ? UNKNOWN_SIZE : system.symbols.layout(record).size;
    if (!holder) this.machine.state.changes.delete(key);
    if (!holder || !memory.defaults.has(key)) {
      const reading = holder ? holder.reading : terms.reading('state', '');
      memory.defaults.set(
        key,
        reading ? [pieceOf(terms.make({ kind: 'area', reading }), size)] : this.initialPieces(record),
      );
    }
    const indices = holder?.indices ?? [];
    return new View(key, 0, size, { indices, table: indices.length > 0 ? { start: 0, size } : undefined });
  }

  newBuffer(key: string, pieces: readonly Piece[]): Term {
    this.machine.memory.defaults.set(key, pieces);
    this.machine.state.changes.delete(key);
    return this.machine.thing(new View(key, 0, sizeOfPieces(pieces)));
  }

  newRecord(key: string, record: string, reading?: Reading): Term {
    const holder = this.machine.thing(new Instance(key, record, reading));
    const isStored = record === STORAGE || this.machine.system.symbols.classifier(record).stored;
    return isStored ? this.machine.thing(this.bytesOf(holder, record)) : holder;
  }

  /** A value that comes from outside. */
  unknown(variable: Variable, reading: Reading, key: string): Term {
    const { type } = variable;
    const inner = type.kind === 'optional' ? type.value : type;
    if (inner.kind !== 'named' || this.isPlain(inner.name)) return this.machine.terms.input(variable, reading);
    return this.christened(this.newRecord(key, inner.name, reading), variable.name);
  }

  christened(value: Term, name: string): Term {
    const thing = thingIn(value, View) ?? thingIn(value, Instance);
    if (thing) thing.name ??= name;
    return value;
  }

  private isPlain(classifier: string): boolean {
    return classifier === 'vb::VbDate' || this.machine.system.symbols.classifier(classifier).kind === 'enumeration';
  }

  private ofCell(cell: Cell & { variable: Variable }): Place {
    const { machine } = this;
    const { terms, memory, arithmetic } = machine;
    const { variable } = cell;
    return {
      read: () =>
        terms.narrowed(
          memory.read(machine.state, cell) ?? terms.input(variable, terms.reading('state', '')),
          machine.state.path,
        ),
      write: (value) => {
        const fitted = arithmetic.fitted(this.christened(value, variable.name), variable.type);
        memory.write(machine.state, cell, terms.named(variable, fitted, machine.site));
      },
    };
  }

  private initial(variable: Variable, initial: Checked | undefined, key: string): Term {
    const { name, type } = variable;
    const { machine } = this;
    const { terms } = machine;
    if (
      initial?.kind === 'new' &&
      initial.type.kind === 'named' &&
      machine.system.symbols.classifier(initial.type.name).kind === 'record'
    )
      return this.newRecord(key, initial.type.name);
    if (!initial) {
      if (type.kind === 'named' && machine.system.symbols.classifier(type.name).kind === 'record')
        return this.newRecord(key, type.name);
      return type.kind === 'boolean'
        ? terms.truth(NEVER)
        : isNumber(type)
          ? terms.constant(0)
          : type.kind === 'string'
            ? terms.constant('')
            : terms.nothing();
    }
    const { frame } = machine;
    machine.frame = { ...frame, key };
    const value = this.evaluate(initial);
    machine.frame = frame;
    const known = bare(value);
    const isSteady = known.kind === 'constant' && !isWritten(machine.system, variable);
    return isSteady ? terms.make({ ...known, name }) : value;
  }

  private initialPieces(record: string): Piece[] {
    const { system, terms } = this.machine;
    const { fields, size: total } = system.symbols.layout(record);
    const found: Piece[] = [];
    let end = 0;
    for (const { field, offset, size, covered } of fields) {
      if (covered || offset < end || (field.fields && !field.initial) || field.occurs !== undefined) continue;
      if (offset > end) found.push({ ...pieceOf(terms.nothing(), offset - end), start: end });
      const variable = variableOf(field, record, size);
      const inner = field.type.kind === 'named' ? this.initialPieces(field.type.name) : undefined;
      const own = inner ?? [
        pieceOf(this.initial(variable, field.initial, ''), size, field.name ? variable : undefined),
      ];
      found.push(...own.map((it) => ({ ...it, start: it.start + offset })));
      end = offset + size;
    }
    return total > end ? [...found, { ...pieceOf(terms.nothing(), total - end), start: end }] : found;
  }
}

function variableOf({ name = '', type, encoding }: Field<Checked>, owner: string, size: number): Variable {
  // The field of a record that is one item says nothing by itself.
  const telling = name === 'value' ? owner.replace(/^.*::(.)/, (_, first: string) => first.toLowerCase()) : name;
  return { name: telling, owner, encoding, type: type.kind === 'named' ? textOf(size) : type };
}
