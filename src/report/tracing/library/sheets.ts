import { constantIn, operationIn, type Term } from '../term.js';
import type { Invocation } from './library.js';

/** A sheet or a cell is a term that says where it is. */
export function callOnSheet({ machine, evaluator, call, self, args: given }: Invocation): Term | undefined {
  if (!self) return undefined;
  const { terms, memory } = machine;
  const args = given.map((it) => evaluator.plain(it));
  const version = { key: 'workbook version' };
  const holder = self.kind === 'thing' ? terms.nothing() : self;
  switch (call.name) {
    case 'sheet':
      return terms.operation('sheet', ...args);
    case 'range':
    case 'cell':
    case 'cellAt':
      return terms.operation(call.name === 'range' ? 'range' : 'cell', holder, ...args);
    case 'offset':
      return terms.operation('offset', holder, ...args);
    case 'value':
    case 'value2':
      return terms.operation(
        'cellValue',
        holder,
        memory.read(machine.state, version) ??
          terms.make({ kind: 'area', reading: { kind: 'table', source: '', version: 0 } }),
      );
    case 'setValue':
    case 'setValue2':
    case 'setFormula':
      machine.emit('cell', sheetOf(holder), [
        { variable: { name: 'cell', type: call.type }, value: args[0] ?? holder, address: [holder] },
      ]);
      memory.write(machine.state, version, terms.occasion('table', ''));
      return terms.nothing();
    default:
      return undefined;
  }
}

function sheetOf(it: Term | undefined): string {
  const inner = ['range', 'cell', 'offset'].map((name) => operationIn(it, name)).find(Boolean);
  return inner ? sheetOf(inner.operands[0]) : (constantIn(operationIn(it, 'sheet')?.operands[0])?.value ?? '');
}
