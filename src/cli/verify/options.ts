import { InvalidArgumentError, Option, type Command } from 'commander';
import { USUAL_COUNT } from '../../verification/verify-settings.js';
import { repeated } from '../conventions.js';

function numberOption(isAllowed: (it: number) => boolean, advice: string): (given: string) => number {
  return (given) => {
    if (given.trim() === '' || !Number.isFinite(Number(given)) || !isAllowed(Number(given)))
      throw new InvalidArgumentError(advice);
    return Number(given);
  };
}

const parseCount = numberOption((it) => Number.isInteger(it) && it >= 0, 'Write a whole number.');
const parseSeconds = numberOption((it) => it > 0, 'Write a positive number of seconds.');
const parseTolerance = numberOption((it) => it >= 0, 'Write a number such as 0.01 or 1e-9.');

/** Those that `verify` and `refactor --verify` share. */
export function withTrialOptions(command: Command): Command {
  return command
    .option('--input <FOLDER>', 'files that each run finds in its folder')
    .option('--stdin <FILE>', 'what each program reads from standard input')
    .option('--recorded <FOLDER>', 'a recorded run, or a folder of them, to compare with; may be repeated', repeated)
    .addOption(
      new Option('--generate [COUNT]', `make up to so many tests for each program; by default ${USUAL_COUNT}`)
        .preset(String(USUAL_COUNT))
        .argParser(parseCount),
    )
    .option('--seed <NUMBER>', 'another seed makes other tests', parseCount, 1)
    .option('--tolerance <NUMBER>', 'by how much two numbers may differ', parseTolerance)
    .option('--timeout <SECONDS>', 'how long one program may run', parseSeconds, 300);
}
