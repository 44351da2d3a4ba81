import { movedFormula, placeOf } from './addresses.js';
import type { Cell, CellValue, Place } from './contents.js';
import { serialOf } from './date-serials.js';
import { SheetBuilder, type SharedParts, type SheetBody } from './sheet-builder.js';
import { isTrue, unescaped, type Attributes, type Handlers, type XmlPackage } from './xml-package.js';

/** A text is plain, or a list of runs. Its phonetic reading, in `rPh`, is no part of it. */
export function textHandlers(holder: string, add: (run: string) => void): Handlers {
  const handler: Handlers[string] = (_, text) => add(unescaped(text));
  return { [`${holder}/t`]: handler, 'r/t': handler };
}

export function readSheet(zip: XmlPackage, part: string, shared: SharedParts & { countsFrom1904: boolean }): SheetBody {
  const sheet = new SheetBuilder(shared);
  const sharedFormulas = new Map<string | undefined, { text: string; place: Place }>();
  let activePane = 'topLeft';
  let place: Place = { row: 0, column: 0 };
  let stored: string | undefined;
  let formula: Pick<Cell, 'formula' | 'arrayRange'> = {};

  /** Of the cells that share a formula, only the first spells it out. */
  function formulaOf({ t: type, si: group, ref }: Attributes, text: string): typeof formula {
    if (type === 'array') return { formula: text, arrayRange: ref };
    if (type !== 'shared') return { formula: text };
    if (text) sharedFormulas.set(group, { text, place });
    const first = sharedFormulas.get(group);
    return { formula: first ? movedFormula(first.text, first.place, place) : '' };
  }

  function valueOf(type: string | undefined): CellValue {
    if (type === 'str' || type === 'inlineStr') return stored ?? null;
    if (!stored) return null;
    if (type === 's') return sheet.sharedString(Number(stored));
    if (type === 'b') return isTrue(stored);
    if (type === 'e') return { error: stored };
    return type === 'd' ? serialOf(stored, shared.countsFrom1904) : Number(stored);
  }

  // A row or cell without an address follows the one before it.
  const opening: Handlers = {
    'sheetData/row': ({ r, s, customFormat }) => {
      place = { row: r ? Number(r) : place.row + 1, column: 0 };
      if (isTrue(customFormat)) sheet.styleRow(place.row, Number(s));
    },
    'row/c': ({ r }) => {
      place = r ? placeOf(r) : { row: place.row, column: place.column + 1 };
      stored = undefined;
      formula = {};
    },
  };
  const closing: Handlers = {
    'worksheet/sheetPr': ({ codeName }) => (sheet.codeName = codeName),
    'chartsheet/sheetPr': ({ codeName }) => (sheet.codeName = codeName),
    'sheetView/pane': (it) => (activePane = it.activePane ?? activePane),
    'sheetView/selection': ({ pane = 'topLeft', sqref = 'A1', activeCell = 'A1' }) =>
      sheet.select(pane, sqref.replaceAll(' ', ','), activeCell),
    'cols/col': ({ min, max, style = '0' }) => sheet.styleColumns(Number(min), Number(max), Number(style)),
    'c/v': (_, text) => (stored = unescaped(text)),
    'c/f': (attributes, text) => (formula = formulaOf(attributes, unescaped(text))),
    ...textHandlers('is', (run) => (stored = (stored ?? '') + run)),
    'row/c': ({ t, s = '0' }) => sheet.addCell({ ...place, value: valueOf(t), ...formula }, Number(s)),
  };
  zip.read(part, closing, opening);
  return sheet.finish(activePane);
}
