import { teamCodeOf } from '../../analysis/own-code.js';
import { memberPath, System } from '../../analysis/system.js';
import {
  assign,
  binary,
  builtin,
  call,
  classifier,
  create,
  evaluate,
  FALSE,
  ifThen,
  member,
  name,
  not,
  number,
  operation,
  SELF,
  string,
  variable,
} from '../../model/build.js';
import type { Checked } from '../../model/checked.js';
import { isExact } from '../../model/checker/conversions.js';
import {
  qualified,
  splitQualified,
  STORAGE,
  type Classifier,
  type Model,
  type Operation,
  type Package,
} from '../../model/declarations.js';
import type { Expression, Parameter } from '../../model/expressions.js';
import { allFields } from '../../model/layout.js';
import { capitalised, NamePool } from '../../model/names.js';
import type { Body, Statement } from '../../model/statements.js';
import { INT, sequenceOf, STRING, unsized, type Type } from '../../model/types.js';
import { HOST } from '../instrumenting/executable.js';
import { boundariesOf } from '../values/boundaries.js';
import { classOf } from './terms.js';

const SUPPORT_PACKAGE = 'testSupport';
export const MEMORY_HOST = qualified(SUPPORT_PACKAGE, 'MemoryHost');
/** The attribute in which a double notes each call. */
export const CALLS = 'calls';
/** The parameter that tells a required interface the file and line of the call. */
export const PLACE = 'place';

/** A list in a double, of which each call takes the next value. */
interface Answer {
  readonly attribute: string;
  /** Of the operation in the interface. */
  readonly operation: string;
  /** Of one value, with its size. */
  readonly type: Type;
  /** Of the field that takes the value, if one does. */
  readonly path: string;
}

interface Double {
  readonly name: string;
  readonly answers: readonly Answer[];
}

/** The classes that tests use in place of the world outside. */
export interface Support {
  readonly package: Package;
  /** The system's, with that package last, so that it changes the spelling of no other. */
  readonly model: Model<Checked>;
  /** By the interface that each implements. */
  readonly doubles: ReadonlyMap<string, Double>;
}

/** Each target writes it by hand, in `templates/T/tests`, so these are only its signatures. */
function memoryHost(): Classifier {
  const taking = (...names: string[]): Parameter[] =>
    names.map((it) => ({ name: it, type: ['size', 'number'].includes(it) ? INT : STRING }));
  const body: Body = [{ kind: 'throw', value: create('Failure', string('')) }];
  const lines = sequenceOf(STRING);
  return classifier('class', splitQualified(MEMORY_HOST).simpleName, {
    extends: HOST,
    operations: [
      operation('enterLine', { parameters: taking('line'), body }),
      operation('createFile', { parameters: taking('path'), body }),
      operation('addLine', { parameters: taking('path', 'line'), body }),
      operation('addRecord', { parameters: taking('path', 'content'), body }),
      operation('outputLines', { result: lines, body }),
      operation('errorLines', { result: lines, body }),
      operation('linesOf', { parameters: taking('path'), result: lines, body }),
      operation('countRecords', { parameters: taking('path', 'size'), result: INT, body }),
      operation('recordOf', { parameters: taking('path', 'size', 'number'), result: STRING, body }),
    ],
  });
}

/** An interface gets a double unless the team's own code implements it. */
export function supportOf(system: System): Support {
  const team = system.derive(teamCodeOf);
  const names = new NamePool();
  const made = system.classifiers
    .filter((it) => it.classifier.kind === 'interface')
    .filter(({ path }) => !team.classifiers.some((it) => it.path !== path && system.symbols.isSubtype(it.path, path)))
    .map(({ path, classifier: it }) => new DoubleMaker(system, path, names.claim(`${it.name}Double`)));
  const home = { name: SUPPORT_PACKAGE, imports: [], classifiers: [memoryHost(), ...made.map((it) => it.classifier)] };
  const { system: supported, diagnostics } = System.of([...system.packages, home], system.libraries);
  const checked = supported?.checked.packages.find((it) => it.name === SUPPORT_PACKAGE);
  if (!checked) throw new Error(`the doubles are wrong: ${diagnostics[0]?.message}`);
  return {
    package: home,
    model: { packages: [...system.checked.packages, checked] },
    doubles: new Map(
      made.map((it) => [it.required, { name: qualified(SUPPORT_PACKAGE, it.classifier.name), answers: it.answers }]),
    ),
  };
}

