import type { Checked } from '../../model/checked.js';
import { expressionsIn } from '../../model/checked-traversal.js';
import type { Parameter } from '../../model/expressions.js';
import { rangeOf } from '../../model/range.js';
import type { Body } from '../../model/statements.js';
import { statementsWithLambdas } from '../lowering/scopes.js';
import { stepOf } from './lowering/ranges.js';

const NEVER_NEGATIVE = /\.(abs|size|code|indexOf)$/;

/** Tells the whole numbers of an activity that are never negative, for which `//` and `%` go towards zero. */
export class Signs {
  private readonly locals = new Set<string>();

  /** Every variable is trusted at first, until something that may be negative is assigned to it. */
  constructor(parameters: readonly Parameter[] = [], activity: Body<Checked> = []) {
    const expressions = expressionsIn(activity);
    const lambdas = expressions.filter((it) => it.kind === 'lambda');
    const unknown = [...parameters, ...lambdas.flatMap((it) => it.parameters)].map((it) => it.name);
    const values: [string, Checked][] = [];
    for (const it of statementsWithLambdas(activity, expressions)) {
      if (it.kind === 'variable') values.push([it.name, it.value]);
      if (it.kind === 'assign' && it.target.kind === 'local') values.push([it.target.name, it.value]);
      if (it.kind === 'count') values.push([it.name, stepOf(it) > 0 ? it.first : it.last]);
      if (it.kind === 'each') unknown.push(it.name);
    }
    for (const [name] of values) if (!unknown.includes(name)) this.locals.add(name);
    for (let before = -1; before !== this.locals.size;) {
      before = this.locals.size;
      for (const [name, value] of values) if (this.locals.has(name) && !this.isNatural(value)) this.locals.delete(name);
    }
  }

  isNatural(it: Checked): boolean {
    if (rangeOf(it)?.mayBeNegative === false) return true;
    switch (it.kind) {
      case 'local':
        return this.locals.has(it.name);
      case 'convert':
        return this.isNatural(it.value);
      case 'conditional':
        return this.isNatural(it.then) && this.isNatural(it.otherwise);
      case 'index':
        return it.target.type.kind === 'bytes';
      case 'builtin':
        if (it.name === 'int.max' || it.name === 'long.bitAnd') return it.args.some((each) => this.isNatural(each));
        return NEVER_NEGATIVE.test(it.name);
      case 'binary':
        return it.operator !== '-' && this.isNatural(it.left) && (it.operator === 'mod' || this.isNatural(it.right));
      default:
        return false;
    }
  }
}
