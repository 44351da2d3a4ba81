import type { Checked, CheckedOf } from '../../model/checked.js';
import { numberLiteral, sameType } from '../../model/checker/conversions.js';
import type { StatementOf } from '../../model/statements.js';
import type { FunctionType, Type } from '../../model/types.js';
import { grouped, infix, invoke, Level, listOf, numeral, prefix, primary, type Code } from '../writing/code.js';
import { isZero, partsOfItem, type BuiltinTable, type Pattern } from '../writing/expression-writer.js';
import type { Import } from '../writing/file-context.js';
import { WideningWriter } from '../writing/widening-writer.js';
import { JAVA_BUILTINS } from './builtins.js';

function allIn(place: string, names: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, `${place}.${name}`]));
}

export const PLATFORM_IMPORTS: Readonly<Record<string, string>> = {
  ...allIn('static java.math.BigDecimal', 'ONE ZERO'),
  ...allIn('static java.math.RoundingMode', 'DOWN HALF_UP'),
  ...allIn('java.math', 'BigDecimal BigInteger'),
  ...allIn('java.nio.charset', 'StandardCharsets'),
  ...allIn('java.util', 'ArrayList LinkedHashMap LinkedHashSet List Map Set'),
  ...allIn('java.util.function', 'BiConsumer BiFunction Consumer Function Supplier'),
};

const PRIMITIVES: Partial<Record<Type['kind'], readonly [plain: string, boxed: string]>> = {
  boolean: ['boolean', 'Boolean'],
  character: ['char', 'Character'],
  int: ['int', 'Integer'],
  long: ['long', 'Long'],
  real: ['double', 'Double'],
};

const BIG_KINDS: readonly Type['kind'][] = ['decimal', 'integer'];

const BIG_METHODS: Readonly<Record<string, string>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  div: 'divide',
  mod: 'remainder',
};

/** Keyed by the kinds converted from and to. Between primitives, a cast does it. */
const CONVERSIONS: Readonly<Record<string, Pattern>> = {
  'character string': 'String.valueOf($0)',
  'integer decimal': 'new @BigDecimal($0)',
  'real decimal': 'new @BigDecimal($0)',
  'real integer': 'new @BigDecimal($0).toBigInteger()',
  'decimal integer': '$0.toBigInteger()',
};

/** By the kind of their items. */
const UNBOXED_LISTS: Partial<Record<Type['kind'], string>> = {
  boolean: 'BooleanList',
  int: 'IntList',
  long: 'LongList',
  real: 'DoubleList',
};

const CHARACTER_SEARCHES: Partial<BuiltinTable> = {
  'string.indexOf': JAVA_BUILTINS['string.indexOf'],
  'string.includes': ['$0.indexOf($1) >= 0', Level.relation],
};

/** By the number of their arguments. */
const CELLS = ['@Ref.holding($0)', 'new @Ref<>($0, $1)', '@Ref.within($0, $1, $2)'];

export class JavaWriter extends WideningWriter {
  protected readonly builtins = JAVA_BUILTINS;
  protected readonly platformNames = PLATFORM_IMPORTS;
  protected readonly characterSearches = CHARACTER_SEARCHES;
  protected override readonly arrow = '->';
  protected override readonly kindsWithoutOperators = BIG_KINDS;
  private readonly lambdaParameters = new Set<string>();
  private readonly branches = new WeakSet<Checked>();
  private readonly toBeBoxed = new WeakSet<Checked>();

  type(type: Type): string {
    switch (type.kind) {
      case 'integer':
        return this.useName('BigInteger');
      case 'decimal':
        return this.useName('BigDecimal');
      case 'string':
        return 'String';
      case 'bytes':
        return 'byte[]';
      case 'void':
        return 'void';
      case 'sequence':
      case 'set':
        return this.generic(this.useName(type.kind === 'set' ? 'Set' : 'List'), [type.element]);
      case 'map':
        return this.generic(this.useName('Map'), [type.key, type.value]);
      case 'cell':
        return this.generic(this.useName('Ref'), [type.value]);
      case 'optional':
        return this.boxed(type.value);
      case 'function':
        return this.functionType(type);
      case 'named':
        return this.classifierName(type.name);
      default:
        return PRIMITIVES[type.kind]?.[0] ?? 'Object';
    }
  }

  declaration({ type, value }: StatementOf<'variable', Checked>, name: string): string {
    return this.parameter(name, type ?? value.type);
  }

  importLines(): string[][] {
    const lines = (names: readonly string[]): string[] => names.map((name) => `import ${name};`).sort();
    const platform = [...this.file.platformImports];
    const own = this.foreignImports().map((it) => `${this.namespaceOf(it)}.${it.name}`);
    const isStatic = (name: string): boolean => name.startsWith('static ');
    return [lines(platform.filter(isStatic)), lines([...platform.filter((name) => !isStatic(name)), ...own])];
  }

