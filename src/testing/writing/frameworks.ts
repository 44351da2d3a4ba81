import { posix } from 'node:path';
import { capitalised } from '../../model/names.js';
import { PythonWriter } from '../../targets/python/writer.js';
import type { Address, TargetName } from '../../targets/target.js';
import type { ExpressionWriter } from '../../targets/writing/expression-writer.js';
import type { ProjectContext } from '../../targets/writing/project-context.js';
import { camelCase, pascalCase, snakeCase } from '../../targets/writing/spelling.js';

/** A private member, which a test reaches all the same. All parts are finished text. */
export interface PrivateMember {
  /** The object, or the class of a static member. */
  readonly holder: string;
  readonly isStatic: boolean;
  readonly name: string;
}

interface Prying {
  read(member: PrivateMember, type: () => string): string;
  write(member: PrivateMember, value: string): string;
  /** `type` is missing for an operation without a result. */
  call(member: PrivateMember, args: readonly string[], type?: () => string): string;
}

/** All that differs from one test framework to the next, besides `templates/T/tests`. */
export interface Framework {
  readonly name: string;
  /** To run in the project's folder. */
  readonly command: string;
  /** Ends a statement. */
  readonly terminator: string;
  readonly indent: number;
  /** Whether a dynamic value needs a cast before it is compared. */
  readonly needsCasts: boolean;
  /** What no variable of a test may be called. */
  readonly reserved: readonly string[];
  /** Missing where the language lets a test reach private members. */
  readonly prying?: Prying;
  /** Beside the tests, each with the name of its template. Classes of the support are in `helpers`. */
  readonly files: Readonly<Record<string, string>>;
  readonly helpers: Readonly<Record<string, string>>;
  testClass(subject: string): string;
  testName(operation: string, title: string): string;
  /** In the test folder, for a file that would have this path among the code. */
  pathOf(path: string, namespace: readonly string[]): string;
  /** Mends the imports of a file that was written as if it, and the support, lay among the code. */
  relocate?(text: string, address: Address, support: string, namespace: readonly string[]): string;
  /** The lines that import what a file uses, in groups. `uses` tells whether its code mentions a word. */
  imports(writer: ExpressionWriter, uses: (word: string) => boolean, support: Address): string[][];
  equal(actual: string, expected: string): string;
  is(actual: string, expected: boolean | null): string;
  close(actual: string, expected: string, exponent: number): string;
  decimal(actual: string, expected: () => string, digits: string): string;
  /** The text before and after the list of expected lines. */
  lines(actual: string, isEmpty: boolean): readonly [string, string];
  /** `variable` is to hold the exception. */
  throws(type: string, act: string, variable?: string): string[];
}

export function namespaceOf({ namespace }: ProjectContext, folders: readonly string[]): string {
  return [...namespace, ...folders].join('.');
}

function listed(...parts: string[]): string {
  return parts.join(', ');
}

/** Alone, `null` would be taken for the list of all arguments. */
function spread(args: readonly string[], object: string): readonly string[] {
  return args.length === 1 && args[0] === 'null' ? [`(${object}) null`] : args;
}

function inJava({ holder, isStatic, name }: PrivateMember): string {
  return listed(isStatic ? `${holder}.class` : holder, `"${name}"`);
}

function inCSharp({ holder, isStatic, name }: PrivateMember): string {
  return listed(isStatic ? `typeof(${holder})` : holder, `"${name}"`);
}

