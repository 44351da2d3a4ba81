import { pathOfCode, parentsOf, type Code } from '../../analysis/code.js';
import { assignmentsIn } from '../../analysis/effects/assignments.js';
import { overriderOf, whySignatureIsFixed } from '../../analysis/overriding.js';
import { memberPath, type OwnClassifier, type System } from '../../analysis/system.js';
import { isNumber } from '../../model/checker/conversions.js';
import type { Package } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { allFields } from '../../model/layout.js';
import type { Statement } from '../../model/statements.js';
import { spellType } from '../../model/syntax/spelling.js';
import { allStatements, partsOfExpression } from '../../model/traversal.js';
import { DECIMAL, numberSize, type Type } from '../../model/types.js';
import { textOfExpression, textOfStatement } from '../quoting.js';
import { refuse } from '../refactoring.js';
import { elementsOf } from './elements.js';
import { mentionsOf, pathNamedBy } from './mentions.js';
import { Patches } from './patches.js';
import { RecordGrowth } from './record-growth.js';
import { widthOf, withWidth } from './widths.js';

/** How a value has grown. One that is computed from a wider value has grown by as much, from a width that is not known. */
interface Growth {
  readonly from: number;
  readonly to: number;
  readonly isText: boolean;
  readonly isComputed?: boolean;
  /** It has come through a place without a size, which other values reach too. */
  readonly isMixed?: boolean;
}

interface Typed {
  readonly type?: Type;
  readonly result?: Type;
  readonly initial?: Expression;
  readonly value?: Expression;
}

/** They give the same for a text that has more spaces at its end. */
const BLIND_TO_PADDING = [
  'cobol::Texts.isBlank',
  'cobol::Texts.same',
  'cobol::Texts.compare',
  'cobol::Texts.trim',
  'cobol::Texts.trimEnd',
];
const NUMBER_DISPLAY = /^cobol::Digits\.(of|withSign|withPoint|withSignAndPoint)$/;
const NUMBER_PARSING = /^cobol::Digits\.parse/;
const OUTPUT = /^(cobol::Console\.print|core::Host\.write)/;

/** Follows a wider value to every variable, attribute, parameter and result that it reaches. */
export class Widening {
  /** The arithmetic that a wider value takes part in. */
  readonly computations = new Set<Expression>();
  private readonly patches = new Patches();
  private readonly grown = new Map<string, Growth>();
  private readonly followed = new Set<string>();
  /** The operations that print a wider value, and those that read one from a text. */
  private readonly showing = new Set<string>();
  private readonly parsing = new Set<string>();

  constructor(private readonly system: System) {}

  start(path: string, size: number): void {
    const type = this.typeAt(path);
    const from = (type && widthOf(type)) ?? refuse(`${path} is not a sized number or a Text`);
    const to = size - ((type && numberSize(type)?.scale) ?? 0);
    if (to <= from) refuse(`${path} has ${size - to + from} already`);
    this.reach(path, { from, to, isText: type?.kind === 'string' });
  }

  /** The new model, and each way in which it differs from the old one, in a sentence. */
  finished(): { packages: readonly Package[]; consequences: readonly string[] } {
    const { system, patches } = this;
    const newTypes = new Map<Typed, Type>();
    const records = new Set<OwnClassifier>();
    const widened = new Set<string>();
    for (const [path, { to }] of this.grown) {
      for (const it of this.declarationsAt(path)) {
        const type = it.result ?? it.type;
        if (!type) continue;
        const wider = withWidth(type, to);
        newTypes.set(it, wider);
        patches.set(it, { [it.result ? 'result' : 'type']: wider });
        widened.add(`${path} becomes ${spellType(wider)}, and keeps what ${spellType(type)} cut off.`);
      }
      const element = system.derive(elementsOf).get(path);
      if (element?.kind === 'member' && system.symbols.liesInBytes(element.owner.path, element.name))
        records.add(element.owner);
    }
    const layouts = [...records].flatMap((it) => new RecordGrowth(system, patches, it, newTypes).grow());
    const outputs = [...this.showing].map((it) => `What ${it} prints gets wider.`);
    const inputs = [...this.parsing].map((it) => `${it} still takes only the old number of digits from a text.`);
    const consequences = [...widened, ...outputs, ...inputs, ...layouts];
    return { packages: patches.appliedTo(system.packages), consequences };
  }

  private declarationsAt(path: string): readonly Typed[] {
    const element = this.system.derive(elementsOf).get(path) ?? refuse(`the value reaches ${path}, in a library`);
    if (element.kind === 'variable') return element.declarations as readonly Typed[];
    return element.kind === 'member' && element.declaration ? [element.declaration] : [];
  }

  private typeAt(path: string): Type | undefined {
    const [type, ...others] = this.declarationsAt(path).map((it) => it.result ?? it.type);
    if (others.some((it) => JSON.stringify(it) !== JSON.stringify(type)))
      refuse(`${path} is declared with several types`);
    return type;
  }

