import { remembered } from '../../model/collections.js';
import { ALWAYS, Logic, NEVER, type Condition } from './logic.js';
import {
  bare,
  constantIn,
  isBlank,
  operationIn,
  type Constant,
  type Reading,
  type Site,
  type Term,
  type TermContent,
  type Variable,
} from './term.js';

/** Makes the terms of one program, and knows which atom each test is. */
export class Terms {
  readonly logic = new Logic();
  readonly atoms: Term[] = [];
  /** Terms are numbered as they are made, so each comes after its parts. */
  count = 0;
  private readonly keys = new Map<string, number>();
  private readonly atomsByKey = new Map<number, number>();
  private readonly blends = new Map<string, Reading>();
  private readonly renamings = new Map<string, Term>();

  make(content: TermContent): Term {
    const id = this.count++;
    const identity = content.kind === 'named' ? undefined : identityOf(content);
    const key = content.kind === 'named' ? content.value.key : (identity && this.keys.get(identity)) || id + 1;
    if (identity) this.keys.set(identity, key);
    return { ...content, id, key };
  }

  constant(value: string | number, form: Constant['form'] = typeof value === 'number' ? 'number' : 'text'): Term {
    return this.make({ kind: 'constant', value: String(value), form });
  }

  nothing(): Term {
    return this.constant('', 'nothing');
  }

  operation(name: string, ...operands: readonly Term[]): Term {
    return this.make({ kind: 'operation', name, operands });
  }

  named(variable: Variable, value: Term, site?: Site): Term {
    return value.kind === 'thing' ? value : this.make({ kind: 'named', variable, value, site });
  }

  reading(kind: Reading['kind'], source: string): Reading {
    return { kind, source, version: this.count++ };
  }

  /** Bytes that have just come in. As an operand, they keep two occasions of one operation apart. */
  occasion(kind: Reading['kind'] = 'state', source = ''): Term {
    return this.make({ kind: 'area', reading: this.reading(kind, source) });
  }

  input(variable: Variable, reading: Reading, indices: readonly Term[] = []): Term {
    return this.make({ kind: 'input', variable, reading, indices });
  }

  truth(condition: Condition): Term {
    return this.make({ kind: 'truth', condition });
  }

  /** That a Boolean term is true. */
  holds(it: Term): Condition {
    const inner = bare(it);
    if (inner.kind === 'truth') return inner.condition;
    if (inner.kind === 'constant') return /^0?$/.test(inner.value) ? NEVER : ALWAYS;
    return this.logic.literal(remembered(this.atomsByKey, it.key, () => this.atoms.push(it) - 1));
  }

  /** Without the choices that the condition decides. */
  narrowed(it: Term, known: Condition): Term {
    const inner = it.kind === 'named' && !it.site ? it.value : it;
    if (inner.kind === 'named' && inner === it) {
      const value = this.narrowed(inner.value, known);
      return value === inner.value ? it : this.renamed(inner, value);
    }
    if (inner.kind !== 'choice') return it;
    if (this.logic.implies(known, inner.condition)) return this.narrowed(inner.then, known);
    return this.logic.implies(known, this.logic.not(inner.condition)) ? this.narrowed(inner.otherwise, known) : it;
  }

  choice(condition: Condition, then: Term, otherwise: Term): Term {
    if (condition === NEVER) return otherwise;
    if (condition === ALWAYS || then === otherwise) return then;
    if (then.key === otherwise.key && then.kind !== 'named') return then;
    const [first, second] = [bare(then), bare(otherwise)];
    if (first.kind === 'truth' && second.kind === 'truth')
      return this.truth(this.logic.choose(condition, first.condition, second.condition));
    return (
      this.lastRead(then, otherwise) ??
      this.lastRead(otherwise, then) ??
      this.plainForm(condition, then, otherwise) ??
      this.make({ kind: 'choice', condition, then, otherwise })
    );
  }

  /** The same term each time, as the rules know a value by its term. */
  private renamed({ id, variable, site }: Term & { kind: 'named' }, value: Term): Term {
    return remembered(this.renamings, `${id} ${value.id}`, () => this.named(variable, value, site));
  }

  /** Whichever branch has read it, a field is that of the record last read. */
  private lastRead(it: Term, other: Term): Term | undefined {
    if ((it.kind !== 'input' && it.kind !== 'area') || it.reading.kind !== 'record') return undefined;
    if (other.kind === 'constant') return it;
    if ((other.kind !== 'input' && other.kind !== 'area') || other.reading.source !== it.reading.source)
      return undefined;
    if (
      it.kind === 'input' &&
      (other.kind !== 'input' || other.variable.name !== it.variable.name || it.indices.length > 0)
    )
      return undefined;
    const pair = `${it.reading.version} ${other.reading.version}`;
    const reading = remembered(this.blends, pair, () => this.reading('record', it.reading.source));
    return this.make({ ...it, reading });
  }

  /** A cap, a floor, or a column that is blank where it is missing. */
  private plainForm(condition: Condition, then: Term, otherwise: Term): Term | undefined {
    const literal = this.logic.asLiteral(condition);
    const test = literal && this.atoms[literal.atom];
    if (literal?.holds && operationIn(test, 'hasColumn') && isBlank(otherwise) && !constantIn(then)) return then;
    const [less, greater] = operationIn(test, '<')?.operands ?? [];
    const [ifLess, ifNot] = literal?.holds ? [then, otherwise] : [otherwise, then];
    if (ifLess.key === less?.key && ifNot.key === greater?.key) return this.operation('min', otherwise, then);
    return ifLess.key === greater?.key && ifNot.key === less?.key ? this.operation('max', otherwise, then) : undefined;
  }
}

function identityOf(it: TermContent): string | undefined {
  const keys = (terms: readonly Term[]): string => terms.map(({ key }) => key).join(' ');
  switch (it.kind) {
    case 'constant':
      return `${it.form} ${it.form === 'number' ? it.value.replace(/\.0*$|(\.\d*?)0+$/, '$1') : it.value.replace(/ +$/, '')}`;
    case 'input':
      return `input ${it.reading.version} ${it.variable.owner} ${it.variable.name} ${keys(it.indices)}`;
    case 'area':
      return `area ${it.reading.version}`;
    case 'bytes':
      return `bytes ${it.pieces.map(({ value, skip, size }) => `${value.key} ${skip} ${size}`).join(' ')}`;
    case 'carried':
      return `carried ${it.loop.id} ${it.cell} ${it.isLast}`;
    case 'choice':
      return `choice ${it.condition} ${keys([it.then, it.otherwise])}`;
    case 'truth':
      return `truth ${it.condition}`;
    case 'operation':
      return `operation ${it.name} ${keys(it.operands)}`;
    default:
      return undefined;
  }
}
