import { expressionsIn, localNames, partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import type { Body, Statement } from '../../model/statements.js';
import { unsized } from '../../model/types.js';
import { enumLiteral } from '../../targets/lowering/nodes.js';
import { atLeast, Level, primary, type Code } from '../../targets/writing/code.js';
import type { ExpressionWriter } from '../../targets/writing/expression-writer.js';
import { FileContext } from '../../targets/writing/file-context.js';
import type { ProjectContext } from '../../targets/writing/project-context.js';
import { freeSpelling } from '../../targets/writing/spelling.js';
import type { Probe } from '../instrumenting/probes.js';
import { toleranceExponent, type Observation } from '../running/observations.js';
import { RESULT, THROWN } from '../scenarios/script.js';
import { text } from '../scenarios/terms.js';
import type { TestCase } from '../searching/assertions.js';
import type { UnitTests } from '../suite.js';
import { namespaceOf, type Framework, type PrivateMember } from './frameworks.js';
import { titlesOf } from './titles.js';

/** The statements and expressions of the tests, as the target's lowering has left them. */
export interface Lowered {
  statement(it: Statement<Checked>): Body<Checked>;
  expression(it: Checked): Checked;
}

type View = Record<string, unknown>;

const WIDTH = 120;
/** Beyond those that the tolerance leaves, so that rounding them takes next to nothing of it. */
const DIGITS_SHOWN = 11;

export function statementsOf({ run, checks }: TestCase): Statement<Checked>[] {
  return [...run.script.setup, ...new Set(checks.flatMap((it) => it.needs))];
}

export function expressionsOf({ run, checks }: TestCase): Checked[] {
  return [run.script.act, ...checks.map((it) => it.term)];
}

/** Lays the tests of one class out for the template `test-file`. */
export class TestFile {
  readonly file: FileContext;
  readonly writer: ExpressionWriter;
  private readonly fixtures: ReadonlyMap<string, Checked>;

  constructor(
    private readonly project: ProjectContext,
    private readonly framework: Framework,
    private readonly lowered: Lowered,
    private readonly owner: string,
    private readonly units: readonly UnitTests[],
  ) {
    const { folders, name } = project.renamer.address(owner);
    this.file = new FileContext(project, { folders, name: framework.testClass(name) }, undefined, project.classifiers);
    const modules = [...project.modules].map((it) => project.renamer.address(it).name);
    this.file.globalsInUse = new Set([...framework.reserved, ...modules]);
    this.fixtures = units[0]?.unit.fixtures.values ?? new Map<string, Checked>();
    this.writer = project.target.createWriter(this.file);
    // The writer comes here for each part of an expression, so a private member can stand anywhere in one.
    const plain = this.writer.code.bind(this.writer);
    this.writer.code = (it): Code => this.pried(it) ?? plain(it);
  }

  view(probes: readonly Probe[]): View {
    const { file, writer, project, framework } = this;
    return file.inScope(() => {
      const used = new Set(this.units.flatMap((it) => it.tests).flatMap((it) => this.fixturesOf(it)));
      for (const name of used) for (const it of this.mentionedBy([this.fixtures.get(name) as Checked])) used.add(it);
      const fixtures = [...this.fixtures]
        .filter(([name]) => used.has(name))
        .map(([name, value]) => ({
          type: writer.type(value.type),
          value: this.text(value),
          parameters: this.parameters(this.mentionedBy([value])),
          name: file.declare(name),
        }));
      const names = new Set<string>();
      const groups = this.units.map((it) => {
        const { name } = it.unit.operation;
        const tests = titlesOf(it, probes).map((title, index) => {
          const wish = framework.testName(name, title);
          const free = wish === title ? title : freeSpelling(wish, (each) => names.has(each));
          names.add(free);
          return { name: free, ...file.inScope(() => this.test(it.tests[index] as TestCase)) };
        });
        return { operation: project.renamer.member(this.owner, name), tests };
      });
      const subject = project.renamer.address(this.owner).name;
      const namespace = namespaceOf(project, file.address.folders);
      return { name: file.address.name, subject, namespace, fixtures, groups };
    });
  }

  private mentionedBy(expressions: readonly Checked[]): string[] {
    const names = localNames(expressions.flatMap((it) => partsOf(it)));
    return [...this.fixtures.keys()].filter((it) => names.has(it));
  }

  private fixturesOf(test: TestCase): string[] {
    return this.mentionedBy([...expressionsIn(statementsOf(test)), ...expressionsOf(test)]);
  }

  private parameters(fixtures: readonly string[]): string[] {
    return fixtures.map((it) => this.writer.parameter(this.file.local(it), (this.fixtures.get(it) as Checked).type));
  }

  private test(test: TestCase): View {
    const { run, checks } = test;
    const { act, setup } = run.script;
    const parameters = this.parameters(this.fixturesOf(test));
    const arrange = setup.flatMap((it) => this.statement(it));
    const [only] = checks.length === 1 ? checks : [];
    if (only?.key === RESULT)
      return { parameters, paragraphs: [arrange, this.check(only, act)].filter((it) => it.length > 0) };
    const acting = this.act(test);
    const done = new Set<Statement<Checked>>();
    const assert = checks.flatMap((it) => [
      ...it.needs.flatMap((need) => (done.has(need) || !done.add(need) ? [] : this.statement(need))),
      ...this.check(it, it.term),
    ]);
    return { parameters, paragraphs: [arrange, acting, assert].filter((it) => it.length > 0) };
  }

  private act({ run: { script, thrown }, checks }: TestCase): string[] {
    const { framework, writer, file } = this;
    const isLookedAt = checks.some((it) => it.source === 'result');
    const value = this.lowered.expression(script.act);
    if (thrown)
      return framework.throws(
        writer.classifierName(thrown, true),
        writer.code(value).text,
        isLookedAt ? file.declare(THROWN) : undefined,
      );
    if (isLookedAt) return [this.line({ kind: 'variable', name: RESULT, type: unsized(value.type), value })];
    return [this.line({ kind: 'evaluate', value: { ...value, type: { kind: 'void' } } })];
  }

  private statement(it: Statement<Checked>): string[] {
    return this.lowered.statement(it).map((each) => this.line(each));
  }

  private line(it: Statement<Checked>): string {
    const { writer, framework, file } = this;
    const end = framework.terminator;
    if (it.kind === 'evaluate') return writer.code(it.value).text + end;
    if (it.kind === 'variable') {
      const value = writer.implicit(it.value).text;
      return `${writer.declaration(it, file.declare(it.name), false)} = ${value}${end}`;
    }
    if (it.kind !== 'assign') throw new Error(`a test has no ${it.kind}`);
    const hidden = this.privateMember(it.target);
    return (hidden ? framework.prying?.write(hidden, writer.code(it.value).text) : writer.assignment(it)) + end;
  }

  private text(it: Checked): string {
    return this.writer.code(this.lowered.expression(it)).text;
  }

  private check({ value, term: { type } }: Observation, term: Checked): string[] {
    const { framework, writer } = this;
    const lowered = this.lowered.expression(term);
    const isBare = lowered.kind === 'asType' && (!framework.needsCasts || type.kind === 'string');
    const actual = writer.code(isBare ? lowered.target : lowered).text;
    if (Array.isArray(value)) return this.lines(actual, value as string[]);
    return [this.comparison(actual, value, type) + framework.terminator];
  }

  private comparison(actual: string, value: unknown, given: Checked['type']): string {
    const { framework, writer, project } = this;
    const type = unsized(given);
    if (value === null || typeof value === 'boolean') return framework.is(actual, value);
    if (type.kind === 'named') {
      const name = project.symbols.classifier(type.name).literals[Number(value)] ?? '';
      return framework.equal(actual, writer.code(enumLiteral(type.name, name)).text);
    }
    if (typeof value === 'string') return framework.equal(actual, writer.code({ kind: 'string', value, type }).text);
    const digits =
      type.kind === 'real' && !Number.isSafeInteger(value)
        ? String(Number(Number(value).toPrecision(DIGITS_SHOWN)))
        : `${value as number}`;
    const expected = (): string => writer.code({ kind: 'number', value: digits, type }).text;
    if (type.kind === 'decimal') return framework.decimal(actual, expected, digits);
    // To Vitest, a whole number that came out as -0 is not 0.
    const isNegativeZero = Object.is(value, -0) && project.target.name === 'typescript';
    if (type.kind !== 'real' && !isNegativeZero) return framework.equal(actual, expected());
    return framework.close(actual, expected(), toleranceExponent(Number(value)));
  }

  private lines(actual: string, lines: readonly string[]): string[] {
    const { framework, writer } = this;
    const items = lines.map((it) => writer.code(text(it)).text);
    const [start, end] = framework.lines(actual, items.length === 0);
    const whole = `${start}${items.join(', ')}${end}${framework.terminator}`;
    if (items.length === 0 || (items.length < 3 && framework.indent + whole.length <= WIDTH)) return [whole];
    // Java allows no comma after the last.
    const comma = (index: number): string => (index < items.length - 1 || !end.startsWith(')') ? ',' : '');
    return [start, ...items.map((it, index) => `    ${it}${comma(index)}`), end + framework.terminator];
  }

  private privateMember(it: Checked): PrivateMember | undefined {
    const { symbols, renamer } = this.project;
    if (!this.framework.prying || (it.kind !== 'attribute' && it.kind !== 'call')) return undefined;
    const found = it.kind === 'call' ? symbols.operation(it.owner, it.name) : symbols.attribute(it.owner, it.name);
    if (!found?.member.private) return undefined;
    const holder = it.target
      ? atLeast(Level.primary, this.writer.code(it.target))
      : this.writer.classifierName(it.owner, true);
    return { holder, isStatic: !it.target, name: renamer.member(it.owner, it.name) };
  }

  private pried(it: Checked): Code | undefined {
    const { writer, framework } = this;
    const member = this.privateMember(it);
    if (!member || !framework.prying) return undefined;
    const type = (): string => writer.type(it.type);
    const spelt =
      it.kind === 'call'
        ? framework.prying.call(
            member,
            it.args.map((each) => writer.code(each).text),
            it.type.kind === 'void' ? undefined : type,
          )
        : framework.prying.read(member, type);
    return spelt.startsWith('(') ? { text: spelt, level: Level.unary } : primary(spelt);
  }
}
