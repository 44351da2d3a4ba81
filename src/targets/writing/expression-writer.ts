import type { BuiltinName } from '../../model/builtins.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import type { BinaryOperator, Parameter } from '../../model/expressions.js';
import { plainLine } from '../../model/plain-text.js';
import type { Assignment, StatementOf } from '../../model/statements.js';
import type { Type } from '../../model/types.js';
import { shifted } from '../lowering/nodes.js';
import { inRole } from '../lowering/roles.js';
import { atLeast, infix, invoke, Level, listOf, prefix, primary, type Code } from './code.js';
import type { FileContext, Import } from './file-context.js';
import { StatementWriter } from './statement-writer.js';

/**
 * How a target spells a builtin. `$1` is an argument (the receiver is `$0`), `#1` one less than it, and `~1` it without
 * a conversion that the language makes unasked. `!` after any of them adds brackets unless it binds most tightly.
 * `@Name` is a name to import. A level follows the text where that is not a primary expression.
 */
export type Pattern = string | readonly [text: string, level: number];
export type BuiltinTable = Readonly<Record<BuiltinName, Pattern>>;

const OPERATORS: Readonly<Record<BinaryOperator, readonly [string, number]>> = {
  or: ['||', Level.or],
  and: ['&&', Level.and],
  '=': ['==', Level.equality],
  '<>': ['!=', Level.equality],
  '<': ['<', Level.relation],
  '<=': ['<=', Level.relation],
  '>': ['>', Level.relation],
  '>=': ['>=', Level.relation],
  '+': ['+', Level.sum],
  '-': ['-', Level.sum],
  '*': ['*', Level.product],
  '/': ['/', Level.product],
  div: ['/', Level.product],
  mod: ['%', Level.product],
};

/** Writes the types and expressions of a lowered model. A target supplies what its language spells differently. */
export abstract class ExpressionWriter {
  protected readonly arrow: string = '=>';
  /** The kinds of number that are computed by methods, and so have no `x += y`. */
  protected readonly kindsWithoutOperators: readonly Type['kind'][] = [];

  constructor(readonly file: FileContext) {}

  abstract type(type: Type): string;
  abstract parameter(name: string, type: Type): string;
  /** The left side of a local variable's declaration. */
  abstract declaration(it: StatementOf<'variable', Checked>, name: string, isAssignedLater: boolean): string;
  /** The lines that import what the file has mentioned, in groups. */
  abstract importLines(): string[][];

  protected abstract readonly builtins: BuiltinTable;
  protected abstract spellImport(imported: Import): string;
  /** Imports a name that a pattern marks with `@`. */
  protected abstract useName(name: string): string;
  protected abstract number(value: string, type: Type): Code;
  protected abstract string(value: string, type: Type): Code;
  protected abstract binary(it: CheckedOf<'binary'>): Code;
  protected abstract convert(value: Checked, to: Type): Code;
  protected abstract element(it: CheckedOf<'index'>): Code;
  protected abstract assignElement(it: CheckedOf<'index'>, value: Checked): string;
  protected abstract creation(type: Type, args: readonly Checked[]): Code;
  /** A cell for a place that the target's lowering has left to the writer. */
  protected abstract reference(place: Checked): Code;
  protected abstract collection(it: CheckedOf<'collection'>): Code;
  protected abstract apply(it: CheckedOf<'apply'>): Code;
  protected abstract isKindOf(target: Checked, tested: Type): Code;
  protected abstract cast(value: Code, type: Type): Code;

  /** What stands before the dot of a member of the enclosing class; nothing, where the name alone is clear. */
  protected ownReceiver(member: string, isStatic: boolean): string | undefined {
    if (!this.file.isLocal(member)) return undefined;
    return isStatic ? this.file.address.name : 'this';
  }

  /** The expression where the language widens numbers by itself: as an argument, a result or an assigned value. */
  implicit(it: Checked): Code {
    return this.code(it);
  }

