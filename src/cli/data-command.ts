import { InvalidArgumentError, Option, type Command } from 'commander';
import { FORMS, type DataOptions, type Form } from '../data/options.js';
import { counted } from '../model/plain-text.js';
import { DIALECTS } from '../sources/cobol/dialect.js';
import { repeated } from './conventions.js';
import { report, say } from './reporting.js';

const HELP = `
Forms:
${Object.entries(FORMS)
  .map(([name, meaning]) => `  ${name.padEnd(15)}${meaning}`)
  .join('\n')}

Examples:
  amdre data ACCOUNTS.PS accounts.csv --copybook ACCOUNT.cpy --from mainframe
  amdre data accounts.csv ACCOUNTS --copybook ACCOUNT.cpy --to indexed --key ACCOUNT-ID
  amdre data ORDERS.VB orders.jsonl --copybook ORDER.cpy --from mainframe-rdw \\
    --when KIND=H:ORDER-HEAD --when KIND=L,R:ORDER-LINE`;

export function addDataCommand(amdre: Command): void {
  const formOption = (flags: string, file: string): Option =>
    new Option(flags, `the form of ${file}, unless it ends in .csv or .jsonl`).argParser(parseForm);
  amdre
    .command('data')
    .description('convert a data file by its copybook, among mainframe form, program files, JSON Lines and CSV')
    .argument('<INPUT>', 'the file to read')
    .argument('<OUTPUT>', 'the file to make')
    .requiredOption('--copybook <FILE>', 'the copybook, or a program, that describes the records')
    .addOption(formOption('--from <FORM>', 'INPUT'))
    .addOption(formOption('--to <FORM>', 'OUTPUT'))
    .option('--record <NAME[,NAME]>', 'the level 01 records to use; by default all')
    .option(
      '--when <RULE>',
      'choose among REDEFINES: FIELD=VALUE[,VALUE]:ITEM or CONDITION:ITEM; may be repeated',
      repeated,
    )
    .option('--otherwise <ITEM>', 'the description to take where no --when holds; may be repeated', repeated)
    .option('--code-page <NAME>', 'the EBCDIC page of a mainframe file; by default ibm037')
    .option('--encoding <NAME>', "the encoding of a generated program's file; by default latin1")
    .option('--text-encoding <NAME>', 'the encoding of CSV or JSON input that is not Unicode')
    .addOption(
      new Option('--dialect <NAME>', 'the one that the programs were migrated with; by default gnucobol').choices(
        DIALECTS,
      ),
    )
    .option('--key <FIELD[+FIELD]>', 'the RECORD KEY of an indexed output')
    .option('--alternate-key <FIELD[+FIELD]>', 'an ALTERNATE RECORD KEY; may be repeated', repeated)
    .option('--duplicate-key <FIELD[+FIELD]>', 'an alternate key WITH DUPLICATES; may be repeated', repeated)
    .option('--block-size <BYTES>', 'the largest block of a mainframe-bdw output', parseBlockSize)
    .addOption(new Option('--decimal-mark <MARK>', 'in CSV; comma also writes semicolons').choices(['point', 'comma']))
    .option('--copy-path <FOLDER>', 'where to look for nested copybooks first; may be repeated', repeated)
    .option('--keep-invalid', 'carry invalid numbers over as they are, with a warning')
    .option('--force', 'replace OUTPUT if it exists')
    .addHelpText('after', HELP)
    .action(async (input: string, output: string, options: DataOptions) => {
      process.exitCode = await convert(input, output, options);
    });
}

async function convert(input: string, output: string, options: DataOptions): Promise<number> {
  const { convertData } = await import('../data/conversion.js');
  const { from, to, recordCount, errorCount, diagnostics } = await convertData(input, output, options);
  await report(diagnostics);
  if (errorCount > 0) {
    const shown = diagnostics.filter((it) => it.severity === 'error').length;
    say(`Wrote nothing: ${counted(errorCount, 'error')}${shown < errorCount ? `, of which ${shown} are shown` : ''}.`);
    return 1;
  }
  say(`Wrote ${counted(recordCount, 'record')} to ${output} (${to}). ${nextStep(from, to)}`);
  return 0;
}

function nextStep(from: Form, to: Form): string {
  if (to === 'csv' || to === 'jsonl')
    return `To go back, use --to ${from}${from === 'indexed' ? ' --key FIELD' : ''} with the same copybook and options.`;
  if (to.startsWith('mainframe')) return 'Transfer it in binary mode.';
  return 'Give a program its path in DD_name, for the name after ASSIGN, and start it with amdre run.';
}

function parseForm(given: string): string {
  if (!Object.hasOwn(FORMS, given)) throw new InvalidArgumentError(`The forms are ${Object.keys(FORMS).join(', ')}.`);
  return given;
}

function parseBlockSize(given: string): number {
  if (!/^\d{1,9}$/.test(given) || Number(given) < 8)
    throw new InvalidArgumentError('Write a whole number, at least 8.');
  return Number(given);
}
