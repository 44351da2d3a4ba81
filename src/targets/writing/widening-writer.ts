import type { Checked, CheckedOf } from '../../model/checked.js';
import type { Type } from '../../model/types.js';
import { grouped, numeral, primary, quoted, realNumeral, type Code } from './code.js';
import { ExpressionWriter, type BuiltinTable } from './expression-writer.js';
import type { Import } from './file-context.js';

/** What Java and C# share: numbers widen by themselves, types come first, and classes live in namespaces. */
export abstract class WideningWriter extends ExpressionWriter {
  /** What to import for each of the platform's names. Any other name is the kernel's. */
  protected abstract readonly platformNames: Readonly<Record<string, string>>;
  /** The builtins that can take a character as it is, so that no text is made of it. */
  protected abstract readonly characterSearches: Partial<BuiltinTable>;
  /** The number without its widening, where the language does that unasked. */
  protected abstract unwidened(it: Checked): Code | undefined;
  /** A literal of an Integer or a Decimal. */
  protected abstract bigNumber(value: string, type: Type): Code;

  parameter(name: string, type: Type): string {
    return `${this.type(type)} ${name}`;
  }

  override implicit(it: Checked): Code {
    return this.unconverted(it) ?? this.code(it);
  }

  protected useName(name: string): string {
    const imported = this.platformNames[name];
    if (imported) this.file.platformImports.add(imported);
    else this.file.importKernel(name, true);
    return name;
  }

  protected number(value: string, type: Type): Code {
    if (type.kind === 'int' || type.kind === 'long')
      return numeral(`${grouped(value)}${type.kind === 'long' ? 'L' : ''}`);
    return type.kind === 'real' ? realNumeral(value) : this.bigNumber(value, type);
  }

  protected string(value: string, type: Type): Code {
    return primary(quoted(value, type.kind === 'character' ? "'" : '"'));
  }

  protected override builtin(it: CheckedOf<'builtin'>): Code {
    const [text, part] = it.args;
    const search = this.characterSearches[it.name];
    if (!search || !text || part?.kind !== 'convert' || part.value.type.kind !== 'character') return super.builtin(it);
    return this.pattern(search, [text, part.value]);
  }

  /** One operand keeps its conversion, or the operation would be done in the narrower type. */
  protected operands({ left, operator, right }: CheckedOf<'binary'>): [Code, Code] {
    const [bareLeft, bareRight] = [this.unconverted(left), this.unconverted(right)];
    const isSafe = !bareRight || left.type.kind === 'int' || (/^[=<>]/.test(operator) && left.type.kind !== 'decimal');
    return [(isSafe && bareLeft) || this.code(left), bareRight ?? this.code(right)];
  }

  protected namespaceOf({ folders }: Import): string {
    return [...this.file.project.namespace, ...folders].join('.');
  }

  /** The imports from other namespaces that the file can name without qualifying them. */
  protected foreignImports(): Import[] {
    const here = this.file.address.folders.join();
    return [...this.file.imports.values()].filter((it) => !it.isAmbiguous && it.folders.join() !== here);
  }

  /** The expression without its conversion, where the language makes that conversion unasked. */
  private unconverted(it: Checked): Code | undefined {
    const character = it.kind === 'builtin' && it.name === 'character.code' && it.args[0];
    return character ? this.code(character) : this.unwidened(it);
  }
}
