import { wordSet } from '../../../model/names.js';
import { unsupported } from '../../faults.js';
import { rewritten } from './rewrites.js';
import type { Token } from './token.js';

const SUPPORTED_VERBS = wordSet(`
  ACCEPT ADD ALTER CALL CANCEL CLOSE COMMIT COMPUTE CONTINUE DELETE DISPLAY DIVIDE ENTRY EVALUATE EXIT GENERATE GO GOBACK IF
  INITIALIZE INITIATE INSPECT MERGE MOVE MULTIPLY OPEN PERFORM READ RELEASE RETURN REWRITE ROLLBACK SEARCH SET SORT START
  STOP STRING SUBTRACT SUPPRESS TERMINATE UNLOCK UNSTRING WRITE`);
const VERBS_WITH_PHRASES = wordSet('INVOKE JSON RECEIVE XML');
const OTHER_VERBS = wordSet('ALLOCATE DISABLE ENABLE EXHIBIT FREE PURGE RAISE READY_TRACE RESET_TRACE SEND TRANSFORM');
const SCREEN_WORDS = wordSet('AT COL COLUMN LINE POSITION WITH ERASE BELL OMITTED KEY');
const ENDS_STATEMENT = /^(\.|ELSE|WHEN|WHEN_OTHER|NEXT_SENTENCE|EXEC|(EXIT|ON|AT|NOT|INVALID)_.*)$/;
const SKIPPED_SECTIONS = wordSet('COMMUNICATION SCREEN');
const SKIPPED_CLAUSES = wordSet(`
  ANY OBJECT DYNAMIC UNBOUNDED TYPEDEF TYPE SAME GROUP-USAGE BIT HANDLE UTF-8 DISPLAY-1 SQL COM-VARIANT PROPERTY
  FLOAT-DECIMAL-16 FLOAT-DECIMAL-34 FLOAT-BINARY-32 FLOAT-BINARY-64 FLOAT-BINARY-128 FLOAT-EXTENDED`);
const DATA_SECTIONS = wordSet('FILE WORKING-STORAGE LOCAL-STORAGE LINKAGE');

interface Skipping {
  readonly tokens: Token[];
  /** The names that a skipped section may declare, each with the section. */
  readonly skippedNames: Map<string, string>;
}

/** Puts one token in place of each class, section, clause and statement that amdre does not support, so that the rest parses. */
export function skipUnsupported(tokens: readonly Token[]): Skipping {
  const skipper = new Skipper(tokens);
  for (let index = 0, token = tokens[0]; token; token = tokens[index]) index = skipper.take(token, index);
  return skipper.result;
}

class Skipper {
  readonly result: Skipping = { tokens: [], skippedNames: new Map() };
  private place: 'data' | 'procedure' | 'elsewhere' = 'elsewhere';
  /** The scope terminators that skipped statements of this sentence may still have. */
  private openScopes: string[] = [];
  private followsNotPhrase = false;

  constructor(private readonly tokens: readonly Token[]) {}

  /** Gives the index of the next token to take. */
  take(token: Token, index: number): number {
    const [key, next] = [token.key, this.keyAt(index + 1)];
    if (next === 'DIVISION' || key === 'PROGRAM-ID' || key === 'FUNCTION-ID')
      this.place = key === 'PROCEDURE' ? 'procedure' : 'elsewhere';
    if (next === 'SECTION' && this.place !== 'procedure') this.place = DATA_SECTIONS.has(key) ? 'data' : 'elsewhere';
    if (key === '.') this.openScopes = [];
    if (key === '.' || key.endsWith('ON_EXCEPTION')) this.followsNotPhrase = key === 'NOT_ON_EXCEPTION';
    const end = this.place === 'procedure' ? this.skipStatement(token, index) : this.skipDeclaration(token, index);
    if (end === undefined) this.result.tokens.push(token);
    return end ?? index + 1;
  }

  private skipDeclaration(token: Token, index: number): number | undefined {
    const { key } = token;
    const unit = /^(CLASS|INTERFACE)-ID$/.exec(this.keyAt(key === 'IDENTIFICATION' ? index + 3 : index))?.[1];
    if (unit) {
      this.mark(token, 'SKIPPED_UNIT', `an object-oriented ${unit}`);
      const end = this.find(index, (at) => this.keyAt(at) === 'AT_END' && this.keyAt(at + 1) === unit);
      return this.find(end, (at) => this.keyAt(at) === '.') + 1;
    }
    if (key === 'OPTIONS' && this.keyAt(index + 1) === '.' && this.keyAt(index - 1) === '.')
      unsupported(token.position, 'the OPTIONS paragraph');
    if (SKIPPED_SECTIONS.has(key) && this.keyAt(index + 1) === 'SECTION') {
      const isEnd = (at: number): boolean =>
        ['SECTION', 'DIVISION'].includes(this.keyAt(at + 1)) || this.keyAt(at) === 'END_PROGRAM';
      const end = this.find(index + 2, isEnd);
      for (const it of this.tokens.slice(index, end)) this.result.skippedNames.set(it.key, `the ${key} SECTION`);
      this.mark(token, 'SKIPPED_SECTION', `the ${key} SECTION`);
      return end;
    }
    const clause = this.place === 'data' ? this.unsupportedClauseAt(index) : undefined;
    if (clause === undefined) return undefined;
    this.mark(token, 'SKIPPED_CLAUSE', clause);
    return this.find(index, (at) => this.keyAt(at) === '.');
  }