  /** Java reads `\u` as an escape even in a comment. */
  override comment(line: string): string {
    return super.comment(line).replace(/\\(?=u)/g, '\\ ');
  }

  override docComment(line: string): string {
    return super.docComment(line).replace(/&|<(?=\w|\/)|@/g, (it) => ({ '&': '&amp;', '<': '&lt;' })[it] ?? '&#64;');
  }

  protected spellImport(imported: Import): string {
    return imported.isAmbiguous ? `${this.namespaceOf(imported)}.${imported.name}` : imported.name;
  }

  protected unwidened(it: Checked): Code | undefined {
    if (it.type.kind !== 'long') return undefined;
    if (it.kind === 'convert' && it.value.type.kind === 'int') return this.code(it.value);
    return it.kind === 'number' && numberLiteral(it.value).type.kind === 'int' ? numeral(grouped(it.value)) : undefined;
  }

  protected bigNumber(value: string, type: Type): Code {
    if (type.kind === 'decimal' && (value === '0' || value === '1'))
      return primary(this.useName(value === '0' ? 'ZERO' : 'ONE'));
    if (value === '0' || value === '1') return primary(`${this.type(type)}.${value === '0' ? 'ZERO' : 'ONE'}`);
    const natural = numberLiteral(value).type;
    const isSmall = natural.kind === 'int' || natural.kind === 'long';
    return primary(
      isSmall
        ? `${this.type(type)}.valueOf(${this.number(value, natural).text})`
        : `new ${this.type(type)}("${value}")`,
    );
  }

  protected override unary(it: CheckedOf<'unary'>): Code {
    return isBig(it.type) ? invoke(this.code(it.operand), 'negate') : super.unary(it);
  }

  protected binary(it: CheckedOf<'binary'>): Code {
    const { left, operator, right } = it;
    const isEquality = operator === '=' || operator === '<>';
    if (isBig(left.type)) {
      const method = BIG_METHODS[operator];
      if (method) return invoke(this.code(left), method, this.code(right));
      return isZero(right) ? this.operate(invoke(this.code(left), 'signum'), operator, primary('0')) : this.ordered(it);
    }
    if (left.type.kind === 'string' && operator !== '+') return isEquality ? this.equalled(it) : this.ordered(it);
    const [first, second] = this.operands(it);
    return this.operate(
      isEquality && this.isBoxed(left) && this.isBoxed(right) ? this.cast(first, left.type) : first,
      operator,
      second,
    );
  }

  protected convert(value: Checked, to: Type): Code {
    const from = value.type;
    if (to.kind === 'optional' || to.kind === 'any' || from.kind === 'optional') return this.code(value);
    const pattern = CONVERSIONS[`${from.kind} ${to.kind}`];
    if (pattern) return this.pattern(pattern, [value]);
    if (isBig(to)) return primary(`${this.type(to)}.valueOf(${this.code(value).text})`);
    if (isBig(from)) return invoke(this.code(value), `${this.type(to)}Value`);
    return this.cast(this.isBoxed(value) ? this.cast(this.code(value), from) : this.code(value), to);
  }

  protected element({ target, index }: CheckedOf<'index'>): Code {
    if (target.type.kind === 'bytes')
      return infix(this.pattern('$0[$1]', [target, index]), '&', primary('0xFF'), Level.bitwise);
    return this.pattern(target.type.kind === 'map' ? '$0.get($1)' : '$0.get(#1)', [target, index]);
  }

  protected assignElement({ target, index }: CheckedOf<'index'>, value: Checked): string {
    if (target.type.kind === 'bytes')
      return `${this.pattern('$0[$1]', [target, index]).text} = ${prefix('(byte) ', this.implicit(value)).text}`;
    return this.pattern(target.type.kind === 'map' ? '$0.put($1, $2)' : '$0.set(#1, $2)', [target, index, value]).text;
  }

  protected creation(type: Type, args: readonly Checked[]): Code {
    if (type.kind === 'bytes') return this.pattern('new byte[$0]', args);
    if (type.kind === 'cell') return this.pattern(CELLS[args.length - 1] ?? '', args);
    return primary(`new ${this.type(type)}(${this.argumentList(args)})`);
  }

  protected reference(place: Checked): Code {
    return this.pattern('@Ref.item($0, #1)', partsOfItem(place));
  }

  override code(it: Checked): Code {
    if (it.kind === 'conditional') this.branches.add(it.then).add(it.otherwise);
    if (it.kind === 'conditional' && it.type.kind === 'optional' && PRIMITIVES[it.type.value.kind]) {
      // Beside a primitive, Java would unbox a branch that may be null.
      const [present, other] = [it.then, it.otherwise].filter((branch) => branch.kind === 'convert');
      const hasNull = it.then.kind === 'null' || it.otherwise.kind === 'null';
      if (present && !other && !hasNull) this.toBeBoxed.add(present);
    }
    return this.toBeBoxed.has(it) ? this.cast(primary(`(${super.code(it).text})`), it.type) : super.code(it);
  }

