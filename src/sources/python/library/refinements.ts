import {
  ANY_INT,
  BOOL,
  FLOAT,
  intIn,
  iteratorOf,
  libraryType,
  MOST_SIZE,
  NONE,
  openTupleOf,
  partsOfType,
  SIZE,
  slotsOf,
  STR,
  UNKNOWN,
  type PyType,
} from '../types/py-types.js';
import { rangeOf } from '../types/ranges.js';
import type { Typing } from '../types/typing.js';

/** A call of the library. A method's receiver is its first argument. */
interface Call {
  readonly args: readonly PyType[];
  readonly typing: Typing;
  /** The place that makes the result. */
  readonly node: object;
}

/**
 * Gives the type of the result from those of the arguments, and notes what the call stores. Where it gives nothing,
 * or there is none, the operation's own result type holds and all arguments escape.
 */
type Refinement = (call: Call) => PyType | undefined;

const argument = ({ args }: Call, index = 0): PyType => args[index] ?? NONE;
const element = (call: Call, index = 0): PyType => call.typing.elementOf(argument(call, index));
const elements = (call: Call): PyType[] => call.args.map((it) => call.typing.elementOf(it));

function containerOf(kind: 'list' | 'set', { typing, node }: Call, contents: () => readonly PyType[]): PyType {
  const slot = typing.site(node);
  contents().forEach((it) => typing.flow(it, slot));
  return { kind, element: slot };
}

const storing =
  (value: (call: Call) => PyType): Refinement =>
  (call) => (call.typing.store(argument(call), value(call)), NONE);
const always =
  (type: PyType): Refinement =>
  () =>
    type;
const itself: Refinement = (call) => argument(call);
const listOfFirst: Refinement = (call) => containerOf('list', call, () => elements(call).slice(0, 1));
const setOfAll: Refinement = (call) => containerOf('set', call, () => elements(call));
const iterating =
  (part: (call: Call) => PyType): Refinement =>
  (call) =>
    iteratorOf(part(call));
const listing =
  (part: (call: Call) => PyType): Refinement =>
  (call) =>
    containerOf('list', call, () => [part(call)]);
const row = (call: Call): PyType => ({ kind: 'tuple', items: elements(call) });
const valueIn = (call: Call): PyType => {
  const dict = argument(call);
  return dict.kind === 'dict' ? dict.element.require().type : UNKNOWN;
};
const pair = (call: Call): PyType => ({ kind: 'tuple', items: [element(call), valueIn(call)] });
const valueOr = (call: Call, usual: readonly PyType[]): PyType => {
  const dict = argument(call);
  const known = dict.kind === 'dict' && usual.length > 0 ? dict.element.known?.type : valueIn(call);
  return call.typing.common([...(known ? [known] : []), ...usual]);
};
const elementOfRange = ({ args }: Call): PyType => {
  const [first, stop] = args.map((it) => (it.kind === 'int' ? it : ANY_INT));
  return intIn(
    Math.min(stop ? (first?.min ?? 0) : 0, args[2] ? (stop?.min ?? 0) : Infinity),
    Math.max(first?.max ?? 0, stop?.max ?? 0),
  );
};
const extreme: Refinement = (call) => (call.args.length === 1 ? element(call) : call.typing.common(call.args));
const rounded: Refinement = (call) => (argument(call).kind === 'int' ? argument(call) : ANY_INT);

function summed(call: Call): PyType | undefined {
  const [term, start] = [element(call), call.args[1] ?? intIn(0, 0)];
  if (start.kind === 'float' && (term.kind === 'float' || term.kind === 'int')) return FLOAT;
  const range = term.kind === 'bool' ? intIn(0, 1) : term;
  return range.kind === 'int' && start.kind === 'int'
    ? rangeOf(
        start,
        '+',
        argument(call).kind === 'library' ? rangeOf(range, '*', intIn(0, Infinity)) : rangeOf(range, '*', SIZE),
      )
    : undefined;
}

function quotientAndRemainder({ args: [left, right] }: Call): PyType | undefined {
  return left?.kind === 'int' && right?.kind === 'int'
    ? { kind: 'tuple', items: [rangeOf(left, '//', right), rangeOf(left, '%', right)] }
    : undefined;
}

function merged(call: Call): PyType {
  const [dict, other] = [argument(call), argument(call, 1)];
  if (other.kind === 'dict') call.typing.store(dict, other.element.require().type, element(call, 1));
  else {
    call.typing.escape(other);
    call.typing.store(dict, UNKNOWN, UNKNOWN);
  }
  return NONE;
}

function copied({ args, typing }: Call): undefined {
  const mayHoldInstance = (type: PyType, depth: number): boolean =>
    type.kind === 'any' ||
    type.kind === 'instance' ||
    depth > 8 ||
    [...slotsOf(type).flatMap((it) => it.known?.type ?? []), ...partsOfType(type)].some((it) =>
      mayHoldInstance(it, depth + 1),
    );
  if (args.some((it) => mayHoldInstance(it, 0))) typing.copiesInstances.raise();
  return undefined;
}

