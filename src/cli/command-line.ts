import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { readFileSync } from 'node:fs';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { installedPath } from '../model/installation.js';
import { isStackOverflow } from '../model/nesting.js';
import { DIALECTS } from '../sources/cobol/dialect.js';
import { isKnownEncoding, KNOWN_ENCODINGS } from '../sources/encodings.js';
import { PYTHON_VERSIONS, type PythonVersion } from '../sources/python/reading/recognition.js';
import { TARGET_NAMES, type TargetName } from '../targets/target.js';
import { AUTOMATIC_ENCODING, NAMESPACE_PATTERN } from '../workspace/settings.js';
import { UsageError } from '../workspace/usage-error.js';
import { addAnalyseCommand } from './analyse-command.js';
import {
  acceptWindowsPaths,
  acting,
  followNoColor,
  formatOption,
  onWorkspace,
  repeated,
  withExample,
} from './conventions.js';
import { addDataCommand } from './data-command.js';
import { addLspCommand } from './lsp-command.js';
import { report } from './reporting.js';
import { withTrialOptions } from './verify/options.js';

const FAILED = 1;
const WRONG_USAGE = 2;
const GENERATING = ['migrate', 'refactor', 'generate', 'tests', 'report'];

function pythonVersionOf(text: string): PythonVersion {
  const version = PYTHON_VERSIONS.find((it) => String(it) === text);
  if (version === undefined) throw new InvalidArgumentError('Give 2 or 3.');
  return version;
}

function targetOption(): Option {
  const parse = (list: string, earlier: TargetName[] = []): TargetName[] => {
    const names = list.split(',').map((given) => TARGET_NAMES.find((name) => name === given.trim()));
    if (!names.every((name) => name !== undefined))
      throw new InvalidArgumentError(`The targets are ${TARGET_NAMES.join(', ')}.`);
    return [...new Set([...earlier, ...names])];
  };
  return new Option('--target <T[,T]>', TARGET_NAMES.join(', ')).argParser(parse);
}

function parseTestSeed(given: string): number {
  if (!/^\d{1,9}$/.test(given)) throw new InvalidArgumentError('Write a whole number of at most 9 digits.');
  return Number(given);
}

function parseEffort(given: string): number {
  if (!(Number(given) > 0 && Number(given) <= 1000))
    throw new InvalidArgumentError('Write a number above 0, up to 1000.');
  return Number(given);
}

function parseNamespace(given: string): string {
  if (!NAMESPACE_PATTERN.test(given))
    throw new InvalidArgumentError('Write words of letters and digits, joined by dots.');
  return given;
}

function parseEncoding(given: string): string {
  if (given !== AUTOMATIC_ENCODING && !isKnownEncoding(given))
    throw new InvalidArgumentError(`Write ${AUTOMATIC_ENCODING}, ${KNOWN_ENCODINGS}.`);
  return given;
}

function abstracting(command: Command, example: string): Command {
  command
    .argument('<SOURCE...>', 'files or folders of COBOL, VB, workbooks, Python or .model files')
    .requiredOption('--out <DIR>', 'the workspace to make or update')
    .option('--plan <FILE>', 'a plan to copy into the workspace and replay')
    .option('--strict', 'make each unsupported construct an error')
    .option(
      '--namespace <NAME>',
      'the package or namespace of the generated code, such as com.acme.billing',
      parseNamespace,
    )
    .addOption(
      new Option('--dialect <NAME>', 'the compiler whose behaviour to keep; by default gnucobol').choices(DIALECTS),
    )
    .option(
      '--python <VERSION>',
      'the version of Python that the sources are in, 2 or 3; by default detected',
      pythonVersionOf,
    )
    .option(
      '--encoding <NAME>',
      'the code page of sources that are not Unicode, such as shift_jis or ibm1047',
      parseEncoding,
    )
    .option('--copy-path <FOLDER>', 'where to look for copybooks first; may be repeated', repeated);
  return onWorkspace(command, example, async () => (await import('./migration-commands.js')).migrate);
}

