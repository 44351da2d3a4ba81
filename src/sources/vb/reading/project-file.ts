import { readdirSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { startOfFile, type Position } from '../../../model/diagnostic.js';
import { invalid } from '../../faults.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceModule } from '../source-module.js';
import { readText } from './text.js';

const KINDS: ReadonlyMap<string, SourceModule['kind']> = new Map([
  ['module', 'standard'],
  ['class', 'class'],
  ['form', 'form'],
  ['usercontrol', 'form'],
  ['propertypage', 'form'],
  ['userdocument', 'form'],
  ['designer', 'form'],
]);

interface ProjectMember {
  readonly kind: SourceModule['kind'];
  readonly name?: string;
  readonly writtenPath: string;
  readonly position: Position;
  /** Missing if there is no such file. */
  readonly file?: SourceFile;
}

interface ProjectFile {
  readonly name: string;
  readonly members: readonly ProjectMember[];
  readonly startup?: string;
  readonly constants: readonly (readonly [string, number])[];
}

/** Reads a `.vbp`. */
export function readProjectFile(project: SourceFile): ProjectFile {
  const settings = new Map<string, string>();
  const members: ProjectMember[] = [];
  for (const [row, line] of readText(project).lines.entries()) {
    // The sections that follow belong to add-ins.
    if (/^\s*\[/.test(line)) break;
    const key = line
      .slice(0, Math.max(line.indexOf('='), 0))
      .trim()
      .toLowerCase();
    const value = unquoted(line.slice(line.indexOf('=') + 1));
    const kind = KINDS.get(key);
    settings.set(key, value);
    if (!kind) continue;
    const cut = kind === 'form' ? -1 : value.indexOf(';');
    const writtenPath = unquoted(value.slice(cut + 1));
    const position = { file: project.name, line: row + 1, column: line.lastIndexOf(writtenPath) + 1 };
    const name = cut < 0 ? undefined : value.slice(0, cut).trim();
    members.push({ kind, name, writtenPath, position, file: memberFile(project, writtenPath) });
  }
  if (members.length === 0) invalid(startOfFile(project.name), 'this project file names no module, class or form');
  const startup = settings.get('startup');
  const definitions = [...(settings.get('condcomp') ?? '').matchAll(/([^\s:=]+)\s*=\s*(-?\d+)/g)];
  return {
    name: settings.get('name') || posix.parse(project.name).name,
    members,
    startup: startup && startup !== '(None)' ? startup : undefined,
    constants: definitions.map(([, name = '', value]) => [name.toLowerCase(), Number(value)]),
  };
}

function unquoted(text: string): string {
  return text.trim().replace(/^"(.*)"$/, '$1');
}

/** A path on the author's drive is looked for beside the project, by ever shorter ends of it. */
function memberFile(project: SourceFile, writtenPath: string): SourceFile | undefined {
  const folder = dirname(project.path);
  const parts = writtenPath.split(/[\\/]+/).filter((it) => it !== '');
  const isAbsolute = /^([a-z]:|[\\/])/i.test(writtenPath);
  const candidates = isAbsolute ? parts.map((_, index) => parts.slice(index)) : [parts];
  const path = candidates.map((it) => fileInAnyCase(folder, it)).find((it) => it !== undefined);
  if (path === undefined) return undefined;
  const name = posix.join(posix.dirname(project.name), relative(folder, path).replaceAll(sep, '/'));
  return { name, path, encoding: project.encoding };
}

function fileInAnyCase(folder: string, parts: readonly string[]): string | undefined {
  const folded = (name: string): string => name.normalize().toLowerCase();
  try {
    const path = parts.reduce((parent, part) => {
      const names = readdirSync(parent);
      return join(parent, names.find((it) => it === part) ?? names.find((it) => folded(it) === folded(part)) ?? part);
    }, folder);
    return statSync(path).isFile() ? path : undefined;
  } catch {
    return undefined;
  }
}