  private unsupportedClauseAt(index: number): string | undefined {
    const key = this.keyAt(index);
    const isName = this.keyAt(index - 2) === '.' || ['REDEFINES', 'ON', 'BY', 'OF'].includes(this.keyAt(index - 1));
    const bound = key === 'OCCURS' ? [index + 1, index + 3] : [];
    if (bound.some((at) => ['DYNAMIC', 'UNBOUNDED'].includes(this.keyAt(at)))) return 'a dynamic table';
    const word = this.keyAt(key === 'USAGE' ? index + 1 : index);
    if (isName || !SKIPPED_CLAUSES.has(word)) return undefined;
    return word === 'OBJECT' ? 'an object reference' : `the ${word} clause`;
  }

  private skipStatement(token: Token, index: number): number | undefined {
    const { key } = token;
    if (this.openScopes.includes(key)) {
      this.openScopes.splice(this.openScopes.lastIndexOf(key));
      this.mark(token, 'SYMBOL', token.text, 'END_SKIPPED');
      return index + 1;
    }
    if (!isVerb(key)) return undefined;
    const end = this.endOfOperands(key, index);
    // After the NOT phrase of a CALL or ACCEPT, the phrase can be that statement's.
    const takesPhrase = this.keyAt(end) === 'ON_EXCEPTION' && !this.followsNotPhrase;
    const name = unsupportedName(key, this.tokens.slice(index + 1, end), takesPhrase);
    if (name === undefined) return undefined;
    const others = /^(NOT_)?ON_/.test(this.keyAt(end)) ? undefined : rewritten(this.tokens.slice(index, end));
    if (others) {
      this.result.tokens.push(...others);
      return this.keyAt(end) === `END-${key}` ? end + 1 : end;
    }
    this.mark(token, 'SKIPPED_STATEMENT', name);
    if (!OTHER_VERBS.has(key)) {
      this.mark({ ...token, comments: [] }, 'SYMBOL', token.text, 'WITH_PHRASES');
      this.openScopes.push(`END-${key}`);
    }
    return end;
  }

  private endOfOperands(verb: string, index: number): number {
    const isMarkup = verb === 'JSON' || verb === 'XML';
    let suppresses = false;
    return this.find(index + (isMarkup ? 2 : 1), (at) => {
      const key = this.keyAt(at);
      suppresses ||= isMarkup && key === 'SUPPRESS';
      const isOperand =
        (suppresses && (key === 'SUPPRESS' || key === 'WHEN')) || (key === 'ENTRY' && this.keyAt(at - 1) === 'TO');
      return !isOperand && endsStatement(key);
    });
  }

  private mark(token: Token, kind: Token['kind'], text: string, key = ''): void {
    this.result.tokens.push({ ...token, kind, text, key });
  }

  private keyAt(index: number): string {
    return this.tokens[index]?.key ?? '.';
  }

  private find(start: number, test: (index: number) => boolean): number {
    let index = start;
    while (index < this.tokens.length && !test(index)) index++;
    return index;
  }
}

function isVerb(key: string): boolean {
  return SUPPORTED_VERBS.has(key) || VERBS_WITH_PHRASES.has(key) || OTHER_VERBS.has(key);
}

function endsStatement(key: string): boolean {
  return isVerb(key) || ENDS_STATEMENT.test(key) || (key.startsWith('END-') && isVerb(key.slice('END-'.length)));
}

function unsupportedName(verb: string, rest: readonly Token[], takesPhrase: boolean): string | undefined {
  const has = (key: string): boolean => rest.some((it) => it.key === key);
  if (VERBS_WITH_PHRASES.has(verb) || OTHER_VERBS.has(verb)) return verb.replace('_', ' ');
  const invokes = rest.some((it, index) => it.key === ':' && rest[index + 1]?.key === ':');
  if (invokes && ['MOVE', 'SET', 'DISPLAY'].includes(verb)) return 'the call of a method';
  if (verb === 'SET') return ['ENTRY', 'ATTRIBUTE', 'LAST'].filter(has).map((it) => `SET with ${it}`)[0];
  if (verb === 'CONTINUE' && has('SECONDS')) return 'CONTINUE AFTER';
  if (verb !== 'DISPLAY' && verb !== 'ACCEPT') return undefined;
  if (has('STATUS')) return `${verb} of a status`;
  if (rest.some((it) => SCREEN_WORDS.has(it.key))) return `${verb} on a screen`;
  return verb === 'DISPLAY' && takesPhrase ? 'DISPLAY with ON EXCEPTION' : undefined;
}
