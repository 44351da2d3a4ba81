import { partsOf } from '../../model/checked-traversal.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { INTEGER, type Type } from '../../model/types.js';
import { opposite } from '../lowering/nodes.js';
import { atLeast, infix, Level, type Code } from '../writing/code.js';
import { ExpressionWriter, isZero, type Pattern } from '../writing/expression-writer.js';
import { NOT_LEVEL, PYTHON_BUILTINS } from './builtins.js';
import { Signs } from './signs.js';

/** Keyed by the kinds converted from and to. The rest need no code. */
const CONVERSIONS: Readonly<Record<string, Pattern>> = {
  'whole decimal': '@Decimal($0)',
  'whole real': 'float($0)',
  'decimal whole': 'int($0)',
  'decimal real': '@decimal_to_float($0)',
  'real whole': 'int($0)',
  'real decimal': '@Decimal.from_float($0)',
};

function isWhole({ kind }: Type): boolean {
  return kind === 'int' || kind === 'long' || kind === 'integer';
}

/** The expression without the conversions between kinds of whole number, which are all one in Python. */
function bare(it: Checked): Checked {
  return it.kind === 'convert' && isWhole(it.type) && isWhole(it.value.type) ? bare(it.value) : it;
}

/** Writes the operators, conversions and built-ins of Python. */
export abstract class OperatorWriter extends ExpressionWriter {
  /** Of the activity being written. */
  signs = new Signs();
  protected readonly builtins = PYTHON_BUILTINS;

  /** An expression of which only the truth counts. */
  condition(it: Checked): Code {
    const list =
      it.kind === 'unary' &&
      it.operand.kind === 'builtin' &&
      it.operand.name === 'sequence.isEmpty' &&
      it.operand.args[0];
    return this.code(list || it);
  }

  protected override unary(it: CheckedOf<'unary'>): Code {
    const { operand } = it;
    if (it.operator === '-') return super.unary(it);
    if (operand.kind === 'builtin' && !holdsAny(operand) && /\.includes(Key)?$/.test(operand.name))
      return this.pattern(['$1! not in $0!', Level.relation], operand.args);
    if (operand.kind === 'builtin' && operand.name === 'sequence.isEmpty')
      return this.pattern('bool($0)', operand.args);
    const turned = opposite(operand);
    if (turned.kind !== 'unary') return this.code(turned);
    return { text: `not ${atLeast(Level.unary, this.code(operand))}`, level: NOT_LEVEL };
  }

  protected binary(it: CheckedOf<'binary'>): Code {
    const { left, operator, right } = it;
    const between = operator === 'and' && this.between(left, right);
    if (between) return between;
    if (operator === 'and' || operator === 'or')
      return infix(this.code(left), operator, this.code(right), Level[operator]);
    if (operator === 'div' || operator === 'mod')
      return this.division(it, this.signs.isNatural(left) && this.signs.isNatural(right));
    if (operator === '/' && (right.kind !== 'number' || isZero(right)))
      return this.pattern('@ieee.divide($0, $1)', [left, right]);
    const isEquality = operator === '=' || operator === '<>';
    if (isEquality && (right.kind === 'null' || ['named', 'optional'].includes(left.type.kind)))
      return infix(this.code(left), operator === '=' ? 'is' : 'is not', this.code(right), Level.equality);
    const tested = bare(left);
    // Whichever way a division rounds, it leaves nothing in the same cases.
    if (isEquality && isZero(right) && tested.kind === 'binary' && tested.operator === 'mod')
      return this.operate(this.division(tested, true), operator, this.code(right));
    const narrowRight = unwidened(right);
    return this.operate(
      this.code((!narrowRight && unwidened(left)) || left),
      operator,
      this.code(narrowRight ?? right),
    );
  }

