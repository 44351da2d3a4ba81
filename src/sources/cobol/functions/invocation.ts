import { allOf, builtin, callStatic, number, string } from '../../../model/build.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import { INT_LIMIT, limitAt } from '../../../model/range.js';
import { DECIMAL, sequenceOf, STRING } from '../../../model/types.js';
import type { Context } from '../context.js';
import { INDEX } from '../data/item.js';
import { invalid, unsupported } from '../../faults.js';
import { asNumeric, atScale, combine, literalNumeric, numericOf, type Numeric } from '../procedure/numbers.js';
import { operandOf } from '../procedure/operands.js';
import { textOfOperand, type Text } from '../procedure/texts.js';
import { numberLiteral, type Operand } from '../procedure/values.js';
import * as ast from '../syntax/generated/ast.js';
import { folded } from './folding.js';
import { decimal, numberResult } from './results.js';

export interface Intrinsic {
  /** The least and the most arguments. */
  readonly takes: readonly [number, number];
  translate(call: Invocation): Operand;
}

export type Intrinsics = Readonly<Record<string, Intrinsic>>;

/** One use of an intrinsic function, which hands out its arguments in the form that is asked for. */
export class Invocation {
  readonly name: string;
  readonly position: Position;
  readonly nodes: readonly ast.Expression[];
  readonly side: ast.Bracket['side'];
  private readonly guardsMet = new Map<string, Expression>();
  /** Translating an argument each time that it is asked for would take exponential time in nested calls. */
  private readonly translated: Operand[] = [];

  constructor(
    readonly node: ast.FunctionCall,
    readonly context: Context,
  ) {
    const [list, surplus] = node.brackets.filter((it) => !it.isPart);
    this.name = node.name.toUpperCase();
    this.position = context.at(node);
    this.nodes = list?.items ?? [];
    this.side = list?.side;
    if (surplus) invalid(context.at(surplus), `FUNCTION ${this.name} has one list of arguments`);
  }

  get point(): Expression {
    return string(this.context.declarations.specialNames.point);
  }

  /** What must hold for all arithmetic in the arguments that were asked for to have a value. */
  get guards(): Expression[] {
    return [...this.guardsMet.values()];
  }

  has(index: number): boolean {
    return index < this.nodes.length;
  }

  nodeAt(index: number): ast.Expression {
    return this.nodes[index] ?? invalid(this.position, `FUNCTION ${this.name} lacks an argument`);
  }

  operand(index: number): Operand {
    return (this.translated[index] ??= this.operandOf(this.nodeAt(index)));
  }

  operands(): Operand[] {
    return this.nodes.map((_, index) => this.operand(index));
  }

  numeric(index: number): Numeric {
    return this.numericOf(this.operand(index));
  }

  numerics(): Numeric[] {
    return this.operands().map((it) => this.numericOf(it));
  }

  /** The whole part, of which 32 bits are kept. A text is read as by a MOVE. */
  int(index: number): Expression {
    const operand = this.operand(index);
    if (operand.kind === 'text' || (operand.kind === 'datum' && operand.shape.kind === 'text'))
      return callStatic('Digits', 'parseInt', this.textOf(operand).value, number(INDEX.digits), this.point);
    const given = this.numericOf(operand);
    const { value, kind, range } = given.quotientOf ? atScale(given, 0, false) : given;
    if (kind === 'int') return value;
    return range && limitAt(range, 0) <= INT_LIMIT ? builtin(value, 'toInt') : callStatic('Binary', 'wrapToInt', value);
  }

  text(index: number): Text {
    return this.textOf(this.operand(index));
  }

  texts(): Text[] {
    return this.operands().map((it) => this.textOf(it));
  }

  /** Names what is not supported of this function. */
  refuse(circumstance: string): never {
    return unsupported(this.position, `FUNCTION ${this.name} ${circumstance}`);
  }

  textOf(operand: Operand): Text {
    if (operand.kind !== 'number') return textOfOperand(operand, this.context);
    const stored = operand.written.replace('.', '');
    return { value: string(stored), size: stored.length };
  }

  private numericOf(operand: Operand): Numeric {
    const numeric = asNumeric(operand);
    if (numeric) return this.withoutGuards(numeric);
    if (operand.kind === 'repeated') this.refuse('of a figurative constant');
    if (operand.kind === 'datum' && operand.shape.kind === 'editedNumber') this.refuse('of an edited number');
    return decimal(callStatic('Numerals', 'ofDigits', this.textOf(operand).value));
  }

  private withoutGuards(numeric: Numeric): Numeric {
    for (const guard of numeric.guards) this.guardsMet.set(JSON.stringify(guard), guard);
    return { ...numeric, guards: [] };
  }

  private operandOf(node: ast.Expression): Operand {
    if (ast.isOperand(node)) return operandOf(node, this.context);
    if (ast.isBracketed(node)) return this.operandOf(node.inner);
    if (this.context.declarations.dialect === 'ibm') return numberResult(numericOf(node, this.context), this.context);
    if (ast.isSigned(node)) {
      const operand = this.operandOf(node.operand);
      if (node.sign === '+') return operand;
      return numberResult(combine(literalNumeric('0'), '-', this.numericOf(operand)), this.context);
    }
    if (!ast.isArithmetic(node)) invalid(this.context.at(node), 'a condition cannot be an argument');
    return this.applied(node.left, node.operator, this.operandOf(node.right));
  }

  /** Within an argument, a step without a value gives zero. */
  private applied(leftNode: ast.Expression, operator: ast.Arithmetic['operator'], right: Operand): Operand {
    if (operator === '**' && ast.isArithmetic(leftNode) && leftNode.operator === '**')
      return this.applied(leftNode.left, '**', this.applied(leftNode.right, '**', right));
    const left = this.operandOf(leftNode);
    const constant = left.kind === 'number' && right.kind === 'number' && folded(left.written, operator, right.written);
    if (constant) return numberLiteral(constant);
    const [a, b] = [this.numericOf(left), this.numericOf(right)];
    const result = combine(a, operator, b);
    // The decimals of a quotient follow from those of the dividend, which only a range tells beforehand.
    if (result.guards.length === 0 && (operator !== '/' || result.range)) return numberResult(result, this.context);
    this.withoutGuards(result);
    const value: Expression =
      operator === '/'
        ? callStatic('Mathematics', 'quotient', a.value, b.value)
        : { kind: 'conditional', condition: allOf(result.guards), then: result.value, otherwise: number(0) };
    return numberResult(decimal(value), this.context);
  }
}

/** A function that gives a number of its own making. */
export function computing(takes: Intrinsic['takes'], compute: (call: Invocation) => Numeric): Intrinsic {
  return { takes, translate: (call) => numberResult(compute(call), call.context) };
}

export function numberList(numbers: readonly Numeric[]): Expression {
  return { kind: 'collection', type: sequenceOf(DECIMAL), items: numbers.map((it) => it.value) };
}

export function textList(texts: readonly Expression[]): Expression {
  return { kind: 'collection', type: sequenceOf(STRING), items: texts };
}
