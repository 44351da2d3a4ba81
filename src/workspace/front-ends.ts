// Gives each source file to the front end of its language.
import { resolve } from 'node:path';
import { loadLibraries } from '../model/libraries.js';
import { combined, type Abstraction } from '../sources/abstraction.js';
import { isPythonFile } from '../sources/python/reading/recognition.js';
import type { SourceFile, SourceFiles } from '../sources/source-file.js';
import { isVbFile } from '../sources/vb/reading/recognition.js';
import type { DiscoveryOptions } from './discovery.js';
import { programsOf, type StoredSystem } from './large/abstracting.js';
import { isModelFile } from './model-files.js';
import type { Settings } from './settings.js';

export function discoveryOptionsOf(workspace: string, { encoding, copyPath }: Settings): DiscoveryOptions {
  return { encoding, copyPath: copyPath?.map((it) => resolve(workspace, it)) };
}

/** COBOL has no telling extension, so it is whatever is nothing else. */
export function cobolCandidates(found: SourceFiles): SourceFiles {
  const isLegacy = (file: SourceFile): boolean => !isModelFile(file) && !isVbFile(file) && !isPythonFile(file);
  return { ...found, named: found.named.filter(isLegacy), contained: found.contained.filter(isLegacy) };
}

/** `stored` has the COBOL, if that has been abstracted already. */
export async function abstractLegacy(
  found: SourceFiles,
  { dialect, python }: Pick<Settings, 'dialect' | 'python'>,
  stored?: StoredSystem,
): Promise<Abstraction> {
  const [libraries, cobol, parts] = [await loadLibraries(), cobolCandidates(found), [] as Abstraction[]];
  if (cobol.named.length + cobol.contained.length > 0) {
    const { abstractCobol, linkCobol } = await import('../sources/cobol/front-end.js');
    const loaded = stored?.files.map((it) => programsOf(it, stored.cache));
    parts.push(
      stored && loaded?.every((it) => it !== undefined)
        ? linkCobol([{ programs: loaded.flat(), diagnostics: [...stored.diagnostics] }], libraries)
        : abstractCobol(cobol, libraries, dialect),
    );
  }
  if ([...found.named, ...found.contained].some(isVbFile)) {
    const { abstractVb } = await import('../sources/vb/front-end.js');
    parts.push(await abstractVb(found, libraries, combined(parts).packages));
  }
  const modules = [...found.named, ...found.contained].filter(isPythonFile);
  if (modules.length > 0) {
    const { abstractPython } = await import('../sources/python/front-end.js');
    parts.push(await abstractPython(modules, libraries, combined(parts).packages, python));
  }
  return combined(parts);
}
