import { subtypesOf } from '../analysis/overriding.js';
import type { OwnClassifier, OwnOperation, System } from '../analysis/system.js';
import { remembered } from '../model/collections.js';
import { splitQualified, type Constructor, type Operation } from '../model/declarations.js';
import type { Expression } from '../model/expressions.js';
import { allFields } from '../model/layout.js';
import { capitalised, NamePool, wordSet, wordsOf } from '../model/names.js';
import type { Body, Statement } from '../model/statements.js';
import { bodiesOf } from '../model/traversal.js';
import { partsBeside } from './quoting.js';
import { refuse } from './refactoring.js';

/** They say nothing of what a thing means, so they make no name by themselves. */
const VAGUE =
  wordSet(`arg args data dummy first foo get item last left misc new num number obj object operand other part record res result
  right second self set temp text tmp val value values var variable work`);
const FILLERS: ReadonlySet<string> = new Set('a an the its their our this these all each then now we'.split(' '));
/** A comment with one of these states a fact or a doubt; it does not say what the code does. */
const NOT_A_TITLE = /\b(is|are|was|were|has|have|not|no|may|must|can|if|when|todo|fixme)\b|[=()<>]/i;
const LONGEST_NAME = 4;
/** The names of the built-ins that give their receiver in another form. */
export const CONVERSION = /^to[A-Z]|To$/;

export function camelCase([first = '', ...rest]: readonly string[]): string {
  return first + rest.map(capitalised).join('');
}

export function pascalCase(words: readonly string[]): string {
  return words.map(capitalised).join('');
}

/** Without digits, single letters and vague words. */
export function tellingWords(identifier: string): string[] {
  return wordsOf(identifier).filter((word) => /^[a-z]{2}/.test(word) && !VAGUE.has(word));
}

/** Whether `--auto` may give this name: it has a real word, and no number or letter that only counts. */
export function isGoodName(name: string): boolean {
  const words = wordsOf(name);
  return tellingWords(name).some((word) => word.length > 2) && words.every((word) => /^[a-z]{2}/.test(word));
}

/** The telling words that all the names have, in the order of the first. */
export function commonWords(names: readonly string[]): string[] {
  const [first = [], ...others] = names.map(tellingWords);
  return first.filter((word) => others.every((it) => it.includes(word)));
}

/** From a comment that is a short title: `Read the settings.` gives `readSettings`. */
export function nameFromComment(comments: readonly string[] = []): string | undefined {
  const [title = ''] = comments.join(' ').split(/[.,:;](?:\s|$)/);
  const words = wordsOf(title).filter((word) => !FILLERS.has(word) && !/^\d/.test(word));
  return NOT_A_TITLE.test(title) || words.length > LONGEST_NAME ? undefined : ifGood(words);
}

/** What the expression's own words call its value: `book.sheet('Market')` gives `marketSheet`. */
export function nameOfValue(it: Expression): string | undefined {
  switch (it.kind) {
    case 'name':
    case 'member':
      return ifGood(wordsOf(it.name));
    case 'index':
      return it.index.kind === 'string' ? ifGood(wordsOf(it.index.value)) : nameOfValue(it.target);
    case 'asType':
      return nameOfValue(it.target);
    case 'builtin': {
      const subject = nameOfValue(it.target);
      if (it.name === 'size') return subject && `${subject}Size`;
      return CONVERSION.test(it.name) ? subject : undefined;
    }
    case 'new':
      return it.type.kind === 'named' ? ifGood(wordsOf(splitQualified(it.type.name).simpleName)) : undefined;
    case 'call':
      return nameOfResult(it.name, it.target, it.args);
    default:
      return undefined;
  }
}

function nameOfResult(called: string, target: Expression | undefined, args: readonly Expression[]): string | undefined {
  const [only] = args.length === 1 ? args : [];
  const words = wordsOf(called).filter((word, index) => index > 0 || !['get', 'compute', 'calculate'].includes(word));
  if (only && ['to', 'of'].includes(words[0] ?? '')) return nameOfValue(only);
  if (only?.kind === 'string') return ifGood([...wordsOf(only.value), ...words]);
  if (tellingWords(called).length === 0) return args.length === 0 && target ? nameOfValue(target) : undefined;
  // A word such as `divide` or `cellAt` says how the value is made, and not what it is.
  const isTeams = target === undefined || target.kind === 'self';
  return isTeams || args.length === 0 ? ifGood(words) : undefined;
}

/** The parameter that an argument of a call or a `new` is given to. */
export function parameterNameOf(system: System, call: Expression, argument: Expression): string | undefined {
  const reading = system.readingOf(call);
  const place = 'args' in call ? call.args.indexOf(argument) : -1;
  if (reading?.kind === 'call')
    return system.symbols.operation(reading.owner, reading.name)?.member.parameters[place]?.name;
  if (reading?.kind === 'new' && reading.type.kind === 'named')
    return system.symbols.classifier(reading.type.name).creation?.parameters[place]?.name;
  return undefined;
}

/** The variables that a body declares at any depth: of loops, handlers and lambdas too. */
export function namesDeclaredIn(body: Body): string[] {
  return body.flatMap((it) => remembered(declaredNames, it, () => namesDeclaredWithin(it)));
}

const declaredNames = new WeakMap<Statement, readonly string[]>();

function namesDeclaredWithin(statement: Statement): string[] {
  const lambdas = partsBeside(statement).filter((it) => it.kind === 'lambda');
  return [
    ...namesDeclaredBy(statement),
    ...lambdas.flatMap((it) => it.parameters.map(({ name }) => name)),
    ...[...lambdas.map((it) => it.body), ...bodiesOf(statement)].flatMap(namesDeclaredIn),
  ];
}

export function namesDeclaredBy(it: Statement): string[] {
  if (it.kind === 'try') return it.catches.map(({ name }) => name);
  return 'name' in it ? [it.name] : [];
}

/** The attributes and fields of a classifier, of its ancestors and of its descendants. */
export function dataNamesOf(system: System, { path }: OwnClassifier): string[] {
  const heirs = subtypesOf(system, path).map((it) => it.path);
  return [...new Set([...system.symbols.lineage(path), ...heirs])].flatMap((each) => {
    const { attributes, fields } = system.symbols.classifier(each);
    return [...attributes, ...allFields(fields)].flatMap(({ name }) => name ?? []);
  });
}

/** What a new local of the operation cannot be called, as it would clash with it or hide it. */
export function namesTakenIn(system: System, { owner, operation }: OwnOperation): NamePool {
  return new NamePool([...variableNamesOf(operation), ...dataNamesOf(system, owner)]);
}

/** Takes the name that a step asks for, or refuses. */
export function claimExactly(pool: NamePool, name: string): string {
  if (!/^[A-Za-z_]\w*$/.test(name)) refuse(`${name} is not a name`);
  return pool.isFree(name) ? pool.claim(name) : refuse(`the name ${name} is taken`);
}

function ifGood(words: readonly string[]): string | undefined {
  return isGoodName(camelCase(words)) ? camelCase(words) : undefined;
}

/** The parameters and then the locals of an operation or a constructor. */
export function variableNamesOf(code: Operation | Constructor | undefined): string[] {
  return [...(code?.parameters ?? []).map((it) => it.name), ...namesDeclaredIn(code?.body ?? [])];
}
