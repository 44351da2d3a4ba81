import { existsSync } from 'node:fs';
import Handlebars from 'handlebars';
import { DiagnosticError, errorAt } from '../../model/diagnostic.js';
import { installedPath } from '../../model/installation.js';
import { overrideTemplates, readTemplate } from '../../model/templates.js';
import { TARGET_NAMES } from '../../targets/target.js';
import { filesBelow, isFolder, relativeWithSlashes } from '../files.js';
import { UsageError } from '../usage-error.js';

/** A template that would never be used, or cannot be, is refused before anything is written. */
export function useTemplates(folder: string): void {
  if (!isFolder(folder)) throw new UsageError(`${folder} is no folder of templates`);
  for (const file of filesBelow(folder).filter((it) => it.endsWith('.hbs'))) {
    const path = relativeWithSlashes(folder, file);
    const shared = path.replace(new RegExp(`^(${TARGET_NAMES.join('|')})/`), 'shared/');
    if (![path, shared].some((it) => existsSync(installedPath('templates', it))))
      throw new UsageError(
        `${file} overrides nothing: give it the path that its original has in ${installedPath('templates')}`,
      );
    try {
      Handlebars.parse(readTemplate(file));
    } catch (thrown) {
      const { message, lineNumber } = thrown as Error & { lineNumber?: number };
      const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
      throw new DiagnosticError(errorAt(undefined, `${file}:${line}: ${message}`));
    }
  }
  overrideTemplates(folder);
}
