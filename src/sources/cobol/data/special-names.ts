import type { Position } from '../../../model/diagnostic.js';
import { invalid, unsupported } from '../../faults.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import { ALL_CHARACTERS, allRanksOf, EBCDIC_RANKS, type Alphabet } from './alphabets.js';

const NATIVE_ORDERS = ['NATIVE', 'ASCII', 'STANDARD-1', 'STANDARD-2'];

interface SwitchState {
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
  /** The program's collating sequence, if it is not the native one. */
  collation: Alphabet | undefined;
  private readonly alphabets = new Map<string, Alphabet | undefined>();

  constructor(
    environment: readonly ast.EnvironmentPart[],
    private readonly reporter: Reporter,
  ) {
    const clauses = environment.filter(ast.isSpecialNames).flatMap((it) => it.clauses);
    // A clause can name an alphabet that follows it.
    for (const clause of [...clauses.filter(ast.isAlphabet), ...clauses.filter((it) => !ast.isAlphabet(it))])
      reporter.check(() => this.read(clause));
    for (const computer of environment.filter(ast.isObjectComputer)) {
      const [name] = computer.collations;
      if (name !== undefined) reporter.check(() => (this.collation = this.alphabet(name, reporter.at(computer))));
      if (computer.classifications.length > 0)
        reporter.check(() => unsupported(reporter.at(computer), 'CHARACTER CLASSIFICATION'));
    }
  }

  get point(): string {
    return this.symbols.hasDecimalComma ? ',' : '.';
  }

  figurative(word: ast.Figurative['word']): string {
    const ranks = this.collation ? allRanksOf(this.collation) : ALL_CHARACTERS;
    const [lowest, highest] = [ranks[0]?.charAt(0) ?? '\0', ranks.at(-1)?.slice(-1) ?? '\xff'];
    return { ZERO: '0', SPACE: ' ', QUOTE: '"', NULL: '\0', 'LOW-VALUE': lowest, 'HIGH-VALUE': highest }[word];
  }

  /** Missing when its order is the native one. */
  alphabet(name: string, position: Position): Alphabet | undefined {
    if (!this.alphabets.has(name.toUpperCase())) invalid(position, `there is no alphabet ${name}`);
    return this.alphabets.get(name.toUpperCase());
  }

  /** The device that a name means, be it a mnemonic or the device's own. */
  device(name: string): string {
    return this.devices.get(name.toUpperCase()) ?? name.toUpperCase();
  }

  switchNumber(name: string): number | undefined {
    const digits = /^(?:SWITCH|SW|UPSI)-(\d+)$/.exec(this.device(name))?.[1];
    return digits === undefined ? undefined : Number(digits);
  }

  private read(clause: ast.SpecialName): void {
    switch (clause.$type) {
      case 'DecimalComma':
        this.symbols.hasDecimalComma = true;
        break;
      case 'CurrencySign':
        // GnuCOBOL prints the picture symbol, not the sign that it stands for.
        if (clause.sign.length > 1 && clause.symbol === undefined)
          unsupported(this.reporter.at(clause), 'a currency sign of several characters');
        this.symbols.currency = clause.symbol ?? clause.sign;
        break;
      case 'CharacterClass':
        this.classes.set(clause.name.toUpperCase(), clause.entries.flatMap((it) => this.ranksIn(it)).join(''));
        break;
      case 'SymbolicCharacters':
        this.readSymbolicCharacters(clause);
        break;
      case 'Mnemonic':
        this.readMnemonic(clause);
        break;
      case 'Alphabet':
        this.alphabets.set(clause.name.toUpperCase(), this.alphabetOf(clause));
        break;
      case 'NumericSign':
        return unsupported(this.reporter.at(clause), 'NUMERIC SIGN IS TRAILING SEPARATE');
      case 'ScreenConsole':
        return unsupported(this.reporter.at(clause), 'CONSOLE IS CRT');
      case 'IdleName':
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

  private readSymbolicCharacters(clause: ast.SymbolicCharacters): void {
    const position = this.reporter.at(clause);
    const ranks = allRanksOf(clause.alphabet === undefined ? undefined : this.alphabet(clause.alphabet, position));
    clause.names.forEach((name, index) => {
      const rank = ranks[Number(clause.ordinals[index]) - 1];
      if (rank === undefined) invalid(position, `${name} needs a number from 1 to ${ranks.length}`);
      this.symbolicCharacters.set(name.toUpperCase(), rank.charAt(0));
    });
  }

  private alphabetOf(clause: ast.Alphabet): Alphabet | undefined {
    const { name } = clause;
    const standard = clause.standard?.toUpperCase();
    if (clause.isNational) unsupported(this.reporter.at(clause), 'a national alphabet');
    if (standard === undefined) return { name, ranks: clause.entries.flatMap((it) => this.ranksIn(it)) };
    if (standard === 'EBCDIC') return { name, ranks: EBCDIC_RANKS };
    return NATIVE_ORDERS.includes(standard)
      ? undefined
      : invalid(this.reporter.at(clause), `there is no collating sequence ${standard}`);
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
      invalid(this.reporter.at(literal), `a character has a number from 1 to ${ALL_CHARACTERS.length}`)
    );
  }
}
