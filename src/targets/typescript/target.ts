import { mapActivities } from '../../model/checked-traversal.js';
import { wordSet } from '../../model/names.js';
import { roleOf } from '../lowering/roles.js';
import type { Target } from '../target.js';
import { withBraces } from '../writing/braces.js';
import { camelCase, lowerCase, pascalCase, upperSnakeCase } from '../writing/spelling.js';
import { widenNarrowedTests } from './narrowing.js';
import { toolchain } from './toolchain.js';
import { TypeScriptWriter } from './writer.js';

/** A class is a function, and its static members cannot have the names of a function's own. */
const OWNED_BY_FUNCTIONS = wordSet('arguments caller length name');

export const typescript: Target = {
  name: 'typescript',
  conventions: {
    folder: lowerCase,
    classifier: pascalCase,
    attribute: (name, it) =>
      it.static ? upperSnakeCase(name) : `${roleOf(it.name).role === 'store' ? '#' : ''}${camelCase(name)}`,
    local: camelCase,
    operation: (name, it) => camelCase(it.static && OWNED_BY_FUNCTIONS.has(camelCase(name)) ? `${name}Of` : name),
    enumLiteral: pascalCase,
    hasProperties: true,
    keywords: wordSet(`
      arguments await break case catch class const continue debugger default delete do else enum eval export extends false
      finally for function if implements import in instanceof interface let new null package private protected public
      return static super switch this throw true try typeof undefined var void while with yield`),
    reservedMembers: wordSet('constructor #constructor prototype toString valueOf'),
    reservedClassifiers: wordSet(
      'Array BigInt BigInts Bytes Decimal Error Map Math Number Object Ref Set String Symbol',
    ),
  },
  toolchain,
  ...withBraces({ continuationIndent: 4 }),
  projectFiles: {
    'package.json': 'package',
    'tsconfig.json': 'tsconfig',
    'README.md': 'readme',
    '.gitignore': 'gitignore',
  },
  testFolder: 'test',
  kernelForTests: ['Host', 'Ref'],
  mainName: 'main',
  pathOf: ({ folders, name }) => `src/${[...folders, name].join('/')}.ts`,
  resourcePath: (name) => `resources/${name}`,
  createWriter: (file) => new TypeScriptWriter(file),
  adapt: (classifier) => mapActivities(classifier, widenNarrowedTests),
};
