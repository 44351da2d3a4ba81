import { isNumber } from '../../model/checker/conversions.js';
import { remembered } from '../../model/collections.js';
import { numberSize, textOf } from '../../model/types.js';
import { lengthOf, LONGEST_FOLDED, type Arithmetic } from './arithmetic.js';
import { bare, constantIn, operationIn, sizeOfPieces, type Piece, type Term, type Variable } from './term.js';
import type { Terms } from './terms.js';

export function pieceOf(value: Term, size: number, variable?: Variable): Piece {
  return { start: 0, size, value, skip: 0, whole: size, variable };
}

/** The pieces of a range, counted from its start. */
export function cut(pieces: readonly Piece[], start: number, size: number): Piece[] {
  const found: Piece[] = [];
  for (let index = indexAt(pieces, start), it; (it = pieces[index]) && it.start < start + size; index++)
    found.push(clipped(it, Math.max(it.start, start), Math.min(it.start + it.size, start + size), -start));
  return found;
}

/** The pieces outside the range stay the same objects, which makes two buffers quick to compare. */
export function spliced(pieces: readonly Piece[], start: number, size: number, others: readonly Piece[]): Piece[] {
  const end = start + size;
  const [from, to] = [indexAt(pieces, start), indexAt(pieces, end)];
  const [first, last] = [pieces[from], pieces[to]];
  const before = first && first.start < start ? [clipped(first, first.start, start, 0)] : [];
  const after = last && last.start < end ? [clipped(last, end, last.start + last.size, 0)] : [];
  const shifted = others.map((it) => clipped(it, it.start, it.start + it.size, start));
  return pieces.slice(0, from).concat(before, shifted, after, pieces.slice(to + after.length));
}

function clipped({ start, value, skip, whole, variable }: Piece, from: number, to: number, shift: number): Piece {
  return { start: from + shift, size: to - from, value, skip: skip + from - start, whole, variable };
}

