import type { Checked } from '../../model/checked.js';
import { capitalised, NamePool } from '../../model/names.js';
import { local } from '../../targets/lowering/nodes.js';
import { inRole } from '../../targets/lowering/roles.js';
import { HOST } from '../instrumenting/executable.js';
import { MEMORY_HOST, type Support } from './doubles.js';
import type { Part } from './parts.js';
import { RESULT, THROWN } from './script.js';
import { classOf, variableNameFor, type Terms } from './terms.js';

/** The objects that the tests of one class share by name. Each test gets new ones. */
export class Fixtures {
  /** By the name of the variable. Each mentions only those before it. */
  readonly values = new Map<string, Checked>();
  private readonly known = new Map<string, Checked | undefined>();
  private readonly names = new NamePool([RESULT, THROWN]);

  constructor(
    private readonly terms: Terms,
    private readonly support: Support,
    private readonly subject: string,
  ) {}

  get host(): Checked {
    return this.objectOf(HOST) as Checked;
  }

  /** The one object of a class, unless it takes values to make one. */
  objectOf(classifier: string): Checked | undefined {
    if (this.known.has(classifier)) return this.known.get(classifier);
    this.known.set(classifier, undefined);
    const value = this.make(classifier);
    const isProgram = classifier === this.subject && /.Program$/.test(classifier);
    const made = value && this.add(value, isProgram ? 'program' : variableNameFor(classifier));
    this.known.set(classifier, made);
    return made;
  }

  /** The one object of a class, if some test has needed it. */
  madeOf(classifier: string): Checked | undefined {
    return this.known.get(classifier);
  }

  /** A name for an object that a fixture holds. */
  handleOf({ term, key, label }: Part): Checked {
    const longer = key
      .split('.')
      .slice(-2)
      .map((it, index) => (index === 0 ? it : capitalised(it)));
    const handle = this.known.get(key) ?? this.add(term, label, longer.join(''));
    this.known.set(key, handle);
    return handle;
  }

  isFixture(it: Checked): boolean {
    return it.kind === 'local' && this.values.has(it.name);
  }

  private add(value: Checked, ...wishes: [string, ...string[]]): Checked {
    const name = inRole('own', `fixture:${this.names.claim(...wishes)}`);
    this.values.set(name, value);
    return local(name, value.type);
  }

  private make(wanted: string): Checked | undefined {
    const { terms } = this;
    if (wanted === HOST) return terms.create(MEMORY_HOST);
    const classifier = this.support.doubles.get(wanted)?.name ?? terms.concrete(wanted);
    if (classifier === undefined || terms.isScalar({ kind: 'named', name: classifier })) return undefined;
    const parameters = terms.symbols.classifier(classifier).creation?.parameters ?? [];
    if (parameters.some((it) => it.type.kind !== 'named')) return undefined;
    const args = parameters.map((it) => this.objectOf(classOf(it)));
    if (!args.every((it) => it !== undefined)) return undefined;
    // The rest of the system knows the object that its maker holds, and no second one.
    const held = args.flatMap((holder) =>
      terms.symbols
        .classifier(classOf(holder))
        .attributes.filter((it) => classOf(it) === classifier && !it.private && !it.static)
        .map((it) => terms.member(holder, it.name)),
    );
    return held[0] ?? terms.create(classifier, ...args);
  }
}
