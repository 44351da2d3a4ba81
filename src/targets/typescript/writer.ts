import { posix } from 'node:path';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { numberLiteral, sameType } from '../../model/checker/conversions.js';
import type { BinaryOperator } from '../../model/expressions.js';
import type { StatementOf } from '../../model/statements.js';
import { unsized, type Type } from '../../model/types.js';
import {
  atLeast,
  grouped,
  infix,
  invoke,
  Level,
  numeral,
  paired,
  primary,
  quoted,
  realNumeral,
  type Code,
} from '../writing/code.js';
import { ExpressionWriter, isZero, partsOfItem, type Pattern } from '../writing/expression-writer.js';
import type { Import } from '../writing/file-context.js';
import { LIBRARY_FOLDER } from '../writing/renamer.js';
import { pascalCase } from '../writing/spelling.js';
import { TYPESCRIPT_BUILTINS } from './builtins.js';

const PRIMITIVES: Partial<Record<Type['kind'], string>> = {
  boolean: 'boolean',
  character: 'string',
  string: 'string',
  int: 'number',
  real: 'number',
  long: 'bigint',
  integer: 'bigint',
};

const DECIMAL_METHODS: Readonly<Record<string, string>> = { '+': 'plus', '-': 'minus', '*': 'times' };

/** Keyed by the kinds converted from and to, with `long` counted as `integer`. The rest need no code. */
const CONVERSIONS: Readonly<Record<string, Pattern>> = {
  'int integer': 'BigInt($0)',
  'int decimal': '@Decimal.of($0)',
  'integer int': 'Number($0)',
  'integer real': 'Number($0)',
  'integer decimal': '@Decimal.of($0)',
  'decimal int': '$0.toInt()',
  'decimal integer': '$0.toBigInt()',
  'decimal real': '$0.toNumber()',
  'real int': 'Math.trunc($0)',
  'real integer': 'BigInt(Math.trunc($0))',
  'real decimal': '@Decimal.exactly($0)',
};

export class TypeScriptWriter extends ExpressionWriter {
  protected readonly builtins = TYPESCRIPT_BUILTINS;
  protected override readonly kindsWithoutOperators = ['decimal'] as const;

  type(type: Type): string {
    const operand = (inner: Type): string =>
      ['function', 'optional'].includes(inner.kind) ? `(${this.type(inner)})` : this.type(inner);
    switch (type.kind) {
      case 'decimal':
      case 'bytes':
        return this.file.importKernel(pascalCase(type.kind), false).name;
      case 'void':
        return 'void';
      case 'sequence':
        return `${operand(type.element)}[]`;
      case 'set':
        return `Set<${this.type(type.element)}>`;
      case 'map':
        return `Map<${this.type(type.key)}, ${this.type(type.value)}>`;
      case 'cell':
        return `${this.file.importKernel('Ref', false).name}<${this.type(type.value)}>`;
      case 'optional':
        return `${operand(type.value)} | null`;
      case 'function':
        return `(${type.parameters.map((it, index) => this.parameter(`arg${index + 1}`, it)).join(', ')}) => ${this.type(type.result)}`;
      case 'named':
        return this.classifierName(type.name);
      default:
        return PRIMITIVES[type.kind] ?? 'unknown';
    }
  }

  parameter(name: string, type: Type): string {
    return `${name}: ${this.type(type)}`;
  }

  declaration({ type, value }: StatementOf<'variable', Checked>, name: string, isAssignedLater: boolean): string {
    // A constant that starts as a literal would have the type of that literal alone.
    const isTooExact =
      !isAssignedLater &&
      ['number', 'string', 'boolean', 'conditional'].includes(value.kind) &&
      value.type.kind in PRIMITIVES;
    const isInferred =
      !type || (sameType(unsized(type), unsized(value.type)) && !['optional', 'any', 'sequence'].includes(type.kind));
    const isLoopVariable = value.kind === 'local' && this.file.local(value.name) === name;
    const declared = isLoopVariable || (isInferred && !isTooExact) ? name : this.parameter(name, type ?? value.type);
    return `${isAssignedLater ? 'let' : 'const'} ${declared}`;
  }

