import { Dice, SEED } from '../../../support/dice.js';
import { randomFlow } from './flows.js';
import { compareWithGnuCobol } from './whole-programs.js';

const COUNT = Number(process.env.AMDRE_TRIALS ?? 40);

const dice = new Dice(SEED);
compareWithGnuCobol('random jumps and PERFORMs take the way that they take under GnuCOBOL', COUNT, (name) =>
  randomFlow(name, dice),
);
