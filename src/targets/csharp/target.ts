import { wordSet } from '../../model/names.js';
import type { Target } from '../target.js';
import { withBraces } from '../writing/braces.js';
import { camelCase, pascalCase } from '../writing/spelling.js';
import { toolchain } from './toolchain.js';
import { CSharpWriter, PLATFORM_NAMESPACES } from './writer.js';

export const csharp: Target = {
  name: 'csharp',
  conventions: {
    folder: pascalCase,
    classifier: (name, kind) => `${kind === 'interface' ? 'I' : ''}${pascalCase(name)}`,
    attribute: (name, it) => (it.private && !it.static ? `_${camelCase(name)}` : pascalCase(name)),
    local: camelCase,
    operation: pascalCase,
    enumLiteral: pascalCase,
    hasProperties: true,
    keywords: wordSet(`
      abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else
      enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock
      long namespace new null object operator out override params private protected public readonly ref return sbyte sealed
      short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using
      virtual void volatile while`),
    reservedMembers: new Set([
      ...Object.keys(PLATFORM_NAMESPACES),
      ...wordSet(
        'Equals Finalize GetHashCode GetType Main MemberwiseClone ReferenceEquals ToString BigDecimal Strings',
      ),
    ]),
    reservedClassifiers: new Set([
      ...Object.keys(PLATFORM_NAMESPACES),
      ...wordSet('BigDecimal OrderedMap OrderedSet Program Ref Strings System'),
    ]),
  },
  toolchain,
  ...withBraces({ continuationIndent: 4 }),
  projectFiles: { 'App.csproj': 'csproj', 'README.md': 'readme', '.gitignore': 'gitignore' },
  testFolder: 'App.Tests',
  kernelForTests: ['Host', 'Ref'],
  mainName: 'Program',
  pathOf: ({ folders, name }) => `${[...folders, name].join('/')}.cs`,
  resourcePath: (name) => `resources/${name}`,
  createWriter: (file) => new CSharpWriter(file),
};
