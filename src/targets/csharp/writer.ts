import type { Checked, CheckedOf } from '../../model/checked.js';
import { numberLiteral, widens } from '../../model/checker/conversions.js';
import type { StatementOf } from '../../model/statements.js';
import type { FunctionType, Type } from '../../model/types.js';
import {
  atLeast,
  grouped,
  infix,
  Level,
  listOf,
  numeral,
  paired,
  prefix,
  primary,
  quoted,
  type Code,
} from '../writing/code.js';
import { partsOfItem, type BuiltinTable } from '../writing/expression-writer.js';
import type { Import } from '../writing/file-context.js';
import { WideningWriter } from '../writing/widening-writer.js';
import { CSHARP_BUILTINS } from './builtins.js';

export const PLATFORM_NAMESPACES: Readonly<Record<string, string>> = {
  Action: 'System',
  Array: 'System',
  Func: 'System',
  Math: 'System',
  StringComparison: 'System',
  List: 'System.Collections.Generic',
  CultureInfo: 'System.Globalization',
  Enumerable: 'System.Linq',
  BigInteger: 'System.Numerics',
  Encoding: 'System.Text',
};

const KEYWORD_TYPES: Partial<Record<Type['kind'], string>> = {
  boolean: 'bool',
  character: 'char',
  int: 'int',
  long: 'long',
  real: 'double',
  string: 'string',
  bytes: 'byte[]',
  void: 'void',
};

const CHARACTER_SEARCHES: Partial<BuiltinTable> = {
  'string.indexOf': ['$0.IndexOf($1) + 1', Level.sum],
  'string.includes': '$0.Contains($1)',
};

/** C#'s own decimal holds this many digits, and a literal of it converts to the kernel's without loss. */
const DIGITS_IN_DECIMAL = 28;

export class CSharpWriter extends WideningWriter {
  protected readonly builtins = CSHARP_BUILTINS;
  protected readonly platformNames = PLATFORM_NAMESPACES;
  protected readonly characterSearches = CHARACTER_SEARCHES;

  type(type: Type): string {
    switch (type.kind) {
      case 'integer':
        return this.useName('BigInteger');
      case 'decimal':
        return this.useName('BigDecimal');
      case 'sequence':
      case 'set':
        return this.generic(type.kind === 'set' ? 'OrderedSet' : 'List', [type.element]);
      case 'map':
        return this.generic('OrderedMap', [type.key, type.value]);
      case 'cell':
        return this.generic('Ref', [type.value]);
      case 'optional':
        return `${this.type(type.value)}?`;
      case 'function':
        return this.functionType(type);
      case 'named':
        return this.classifierName(type.name);
      default:
        return KEYWORD_TYPES[type.kind] ?? 'object?';
    }
  }

  declaration({ type, value }: StatementOf<'variable', Checked>, name: string): string {
    const isEvident =
      value.kind === 'new' && type?.kind === 'named' && value.type.kind === 'named' && value.type.name === type.name;
    return isEvident ? `var ${name}` : this.parameter(name, type ?? value.type);
  }

  /** The platform's stand outside the file's namespace and ours inside, so that our names win where they clash. */
  importLines(): string[][] {
    const own = new Set(this.foreignImports().map((it) => this.namespaceOf(it)));
    return [this.file.platformImports, own].map((group) => [...group].sort().map((name) => `using ${name};`));
  }

  override docComment(line: string): string {
    return this.comment(line).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(']]>', ']]&gt;');
  }

  /** An inherited member hides a class of its name in front of a dot. */
  override classifierName(name: string, isValue = false): string {
    const { owner, project } = this.file;
    const imported = this.file.importClassifier(name, isValue);
    const isQualifier = isValue && owner !== undefined && project.referencesOf(owner).qualifiers.has(name);
    const isHidden = isQualifier && project.renamer.hasMember(owner, imported.name);
    return this.spellImport(isHidden ? { ...imported, isAmbiguous: true } : imported);
  }

  override code(it: Checked): Code {
    return it.kind === 'super' ? primary('base') : super.code(it);
  }

  protected spellImport(imported: Import): string {
    const isAlsoNamespace = imported.folders[0] === imported.name && this.file.address.folders.length === 0;
    return imported.isAmbiguous || isAlsoNamespace
      ? `global::${this.namespaceOf(imported)}.${imported.name}`
      : imported.name;
  }

  protected unwidened(it: Checked): Code | undefined {
    if (it.type.kind === 'real' || it.type.kind === 'int') return undefined;
    if (it.kind === 'convert' && widens(it.value.type, it.type)) return this.code(it.value);
    return it.kind === 'number' ? this.nativeNumber(it.value) : undefined;
  }

