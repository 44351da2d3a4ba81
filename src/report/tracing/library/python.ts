import type { System } from '../../../analysis/system.js';
import type { CheckedOf } from '../../../model/checked.js';
import { splitQualified } from '../../../model/declarations.js';
import { ANY, STRING } from '../../../model/types.js';
import type { Evaluator } from '../expressions.js';
import { ALWAYS, NEVER } from '../logic.js';
import type { Machine } from '../machine.js';
import { constantIn, numberIn, operationIn, type Term } from '../term.js';
import { Instance, thingIn, type Place } from '../things.js';
import type { Invocation } from './library.js';
import { printLine, typedLine } from './lines.js';
import { applyPythonFunction } from './python-functions.js';

export const PYTHON_LIST = 'py::PyList';
const READS = /^(at|element|item|get)$/;
const STORES = /^(put|setElement|setItem|append|add)$/;
const CHANGES = /^(extend|insert|remove|pop\w*|sort|reverse|clear|update|deleteItem|discard|setDefault)$/;

/** The statements of an imported module have rules of their own. */
export function isLoading({ symbols }: System, { owner, name }: CheckedOf<'call'>): boolean {
  return (
    name === 'run' &&
    symbols.attribute(owner, 'isLoaded') !== undefined &&
    symbols.attribute(owner, 'isMain') !== undefined
  );
}

/** A module is explained as it runs when it is started. */
export function attributeInPython(
  { owner, name, target }: CheckedOf<'attribute'>,
  evaluator: Evaluator,
): Place | undefined {
  const { machine } = evaluator;
  const { terms, system } = machine;
  const write = (): void => machine.step();
  if (/^is(Main|Loaded)$/.test(name) && system.symbols.attribute(owner, 'runtime')?.member.type.kind === 'named')
    return { read: () => terms.truth(name === 'isMain' ? ALWAYS : NEVER), write };
  if (owner !== 'py::PyIterator' || name !== 'current' || !target) return undefined;
  const source = evaluator.evaluate(target);
  return { read: () => lineOf(machine, source) ?? terms.operation('next', source, terms.occasion()), write };
}

/** One that starts empty is a table, and any other stands for its contents. */
export function newContainer(machine: Machine, key: string, classifier: string, contents: Term | undefined): Term {
  return !contents || operationIn(contents, 'list')?.operands.length === 0
    ? machine.thing(new Instance(key, classifier))
    : contents;
}

export function callInPython(it: Invocation): Term {
  const { machine, evaluator, call, self, args } = it;
  const { terms } = machine;
  const [first = terms.nothing(), second = terms.nothing()] = args;
  const path = `${splitQualified(call.owner).simpleName}.${call.name}`;
  if (path === 'PyDict.of') return newContainer(machine, evaluator.calls.keyOf(call), call.owner, first);
  if (call.name === 'open') return terms.operation('file', second);
  if (path.startsWith('PrintStatement.')) return print(it, first, second);
  if (path === 'PyRuntime.printLine' || path === 'PyFile.write') return print(it, self, first);
  if (path === 'InputOutput.print') return print(it, args[4], second);
  if (/\.(input|rawInput)$/.test(path)) return typedLine(machine);
  if (/\.(exit|quit)$/.test(path)) {
    machine.stop('', first);
    return terms.nothing();
  }
  if (!self) return applyPythonFunction(it);
  if (path === 'PyFile.readLine') return lineOf(machine, self) ?? terms.operation(call.name, self, terms.occasion());
  if (path === 'PyIterator.advance') return advance(it, self);
  const kind = path === 'PyError.isA' ? constantIn(operationIn(self, call.owner)?.operands[0]) : undefined;
  return kind && kind.value === constantIn(first)?.value ? terms.truth(ALWAYS) : callOnContainer(it, self);
}

function fileNameOf(it: Term | undefined): string | undefined {
  const file = operationIn(it, 'file');
  return file && (constantIn(file.operands[0])?.value ?? 'a file');
}

function lineOf({ terms }: Machine, source: Term): Term | undefined {
  const name = fileNameOf(source);
  return name === undefined ? undefined : terms.input({ name: 'line', type: STRING }, terms.reading('record', name));
}

function print(it: Invocation, target: Term | undefined, text: Term): Term {
  printLine(it, text, fileNameOf(target));
  return it.machine.terms.nothing();
}

function advance({ machine }: Invocation, source: Term): Term {
  const { terms } = machine;
  const name = fileNameOf(source);
  return name === undefined
    ? terms.operation('hasMore', source, terms.occasion())
    : terms.truth(machine.hasRecord(name, terms.occasion()));
}

function callOnContainer({ machine, evaluator, call, args }: Invocation, self: Term): Term {
  const { terms, logic } = machine;
  const given = args.map((it) => evaluator.plain(it));
  const [place = terms.nothing()] = given;
  const table = thingIn(self, Instance);
  const variable = { name: table?.name ?? 'list', type: ANY };
  if (call.name === 'isTrue')
    return terms.truth(logic.not(terms.holds(terms.operation('isEmpty', evaluator.plain(self)))));
  if (READS.test(call.name)) {
    if (table) return evaluator.places.element(variable, [place]).read();
    return operationIn(self, 'list')?.operands[numberIn(place) ?? NaN] ?? terms.operation('item', self, place);
  }
  const result = terms.operation(call.name, evaluator.plain(self), ...given);
  if (table && STORES.test(call.name))
    evaluator.places.element(variable, given.slice(0, -1)).write(given.at(-1) ?? place);
  else if (!table && call.target && (STORES.test(call.name) || CHANGES.test(call.name)))
    evaluator.placeOf(call.target).write(result);
  return result;
}
