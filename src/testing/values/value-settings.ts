import * as z from 'zod';

/** As text, a number keeps all its digits. */
const EXACT = z
  .union([z.number(), z.string()])
  .refine((it) => /^-?\d+(\.\d+)?$/.test(String(it)), 'Not a plain number');

/** `values` in the settings: what is tried for every variable of a kind. A set that is left out keeps its default. */
export const VALUE_SETTINGS = z.strictObject({
  integers: z.array(EXACT).optional(),
  decimals: z.array(EXACT).optional(),
  reals: z.array(z.number()).optional(),
  texts: z.array(z.string()).optional(),
});

export type ValueSettings = z.infer<typeof VALUE_SETTINGS>;

export const DEFAULT_VALUES: Required<ValueSettings> = {
  integers: [0, 1, -1, 2, 1024, -1025],
  decimals: [0, 1, -1, '0.5', '12.345', '1024.99', '-1025.01'],
  reals: [0, 1, -1, 0.5, 2.5, 1024.75, -1025.125],
  texts: ['', 'A', 'abc XZ', '0', '123'],
};