const junit: Framework = {
  name: 'JUnit 5',
  command: 'mvn test',
  terminator: ';',
  indent: 8,
  needsCasts: true,
  reserved: [],
  prying: {
    read: (member, type) => `(${type()}) get(${inJava(member)})`,
    write: (member, value) => `set(${inJava(member)}, ${value})`,
    call: (member, args, type) =>
      `${type ? `(${type()}) ` : ''}call(${listed(inJava(member), ...spread(args, 'Object'))})`,
  },
  files: {},
  helpers: { Privates: 'privates', Decimals: 'decimals' },
  testClass: (subject) => `${subject}Test`,
  testName: (operation, title) => camelCase(`${operation} ${title}`),
  pathOf: (path) => path.replace('src/main/', ''),
  imports(writer, uses, { folders }) {
    const support = namespaceOf(writer.file.project, folders);
    const statics = {
      'org.junit.jupiter.api.Assertions': ['assertEquals', 'assertFalse', 'assertNull', 'assertThrows', 'assertTrue'],
      [`${support}.Decimals`]: ['assertDecimal'],
      [`${support}.Privates`]: ['call', 'get', 'set'],
    };
    const { platformImports } = writer.file;
    for (const [home, names] of Object.entries(statics))
      for (const name of names) if (uses(`${name}(`)) platformImports.add(`static ${home}.${name}`);
    if (uses('List.of(')) platformImports.add('java.util.List');
    if (uses('@Test')) platformImports.add('org.junit.jupiter.api.Test');
    return writer.importLines();
  },
  equal: (actual, expected) => `assertEquals(${expected}, ${actual})`,
  is: (actual, expected) => `assert${capitalised(String(expected))}(${actual})`,
  close: (actual, expected, exponent) => `assertEquals(${expected}, ${actual}, 1e${exponent})`,
  decimal: (actual, _, digits) => `assertDecimal("${digits}", ${actual})`,
  lines: (actual) => ['assertEquals(List.of(', `), ${actual})`],
  throws: (type, act, variable) => [
    `${variable ? `${type} ${variable} = ` : ''}assertThrows(${type}.class, () -> ${act.replace(/^\([\w.<>, ]+\) (?=call\()/, '')});`,
  ],
};

const xunit: Framework = {
  name: 'xUnit',
  command: 'dotnet test App.Tests',
  terminator: ';',
  indent: 8,
  needsCasts: true,
  reserved: [],
  prying: {
    read: (member, type) => `Get<${type()}>(${inCSharp(member)})`,
    write: (member, value) => `Set(${inCSharp(member)}, ${value})`,
    call: (member, args, type) =>
      `Call${type ? `<${type()}>` : ''}(${listed(inCSharp(member), ...spread(args, 'object?'))})`,
  },
  files: { 'App.Tests.csproj': 'test-project' },
  helpers: { Privates: 'privates' },
  testClass: (subject) => `${subject}Tests`,
  testName: (operation, title) => `${pascalCase(operation)}_${pascalCase(title)}`,
  pathOf: (path) => path,
  imports(writer, uses, { folders }) {
    writer.file.platformImports.add('Xunit');
    const [platform = [], own = []] = writer.importLines();
    const privates = `using static ${namespaceOf(writer.file.project, folders)}.Privates;`;
    return [platform, ['Call(', 'Call<', 'Get<', 'Set('].some(uses) ? [...own, privates] : own];
  },
  equal: (actual, expected) => `Assert.Equal(${expected}, ${actual})`,
  is: (actual, expected) => `Assert.${capitalised(String(expected))}(${actual})`,
  close: (actual, expected, exponent) => `Assert.Equal(${expected}, ${actual}, tolerance: 1e${exponent})`,
  decimal: (actual, expected) => `Assert.Equal(${expected()}, ${actual})`,
  lines: (actual, isEmpty) => (isEmpty ? ['Assert.Empty(', `${actual})`] : ['Assert.Equal([', `], ${actual})`]),
  throws: (type, act, variable) => [`${variable ? `var ${variable} = ` : ''}Assert.ThrowsAny<${type}>(() => ${act});`],
};

