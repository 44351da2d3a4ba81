export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

/** How a generated project is built and started with the target's own compiler. `project` is an absolute path. */
export interface Toolchain {
  /** What to install when a command is missing. */
  readonly installHint: string;
  /** Where the build goes, inside the project. */
  readonly outputFolder: string;
  /** Other folders that the target's tools make, which hold no source. */
  readonly otherToolFolders: readonly string[];
  /** Runs in the project's folder. `sources` are the paths of all its files, relative to it. */
  build(project: string, sources: readonly string[]): Command;
  start(project: string, sources: readonly string[]): Command;
}
