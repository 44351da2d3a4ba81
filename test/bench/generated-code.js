// Times generated code against GnuCOBOL and against code written by hand, and watches its memory.
// node test/bench/generated-code.js [--jobs sort,memory] [--targets java] [--records 200000] [--rounds 1]
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeLoans, writeMovements, writeOrders, writePayments, writeSales } from './jobs/inputs.js';
import { canSeeUsage, execute, isInstalled, measure, migrate, race, startOf } from './measuring.js';

const BATCH_SOURCES = join(import.meta.dirname, 'jobs');
const NUMERIC_SOURCES = join(import.meta.dirname, 'numeric');
const BATCH_JOBS = {
  arithmetic: { program: 'ACCRUE', writeInput: writeLoans },
  report: { program: 'LISTING', writeInput: writePayments },
  search: { program: 'PRICING', writeInput: writeOrders },
  sort: { program: 'RANKING', writeInput: writeSales },
  indexed: { program: 'POSTING', writeInput: writeMovements },
};
const JOBS = [...Object.keys(BATCH_JOBS), 'memory', 'vb'];
const TARGETS = ['java', 'csharp', 'typescript', 'python'];
const MEMORY_GROWTH = 10;
/** Python gets so many times fewer records, or its runs would take most of an hour. */
const PYTHON_RELIEF = 10;

const printRow = (title, cells) => console.log(title.padEnd(12) + cells.map((it) => it.padStart(22)).join(''));
const geometricMean = (values) => values.reduce((product, it) => product * it, 1) ** (1 / values.length);
const ratioText = (wall, cpu) => `${wall.toFixed(2)}x${canSeeUsage ? ` (${cpu.toFixed(2)}x)` : ''}`;

async function inFolder(scratch, work) {
  const folder = mkdtempSync(join(scratch, 'run-'));
  const result = await work(folder);
  rmSync(folder, { recursive: true });
  return result;
}

async function timeBatchJob(job, { scratch, workspace, targets, records, rounds }) {
  const { program, writeInput } = BATCH_JOBS[job];
  const original = join(scratch, program);
  execute({ program: 'cobc', args: ['-x', '-O2', '-o', original, join(BATCH_SOURCES, `${program}.cbl`)] });
  const runners = [{ name: 'GnuCOBOL', command: { program: original, args: [] } }];
  for (const name of targets) runners.push({ name, command: await startOf(workspace, name, program) });
  return inFolder(scratch, (folder) => {
    writeInput(folder, records);
    return race(runners, rounds, folder, job);
  });
}

async function timeBatchJobs(jobs, setting) {
  console.log(`\n${setting.records} records: seconds, and times as fast as cobc -x -O2 (in brackets: by CPU time)`);
  printRow('job', ['GnuCOBOL', ...setting.targets]);
  const ratios = [];
  for (const job of jobs) {
    const [original, ...generated] = await timeBatchJob(job, setting);
    const own = generated.map((it) => [original.seconds / it.seconds, original.cpuSeconds / it.cpuSeconds]);
    ratios.push(own);
    const cells = generated.map((it, index) => `${it.seconds.toFixed(2)} ${ratioText(...own[index])}`);
    printRow(job, [original.seconds.toFixed(2), ...cells]);
  }
  const meanOf = (target, measured) => geometricMean(ratios.map((it) => it[target][measured]));
  printRow('geom. mean', ['', ...setting.targets.map((_, index) => ratioText(meanOf(index, 0), meanOf(index, 1)))]);
}

async function watchMemory({ scratch, workspace, targets, records }) {
  const { program, writeInput } = BATCH_JOBS.arithmetic;
  console.log('\nPeak resident memory of the arithmetic job, in MB');
  printRow('records', targets);
  for (const count of [records, MEMORY_GROWTH * records]) {
    await inFolder(scratch, async (folder) => {
      writeInput(folder, count);
      const runs = [];
      for (const target of targets) runs.push(measure(await startOf(workspace, target, program), folder));
      if (runs.some((it) => it.digest !== runs[0].digest)) throw new Error('memory: the targets give other outputs');
      printRow(
        String(count),
        runs.map((it) => it.megabytes.toFixed(0)),
      );
    });
  }
}

