import type { Element } from '../element.js';
import type { BinaryOperator, Expression, Parameter } from '../expressions.js';
import { plainLine } from '../plain-text.js';
import type { Assignment, Body, Loop, Statement, StatementOf } from '../statements.js';
import type { Type } from '../types.js';
import { spellName, spellString, spellType } from './spelling.js';

const COMPARISON = 3;
const UNARY = 6;
const POSTFIX = 7;
const LEVELS: Record<BinaryOperator, number> = {
  or: 1,
  and: 2,
  '=': COMPARISON,
  '<>': COMPARISON,
  '<': COMPARISON,
  '<=': COMPARISON,
  '>': COMPARISON,
  '>=': COMPARISON,
  '+': 4,
  '-': 4,
  '*': 5,
  '/': 5,
  div: 5,
  mod: 5,
};

export function indented(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split('\n')).map((line) => line && `  ${line}`);
}

export function printSignature(parameters: readonly Parameter[], result?: Type): string {
  const list = parameters.map((it) => `${it.byReference ? 'ref ' : ''}${spellName(it.name)} : ${spellType(it.type)}`);
  return `(${list.join(', ')})${result && result.kind !== 'void' ? ` : ${spellType(result)}` : ''}`;
}

/** Prints statements and expressions inside an element whose origin is in `file`. */
export class ActivityPrinter {
  constructor(private readonly file?: string) {}

  inside(element: Element): ActivityPrinter {
    return new ActivityPrinter(element.origin?.file ?? this.file);
  }

  /** The comments of an element, and its first line with its origin. */
  head(element: Element, line: string): string[] {
    const comments = (element.comments ?? []).map((comment) => `-- ${plainLine(comment)}`.trimEnd());
    if (!element.origin) return [...comments, line];
    const { file, line: lineNumber, column } = element.origin;
    return [...comments, `${line}  @${file === this.file ? '' : `${spellString(file)}:`}${lineNumber}:${column}`];
  }

  body(body: Body): string[] {
    return indented(body.flatMap((statement) => this.statement(statement)));
  }

  list(expressions: readonly Expression[]): string {
    return expressions.map((it) => this.expression(it)).join(', ');
  }

  expression(expression: Expression, least = 0): string {
    const [text, level] = this.withLevel(expression);
    return level < least ? `(${text})` : text;
  }

  private statement(it: Statement): string[] {
    const inner = this.inside(it);
    const simple = (text: string): string[] => this.head(it, `${text};`);
    const loop = (text: string, { label, body }: Loop, end: string): string[] => [
      ...this.head(it, `${text}${label ? ` as ${spellName(label)}` : ''}${it.kind === 'repeat' ? '' : ' do'}`),
      ...inner.body(body),
      end,
    ];
    switch (it.kind) {
      case 'variable':
        return simple(
          `var ${spellName(it.name)}${it.type ? ` : ${spellType(it.type)}` : ''} := ${inner.expression(it.value)}`,
        );
      case 'assign':
        return simple(inner.assignment(it));
      case 'evaluate':
        return simple(inner.expression(it.value));
      case 'if':
        return [
          ...this.head(it, `if ${inner.expression(it.condition)} then`),
          ...inner.body(it.then),
          ...inner.alternatives(it),
          'endif',
        ];
      case 'switch':
        return [
          ...this.head(it, `switch ${inner.expression(it.subject)}`),
          ...it.cases.flatMap((branch) => [`case ${inner.list(branch.values)} then`, ...inner.body(branch.body)]),
          ...inner.part('else', it.otherwise),
          'endswitch',
        ];
      case 'while':
        return loop(`${it.dispatch ? 'dispatch ' : ''}while ${inner.expression(it.condition)}`, it, 'endwhile');
      case 'repeat':
        return loop('repeat', it, `until ${inner.expression(it.until)};`);
      case 'for':
        return loop(
          `from ${inner.assignment(it.start)} while ${inner.expression(it.condition)} step ${inner.assignment(it.step)}`,
          it,
          'endfor',
        );
      case 'count':
        return loop(
          `for ${spellName(it.name)} in ${inner.expression(it.first)}..${inner.expression(it.last)}`,
          it,
          'endfor',
        );
      case 'each':
        return loop(`for ${spellName(it.name)} in ${inner.expression(it.collection)}`, it, 'endfor');
      case 'block':
        return [...this.head(it, `block ${spellName(it.label)} do`), ...inner.body(it.body), 'endblock'];
      case 'break':
      case 'continue':
      case 'jump':
        return simple(it.label ? `${it.kind} ${spellName(it.label)}` : it.kind);
      case 'return':
      case 'throw':
        return simple(it.value ? `${it.kind} ${inner.expression(it.value)}` : it.kind);
      case 'try':
        return [
          ...this.head(it, 'try'),
          ...inner.body(it.body),
          ...it.catches.flatMap(({ name, type, body }) => [
            `catch ${spellName(name)} : ${spellType(type)} do`,
            ...inner.body(body),
          ]),
          ...inner.part('finally', it.cleanup),
          'endtry',
        ];
      case 'skip':
        return simple('skip');
    }
  }

