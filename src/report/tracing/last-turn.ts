import { remembered } from '../../model/collections.js';
import type { Condition } from './logic.js';
import type { Machine } from './machine.js';
import { State } from './memory.js';
import type { Loop, Piece, Term } from './term.js';

/** Turns what holds at the start of any turn of a loop into what holds at the start of its last. */
export class LastTurn {
  private readonly terms = new Map<Term, Term>();
  private readonly conditions = new Map<Condition, Condition>();

  constructor(
    private readonly machine: Machine,
    private readonly loop: Loop,
  ) {}

  state({ path, changes }: State): State {
    const changed = [...changes].map(([key, it]) => [key, 'kind' in it ? this.term(it) : this.pieces(it)] as const);
    return new State(this.condition(path), new Map(changed));
  }

  term(it: Term): Term {
    return it.id < this.loop.id ? it : remembered(this.terms, it, () => this.changed(it));
  }

  private pieces(all: readonly Piece[]): readonly Piece[] {
    const isSame = all.every((it) => this.term(it.value) === it.value);
    return isSame ? all : all.map((it) => ({ ...it, value: this.term(it.value) }));
  }

  private condition(it: Condition): Condition {
    const { terms, logic } = this.machine;
    return logic.replaced(it, (atom) => terms.holds(this.term(terms.atoms[atom] as Term)), this.conditions);
  }

  private changed(it: Term): Term {
    const { terms } = this.machine;
    const all = (parts: readonly Term[]): Term[] | undefined =>
      parts.some((part) => this.term(part) !== part) ? parts.map((part) => this.term(part)) : undefined;
    switch (it.kind) {
      case 'carried':
        return it.loop === this.loop ? terms.make({ ...it, isLast: true }) : it;
      case 'named':
        return all([it.value]) ? terms.make({ ...it, value: this.term(it.value) }) : it;
      case 'input':
        return all(it.indices) ? terms.input(it.variable, it.reading, all(it.indices)) : it;
      case 'operation':
        return all(it.operands) ? terms.make({ ...it, operands: all(it.operands) ?? [] }) : it;
      case 'bytes':
        return this.pieces(it.pieces) === it.pieces ? it : terms.make({ ...it, pieces: this.pieces(it.pieces) });
      case 'truth':
        return this.condition(it.condition) === it.condition ? it : terms.truth(this.condition(it.condition));
      case 'choice': {
        const [condition, then, otherwise] = [
          this.condition(it.condition),
          this.term(it.then),
          this.term(it.otherwise),
        ];
        const isSame = condition === it.condition && then === it.then && otherwise === it.otherwise;
        return isSame ? it : terms.make({ kind: 'choice', condition, then, otherwise });
      }
      default:
        return it;
    }
  }
}