  protected bigNumber(value: string, type: Type): Code {
    const native = this.nativeNumber(value);
    if (native) return primary(`new ${this.type(type)}(${native.text})`);
    return primary(
      `${this.type(type)}.Parse("${value}"${type.kind === 'integer' ? `, ${this.useName('CultureInfo')}.InvariantCulture` : ''})`,
    );
  }

  protected override builtin(it: CheckedOf<'builtin'>): Code {
    const [text, argument] = it.args;
    if (it.name !== 'string.repeat' || text?.kind !== 'string' || text.value.length !== 1 || !argument)
      return super.builtin(it);
    return primary(`new string(${quoted(text.value, "'")}, ${this.code(argument).text})`);
  }

  protected binary(it: CheckedOf<'binary'>): Code {
    const [left, right] = this.operands(it);
    if (it.left.type.kind !== 'string' || !/^(<=?|>=?)$/.test(it.operator))
      return this.operate(left, it.operator, right);
    return this.operate(primary(`string.CompareOrdinal(${listOf([left, right])})`), it.operator, primary('0'));
  }

  protected convert(value: Checked, to: Type): Code {
    const code = this.code(value);
    if (to.kind === 'optional' || to.kind === 'any') return code;
    if (value.type.kind === 'optional')
      return primary(`${atLeast(Level.primary, code)}${this.isValueType(to) ? '!.Value' : '!'}`);
    if (to.kind === 'string') return this.pattern('$0.ToString()', [value]);
    return to.kind === 'decimal' && value.type.kind !== 'real'
      ? primary(`new ${this.type(to)}(${code.text})`)
      : prefix(`(${this.type(to)})`, code);
  }

  protected element({ target, index }: CheckedOf<'index'>): Code {
    return this.pattern(target.type.kind === 'sequence' ? '$0[#1]' : '$0[$1]', [target, index]);
  }

  protected assignElement(it: CheckedOf<'index'>, value: Checked): string {
    const code = this.implicit(value);
    return `${this.element(it).text} = ${(it.target.type.kind === 'bytes' ? prefix('(byte)', code) : code).text}`;
  }

  protected creation(type: Type, args: readonly Checked[]): Code {
    if (type.kind === 'cell' && args.length === 3)
      return primary(`${this.type(type)}.Within(${listOf(args.map((it) => this.code(it)))})`);
    return type.kind === 'bytes'
      ? this.pattern('new byte[$0]', args)
      : primary(`new ${this.type(type)}(${this.argumentList(args)})`);
  }

  protected reference(place: Checked): Code {
    return this.pattern(`${this.type({ kind: 'cell', value: place.type })}.Item($0, #1)`, partsOfItem(place));
  }

  protected collection({ type, items }: CheckedOf<'collection'>): Code {
    const texts = items.map((item) => this.implicit(item).text);
    const parts = type.kind === 'map' ? paired(texts, (key, value) => `[${key}] = ${value}`) : texts;
    return primary(`new ${this.type(type)}${parts.length === 0 ? '()' : ` { ${parts.join(', ')} }`}`);
  }

  protected apply({ target, args }: CheckedOf<'apply'>): Code {
    const code = this.code(target);
    const callee =
      target.kind === 'lambda' ? `new ${this.type(target.type)}(${code.text})` : atLeast(Level.primary, code);
    return primary(`${callee}(${this.argumentList(args)})`);
  }

  protected isKindOf(target: Checked, tested: Type): Code {
    return infix(this.code(target), 'is', primary(this.type(tested)), Level.relation);
  }

  protected cast(value: Code, type: Type): Code {
    return prefix(`(${this.type(type)})`, primary(`${atLeast(Level.primary, value)}!`));
  }

  private nativeNumber(value: string): Code | undefined {
    const { kind } = numberLiteral(value).type;
    if (kind === 'int' || kind === 'long') return numeral(grouped(value));
    return kind === 'decimal' && value.replace(/\D/g, '').length <= DIGITS_IN_DECIMAL
      ? numeral(`${value}m`)
      : undefined;
  }

  private isValueType(type: Type): boolean {
    if (type.kind === 'named') return this.file.project.symbols.classifier(type.name).kind === 'enumeration';
    return ['boolean', 'character', 'int', 'long', 'integer', 'decimal', 'real'].includes(type.kind);
  }

  private generic(name: string, types: readonly Type[]): string {
    return `${this.useName(name)}${types.length === 0 ? '' : `<${types.map((type) => this.type(type)).join(', ')}>`}`;
  }

  private functionType({ parameters, result }: FunctionType): string {
    return result.kind === 'void' ? this.generic('Action', parameters) : this.generic('Func', [...parameters, result]);
  }
}
