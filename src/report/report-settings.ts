import iconv from 'iconv-lite';
import * as z from 'zod';

/** `report` in the settings. */
export const REPORT_SETTINGS = z.strictObject({
  /** The code page of a glossary that a spreadsheet has not saved as Unicode. */
  glossaryEncoding: z
    .string()
    .refine((it) => iconv.encodingExists(it), 'Unknown encoding')
    .optional(),
  summaries: z
    .strictObject({
      /** Up to and without `/chat/completions`. */
      url: z.url({ protocol: /^https?$/ }),
      model: z.string(),
      /** The environment variable that holds the key, so that the key stays out of version control. */
      keyVariable: z.string().optional(),
    })
    .optional(),
});

export type SummarySettings = NonNullable<z.infer<typeof REPORT_SETTINGS>['summaries']>;
