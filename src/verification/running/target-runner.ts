import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { remembered } from '../../model/collections.js';
import type { Command } from '../../targets/toolchain.js';
import { readManifest, writeGeneratedFolder } from '../../workspace/generated-folder.js';
import { Project } from '../../workspace/project.js';
import type { Behaviour, Runner, Test } from '../test.js';
import type { Relocation } from './relocation.js';
import { writeFiles, type Scratch } from './scratch.js';

/** Runs a generated project as it stands. Where a test needs other paths or another workbook, it runs a copy. */
export class TargetRunner implements Runner {
  readonly name: string;
  private readonly project: Project;
  private readonly projects = new Map<string, { project: Project; commands: Map<string, Command> }>();

  constructor(
    private readonly folder: string,
    private readonly scratch: Scratch,
    private readonly relocation: Relocation,
  ) {
    this.project = new Project(folder);
    this.name = this.project.target;
  }

  run(test: Test): Behaviour {
    const key = JSON.stringify([...test.resources]);
    const needsCopy = this.relocation.isNeeded || test.resources.size > 0;
    const built = remembered(this.projects, key, () => ({
      project: needsCopy ? this.copyFor(test) : this.project,
      commands: new Map<string, Command>(),
    }));
    const commands = test.programs.map((it) => remembered(built.commands, it, () => built.project.prepare(it)));
    return this.scratch.run(test, commands, this.project.toolchain.installHint);
  }

  private copyFor({ resources }: Test): Project {
    const copy = join(this.scratch.newFolder(), this.name);
    const contentOf = (path: string): Buffer => {
      const resource = resources.get(posix.basename(path));
      return resource === undefined
        ? this.relocation.inCode(readFileSync(join(this.folder, path)))
        : Buffer.from(resource);
    };
    writeGeneratedFolder(copy, { files: new Map(), entries: readManifest(this.folder)?.entries });
    writeFiles(copy, new Map(this.project.sources().map((path) => [path, contentOf(path)])));
    return new Project(copy);
  }
}
