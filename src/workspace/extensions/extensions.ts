// What a team adds to amdre for a workspace. Each command has a thread of its own, so this holds for the whole thread.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { digestOf } from '../digest.js';
import { filesAt, pathFrom } from '../files.js';
import { UsageError } from '../usage-error.js';

/** Paths, as the settings have them or resolved. */
export interface Extensions {
  readonly templates?: string;
  readonly libraries?: readonly string[];
  readonly plugins?: readonly string[];
}

/** As the command line gives them. */
export interface ExtensionOptions {
  readonly templates?: string;
  readonly library?: readonly string[];
  readonly plugin?: readonly string[];
}

let inUse: Extensions = {};

function mapped({ templates, libraries, plugins }: Extensions, change: (path: string) => string): Extensions {
  return {
    templates: templates && change(templates),
    libraries: libraries?.map(change),
    plugins: plugins?.map(change),
  };
}

/** For the settings: those that the options give, and else the earlier ones. */
export function extensionsFor(workspace: string, options: ExtensionOptions, earlier: Extensions = {}): Extensions {
  const { templates, library, plugin } = options;
  const given = mapped({ templates, libraries: library, plugins: plugin }, (it) => pathFrom(workspace, it));
  return {
    templates: given.templates ?? earlier.templates,
    libraries: given.libraries ?? earlier.libraries,
    plugins: given.plugins ?? earlier.plugins,
  };
}

export async function useExtensions(workspace: string, extensions: Extensions): Promise<void> {
  inUse = mapped(extensions, (it) => resolve(workspace, it));
  const { templates, libraries = [], plugins = [] } = inUse;
  const missing = pathsOf(inUse).find((it) => !existsSync(it));
  if (missing !== undefined)
    throw new UsageError(`there is no ${missing}, which is named as templates, a library or a plug-in`);
  if (templates) (await import('./team-templates.js')).useTemplates(templates);
  if (libraries.length > 0) {
    const [{ addTeamLibraries }, { readTeamLibraries }] = [
      await import('../../model/libraries.js'),
      await import('./team-libraries.js'),
    ];
    addTeamLibraries(await readTeamLibraries(libraries));
  }
  for (const path of plugins) (await import('./plugins.js')).usePlugin(path, await importOf(path));
}

export function extensionsInUse(): Extensions {
  return inUse;
}

/** It changes with any of their files, but not with what a plug-in imports. */
export function digestOfExtensions(): string {
  return pathsOf(inUse)
    .flatMap(filesAt)
    .map((it) => `${it} ${digestOf(readFileSync(it))}`)
    .join();
}

function pathsOf({ templates, libraries = [], plugins = [] }: Extensions): string[] {
  return [...(templates ? [templates] : []), ...libraries, ...plugins];
}

/** The bundle is a cached script, which cannot import. A module that is required can. */
async function importOf(path: string): Promise<unknown> {
  const { createRequire } = await import('node:module');
  const load = createRequire(import.meta.url)('./import-module.js') as (path: string) => Promise<{ default?: unknown }>;
  return load(path).then(
    (it) => it.default,
    (thrown: unknown) => {
      throw new UsageError(`the plug-in ${path} cannot be loaded: ${String(thrown)}`);
    },
  );
}
