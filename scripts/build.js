// Bundles the command line into dist/, with the libraries parsed and checked, and V8's code for a usual run.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

const common = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  logLevel: 'error',
  // The first two find a binary beside their own files. The last is large, and only the report needs it.
  external: ['esbuild', 'web-tree-sitter', '@viz-js/viz'],
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
};

async function storeLibraries() {
  const outfile = resolve('dist/libraries.cjs');
  await build({ ...common, entryPoints: ['src/model/libraries.ts'], outfile });
  const { BUILT_LIBRARIES, libraryFiles } = createRequire(import.meta.url)(outfile);
  mkdirSync(BUILT_LIBRARIES);
  for (const [name, text] of await libraryFiles()) writeFileSync(join(BUILT_LIBRARIES, name), text);
  rmSync(outfile);
}

function warmUp() {
  const out = mkdtempSync(join(tmpdir(), 'amdre-build-'));
  const args = ['dist/amdre.js', 'migrate', 'cases/billing', '--target', 'java,csharp,typescript,python', '--out', out];
  execFileSync(process.execPath, args, { env: { ...process.env, AMDRE_WARM_UP: '1' }, stdio: 'pipe' });
  rmSync(out, { recursive: true });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
// CommonJS starts sooner, and only a script can have V8's cache.
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
await storeLibraries();
await build({ ...common, entryPoints: ['src/cli/main.ts'], outfile: 'dist/program.cjs', minifyWhitespace: true });
await build({ ...common, entryPoints: ['src/cli/launcher.ts'], outfile: 'dist/amdre.js', banner: {} });
await build({ ...common, entryPoints: ['src/api/index.ts'], outfile: 'dist/api.js' });
writeFileSync(
  'dist/import-module.js',
  "module.exports = (path) => import(require('node:url').pathToFileURL(path).href);\n",
);
execFileSync(process.execPath, [
  createRequire(import.meta.url).resolve('typescript/lib/tsc.js'),
  '--project',
  'tsconfig.api.json',
]);
chmodSync('dist/amdre.js', 0o755);
warmUp();
