import { Dice, SEED } from '../../../support/dice.js';
import { randomRecords } from './records.js';
import { compareWithGnuCobol } from './whole-programs.js';

const COUNT = Number(process.env.AMDRE_TRIALS ?? 30);

const dice = new Dice(SEED);
compareWithGnuCobol('random records hold what they hold under GnuCOBOL, plain or stored', COUNT, (name) =>
  randomRecords(name, dice),
);
