import { FALSE, number, TRUE } from '../../../model/build.js';
import { entriesAccess } from '../library/calls.js';
import { worksheetFunctionAccess } from '../library/intrinsics.js';
import type { Scope } from '../scope.js';
import { BOOLEAN, DOUBLE, VARIANT_ARRAY } from '../types/vb-types.js';
import { arithmetic, concatenation, unaryArithmetic, type Arithmetic } from '../values/arithmetic.js';
import { arrayOfItems, converted } from '../values/conversions.js';
import { totalCall } from '../values/effects.js';
import { AS_IT_IS, numberValue, textValue, type Value } from '../values/value.js';
import { inOrder, valueAccess, type Access } from './access.js';
import { variantList } from './arguments.js';
import { applied } from './indexing.js';

const TOKEN =
  /\s*("(?:[^"]|"")*"|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?(?![:\d])|(?:(?:'[^']+'|[\p{L}\w.]+)!)?[$\p{L}\w.]+(?::[$\w]+)?|\S)/giu;
/** Any other reference is a name, which can stand for a constant as well as for cells. */
const ADDRESS = /(^|!)\$?[A-Z]{1,3}\$?\d+$|:/i;
/** Loosest first. In Excel a minus sign binds tighter than all of them. */
const OPERATORS = [['&'], ['+', '-'], ['*', '/'], ['^']];

/** What Excel makes of a formula of constants, references, arithmetic on single values, and worksheet functions. */
export function formulaAccess(text: string, scope: Scope): Access {
  return new Formula(text, scope).whole();
}

class Formula {
  private readonly tokens: string[];

  constructor(
    text: string,
    private readonly scope: Scope,
  ) {
    this.tokens = [...text.replace(/^\s*=/, '').matchAll(TOKEN)].map(([, token = '']) => token);
  }

  whole(): Access {
    const access = this.expression();
    return this.tokens.length === 0 ? access : this.refuse();
  }

  private refuse(): never {
    this.scope.unsupported('this formula');
  }

  private takes(...wanted: string[]): string | undefined {
    return wanted.includes(this.tokens[0] ?? '') ? this.tokens.shift() : undefined;
  }

  private expression(level = 0): Access {
    const operators = OPERATORS[level];
    if (!operators) return this.signed();
    let left = this.expression(level + 1);
    for (let operator; (operator = this.takes(...operators));) {
      const right = this.expression(level + 1);
      const value =
        operator === '&'
          ? concatenation(left.read(AS_IT_IS), right.read(AS_IT_IS), this.scope)
          : arithmetic(this.numberOf(left), operator as Arithmetic, this.numberOf(right), this.scope);
      left = valueAccess({ ...value, isLoose: true });
    }
    return left;
  }

  private numberOf(access: Access): Value {
    const value = access.read(AS_IT_IS);
    // Excel would apply the operator to each element, and count TRUE as 1.
    if (value.type.kind === 'array' || value.type === BOOLEAN || access.title?.includes(':')) this.refuse();
    return converted(value, DOUBLE, this.scope);
  }

  private signed(): Access {
    const sign = this.takes('-', '+');
    if (!sign) return this.operand();
    const value = this.numberOf(this.signed());
    return valueAccess({ ...(sign === '-' ? unaryArithmetic('negate', value, this.scope) : value), isLoose: true });
  }

  private operand(): Access {
    const token = this.tokens.shift() ?? '';
    if (token === '(') return this.closed(this.expression(), ')');
    if (token === '{') return this.closed(valueAccess(this.arrayConstant()), '}');
    const constant = constantOf(token);
    if (constant) return valueAccess({ ...constant, isLoose: true });
    if (!/^[$'\p{L}\w]/u.test(token)) this.refuse();
    if (this.takes('(')) return this.call(token);
    const reader = entriesAccess(
      this.scope.project.library.functions(ADDRESS.test(token) ? 'range' : 'evaluate') ?? [],
      token,
      this.scope,
    );
    return { ...applied(reader, [{ access: valueAccess(textValue(token)) }], this.scope), title: token };
  }

  private closed(inner: Access, bracket: string): Access {
    return this.takes(bracket) ? inner : this.refuse();
  }

  private call(title: string): Access {
    const args: Access[] = [];
    while (!this.takes(')')) {
      if (args.length > 0 && !this.takes(',')) this.refuse();
      args.push(this.expression());
    }
    return applied(worksheetFunctionAccess(title.replaceAll('.', '_'), this.scope), inOrder(args), this.scope);
  }

  /** One row gives an array of one dimension. Both kinds count from 1. */
  private arrayConstant(): Value {
    const rows: Value[][] = [];
    for (let separator: string | undefined = ';'; separator; separator = this.takes(',', ';')) {
      if (separator === ';') rows.push([]);
      rows.at(-1)?.push(constantOf(`${this.takes('-', '+') ?? ''}${this.tokens.shift()}`) ?? this.refuse());
    }
    const width = rows[0]?.length ?? 0;
    if (rows.some((row) => row.length !== width)) this.refuse();
    const items = variantList(rows.flat(), this.scope);
    if (rows.length === 1) return { ...arrayOfItems(VARIANT_ARRAY, items, 1), isLoose: true };
    return {
      code: totalCall('ArrayConstants', 'ofRows', number(width), items),
      type: VARIANT_ARRAY,
      isFresh: true,
      isLoose: true,
    };
  }
}

function constantOf(token: string): Value | undefined {
  if (/^".*"$/s.test(token)) return textValue(token.slice(1, -1).replaceAll('""', '"'));
  if (/^(true|false)$/i.test(token)) return { code: token.length === 'true'.length ? TRUE : FALSE, type: BOOLEAN };
  return /^[-+]?[\d.]/.test(token) && Number.isFinite(Number(token)) ? numberValue(Number(token), DOUBLE) : undefined;
}
