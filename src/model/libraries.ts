import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import type { Package } from './declarations.js';
import { installedPath } from './installation.js';

/** The build puts the libraries here as JSON, so that a run need not load the model's parser for them. */
declare const BUILT_LIBRARIES: string | undefined;

export async function loadLibraries(): Promise<readonly Package[]> {
  return typeof BUILT_LIBRARIES === 'string' ? (JSON.parse(BUILT_LIBRARIES) as Package[]) : readLibraries();
}

async function readLibraries(): Promise<Package[]> {
  const { readPackage } = await import('./syntax/reader.js');
  const files = readdirSync(installedPath('models'), { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => file.endsWith('.model'))
    .map((file) => `models/${file.replaceAll(sep, '/')}`)
    .sort()
    .map((file) => {
      const { package: read, diagnostics } = readPackage(file, readFileSync(installedPath(file), 'utf8'));
      if (!read) throw new Error(diagnostics.map((it) => `${file}:${it.position?.line}: ${it.message}`).join('\n'));
      return read;
    });
}
