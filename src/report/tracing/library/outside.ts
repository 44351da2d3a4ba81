import { splitQualified } from '../../../model/declarations.js';
import { INT } from '../../../model/types.js';
import { accessOfSql, cicsAccessOf } from '../../inventory/accesses.js';
import type { EventField, EventKind } from '../events.js';
import { constantIn, type Reading, type Term } from '../term.js';
import { thingIn, View } from '../things.js';
import type { Invocation } from './library.js';
import { fieldsOf } from './record-fields.js';

const KINDS: Readonly<Record<string, EventKind>> = { C: 'write', R: 'lookup', U: 'update', D: 'delete' };
/** The parameters that name what a command works on, and those that only tell how. */
const SUBJECTS = ['file', 'map', 'queue', 'program', 'segment', 'transid'];
const TECHNICAL = /^(options|place|statement|keylength|length|mapset|pcb|eib|dib|sqlca)$/;
const ABENDS = /^(abend|cee3Ab[d2]\d*|ilboabn0)$/i;

/** SQL, CICS, IMS, or a program that is not among the sources. All that it is given to fill is unknown afterwards. */
export function callOutside(it: Invocation): Term {
  const { machine, evaluator, call, args } = it;
  const { terms, memory, system } = machine;
  const { parameters = [], comments = [] } = system.symbols.operation(call.owner, call.name)?.member ?? {};
  const given = parameters.map((parameter, index) => ({
    ...parameter,
    value: args[index] ?? terms.nothing(),
    written: call.args[index],
  }));
  const textOf = (name: string): string | undefined => {
    const found = given.find((each) => each.name === name)?.value;
    return found && constantIn(evaluator.plain(found))?.value.trim();
  };
  const service = splitQualified(call.owner).simpleName;
  const [sql] = service === 'Sql' ? accessOfSql(textOf('statement') ?? '') : [];
  const isCommand = ['Sql', 'Cics', 'Dli'].includes(service);
  const target =
    sql?.store ?? SUBJECTS.map(textOf).find(Boolean) ?? (comments[0] ?? 'another program').replace(/^EXEC /, '');
  const access = sql?.access ?? (service === 'Cics' ? cicsAccessOf(call.name) : undefined);
  const isLeaving = service === 'Cics' && /^(return|xctl)/.test(call.name);
  const kind =
    KINDS[access ?? ''] ??
    (isLeaving ? 'transfer' : service === 'Cics' && call.name.startsWith('send') ? 'screen' : 'request');
  if (ABENDS.test(call.name)) {
    machine.stop('abend', terms.nothing());
    return terms.constant(0);
  }

  const isFilled = (name: string): boolean =>
    !isCommand || /^(into|eib|dib|sqlca)$/.test(name) || (name === 'commarea' && !isLeaving);
  const sent = given.filter(
    ({ name, byReference }) =>
      !byReference && name !== 'into' && !TECHNICAL.test(name) && !(SUBJECTS.includes(name) && textOf(name)),
  );
  const fields = sent.flatMap(({ name, type, value }): readonly EventField[] => {
    const view = thingIn(value, View);
    if (name === 'ridfld' && kind !== 'lookup') return [];
    if (view && !view.details.variable) return fieldsOf(machine, view, kind === 'lookup').fields;
    return [{ variable: view?.details.variable ?? { name, type }, value: evaluator.plain(value) }];
  });
  if (kind !== 'request' || fields.length > 0)
    machine.emit(kind, isLeaving && call.name.startsWith('return') ? '' : target, fields);
  if (isLeaving) machine.halt(false);
  if (machine.isDead) return terms.constant(0);

  const [answer, record] = [terms.reading('answer', target), terms.reading('record', target)];
  const readingFor = (name: string): Reading => (name === 'into' || sql ? record : answer);
  for (const { name, type, byReference, value, written } of given) {
    const view = thingIn(value, View);
    const reading = TECHNICAL.test(name) ? answer : readingFor(name);
    if (byReference && written) evaluator.placeOf(written).write(terms.input({ name, type }, reading));
    else if (view && isFilled(name) && !view.details.table)
      memory.write(
        machine.state,
        name === 'eib' ? responseIn(it, view) : { ...view.cell, variable: undefined },
        terms.make({ kind: 'area', reading }),
      );
  }
  return terms.input({ name: 'returnCode', type: INT }, answer);
}

/** Of all that the interface block tells, a command changes only the response. */
function responseIn({ machine, call }: Invocation, { key, start, cell }: View): View['cell'] {
  const type = call.args[0]?.type;
  const fields = type?.kind === 'named' ? machine.system.symbols.layout(type.name).fields : [];
  const found = fields.find((it) => it.field.name === 'eibresp');
  return found ? { key, range: { start: start + found.offset, size: 2 * found.size } } : cell;
}
