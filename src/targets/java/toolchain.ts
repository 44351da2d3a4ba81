import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Toolchain } from '../toolchain.js';

export const SOURCE_ROOT = 'src/main/java/';
export const RESOURCE_ROOT = 'src/main/resources';

/** A batch job has one thread and little time to warm up. Less inlining halves the work of the JIT compiler. */
const BATCH_OPTIONS = ['-XX:+UseSerialGC', '-Xmn32m', '-XX:FreqInlineSize=80', '-XX:InlineSmallCode=800'];

export const toolchain: Toolchain = {
  installHint: 'install JDK 17 or later (Debian: apt-get install openjdk-17-jdk-headless)',
  outputFolder: 'target',
  otherToolFolders: [],
  build(project, sources) {
    // A large system has more files than a command line takes.
    const list = sources
      .filter((path) => path.startsWith(SOURCE_ROOT) && path.endsWith('.java'))
      .map((path) => `"${path}"`);
    mkdirSync(join(project, 'target'), { recursive: true });
    writeFileSync(join(project, 'target', 'sources.txt'), list.join('\n'));
    const quickStart = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-J-Xss16m'];
    // Otherwise each join of texts is linked when it first runs, which takes milliseconds.
    const plainJoins = '-XDstringConcat=inline';
    return {
      program: 'javac',
      args: [...quickStart, plainJoins, '-encoding', 'UTF-8', '-d', 'target/classes', '@target/sources.txt'],
    };
  },
  start(project, sources) {
    const [main = ''] = sources.filter((path) => path.startsWith(SOURCE_ROOT) && path.endsWith('/Main.java'));
    const mainClass = main.slice(SOURCE_ROOT.length, -'.java'.length).replaceAll('/', '.');
    const classPath = ['target/classes', RESOURCE_ROOT].map((folder) => join(project, folder)).join(delimiter);
    return { program: 'java', args: [...BATCH_OPTIONS, '-cp', classPath, mainClass] };
  },
};
