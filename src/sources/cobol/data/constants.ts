import { remembered } from '../../../model/collections.js';
import { CONSTANT, spellCount } from '../../../model/limits.js';
import { invalid, unsupported } from '../../faults.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import type { DataNames } from './data-names.js';

const LARGEST_EXPONENT = 100n;
const TOO_LARGE = 10n ** BigInt(CONSTANT.digits);

interface Definition {
  readonly value: ast.Expression;
  /** The arithmetic of a level 78 entry knows no precedence. */
  readonly isLeftToRight: boolean;
}

/** Level 78 and CONSTANT entries. Each is worked out when it is asked for, as it can need the length of an item. */
export class Constants {
  private readonly definitions = new Map<string, Definition>();
  /** Constants that each mention the one before twice would else take exponential time. */
  private readonly results = new Map<string, string>();

  constructor(
    private readonly names: DataNames,
    private readonly reporter: Reporter,
    private readonly outer?: Constants,
  ) {}

  define(name: string, definition: Definition): void {
    const mentions = (it: ast.Expression): ast.Identifier[] => {
      if (ast.isArithmetic(it)) return [it.left, it.right].flatMap(mentions);
      if (ast.isBracketed(it) || ast.isSigned(it)) return mentions(ast.isSigned(it) ? it.operand : it.inner);
      return ast.isIdentifier(it) ? [it] : [];
    };
    const unknown = mentions(definition.value).find((it) => !this.has(it.name.toUpperCase()));
    if (unknown) this.names.refuse(unknown, this.reporter.at(unknown));
    // Only earlier constants are mentioned and none is defined twice, so no definition is circular.
    if (!this.definitions.has(name.toUpperCase())) this.definitions.set(name.toUpperCase(), definition);
  }

  has(key: string): boolean {
    return this.definitions.has(key) || this.outer?.has(key) === true;
  }

  /** `key` is in upper case. */
  get(key: string): ast.Operand | undefined {
    const definition = this.definitions.get(key);
    if (!definition) return this.names.has(key) ? undefined : this.outer?.get(key);
    const { value, isLeftToRight } = definition;
    if (ast.isIdentifier(value))
      return value.name.toUpperCase() === key ? this.outer?.get(key) : this.get(value.name.toUpperCase());
    if (ast.isOperand(value) && !ast.isRegister(value)) return value;
    const { $container, $cstNode } = value;
    const result = remembered(this.results, key, () => String(this.evaluate(value, isLeftToRight)));
    return { $type: 'NumberLiteral', $container, $cstNode, value: result } as ast.NumberLiteral;
  }

  /** The literal that a constant stands for. Any other operand stays. */
  literalOf(operand: ast.Operand): ast.Operand {
    return (ast.isIdentifier(operand) && this.get(operand.name.toUpperCase())) || operand;
  }

  private evaluate(node: ast.Expression, isLeftToRight: boolean): bigint {
    if (ast.isBracketed(node)) return this.evaluate(node.inner, isLeftToRight);
    if (ast.isSigned(node)) return this.evaluate(node.operand, isLeftToRight) * (node.sign === '-' ? -1n : 1n);
    if (ast.isArithmetic(node)) {
      const stepsOf = (it: ast.Expression, operator: ast.Arithmetic['operator']): Step[] =>
        ast.isArithmetic(it) && (isLeftToRight || it === node)
          ? [...stepsOf(it.left, operator), ...stepsOf(it.right, it.operator)]
          : [{ operator, operand: this.evaluate(it, isLeftToRight) }];
      return stepsOf(node, '+').reduce((sum, step) => this.bounded(this.apply(sum, step, node), node), 0n);
    }
    if (ast.isRegister(node) && node.register === 'LENGTH' && ast.isIdentifier(node.item)) {
      const text = this.get(node.item.name.toUpperCase());
      if (ast.isTextLiteral(text)) return BigInt(text.parts.join('').length);
      const { size } = this.names.item(node.item, this.reporter.at(node));
      if (size > 0) return BigInt(size);
    }
    const literal = ast.isIdentifier(node) ? this.get(node.name.toUpperCase()) : node;
    return ast.isNumberLiteral(literal) && /^[+-]?\d+$/.test(literal.value)
      ? BigInt(literal.value)
      : unsupported(this.reporter.at(node), 'this operand in the arithmetic of a constant');
  }

  private bounded(value: bigint, node: ast.Expression): bigint {
    if (value < TOO_LARGE && value > -TOO_LARGE) return value;
    return invalid(this.reporter.at(node), `this constant has more than ${spellCount(CONSTANT.digits)} digits`);
  }

  private apply(left: bigint, { operator, operand }: Step, node: ast.Expression): bigint {
    const isUndefined =
      operator === '/' ? operand === 0n : operator === '**' && (operand < 0n || operand > LARGEST_EXPONENT);
    if (isUndefined) invalid(this.reporter.at(node), 'this constant has no value');
    if (operator === '+' || operator === '-') return operator === '+' ? left + operand : left - operand;
    if (operator === '**') return left ** operand;
    return operator === '*' ? left * operand : left / operand;
  }
}

interface Step {
  readonly operator: ast.Arithmetic['operator'];
  readonly operand: bigint;
}