/** Of the first piece that ends after this place. */
function indexAt(pieces: readonly Piece[], place: number): number {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { start, size } = pieces[middle] as Piece;
    if (start + size > place) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function isWhole({ skip, size, whole }: Piece): boolean {
  return skip === 0 && size === whole;
}

export function liesAlike(left: Variable | undefined, right: Variable | undefined): boolean {
  const shape = (it: Variable | undefined): string =>
    it && isNumber(it.type) ? JSON.stringify([numberSize(it.type), it.encoding]) : '';
  return shape(left) === shape(right);
}

/** A date or a time stamp, with marks between its parts, is one value to a reader. */
export function isFormatted(pieces: readonly Piece[]): boolean {
  return pieces.filter((it) => it.size === 1 && /^[-.:/]$/.test(constantIn(it.value)?.value ?? '')).length > 1;
}

/** Goes between values and the bytes that hold them, so that a value keeps its meaning through group moves and overlays. */
export class Buffers {
  private readonly parts = new Map<string, Term>();

  constructor(
    private readonly terms: Terms,
    private readonly arithmetic: Arithmetic,
  ) {}

  /** What the bytes mean as this field. */
  valueOf(pieces: readonly Piece[], variable: Variable): Term {
    const [only] = pieces;
    if (only && pieces.length === 1) return this.valueOfPiece(only, variable);
    const [first, size] = [only?.value, sizeOfPieces(pieces)];
    const isOneRecord = pieces.every(
      ({ value }) => 'reading' in value && first && 'reading' in first && value.reading.source === first.reading.source,
    );
    if (
      isOneRecord &&
      first?.kind === 'input' &&
      first.reading.kind === 'record' &&
      variable.owner === first.variable.owner
    )
      return this.terms.input(variable, first.reading);
    const text = this.textOf(pieces, variable.name);
    return isNumber(variable.type) ? this.numberIn(text, variable) : size > 0 ? text : this.terms.nothing();
  }

  textOf(pieces: readonly Piece[], name?: string): Term {
    const [only] = pieces;
    if (
      only &&
      pieces.length === 1 &&
      only.value.kind !== 'area' &&
      isWhole(only) &&
      liesAlike(only.variable, undefined)
    )
      return only.value;
    const texts = pieces.map((it) => (it.value.kind === 'constant' ? constantIn(this.textOfPiece(it)) : undefined));
    if (!texts.every((it) => it !== undefined)) return this.terms.make({ kind: 'bytes', pieces, name });
    const spelt = texts.map((it, index) =>
      it.value.padEnd(Math.min(pieces[index]?.size ?? 0, LONGEST_FOLDED), it.form === 'fill' ? it.value : ' '),
    );
    return this.terms.constant(spelt.join(''));
  }

  /** A text is cut or padded to the size. */
  piecesOf(value: Term, size: number, variable?: Variable): Piece[] {
    const inner = bare(value);
    if (
      inner.kind !== 'bytes' ||
      (variable && isNumber(variable.type)) ||
      (variable?.owner && isFormatted(inner.pieces))
    )
      return [pieceOf(value, size, variable)];
    const length = lengthOf(inner) ?? 0;
    const padding =
      length < size ? [{ ...pieceOf(this.terms.constant(' ', 'fill'), size - length), start: length }] : [];
    return [...cut(inner.pieces, 0, size), ...padding];
  }

  textOfPiece(it: Piece, name = 'part'): Term {
    return this.valueOfPiece(it, { name, type: textOf(it.size) });
  }

  private valueOfPiece(it: Piece, variable: Variable): Term {
    const { terms, arithmetic } = this;
    const inner = bare(it.value);
    if (inner.kind === 'area') return terms.input(variable, inner.reading);
    if (inner.kind === 'constant' && (inner.form === 'fill' || inner.form === 'nothing'))
      return isNumber(variable.type) ? terms.constant(0) : inner.form === 'fill' ? it.value : terms.constant('');
    if (isWhole(it) && liesAlike(it.variable, variable) && (it.variable || !this.holdsBytes(inner))) return it.value;
    if (inner.kind === 'bytes') return this.valueOf(cut(inner.pieces, it.skip, it.size), variable);
    if (inner.kind === 'choice' && !it.variable) return this.valueOfChoice(it, inner, variable);
    const text = arithmetic.substring(this.spelt(it), terms.constant(it.skip + 1), terms.constant(it.size));
    // A field that lies over a part of a longer input is an input in its own right.
    if (it.value.kind === 'input' && variable.owner && it.value.indices.length === 0)
      return terms.input(variable, it.value.reading);
    return isNumber(variable.type) ? this.numberIn(text, variable) : text;
  }

  private holdsBytes(it: Term): boolean {
    return (
      it.kind === 'bytes' ||
      it.kind === 'area' ||
      (it.kind === 'choice' && (it.then.kind === 'bytes' || it.otherwise.kind === 'bytes'))
    );
  }

  private valueOfChoice(
    it: Piece,
    { id, condition, then, otherwise }: Term & { kind: 'choice' },
    variable: Variable,
  ): Term {
    const key = `${id} ${it.skip} ${it.size} ${variable.name}`;
    const side = (value: Term): Term => this.valueOfPiece({ ...it, value }, variable);
    return remembered(this.parts, key, () => {
      const value = this.terms.choice(condition, side(then), side(otherwise));
      return value.kind === 'choice' ? this.terms.named(variable, value) : value;
    });
  }

  private spelt({ value, variable, whole }: Piece): Term {
    const { terms } = this;
    if (!variable || !isNumber(variable.type)) return value;
    if (variable.encoding && variable.encoding.kind !== 'zoned') return terms.operation('storedForm', value);
    const known = constantIn(value)?.value;
    return known !== undefined && /^\d+$/.test(known) && numberSize(variable.type)?.scale === 0
      ? terms.constant(known.padStart(whole, '0'))
      : terms.operation('digits', value, terms.constant(whole));
  }

  private numberIn(text: Term, { type, encoding }: Variable): Term {
    const { terms } = this;
    const [scale, known] = [numberSize(type)?.scale ?? 0, constantIn(text)?.value];
    if (encoding && encoding.kind !== 'zoned') return terms.operation('storedNumber', text);
    const spelt = operationIn(text, 'digits')?.operands[0];
    const whole =
      spelt ??
      (known !== undefined && /^\d* *$/.test(known)
        ? terms.constant(Number(known))
        : terms.operation('numberIn', text));
    return scale > 0 && !spelt && !constantIn(whole) ? terms.operation('/', whole, terms.constant(10 ** scale)) : whole;
  }
}