  /** Makes a line safe inside a comment. */
  comment(line: string): string {
    return plainLine(line).replaceAll('\t', ' ');
  }

  docComment(line: string): string {
    return this.comment(line).replaceAll('*/', '* /');
  }

  classifierName(name: string, isValue = false): string {
    return this.spellImport(this.file.importClassifier(name, isValue));
  }

  /** Declares the parameters in the current scope. */
  parameters(parameters: readonly Parameter[]): string[] {
    return parameters.map(({ name, type }) => this.parameter(this.file.declare(name), type));
  }

  code(it: Checked): Code {
    switch (it.kind) {
      case 'boolean':
        return primary(String(it.value));
      case 'number':
        return this.number(it.value, it.type);
      case 'string':
        return this.string(it.value, it.type);
      case 'null':
      case 'super':
        return primary(it.kind);
      case 'self':
        return primary('this');
      case 'local':
        return primary(this.file.local(it.name));
      case 'enumLiteral':
        return primary(`${this.classifierName(it.owner, true)}.${this.file.project.renamer.member(it.owner, it.name)}`);
      case 'attribute':
        return primary(this.member(it.target, it.owner, it.name));
      case 'field':
        if (it.index) return this.call(it, inRole('getAt', it.name), [it.index]);
        return this.hasProperties
          ? primary(this.member(it.target, it.owner, inRole('get', it.name)))
          : this.call(it, inRole('get', it.name), []);
      case 'call':
        return this.call(it, it.name, it.args);
      case 'index':
        return this.element(it);
      case 'apply':
        return this.apply(it);
      case 'builtin':
        return this.builtin(it);
      case 'new':
        return this.creation(it.type, it.args);
      case 'unary':
        return this.unary(it);
      case 'binary':
        return this.binary(it);
      case 'conditional': {
        const [condition, then] = [it.condition, it.then].map((part) => atLeast(Level.or, this.code(part)));
        return {
          text: `${condition} ? ${then} : ${atLeast(Level.conditional, this.code(it.otherwise))}`,
          level: Level.conditional,
        };
      }
      case 'collection':
        return this.collection(it);
      case 'isKindOf':
        return this.isKindOf(it.target, it.tested);
      case 'asType':
        return this.cast(this.code(it.target), it.type);
      case 'convert':
        return this.convert(it.value, it.type);
      case 'lambda':
        return this.lambda(it);
      case 'reference':
        return this.reference(it.place);
      case 'fit':
      case 'over':
      case 'bytesOf':
        throw new Error(`lowering left a ${it.kind}`);
    }
  }

  assignment({ target, value }: Assignment<Checked>): string {
    if (target.kind === 'index') return this.assignElement(target, value);
    if (target.kind === 'field' && target.index)
      return this.call(target, inRole('setAt', target.name), [target.index, value]).text;
    if (target.kind === 'field' && !this.hasProperties)
      return this.call(target, inRole('set', target.name), [value]).text;
    if (target.kind === 'builtin' && !this.hasProperties)
      return this.pattern('$0.set($1)', [...target.args, value]).text;
    const place = this.code(target).text;
    const isUpdate =
      value.kind === 'binary' &&
      /^[-+*]$/.test(value.operator) &&
      !this.kindsWithoutOperators.includes(value.type.kind);
    if (!isUpdate || place.includes('(') || this.code(value.left).text !== place)
      return `${place} = ${this.implicit(value).text}`;
    const amount = this.implicit(value.right).text;
    const isStep =
      amount === '1' && value.operator !== '*' && value.type.kind !== 'decimal' && value.type.kind !== 'integer';
    return isStep ? `${place}${value.operator.repeat(2)}` : `${place} ${value.operator}= ${amount}`;
  }

  private get hasProperties(): boolean {
    return this.file.project.target.conventions.hasProperties;
  }

  protected unary(it: CheckedOf<'unary'>): Code {
    return prefix(it.operator === 'not' ? '!' : '-', this.code(it.operand));
  }