  private part(keyword: string, body: Body): string[] {
    return body.length === 0 ? [] : [keyword, ...this.body(body)];
  }

  private alternatives({ otherwise }: StatementOf<'if'>): string[] {
    const [next] = otherwise;
    if (otherwise.length !== 1 || next?.kind !== 'if') return this.part('else', otherwise);
    const inner = this.inside(next);
    return [
      ...this.head(next, `elseif ${inner.expression(next.condition)} then`),
      ...inner.body(next.then),
      ...this.alternatives(next),
    ];
  }

  private assignment({ target, value }: Assignment): string {
    return `${this.expression(target)} := ${this.expression(value)}`;
  }

  private withLevel(it: Expression): [string, number] {
    switch (it.kind) {
      case 'binary': {
        const level = LEVELS[it.operator];
        const left = this.expression(it.left, level === COMPARISON ? level + 1 : level);
        return [`${left} ${it.operator} ${this.expression(it.right, level + 1)}`, level];
      }
      case 'unary':
        // Two minus signs in a row would start a comment.
        return [
          it.operator === 'not'
            ? `not ${this.expression(it.operand, UNARY)}`
            : `-${this.expression(it.operand, POSTFIX)}`,
          UNARY,
        ];
      case 'number':
        return [it.value, it.value.startsWith('-') ? UNARY : POSTFIX];
      case 'conditional':
        return [
          `if ${this.expression(it.condition)} then ${this.expression(it.then)} else ${this.expression(it.otherwise)} endif`,
          UNARY,
        ];
      case 'lambda':
        return [
          [`lambda ${printSignature(it.parameters, it.result)} do`, ...this.body(it.body), 'endlambda'].join('\n'),
          UNARY,
        ];
      case 'boolean':
        return [String(it.value), POSTFIX];
      case 'string':
        return [spellString(it.value), POSTFIX];
      case 'null':
      case 'self':
      case 'super':
        return [it.kind, POSTFIX];
      case 'name':
        return [spellName(it.name), POSTFIX];
      case 'member':
        return [`${this.expression(it.target, POSTFIX)}.${spellName(it.name)}`, POSTFIX];
      case 'index':
        return [`${this.expression(it.target, POSTFIX)}[${this.expression(it.index)}]`, POSTFIX];
      case 'call':
        return [
          `${it.target ? `${this.expression(it.target, POSTFIX)}.` : ''}${spellName(it.name)}(${this.list(it.args)})`,
          POSTFIX,
        ];
      case 'builtin':
        return [`${this.expression(it.target, POSTFIX)}->${it.name}(${this.list(it.args)})`, POSTFIX];
      case 'isKindOf':
      case 'asType':
        return [
          `${this.expression(it.target, POSTFIX)}->${it.kind === 'asType' ? 'oclAsType' : 'oclIsKindOf'}(${spellType(it.type)})`,
          POSTFIX,
        ];
      case 'new':
        return [`new ${spellType(it.type)}(${this.list(it.args)})`, POSTFIX];
      case 'collection':
        return [`${spellType(it.type)}{${this.list(it.items)}}`, POSTFIX];
    }
  }
}
