import { relative, resolve } from 'node:path';
import type { Item } from '../../sources/cobol/data/item.js';
import type { Dialect } from '../../sources/cobol/dialect.js';
import { Copybooks } from '../../sources/cobol/preprocessor/copybooks.js';
import { recordsOfCopybook } from '../../sources/cobol/survey/copybook.js';
import type { SourceFile } from '../../sources/source-file.js';
import { discoverSources } from '../../workspace/discovery.js';
import { UsageError } from '../../workspace/usage-error.js';
import type { DataOptions } from '../options.js';
import type { RecordLayout } from './parts.js';
import { rulesOf } from './rules.js';
import { layoutOf } from './spreading.js';

/** `needsRules` is set where bytes are read, since only a rule can tell several records apart there. */
export function layoutIn(options: DataOptions, dialect: Dialect, needsRules: boolean): RecordLayout {
  const found = discoverSources([options.copybook], { copyPath: options.copyPath });
  // Positions are then relative to the current folder, as the user's own paths are.
  const fromHere = (file: SourceFile): SourceFile => ({ ...file, name: relative('.', resolve(file.path)) });
  const [named, nearby] = [found.named.map(fromHere), found.nearby.map(fromHere)];
  if (!named[0]) throw new UsageError(`--copybook needs a file, and ${options.copybook} is a folder`);
  const all = recordsOfCopybook(named[0], Copybooks.among({ named, nearby, contained: [] }), dialect);
  const wanted = options.record?.toUpperCase().split(',');
  const namesOf = (records: readonly Item[]): string => records.map((it) => it.name ?? 'FILLER').join(', ');
  const [first, ...others] = all.filter((it) => !wanted || wanted.includes(it.name?.toUpperCase() ?? ''));
  if (!first || (wanted && wanted.length !== others.length + 1))
    throw new UsageError(`the records of ${options.copybook} are: ${namesOf(all) || 'none'}`);
  const records = [first, ...others] as const;
  const rules = rulesOf(records, options);
  if (needsRules && others.length > 0 && !rules.some((it) => records.includes(it.chosen)))
    throw new UsageError(`choose among the records ${namesOf(records)} with --record NAME or --when FIELD=VALUE:NAME`);
  return layoutOf(records, rules);
}