function commandLine(refactoringsHelp: string): Command {
  const about = JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as {
    version: string;
    description: string;
  };
  const amdre = new Command('amdre').description(about.description).version(about.version).exitOverride();
  abstracting(
    amdre
      .command('migrate')
      .description('abstract the sources into a model, replay the plan, and generate code from it'),
    'migrate cobol/ --target java,python --out migration',
  )
    .addOption(targetOption().makeOptionMandatory())
    .option('--auto', 'also apply the refactorings that are clearly better');
  abstracting(
    amdre.command('abstract').description('abstract the sources into a model, and replay the plan'),
    'abstract Pricing.xlsm --out migration',
  );
  addAnalyseCommand(amdre);
  const refactor = amdre
    .command('refactor')
    .description('improve the model, and add the steps to the plan')
    .argument('<DIR>', 'a workspace')
    .argument('[NAME]', 'a refactoring; without one, an interactive session')
    .argument('[ARG...]', "the refactoring's arguments")
    .option('--auto', 'apply the refactorings that are clearly better')
    .option('--glossary', 'rename what the glossary has a term for')
    .option('--undo', "take back the plan's last step")
    .option('--dry-run', 'show the change, and write nothing')
    .option('--verify', 'accept a step only if the model still behaves like the original, on the tests that follow')
    .addHelpText('after', refactoringsHelp);
  onWorkspace(
    withTrialOptions(refactor),
    'refactor migration rename RatesProgram.calc computeRate',
    async () => (await import('./refactor-command.js')).refactor,
  );
  const generate = amdre
    .command('generate')
    .description('generate code from the model as it stands')
    .argument('<DIR>', 'a workspace')
    .addOption(targetOption().makeOptionMandatory());
  onWorkspace(
    generate,
    'generate migration --target csharp',
    async () => (await import('./migration-commands.js')).generate,
  );
  const tests = amdre
    .command('tests')
    .description('derive unit tests from the model, keep those that kill its mutants, and write them into the project')
    .argument('<DIR>', 'a workspace')
    .addOption(targetOption().makeOptionMandatory())
    .option('--seed <NUMBER>', 'the same seed gives the same tests', parseTestSeed, 1)
    .option('--effort <FACTOR>', 'how much longer or shorter than usual to search', parseEffort, 1)
    .addOption(formatOption());
  onWorkspace(tests, 'tests migration --target java', async () => (await import('./tests-command.js')).tests);
  withExample(amdre.command('run'), 'run migration/java BILLRUN < answers.txt')
    .description('build a generated project if it is stale, and run it in the current folder')
    .argument('<DIR/T>', "a target's folder in a workspace")
    .argument('[PROGRAM]', 'the program to start; by default the first that no other calls')
    .argument('[ARG...]', "the program's own arguments")
    .action(acting(async () => (await import('./run-command.js')).run));
  const verify = withTrialOptions(amdre.command('verify'))
    .description('compare what the generated code does with the original, or with recorded runs of it')
    .argument('<DIR>', 'a workspace')
    .argument('[PROGRAM...]', 'programs to run in turn in one folder; by default each that no other calls, on its own')
    .addOption(targetOption())
    .option('--no-shrink', 'do not look for a small input that shows a difference')
    .addOption(formatOption('junit'));
  onWorkspace(
    verify,
    'verify migration --input data --stdin answers.txt',
    async () => (await import('./verify-command.js')).verify,
  );
  const reporting = amdre
    .command('report')
    .description('write the site that explains the system: rules, glossary, inventory, diagrams and backlog')
    .argument('<DIR>', 'a workspace')
    .option('--sprint <NAME>', "keep today's figures under this name, to follow them from sprint to sprint")
    .option('--summaries', 'send each program to the language model that the settings name, for a summary')
    .addOption(formatOption());
  onWorkspace(
    reporting,
    "report migration --sprint 'Sprint 4'",
    async () => (await import('./report-command.js')).writeReport,
  );
  const impact = amdre
    .command('impact')
    .description('list what a change to a field, copybook, file or program reaches')
    .argument('<DIR>', 'a workspace')
    .argument('<NAME>', 'as the source spells it')
    .addOption(formatOption());
  onWorkspace(impact, 'impact migration CUSTOMER-BALANCE', async () => (await import('./impact-command.js')).impact);
  addDataCommand(amdre);
  addLspCommand(amdre);
  for (const command of amdre.commands.filter((it) => GENERATING.includes(it.name())))
    command.option('--force', 'overwrite the generated files that someone has edited');
  amdre.commands.forEach(acceptWindowsPaths);
  return withExample(amdre, 'migrate cobol/ --target java --out migration');
}

async function exitStatusFor(thrown: unknown): Promise<number> {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : WRONG_USAGE;
  const isSystemError = thrown instanceof Error && 'syscall' in thrown;
  if (thrown instanceof DiagnosticError) await report([thrown.diagnostic]);
  else if (thrown instanceof UsageError || isSystemError) await report([errorAt(undefined, thrown.message)]);
  else if (isStackOverflow(thrown)) await report([errorAt(undefined, 'the input is nested or chained too deeply')]);
  else throw thrown;
  return thrown instanceof UsageError ? WRONG_USAGE : FAILED;
}

export async function runCommandLine(): Promise<void> {
  followNoColor();
  try {
    const refactoring = process.argv.includes('refactor') ? await import('./refactor-command.js') : undefined;
    await commandLine(refactoring?.describeRefactorings() ?? '').parseAsync();
  } catch (thrown) {
    process.exitCode = await exitStatusFor(thrown);
  }
}
