/** A file that a user brought. */
export interface SourceFile {
  /** How positions name it: relative to the folder of the sources, with `/`. */
  readonly name: string;
  readonly path: string;
}

export interface SourceFiles {
  /** The files that the user named one by one. */
  readonly named: readonly SourceFile[];
  /** The files inside the folders that the user named. */
  readonly contained: readonly SourceFile[];
  /** Files near those, which are read only when a source includes them. */
  readonly nearby: readonly SourceFile[];
}
