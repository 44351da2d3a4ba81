import { memberPath } from '../../analysis/system.js';
import { expressionsIn, partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import { allStatements } from '../../model/traversal.js';
import { DIGITS, LETTERS, type Random } from '../values/random.js';
import type { Unit } from './unit.js';

/** A line that the code splits: its delimiter, and the variables that get its columns. */
interface Splitting {
  readonly delimiter: string;
  readonly columns: readonly Column[];
}

interface Column {
  readonly path: string;
  readonly length: number;
}

const SPLITTER = 'cobol::Splitter';
const LONGEST = 12;
const MOST_COLUMNS = 40;
const splittings = new WeakMap<Unit, readonly Splitting[]>();

/** Text without a layout, such as a line that is typed: columns where the code splits one, numbers, and its constants. */
export function drawLine(unit: Unit, random: Random): string {
  const known = remembered(splittings, unit, () => splittingsOf(unit));
  if (known.length === 0 || random.chance(0.2))
    return Array.from({ length: random.chance(0.7) ? 1 : 2 + random.below(3) }, () => drawWord(unit, random)).join(
      random.pick(['', ' ']),
    );
  const { delimiter, columns } = random.pick(known);
  const kept = random.chance(0.85) ? columns : columns.slice(0, random.below(columns.length));
  return kept.map((it) => drawColumn(it, unit, random)).join(delimiter);
}

function drawWord({ footprint }: Unit, random: Random): string {
  const constants = random.pick([footprint.texts, footprint.numbers]).filter((it) => /^[ -~]{1,40}$/.test(it));
  if (constants.length > 0 && random.chance(0.4)) return random.pick(constants);
  return random.text(random.pick([DIGITS, DIGITS, LETTERS]), 1 + random.below(random.pick([2, LONGEST])));
}

function drawColumn({ path, length }: Column, unit: Unit, random: Random): string {
  const constants = unit.boundaries.of(path).filter((it) => it.trim() !== '');
  if (random.chance(0.1)) return drawWord(unit, random);
  if (constants.length > 0) return random.pick(constants);
  return random.text(DIGITS, random.chance(0.8) ? length : 1 + random.below(length));
}

function splittingsOf({ footprint }: Unit): Splitting[] {
  return footprint.activities.flatMap(({ body }) => {
    const delimiters = expressionsIn(body).flatMap((it) =>
      it.kind === 'call' && it.owner === SPLITTER ? it.args : [],
    );
    const isColumn = (it: Checked): boolean => it.kind === 'attribute' && it.owner === SPLITTER && it.name === 'field';
    const columns = allStatements(body).flatMap((it) => {
      if (it.kind !== 'assign' || !('owner' in it.target) || !partsOf(it.value).some(isColumn)) return [];
      const { owner, name, type } = it.target;
      return [{ path: memberPath(owner, name), length: Math.min(('length' in type && type.length) || 2, LONGEST) }];
    });
    return [
      ...delimiters.flatMap((it) =>
        it.kind === 'string' && columns.length > 0 ? [{ delimiter: it.value, columns }] : [],
      ),
      ...listSplittingsIn(expressionsIn(body)),
    ];
  });
}

/** Python splits a line into a list, whose size shows in the places that the code reads. */
function listSplittingsIn(expressions: readonly Checked[]): Splitting[] {
  const calls = expressions.filter((it) => it.kind === 'call');
  const places = calls.flatMap(({ name, type, args: [place] }) =>
    name === 'at' && type.kind === 'string' && place?.kind === 'number' ? Number(place.value) : [],
  );
  const columns = Array.from({ length: Math.min(Math.max(1, ...places) + 1, MOST_COLUMNS) }, () => ({
    path: '',
    length: 2,
  }));
  return calls
    .filter((it) => it.owner === 'py::TextMethods' && it.name === 'split')
    .map(({ args: [, given] }) => ({
      delimiter: (given ? partsOf(given) : []).flatMap((it) => (it.kind === 'string' ? [it.value] : []))[0] ?? ' ',
      columns,
    }));
}
