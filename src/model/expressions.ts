import type { Written } from './element.js';
import type { Statement } from './statements.js';
import type { Type } from './types.js';

export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';
/** `/` divides Reals only. `div` and `mod` are for whole numbers and round towards zero. */
export type ArithmeticOperator = '+' | '-' | '*' | '/' | 'div' | 'mod';
/** `and` and `or` evaluate their right side only when it decides. */
export type BinaryOperator = ComparisonOperator | ArithmeticOperator | 'and' | 'or';

export const OPPOSITES: Partial<Record<BinaryOperator, BinaryOperator>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

/** The operator that says the same with the operands swapped. */
export const MIRRORED: Readonly<Record<ComparisonOperator, ComparisonOperator>> = {
  '=': '=',
  '<>': '<>',
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
};

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  /** The argument is a variable, and an assignment to the parameter changes it at once. */
  readonly byReference?: boolean;
}

/** An expression as it is written: names are not resolved yet. `checked.ts` has the typed form. */
export type Expression = Written &
  (
    | { readonly kind: 'boolean'; readonly value: boolean }
    /** Whole (`12`), Decimal (`1.50`) or Real (`1.5e0`), with a leading `-` when negative. */
    | { readonly kind: 'number'; readonly value: string }
    | { readonly kind: 'string'; readonly value: string }
    | { readonly kind: 'null' | 'self' | 'super' }
    /** A variable, a parameter, an attribute of the enclosing classifier, or a classifier. */
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'member'; readonly target: Expression; readonly name: string }
    /** An element of a record's table, a Sequence (both from 1), Bytes (from 0) or a Map. */
    | { readonly kind: 'index'; readonly target: Expression; readonly index: Expression }
    | {
        readonly kind: 'call';
        readonly target?: Expression;
        readonly name: string;
        readonly args: readonly Expression[];
      }
    /** `target->name(args)`: one of `builtins.ts`, or `bytes` of a field of a stored record. */
    | {
        readonly kind: 'builtin';
        readonly target: Expression;
        readonly name: string;
        readonly args: readonly Expression[];
      }
    | { readonly kind: 'new'; readonly type: Type; readonly args: readonly Expression[] }
    | { readonly kind: 'unary'; readonly operator: 'not' | '-'; readonly operand: Expression }
    | {
        readonly kind: 'binary';
        readonly operator: BinaryOperator;
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: 'conditional';
        readonly condition: Expression;
        readonly then: Expression;
        readonly otherwise: Expression;
      }
    /** `Sequence(int){1, 2}`. The items of a Map are its keys and values in turn. */
    | { readonly kind: 'collection'; readonly type: Type; readonly items: readonly Expression[] }
    | { readonly kind: 'isKindOf' | 'asType'; readonly target: Expression; readonly type: Type }
    | Lambda<Expression>
  );

/** A closure: it shares the variables around it, and may assign them. */
export interface Lambda<E> {
  readonly kind: 'lambda';
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  readonly body: readonly Statement<E>[];
}
