import type { BuiltinName } from '../../model/builtins.js';
import { mapActivities, rewriteClassifier, withLambdas } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import type { Classifier, Model, Operation } from '../../model/declarations.js';
import { isLoop, type Body } from '../../model/statements.js';
import { Symbols } from '../../model/symbols.js';
import { rewriteStatements } from '../../model/traversal.js';
import { BOOLEAN, INT, VOID } from '../../model/types.js';
import { combine, loweredOperation, run, truth, whole } from '../../targets/lowering/nodes.js';
import { inRole } from '../../targets/lowering/roles.js';
import { sizeOf, text } from '../scenarios/terms.js';
import { monitored } from './monitor.js';

const INEXACT: readonly BuiltinName[] = [
  'real.exp',
  'real.log',
  'real.sin',
  'real.cos',
  'real.tan',
  'real.atan',
  'real.asin',
  'real.acos',
  'real.log10',
  'real.atan2',
  'real.pow',
];
/** Their second argument is a size. */
const COSTLY: readonly BuiltinName[] = [
  'string.repeat',
  'integer.pow',
  'decimal.pow',
  'decimal.shiftPoint',
  'decimal.roundTo',
  'decimal.truncateTo',
];
const KINDS_IN_TYPESCRIPT: Readonly<Record<string, string>> = {
  string: 'string',
  integer: 'bigint',
  real: 'number',
  boolean: 'boolean',
};

/** The name of the query that tells whether an operation may be called: its precondition, and the invariants. */
export function admissionOf(operation: string): string {
  return inRole('own', `${operation}Admits`);
}

/** Makes every endless or undefined run end in the monitor, in the libraries too, and adds the queries for contracts. */
export function withGuards(model: Model<Checked>): Model<Checked> {
  const symbols = new Symbols(model);
  const guardedOwn = (it: Classifier<Checked>): Classifier<Checked> =>
    withAdmissions(
      mapActivities(
        rewriteClassifier(it, (part) => defined(bounded(part), symbols)),
        withDepth,
      ),
    );
  const guardedLibrary = (it: Classifier<Checked>): Classifier<Checked> =>
    mapActivities(rewriteClassifier(it, bounded), (activity) => withLambdas(activity, withSteps));
  return {
    packages: model.packages.map((home) => ({
      ...home,
      classifiers: home.classifiers.map(home.library ? guardedLibrary : guardedOwn),
    })),
  };
}

function withSteps(body: Body<Checked>): Body<Checked> {
  const step = run(monitored('step', VOID));
  return rewriteStatements(body, (it) => [isLoop(it) ? { ...it, body: [step, ...it.body] } : it]);
}

function withDepth(body: Body<Checked>): Body<Checked> {
  return [run(monitored('enter', VOID)), { kind: 'try', body, catches: [], cleanup: [run(monitored('leave', VOID))] }];
}

function bounded(it: Checked): Checked {
  const spending = (args: readonly Checked[], at: number): Checked[] =>
    args.map((each, index) => (index === at && each.kind !== 'number' ? monitored('spend', INT, each) : each));
  if (it.kind === 'new' && it.type.kind === 'bytes') return { ...it, args: spending(it.args, 0) };
  if (it.kind === 'builtin' && INEXACT.includes(it.name)) return monitored('inexact', it.type, it);
  if (it.kind === 'builtin' && COSTLY.includes(it.name)) return { ...it, args: spending(it.args, 1) };
  if (it.kind !== 'binary') return it;
  const canDouble = it.operator === '*' ? ['integer', 'decimal'].includes(it.type.kind) : it.type.kind === 'string';
  return canDouble ? monitored('grown', it.type, it) : it;
}

function defined(it: Checked, symbols: Symbols<Checked>): Checked {
  const { kind } = it.type;
  if ((it.kind === 'binary' || it.kind === 'convert') && (kind === 'int' || kind === 'long'))
    return monitored(kind, it.type, it);
  const wanted = KINDS_IN_TYPESCRIPT[kind];
  if (it.kind === 'asType' && it.target.type.kind === 'any' && wanted)
    return {
      ...it,
      target: monitored('cast', it.target.type, it.target, text(wanted)),
    };
  if (it.kind === 'field' && it.index) {
    const occurs = whole(symbols.field(it.owner, it.name)?.member.occurs ?? 0);
    return { ...it, index: monitored('subscript', INT, it.index, occurs) };
  }
  if (it.kind !== 'index' || it.target.type.kind !== 'sequence' || !['local', 'attribute'].includes(it.target.kind))
    return it;
  return { ...it, index: monitored('place', INT, it.index, sizeOf(it.target)) };
}

function withAdmissions(it: Classifier<Checked>): Classifier<Checked> {
  const admissions = it.operations.flatMap(({ name, pre, parameters, static: isStatic }): Operation<Checked>[] => {
    const conditions = [...(isStatic ? [] : it.invariants.map((each) => each.condition)), ...(pre ? [pre] : [])];
    if (conditions.length === 0 || it.kind === 'interface') return [];
    const value = conditions.reduce((left, right) => combine(left, 'and', right), truth(true));
    const body = [{ kind: 'return', value }] as const;
    return [loweredOperation(admissionOf(name), { parameters, static: isStatic, result: BOOLEAN, body })];
  });
  return { ...it, operations: [...it.operations, ...admissions] };
}