  /** What cut the value before still does, and what has room needs no more. A place without a size hands it on. */
  private reach(path: string, growth: Growth): void {
    this.requireOneImplementation(path);
    const type = this.typeAt(path);
    const width = type && widthOf(type);
    if (width === undefined) {
      if (type && ['any', 'optional'].includes(type.kind)) refuse(`the value cannot be followed through ${path}`);
      return this.followMentions(path, { ...growth, isMixed: true });
    }
    const to = growth.isComputed ? width + growth.to - growth.from : growth.to;
    if (width < growth.from || to <= (this.grown.get(path)?.to ?? width)) return;
    const own = { from: width, to, isText: type?.kind === 'string' };
    this.grown.set(path, own);
    for (const it of this.declarationsAt(path)) this.refill(it.initial ?? it.value, own);
    this.followMentions(path, own);
  }

  private followMentions(path: string, growth: Growth): void {
    const key = JSON.stringify([path, growth]);
    if (this.followed.has(key)) return;
    this.followed.add(key);
    for (const { expression, code } of mentionsOf(this.system, path)) this.follow(expression, growth, code);
  }

  private follow(it: Expression, growth: Growth, code: Code): void {
    const parent = this.system.derive(parentsOf).get(it);
    if (!parent) return this.followDeclared(it, growth, code);
    switch (parent.kind) {
      case 'assign':
      case 'for':
        return this.followAssignment(it, parent, growth, code);
      case 'variable':
      case 'count':
        return this.reach(memberPath(pathOfCode(code), parent.name), growth);
      case 'return':
        if (!allStatements(code.operation?.operation.body ?? []).includes(parent)) this.cannotFollow(parent, code);
        return this.reach(pathOfCode(code), growth);
      case 'conditional':
        return this.follow(parent, { ...growth, isMixed: true }, code);
      case 'index':
        if (parent.target === it) return this.follow(parent, growth, code);
        return growth.isText ? this.cannotFollow(parent, code) : undefined;
      case 'switch':
        return parent.cases.forEach(({ values }) => values.forEach((value) => this.compare(value, growth, code)));
      case 'binary':
        if (parent === code.operation?.operation.post && !code.operation.operation.body)
          return this.reach(pathOfCode(code), growth);
        if (/^[=<>]/.test(parent.operator))
          return this.compare(parent.left === it ? parent.right : parent.left, growth, code);
        // A remainder is no larger than its divisor.
        if (parent.operator === 'mod' && parent.left === it) return;
        return this.followOperation(parent, growth, code);
      case 'builtin':
        if (parent.name === 'bytes') return this.followBytes(parent, growth, code);
        return this.followOperation(parent, growth, code);
      case 'unary':
        return this.followOperation(parent, growth, code);
      case 'call':
      case 'new':
        return this.followArgument(it, parent, growth, code);
      case 'evaluate':
        return;
      default:
        this.cannotFollow(parent, code);
    }
  }

  private followDeclared(value: Expression, growth: Growth, { owner }: Code): void {
    const { attributes, fields } = owner.classifier;
    const name = [...attributes, ...allFields(fields)].find((it) => it.initial === value)?.name;
    this.reach(memberPath(owner.path, name ?? refuse(`the value cannot be followed through ${owner.path}`)), growth);
  }

  private followAssignment(it: Expression, statement: Statement, growth: Growth, code: Code): void {
    for (const { target, value } of assignmentsIn(statement)) {
      if (target === it) this.requireNoLimitTest(statement, growth, code);
      if (target === it) this.refill(value, growth);
      if (target === it && NUMBER_PARSING.test(this.pathOf(value, code) ?? '')) this.parsing.add(pathOfCode(code));
      if (value === it) this.reach(this.pathOf(target, code) ?? this.cannotFollow(statement, code), growth);
    }
  }

  /** That of its table, for an element of one. */
  private pathOf(it: Expression, code: Code): string | undefined {
    const isElement = it.kind === 'index' && this.system.readingOf(it)?.kind === 'field';
    return pathNamedBy(this.system, isElement ? it.target : it, code);
  }

  /** What filled the text still does. */
  private refill(value: Expression | undefined, { from, to, isText, isMixed }: Growth): void {
    if (!isText || isMixed || value?.kind !== 'builtin' || value.name !== 'repeat') return;
    if (value.target.kind === 'string' && value.target.value.length === 1) this.recount(value.args[0], from, to);
  }

  /** COBOL shows a stored number by its bytes, and moves it by them to one of the same shape. */
  private followBytes(bytes: Expression, growth: Growth, code: Code): void {
    const call = this.system.derive(parentsOf).get(bytes);
    if (call?.kind !== 'call') this.cannotFollow(bytes, code);
    if (call.name === 'text' && call.target === bytes) return this.requireOnlyShown(call, code);
    const paths = [call.target, ...call.args].map((it) =>
      it?.kind === 'builtin' && it.name === 'bytes' ? this.pathOf(it.target, code) : undefined,
    );
    for (const path of paths) {
      const type = call.name === 'copyFrom' && path !== undefined ? this.typeAt(path) : undefined;
      if (!path || !type || widthOf(type) !== growth.from) this.cannotFollow(call, code);
      this.reach(path, growth);
    }
  }

