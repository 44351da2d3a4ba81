import type { Dialect } from '../../sources/cobol/dialect.js';
import type { PythonVersion } from '../../sources/python/reading/recognition.js';
import type { TargetName } from '../../targets/target.js';
import type { DiscoveryOptions } from '../discovery.js';
import { extensionsFor, type ExtensionOptions } from '../extensions/extensions.js';
import { pathFrom } from '../files.js';
import type { Overwriting } from '../generated-folder.js';
import {
  AUTOMATIC_ENCODING,
  DEFAULT_NAMESPACE,
  isWorkspace,
  readSettings,
  WORKSPACE_FORMAT,
  type Settings,
} from '../settings.js';

/** The workspace keeps the namespace and all that tells how to read the sources, for the runs that do not give them. */
export interface MigrationOptions extends DiscoveryOptions, Overwriting, ExtensionOptions {
  readonly target?: readonly TargetName[];
  readonly strict?: boolean;
  readonly plan?: string;
  readonly auto?: boolean;
  readonly namespace?: string;
  readonly dialect?: Dialect;
  readonly python?: PythonVersion;
}

export function settingsFor(workspace: string, sources: readonly string[], options: MigrationOptions): Settings {
  const earlier = isWorkspace(workspace) ? readSettings(workspace) : undefined;
  const fromWorkspace = (path: string): string => pathFrom(workspace, path);
  return {
    ...earlier,
    format: WORKSPACE_FORMAT,
    sources: sources.map(fromWorkspace),
    namespace: options.namespace ?? earlier?.namespace ?? DEFAULT_NAMESPACE,
    dialect: options.dialect ?? earlier?.dialect,
    python: options.python ?? earlier?.python,
    encoding: options.encoding === AUTOMATIC_ENCODING ? undefined : (options.encoding ?? earlier?.encoding),
    ...extensionsFor(workspace, options, earlier),
    copyPath: options.copyPath?.map(fromWorkspace) ?? earlier?.copyPath,
  };
}