  protected parametersOfLambda(it: CheckedOf<'lambda'>): string[] {
    return this.parameters(it.parameters);
  }

  /** What follows the parameters of a lambda. */
  protected resultOfLambda?(it: CheckedOf<'lambda'>): string;

  protected builtin(it: CheckedOf<'builtin'>): Code {
    return this.pattern(this.builtins[it.name], it.args);
  }

  protected operate(left: Code, operator: BinaryOperator, right: Code): Code {
    const [symbol, level] = OPERATORS[operator];
    return infix(left, symbol, right, level);
  }

  /** `left.compareTo(right) < 0`, for types that the language cannot order by itself. */
  protected ordered({ left, operator, right }: CheckedOf<'binary'>): Code {
    return this.operate(invoke(this.code(left), 'compareTo', this.code(right)), operator, primary('0'));
  }

  /** `left.equals(right)` for `=`, and its opposite for `<>`. */
  protected equalled({ left, operator, right }: CheckedOf<'binary'>): Code {
    const test = invoke(this.code(left), 'equals', this.code(right));
    return operator === '=' ? test : prefix('!', test);
  }

  protected argumentList(args: readonly Checked[]): string {
    return listOf(args.map((argument) => this.implicit(argument)));
  }

  protected pattern(pattern: Pattern, args: readonly Checked[]): Code {
    const [text, level] = typeof pattern === 'string' ? [pattern, Level.primary] : pattern;
    const fill = (_: string, name?: string, marker?: string, index?: string, tight?: string, next?: string): string => {
      if (name) return this.useName(name);
      const argument = args[Number(index)];
      if (!argument) throw new Error(`the pattern ${text} lacks an argument`);
      const code =
        marker === '~' ? this.implicit(argument) : this.code(marker === '#' ? shifted(argument, -1n) : argument);
      return tight || next === '.' || next === '[' ? atLeast(Level.primary, code) : code.text;
    };
    return { text: text.replace(/@(\w+)|([$#~])(\d)(!?)(?=(.?))/g, fill), level };
  }

  private member(target: Checked | undefined, owner: string, name: string): string {
    const { file } = this;
    const spelling = file.project.renamer.member(owner, name);
    const isOwn = target ? target.kind === 'self' : owner === file.owner;
    const foreign = (): string =>
      target ? atLeast(Level.primary, this.code(target)) : this.classifierName(owner, true);
    const receiver = isOwn ? this.ownReceiver(spelling, !target) : foreign();
    return receiver === undefined ? spelling : `${receiver}.${spelling}`;
  }

  private call({ target, owner }: { target?: Checked; owner: string }, name: string, args: readonly Checked[]): Code {
    return primary(`${this.member(target, owner, name)}(${this.argumentList(args)})`);
  }

  protected lambda(it: CheckedOf<'lambda'>): Code {
    const { body } = it;
    const text = this.file.inScope(() => {
      const parameters = this.parametersOfLambda(it).join(', ');
      const head = `${/^\w+$/.test(parameters) ? parameters : `(${parameters})`}${this.resultOfLambda?.(it) ?? ''} ${this.arrow}`;
      const [only] = body.length === 1 && !body[0]?.comments ? body : [];
      if (only?.kind === 'assign') return `${head} ${this.assignment(only)}`;
      if ((only?.kind === 'return' || only?.kind === 'evaluate') && only.value)
        return `${head} ${this.code(only.value).text}`;
      return this.file.project.templates
        .render('lambda', { head, body: new StatementWriter(this, body).body(body) })
        .trimEnd();
    });
    return { text, level: Level.lambda };
  }
}

/** The collection and the key of an element. */
export function partsOfItem(place: Checked): Checked[] {
  if (place.kind !== 'index') throw new Error(`lowering left a reference to a ${place.kind}`);
  return [place.target, place.index];
}

export function isZero(it: Checked): boolean {
  return it.kind === 'number' && Number(it.value) === 0;
}
