import { teamCodeOf } from '../../analysis/own-code.js';
import { memberPath } from '../../analysis/system.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import type { Operation } from '../../model/declarations.js';
import type { Parameter } from '../../model/expressions.js';
import type { Body } from '../../model/statements.js';
import { ANY } from '../../model/types.js';
import { lengthOf } from './arithmetic.js';
import type { Evaluator } from './expressions.js';
import { Library } from './library/library.js';
import { PYTHON_LIST } from './library/python.js';
import { ALWAYS } from './logic.js';
import type { Machine } from './machine.js';
import { State } from './memory.js';
import { isConditionName, isLibrary, membersChangedBy, wholeProgramsOf } from './program-facts.js';
import { RETURN } from './statements.js';
import { bare, operationIn, type Piece, type Term } from './term.js';
import { Closure, Instance, thingIn, type Frame, type Place } from './things.js';

type Argument = Term | Place;
const DEEPEST = 200;

/** Follows a call into the code that it runs, or else gives its result a name. */
export class Calls {
  readonly library: Library;
  private readonly stack: object[] = [];
  private readonly programs = new Map<string, Term>();
  private readonly sites = new Map<Checked, number>();

  constructor(
    private readonly machine: Machine,
    private readonly evaluator: Evaluator,
  ) {
    this.library = new Library(machine, evaluator);
  }

  get isAtTop(): boolean {
    return this.stack.length === 1;
  }

  call(it: CheckedOf<'call'>): Term {
    const { machine, evaluator } = this;
    const { system } = machine;
    const programs = system.derive(wholeProgramsOf);
    if (it.type.kind === 'named' && programs.has(it.type.name)) return this.program(it.type.name);
    const self = it.target && evaluator.evaluate(it.target);
    const special = this.library.call(it, self);
    if (special) return special;
    const { owner = it.owner, member: operation } = system.symbols.operation(it.owner, it.name) ?? {};
    const classifier = system.symbols.classifier(owner);
    const isGuest = programs.has(owner) && it.name === 'run' && self !== machine.frame.self;
    const isFollowed = isGuest
      ? it.args.length > 0
      : programs.has(owner) ||
        classifier.kind === 'record' ||
        !system.derive(teamCodeOf).paths.has(memberPath(owner, it.name));
    if (!operation?.body || !isFollowed || this.stack.includes(operation) || this.stack.length > DEEPEST)
      return this.named(it, self);
    const args = it.args.map((each) =>
      each.kind === 'reference' ? evaluator.placeOf(each) : evaluator.evaluate(each),
    );
    machine.guestDepth += Number(isGuest);
    const result = this.enter(owner, operation, self, args);
    machine.guestDepth -= Number(isGuest);
    return classifier.kind === 'record' && it.name === 'text'
      ? this.laidOut(result)
      : this.withConditionName(it, result);
  }

  enter(owner: string, operation: Operation<Checked>, self: Term | undefined, args: readonly Argument[]): Term {
    const { system } = this.machine;
    const isHelper = system.symbols.classifier(owner).kind === 'record' || isConditionName(operation);
    const isShown = (!isHelper && system.derive(teamCodeOf).paths.has(owner)) || this.stack.length === 0;
    const frame = {
      key: memberPath(owner, operation.name),
      operation: operation.name,
      self,
      isShown,
      references: new Map<string, Place>(),
    };
    return this.invoke(operation, frame, operation.parameters, args, operation.body ?? []);
  }

  apply(target: Term | undefined, args: readonly Term[]): Term {
    const closure = thingIn(target, Closure);
    if (!closure || this.stack.includes(closure.lambda)) return this.machine.terms.nothing();
    const frame = { ...closure.frame, isShown: closure.frame.isShown && this.machine.frame.isShown };
    return this.invoke(closure.lambda, frame, closure.lambda.parameters, args, closure.lambda.body);
  }

  create(it: CheckedOf<'new'>): Term {
    const { machine, evaluator } = this;
    const args = it.args.map((each) => evaluator.evaluate(each));
    if (it.type.kind !== 'named') return args[0] ?? machine.terms.nothing();
    const { name } = it.type;
    if (isLibrary(machine.system, name) || machine.system.symbols.isSubtype(name, PYTHON_LIST))
      return this.library.create(name, this.keyOf(it), args);
    return evaluator.places.newRecord(
      this.keyOf(it),
      name,
      machine.system.symbols.classifier(name).creation && machine.terms.reading('state', ''),
    );
  }

  /** The same in each turn of a loop. */
  keyOf(it: Checked): string {
    return `${this.machine.frame.key} new ${remembered(this.sites, it, () => this.sites.size)}`;
  }

