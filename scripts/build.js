// Bundles the command line into dist/, with each grammar in a chunk that loads only when it is needed.
import { chmodSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const common = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'error',
  // Some dependencies are CommonJS and require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
};

async function readLibraries() {
  const outfile = resolve('dist/libraries.js');
  await build({ ...common, entryPoints: ['src/model/libraries.ts'], outfile });
  const libraries = await (await import(pathToFileURL(outfile).href)).loadLibraries();
  rmSync(outfile);
  return libraries;
}

rmSync('dist', { recursive: true, force: true });
const libraries = JSON.stringify(await readLibraries());
await build({
  ...common,
  entryPoints: { amdre: 'src/cli/main.ts' },
  outdir: 'dist',
  splitting: true,
  define: { BUILT_LIBRARIES: JSON.stringify(libraries) },
});
chmodSync('dist/amdre.js', 0o755);
