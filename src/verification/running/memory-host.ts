import { utf8Bytes } from '../../sources/encodings.js';
import { OutOfSteps } from '../../testing/instrumenting/recorder.js';
import type { Test } from '../test.js';
import { LARGEST_OUTPUT, type Access, type MemoryDisk } from './memory-disk.js';

export const FILE_ACCESS: Readonly<Record<string, Access>> = {
  Read: 'read',
  Update: 'update',
  Replace: 'replace',
  Append: 'append',
  Create: 'create',
};

/** What the programs of one run find around them. Texts have one character a byte. */
export interface Surroundings {
  readonly test: Test;
  readonly disk: MemoryDisk;
  stdout: string;
  stderr: string;
  onReadLine(index: number): void;
}

/** Gives a class that stands in for `core::Host`. Each program makes its own, in the surroundings of that moment. */
export function hostIn(surroundings: () => Surroundings): unknown {
  return class {
    readonly #around = surroundings();
    readonly #lines = this.#around.test.stdin.toString('latin1').split('\n');
    readonly #variables = new Map<string, string>();
    #nextLine = 0;

    readonly fileExists = this.#around.disk.fileExists.bind(this.#around.disk);
    readonly isFolder = this.#around.disk.isFolder.bind(this.#around.disk);
    readonly openFile = this.#around.disk.openFile.bind(this.#around.disk);
    readonly createTemporaryFile = this.#around.disk.createTemporaryFile.bind(this.#around.disk);
    readonly deleteFile = this.#around.disk.deleteFile.bind(this.#around.disk);
    readonly renameFile = this.#around.disk.renameFile.bind(this.#around.disk);

    write(text: string): void {
      this.#around.stdout = limited(this.#around.stdout + text);
    }

    writeError(text: string): void {
      this.#around.stderr = limited(this.#around.stderr + text);
    }

    flush(): void {}

    readLine(): string | null {
      const index = this.#nextLine++;
      this.#around.onReadLine(index);
      return index < this.#lines.length - 1 ? (this.#lines[index] ?? null) : this.#lines[index] || null;
    }

    environmentVariable(name: string): string | null {
      const value = this.#around.test.environment[name] ?? process.env[name];
      return this.#variables.get(name) ?? (value === undefined ? null : utf8Bytes(value));
    }

    setEnvironmentVariable(name: string, value: string): void {
      this.#variables.set(name, value);
    }

    now(): string {
      return localMoment().replace(/\D/g, '');
    }
  };
}

/** As in 2026-01-31T23:59:59.999. */
export function localMoment(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, -1);
}

function limited(output: string): string {
  if (output.length > LARGEST_OUTPUT) throw new OutOfSteps('the output grows without end');
  return output;
}
