import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Target } from '../target.js';
import type { Toolchain } from '../toolchain.js';
import { withBraces } from '../writing/braces.js';
import { camelCase, lowerCase, pascalCase, upperSnakeCase, wordSet } from '../writing/spelling.js';
import { JavaWriter, PLATFORM_IMPORTS } from './writer.js';

const SOURCE_ROOT = 'src/main/java/';
const RESOURCE_ROOT = 'src/main/resources';

/** A batch job has one thread and little time to warm up. Less inlining halves the work of the JIT compiler. */
const BATCH_OPTIONS = ['-XX:+UseSerialGC', '-Xmn32m', '-XX:FreqInlineSize=80', '-XX:InlineSmallCode=800'];

const KEYWORDS = wordSet(`
  abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected
  public return short static strictfp super switch synchronized this throw throws transient true try void volatile while yield`);

const toolchain: Toolchain = {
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

export const java: Target = {
  name: 'java',
  conventions: {
    folder: lowerCase,
    classifier: pascalCase,
    attribute: (name, it) => (it.static ? upperSnakeCase(name) : camelCase(name)),
    local: camelCase,
    operation: camelCase,
    enumLiteral: upperSnakeCase,
    hasProperties: false,
    keywords: KEYWORDS,
    reservedMembers: new Set([
      ...KEYWORDS,
      ...wordSet(
        'clone equals finalize getClass hashCode notify notifyAll toString wait getCause getMessage ZERO ONE DOWN HALF_UP',
      ),
    ]),
    reservedClassifiers: new Set([
      ...Object.keys(PLATFORM_IMPORTS),
      ...wordSet(
        'Boolean Character Double Integer Long Main Math Object Override Runnable RuntimeException String System',
      ),
      ...wordSet('BooleanList ByteArrays DoubleList Functions IntList Lists LongList Maps Ref'),
    ]),
  },
  toolchain,
  ...withBraces({ continuationIndent: 8 }),
  projectFiles: { 'pom.xml': 'pom', 'README.md': 'readme', '.gitignore': 'gitignore' },
  testFolder: 'src/test',
  kernelForTests: ['Host', 'Ref'],
  mainName: 'Main',
  pathOf: ({ folders, name }, namespace) => `${SOURCE_ROOT}${[...namespace, ...folders, name].join('/')}.java`,
  resourcePath: (name) => `${RESOURCE_ROOT}/${name}`,
  createWriter: (file) => new JavaWriter(file),
};