/** Builds the program that was written by hand. It gets the project file and the options of the generated one. */
function handWritten(target, workspace, generated) {
  const folder = join(workspace, `${target}-by-hand`);
  mkdirSync(folder);
  if (target === 'java') {
    execute({ program: 'javac', args: ['-d', folder, join(NUMERIC_SOURCES, 'Numeric.java')] });
    return { program: 'java', args: [...generated.args.filter((it) => it.startsWith('-X')), '-cp', folder, 'Numeric'] };
  }
  copyFileSync(join(NUMERIC_SOURCES, 'Numeric.cs'), join(folder, 'Numeric.cs'));
  copyFileSync(join(workspace, target, 'App.csproj'), join(folder, 'App.csproj'));
  execute({ program: 'dotnet', args: ['build', '-c', 'Release', '-o', 'bin', '-nodeReuse:false'] }, folder);
  return { program: 'dotnet', args: [join(folder, 'bin', 'App.dll')] };
}

async function timeNumericVb({ scratch, targets, rounds }) {
  const workspace = join(scratch, 'numeric');
  migrate(join(NUMERIC_SOURCES, 'Numeric.bas'), targets, workspace);
  console.log('\nNumeric VB: seconds, and times as long as by hand (in brackets: by CPU time)');
  printRow('target', ['by hand', 'generated']);
  for (const target of targets) {
    const command = await startOf(workspace, target, undefined);
    const runners = [
      { name: 'the program written by hand', command: handWritten(target, workspace, command) },
      { name: target, command },
    ];
    const [byHand, generated] = await inFolder(scratch, (folder) => race(runners, rounds, folder, 'vb'));
    const ratio = ratioText(generated.seconds / byHand.seconds, generated.cpuSeconds / byHand.cpuSeconds);
    printRow(target, [byHand.seconds.toFixed(2), `${generated.seconds.toFixed(2)} ${ratio}`]);
  }
}

function bySpeed(setting) {
  const { targets, records } = setting;
  const quick = { ...setting, targets: targets.filter((it) => it !== 'python') };
  const slow = {
    ...setting,
    targets: targets.filter((it) => it === 'python'),
    records: Math.ceil(records / PYTHON_RELIEF),
    rounds: 1,
  };
  return [quick, slow].filter((it) => it.targets.length > 0);
}

function isAvailable(subject, isThere) {
  if (!isThere) console.log(`SKIPPED: ${subject}`);
  return isThere;
}

/** Prints the times, each the median of its rounds. Throws if a program fails or gives other outputs than its baseline. */
export async function benchGeneratedCode({ jobs = JOBS, targets = TARGETS, records = 1_000_000, rounds = 3 } = {}) {
  const unknown = [...jobs.filter((it) => !JOBS.includes(it)), ...targets.filter((it) => !TARGETS.includes(it))];
  if (unknown.length > 0) throw new Error(`${unknown} is none of ${[...JOBS, ...TARGETS].join(', ')}`);
  if (![records, rounds].every((it) => Number.isInteger(it) && it > 0))
    throw new Error('the records and the rounds are whole numbers above zero');
  const installed = targets.filter((it) => isAvailable(`${it}, whose compiler is not installed`, isInstalled(it)));
  if (installed.length === 0) return;
  const scratch = mkdtempSync(join(tmpdir(), 'amdre-bench-'));
  const setting = { scratch, workspace: join(scratch, 'jobs'), targets: installed, records, rounds };
  const batchJobs = jobs.filter((it) => it in BATCH_JOBS);
  const compiled = installed.filter((it) => it === 'java' || it === 'csharp');
  try {
    if (jobs.some((it) => it !== 'vb')) migrate(BATCH_SOURCES, installed, setting.workspace);
    if (batchJobs.length > 0 && isAvailable('the batch jobs, which need cobc', isInstalled('cobol')))
      for (const it of bySpeed(setting)) await timeBatchJobs(batchJobs, it);
    if (jobs.includes('memory') && isAvailable('memory, which needs GNU time', canSeeUsage))
      for (const it of bySpeed(setting)) await watchMemory(it);
    if (jobs.includes('vb') && compiled.length > 0) await timeNumericVb({ ...setting, targets: compiled });
    console.log(
      `\nLoad average over 1, 5 and 15 minutes: ${loadavg()
        .map((it) => it.toFixed(1))
        .join(', ')}`,
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

if (process.argv[1] === import.meta.filename) {
  const text = { type: 'string' };
  const { values } = parseArgs({ options: { jobs: text, targets: text, records: text, rounds: text } });
  await benchGeneratedCode({
    jobs: values.jobs?.split(','),
    targets: values.targets?.split(','),
    records: values.records && Number(values.records),
    rounds: values.rounds && Number(values.rounds),
  });
}
