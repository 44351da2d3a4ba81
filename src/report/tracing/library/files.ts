import { pieceOf } from '../buffers.js';
import type { EventField } from '../events.js';
import { ALWAYS, type Condition } from '../logic.js';
import type { Machine } from '../machine.js';
import type { Places } from '../places.js';
import { constantIn, numberIn, operationIn, type Term } from '../term.js';
import { Instance, thingIn, View } from '../things.js';
import type { Invocation } from './library.js';
import { fieldsOf } from './record-fields.js';

type File = NonNullable<Instance['file']>;
const lastKeys = new WeakMap<File, readonly EventField[]>();
const keys = new WeakMap<File, View>();

export function newFile(machine: Machine, places: Places, instance: Instance, [, name, size]: readonly Term[]): Term {
  const area = places.newBuffer(`${instance.key} area`, [pieceOf(machine.terms.nothing(), numberIn(size) ?? 0)]);
  instance.file = { name: constantIn(name)?.value.trim() || 'a file', area: places.bytesOf(area) };
  return machine.thing(instance);
}

/** A file is taken to work, so that only a missing record, a second one of a key and the end of the file are left to check. */
export function callOnFile(it: Invocation): Term | undefined {
  const { machine, evaluator, call, args } = it;
  const { terms } = machine;
  const { file } = thingIn(it.self, Instance) ?? {};
  if (!file) return undefined;
  const report = (works: Condition, otherwise: string): Term => {
    evaluator.calls.apply(file.listener, [terms.choice(works, terms.constant('00'), terms.constant(otherwise))]);
    return terms.truth(works);
  };
  const { name } = call;
  if (name === 'onStatus') file.listener = args[0];
  else if (name === 'addKey') noteKey(file, args[0]);
  else if (name === 'lastRecord') return machine.thing(file.area);
  else if (name === 'succeeded') return terms.truth(ALWAYS);
  else if (/^(readBy|tryStart|start(?!Sort))/.test(name)) return report(lookUp(it, file), '23');
  else if (name.startsWith('read')) return report(readNext(it, file), '10');
  else if (/^(try)?(write|rewrite|deleteRecord)/i.test(name))
    return report(put(it, file), /Write/.test(name) ? '22' : '23');
  else if (/^(open|close)/.test(name)) return report(ALWAYS, '');
  return terms.nothing();
}

function noteKey(file: File, key: Term | undefined): void {
  const [start, size] = operationIn(key, 'RecordKey')?.operands.map(numberIn) ?? [];
  if (start !== undefined && size !== undefined && !keys.has(file))
    keys.set(file, new View(file.area.key, start, size));
}

function fill({ machine }: Invocation, { name, area }: File): Term {
  const record = machine.terms.occasion('record', name);
  machine.memory.write(machine.state, area.cell, record);
  return record;
}

function readNext(it: Invocation, file: File): Condition {
  const {
    machine,
    evaluator,
    args: [target],
  } = it;
  const arrives = machine.hasRecord(file.name, fill(it, file));
  if (target?.kind === 'thing') evaluator.places.copy(file.area, evaluator.places.bytesOf(target));
  return arrives;
}

function lookUp(it: Invocation, file: File): Condition {
  const { machine, call, args } = it;
  const { terms } = machine;
  const key = thingIn(args[0], View) ?? keys.get(file);
  const { fields: set = [], keeps } = key ? fieldsOf(machine, key, true) : {};
  // A search that fails leaves the key as it was.
  const fields = [
    ...new Map(
      [...(keeps ? (lastKeys.get(file) ?? []) : []), ...set].map((field) => [field.variable.name, field]),
    ).values(),
  ];
  lastKeys.set(file, fields);
  machine.emit('lookup', file.name, fields);
  const occasion = call.name.startsWith('read') ? fill(it, file) : terms.occasion('record', file.name);
  return terms.holds(
    terms.operation('isFound', terms.constant(file.name), ...fields.map(({ value }) => value), occasion),
  );
}

function put({ machine, evaluator, call, args }: Invocation, file: File): Condition {
  const { terms } = machine;
  const data = thingIn(args.at(-1), View);
  const kind = /delete/i.test(call.name) ? 'delete' : /rewrite/i.test(call.name) ? 'update' : 'write';
  const { fields, keeps } = data ? fieldsOf(machine, data) : { fields: [], keeps: undefined };
  machine.emit(kind, file.name, fields, keeps);
  if (data && data.key !== file.area.key) evaluator.places.copy(data, file.area);
  if (!call.name.startsWith('try')) return ALWAYS;
  const occasion = terms.occasion('answer', file.name);
  return terms.holds(terms.operation('takesRecord', terms.constant(file.name), occasion));
}
