// A finding names its seed: run again with that AMDRE_SEED and AMDRE_TRIALS=1.
import { expect, test } from 'vitest';
import { Dice, SEED } from '../support/dice.js';
import { folderWith } from '../support/workspace.js';
import { ownFaultsOf, SUBJECTS } from './subjects.js';

const TRIALS = Number(process.env.AMDRE_TRIALS ?? (process.env.AMDRE_SAMPLE ? 3 : 40));

test.each(Object.entries(SUBJECTS))(
  'mutated input for the %s reader never makes amdre itself fail',
  async (_, subject) => {
    const findings = [];
    for (let seed = SEED; seed < SEED + TRIALS; seed++) {
      const dice = new Dice(seed);
      for (let count = 0; count < subject.weight; count++) {
        const faults = await ownFaultsOf(subject, folderWith(await subject.files(dice)), dice);
        findings.push(...faults.map((it) => `seed ${seed}: ${it}`));
      }
    }
    expect(findings).toEqual([]);
  },
  180_000 + TRIALS * 1000,
);
