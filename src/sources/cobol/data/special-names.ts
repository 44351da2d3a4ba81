import { invalid, unsupported } from '../faults.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';

const CHARACTER_COUNT = 256;
const NATIVE_ORDERS = ['NATIVE', 'ASCII', 'STANDARD-1', 'STANDARD-2'];
const ALL_CHARACTERS = Array.from({ length: CHARACTER_COUNT }, (_, code) => String.fromCharCode(code));

export interface SwitchState {
  readonly number: number;
  readonly isOn: boolean;
}

/** What the configuration section says. Every name is kept in upper case. */
export class SpecialNames {
  readonly symbols = { currency: '$', hasDecimalComma: false };
  /** The device, such as SYSERR or SWITCH-1, for each mnemonic name. */
  readonly devices = new Map<string, string>();
  readonly switchStates = new Map<string, SwitchState>();
  /** The characters of each class. */
  readonly classes = new Map<string, string>();
  readonly symbolicCharacters = new Map<string, string>();
  /** The program's collating sequence, if it is not the native one: the characters of each rank, lowest first. */
  collation: readonly string[] | undefined;
  /** Why no texts can be ordered. */
  unsupportedCollation: string | undefined;

  constructor(
    environment: readonly ast.EnvironmentPart[],
    private readonly reporter: Reporter,
  ) {
    const clauses = environment.filter(ast.isSpecialNames).flatMap((it) => it.clauses);
    for (const clause of clauses) reporter.check(() => this.read(clause, clauses));
    for (const computer of environment.filter(ast.isObjectComputer)) {
      const [name] = computer.collations;
      if (name !== undefined)
        this.unsupportedCollation = reporter.check(() => (this.collation = this.ranksOf(name, clauses, computer)));
    }
  }

  get point(): string {
    return this.symbols.hasDecimalComma ? ',' : '.';
  }

  figurative(word: ast.Figurative['word']): string {
    const ranks = this.collation ?? [];
    const unlisted = ALL_CHARACTERS.findLast((it) => !ranks.some((rank) => rank.includes(it)));
    const [lowest, highest] = [ranks[0]?.charAt(0) ?? '\0', unlisted ?? ranks.at(-1)?.slice(-1) ?? '\xff'];
    return { ZERO: '0', SPACE: ' ', QUOTE: '"', NULL: '\0', 'LOW-VALUE': lowest, 'HIGH-VALUE': highest }[word];
  }

  /** The device that a name means, be it a mnemonic or the device's own. */
  device(name: string): string {
    return this.devices.get(name.toUpperCase()) ?? name.toUpperCase();
  }

  switchNumber(name: string): number | undefined {
    const digits = /^(?:SWITCH|SW|UPSI)-(\d+)$/.exec(this.device(name))?.[1];
    return digits === undefined ? undefined : Number(digits);
  }

  private read(clause: ast.SpecialName, all: readonly ast.SpecialName[]): void {
    switch (clause.$type) {
      case 'DecimalComma':
        this.symbols.hasDecimalComma = true;
        break;
      case 'CurrencySign':
        if (clause.symbol.length > 1) unsupported(this.reporter.at(clause), 'a currency sign of several characters');
        this.symbols.currency = clause.symbol;
        break;
      case 'CharacterClass':
        this.classes.set(clause.name.toUpperCase(), clause.entries.flatMap((it) => this.ranksIn(it)).join(''));
        break;
      case 'SymbolicCharacters':
        if (clause.alphabet !== undefined && this.ranksOf(clause.alphabet, all, clause))
          unsupported(this.reporter.at(clause), 'SYMBOLIC CHARACTERS IN an alphabet');
        clause.names.forEach((name, index) =>
          this.symbolicCharacters.set(name.toUpperCase(), String.fromCharCode(Number(clause.ordinals[index]) - 1)),
        );
        break;
      case 'Mnemonic':
        this.readMnemonic(clause);
        break;
      case 'Alphabet':
        break;
    }
  }

  private readMnemonic(clause: ast.Mnemonic): void {
    const device = [clause.device, clause.number ?? []].flat().join('-').toUpperCase();
    if (clause.name !== undefined) this.devices.set(clause.name.toUpperCase(), device);
    for (const { name, state } of clause.states) {
      const number = this.switchNumber(device) ?? invalid(this.reporter.at(clause), `${device} is not a switch`);
      this.switchStates.set(name.toUpperCase(), { number, isOn: state === 'ON' });
    }
  }

  private ranksOf(
    name: string,
    clauses: readonly ast.SpecialName[],
    user: ast.ObjectComputer | ast.SymbolicCharacters,
  ): string[] | undefined {
    const alphabet = clauses.filter(ast.isAlphabet).find((it) => it.name.toUpperCase() === name.toUpperCase());
    if (!alphabet) invalid(this.reporter.at(user), `there is no alphabet ${name}`);
    const standard = alphabet.standard?.toUpperCase();
    if (standard === undefined) return alphabet.entries.flatMap((it) => this.ranksIn(it));
    return NATIVE_ORDERS.includes(standard)
      ? undefined
      : unsupported(this.reporter.at(user), `the ${standard} collating sequence`);
  }

  private ranksIn({ first, last, equals }: ast.AlphabetEntry): string[] {
    if (equals.length > 0) return [[first, ...equals].map((it) => this.charactersOf(it)).join('')];
    if (!last) return [...this.charactersOf(first)];
    const [from, to] = [this.charactersOf(first).charCodeAt(0), this.charactersOf(last).charCodeAt(0)];
    return from <= to ? ALL_CHARACTERS.slice(from, to + 1) : ALL_CHARACTERS.slice(to, from + 1).reverse();
  }

  private charactersOf(literal: ast.Literal): string {
    if (ast.isTextLiteral(literal)) return literal.parts.join('');
    if (ast.isFigurative(literal)) return this.figurative(literal.word);
    return (
      ALL_CHARACTERS[Number(literal.value) - 1] ??
      invalid(this.reporter.at(literal), `a character has a number from 1 to ${CHARACTER_COUNT}`)
    );
  }
}
