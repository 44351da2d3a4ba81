import type { Runner, Test } from '../test.js';

/**
 * The legacy system where it can run on this machine, which makes it the reference for any input. A source language
 * that has a compiler or an interpreter here supplies one.
 */
export interface Original extends Runner {
  readonly programs: readonly string[];
  /** Those that no other calls. */
  readonly mainPrograms: readonly string[];
  /** What the run does for which its language defines no result, if anything. */
  undefinedIn(test: Test): string | undefined;
}

/** For a system in two languages. The first program of a test chooses. */
export function either(first: Original, second: Original): Original {
  const chosen = ({ programs: [program = ''] }: Test): Original => (first.programs.includes(program) ? first : second);
  return {
    name: `${first.name} or ${second.name}`,
    programs: [...first.programs, ...second.programs],
    mainPrograms: [...first.mainPrograms, ...second.mainPrograms],
    run: (test) => chosen(test).run(test),
    undefinedIn: (test) => chosen(test).undefinedIn(test),
  };
}
