import type { Diagnostic, Position } from '../../../model/diagnostic.js';
import { invalid, sourceWarning, syntaxError, unsupported } from '../../faults.js';
import { checkMicroFocusOption } from './compiler-options.js';
import { holds, isValue } from './directive-conditions.js';
import { formatNamedIn, type SourceFormat } from './source-format.js';
import type { SourceLine } from './source-lines.js';
import { isLiteral } from './text-words.js';

export interface Definition {
  readonly name: string;
  /** A literal. Missing when the name is no longer defined. */
  readonly value?: string;
  /** The program may use the name as well, not only the directives. */
  readonly isConstant: boolean;
}

interface Effect {
  readonly format?: SourceFormat;
  readonly definitions?: readonly Definition[];
}

interface Choice {
  readonly position: Position;
  state: 'taking' | 'seeking' | 'done';
}

const TOKEN = /\*>.*|"[^"]*"|'[^']*'|\([^)]*\)|<>|[<>]=?|=|[^\s,;"'(<>=]+/g;
const WITHOUT_EFFECT = ['LISTING', 'PAGE', 'DISPLAY', 'CALL-CONVENTION', 'CALLINTERFACE', 'CALLINT', 'INLINE'];

function partsOf(directive: string): [name: string, tokens: string[]] {
  const [name = '', ...tokens] = (directive.replace(/^(>>|\$)/, '').match(TOKEN) ?? [])
    .filter((it) => !it.startsWith('*>'))
    .map((it) => (isLiteral(it) ? it : it.toUpperCase()));
  return [name, tokens];
}

export function hasNoEffect(directive: string): boolean {
  return WITHOUT_EFFECT.includes(partsOf(directive)[0]);
}

/** The directives of one program file and its copybooks, which share their names and open choices. */
export class Directives {
  private readonly values = new Map<string, string | undefined>();
  private readonly constants = new Set<string>();
  private readonly choices: Choice[] = [];

  constructor(private readonly warnings: Diagnostic[]) {}

  /** False inside a branch that is not taken. */
  get isActive(): boolean {
    return (this.choices.at(-1)?.state ?? 'taking') === 'taking';
  }

  carryOut({ text, position }: SourceLine): Effect {
    const [name, tokens] = partsOf(text);
    if (this.choose(name, tokens, position) || !this.isActive || hasNoEffect(text)) return {};
    const format = formatNamedIn(text);
    if (name === 'SOURCE') return format ? { format } : syntaxError(position, 'expected FIXED, FREE or VARIABLE');
    if (name === 'DEFINE') return { definitions: [this.define(tokens, position)] };
    if (name === 'SET') return { format, definitions: this.set(tokens, position) };
    // GnuCOBOL would compile every branch, which cannot be meant.
    if (name === 'EVALUATE') unsupported(position, 'the directive >>EVALUATE');
    const reason = name === 'TURN' ? 'so what it would check goes unchecked' : 'as GnuCOBOL ignores it';
    if (name !== 'TURN' || tokens.includes('ON'))
      this.warnings.push(sourceWarning(position, `the directive ${name} is ignored, ${reason}`));
    return {};
  }

  finish(): void {
    const open = this.choices.at(-1);
    if (open) syntaxError(open.position, 'this IF directive has no END-IF');
  }

  /** False for a directive that is no part of a choice. */
  private choose(name: string, tokens: readonly string[], position: Position): boolean {
    if (name === 'IF') this.choices.push({ position, state: this.isActive ? 'seeking' : 'done' });
    else if (!['ELIF', 'ELSE-IF', 'ELSE', 'END-IF', 'END'].includes(name)) return false;
    const choice = this.choices.at(-1) ?? syntaxError(position, `this ${name} directive has no IF`);
    if (name.startsWith('END')) this.choices.pop();
    else if (choice.state !== 'seeking') choice.state = 'done';
    else if (name === 'ELSE' || holds(tokens, (it) => this.values.get(it), position, this.warnings))
      choice.state = 'taking';
    return true;
  }

  private define(tokens: readonly string[], position: Position): Definition {
    const isConstant = tokens[0] === 'CONSTANT';
    const [name = '', given = '', override, ...rest] = tokens
      .slice(Number(isConstant))
      .filter((it) => it !== 'AS' && it !== '.');
    const value = given.replace(/\.$/, '');
    if (!(isValue(value) || value === 'OFF' || value === 'PARAMETER') || rest.length > 0)
      syntaxError(position, 'expected a name and a literal, PARAMETER or OFF');
    if (isValue(value) && this.values.get(name) !== undefined && !override?.startsWith('OVERRIDE'))
      invalid(position, `${name} is defined already: add OVERRIDE`);
    if (value === 'PARAMETER')
      this.warnings.push(sourceWarning(position, `${name} has no value, as amdre passes no parameters to directives`));
    return this.record({ name, value: isValue(value) ? value : undefined, isConstant });
  }

  private set(tokens: readonly string[], position: Position): Definition[] {
    const definitions: Definition[] = [];
    const isArgument = (token: string): boolean => isValue(token) || /^[(=]/.test(token);
    for (let index = 0, option = tokens[0]; option !== undefined; option = tokens[index]) {
      const name = option === 'CONSTANT' ? tokens[++index] : undefined;
      const start = ++index;
      while (isArgument(tokens[index] ?? '')) index++;
      const values = tokens.slice(start, index);
      if (name !== undefined) {
        const value = values[0]?.replace(/^\( *(.*?) *\)$/, '$1') ?? '';
        if (!isValue(value)) syntaxError(position, `expected a literal after CONSTANT ${name}`);
        // The first value stands.
        if (!this.constants.has(name)) definitions.push(this.record({ name, value, isConstant: true }));
      } else if (!/^(SOURCE-?FORMAT|\.)$/.test(option)) {
        this.warnings.push(...checkMicroFocusOption(option, values, position));
      }
    }
    return definitions;
  }

  private record(definition: Definition): Definition {
    this.values.set(definition.name, definition.value);
    if (definition.isConstant) this.constants.add(definition.name);
    return definition;
  }
}
