import { loadLibraries } from '../../../src/model/libraries.js';
import { printPackage } from '../../../src/model/syntax/printer.js';
import { abstractCobol } from '../../../src/sources/cobol/front-end.js';
import { discoverSources } from '../../../src/workspace/discovery.js';
import { folderWith, program } from '../../support/workspace.js';

const libraries = await loadLibraries();

/** The diagnostics, one a line, and the printed model without its origins. */
export function abstracted(files) {
  const { packages, diagnostics } = abstractCobol(discoverSources([folderWith(files)]), libraries);
  return {
    messages: diagnostics.map(
      ({ position, severity, message }) =>
        `${position.file}:${position.line}:${position.column} ${severity}: ${message}`,
    ),
    model: packages
      .map(printPackage)
      .join('')
      .replace(/ {2}@.*/g, ''),
  };
}

/** Those for one program with these parts, without their places. */
export function complaintsAbout(parts) {
  return abstracted({ 'p.cbl': program('p', parts) }).messages.map((it) => it.replace(/^\S+ /, ''));
}
