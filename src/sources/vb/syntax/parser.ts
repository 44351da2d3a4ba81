import type { AstNode, ParseResult } from 'langium';
import { startOfFile, type Position } from '../../../model/diagnostic.js';
import { childrenOf } from '../../../model/lean-parsing.js';
import { capitalised } from '../../../model/names.js';
import { requireDepth, requireShallow, withinStack } from '../../../model/nesting.js';
import { expectedToken } from '../../../model/syntax-errors.js';
import { syntaxError } from '../../faults.js';
import { PreparedParser, type PreparedToken } from '../../prepared-parser.js';
import { VbGeneratedModule, VbGeneratedSharedModule } from './generated/module.js';
import type { Token } from './token.js';

const PREFIXES = new Set(['-', '+', 'not', 'typeof']);
const OPERATOR = /^([-+*/\\^&]|[<=>]+|mod|like|is|and|x?or|eqv|imp)$/;
const EXPECTED: Readonly<Record<string, string>> = {
  END: 'the end of the statement',
  WORD: 'a name',
  NUMBER: 'a number',
  TEXT: 'a string',
  _bounds: 'the bounds in brackets',
  Operand: 'an expression',
  ArgumentRule: 'an argument',
  CaseTestRule: 'a value to compare with',
  Reference: 'a name',
  Identifier: 'a name',
  LabelName: 'a label or line number',
  OptionRule: 'Explicit, Base, Compare Binary, Compare Text or Private Module',
  ExitRule: 'Sub, Function, Property, For or Do',
  OnErrorRule: 'GoTo or Resume Next',
  ComputedJumpRule: 'GoTo or GoSub',
};

let parser: PreparedParser | undefined;

/** Throws a `DiagnosticError` at the first syntax error. */
export function parseTokens<Root extends AstNode>(tokens: readonly Token[], rule?: 'ExpressionRule'): Root {
  parser ??= new PreparedParser({
    shared: VbGeneratedSharedModule,
    language: VbGeneratedModule,
    convert: withoutMarks,
    maxLookahead: 2,
  });
  checkDepth(tokens);
  const used = parser;
  const input = tokens.map(prepared);
  const start = tokens[0]?.position ?? startOfFile('');
  const { value, parserErrors } = withinStack(
    start.file,
    () => used.parse<Root>(input, rule),
    () => (parser = undefined),
  );
  const [error] = parserErrors;
  const found = error && (tokens[error.token.startOffset] ?? tokens.at(-1));
  if (error && found) syntaxError(found.position, messageOf(error, found));
  const positionOf = (node: AstNode): Position => tokens[node.$cstNode?.offset ?? 0]?.position ?? start;
  requireShallow(value, { total: 'source', partsOf: childrenOf, positionOf });
  return value;
}

function prepared({ kind, key, text }: Token): PreparedToken {
  if (kind !== 'KEYWORD') return { type: kind, image: text };
  // A reserved word that the grammar has only as part of a phrase fits nowhere alone.
  return { type: parser?.knows(key) ? key : ':=', image: key };
}

function withoutMarks(image: string): string {
  if (image.startsWith('"')) return image.slice(1, -1).replaceAll('""', '"');
  return /^[[#]/.test(image) ? image.slice(1, -1) : image;
}

/** Brackets nest, and so do prefixes in a row. A chain of operators takes the parser the square of its length. */
function checkDepth(tokens: readonly Token[]): void {
  let [brackets, prefixes, operators] = [0, 0, 0];
  for (const { kind, key, position } of tokens) {
    brackets = kind === 'END' ? 0 : brackets + Number(key === '(') - Number(key === ')');
    prefixes = PREFIXES.has(key) ? prefixes + 1 : 0;
    operators = kind === 'END' ? 0 : operators + Number(OPERATOR.test(key));
    requireDepth('expression', brackets + prefixes, position);
    requireDepth('source', operators, position);
  }
}

function messageOf({ message, context, token }: ParseResult['parserErrors'][number], found: Token): string {
  const isAtEnd = found.kind === 'END' || token.tokenType.name === 'EOF';
  const unexpected = isAtEnd ? 'the statement ends too early' : `unexpected '${found.text}'`;
  const wanted = expectedToken(message) ?? context.ruleStack.at(-1)?.replace('\u200b', '') ?? '';
  const isKeyword = /^[^A-Z_]+$/.test(wanted);
  const expected = EXPECTED[wanted] ?? (isKeyword ? `'${capitalised(wanted)}'` : undefined);
  if (expected === 'a name' && found.kind === 'KEYWORD' && /^[a-z]/i.test(found.text) && !found.key.includes('_'))
    return `'${found.text}' is a reserved word, and cannot be a name`;
  return expected === undefined ? unexpected : `${unexpected}, expected ${expected}`;
}
