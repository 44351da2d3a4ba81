import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { installedPath } from '../../model/installation.js';
import { writeAtomically } from '../atomic-writes.js';
import { digestOf } from '../digest.js';
import { digestOfExtensions } from '../extensions/extensions.js';

const FOLDER = '.amdre-cache';
const DIGEST_LENGTH = digestOf('').length;

/** Results that a later run can use again. Anything in it may be missing, damaged or from another version of amdre. */
export class Cache {
  private readonly folder: string;
  private readonly maker: string;

  constructor(readonly workspace: string) {
    this.folder = join(workspace, FOLDER);
    const { size, mtimeMs } = statSync(installedPath('dist', 'program.cjs'));
    this.maker = digestOf(
      `${process.version} ${readFileSync(installedPath('package.json'), 'utf8')} ${size} ${mtimeMs} ${digestOfExtensions()}`,
    );
  }

  has(name: string): boolean {
    return existsSync(join(this.folder, name));
  }

  read<T>(name: string): T | undefined {
    if (!this.has(name)) return undefined;
    const bytes = readFileSync(join(this.folder, name));
    const [seal, content] = [bytes.toString('latin1', 0, 2 * DIGEST_LENGTH), bytes.subarray(2 * DIGEST_LENGTH)];
    return seal === this.maker + digestOf(content) ? (deserialize(content) as T) : undefined;
  }

  write(name: string, value: unknown): void {
    if (mkdirSync(this.folder, { recursive: true }) !== undefined)
      writeAtomically(join(this.folder, '.gitignore'), '*\n');
    const content = serialize(value);
    writeAtomically(join(this.folder, name), Buffer.concat([Buffer.from(this.maker + digestOf(content)), content]));
  }

  remove(name: string): void {
    rmSync(join(this.folder, name), { force: true });
  }

  /** Removes the entries with this extension, but those that are named. */
  keepOnly(extension: string, names: readonly string[]): void {
    const kept = new Set(names);
    for (const it of existsSync(this.folder) ? readdirSync(this.folder) : [])
      if (it.endsWith(extension) && !kept.has(it)) this.remove(it);
  }
}