  protected override builtin(it: CheckedOf<'builtin'>): Code {
    const [receiver, first, last] = it.args.map(bare);
    if (holdsAny(it)) return this.pattern('@holds_value($0, $1)', it.args);
    if (
      it.name.endsWith('.abs') &&
      receiver?.kind === 'binary' &&
      receiver.operator === 'mod' &&
      this.signs.isNatural(receiver.right)
    )
      return this.division({ ...receiver, left: { ...it, args: [receiver.left] } }, true);
    if (it.name === 'string.substring' && receiver && first && last) return this.slice(receiver, first, last);
    return super.builtin(it);
  }

  protected convert(value: Checked, to: Type): Code {
    const from = value.type;
    if (from.kind === 'optional' && to.kind !== 'any') return this.pattern('@not_none($0)', [value]);
    if (from.kind === 'integer' && to.kind === 'real') return this.pattern('@ieee.from_int($0)', [value]);
    if (isWhole(to) && value.kind === 'builtin' && value.name === 'real.floor')
      return this.pattern('@math.floor($0)', value.args);
    const pattern = CONVERSIONS[[from, to].map((it) => (isWhole(it) ? 'whole' : it.kind)).join(' ')];
    return pattern ? this.pattern(pattern, [value]) : this.code(value);
  }

  /** `low <= x <= high`, for two tests of one variable against literals. */
  private between(above: Checked, below: Checked): Code | undefined {
    if (
      above.kind !== 'binary' ||
      below.kind !== 'binary' ||
      !/^>=?$/.test(above.operator) ||
      !/^<=?$/.test(below.operator)
    )
      return undefined;
    const isPlain = ({ left, right }: CheckedOf<'binary'>): boolean =>
      partsOf(left).every((it) => ['local', 'attribute', 'self'].includes(it.kind)) &&
      ['number', 'string'].includes(right.kind);
    if (!isPlain(above) || !isPlain(below) || this.code(above.left).text !== this.code(below.left).text)
      return undefined;
    const low = this.code(unwidened(above.right) ?? above.right).text;
    return { text: `${low} ${above.operator.replace('>', '<')} ${this.binary(below).text}`, level: Level.relation };
  }

  private division({ left, operator, right }: CheckedOf<'binary'>, mayRoundDown: boolean): Code {
    if (!mayRoundDown) return this.pattern(`@trunc_${operator}($0, $1)`, [left, right]);
    return infix(this.code(left), operator === 'div' ? '//' : '%', this.code(right), Level.product);
  }

  private slice(text: Checked, first: Checked, last: Checked): Code {
    const measured = last.kind === 'builtin' && last.name === 'string.size' ? last.args[0] : undefined;
    const goesToEnd = text.kind === 'local' && measured?.kind === 'local' && measured.name === text.name;
    const receiver = atLeast(Level.primary, this.code(text));
    const start = this.pattern('#0', [first]).text.replace(/^0$/, '');
    const end = goesToEnd ? '' : this.code(last).text;
    // PEP 8 spaces the colon like an operator between bounds that have operators.
    const bounds = /[ (]/.test(start + end) ? `${start} : ${end}`.trim() : `${start}:${end}`;
    return { text: `${receiver}[${bounds}]`, level: Level.primary };
  }
}

/** The whole number that an operand was made from, which Python would widen in the same way beside the other one. */
export function unwidened(it: Checked): Checked | undefined {
  if (it.kind === 'number')
    return it.type.kind === 'decimal' && !it.value.includes('.') ? { ...it, type: INTEGER } : undefined;
  if (it.kind !== 'convert') return undefined;
  const isExact =
    it.type.kind === 'decimal' ? isWhole(it.value.type) : it.type.kind === 'real' && it.value.type.kind === 'int';
  return isExact ? it.value : undefined;
}

/** Python's `in` would take `True`, `1` and `1.0` for the same value. */
function holdsAny({ name, args }: CheckedOf<'builtin'>): boolean {
  const type = args[0]?.type;
  return name === 'sequence.includes' && type?.kind === 'sequence' && type.element.kind === 'any';
}