/** By the operations of `models/py`. */
const REFINEMENTS: readonly [string, Refinement][] = [
  [
    'Builtins.len PyList.index PyList.count PyTuple.index PyTuple.count TextMethods.count TextMethods.index TextMethods.rIndex BisectModule.bisectLeft BisectModule.bisectRight',
    always(SIZE),
  ],
  ['TextMethods.find TextMethods.rFind', always(intIn(-1, MOST_SIZE))],
  ['Builtins.ord', always(intIn(0, 0x10ffff))],
  ['Builtins.str Builtins.repr Python2Builtins.str TextMethods.join', always(STR)],
  [
    'Builtins.bool Builtins.isInstance Aggregates.any Aggregates.all Python2DictMethods.hasKey PySet.isSubset PySet.isSuperset PySet.isDisjoint',
    always(BOOL),
  ],
  [
    'InputOutput.print PyList.remove PyList.clear PyList.reverse PyList.sort PySet.remove PySet.discard PySet.clear PySet.differenceUpdate PyDict.clear HeapqModule.heapify RandomModule.shuffle',
    always(NONE),
  ],
  ['Builtins.list Aggregates.sorted PyList.copy', listOfFirst],
  [
    'Builtins.set Builtins.frozenSet PySet.union PySet.intersection PySet.difference PySet.symmetricDifference',
    setOfAll,
  ],
  ['Builtins.tuple', (call) => openTupleOf(element(call))],
  ['Builtins.dict', ({ args, typing, node }) => (args.length === 0 ? typing.dictAt(node) : undefined)],
  ['CopyModule.copy CopyModule.deepCopy', copied],
  ['Builtins.divMod', quotientAndRemainder],
  [
    'Builtins.round',
    ({ args: [number, digits] }) =>
      number?.kind === 'int' || (number?.kind === 'float' && !digits)
        ? ANY_INT
        : number?.kind === 'float' && digits?.kind === 'int'
          ? FLOAT
          : undefined,
  ],
  ['Builtins.pow', ({ args }) => (args.length === 3 && args.every((it) => it.kind === 'int') ? ANY_INT : undefined)],
  ['MathModule.floor MathModule.ceil MathModule.trunc', rounded],
  ['Aggregates.min Aggregates.max', extreme],
  ['Aggregates.sum', summed],
  ['Iteration.range', (call) => libraryType('PyRange', elementOfRange(call))],
  ['Python2Builtins.range', listing(elementOfRange)],
  ['Iteration.iter', (call) => (call.args.length === 1 ? iteratorOf(element(call)) : undefined)],
  ['Iteration.reversed ItertoolsModule.cycle ItertoolsModule.iSlice Python2DictMethods.iterKeys', iterating(element)],
  ['Iteration.next', (call) => call.typing.common([element(call), ...call.args.slice(1)])],
  [
    'Iteration.enumerate',
    iterating((call) => ({
      kind: 'tuple',
      items: [
        call.args.length > 1 || argument(call).kind === 'library' || argument(call).kind === 'any' ? ANY_INT : SIZE,
        element(call),
      ],
    })),
  ],
  ['Iteration.zip', iterating(row)],
  ['Python2Builtins.zip', listing(row)],
  ['ItertoolsModule.chain', iterating((call) => call.typing.common(elements(call)))],
  [
    'Combinatorics.permutations Combinatorics.combinations Combinatorics.combinationsWithReplacement',
    iterating((call) => openTupleOf(element(call))),
  ],
  ['PyList.pop PySet.pop HeapqModule.heapPop PyIterator.nextElement RandomModule.choice', element],
  [
    'PyList.append PySet.add HeapqModule.heapPush BisectModule.inSortLeft BisectModule.inSortRight',
    storing((call) => argument(call, 1)),
  ],
  ['HeapqModule.heapReplace HeapqModule.heapPushPop', (call) => call.typing.store(argument(call), argument(call, 1))],
  ['PyList.insert', storing((call) => argument(call, 2))],
  [
    'PyList.extend PySet.update PySet.intersectionUpdate PySet.symmetricDifferenceUpdate',
    storing((call) => call.typing.common(elements({ ...call, args: call.args.slice(1) }))),
  ],
  ['PySet.copy PyDict.copy', itself],
  ['PyDict.keys', (call) => libraryType('DictView', element(call))],
  ['PyDict.values', (call) => libraryType('DictView', valueIn(call))],
  ['PyDict.items', (call) => libraryType('DictView', pair(call))],
  ['Python2DictMethods.keys', listOfFirst],
  ['Python2DictMethods.values', listing(valueIn)],
  ['Python2DictMethods.items', listing(pair)],
  ['Python2DictMethods.iterValues', iterating(valueIn)],
  ['Python2DictMethods.iterItems', iterating(pair)],
  ['PyDict.popItem', pair],
  ['PyDict.get', (call) => valueOr(call, [argument(call, 2)])],
  ['PyDict.pop', (call) => valueOr(call, call.args.slice(2))],
  ['PyDict.setDefault', (call) => call.typing.store(argument(call), argument(call, 2), argument(call, 1))],
  ['PyDict.update PyDict.subtract', merged],
];

const BY_OPERATION = new Map(
  REFINEMENTS.flatMap(([operations, refinement]) => operations.split(' ').map((it) => [it, refinement] as const)),
);

/** The operations that put their arguments into their first one. */
export const STORING =
  /\.(append|add|insert|extend|update|\w+Update|setDefault|subtract|heapPush|heapReplace|heapPushPop|inSort\w+)$/;

export function refinementOf(operation: string): Refinement | undefined {
  return BY_OPERATION.get(operation);
}
