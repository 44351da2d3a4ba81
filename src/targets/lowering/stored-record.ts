import type { Checked } from '../../model/checked.js';
import { STORAGE, type Classifier, type Constructor, type Operation } from '../../model/declarations.js';
import type { PlacedField } from '../../model/layout.js';
import type { Body, Statement } from '../../model/statements.js';
import type { Symbols } from '../../model/symbols.js';
import { BYTES, INT, named, STRING, unsized, VOID, type Type } from '../../model/types.js';
import { codecOf } from './codecs.js';
import { defaultValue } from './defaults.js';
import { callOf, combine, local, loweredOperation, run, selfIn, whole } from './nodes.js';
import { inRole } from './roles.js';

export const CREATE = inRole('own', 'create');
export const OVER = inRole('own', 'over');
const SET_INITIAL_VALUES = inRole('own', 'setInitialValues');
const OWN_STORAGE = inRole('own', 'storage');
const INDEX = { name: 'index', type: INT };
const STORAGE_PARAMETER = { name: 'storage', type: named(STORAGE) };

/** What the rest of the model asks of a stored record, so that nothing else is generated. */
export interface RecordUse {
  readonly fieldsSeenAsBytes: Set<string>;
  isCreated: boolean;
  isOverlaid: boolean;
}

/** Gives the stored fields of a record accessors over their bytes. */
export class StoredRecord {
  private readonly self: Checked;
  /** The Storage that the fields lie in: the record itself, if it is stored as a whole. */
  private readonly storage: Checked;

  constructor(
    private readonly name: string,
    private readonly symbols: Symbols<Checked>,
  ) {
    this.self = selfIn(name);
    this.storage = symbols.classifier(name).stored
      ? this.self
      : { kind: 'attribute', target: this.self, owner: name, name: OWN_STORAGE, type: named(STORAGE) };
  }

  asClass(use: RecordUse): Classifier<Checked> {
    const record = this.symbols.classifier(this.name);
    const { fields } = this.symbols.layout(this.name);
    const initialValues = this.initialValues();
    const operations = [
      ...(use.isCreated ? [this.create(initialValues.length > 0)] : []),
      ...(use.isOverlaid ? [this.over()] : []),
      ...fields.flatMap((placed) => this.accessors(placed, use)),
      ...record.operations,
      ...(initialValues.length > 0 ? [loweredOperation(SET_INITIAL_VALUES, { body: initialValues })] : []),
    ];
    return { ...record, kind: 'class', fields: [], creation: this.creation(), operations };
  }

  /** For a record that is not stored as a whole, whose other fields the class already has. */
  addedTo(plain: Classifier<Checked>, use: RecordUse): Classifier<Checked> {
    const { fields, size } = this.symbols.layout(this.name);
    if (fields.length === 0) return plain;
    const storage = {
      name: OWN_STORAGE,
      private: true,
      type: named(STORAGE),
      initial: callOf(this.symbols, STORAGE, 'blank', whole(size)),
      comments: ['Holds the fields whose bytes can be seen.'],
    };
    const body = this.initialValues();
    return {
      ...plain,
      attributes: [...plain.attributes, storage],
      creation: body.length > 0 ? { parameters: [], superArgs: [], body } : undefined,
      operations: [...fields.flatMap((placed) => this.accessors(placed, use)), ...plain.operations],
    };
  }

  /** Compares an element of a table with a text, or one field of the element if a key is named. */
  comparison(name: string, table: string, key: string | undefined): Operation<Checked> {
    const element = this.placed(this.name, table);
    const { type } = element.field;
    const part = key !== undefined && type.kind === 'named' ? this.placed(type.name, key) : { ...element, offset: 0 };
    const offset = this.offset({ ...element, offset: element.offset + part.offset });
    const text = local('text', STRING);
    return loweredOperation(name, {
      comments: [
        `Negative, zero or positive, as the ${key ?? table} at the index comes before, with or after the text.`,
      ],
      parameters: [INDEX, { name: 'text', type: STRING }],
      result: INT,
      body: [
        { kind: 'return', value: callOf(this.symbols, this.storage, 'compareText', offset, whole(part.size), text) },
      ],
    });
  }

  private placed(record: string, name: string): PlacedField<Checked> {
    const found = this.symbols.layout(record).fields.find((it) => it.field.name === name);
    if (!found) throw new Error(`${record} has no stored field ${name}`);
    return found;
  }

  private creation(): Constructor<Checked> {
    const target = local(STORAGE_PARAMETER.name, STORAGE_PARAMETER.type);
    const part = (name: string, type: Type): Checked => ({ kind: 'attribute', target, owner: STORAGE, name, type });
    const superArgs = [part('bytes', BYTES), part('offset', INT), whole(this.symbols.layout(this.name).size)];
    return { parameters: [STORAGE_PARAMETER], superArgs, body: [] };
  }

