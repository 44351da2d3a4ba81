import type { Checked, CheckedOf } from '../../model/checked.js';
import { sameType } from '../../model/checker/conversions.js';
import type { Assignment, StatementOf } from '../../model/statements.js';
import { unsized, type Type } from '../../model/types.js';
import { inRole } from '../lowering/roles.js';
import {
  atLeast,
  grouped,
  infix,
  Level,
  numeral,
  paired,
  primary,
  quoted,
  realNumeral,
  type Code,
} from '../writing/code.js';
import type { Import } from '../writing/file-context.js';
import type { Lambda } from './closures.js';
import { FunctionWriter } from './function-writer.js';
import { aliasOf, Imports } from './imports.js';
import { OperatorWriter, unwidened } from './operators.js';

const PLAIN_TYPES: Partial<Record<Type['kind'], string>> = {
  boolean: 'bool',
  character: 'str',
  string: 'str',
  int: 'int',
  long: 'int',
  integer: 'int',
  real: 'float',
  bytes: 'bytearray',
  void: 'None',
};

export class PythonWriter extends OperatorWriter {
  readonly imports = new Imports(this.file);
  /** The innermost function being written. */
  function = new FunctionWriter(this, []);

  type(type: Type): string {
    switch (type.kind) {
      case 'decimal':
        return this.useName('Decimal');
      case 'sequence':
        return `list[${this.type(type.element)}]`;
      case 'set':
        return `${this.useName('OrderedSet')}[${this.type(type.element)}]`;
      case 'map':
        return `dict[${this.type(type.key)}, ${this.type(type.value)}]`;
      case 'cell':
        return `${this.useName('Ref')}[${this.type(type.value)}]`;
      case 'optional':
        return `${this.type(type.value)} | None`;
      case 'function':
        return `${this.useName('Callable')}[[${type.parameters.map((it) => this.type(it)).join(', ')}], ${this.type(type.result)}]`;
      case 'named':
        return this.classifierName(type.name);
      default:
        return PLAIN_TYPES[type.kind] ?? 'object';
    }
  }

  parameter(name: string, type: Type): string {
    return `${name}: ${this.type(type)}`;
  }

  declaration({ type, value }: StatementOf<'variable', Checked>, name: string): string {
    return !type || isEvident(type, value) ? name : this.parameter(name, type);
  }

  importLines(): string[][] {
    this.useName('sys');
    this.useName('launch');
    return this.imports.sections().imports;
  }

  /** A type checker would read a comment that starts with `type:` as an annotation. */
  override comment(line: string): string {
    return super.comment(line).replace(/^\s*(type|mypy):/, '$1 :');
  }

