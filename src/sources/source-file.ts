/** A file that a user brought. */
export interface SourceFile {
  /** How positions name it: relative to the folder of the sources, with `/`. */
  readonly name: string;
  readonly path: string;
}