  private create(hasInitialValues: boolean): Operation<Checked> {
    const result = named(this.name);
    const blank = callOf(this.symbols, STORAGE, 'blank', whole(this.symbols.layout(this.name).size));
    const value: Checked = { kind: 'new', args: [blank], type: result };
    const created = local('created', result);
    const body: Body<Checked> = hasInitialValues
      ? [
          { kind: 'variable', name: 'created', type: result, value },
          initialise(created, this.name),
          { kind: 'return', value: created },
        ]
      : [{ kind: 'return', value }];
    return loweredOperation(CREATE, { static: true, result, body });
  }

  private over(): Operation<Checked> {
    const result = named(this.name);
    const value: Checked = { kind: 'new', args: [local(STORAGE_PARAMETER.name, STORAGE_PARAMETER.type)], type: result };
    const comments = ['Shares the given bytes: a change through either shows in both.'];
    return loweredOperation(OVER, {
      static: true,
      comments,
      parameters: [STORAGE_PARAMETER],
      result,
      body: [{ kind: 'return', value }],
    });
  }

  private accessors(placed: PlacedField<Checked>, use: RecordUse): Operation<Checked>[] {
    const { name, type, occurs, comments } = placed.field;
    if (name === undefined) return [];
    const isTable = occurs !== undefined;
    const parameters = isTable ? [INDEX] : [];
    const reader = (role: 'get' | 'getAt' | 'bytes', value: Checked, result: Type): Operation<Checked> =>
      loweredOperation(inRole(role, name), { parameters, result, body: [{ kind: 'return', value }] });
    const bytes = use.fieldsSeenAsBytes.has(name) ? [reader('bytes', this.window(placed), named(STORAGE))] : [];
    const getter = { ...reader(isTable ? 'getAt' : 'get', this.read(placed), unsized(type)), comments };
    if (type.kind === 'named') return [getter, ...bytes];
    const setter = loweredOperation(inRole(isTable ? 'setAt' : 'set', name), {
      parameters: [...parameters, { name: 'value', type: unsized(type) }],
      body: [this.write(placed, local('value', unsized(type)))],
    });
    return [getter, setter, ...bytes];
  }

  private offset({ field, offset, size }: PlacedField<Checked>): Checked {
    if (field.occurs === undefined) return whole(offset);
    const before = combine(local(INDEX.name, INT), '-', whole(1));
    const skipped = size === 1 ? before : combine(before, '*', whole(size));
    return offset === 0 ? skipped : combine(whole(offset), '+', skipped);
  }

  private window(placed: PlacedField<Checked>): Checked {
    return callOf(this.symbols, this.storage, 'window', this.offset(placed), whole(placed.size));
  }

  private read(placed: PlacedField<Checked>): Checked {
    const { type } = placed.field;
    if (type.kind === 'named') return { kind: 'over', storage: this.window(placed), type };
    return codecOf(placed.field, this.storage, this.offset(placed), this.symbols).read();
  }

  private write(placed: PlacedField<Checked>, value: Checked): Statement<Checked> {
    return run(codecOf(placed.field, this.storage, this.offset(placed), this.symbols).write(value));
  }

  /** The bytes start as spaces, so blank text needs no statement. */
  private initialValues(): Body<Checked> {
    return this.symbols.layout(this.name).fields.flatMap((placed): Body<Checked> => {
      const { occurs } = placed.field;
      const body = placed.covered ? [] : this.initialValue(placed);
      if (occurs === undefined || body.length === 0) return body;
      return [{ kind: 'count', name: INDEX.name, first: whole(1), last: whole(occurs), body }];
    });
  }

  private initialValue(placed: PlacedField<Checked>): Body<Checked> {
    const { name, type, initial, occurs } = placed.field;
    const index = occurs === undefined ? undefined : local(INDEX.name, INT);
    const field: Checked | undefined =
      name === undefined ? undefined : { kind: 'field', target: this.self, owner: this.name, name, index, type };
    if (type.kind === 'named') {
      const isNeeded = new StoredRecord(type.name, this.symbols).initialValues().length > 0;
      return isNeeded ? [initialise(field ?? this.read(placed), type.name)] : [];
    }
    const value = initial ?? (type.kind === 'string' ? undefined : defaultValue(type));
    if (!value || (value.kind === 'string' && /^ *$/.test(value.value))) return [];
    return [field ? { kind: 'assign', target: field, value } : this.write(placed, value)];
  }
}

function initialise(target: Checked, owner: string): Statement<Checked> {
  return run({ kind: 'call', target, owner, name: SET_INITIAL_VALUES, args: [], type: VOID });
}