  override docComment(line: string): string {
    return super.comment(line).replace(/\\|"(?="|$)/g, '\\$&');
  }

  override classifierName(name: string, isValue = false): string {
    return this.spellImport(this.imports.note(name, isValue));
  }

  override code(it: Checked): Code {
    switch (it.kind) {
      case 'boolean':
        return primary(it.value ? 'True' : 'False');
      case 'null':
        return primary('None');
      case 'self':
        return primary('self');
      case 'super':
        return primary(this.function.isNested ? `super(${this.file.address.name}, self)` : 'super()');
      case 'call':
        this.function.nameClosures(it);
        return super.code(it);
      case 'conditional': {
        const [then, condition] = [this.code(it.then), this.condition(it.condition)].map((part) =>
          atLeast(Level.or, part),
        );
        const otherwise = atLeast(Level.conditional, this.code(it.otherwise));
        return { text: `${then} if ${condition} else ${otherwise}`, level: Level.conditional };
      }
      default:
        return super.code(it);
    }
  }

  override assignment(it: Assignment<Checked>): string {
    const { target, value } = it;
    if (isAssignedByCall(target)) return super.assignment(it);
    const place = this.code(target).text;
    const update = place.includes('(') ? undefined : updateOf(target, value);
    if (update) return `${place} ${update.operator}= ${this.code(unwidened(update.right) ?? update.right).text}`;
    return `${place} = ${this.code(value).text}`;
  }

  protected spellImport(imported: Import): string {
    return imported.isAmbiguous ? aliasOf(imported) : imported.name;
  }

  protected useName(name: string): string {
    return this.imports.use(name);
  }

  protected override ownReceiver(_member: string, isStatic: boolean): string | undefined {
    if (!isStatic) return 'self';
    const { owner = '', project, address } = this.file;
    return project.modules.has(owner) || this.function.isClassBody ? undefined : address.name;
  }

  protected number(value: string, type: Type): Code {
    if (type.kind === 'real') return realNumeral(value);
    if (type.kind !== 'decimal') return numeral(grouped(value));
    return primary(`${this.useName('Decimal')}(${value.includes('.') ? `"${value}"` : grouped(value)})`);
  }

  protected string(value: string): Code {
    const text = quoted(value, value.includes('"') && !value.includes("'") ? "'" : '"');
    return primary(text.replace(/\\(?:u00(..)|.)/g, (all, code?: string) => (code ? `\\x${code}` : all)));
  }

  protected element({ target, index }: CheckedOf<'index'>): Code {
    const { kind } = target.type;
    // Python would count a negative offset from the end.
    const isChecked = kind === 'bytes' && !this.signs.isNatural(index);
    return this.pattern(isChecked ? '@get_byte($0, $1)' : kind === 'sequence' ? '$0[#1]' : '$0[$1]', [target, index]);
  }

  protected assignElement({ target, index }: CheckedOf<'index'>, value: Checked): string {
    return this.pattern('@set_byte($0, $1, $2)', [target, index, value]).text;
  }

  protected creation(type: Type, args: readonly Checked[]): Code {
    if (type.kind === 'cell' && args.length === 3) return this.pattern('@ComputedRef.within($0, $1, $2)', args);
    const name =
      type.kind === 'named'
        ? this.classifierName(type.name, true)
        : type.kind === 'cell'
          ? this.useName(args.length === 1 ? 'Ref' : 'ComputedRef')
          : 'bytearray';
    return primary(`${name}(${this.argumentList(args)})`);
  }

  protected collection({ type, items }: CheckedOf<'collection'>): Code {
    const texts = items.map((item) => this.code(item).text);
    if (type.kind === 'map') return primary(`{${paired(texts, (key, value) => `${key}: ${value}`).join(', ')}}`);
    const list = `[${texts.join(', ')}]`;
    return primary(
      type.kind === 'sequence' ? list : `${this.useName('OrderedSet')}(${items.length === 0 ? '' : list})`,
    );
  }

  /** To apply `super` is to call the constructor of the base. */
  protected apply({ target, args }: CheckedOf<'apply'>): Code {
    const callee = target.kind === 'super' ? 'super().__init__' : atLeast(Level.primary, this.code(target));
    return primary(`${callee}(${this.argumentList(args)})`);
  }

  protected isKindOf(target: Checked, tested: Type): Code {
    // A bool is an instance of int.
    if (tested.kind === 'integer')
      return infix(this.pattern('type($0)', [target]), 'is', primary('int'), Level.equality);
    const name = tested.kind === 'named' ? this.classifierName(tested.name, true) : this.type(tested);
    return primary(`isinstance(${this.code(target).text}, ${name})`);
  }

  /** In quotes, a class needs no import when the program runs. */
  protected cast(value: Code, type: Type): Code {
    return primary(
      `${this.useName('cast')}(${type.kind === 'named' ? `"${this.type(type)}"` : this.type(type)}, ${value.text})`,
    );
  }

  protected override lambda(it: Lambda): Code {
    return this.function.closure(it);
  }

  protected reference(place: Checked): Code {
    if (place.kind === 'index')
      return this.pattern(`@ItemRef($0, ${place.target.type.kind === 'map' ? '$' : '#'}1)`, [
        place.target,
        place.index,
      ]);
    if ((place.kind !== 'attribute' && place.kind !== 'field') || !place.target)
      throw new Error(`lowering left a reference to a ${place.kind}`);
    const name = this.file.project.renamer.member(
      place.owner,
      place.kind === 'field' ? inRole('get', place.name) : place.name,
    );
    return this.pattern(`@AttributeRef($0, "${name}")`, [place.target]);
  }
}

/** Whether the place is set by a call, and not by `=`. */
export function isAssignedByCall(place: Checked): boolean {
  return place.kind === 'index'
    ? place.target.type.kind === 'bytes'
    : place.kind === 'field' && place.index !== undefined;
}

/** The value as `place + right` or its like. Text can be regrouped for that. */
function updateOf(place: Checked, value: Checked): CheckedOf<'binary'> | undefined {
  if (value.kind !== 'binary' || !/^[-+*]$/.test(value.operator)) return undefined;
  if (value.left.kind === place.kind && JSON.stringify(value.left) === JSON.stringify(place)) return value;
  const start = value.type.kind === 'string' ? updateOf(place, value.left) : undefined;
  return start && { ...start, right: { ...value, left: start.right } };
}

/** Whether a type checker infers just this type from the value. */
export function isEvident(type: Type, value: Checked): boolean {
  if (!sameType(unsized(type), unsized(value.type))) return false;
  if (type.kind in PLAIN_TYPES || type.kind === 'decimal') return true;
  if (type.kind === 'cell') return value.kind === 'new' && value.args.every((it) => isEvident(type.value, it));
  if (value.kind === 'collection')
    return value.items.length > 0 && value.items.every((it) => it.type.kind in PLAIN_TYPES);
  // A type checker may know more of a variable than its declared type.
  if (['local', 'attribute'].includes(value.kind)) return !['optional', 'any'].includes(type.kind);
  return ['call', 'new', 'builtin', 'index', 'field', 'asType', 'enumLiteral'].includes(value.kind);
}
