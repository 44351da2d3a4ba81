import { isNumber } from '../../model/checker/conversions.js';
import { textOf } from '../../model/types.js';
import { cut, isWhole, pieceOf, spliced, type Buffers } from './buffers.js';
import { NEVER, type Condition } from './logic.js';
import type { Piece, Term, Variable } from './term.js';
import type { Terms } from './terms.js';

/** A variable, or a range of the bytes of a buffer. */
export interface Cell {
  readonly key: string;
  readonly variable?: Variable;
  readonly range?: { readonly start: number; readonly size: number };
}

type Content = Term | readonly Piece[];

/** All that the runs which take one path have in common. */
export class State {
  constructor(
    public path: Condition,
    readonly changes = new Map<string, Content>(),
  ) {}

  copy(path = this.path): State {
    return new State(path, new Map(this.changes));
  }
}

export function idOf({ key, range }: Cell): string {
  return range ? `${key} ${range.start} ${range.size}` : key;
}

/** Reads, writes and merges states. */
export class Memory {
  /** What a cell holds until a state changes it. */
  readonly defaults = new Map<string, Content>();
  private readonly variables = new Map<string, Variable | undefined>();

  constructor(
    private readonly terms: Terms,
    private readonly buffers: Buffers,
  ) {}

  pieces(state: State, { key, range }: Cell): readonly Piece[] {
    const all = (state.changes.get(key) ?? this.defaults.get(key) ?? []) as readonly Piece[];
    return range ? cut(all, range.start, range.size) : all;
  }

  putPieces(state: State, { key, range }: Cell, pieces: readonly Piece[]): void {
    state.changes.set(key, range ? spliced(this.pieces(state, { key }), range.start, range.size, pieces) : pieces);
  }

  read(state: State, cell: Cell): Term | undefined {
    const { key, range, variable } = cell;
    if (!range) return (state.changes.get(key) ?? this.defaults.get(key)) as Term | undefined;
    const pieces = this.pieces(state, cell);
    const [only] = pieces;
    if (variable) return this.buffers.valueOf(pieces, variable);
    const isPlain =
      only && pieces.length === 1 && ['area', 'constant'].includes(only.value.kind) && only.skip === range.start;
    return isPlain ? only.value : this.buffers.textOf(pieces);
  }

  write(state: State, cell: Cell, value: Term): void {
    const { key, range, variable } = cell;
    if (!range) {
      this.variables.set(key, variable);
      state.changes.set(key, value);
    } else if (value.kind === 'area')
      this.putPieces(state, cell, [{ ...pieceOf(value, range.size), skip: range.start }]);
    else this.putPieces(state, cell, this.buffers.piecesOf(value, range.size, variable));
  }

  differences(left: State, right: State): Cell[] {
    const found: Cell[] = [];
    for (const key of new Set([...left.changes.keys(), ...right.changes.keys()])) {
      const [one, other] = [left, right].map((it) => it.changes.get(key) ?? this.defaults.get(key));
      if (one === other) continue;
      if (Array.isArray(one) && Array.isArray(other)) found.push(...differingRanges(key, one, other));
      else found.push({ key, variable: this.variables.get(key) });
    }
    return found;
  }

  merged(states: readonly State[]): State {
    const [first = new State(NEVER), ...others] = states.filter((it) => it.path !== NEVER);
    return others.reduce((left, right) => this.mergedPair(left, right), first);
  }

  private mergedPair(left: State, right: State): State {
    const { terms } = this;
    const result = left.copy(terms.logic.or(left.path, right.path));
    const condition = terms.logic.within(left.path, result.path);
    for (const cell of this.differences(left, right)) {
      const [one, other] = [this.read(left, cell), this.read(right, cell)];
      if (!one || !other || one.kind === 'thing' || other.kind === 'thing') {
        // An object is followed as the one that a branch has put there.
        const isUnchanged =
          !one || one === this.defaults.get(cell.key) || (one.kind !== 'thing' && other?.kind === 'thing');
        if (isUnchanged && other) this.write(result, cell, other);
        continue;
      }
      const value = terms.choice(condition, one, other);
      const isNew = value !== one && value !== other && ['choice', 'operation'].includes(value.kind);
      this.write(result, cell, isNew && cell.variable ? terms.named(cell.variable, value) : value);
    }
    return result;
  }
}

/** A number stays in one piece, even where the other side has its bytes in several. */
function differingRanges(key: string, left: readonly Piece[], right: readonly Piece[]): Cell[] {
  const isSame = (one: Piece | undefined, other: Piece | undefined): boolean =>
    one?.value === other?.value &&
    one?.start === other?.start &&
    one?.size === other?.size &&
    one?.skip === other?.skip;
  const [ones, others] = [[] as Piece[], [] as Piece[]];
  for (let first = 0, second = 0; first < left.length || second < right.length;) {
    const [one, other] = [left[first], right[second]];
    if (one === other || isSame(one, other)) [first, second] = [first + 1, second + 1];
    else if (one && (!other || one.start <= other.start)) ones.push(left[first++] as Piece);
    else others.push(right[second++] as Piece);
  }
  const all = [...ones, ...others];
  const isInNumber = (at: number): boolean =>
    [ones, others].some((side) =>
      cut(side, at, 1).some((it) => it.skip > 0 && it.variable && isNumber(it.variable.type)),
    );
  const bounds = [...new Set(all.flatMap((it) => [it.start, it.start + it.size]))]
    .filter((at) => !isInNumber(at))
    .sort((first, second) => first - second);
  return bounds.slice(1).flatMap((end, index): Cell[] => {
    const start = bounds[index] ?? 0;
    const [one, other] = [cut(ones, start, end - start), cut(others, start, end - start)];
    if (one.length === other.length && one.every((it, place) => isSame(it, other[place]))) return [];
    const exact = [...one, ...other].find((it) => it.variable && isWhole(it) && it.size === end - start);
    const around = [...one, ...other].find((it) => it.variable && !isNumber(it.variable.type))?.variable;
    const part = around && { name: around.name, type: textOf(end - start) };
    return [{ key, range: { start, size: end - start }, variable: exact?.variable ?? part }];
  });
}
