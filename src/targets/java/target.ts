import { wordSet } from '../../model/names.js';
import type { Target } from '../target.js';
import { withBraces } from '../writing/braces.js';
import { camelCase, lowerCase, pascalCase, upperSnakeCase } from '../writing/spelling.js';
import { RESOURCE_ROOT, SOURCE_ROOT, toolchain } from './toolchain.js';
import { JavaWriter, PLATFORM_IMPORTS } from './writer.js';

const KEYWORDS = wordSet(`
  abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected
  public return short static strictfp super switch synchronized this throw throws transient true try void volatile while yield`);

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
