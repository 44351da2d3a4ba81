// Times amdre itself, each time against a baseline from the same run.
// node test/bench/tool.js [--parts start,nist,scale,long] [--nist FOLDER] [--commands migrate,analyse,report] [--programs 1000]
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { writeLargeSystem } from '../support/large-system.js';
import { timed } from './measuring.js';

const ROOT = resolve(import.meta.dirname, '../..');
const AMDRE = join(ROOT, 'dist/amdre.js');
const GROWTH = 10;
const PROGRAM_LINES = 1055;
const LONG_PROGRAM_LINES = 50_000;

const amdre = (...args) => timed({ program: process.execPath, args: [AMDRE, ...args] });
const migrate = (source, out, ...more) => amdre('migrate', source, '--target', 'java', '--out', out, ...more);
const medianOf = (count, run) =>
  Array.from({ length: count }, (_, round) => run(round)).sort((left, right) => left.seconds - right.seconds)[
    count >> 1
  ];

function print(title, measured, baseline) {
  const told = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
  const ratios = `${(measured.seconds / baseline.seconds).toPrecision(3)} (by CPU time ${(measured.cpuSeconds / baseline.cpuSeconds).toPrecision(3)})`;
  console.log(`${title}: ${told(measured)} against ${told(baseline)}: ${ratios}`);
}

const PARTS = {
  start({ scratch }) {
    const [source, books] = ['src/CHECKRDG.cbl', 'copy'].map((it) => join(ROOT, 'cases/billing', it));
    const measured = medianOf(9, (round) => migrate(source, join(scratch, `small${round}`), '--copy-path', books));
    print(
      'migrate 100 lines, against an empty Node',
      measured,
      medianOf(9, () => timed({ program: process.execPath, args: ['-e', '0'] })),
    );
  },

  nist({ scratch, nist }) {
    if (!nist) return console.log('NIST: SKIPPED, as no folder is given');
    const folder = join(scratch, 'nist');
    mkdirSync(folder);
    for (const path of readdirSync(nist, { recursive: true }).filter((it) => /^NC\w+\.CBL$/.test(basename(it))))
      copyFileSync(join(nist, path), join(folder, basename(path)));
    const files = readdirSync(folder).map((it) => join(folder, it));
    const baseline = medianOf(3, () => timed({ program: 'cobc', args: ['-C', ...files] }, scratch));
    print(`migrate ${files.length} NC programs, against cobc -C`, migrate(folder, join(scratch, 'nist-out')), baseline);
  },

  scale({ scratch, programs, commands }) {
    const [small, large] = [programs / GROWTH, programs].map((count) => {
      const [source, out] = [`system${count}`, `system${count}-out`].map((it) => join(scratch, it));
      const lines = writeLargeSystem(source, { programs: count, lines: PROGRAM_LINES });
      return { source, out, lines, full: migrate(source, out) };
    });
    const sizes = `${large.lines} lines, against ${small.lines}`;
    print(`migrate ${sizes}`, large.full, small.full);
    for (const [file, before, after] of [
      [`PG${String(programs - 1).padStart(5, '0')}.cbl`, 'TO WS-COUNT', 'TO WS-KEY'],
      ['BOOK3.cpy', 'X(20)', 'X(24)'],
    ]) {
      const path = join(large.source, file);
      writeFileSync(path, readFileSync(path, 'utf8').replace(before, after));
      print(`migrate after a change to ${file}, against the first time`, migrate(large.source, large.out), large.full);
    }
    for (const command of commands.filter((it) => it !== 'migrate')) {
      const baseline = amdre(command, small.out);
      print(`${command} ${sizes}`, amdre(command, large.out), baseline);
    }
  },

  long({ scratch }) {
    const [short, long] = [LONG_PROGRAM_LINES / GROWTH, LONG_PROGRAM_LINES].map((lines) => {
      const [source, out] = [`program${lines}`, `program${lines}-out`].map((it) => join(scratch, it));
      writeLargeSystem(source, { programs: 1, lines });
      return { source, out };
    });
    const steps = {
      migrate: ({ source, out }) => migrate(source, out),
      analyse: ({ out }) => amdre('analyse', out),
      report: ({ out }) => amdre('report', out),
      'refactor --auto': ({ out }) => amdre('refactor', out, '--auto'),
    };
    for (const [name, step] of Object.entries(steps)) {
      const baseline = step(short);
      print(`${name} one program of ${LONG_PROGRAM_LINES} lines, against a tenth`, step(long), baseline);
    }
  },
};

export function benchTool({
  parts = Object.keys(PARTS),
  nist,
  programs = 1000,
  commands = ['migrate', 'analyse', 'report'],
}) {
  const scratch = mkdtempSync(join(tmpdir(), 'amdre-bench-'));
  try {
    for (const part of parts) PARTS[part]({ scratch, nist, programs, commands });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

if (process.argv[1] === import.meta.filename) {
  const text = { type: 'string' };
  const { values } = parseArgs({ options: { parts: text, nist: text, programs: text, commands: text } });
  benchTool({
    ...values,
    parts: values.parts?.split(','),
    commands: values.commands?.split(','),
    programs: Number(values.programs ?? 1000),
  });
}
