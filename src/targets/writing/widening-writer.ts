import type { Checked, CheckedOf } from '../../model/checked.js';
import type { Type } from '../../model/types.js';
import type { Code } from './code.js';
import { ExpressionWriter } from './expression-writer.js';
import type { Import } from './file-context.js';

/** What Java and C# share: numbers widen by themselves, types come first, and classes live in namespaces. */
export abstract class WideningWriter extends ExpressionWriter {
  /** The expression without its conversion, where the language makes that conversion unasked. */
  protected abstract unconverted(it: Checked): Code | undefined;

  parameter(name: string, type: Type): string {
    return `${this.type(type)} ${name}`;
  }

  override implicit(it: Checked): Code {
    return this.unconverted(it) ?? this.code(it);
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
}

export function isCharacterCode(it: Checked): it is CheckedOf<'builtin'> {
  return it.kind === 'builtin' && it.name === 'character.code';
}
