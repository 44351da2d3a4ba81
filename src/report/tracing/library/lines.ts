import { STRING } from '../../../model/types.js';
import type { Machine } from '../machine.js';
import type { Term } from '../term.js';
import type { Invocation } from './library.js';

export function typedLine({ terms }: Machine): Term {
  return terms.input({ name: 'typedLine', type: STRING }, terms.reading('answer', 'the console'));
}

/** Without a file, it goes to the console. */
export function printLine({ machine, evaluator }: Invocation, text: Term, file?: string): void {
  machine.emit(file === undefined ? 'print' : 'write', file ?? '', [
    { variable: { name: 'line', type: STRING }, value: evaluator.plain(text) },
  ]);
}
