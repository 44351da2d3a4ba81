import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { compileFunction } from 'node:vm';
import { build, type Plugin } from 'esbuild';
import type { Checked } from '../../model/checked.js';
import type { Model } from '../../model/declarations.js';
import { generateProject } from '../../targets/generate.js';
import { lower } from '../../targets/lowering/lower.js';
import { lowerForTests } from '../../targets/lowering/test-needs.js';
import { typescript } from '../../targets/typescript/target.js';
import { kernelFolders } from '../../targets/writing/file-context.js';
import { ProjectContext } from '../../targets/writing/project-context.js';

export const HOST = 'core::Host';
export const RESOURCE_FILES = 'core::ResourceFiles';
const INDEX = 'index.ts';

/** A generated class or enumeration. */
export type Generated = Record<string, unknown> & (new (...args: unknown[]) => Record<string, unknown>);

export type Classes = Readonly<Record<string, Generated | undefined>>;

/** The generated TypeScript of a model, as one script that runs in this process. */
export interface Executable {
  /** The lowered model, and the spelling of each member in `project.renamer`. */
  readonly project: ProjectContext;
  /**
   * Runs the script afresh. Gives each class and enumeration by its qualified name, and the kernel's own, such as
   * `Decimal` and `Bytes`, by their simple names, where the code uses them.
   */
  load(standIns: Readonly<Record<string, unknown>>): Classes;
}

/**
 * No type is checked and no file is written. `replaced` names the classifiers that `load` is given stand-ins for.
 * `forTests` builds the project as one that has tests, and gives the files of their hand-written classes.
 */
export async function buildExecutable(
  model: Model<Checked>,
  replaced: readonly string[],
  forTests?: (project: ProjectContext) => ReadonlyMap<string, string>,
): Promise<Executable> {
  const target = { ...typescript, tidy: (text: string): string => text };
  const project = new ProjectContext(target.lower((forTests ? lowerForTests : lower)(model)), target, 'model');
  const files = new Map([...generateProject(project, forTests !== undefined).files, ...(forTests?.(project) ?? [])]);
  const exported = new Map<string, { name: string; path: string }>();
  for (const name of project.kernelFiles)
    exported.set(name, { name, path: target.pathOf({ folders: kernelFolders(project), name }, []) });
  for (const owner of project.classifiers) {
    const address = project.renamer.address(owner);
    const path = target.pathOf(address, []);
    if ([...replaced, RESOURCE_FILES].includes(owner))
      files.set(path, `export const ${address.name} = $standIns['${owner}'];`);
    if (files.has(path) && project.symbols.classifier(owner).kind !== 'interface')
      exported.set(owner, { name: address.name, path });
  }
  const lines = [...exported].map(([key, { name, path }], index) => [
    `import * as m${index} from './${path}';`,
    `$classes[${JSON.stringify(key)}] = m${index}.${name};`,
  ]);
  files.set(INDEX, lines.flat().join('\n'));
  const script = compileFunction(await bundle(files), ['require', '$standIns', '$classes']);
  const resources = { read: (name: string) => resourceIn(project, name) };
  return {
    project,
    load(standIns) {
      const classes = {};
      script(createRequire(import.meta.url), { [RESOURCE_FILES]: resources, ...standIns }, classes);
      return classes;
    },
  };
}

export function resourceIn({ resources }: ProjectContext, name: string): string | null {
  return resources.find((it) => it.name === name)?.content ?? null;
}

async function bundle(files: ReadonlyMap<string, string>): Promise<string> {
  const inMemory: Plugin = {
    name: 'in-memory',
    setup(it) {
      it.onResolve({ filter: /\.[jt]s$/ }, ({ path, importer }) => ({
        path: posix.join(posix.dirname(importer), path.replace(/\.js$/, '.ts')),
        namespace: 'generated',
      }));
      it.onLoad({ filter: /./, namespace: 'generated' }, ({ path }) => ({ contents: files.get(path), loader: 'ts' }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [INDEX],
    plugins: [inMemory],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  return `'use strict';\n${outputFiles[0]?.text}`;
}