  protected collection(it: CheckedOf<'collection'>): Code {
    const { type, items } = it;
    const unboxed = items.length === 0 && this.unboxedList(type);
    if (unboxed) return primary(`new ${this.useName(unboxed)}()`);
    const implementation =
      type.kind === 'sequence' ? 'ArrayList' : type.kind === 'set' ? 'LinkedHashSet' : 'LinkedHashMap';
    const codes = items.map((item) => this.code(item));
    // Where nothing receives a conditional, a diamond in it stands for Object.
    const element =
      this.branches.has(it) && 'element' in type && type.element.kind !== 'any' ? this.boxed(type.element) : '';
    if (items.length === 0) return primary(`new ${this.useName(implementation)}<${element}>()`);
    if (type.kind === 'map')
      return primary(`${this.useName('Maps')}.${this.generic('', [type.key, type.value])}of(${listOf(codes)})`);
    const mayHoldNull = 'element' in type && isNullable(type.element);
    if (!mayHoldNull)
      return primary(`new ${this.useName(implementation)}<>(${this.useName('List')}.of(${listOf(codes)}))`);
    // A lone null would be taken for the array of arguments.
    const [only] = items.length === 1 ? items : [];
    const mayBeNull = only && isNullable((only.kind === 'convert' ? only.value : only).type);
    const given = mayBeNull ? codes.map((code) => this.cast(code, type.element)) : codes;
    const list = `${this.useName('Lists')}.${element && `<${element}>`}of(${listOf(given)})`;
    return primary(type.kind === 'sequence' ? list : `new ${this.useName(implementation)}<>(${list})`);
  }

  protected apply({ target, args, type }: CheckedOf<'apply'>): Code {
    const methods = type.kind === 'void' ? ['run', 'accept'] : ['get', 'apply'];
    const callee = target.kind === 'lambda' ? this.cast(this.code(target), target.type) : this.code(target);
    return invoke(callee, methods[Math.min(args.length, 1)] ?? '', ...args.map((argument) => this.code(argument)));
  }

  protected isKindOf(target: Checked, tested: Type): Code {
    return infix(this.code(target), 'instanceof', primary(this.boxed(tested)), Level.relation);
  }

  protected cast(value: Code, type: Type): Code {
    return prefix(`(${this.type(type)}) `, value);
  }

  protected override parametersOfLambda(it: CheckedOf<'lambda'>): string[] {
    it.parameters.forEach(({ name }) => this.lambdaParameters.add(name));
    return it.parameters.map(({ name }) => this.file.declare(name));
  }

  /** Whether Java may see an `Integer` or its like here, which `==` would compare by identity and a cast would refuse. */
  private isBoxed(it: Checked): boolean {
    if (!PRIMITIVES[it.type.kind]) return false;
    if (it.kind === 'local') return this.lambdaParameters.has(it.name);
    if (it.kind === 'conditional') return this.isBoxed(it.then) && this.isBoxed(it.otherwise);
    if (it.kind === 'index') return it.target.type.kind !== 'bytes';
    if (it.kind === 'convert') return it.value.type.kind === 'optional';
    return it.kind === 'apply' || (it.kind === 'builtin' && it.name === 'cell.get');
  }

  /** Only a list that its class keeps is likely to grow long enough for the boxes to matter. */
  private unboxedList(type: Type): string | undefined {
    const { owner, project } = this.file;
    if (type.kind !== 'sequence' || owner === undefined) return undefined;
    const isKept = project.symbols.classifier(owner).attributes.some((it) => sameType(it.type, type));
    return isKept ? UNBOXED_LISTS[type.element.kind] : undefined;
  }

  private boxed(type: Type): string {
    return PRIMITIVES[type.kind]?.[1] ?? this.type(type);
  }

  private generic(name: string, types: readonly Type[]): string {
    return types.length === 0 ? name : `${name}<${types.map((type) => this.boxed(type)).join(', ')}>`;
  }

  private functionType({ parameters, result }: FunctionType): string {
    const isVoid = result.kind === 'void';
    const standard = (isVoid ? ['Runnable', 'Consumer', 'BiConsumer'] : ['Supplier', 'Function', 'BiFunction'])[
      parameters.length
    ];
    const own = (): string => `${this.useName('Functions')}.${isVoid ? 'Action' : 'Function'}${parameters.length}`;
    const name = standard === 'Runnable' ? standard : standard ? this.useName(standard) : own();
    return this.generic(name, isVoid ? parameters : [...parameters, result]);
  }
}

function isBig(type: Type): boolean {
  return BIG_KINDS.includes(type.kind);
}

function isNullable({ kind }: Type): boolean {
  return ['optional', 'any', 'null', 'void'].includes(kind);
}
