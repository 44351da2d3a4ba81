// Each payload tries to leave its comment, literal or name. One that did would only print the marker.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { filesBelow, relativeWithSlashes } from '../../src/workspace/files.js';
import { makeWorkbook } from '../support/make-workbook.js';
import { lacksCompilerOf, TARGETS, targetsOr } from '../support/tools.js';
import { amdre, contentsOf, folderWith, program } from '../support/workspace.js';

const MARKER = 'BROKE_OUT';
const PAYLOADS = [
  `*/ static { System.out.println("${MARKER}"); } /*`,
  `\\u000a System.out.println("${MARKER}"); // \\uuu002a\\u002f \\\\u000d \\u`,
  `\u2028console.log("${MARKER}");\u2029\u0085System.Console.WriteLine("${MARKER}");`,
  `"""; print("${MARKER}"); """ ''' """"`,
  `"); print("${MARKER}"); ("' \\`,
  `\`\${console.log("${MARKER}")}\` {print("${MARKER}")}`,
  `{{> ${MARKER}}} {{#each this}}`,
  `</summary> ]]> </script><script>console.log("${MARKER}")</script> <img src=x>`,
  `@ts-expect-error \u202e \x1b[1m ${MARKER}`,
];
/** Only Python and the name of a file can hold line ends. */
const ACROSS_LINES = `a\nprint("${MARKER}")\r*/ \ufffd`;
const FILE_NAME = process.platform === 'win32' ? 'a`{{b}}&' : `a\n"""\\u000a*\`<img src=x>\x1b{{b}}`;
const LONG_NAME = 'N'.repeat(300);

const doubled = (text) => `"${text.replaceAll('"', '""')}"`;
const each = (make) => PAYLOADS.map(make).join('\n');
const call = (name) => `CALL ${doubled(name)}`;
const CALLED = ['../../escaped', '/escaped', 'CON', 'nul', '*/ <img src=x>', LONG_NAME];

const COBOL = {
  [`${FILE_NAME}.cbl`]: `${each((it) => `*> ${it}`)}\n${program('START-HERE', {
    data: `\n${each((it, index) => `*> ${it}\n01 item-${index} PIC X(99) VALUE ${doubled(it)}.`)}\n`,
    procedure: `${each((it, index) => `*> ${it}\nstep-${index}.\n*> ${it}\nDISPLAY FUNCTION TRIM(item-${index}).`)}\n${CALLED.map(call).join('\n')}.`,
  })}`,
  ...Object.fromEntries(
    CALLED.map((it, index) => [`called${index}.cbl`, program(doubled(it), { procedure: 'GOBACK.' })]),
  ),
};
const OTHERS = {
  [`${FILE_NAME}.py`]: [...PAYLOADS, ACROSS_LINES]
    .map(
      (it, index) =>
        `def f${index}():\n    ${JSON.stringify(it)}\n    # ${it.replace(/[\r\n]/g, '')}\n    return ${JSON.stringify(it)}\nf${index}()\n`,
    )
    .join(''),
  'aux.py': 'class Prn:\n    pass\nprint(Prn() is None)\n',
  'con.xlsm': makeWorkbook({
    sheets: [{ name: '../../escaped' }, { name: `*/"""\n<img src=x>` }],
    modules: {
      'Com1.bas': `${each((it) => `' ${it.replace(/[^ -~]/g, '')} .`)}\nSub Go()\nDebug.Print Worksheets(1).Name\nEnd Sub\n`,
    },
  }),
};

function migrate(sources, targets) {
  const home = folderWith(Object.fromEntries(Object.entries(sources).map(([name, it]) => [`deep/src/${name}`, it])));
  const cwd = join(home, 'deep');
  const { status, stderr } = amdre(['migrate', 'src', '--target', targets.join(','), '--out', 'out'], cwd);
  expect(status, stderr).toBe(0);
  return { home, cwd, out: join(cwd, 'out') };
}

