/** The words for the names and codes of a system. */
export interface Vocabulary {
  term(name: string): string;
  /** Only what a person has set. */
  ownTerm(name: string): string | undefined;
  code(name: string, value: string): string | undefined;
}