  importLines(): string[][] {
    const lines = [...this.file.imports.values()].map((it) => {
      const path = posix.relative(
        `/${this.file.address.folders.join('/')}`,
        `/${[...it.folders, it.name].join('/')}.js`,
      );
      const name = it.isAmbiguous ? `${it.name} as ${this.spellImport(it)}` : it.name;
      return [
        path,
        `import ${it.isValue ? '' : 'type '}{ ${name} } from '${path.startsWith('.') ? '' : './'}${path}';`,
      ] as const;
    });
    return [lines.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, line]) => line)];
  }

  protected spellImport({ folders, name, isAmbiguous }: Import): string {
    return isAmbiguous ? `${name}Of${pascalCase(folders.at(-1) ?? '')}` : name;
  }

  protected useName(name: string): string {
    return this.file.importKernel(name, true).name;
  }

  /** The compiler would obey `@ts-nocheck` and its kin. */
  override comment(line: string): string {
    return super.comment(line).replaceAll('@ts-', '@ ts-');
  }

  protected override ownReceiver(_member: string, isStatic: boolean): string {
    return isStatic ? this.file.address.name : 'this';
  }

  protected number(value: string, type: Type): Code {
    if (type.kind === 'real') return numeral(realNumeral(value).text.replace(/\.0$/, ''));
    if (type.kind !== 'decimal') return numeral(`${grouped(value)}${type.kind === 'int' ? '' : 'n'}`);
    const decimal = this.useName('Decimal');
    if (value === '0' || value === '1') return primary(`${decimal}.${value === '0' ? 'ZERO' : 'ONE'}`);
    const natural = numberLiteral(value).type;
    return primary(
      natural.kind === 'decimal'
        ? `${decimal}.parse('${value}')`
        : `${decimal}.of(${this.number(value, natural).text})`,
    );
  }

  protected string(value: string): Code {
    return primary(quoted(value, value.includes("'") && !value.includes('"') ? '"' : "'"));
  }

  protected override unary(it: CheckedOf<'unary'>): Code {
    return it.type.kind === 'decimal' ? invoke(this.code(it.operand), 'negated') : super.unary(it);
  }

  protected override builtin(it: CheckedOf<'builtin'>): Code {
    const [receiver, ...rest] = it.args;
    if (it.name === 'character.code' && receiver?.kind === 'builtin' && receiver.name === 'string.at')
      return this.pattern('$0.charCodeAt(#1)', receiver.args);
    // A literal would have only the types of the items that it lists.
    if (it.name !== 'sequence.includes' || receiver?.kind !== 'collection' || rest[0]?.type.kind === 'string')
      return super.builtin(it);
    return super.builtin({ ...it, args: [{ kind: 'asType', target: receiver, type: receiver.type }, ...rest] });
  }

  protected override operate(left: Code, operator: BinaryOperator, right: Code): Code {
    const strict = operator === '=' ? '===' : operator === '<>' ? '!==' : undefined;
    return strict ? infix(left, strict, right, Level.equality) : super.operate(left, operator, right);
  }

  protected binary(it: CheckedOf<'binary'>): Code {
    const { left, operator, right } = it;
    if (left.type.kind !== 'decimal') {
      const code = this.operate(this.code(left), operator, this.code(right));
      return operator === 'div' && left.type.kind === 'int' ? this.truncated(code) : code;
    }
    const method = DECIMAL_METHODS[operator];
    if (method) return invoke(this.code(left), method, this.code(right));
    if (isZero(right)) return this.operate(invoke(this.code(left), 'sign'), operator, primary('0'));
    return operator === '=' || operator === '<>' ? this.equalled(it) : this.ordered(it);
  }

  /** `| 0` lets the engine divide whole numbers, which the runtime does for every digit. */
  private truncated({ text }: Code): Code {
    if (this.file.address.folders[0] !== LIBRARY_FOLDER) return primary(`Math.trunc(${text})`);
    return infix(primary(`(${text})`), '|', primary('0'), Level.bitwise);
  }

  protected convert(value: Checked, to: Type): Code {
    if (value.type.kind === 'optional' && to.kind !== 'any')
      return primary(`${atLeast(Level.primary, this.code(value))}!`);
    const pattern = CONVERSIONS[`${value.type.kind} ${to.kind}`.replaceAll('long', 'integer')];
    return pattern ? this.pattern(pattern, [value]) : this.code(value);
  }

  protected element({ target, index }: CheckedOf<'index'>): Code {
    const { kind } = target.type;
    const code = this.pattern(kind === 'sequence' ? '$0[#1]' : '$0.get($1)', [target, index]);
    return kind === 'map' ? primary(`${code.text}!`) : code;
  }

  protected assignElement({ target, index }: CheckedOf<'index'>, value: Checked): string {
    return this.pattern(target.type.kind === 'sequence' ? '$0[#1] = $2' : '$0.set($1, $2)', [target, index, value])
      .text;
  }

  protected creation(type: Type, args: readonly Checked[]): Code {
    if (type.kind === 'named')
      return primary(`new ${this.classifierName(type.name, true)}(${this.argumentList(args)})`);
    if (type.kind !== 'cell') return this.pattern('@Bytes.ofSize($0)', args);
    if (args.length === 3) return this.pattern('@Ref.within($0, $1, $2)', args);
    const factory = args.length === 1 ? `${this.useName('Ref')}.holding` : `new ${this.useName('Ref')}`;
    return primary(`${factory}<${this.type(type.value)}>(${this.argumentList(args)})`);
  }

  protected reference(place: Checked): Code {
    return this.pattern('@Ref.item($0, #1)', partsOfItem(place));
  }

  /** Inferred, the result would be only the literals that the lambda returns. */
  protected override resultOfLambda({ result, body }: CheckedOf<'lambda'>): string {
    return result.kind in PRIMITIVES && (body.length > 1 || body[0]?.kind !== 'return') ? `: ${this.type(result)}` : '';
  }

  protected collection({ type, items }: CheckedOf<'collection'>): Code {
    const texts = items.map((item) => this.code(item).text);
    const parts = type.kind === 'map' ? paired(texts, (key, value) => `[${key}, ${value}]`) : texts;
    const list = `[${parts.join(', ')}]`;
    return primary(type.kind === 'sequence' ? list : `new ${this.type(type)}(${parts.length === 0 ? '' : list})`);
  }

  protected apply({ target, args }: CheckedOf<'apply'>): Code {
    return primary(`${atLeast(Level.primary, this.code(target))}(${this.argumentList(args)})`);
  }

  protected isKindOf(target: Checked, tested: Type): Code {
    const primitive = PRIMITIVES[tested.kind];
    if (primitive)
      return { text: `typeof ${atLeast(Level.unary, this.code(target))} === '${primitive}'`, level: Level.equality };
    const name =
      tested.kind === 'named' ? this.classifierName(tested.name, true) : this.useName(pascalCase(tested.kind));
    return infix(this.code(target), 'instanceof', primary(name), Level.relation);
  }

  protected cast(value: Code, type: Type): Code {
    return { text: `${atLeast(Level.unary, value)} as ${this.type(type)}`, level: Level.conditional };
  }
}