const SYSTEMS = [
  { language: 'COBOL', sources: COBOL, entry: 'START-HERE', printed: PAYLOADS, targets: targetsOr('java') },
  { language: 'Python and Excel', sources: OTHERS, entry: FILE_NAME, printed: [], targets: TARGETS },
];

describe.each(process.env.AMDRE_SAMPLE ? SYSTEMS.slice(0, 1) : SYSTEMS)(
  'hostile $language',
  ({ sources, entry, printed, targets }) => {
    let made;
    beforeAll(() => {
      made = migrate(sources, [...new Set([...targets, 'typescript'])]);
    });

    test.for(targets)('prints only what the original prints in %s', (target, { skip }) => {
      skip(lacksCompilerOf(target));
      const { status, stdout, stderr } = amdre(['run', `out/${target}`, entry], made.cwd);
      expect(status, stderr).toBe(0);
      expect(Buffer.from(stdout, 'latin1').toString()).toBe(printed.map((it) => `${it}\n`).join(''));
    });

    test('gives a model that reads back to the same code', () => {
      const again = folderWith();
      const { status, stderr } = amdre(
        ['migrate', join(made.out, 'model'), '--target', 'typescript', '--out', again],
        made.cwd,
      );
      expect(status, stderr).toBe(0);
      expect(contentsOf(join(again, 'typescript/src'))).toEqual(contentsOf(join(made.out, 'typescript/src')));
    });

    test.runIf(sources === COBOL)('is shown in the report, and never as markup', () => {
      const { status, stderr } = amdre(['report', 'out'], made.cwd);
      expect(status, stderr).toBe(0);
      const pages = Object.entries(contentsOf(join(made.out, 'report'))).filter(([name]) =>
        /\.(html|svg|xmi)$/.test(name),
      );
      expect(pages.some(([, text]) => text.includes('&lt;img src'))).toBe(true);
      expect(pages.filter(([, text]) => /<img src=x|<script>console/.test(text)).map(([name]) => name)).toEqual([]);
    });

    test('is written only into the workspace, under names that Windows takes too', () => {
      expect([readdirSync(made.home), readdirSync(made.cwd).sort()]).toEqual([['deep'], ['out', 'src']]);
      const isNoCompilers = (folder) => folder !== join(made.out, 'csharp/obj');
      const parts = filesBelow(made.out, isNoCompilers).flatMap((it) => relativeWithSlashes(made.out, it).split('/'));
      expect(parts.filter((it) => /^(con|prn|aux|nul|com1)(\.|$)|[^\w.$-]/i.test(it))).toEqual([]);
    });

    test('leaves no control character or compiler directive in the code, and one line an entry in the README', () => {
      const code = filesBelow(made.out).filter((it) => /\.(java|cs|ts|py|model|md)$/.test(it));
      expect(code.filter((it) => /[^\P{Cc}\n]|[\u2028\u2029\u202e]/u.test(readFileSync(it, 'utf8')))).toEqual([]);
      expect(Object.values(contentsOf(join(made.out, 'typescript/src'))).join('')).not.toMatch(/(\/\/|\*) @ts-/);
      expect(readFileSync(join(made.out, 'typescript/README.md'), 'utf8')).not.toMatch(/^- (?!`[^`\n]*`$)/m);
    });
  },
);

test('migrating runs nothing of the input, and its messages cannot steer a terminal', () => {
  const cwd = folderWith({
    'src/a.py': `open("ran", "w").write("${MARKER}")\n`,
    'src/b.bas': `Sub Auto_Open()\nOpen "ran" For Output As #1\nPrint #1, "${MARKER}"\nClose #1\nEnd Sub\n`,
    'src/c.cbl': program('C', { procedure: 'COPY "\x1b[1m".' }),
  });
  const { stderr } = amdre(['migrate', 'src', '--target', 'python', '--out', 'out'], cwd);
  expect(existsSync(join(cwd, 'out/python'))).toBe(true);
  expect(filesBelow(cwd).filter((it) => it.endsWith('ran'))).toEqual([]);
  expect(stderr).toContain('the copybook  [1m is not among the sources');
});
