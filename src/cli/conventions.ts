// What all commands have in common.
import { existsSync } from 'node:fs';
import chalk, { chalkStderr } from 'chalk';
import { Option, type Argument, type Command } from 'commander';
import type { ExtensionOptions } from '../workspace/extensions/extensions.js';

const PATH_ARGUMENT = /^(SOURCE|INPUT|OUTPUT|DIR|DIR\/T)$/;
const PATH_OPTION = /<(DIR|FILE|FOLDER|LIBRARY)>/;

type Action<A extends unknown[]> = (...args: A) => number | Promise<number>;

export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function formatOption(...others: readonly string[]): Option {
  return new Option('--format <FORMAT>', 'how to print the result')
    .choices(['text', 'json', ...others])
    .default('text');
}

/** Each command's code is loaded when it runs, which keeps the start of the others quick. */
export function acting<A extends unknown[]>(load: () => Promise<Action<A>>): (...args: A) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load())(...args);
  };
}

/** For a command whose workspace is `--out`, or else its first argument. */
export function onWorkspace<A extends unknown[]>(
  command: Command,
  example: string,
  load: () => Promise<Action<A>>,
): Command {
  const act = acting(async () => async (...args: A) => {
    const options = command.opts<ExtensionOptions & { out?: string }>();
    const [{ inWorkspace }, action] = [await import('./entering.js'), await load()];
    return inWorkspace(options.out ?? String(args[0]), options, options.out !== undefined, () => action(...args));
  });
  return withExample(command, example)
    .option('--templates <DIR>', "templates that take the place of amdre's; the workspace keeps this and the next two")
    .option('--library <LIBRARY>', 'a file or folder of your own .model libraries; may be repeated', repeated)
    .option('--plugin <FILE>', 'a module that adds flaws, refactorings or statements; may be repeated', repeated)
    .action(act as (...args: unknown[]) => Promise<void>);
}

export function withExample(command: Command, example: string): Command {
  return command.addHelpText('after', `\nExample:\n  amdre ${example}`);
}

/** A script that was written on Windows works anywhere. */
export function acceptWindowsPaths(command: Command): void {
  const portable = (path: string): string => (existsSync(path) ? path : path.replaceAll('\\', '/'));
  const takers: (Argument | Option)[] = [
    ...command.registeredArguments.filter((it) => PATH_ARGUMENT.test(it.name())),
    ...command.options.filter((it) => PATH_OPTION.test(it.flags)),
  ];
  for (const it of takers) {
    const parse = it.parseArg?.bind(it) ?? (it.variadic ? repeated : String);
    it.argParser((value: string, earlier: string[] | undefined) => parse(portable(value), earlier) as string[]);
  }
}

/** chalk follows the terminal and FORCE_COLOR by itself. */
export function followNoColor(): void {
  if (process.env.NO_COLOR) chalk.level = chalkStderr.level = 0;
}