class DoubleMaker {
  readonly answers: Answer[] = [];
  readonly classifier: Classifier;
  private readonly names: NamePool;

  constructor(
    private readonly system: System,
    readonly required: string,
    simpleName: string,
  ) {
    const promised = system.symbols
      .lineage(required)
      .flatMap((owner) => system.symbols.classifier(owner).operations.map((it) => ({ owner, it })))
      .filter(({ owner, it }) => system.symbols.operation(required, it.name)?.owner === owner);
    this.names = new NamePool([CALLS, ...promised.map(({ it }) => it.name)]);
    const operations = promised.map(({ owner, it }) => this.operation(it, memberPath(owner, it.name)));
    const lists = [{ attribute: CALLS, type: STRING }, ...this.answers];
    this.classifier = classifier('class', simpleName, {
      comments: ['Notes each call, and answers it with the next value of each list that is named after the operation.'],
      implements: [required],
      attributes: lists.map(({ attribute, type }) => ({ name: attribute, type: sequenceOf(unsized(type)) })),
      operations,
    });
  }

  private operation({ name: own, parameters, result }: Operation<Checked>, path: string): Operation {
    const shown = parameters.filter((it) => !it.byReference && it.name !== PLACE).flatMap((it) => this.shown(it));
    const parts = shown.flatMap((it, index) => (index === 0 ? [it] : [string(', '), it]));
    const note = [...parts, string(')')].reduce((left, right) => binary(left, '+', right), string(`${own}(`));
    const answering = (subject: string, type: Type, use: (value: Expression) => Body, field = ''): Statement => {
      const attribute = this.names.claim(`${own}${capitalised(subject)}`);
      this.answers.push({ attribute, operation: path, type, path: field });
      const list = member(SELF, attribute);
      const next = new NamePool(parameters.map((it) => it.name)).claim('answer');
      return ifThen(not(builtin(list, 'isEmpty')), [
        variable(next, { kind: 'index', target: list, index: number(1) }),
        evaluate(builtin(list, 'removeAt', number(1))),
        ...use(name(next)),
      ]);
    };
    const answers = parameters.flatMap(({ name: given, type, byReference }) => {
      if (byReference) return isPlain(type) ? [answering(given, type, (it) => [assign(name(given), it)])] : [];
      if (classOf({ type }) === STORAGE)
        return [answering(given, STRING, (it) => [evaluate(call(name(given), 'assign', it))])];
      return this.testedFields(type).map((field) =>
        answering(field.name, field.type, (it) => [assign(member(name(given), field.name), it)], field.path),
      );
    });
    const ending = isPlain(result) ? [answering('result', result, (value) => [{ kind: 'return', value }])] : [];
    const body = [evaluate(builtin(member(SELF, CALLS), 'add', note)), ...answers, ...ending, ...lastResort(result)];
    return operation(own, { parameters, result, body });
  }

  private shown({ name: given, type }: Parameter): Expression[] {
    if (type.kind === 'string') return [name(given)];
    if (isExact(type)) return [builtin(name(given), 'toString')];
    return classOf({ type }) === STORAGE ? [call(name(given), 'text')] : [];
  }

  /** Those of a record that some condition looks at, as it does at a status. */
  private testedFields(type: Type): { name: string; type: Type; path: string }[] {
    if (type.kind !== 'named') return [];
    return allFields(this.system.symbols.classifier(type.name).fields).flatMap((field) => {
      const path = memberPath(type.name, field.name ?? '');
      const isTested = this.system.derive(boundariesOf).of(path).length > 0;
      return field.name && isTested && !field.occurs && isPlain(field.type)
        ? [{ ...field, name: field.name, path }]
        : [];
    });
  }
}

function isPlain(type: Type): boolean {
  return isExact(type) || ['string', 'boolean', 'real'].includes(type.kind);
}

function lastResort(result: Type): Body {
  if (result.kind === 'void') return [];
  if (result.kind === 'optional' || result.kind === 'any') return [{ kind: 'return', value: { kind: 'null' } }];
  if (!isPlain(result)) return [{ kind: 'throw', value: create('Failure', string('the double has no answer')) }];
  const value = result.kind === 'string' ? string('') : result.kind === 'boolean' ? FALSE : number(0);
  return [{ kind: 'return', value }];
}
