import { capturedIn, expressionsIn, localNames, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import type { Parameter } from '../../model/expressions.js';
import type { Body, StatementOf } from '../../model/statements.js';
import { spellType } from '../../model/syntax/spelling.js';
import { allStatements } from '../../model/traversal.js';
import { INT, unsized, type Type } from '../../model/types.js';
import { shifted, whole } from '../lowering/nodes.js';
import { inRole } from '../lowering/roles.js';
import { capturedBy } from '../lowering/scopes.js';
import { Level, primary, type Code } from '../writing/code.js';
import { StatementWriter, type StatementView } from '../writing/statement-writer.js';
import { assignedBy, computesDecimals, onlyExpressionOf, shortLivedAmong, type Lambda } from './closures.js';
import type { Declaring } from './lowering/classes.js';
import { stepOf } from './lowering/ranges.js';
import type { PythonWriter } from './writer.js';

/** Writes the statements of one `def`. All its variables share one scope, and its closures become `def`s inside it. */
export class FunctionWriter extends StatementWriter {
  /** What each spelling has held so far. Variables of one type that never meet can share a spelling. */
  private readonly holdings = new Map<string, string>();
  private readonly types = new Map<string, Type>();
  private readonly wishes = new Map<Checked, string | undefined>();
  private readonly shortLived: ReadonlySet<string>;
  private readonly captured: ReadonlySet<string>;
  /** The closures of the statement being written, which must stand before it. */
  private definitions: StatementView[] = [];

  constructor(
    protected override readonly writer: PythonWriter,
    private readonly activity: Body<Checked>,
    private readonly place?: 'nested' | 'classBody',
  ) {
    super(writer, []);
    this.shortLived = shortLivedAmong(allStatements(activity));
    this.captured = capturedIn(activity);
  }

  get isNested(): boolean {
    return this.place === 'nested';
  }

  get isClassBody(): boolean {
    return this.place === 'classBody';
  }

  /** Runs `write` with this as the function that expressions are written in. */
  entered<T>(write: () => T): T {
    const outer = this.writer.function;
    this.writer.function = this;
    const written = this.writer.file.inScope(write);
    this.writer.function = outer;
    return written;
  }

  /** What the template `definition` needs besides a name. */
  definition(parameters: readonly Parameter[], result: Type, more: readonly string[] = []): Record<string, unknown> {
    return this.entered(() => ({
      decorators: computesDecimals(this.activity) ? [this.writer.imports.use('exact_decimals')] : [],
      parameters: [...this.writer.parameters(parameters), ...more],
      result: this.writer.type(result),
      body: this.statements(this.activity),
    }));
  }

  override body(body: Body<Checked>): StatementView[] {
    return this.writer.file.inScope(() => this.statements(body));
  }

  /** A closure that is an argument is named after its parameter. */
  nameClosures({ owner, name, args }: CheckedOf<'call'>): void {
    const parameters = this.writer.file.project.symbols.operation(owner, name)?.member.parameters ?? [];
    args.forEach((it, index) => it.kind === 'lambda' && this.wishes.set(it, parameters[index]?.name));
  }

  closure(it: Lambda): Code {
    const only = onlyExpressionOf(it);
    if (!only || capturedBy(it).some(({ name }) => this.shortLived.has(name))) {
      const view = this.nested(it);
      const wish = this.wishes.get(it) ?? (it.result.kind === 'void' ? 'action' : 'compute');
      const name = this.declare(inRole('own', `${this.holdings.size}:${wish}`), it.type, '');
      this.definitions.push({ ...view, name });
      return primary(name);
    }
    return new FunctionWriter(this.writer, it.body, 'nested').entered(() => {
      const parameters = it.parameters.map(({ name }) => this.writer.file.declare(name)).join(', ');
      return { text: `${`lambda ${parameters}`.trim()}: ${this.writer.code(only).text}`, level: Level.lambda };
    });
  }

  protected override test(condition: Checked): string {
    return this.writer.condition(condition).text;
  }

  protected override statement(it: Declaring): StatementView {
    const { writer } = this;
    switch (it.kind) {
      case 'variable':
        return this.variable(it);
      case 'assign': {
        if (!it.declares) return super.statement(it);
        const variable = { kind: 'variable', name: '', type: it.target.type, value: it.value } as const;
        return {
          template: 'variable',
          declaration: writer.declaration(variable, this.text(it.target)),
          value: this.text(it.value),
        };
      }
      case 'count':
      case 'each': {
        const collection = it.kind === 'each' ? this.text(it.collection) : this.range(it);
        const type = it.kind === 'each' && 'element' in it.collection.type ? it.collection.type.element : INT;
        const isUsed = localNames(expressionsIn(it.body)).has(it.name);
        return writer.file.inScope(() => ({
          template: 'each',
          collection,
          name: isUsed ? this.declare(it.name, type) : '_',
          body: this.body(it.body),
        }));
      }
      case 'try':
        return {
          template: 'try',
          body: this.body(it.body),
          catches: it.catches.map(({ name, type, body }) =>
            writer.file.inScope(() => ({
              type: type.kind === 'named' && writer.classifierName(type.name, true),
              name: localNames(expressionsIn(body)).has(name) && this.declare(name, type, 'exception'),
              body: this.body(body),
            })),
          ),
          cleanup: this.body(it.cleanup),
          hasCleanup: it.cleanup.length > 0 || it.catches.length === 0,
        };
      default:
        return super.statement(it);
    }
  }

  private statements(body: Body<Checked>): StatementView[] {
    const outer = this.definitions;
    const views = body.flatMap((it) => {
      const definitions: StatementView[] = (this.definitions = []);
      const view = this.statement(it);
      return [...definitions, view].map((each, index) =>
        index === 0 ? { ...each, comments: this.comments(it) } : each,
      );
    });
    this.definitions = outer;
    return views.length > 0 && views.every((it) => it.template === 'skip')
      ? [...views, { template: 'simple', text: 'pass' }]
      : views;
  }

  /** The spelling of a `def`, which holds nothing, and that of a captured variable are never shared. */
  private declare(name: string, type: Type, holds = spellType(unsized(type))): string {
    const holding = this.captured.has(name) ? '' : holds;
    this.types.set(name, type);
    const spelling = this.writer.file.declare(
      name,
      (it) => this.holdings.has(it) && (!holding || this.holdings.get(it) !== holding),
    );
    this.holdings.set(spelling, holding);
    return spelling;
  }

  private variable(it: StatementOf<'variable', Checked>): StatementView {
    if (it.value.kind === 'lambda' && !localNames(placesWrittenIn(this.activity)).has(it.name))
      return { ...this.nested(it.value), name: this.declare(it.name, it.value.type, '') };
    const value = this.text(it.value);
    const before = this.holdings.size;
    const name = this.declare(it.name, it.type ?? it.value.type);
    const isFirst = this.holdings.size > before;
    return { template: 'variable', declaration: isFirst ? this.writer.declaration(it, name) : name, value };
  }

  /** A default argument keeps the value that a short-lived variable has now. */
  private nested(it: Lambda): StatementView {
    const { file } = this.writer;
    const kept = capturedBy(it).flatMap(({ name }) => (this.shortLived.has(name) ? [name] : []));
    const defaults = kept.map(
      (name) => `${this.writer.parameter(file.local(name), this.types.get(name) ?? INT)} = ${file.local(name)}`,
    );
    return {
      template: 'closure',
      shared: assignedBy(it).map((name) => file.local(name)),
      ...new FunctionWriter(this.writer, it.body, 'nested').definition(it.parameters, it.result, defaults),
    };
  }

  private range(it: StatementOf<'count', Checked>): string {
    const step = stepOf(it);
    const bounds = [it.first, shifted(it.last, BigInt(Math.sign(step))), ...(step === 1 ? [] : [whole(step)])];
    const texts = bounds.map((bound) => this.text(bound));
    return `range(${texts.slice(step === 1 && texts[0] === '0' ? 1 : 0).join(', ')})`;
  }
}
