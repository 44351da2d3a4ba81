import type { Checked, CheckedOf } from '../../model/checked.js';
import type { Statement } from '../../model/statements.js';
import type { Type } from '../../model/types.js';
import { inRole } from '../../targets/lowering/roles.js';
import { CREATE } from '../../targets/lowering/stored-record.js';
import type { ProjectContext } from '../../targets/writing/project-context.js';
import type { Classes, Generated } from '../instrumenting/executable.js';

export type Members = Record<string, unknown>;

/** Does in this process what the few kinds of statement in a test will do, on the model's generated TypeScript. */
export class Evaluator {
  private variables = new Map<string, unknown>();
  private fixtures: (name: string) => Checked | undefined = () => undefined;
  private readonly spellings = new WeakMap<Checked, string>();
  private readonly names: ReadonlyMap<unknown, string>;

  constructor(
    private readonly project: ProjectContext,
    readonly classes: Classes,
  ) {
    this.names = new Map(project.classifiers.map((it) => [classes[it], it]));
  }

  /** Forgets all variables. A fixture is made when it is first mentioned. */
  reset(fixtures: (name: string) => Checked | undefined): void {
    this.variables = new Map();
    this.fixtures = fixtures;
  }

  bind(name: string, value: unknown): void {
    this.variables.set(name, value);
  }

  isBound(name: string): boolean {
    return this.variables.has(name);
  }

  /** The qualified name of the class of an object. */
  classOf(value: unknown): string | undefined {
    return typeof value === 'object' && value !== null ? this.names.get(value.constructor) : undefined;
  }

  execute(it: Statement<Checked>): void {
    if (it.kind === 'variable') this.bind(it.name, this.evaluate(it.value));
    else if (it.kind === 'evaluate') this.evaluate(it.value);
    else if (it.kind === 'assign') this.assign(it.target, this.evaluate(it.value));
    else throw new Error(`a test has no ${it.kind}`);
  }

  evaluate(it: Checked): unknown {
    switch (it.kind) {
      case 'boolean':
      case 'string':
        return it.value;
      case 'null':
        return null;
      case 'number':
        return this.number(it.value, it.type);
      case 'local':
        return this.variable(it.name);
      case 'enumLiteral':
      case 'attribute':
        return this.holderOf(it)[this.spelling(it, it.name)];
      case 'field':
        if (it.index) return this.invoke(it, inRole('getAt', it.name), [this.evaluate(it.index)]);
        return this.holderOf(it)[this.spelling(it, inRole('get', it.name))];
      case 'call':
        return this.invoke(it, it.name, this.all(it.args));
      case 'new':
        return this.create(it);
      case 'index':
        return (this.evaluate(it.target) as unknown[])[Number(this.evaluate(it.index)) - 1];
      case 'collection':
        return this.collection(it.type, this.all(it.items));
      case 'builtin':
        return this.builtin(it);
      case 'convert':
        return this.evaluate(it.value);
      case 'asType':
        return this.evaluate(it.target);
      default:
        throw new Error(`a test has no ${it.kind}`);
    }
  }

  private all(expressions: readonly Checked[]): unknown[] {
    return expressions.map((it) => this.evaluate(it));
  }

  private variable(name: string): unknown {
    const fixture = this.variables.has(name) ? undefined : this.fixtures(name);
    if (fixture) this.bind(name, this.evaluate(fixture));
    return this.variables.get(name);
  }

  private number(value: string, { kind }: Type): unknown {
    if (kind === 'decimal') return call(this.classes.Decimal, 'parse', [value]);
    return kind === 'long' || kind === 'integer' ? BigInt(value) : Number(value);
  }

  private collection({ kind }: Type, items: unknown[]): unknown {
    if (kind !== 'map') return kind === 'set' ? new Set(items) : items;
    return new Map(items.flatMap((it, index) => (index % 2 === 0 ? [[it, items[index + 1]]] : [])));
  }

  private builtin({ name, args }: CheckedOf<'builtin'>): unknown {
    const [receiver, ...rest] = this.all(args) as [Members];
    if (name === 'sequence.add') return call(receiver, 'push', rest);
    return receiver[name === 'cell.get' ? 'value' : name === 'set.size' || name === 'map.size' ? 'size' : 'length'];
  }

  private create({ type, args }: CheckedOf<'new'>): unknown {
    if (type.kind !== 'named') return call(this.classes.Ref, 'holding', this.all(args));
    const made = this.classes[type.name] as Generated;
    if (!this.project.symbols.classifier(type.name).stored) return new made(...this.all(args));
    return call(made, this.project.renamer.member(type.name, CREATE), []);
  }

  private assign(target: Checked, value: unknown): void {
    if (target.kind === 'index')
      (this.evaluate(target.target) as unknown[])[Number(this.evaluate(target.index)) - 1] = value;
    else if (target.kind === 'attribute') this.holderOf(target)[this.spelling(target, target.name)] = value;
    else if (target.kind !== 'field') throw new Error(`a test assigns no ${target.kind}`);
    else if (!target.index) this.holderOf(target)[this.spelling(target, inRole('get', target.name))] = value;
    else {
      const setter = this.project.renamer.member(target.owner, inRole('setAt', target.name));
      call(this.holderOf(target), setter, [this.evaluate(target.index), value]);
    }
  }

  private invoke(it: Checked & { owner: string }, name: string, args: unknown[]): unknown {
    return call(this.holderOf(it), this.spelling(it, name), args);
  }

  private holderOf(it: Checked & { owner: string }): Members {
    return ('target' in it && it.target ? this.evaluate(it.target) : this.classes[it.owner]) as Members;
  }

  private spelling(it: Checked & { owner: string }, name: string): string {
    let spelling = this.spellings.get(it);
    if (spelling === undefined) this.spellings.set(it, (spelling = this.project.renamer.member(it.owner, name)));
    return spelling;
  }
}

function call(holder: Members | undefined, name: string, args: readonly unknown[]): unknown {
  return Reflect.apply(holder?.[name] as () => unknown, holder, args);
}