  /** The one object of a program. What its constructor does holds on every path. */
  program(classifier: string): Term {
    const { machine, evaluator } = this;
    const known = this.programs.get(classifier);
    if (known) return known;
    const self = machine.thing(new Instance(classifier, classifier));
    this.programs.set(classifier, self);
    const { state, site } = machine;
    const { parameters = [], body = [] } = machine.system.symbols.classifier(classifier).creation ?? {};
    const args = parameters.map((it) => evaluator.places.unknown(it, machine.terms.reading('state', ''), it.name));
    machine.state = new State(ALWAYS);
    this.invoke(
      body,
      { key: classifier, operation: '', self, isShown: false, references: new Map() },
      parameters,
      args,
      body,
    );
    for (const [key, content] of machine.state.changes) machine.memory.defaults.set(key, content);
    Object.assign(machine, { state, site });
    return self;
  }

  private invoke(
    code: object,
    frame: Frame,
    parameters: readonly Parameter[],
    args: readonly Argument[],
    body: Body<Checked>,
  ): Term {
    const { machine, evaluator } = this;
    const { frame: outer, site, terms, memory } = machine;
    const result = { key: `${frame.key} (result)`, variable: { name: 'result', type: ANY } };
    machine.frame = frame;
    this.stack.push(code);
    parameters.forEach(({ name, type }, index) => {
      const given = args[index] ?? terms.nothing();
      if ('read' in given) frame.references.set(name, given);
      else memory.write(machine.state, { key: `${frame.key} ${name}`, variable: { name, type } }, given);
    });
    machine.rejoining(() => {
      const since = machine.exits.length;
      evaluator.executor.run(body);
      const returns = machine.takeExits(since, RETURN);
      for (const { state, value } of returns) if (value) memory.write(state, result, value);
      return [...returns.map((it) => it.state), machine.state];
    });
    const value = memory.read(machine.state, result) ?? terms.nothing();
    machine.state.changes.delete(result.key);
    this.stack.pop();
    machine.frame = outer;
    if (this.stack.length > 0) machine.site = site;
    return value;
  }

  /** An operation that has rules of its own. What it may change is unknown afterwards. */
  private named(it: CheckedOf<'call'>, self: Term | undefined): Term {
    const { machine, evaluator } = this;
    const { terms, system } = machine;
    const isProgram = system.derive(wholeProgramsOf).has(it.owner) && it.name === 'run';
    const changed = isProgram ? [] : membersChangedBy(system, it);
    const args = it.args.map((each) => evaluator.plain(evaluator.evaluate(each)));
    const occasion = changed.length > 0 || isProgram ? [terms.occasion()] : [];
    const result = terms.operation(
      isProgram ? 'returnCodeOf' : 'call',
      terms.constant(isProgram ? it.owner : it.name),
      ...args,
      ...occasion,
    );
    const after = (name: string): Term =>
      terms.operation('leftBy', terms.constant(name), terms.constant(it.name), result);
    for (const each of it.args)
      if (each.kind === 'reference') evaluator.placeOf(each).write(after('name' in each.place ? each.place.name : ''));
    const holder = thingIn(self, Instance);
    for (const { owner, name } of changed.filter((each) => each.owner === holder?.classifier)) {
      const type = system.symbols.attribute(owner, name)?.member.type;
      const cell = { key: `${holder?.key}.${name}`, variable: type && { name, owner, type } };
      if (evaluator.places.attribute(holder, owner, name).read().kind !== 'thing')
        machine.memory.write(machine.state, cell, after(name));
    }
    if (it.type.kind === 'void' && !isProgram)
      machine.emit(
        'request',
        it.name,
        it.args.map((each, index) => ({
          variable: system.symbols.operation(it.owner, it.name)?.member.parameters[index] ?? {
            name: '',
            type: each.type,
          },
          value: args[index] ?? result,
        })),
      );
    return result;
  }

  /** A condition name with several values reads better than its tests. */
  private withConditionName({ owner, name, type, args }: CheckedOf<'call'>, result: Term): Term {
    const { terms, logic } = this.machine;
    if (type.kind !== 'boolean' || args.length > 0 || !/^is[A-Z]/.test(name) || result.kind !== 'truth') return result;
    const subjects = logic.atomsOf(result.condition).map((atom) => {
      const test = bare(terms.atoms[atom] as Term);
      return test.kind === 'operation' ? test.operands.find((it) => bare(it).kind !== 'constant')?.key : undefined;
    });
    if (subjects.length < 2 || new Set(subjects).size > 1) return result;
    return terms.truth(terms.holds(terms.operation('condition', terms.constant(memberPath(owner, name)), result)));
  }

  /** The text of a plain record keeps its fields apart, as its bytes would. */
  private laidOut(text: Term): Term {
    const pieces: Piece[] = [];
    let start = 0;
    for (const part of operationIn(text, 'join')?.operands ?? []) {
      const size = lengthOf(part);
      if (size === undefined) return text;
      pieces.push(...this.machine.buffers.piecesOf(part, size).map((it) => ({ ...it, start: it.start + start })));
      start += size;
    }
    return pieces.length > 0 ? this.machine.terms.make({ kind: 'bytes', pieces }) : text;
  }
}
