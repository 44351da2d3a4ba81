import {
  binary,
  builtin,
  call,
  classifier,
  evaluate,
  FALSE,
  name,
  NULL,
  number,
  operation,
  string,
  variable,
} from '../../../model/build.js';
import { remembered } from '../../../model/collections.js';
import type { Classifier } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { capitalised, type NamePool } from '../../../model/names.js';
import {
  ANY,
  BOOLEAN,
  INT,
  INTEGER,
  named,
  optional,
  REAL,
  sequenceOf,
  STRING,
  type Type,
} from '../../../model/types.js';
import { knownIn, widthOf, type PyType, type Slot } from './py-types.js';

const PLAIN: Partial<Record<PyType['kind'], Type>> = {
  bool: BOOLEAN,
  float: REAL,
  str: STRING,
  set: named('PySet'),
  dict: named('PyDict'),
  tuple: named('PyTuple'),
};
/** Of lists inside each other that have a class of their own. */
const DEEPEST = 3;
export const PLAIN_LIST = 'PyList';

/** The types of the model for those of Python. A list whose elements have one type gets a class that says so. */
export class ModelTypes {
  private readonly lists = new Map<string, { readonly title: string; readonly element: Type }>();

  constructor(private readonly names: NamePool) {}

  of(type: PyType): Type {
    switch (type.kind) {
      case 'int':
        return { kind: widthOf(type) };
      case 'list':
        return named(this.listOf(type.element));
      case 'library':
        return named(type.classifier);
      case 'instance':
        return type.mayBeNone ? optional(named(type.of.title)) : named(type.of.title);
      default:
        return PLAIN[type.kind] ?? ANY;
    }
  }

  listOf(slot: Slot): string {
    const element = depthOf(slot, 0) > DEEPEST ? ANY : this.of(knownIn(slot));
    const inner = element.kind === 'optional' ? element.value : element;
    if (inner.kind === 'any') return PLAIN_LIST;
    const word = inner.kind === 'named' ? inner.name.replace(/^Py(?=[A-Z])/, '') : capitalised(inner.kind);
    const wish = `${element === inner ? '' : 'Optional'}${word}List`;
    return remembered(this.lists, JSON.stringify(element), () => ({ title: this.names.claim(wish), element })).title;
  }

  /** Also those that an earlier guess at a type has needed. */
  listClasses(): Classifier[] {
    return [...this.lists.values()].map(({ title, element }) => {
      const [index, items] = [
        { name: 'index', type: INT },
        { name: 'items', type: sequenceOf(ANY) },
      ];
      const held = call(undefined, 'element', name(index.name));
      const reading = element.kind === 'optional' ? [variable('held', held)] : [];
      return classifier('class', title, {
        extends: PLAIN_LIST,
        creation: { parameters: [items], superArgs: [name(items.name)], body: [] },
        operations: [
          operation('at', {
            query: true,
            parameters: [index],
            result: element,
            body: [...reading, { kind: 'return', value: castTo(element, reading[0] ? name('held') : held) }],
          }),
          operation('put', {
            parameters: [index, { name: 'value', type: element }],
            body: [evaluate(call(undefined, 'setElement', name(index.name), name('value')))],
          }),
        ],
      });
    });
  }
}

function depthOf(slot: Slot, above: number): number {
  const element = knownIn(slot);
  return element.kind === 'list' && above <= DEEPEST ? depthOf(element.element, above + 1) : above + 1;
}

/** From `OclAny`, where the value is known to have the type. For an optional type the code is evaluated twice. */
export function castTo(type: Type, code: Expression): Expression {
  switch (type.kind) {
    case 'any':
      return code;
    case 'int':
    case 'long':
      return builtin(castTo(INTEGER, code), type.kind === 'int' ? 'toInt' : 'toLong');
    case 'optional':
      return {
        kind: 'conditional',
        condition: binary(code, '=', NULL),
        then: NULL,
        otherwise: castTo(type.value, code),
      };
    default:
      return { kind: 'asType', target: code, type };
  }
}

/** A variable that is declared before it has a value. */
export function blankOf(type: Type): { type: Type; value: Expression } {
  switch (type.kind) {
    case 'int':
    case 'long':
    case 'integer':
    case 'real':
      return { type, value: number(0) };
    case 'boolean':
      return { type, value: FALSE };
    case 'string':
      return { type, value: string('') };
    default:
      return { type: type.kind === 'any' || type.kind === 'optional' ? type : optional(type), value: NULL };
  }
}
