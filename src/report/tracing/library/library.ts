import { DATA_FILE } from '../../../analysis/declared-files.js';
import type { CheckedOf } from '../../../model/checked.js';
import { splitQualified, STORAGE } from '../../../model/declarations.js';
import { ANY } from '../../../model/types.js';
import type { Evaluator } from '../expressions.js';
import type { Machine } from '../machine.js';
import { isLibrary } from '../program-facts.js';
import { numberIn, type Term } from '../term.js';
import { Instance, thingIn, View, type Place } from '../things.js';
import { callOnFile, newFile } from './files.js';
import { applyFunction } from './functions.js';
import { printLine, typedLine } from './lines.js';
import { callOutside } from './outside.js';
import { attributeInPython, callInPython, isLoading, newContainer, PYTHON_LIST } from './python.js';
import { callOnSheet } from './sheets.js';
import { callOnStorage } from './storage.js';

/** A call whose receiver and arguments have been worked out. */
export interface Invocation {
  readonly machine: Machine;
  readonly evaluator: Evaluator;
  readonly call: CheckedOf<'call'>;
  readonly self?: Term;
  readonly args: readonly Term[];
}

const PRINTERS = ['cobol::Console', 'vb::Printer', 'vb::DebugPrinter'];
const SPLITTER = 'cobol::Splitter';

/** What the libraries mean for a rule. An object that it has no word for stands for the calls that were made on it. */
export class Library {
  constructor(
    private readonly machine: Machine,
    private readonly evaluator: Evaluator,
  ) {}

  /** Nothing for a call of the system's own code. */
  call(call: CheckedOf<'call'>, self: Term | undefined): Term | undefined {
    const { machine, evaluator } = this;
    const { symbols } = machine.system;
    const { owner } = call;
    const isArray = symbols.isSubtype(owner, 'vb::VbArray');
    const isRequired =
      symbols.classifier(owner).kind === 'interface' && splitQualified(owner).packageName === 'required';
    const isDynamic = call.name === 'callByName' && !symbols.classifier(owner).origin;
    if (isLoading(machine.system, call)) return machine.terms.nothing();
    const isPython = symbols.isSubtype(owner, PYTHON_LIST) || owner.startsWith('py::');
    if (!isArray && !isPython && !isRequired && !isDynamic && !isLibrary(machine.system, owner)) return undefined;
    const it = { machine, evaluator, call, self, args: call.args.map((each) => evaluator.evaluate(each)) };
    if (isRequired || isDynamic) return callOutside(it);
    if (isArray) return this.callOnArray(it);
    if (isPython) return callInPython(it);
    if (PRINTERS.includes(owner)) return this.converse(it);
    return (
      (owner === STORAGE ? callOnStorage(it) : undefined) ??
      callOnFile(it) ??
      (owner.startsWith('excel::') ? callOnSheet(it) : undefined) ??
      (self ? this.callOnObject(it, self) : applyFunction(it))
    );
  }

  create(classifier: string, key: string, args: readonly Term[]): Term {
    const { machine, evaluator } = this;
    const { symbols } = machine.system;
    if (symbols.isSubtype(classifier, DATA_FILE))
      return newFile(machine, evaluator.places, new Instance(key, classifier), args);
    if (symbols.isSubtype(classifier, PYTHON_LIST) || classifier === 'py::PyTuple')
      return newContainer(machine, key, classifier, args[0]);
    const content = machine.terms.operation(
      splitQualified(classifier).simpleName,
      ...args.map((it) => evaluator.plain(it)),
    );
    if (classifier !== SPLITTER && !/^vb::Vb(Collection|Dictionary)$/.test(classifier)) return content;
    machine.memory.write(machine.state, { key }, content);
    if (classifier === SPLITTER)
      machine.memory.write(machine.state, { key: `${key} count` }, machine.terms.constant(0));
    return machine.thing(new Instance(key, classifier));
  }

  attribute(it: CheckedOf<'attribute'>): Place | undefined {
    const { machine, evaluator } = this;
    const ofPython = attributeInPython(it, evaluator);
    if (ofPython || !it.target || !isLibrary(machine.system, it.owner)) return ofPython;
    const holder = evaluator.evaluate(it.target);
    const instance = thingIn(holder, Instance);
    const area = it.name === 'area' ? instance?.file?.area : undefined;
    const read = (): Term => {
      if (area) return machine.thing(new View(area.key, area.start, area.size));
      if (it.owner === SPLITTER && instance)
        return this.column(
          instance,
          it.name === 'fieldCount' ? 'columnCount' : it.name === 'field' ? 'column' : it.name,
        );
      return machine.terms.operation(it.name, evaluator.plain(holder));
    };
    return area || it.owner === SPLITTER || !instance ? { read, write: () => machine.step() } : undefined;
  }

  private converse(it: Invocation): Term {
    const [text] = it.args;
    if (it.call.name.startsWith('read')) return typedLine(this.machine);
    if (text) printLine(it, text);
    return this.machine.terms.nothing();
  }

  private callOnArray({ call, self, args }: Invocation): Term {
    const { machine, evaluator } = this;
    const { terms } = machine;
    const array = thingIn(self, Instance);
    if (!self && call.name === 'of') return args[1] ?? terms.nothing();
    if (!self) return machine.thing(new Instance(evaluator.calls.keyOf(call), call.owner));
    const name = array?.name ?? (self.kind === 'named' ? self.variable.name : 'list');
    const isSetting = /^set\d?$/.test(call.name);
    const type = isSetting ? (call.args.at(-1)?.type ?? call.type) : call.type;
    if (isSetting)
      evaluator.places.element({ name, type }, args.slice(0, -1)).write(evaluator.plain(args.at(-1) ?? self));
    if (/^get\d?$/.test(call.name))
      return array ? evaluator.places.element({ name, type }, args).read() : terms.operation('item', self, ...args);
    return call.name === 'copy' ? self : terms.operation(call.name, evaluator.plain(self), ...args);
  }

  private callOnObject({ call, args }: Invocation, self: Term): Term {
    const { machine, evaluator } = this;
    const { terms, memory, system } = machine;
    const instance = thingIn(self, Instance);
    const isQuery = system.symbols.operation(call.owner, call.name)?.member.query === true;
    if (call.owner === SPLITTER && instance && call.name.startsWith('next')) {
      const count = { key: `${instance.key} count` };
      memory.write(machine.state, count, terms.constant((numberIn(memory.read(machine.state, count)) ?? 0) + 1));
      return this.column(instance, 'hasColumn');
    }
    // The clock and the command line are told by what is asked of them.
    const isService = instance?.reading !== undefined && call.owner.startsWith('cobol::');
    const occasion = isService && !isQuery ? [terms.occasion()] : [];
    const result = terms.operation(
      call.name,
      ...[...(isService ? [] : [self]), ...args].map((it) => evaluator.plain(it)),
      ...occasion,
    );
    if (instance && !isQuery && !isService) {
      const variable = { name: instance.name ?? 'object', type: ANY };
      memory.write(
        machine.state,
        { key: instance.key, variable },
        call.type.kind === 'void' ? terms.named(variable, result, machine.site) : result,
      );
    }
    return instance && call.type.kind === 'named' && call.type.name === instance.classifier ? self : result;
  }

  private column({ key }: Instance, name: string): Term {
    const { terms, memory, state } = this.machine;
    return terms.operation(
      name,
      ...[key, `${key} count`].map((it) => memory.read(state, { key: it }) ?? terms.nothing()),
    );
  }
}
