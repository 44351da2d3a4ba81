import type { Declarations } from '../data/declarations.js';
import { newItem, TEXT, zonedShape, type Item } from '../data/item.js';
import { readPicture } from '../data/picture.js';
import { shapeOf, type Shaped } from '../data/shapes.js';
import { invalid, unsupported } from '../../faults.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import type { Distance, Field, SumCounter } from './report.js';

/** GnuCOBOL gives a sum counter so many more digits than its field. */
const SPARE_DIGITS = 2;

export type Declared = Pick<Declarations, 'names' | 'specialNames' | 'dialect'>;

export function distanceOf(
  places: readonly ast.ReportPlace[],
  user: ast.ReportEntryClause,
  reporter: Reporter,
): Distance {
  const [place, more] = places;
  if (!place) unsupported(reporter.at(user), 'LINE NEXT PAGE without a number');
  if (more) unsupported(reporter.at(user), 'a clause with several lines or columns');
  if (!/^\+?\d+$/.test(place.number)) invalid(reporter.at(place), 'a whole number is needed here');
  return { number: Number(place.number), isRelative: place.isRelative || place.number.startsWith('+') };
}

/** Reads the elementary entries of one report. */
export class FieldReader {
  /** The items that statements can name. */
  readonly named: Item[] = [];
  /** By the item that prints them. */
  private readonly sums = new Map<Item, SumCounter>();
  private readonly footingSums = new Set<SumCounter>();

  constructor(
    private readonly declared: Declared,
    private readonly reporter: Reporter,
  ) {}

  /** Its items become parts of `parent`. `previous` is the field before it on the line. */
  read(entry: ast.ReportEntry, parent: Item, previous: Field | undefined, isInFooting: boolean): Field {
    const { clauses } = entry;
    const element = this.reporter.element(entry);
    const value = clauses.find(ast.isValue)?.ranges[0]?.first;
    const shaped = this.shapeOf(entry, value);
    const placed = {
      ...element,
      column: this.columnOf(entry, previous),
      size: shaped.size,
      isIndicated: clauses.some(ast.isGroupIndicate),
    };
    const [source, addends] = [this.sourceOf(entry), clauses.filter(ast.isSumClause).flatMap((it) => it.addends)];
    if (value && !source && addends.length === 0) return { ...placed, content: this.textOf(value, shaped.size) };
    const spelling = entry.name ?? (ast.isIdentifier(source) ? source : addends[0])?.name;
    const item = partOf(parent, { origin: element.origin, name: spelling, ...shaped });
    if (entry.name !== undefined) {
      this.declared.names.add(item);
      this.named.push(item);
    }
    if (addends.length === 0) return { ...placed, content: item, source };
    const sum = this.sumOf(item, parent, addends);
    this.sums.set(item, sum);
    if (isInFooting) this.footingSums.add(sum);
    return { ...placed, content: item, sum };
  }

  private shapeOf(entry: ast.ReportEntry, value: ast.Operand | undefined): Shaped {
    const { specialNames, dialect } = this.declared;
    const [position, picture] = [this.reporter.at(entry), entry.clauses.find(ast.isPicture)];
    if (!picture) return { shape: TEXT, size: value ? this.textOf(value, 1).length : 0 };
    const count = (name: string): number | undefined => {
      const literal = this.declared.names.constants.get(name.toUpperCase());
      return ast.isNumberLiteral(literal) ? Number(literal.value) : undefined;
    };
    const flags = entry.clauses.filter(ast.isFlag).map((it) => it.kind);
    if (entry.clauses.some((it) => ast.isUsage(it) && it.kind !== 'DISPLAY'))
      invalid(position, 'an item of a report has USAGE DISPLAY');
    return shapeOf({
      picture: readPicture(picture.text, { ...specialNames.symbols, count }, position),
      sign: entry.clauses.find(ast.isSignClause),
      isJustified: flags.includes('JUSTIFIED'),
      isBlankWhenZero: flags.includes('BLANK'),
      dialect,
      position,
    });
  }

  /** GnuCOBOL prints a field without COLUMN too, right after the one before. */
  private columnOf(entry: ast.ReportEntry, previous: Field | undefined): number {
    const clause = entry.clauses.find(ast.isColumnClause);
    const lastUsed = previous ? previous.column + previous.size - 1 : 0;
    if (!clause) return lastUsed + 1;
    if (clause.alignment !== undefined) unsupported(this.reporter.at(clause), `COLUMN ${clause.alignment}`);
    const { number, isRelative } = distanceOf(clause.places, clause, this.reporter);
    if (number < 1) invalid(this.reporter.at(clause), 'columns count from 1');
    return isRelative ? lastUsed + number : number;
  }

  private sourceOf({ clauses }: ast.ReportEntry): ast.Operand | undefined {
    const value = clauses.find(ast.isSourceClause)?.value;
    return !value || ast.isOperand(value) ? value : unsupported(this.reporter.at(value), 'arithmetic in SOURCE');
  }

  /** GnuCOBOL prints a VALUE as it is written, whatever the picture, and repeats only the first character of ALL. */
  private textOf(value: ast.Operand, size: number): string {
    const literal = this.declared.names.constants.literalOf(value);
    if (ast.isTextLiteral(literal)) return literal.parts.join('');
    if (ast.isNumberLiteral(literal)) return literal.value.replace(/\D/g, '');
    if (ast.isFigurative(literal)) return this.declared.specialNames.figurative(literal.word).repeat(size);
    if (ast.isRepeated(literal)) return this.textOf(literal.pattern, 1).charAt(0).repeat(size);
    return unsupported(this.reporter.at(value), 'this VALUE in a report');
  }

  private sumOf(field: Item, parent: Item, addends: readonly ast.Identifier[]): SumCounter {
    const { shape, origin } = field;
    if (shape.kind !== 'number' && shape.kind !== 'editedNumber') invalid(origin, 'a SUM needs a numeric picture');
    const [rolledFrom] = addends.flatMap((it) => {
      if (it.brackets.length > 0) unsupported(this.reporter.at(it), 'a subscript in SUM');
      const found = this.declared.names.find(it, this.reporter.at(it));
      return (found?.kind === 'item' && this.sums.get(found)) || [];
    });
    if (rolledFrom && addends.length > 1) unsupported(origin, 'a SUM of a sum counter together with other items');
    if (rolledFrom && !this.footingSums.has(rolledFrom))
      unsupported(origin, 'a SUM of a sum counter that is not in a control footing');
    const digits = shape.digits + SPARE_DIGITS;
    const counter = { ...zonedShape(digits), scale: shape.scale, isSigned: true };
    const item = partOf(parent, { origin, name: `${field.name}-SUM`, shape: counter, size: digits });
    return { item, addends: rolledFrom ? [] : addends, rolledFrom };
  }
}

export function partOf(parent: Item, parts: Pick<Item, 'origin'> & Partial<Item>): Item {
  const item = newItem({ ...parts, section: parent.section, parent });
  parent.children.push(item);
  return item;
}
