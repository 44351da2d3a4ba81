const nines = (count) => '9'.repeat(count);

export function numberItem(dice, usages = ['', '', 'COMP-3', 'COMP', 'COMP-5', 'SIGN']) {
  const usage = dice.pick(...usages);
  const isSigned = usage === 'SIGN' || dice.oneIn(2);
  const whole = dice.pick(0, 1, 2, 3, 4, 5, 7, 9, 12);
  const scale = whole === 0 ? dice.between(1, 4) : dice.pick(0, 0, 0, 1, 2, 2, 4);
  const sign = `SIGN ${dice.pick('LEADING', 'TRAILING SEPARATE', 'LEADING SEPARATE')}`;
  const picture = `${isSigned ? 'S' : ''}${nines(whole)}${scale > 0 ? `V${nines(scale)}` : ''}`;
  return { clauses: `PIC ${picture} ${usage === 'SIGN' ? sign : usage}`, whole, scale, isSigned };
}

export function editedItem(dice) {
  const lead = dice.pick('Z', 'Z', '*', '$', '+', '-', '9');
  const [suppressed, fixed, scale] = [dice.between(2, 6), dice.between(0, 2), dice.pick(0, 0, 1, 2, 3)];
  const places = [...(lead.repeat(suppressed) + nines(fixed))];
  if (places.length > 4 && dice.oneIn(2)) places.splice(-3, 0, dice.pick(',', ',', ',', 'B', '/', '0'));
  const decimals = scale > 0 ? `.${(fixed === 0 && dice.oneIn(2) ? lead : '9').repeat(scale)}` : '';
  const sign =
    '+-'.includes(lead) || (lead === '$' && fixed === 0) ? '' : dice.pick('', '', '<+', '<-', '+', '-', 'CR', 'DB');
  // GnuCOBOL prints a NUL for a currency symbol after a sign when the number overflows.
  const currency = 'Z*9'.includes(lead) && !sign.startsWith('<') ? dice.maybe('$', 4) : '';
  const [before, after] = sign.startsWith('<') ? [sign.slice(1), ''] : ['', sign];
  const picture = `${before}${currency}${places.join('')}${decimals}${after}`;
  return {
    clauses: `PIC ${picture}${lead === '*' ? '' : dice.maybe(' BLANK WHEN ZERO', 6)}`,
    whole: suppressed + fixed,
    scale,
    isSigned: true,
  };
}

export function textItem(dice) {
  return {
    clauses: dice.oneIn(6)
      ? `PIC X${dice.text('XXB0/', 1, 6)}`
      : `PIC X(${dice.between(1, 12)})${dice.maybe(' JUST', 5)}`,
  };
}

/** Mostly one that the item can hold, and often one near its ends. */
export function numberFor(dice, { whole, scale, isSigned }) {
  const alphabet = dice.pick('0123456789', '0123456789', '9', '05', '0001');
  const decimals = dice.text(alphabet, 0, scale);
  const magnitude = `${dice.text(alphabet, dice.oneIn(2) ? whole : 0, whole) || '0'}${decimals && `.${decimals}`}`;
  return `${isSigned && Number(magnitude) > 0 ? dice.maybe('-') : ''}${magnitude}`;
}

export function textLiteral(dice, least = 1, most = 8, alphabet = 'AAB ,1') {
  return `"${dice.text(alphabet, least, most)}"`;
}
