import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import type { Dialect } from '../../sources/cobol/dialect.js';
import type { CompilationUnit } from '../../sources/cobol/reading.js';
import type { Survey } from '../../sources/cobol/survey/survey.js';
import { compilableText } from '../../sources/cobol/preprocessor/compilable-text.js';
import { compile, execute } from '../../workspace/processes.js';
import type { Scratch } from '../running/scratch.js';
import type { Behaviour, Test } from '../test.js';
import type { Original } from './original.js';

const INSTALL_HINT = 'install GnuCOBOL 3.1 or later (Debian: apt-get install gnucobol3), or give --recorded';
/** What a build with all checks says when a program does what COBOL leaves undefined. */
const FAILED_CHECK = /^libcob: .*error: (.*(?:not numeric|out of bounds).*)$/m;

type Unit = Pick<CompilationUnit, 'file' | 'format' | 'copybooks'>;

interface BuildOptions {
  readonly dialect?: Dialect;
  readonly isChecked?: boolean;
  /** Is applied to each text that is compiled. */
  readonly change?: (text: Buffer) => Buffer;
}

export function gnuCobol({ units, mainPrograms }: Survey, scratch: Scratch, options: BuildOptions): Original {
  const [plain, checked] = [
    new GnuCobolBuild(units, scratch, options),
    new GnuCobolBuild(units, scratch, { ...options, isChecked: true }),
  ];
  const banner = execute({ program: 'cobc', args: ['--version'] }, INSTALL_HINT, {}).stdout.toString();
  const version = /\d+(\.\d+)+/.exec(banner)?.[0];
  return {
    name: ['GnuCOBOL', version, options.dialect === 'ibm' && '-std=ibm'].filter(Boolean).join(' '),
    programs: units.flatMap((it) => it.programs),
    mainPrograms,
    run: (test) => plain.run(test),
    undefinedIn: (test) => FAILED_CHECK.exec(checked.run(test).stderr ?? '')?.[1],
  };
}

/** Each source file as a module. They are compiled when the first test runs. */
export class GnuCobolBuild {
  private environment?: Record<string, string>;

  constructor(
    private readonly units: readonly Unit[],
    private readonly scratch: Scratch,
    private readonly options: BuildOptions = {},
  ) {}

  run(test: Test): Behaviour {
    const env = (this.environment ??= this.build());
    return this.scratch.run(
      test,
      test.programs.map((it) => ({ program: 'cobcrun', args: [it], env })),
      INSTALL_HINT,
    );
  }

  private build(): Record<string, string> {
    const { dialect, isChecked, change = (text) => text } = this.options;
    const folder = this.scratch.newFolder();
    const modules = this.units.map(({ file, format, copybooks }, index) => {
      const module = `module${index + 1}`;
      writeFileSync(join(folder, `${module}.cob`), change(compilableText(file, format, true)));
      const args = [
        '-m',
        ...(dialect === 'ibm' ? ['-std=ibm'] : []),
        ...(isChecked ? ['-debug'] : []),
        format === 'free' ? '-free' : '-fixed',
        ...['-I', writeCopybooks(copybooks, join(folder, `${module}-copybooks`), change)],
        ...['-o', module, `${module}.cob`],
      ];
      compile({ program: 'cobc', args }, INSTALL_HINT, folder, `the original ${file.name}`);
      return module;
    });
    return { COB_LIBRARY_PATH: folder, COB_PRE_LOAD: modules.join(delimiter) };
  }
}

/** Under the names that the program gives them, cobc finds the same copybooks as amdre did. Gives where to look. */
function writeCopybooks(
  copybooks: CompilationUnit['copybooks'],
  folder: string,
  change: (text: Buffer) => Buffer,
): string {
  // Deep enough that no `..` in a name leads out of the folder.
  const depth = Math.max(0, ...[...copybooks.keys()].map((name) => name.split('..').length - 1));
  const includes = join(folder, ...Array<string>(depth).fill('inner'));
  mkdirSync(includes, { recursive: true });
  for (const [name, copybook] of copybooks) {
    const path = join(includes, name.replaceAll('\\', '/'));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, change(compilableText(copybook, copybook.format, false)));
  }
  return includes;
}