const vitest: Framework = {
  name: 'Vitest',
  command: 'npm install && npm test',
  terminator: ';',
  indent: 8,
  needsCasts: false,
  reserved: ['beforeEach', 'describe', 'expect', 'test', 'thrownBy'],
  prying: {
    read: ({ holder, name }) => `${holder}['${name}']`,
    write: ({ holder, name }, value) => `${holder}['${name}'] = ${value}`,
    call: ({ holder, name }, args) => `${holder}['${name}'](${listed(...args)})`,
  },
  files: { 'tsconfig.json': 'test-project' },
  helpers: { thrownBy: 'thrown-by' },
  testClass: (subject) => `${subject}.test`,
  testName: (_, title) => title,
  pathOf: (path) => path.replace('src/', ''),
  relocate: (text, { folders }, support) =>
    text.replace(/^(import .* from ')(\..*)(';)$/gm, (line, start: string, path: string, end: string) => {
      const whole = posix.join(...folders, path);
      return whole.startsWith(`${support}/`) ? line : `${start}${'../'.repeat(folders.length + 1)}src/${whole}${end}`;
    }),
  imports(writer, uses, { folders }) {
    const names = ['beforeEach', 'describe', 'expect', 'test'].filter((it) => uses(`${it}(`));
    const helper = `import { thrownBy } from '${'../'.repeat(writer.file.address.folders.length)}${folders.join('/')}/thrownBy.js';`;
    return [
      [
        `import { ${listed(...names)} } from 'vitest';`,
        ...writer.importLines().flat(),
        ...(uses('thrownBy(') ? [helper] : []),
      ],
    ];
  },
  equal: (actual, expected) => `expect(${actual}).toBe(${expected})`,
  is: (actual, expected) => `expect(${actual}).${expected === null ? 'toBeNull()' : `toBe(${expected})`}`,
  close: (actual, expected, exponent) => `expect(${actual}).toBeCloseTo(${expected}, ${-exponent})`,
  decimal: (actual, _, digits) => `expect(String(${actual})).toBe('${digits}')`,
  lines: (actual) => [`expect(${actual}).toEqual([`, '])'],
  throws: (type, act, variable) => [
    variable ? `const ${variable} = thrownBy(() => ${act}, ${type});` : `expect(() => ${act}).toThrow(${type});`,
  ],
};

const pytest: Framework = {
  name: 'pytest',
  command: 'python3 -m pytest',
  terminator: '',
  indent: 4,
  needsCasts: false,
  reserved: ['pytest', 'raised', 'request'],
  files: { 'conftest.py': 'conftest' },
  helpers: {},
  testClass: (subject) => `test_${snakeCase(subject)}`,
  testName: (operation, title) => `test_${snakeCase(operation)}_${title.replace(/\W+/g, '_')}`,
  pathOf: (path, namespace) => path.slice(`${namespace.join('/')}/`.length),
  relocate: (text, _, support, namespace) =>
    text.replace(new RegExp(`^( *from )${[...namespace, support].join('\\.')}\\b`, 'gm'), `$1tests.${support}`),
  imports(writer, uses) {
    const { imports = [], typeImports = [] } = writer instanceof PythonWriter ? writer.imports.sections() : {};
    const [standard = [], own = []] = imports;
    return [
      standard.filter((it) => it !== 'from typing import TYPE_CHECKING').map((it) => it.replace('TYPE_CHECKING, ', '')),
      uses('pytest.') ? ['import pytest'] : [],
      [...own, ...typeImports].sort(),
    ];
  },
  equal: (actual, expected) => `assert ${actual} == ${expected}`,
  is: (actual, expected) => `assert ${actual} is ${expected === null ? 'None' : capitalised(String(expected))}`,
  close: (actual, expected, exponent) => `assert ${actual} == pytest.approx(${expected}, abs=1e${exponent})`,
  decimal: (actual, expected) => `assert ${actual} == ${expected()}`,
  lines: (actual) => [`assert ${actual} == [`, ']'],
  throws: (type, act, variable) => [
    `with pytest.raises(${type})${variable ? ' as raised' : ''}:`,
    `    ${act}`,
    ...(variable ? [`${variable} = raised.value`] : []),
  ],
};

export const FRAMEWORKS: Readonly<Record<TargetName, Framework>> = {
  java: junit,
  csharp: xunit,
  typescript: vitest,
  python: pytest,
};
