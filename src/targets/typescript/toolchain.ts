import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installedPath } from '../../model/installation.js';
import type { Toolchain } from '../toolchain.js';

/** In kilobytes. The compiler recurses once for each term of a long condition. */
const DEEP_STACK = '--stack-size=6000';

export const toolchain: Toolchain = {
  installHint: 'install Node 20 or later',
  outputFolder: 'dist',
  otherToolFolders: ['node_modules'],
  build(project) {
    // Until `npm install` has run in the project, amdre lends it its own compiler and typings.
    const home = existsSync(join(project, 'node_modules', 'typescript')) ? project : installedPath();
    const { resolve } = createRequire(join(home, 'package.json'));
    const typeRoots = dirname(dirname(resolve('@types/node/package.json')));
    return {
      program: process.execPath,
      args: [DEEP_STACK, resolve('typescript/lib/tsc.js'), '--typeRoots', typeRoots],
    };
  },
  start: (project) => ({ program: process.execPath, args: [join(project, 'dist', 'main.js')] }),
};