  /** A test for a size error knows the old limit, and looks like any other rule. */
  private requireNoLimitTest(assignment: Statement, { from, isText }: Growth, code: Code): void {
    for (const it of isText ? [] : code.statements) {
      if (it.kind !== 'if' || ![...it.then, ...it.otherwise].includes(assignment)) continue;
      if (
        partsOfExpression(it.condition).some(
          (part) => part.kind === 'number' && Math.abs(Number(part.value)) === 10 ** from,
        )
      )
        refuse(`${textOfExpression(it.condition)} in ${pathOfCode(code)} tests the old limit`);
    }
  }

  private followOperation(parent: Expression, growth: Growth, code: Code): void {
    const result = this.system.readingOf(parent)?.type;
    if (growth.isText || !result || !isNumber(result)) return this.requireOnlyShown(parent, code);
    if (parent.kind !== 'unary') this.computations.add(parent);
    this.follow(parent, { ...growth, isComputed: true }, code);
  }

  /** A longer text would shift what comes after it. */
  private requireOnlyShown(it: Expression, code: Code): void {
    const parent = this.system.derive(parentsOf).get(it);
    if (it.kind === 'builtin' && it.name !== 'toString') this.cannotFollow(it, code);
    if (parent?.kind === 'binary' && parent.operator === '+') return this.requireOnlyShown(parent, code);
    const isShown = parent?.kind === 'call' && OUTPUT.test(pathNamedBy(this.system, parent, code) ?? '');
    if (!isShown) refuse(`the layout of ${textOfExpression(it)} in ${pathOfCode(code)} can be observed`);
    this.showing.add(pathOfCode(code));
  }

  /** Texts are equal only at the same length, and a counter must be able to reach its bound. */
  private compare(other: Expression, growth: Growth, code: Code): void {
    const comparison = this.system.derive(parentsOf).get(other) ?? other;
    if (growth.isText && growth.isMixed) this.cannotFollow(comparison, code);
    if (other.kind === 'string' && other.value.length === growth.from)
      return this.patches.set(other, { value: other.value.padEnd(growth.to) });
    const [path, type] = [this.pathOf(other, code), this.system.readingOf(other)?.type];
    const isAlike = path !== undefined && type !== undefined && widthOf(type) === growth.from && !growth.isComputed;
    if (isAlike) this.reach(path, growth);
    else if (growth.isText) this.cannotFollow(comparison, code);
  }

  private followArgument(
    it: Expression,
    call: Expression & { kind: 'call' | 'new' },
    growth: Growth,
    code: Code,
  ): void {
    const reading = this.system.readingOf(call);
    const made = reading?.kind === 'new' && reading.type.kind === 'named' ? reading.type.name : undefined;
    const callee = made ? memberPath(made, 'constructor') : (pathNamedBy(this.system, call, code) ?? '');
    if (NUMBER_DISPLAY.test(callee) && call.args[0] === it && !growth.isComputed) {
      const scale = numberSize(this.system.readingOf(it)?.type ?? DECIMAL)?.scale ?? 0;
      const [, count] = call.args;
      if (this.recount(count, growth.from + scale, growth.to + scale)) return this.requireOnlyShown(call, code);
      const digits = count?.kind === 'number' ? Number(count.value) - scale : NaN;
      if (digits < growth.from || digits >= growth.to) return;
    }
    if (OUTPUT.test(callee)) return void this.showing.add(pathOfCode(code));
    if (BLIND_TO_PADDING.includes(callee)) return;
    const operation = reading?.kind === 'call' ? this.system.symbols.operation(reading.owner, reading.name) : undefined;
    const { parameters } =
      operation?.member ?? (made ? this.system.symbols.classifier(made).creation : undefined) ?? {};
    const path = memberPath(callee, parameters?.[call.args.indexOf(it)]?.name ?? '');
    if (!this.system.derive(elementsOf).has(path)) this.cannotFollow(call, code);
    this.reach(path, growth);
  }

  /** Of an operation's result or parameter. */
  private requireOneImplementation(path: string): void {
    const { system } = this;
    for (const it of system.operations) {
      if (it.path !== path && !it.operation.parameters.some(({ name }) => memberPath(it.path, name) === path)) continue;
      const overrider = overriderOf(system, it);
      const reason = overrider ? `${overrider.path} overrides it` : whySignatureIsFixed(system, it);
      if (reason) refuse(`the value reaches ${it.path}, and ${reason}`);
    }
  }

  /** Changes a literal that is the old size. */
  private recount(count: Expression | undefined, from: number, to: number): boolean {
    if (count?.kind !== 'number' || Number(count.value) !== from) return false;
    this.patches.set(count, { value: String(to) });
    return true;
  }

  private cannotFollow(node: Expression | Statement, code: Code): never {
    const text = this.system.checkedStatement(node as Statement)
      ? textOfStatement(node as Statement)
      : textOfExpression(node as Expression);
    return refuse(`${text} in ${pathOfCode(code)} may depend on the old size`);
  }
}
