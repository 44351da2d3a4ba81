export const DIALECTS = ['gnucobol', 'ibm'] as const;

/** The compiler whose behaviour the translation keeps. */
export type Dialect = (typeof DIALECTS)[number];
export const DEFAULT_DIALECT: Dialect = 'gnucobol';
