// Writes the input files of each batch job. The same count always gives the same bytes.
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';

const RECORDS_A_WRITE = 10_000;
const PRODUCTS = 5000;
const DEPOTS = 100;
const MOVEMENTS_AN_ACCOUNT = 4;
const SURNAMES = ['Abara', 'de la Cruz', 'Featherstone', 'Ito', 'Kowalczyk', 'MacAllister', 'Novak', 'Okonkwo'];
const FORENAMES = ['Amelia', 'Bo', 'Chidi', 'Dolores', 'Evgeny', 'Fatima', 'Gwendolyn', 'Hiro', 'Ines'];

/** Park and Miller's generator. */
class Draws {
  state = 20_240_229;

  /** Both ends are included. */
  between(least, most) {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return least + (this.state % (most - least + 1));
  }

  oneOf(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  percent(share) {
    return this.between(1, 100) <= share;
  }

  date() {
    return `2025${zoned(this.between(1, 12), 2)}${zoned(this.between(1, 28), 2)}`;
  }
}

function zoned(value, digits) {
  const text = String(Math.abs(value)).padStart(digits, '0');
  return value < 0 ? text.slice(0, -1) + 'pqrstuvwxy'[text.at(-1)] : text;
}

function packed(value, bytes, plus = 0xc) {
  let rest = Math.abs(value);
  let text = String.fromCharCode((rest % 10) * 16 + (value < 0 ? 0xd : plus));
  for (rest = Math.floor(rest / 10); text.length < bytes; rest = Math.floor(rest / 100))
    text = String.fromCharCode(Math.floor((rest % 100) / 10) * 16 + (rest % 10)) + text;
  return text;
}

const unsignedPacked = (value, bytes) => packed(value, bytes, 0xf);

function writeRecords(path, count, partsOf) {
  const draws = new Draws();
  const file = openSync(path, 'w');
  for (let first = 0; first < count; first += RECORDS_A_WRITE) {
    const length = Math.min(RECORDS_A_WRITE, count - first);
    const records = Array.from({ length }, (_, index) => partsOf(draws, first + index).join(''));
    writeSync(file, records.join(''), null, 'latin1');
  }
  closeSync(file);
}

export function writeLoans(folder, count) {
  writeRecords(join(folder, 'loans.dat'), count, (draws, index) => [
    zoned(4_000_000_000 + index, 10),
    draws.oneOf('MMPC'),
    packed(draws.between(10_000, 90_000_000), 7),
    unsignedPacked(draws.between(5000, 189_999), 4),
    zoned(draws.between(5000, 900_000), 9),
    zoned(draws.percent(20) ? draws.between(-20_000, 400_000) : 0, 9),
    zoned(draws.between(28, 31), 2),
    zoned(draws.between(1, 360), 3),
    unsignedPacked(draws.oneOf([1_000_000, 1_083_417, 857_902, 149_312_500]), 5),
    ' '.repeat(10),
  ]);
}

export function writePayments(folder, count) {
  writeRecords(join(folder, 'payments.dat'), count, (draws) => [
    zoned(draws.between(1, 99_999_999), 8),
    draws.oneOf(SURNAMES).padEnd(15),
    draws.oneOf(FORENAMES).padEnd(12),
    draws.date(),
    zoned(draws.between(-50_000, 2_000_000), 9),
    zoned(draws.between(-10_000_000, 900_000_000), 11),
    `${zoned(draws.between(1, 99_999), 6)}-${draws.oneOf(['INV', 'DD', 'SO-R'])}-${draws.between(1, 999)}\n`,
  ]);
}

export function writeOrders(folder, count) {
  const productCode = (number) => `PR${zoned(number * 7, 6)}`;
  const depotCode = (number) => `D${zoned((number * 37) % 997, 3)}`;
  writeRecords(join(folder, 'products.dat'), PRODUCTS, (draws, index) => [
    productCode(index),
    `ARTICLE ${index}`.padEnd(20),
    packed(draws.between(10, 99_999), 4),
  ]);
  writeRecords(join(folder, 'depots.dat'), DEPOTS, (draws, index) => [
    depotCode(index),
    `TOWN ${index}`.padEnd(12),
    packed(draws.between(0, 4999), 3),
  ]);
  // About one product and one depot in a hundred are unknown.
  writeRecords(join(folder, 'orders.dat'), count, (draws, index) => [
    zoned(index, 9),
    productCode(draws.between(0, PRODUCTS * 1.01)),
    depotCode(draws.between(0, DEPOTS)),
    zoned(draws.between(1, 500), 4),
  ]);
}

export function writeSales(folder, count) {
  writeRecords(join(folder, 'sales.dat'), count, (draws, index) => [
    `B${zoned(draws.between(1, 200), 3)}`,
    zoned(draws.between(1, 5000) * 1999, 8),
    draws.date(),
    packed(draws.between(-20_000, 5_000_000), 6),
    draws.percent(2) ? 'C' : 'S',
    `RECEIPT ${index}`.padEnd(53),
  ]);
}

export function writeMovements(folder, count) {
  const accounts = Math.ceil(count / MOVEMENTS_AN_ACCOUNT);
  const accountNumber = (index) => 1_000_000_000 + index * 10;
  writeRecords(join(folder, 'accounts.dat'), accounts, (draws, index) => [
    accountNumber(index),
    `${draws.oneOf(FORENAMES)} ${draws.oneOf(SURNAMES)}`.padEnd(30),
    packed(draws.between(0, 10_000_000), 7),
    unsignedPacked(0, 3),
    draws.date(),
    ' '.repeat(22),
  ]);
  writeRecords(join(folder, 'movements.dat'), count, (draws) => [
    accountNumber(draws.between(0, accounts - 1)) + (draws.percent(3) ? 5 : 0),
    draws.percent(1) ? 'X' : 'P',
    draws.date(),
    packed(draws.between(-200_000, 200_000), 5),
  ]);
}
