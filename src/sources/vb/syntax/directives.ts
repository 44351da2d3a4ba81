import { syntaxError } from '../../faults.js';
import { keyOf } from '../naming.js';
import { constantValue, isTrue, type CompilerConstants, type ConstantValue } from './directive-values.js';
import type * as ast from './generated/ast.js';
import { parseTokens } from './parser.js';
import { isName, keyAt, type Line, type Token } from './token.js';

interface Choice {
  readonly start: Token;
  isActive: boolean;
  /** Whether no later branch can be compiled. */
  isDecided: boolean;
  hasElse: boolean;
}

/** The lines that conditional compilation leaves. */
export function compiledLines(lines: readonly Line[], given: CompilerConstants): Line[] {
  const directives = new Directives(new Map(given));
  const compiled = lines.filter(({ tokens: [first, ...rest] }) => {
    if (first?.key !== '#') return directives.isActive;
    directives.obey(first, rest);
    return false;
  });
  directives.finish();
  return compiled;
}

class Directives {
  private readonly choices: Choice[] = [];

  constructor(private readonly constants: Map<string, ConstantValue>) {}

  get isActive(): boolean {
    return this.choices.at(-1)?.isActive ?? true;
  }

  obey(mark: Token, tokens: readonly Token[]): void {
    const word = keyAt(tokens, 0) === 'end' ? `end${keyAt(tokens, 1)}` : keyAt(tokens, 0);
    if (word === 'const') return this.define(mark, tokens);
    if (word === 'if') this.choices.push({ start: mark, isActive: false, isDecided: !this.isActive, hasElse: false });
    else if (!['elseif', 'else', 'endif'].includes(word)) {
      if (this.isActive)
        syntaxError(mark.position, "a line that starts with '#' is #If, #ElseIf, #Else, #End If or #Const");
      return;
    }
    const choice = this.choices.at(-1) ?? syntaxError(mark.position, 'no #If comes before this line');
    if (word === 'endif') return void this.choices.pop();
    if (choice.hasElse) syntaxError(mark.position, `the #If of line ${choice.start.position.line} has had its #Else`);
    choice.hasElse = word === 'else';
    if (choice.hasElse && tokens[1] && !/^(:|rem)$/.test(tokens[1].key))
      syntaxError(tokens[1].position, 'only a comment can follow #Else');
    choice.isActive = !choice.isDecided && (choice.hasElse || this.holds(mark, tokens));
    choice.isDecided ||= choice.isActive;
  }

  finish(): void {
    const choice = this.choices.at(-1);
    if (choice) syntaxError(choice.start.position, 'this #If has no #End If');
  }

  /** MS-VBAL 3.4.1: a #Const counts even in a branch that is not compiled. */
  private define(mark: Token, [, name, equals, ...value]: readonly Token[]): void {
    if (!name || !isName(name) || equals?.key !== '=') syntaxError(mark.position, 'this must read #Const name = value');
    this.constants.set(keyOf(name.text), this.value(mark, value));
  }

  private holds(mark: Token, tokens: readonly Token[]): boolean {
    if (tokens.at(-1)?.key !== 'then') syntaxError(mark.position, 'this line must end with Then');
    return isTrue(this.value(mark, tokens.slice(1, -1)), mark.position);
  }

  private value({ position }: Token, tokens: readonly Token[]): ConstantValue {
    if (tokens.length === 0) syntaxError(position, 'this line lacks its expression');
    const fault = tokens.find((it) => it.kind === 'FAULT');
    if (fault) syntaxError(fault.position, fault.text);
    return constantValue(parseTokens<ast.Expression>(tokens, 'ExpressionRule'), this.constants, position);
  }
}
