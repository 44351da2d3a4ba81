import { capturedIn, expressionsIn, localNames, partsOf, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { canComplete, isLiteralBoolean } from '../../model/completion.js';
import type { Body, Loop, Statement, StatementOf } from '../../model/statements.js';
import { allStatements } from '../../model/traversal.js';
import { INT } from '../../model/types.js';
import { combine, local, opposite } from '../lowering/nodes.js';
import { inRole } from '../lowering/roles.js';
import type { ExpressionWriter } from './expression-writer.js';

/** What the template of this name lays out. Every expression in it is finished text. */
export interface StatementView {
  readonly template: string;
  readonly comments?: readonly string[];
  readonly [part: string]: unknown;
}

/** The single statement of a body that a template may put on one line. */
export function onlyOne(views: readonly StatementView[]): StatementView | undefined {
  return views.length === 1 && !views[0]?.comments?.length ? views[0] : undefined;
}

/** Turns the statements of one activity into views for the templates in `statements/`. */
export class StatementWriter {
  private readonly assignedLocals: ReadonlySet<string>;

  constructor(
    protected readonly writer: ExpressionWriter,
    activity: Body<Checked>,
  ) {
    const hasVariables = allStatements(activity).some((it) => it.kind === 'variable');
    this.assignedLocals = localNames(hasVariables ? placesWrittenIn(activity) : []);
  }

  body(body: Body<Checked>): StatementView[] {
    const viewsOf = (it: Statement<Checked>, index: number): StatementView[] => {
      if (counterOf(body, index + 1)) return [];
      const counter = counterOf(body, index);
      return counter && it.kind === 'for'
        ? [{ ...this.withCounter(it, counter), comments: [counter, it].flatMap((each) => this.comments(each)) }]
        : [{ ...this.statement(it), comments: this.comments(it) }];
    };
    return this.writer.file.inScope(() => body.flatMap(viewsOf));
  }

  private withCounter(loop: StatementOf<'for', Checked>, counter: StatementOf<'variable', Checked>): StatementView {
    const { writer } = this;
    return writer.file.inScope(() => {
      const declaration = writer.declaration(counter, writer.file.declare(counter.name), true);
      return { ...this.statement(loop), start: `${declaration} = ${writer.implicit(loop.start.value).text}` };
    });
  }

  protected comments(it: Statement<Checked>): string[] {
    return (it.comments ?? []).map((line) => this.writer.comment(line));
  }

  protected text(expression: Checked): string {
    return this.writer.code(expression).text;
  }

  protected test(condition: Checked): string {
    return this.text(condition);
  }

  protected statement(it: Statement<Checked>): StatementView {
    const { writer } = this;
    switch (it.kind) {
      case 'variable': {
        // In the targets a variable already hides an attribute inside its own initial value.
        const declaration = writer.declaration(it, writer.file.declare(it.name), this.assignedLocals.has(it.name));
        return { template: 'variable', declaration, value: writer.implicit(it.value).text };
      }
      case 'assign':
        return { template: 'simple', text: writer.assignment(it) };
      case 'evaluate':
        return { template: 'simple', text: this.text(it.value) };
      case 'if':
        return this.branches(it);
      case 'switch':
        return this.choice(it);
      case 'while':
        return { template: 'while', condition: this.test(it.condition), ...this.labelled(it) };
      case 'repeat':
        return { template: 'repeat', condition: this.text(opposite(it.until)), ...this.labelled(it) };
      case 'for': {
        const [start, step] = [writer.assignment(it.start), writer.assignment(it.step)];
        const condition = isLiteralBoolean(it.condition, true) ? '' : this.text(it.condition);
        return { template: 'for', start, condition, step, ...this.labelled(it) };
      }
      case 'count':
        return writer.file.inScope(() => this.counting(it));
      case 'each': {
        const collection = this.text(it.collection);
        const type = 'element' in it.collection.type ? it.collection.type.element : it.collection.type;
        return writer.file.inScope(() => {
          const variable = { kind: 'variable', name: it.name, type, value: local(it.name, type) } as const;
          const declaration = writer.declaration(variable, writer.file.declare(it.name), false);
          return { template: 'each', collection, declaration, ...this.labelled(it) };
        });
      }
      case 'block':
        return { template: 'block', ...this.labelled(it) };
      case 'break':
      case 'continue':
        return { template: it.kind, label: it.label && writer.file.label(it.label) };
      case 'return':
        return { template: 'return', value: it.value && writer.implicit(it.value).text };
      case 'throw':
        return { template: 'throw', value: this.text(it.value) };
      case 'try':
        return this.attempt(it);
      case 'skip':
        return { template: 'skip' };
      case 'jump':
        throw new Error('the checker let a jump through');
    }
  }

  private labelled({ label, body }: Pick<Loop<Checked>, 'label' | 'body'>): Record<string, unknown> {
    const jumps = label === undefined ? [] : allStatements(body).filter((it) => 'label' in it && it.label === label);
    return {
      label: label !== undefined && jumps.length > 0 && this.writer.file.declareLabel(label),
      isLeft: jumps.some((it) => it.kind === 'break'),
      isContinued: jumps.some((it) => it.kind === 'continue'),
      body: this.body(body),
    };
  }

  private branches(first: StatementOf<'if', Checked>): StatementView {
    const branches = [];
    let rest: Body<Checked> = [first];
    for (let [it] = rest; it?.kind === 'if' && rest.length === 1; [it] = rest = it.otherwise) {
      // The comment of an else-if has no line of its own to stand on, so it opens the branch.
      const comments = it === first ? [] : this.comments(it);
      branches.push({ condition: this.test(it.condition), comments, body: this.body(it.then) });
    }
    return { template: 'if', branches, otherwise: this.body(rest) };
  }

  private choice({ subject, cases, otherwise }: StatementOf<'switch', Checked>): StatementView {
    const branch = (values: readonly Checked[], body: Body<Checked>): Record<string, unknown> => {
      const views = this.body(body);
      return {
        values: values.map((value) => this.text(value)),
        // Java names the literal of an enumeration without its type.
        bareValues: values.map((value) =>
          value.kind === 'enumLiteral' ? this.text(value).replace(/.*\./, '') : this.text(value),
        ),
        body: views,
        onlyStatement: onlyOne(views)?.text,
        isEmpty: body.length === 0,
        completes: canComplete(body),
        declares: body.some((it) => it.kind === 'variable'),
      };
    };
    const branches = [
      ...cases.map((it) => branch(it.values, it.body)),
      ...(otherwise.length > 0 ? [branch([], otherwise)] : []),
    ];
    return { template: 'switch', subject: this.text(subject), branches };
  }

  private counting(it: StatementOf<'count', Checked>): StatementView {
    const { writer } = this;
    const name = writer.file.declare(it.name);
    const first = this.text(it.first);
    const { last } = it;
    const isOneLess =
      last.kind === 'binary' && last.operator === '-' && last.right.kind === 'number' && last.right.value === '1';
    const condition = isOneLess
      ? combine(local(it.name, INT), '<', last.left)
      : combine(local(it.name, INT), '<=', last);
    const declaration = writer.declaration({ kind: 'variable', name: it.name, type: INT, value: it.first }, name, true);
    return {
      template: 'for',
      start: `${declaration} = ${first}`,
      condition: this.text(condition),
      step: `${name}++`,
      ...this.labelled(it),
    };
  }

  private attempt(it: StatementOf<'try', Checked>): StatementView {
    const { writer } = this;
    const body = this.body(it.body);
    const catches = it.catches.map((handler) =>
      writer.file.inScope(() => ({
        type: handler.type.kind === 'named' && writer.classifierName(handler.type.name, true),
        name: writer.file.declare(handler.name),
        isUsed: localNames(expressionsIn(handler.body)).has(handler.name),
        body: this.body(handler.body),
      })),
    );
    const caught = writer.file.inScope(() => writer.file.declare(inRole('own', 'thrown')));
    return {
      template: 'try',
      body,
      catches,
      onlyCatch: catches.length === 1 && catches[0],
      caught,
      cleanup: this.body(it.cleanup),
    };
  }
}

/** The declaration just before a `for` loop, if that loop alone uses the variable, and sets it first. */
function counterOf(body: Body<Checked>, index: number): StatementOf<'variable', Checked> | undefined {
  const [declared, loop] = [body[index - 1], body[index]];
  if (declared?.kind !== 'variable' || declared.value.kind !== 'number' || loop?.kind !== 'for') return undefined;
  const { target, value } = loop.start;
  if (target.kind !== 'local' || target.name !== declared.name || capturedIn(loop.body).has(target.name))
    return undefined;
  return localNames([...partsOf(value), ...expressionsIn(body.slice(index + 1))]).has(target.name)
    ? undefined
    : declared;
}
