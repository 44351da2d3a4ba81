/** What tends to trip a reader: open brackets and quotes, huge numbers, odd characters, and the names that every object has. */
const TROUBLE = [
  ...`( ) [ ] { } " ' """ \` \\ . , : ; = == - * ** / & # @ _ | < > 0 -1 1.5 2147483648 99999999999999999999 1e999`.split(
    ' ',
  ),
  ...['constructor', '__proto__', 'toString', '\0', '\t', '\r', '\n', '\x1a', '\xff', '\xc3\xa9', '\xe2\x80\xa8'],
];
const PIECES = /\w+(?:-\w+)*|\s+|[^]/g;

const indexIn = (dice, list) => dice.between(0, Math.max(list.length - 1, 0));
const anyOf = (dice, list) => list[indexIn(dice, list)] ?? '';
const kindOf = (piece) => (/^\d+$/.test(piece) ? 'number' : /^\w/.test(piece) ? 'word' : 'sign');

function withLines(change) {
  return (dice, text) => {
    const lines = text.split('\n');
    change(dice, lines, indexIn(dice, lines));
    return lines.join('\n');
  };
}

/** `change` gives the new text of one word, number or sign. */
function withPiece(change) {
  return (dice, text) => {
    const pieces = text.match(PIECES) ?? [];
    const visible = [...pieces.keys()].filter((index) => pieces[index].trim() !== '');
    const at = anyOf(dice, visible) || 0;
    pieces[at] = change(
      dice,
      pieces[at] ?? '',
      visible.map((index) => pieces[index]),
    );
    return pieces.join('');
  };
}

/** This one often leaves the syntax intact, so that the stages after the parser get their share. */
const withKindred = withPiece((dice, piece, all) =>
  anyOf(
    dice,
    all.filter((it) => kindOf(it) === kindOf(piece)),
  ),
);

const TEXT_MUTATIONS = [
  withKindred,
  withKindred,
  withKindred,
  withPiece(() => ''),
  withPiece((dice) => dice.pick(...TROUBLE)),
  withPiece((dice, piece) => piece + dice.pick(...TROUBLE)),
  withPiece((dice, piece) => (piece + dice.maybe(' ')).repeat(dice.between(2, 40))),
  withLines((dice, lines, at) => lines.splice(at, dice.between(1, 3))),
  withLines((dice, lines, at) => lines.splice(at, 0, anyOf(dice, lines))),
  withLines((dice, lines, at) => lines.splice(indexIn(dice, lines), 0, ...lines.splice(at, 1))),
  (dice, text) => text.slice(0, indexIn(dice, text)),
];

export function mutatedText(dice, bytes) {
  const mutations = dice.several(1, 2, () => dice.pick(...TEXT_MUTATIONS));
  return Buffer.from(
    mutations.reduce((text, mutate) => mutate(dice, text), bytes.toString('latin1')),
    'latin1',
  );
}

export function mutatedBytes(dice, original) {
  if (dice.oneIn(12)) return original.subarray(0, indexIn(dice, original));
  const bytes = Buffer.from(original);
  // Filling says nothing, so the changes go where there is content.
  const used = [...bytes.keys()].filter((index) => bytes[index] !== 0 && bytes[index] !== 0xff);
  dice.several(1, 4, () => {
    const at = anyOf(dice, used) || 0;
    bytes.fill(
      dice.pick(0, 1, 0x7f, 0xff, dice.between(0, 255)),
      at,
      Math.min(at + dice.pick(1, 1, 2, 4), bytes.length),
    );
  });
  return bytes;
}
