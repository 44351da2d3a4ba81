import * as z from 'zod';

/** How many tests are made for each program, unless a number is given. */
export const USUAL_COUNT = 20;

/** A sheet, with or without a cell or a range of it. */
export const CELLS = /^'?(.+?)'?(?:!\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?)?$/i;

function isPattern(text: string): boolean {
  try {
    return text !== '' && new RegExp(text).source !== '';
  } catch {
    return false;
  }
}

const MASK = z
  .strictObject({
    /** A file's name, or `stdout`. Without it, the mask holds everywhere. */
    file: z.string().optional(),
    field: z.string().optional(),
    pattern: z.string().refine(isPattern, 'Not a regular expression').optional(),
    cells: z.string().regex(CELLS).optional(),
  })
  .refine((it) => Object.keys(it).length > 0, 'Give a file, a field, a pattern or cells')
  .refine(
    ({ field, pattern, cells }) => [field, pattern, cells].filter((it) => it !== undefined).length <= 1,
    'Give only one of field, pattern and cells',
  );

/** `verify` in the settings. Paths are relative to the workspace. */
export const VERIFY_SETTINGS = z.strictObject({
  input: z.string().optional(),
  stdin: z.string().optional(),
  recorded: z.array(z.string()).optional(),
  generate: z.int().nonnegative().optional(),
  tolerance: z.number().nonnegative().optional(),
  relativeTolerance: z.number().nonnegative().optional(),
  masks: z.array(MASK).optional(),
});

export type VerifySettings = z.infer<typeof VERIFY_SETTINGS>;
export type Mask = z.infer<typeof MASK>;
