// Each reader, with the files that are mutated for it and the way that they take through amdre.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import AdmZip from 'adm-zip';
import { DiagnosticError } from '../../src/model/diagnostic.js';
import { installedPath } from '../../src/model/installation.js';
import { checkWithLibraries, loadLibraries } from '../../src/model/libraries.js';
import { readJobs } from '../../src/sources/jcl/jobs.js';
import { readWorkbook } from '../../src/sources/vb/workbook/workbook.js';
import { generateProjects } from '../../src/targets/generate.js';
import { TARGETS } from '../../src/targets/targets.js';
import { discoverSources } from '../../src/workspace/discovery.js';
import { filesBelow, relativeWithSlashes } from '../../src/workspace/files.js';
import { abstractLegacy } from '../../src/workspace/front-ends.js';
import { isModelFile, readModelFiles, readModelLines, textsOf } from '../../src/workspace/model-files.js';
import { Plan, spellStep } from '../../src/workspace/plan/plan-file.js';
import { mutatedBytes, mutatedText } from './mutations.js';

const JOB = `//NIGHT JOB (1),'BILLS'
// SET HLQ=WATER
//RATE PROC ENV=TEST
//RUN EXEC PGM=RATEBILL,PARM='&ENV',
//  COND=(4,LT)
//BILLS DD DSN=&HLQ..&ENV..BILLS(+1),DISP=(,CATLG)
// PEND
// INCLUDE MEMBER=LIBS
//ONE EXEC RATE,ENV=LIVE
//RUN.CARDS DD DATA,DLM=$$
202401
$$
// IF ONE.RUN.RC = 0 THEN
//TWO EXEC PGM=IKJEFT01
//IN DD DSN=*.ONE.RUN.BILLS,DISP=OLD
//SYSTSIN DD *
 RUN PROGRAM(REGISTER)
// ELSE
//FAIL EXEC MISSING
// ENDIF
`;

const fileAt = (path) => readFileSync(installedPath(path));

function filesIn(folder) {
  const home = installedPath(folder);
  return Object.fromEntries(filesBelow(home).map((it) => [relativeWithSlashes(home, it), readFileSync(it)]));
}

function withOneMutated(dice, files) {
  const name = dice.pick(...Object.keys(files));
  return { ...files, [name]: mutatedText(dice, files[name]) };
}

/** As `abstract` does it, without a workspace. */
export async function abstracted(folder) {
  const [found, libraries] = [discoverSources([folder]), await loadLibraries()];
  const written = await readModelFiles(found.contained.filter(isModelFile));
  const check = (packages) => checkWithLibraries(packages, libraries);
  const legacy = await abstractLegacy(found, {});
  const packages = [...legacy.packages, ...written.packages];
  const { model, diagnostics } = packages.length > 0 ? check(packages) : { diagnostics: [] };
  const kept = model ? legacy : legacy.withoutRejected((it) => check(it).diagnostics);
  return { model, packages, diagnostics: [...kept.diagnostics, ...written.diagnostics, ...diagnostics] };
}

async function migrate(folder, dice) {
  const { model, packages, diagnostics } = await abstracted(folder);
  textsOf(packages);
  // Generating takes several times as long as all before it.
  if (model && dice.oneIn(5)) generateProjects(model, [dice.pick(...Object.values(TARGETS))], 'migrated');
  return diagnostics;
}

function openWorkbook(folder) {
  readWorkbook({ name: 'book.xlsm', path: join(folder, 'book.xlsm') });
  return [];
}

/** The checksums of a zip file would keep a change from ever reaching a part's reader. */
function withMutatedPart(dice, isWanted, mutate) {
  const zip = new AdmZip(fileAt('cases/bonds/Bonds.xlsm'));
  const part = dice.pick(...zip.getEntries().filter((it) => isWanted(it.entryName)));
  zip.updateFile(part, mutate(dice, part.getData()));
  return { 'book.xlsm': zip.toBuffer() };
}

/** Half the time a program of the front end's own tests takes the place of the case, as those use all of a language. */
function program(tests, extension, mutatedCase) {
  return {
    weight: 1,
    files(dice) {
      if (dice.oneIn(2)) return mutatedCase(dice);
      const path = dice.pick(...filesBelow(installedPath(tests)).filter((it) => it.endsWith(extension)));
      return { [basename(path)]: mutatedText(dice, readFileSync(path)) };
    },
    read: migrate,
  };
}

let pipelineModel;

/** `weight` is how many mutations make one trial, as some readers are far quicker than others. */
export const SUBJECTS = {
  COBOL: program('test/sources/cobol/programs', '.cbl', (dice) => {
    const [name, text] = dice.pick(...Object.entries(filesIn('cases/billing/src')));
    const copybooks = filesIn('cases/billing/copy');
    return dice.oneIn(4)
      ? { [name]: text, ...withOneMutated(dice, copybooks) }
      : { [name]: mutatedText(dice, text), ...copybooks };
  }),
  VB: program('test/sources/vb', '.bas', (dice) => withOneMutated(dice, filesIn('cases/bonds/macros'))),
  Python: program('test/sources/python', '.py', (dice) => withOneMutated(dice, filesIn('cases/pipeline/src'))),
  model: {
    weight: 1,
    async files(dice) {
      pipelineModel ??= textsOf((await abstracted(installedPath('cases/pipeline/src'))).packages);
      const texts = dice.oneIn(2) ? pipelineModel : { 'language.model': fileAt('test/targets/language.model') };
      return withOneMutated(
        dice,
        Object.fromEntries(Object.entries(texts).map(([name, it]) => [name, Buffer.from(it)])),
      );
    },
    read: migrate,
  },
  zip: {
    weight: 3,
    files: (dice) => ({ 'book.xlsm': mutatedBytes(dice, fileAt('cases/bonds/Bonds.xlsm')) }),
    read: openWorkbook,
  },
  XML: {
    weight: 3,
    files: (dice) => withMutatedPart(dice, (it) => /\.(xml|rels)$/.test(it), mutatedText),
    read: openWorkbook,
  },
  'compound file': {
    weight: 3,
    files: (dice) =>
      dice.oneIn(2)
        ? withMutatedPart(dice, (it) => it.endsWith('.bin'), mutatedBytes)
        : { 'book.xlsm': mutatedBytes(dice, fileAt('test/sources/vb/workbook/libreoffice.xls')) },
    read: openWorkbook,
  },
  plan: {
    weight: 3,
    files: (dice) => ({
      'plan.txt': mutatedText(dice, fileAt(`cases/${dice.pick('billing', 'bonds', 'pipeline')}/plan.txt`)),
    }),
    read(folder) {
      Plan.of(folder).steps.forEach(spellStep);
      return [];
    },
  },
  JCL: {
    weight: 3,
    files: (dice) => ({ 'night.jcl': mutatedText(dice, Buffer.from(JOB)) }),
    read(folder) {
      readJobs(new Map([['night.jcl', readModelLines(join(folder, 'night.jcl'))]]));
      return [];
    },
  },
};

/** What went wrong other than by a diagnostic about the input. */
export async function ownFaultsOf(subject, folder, dice) {
  try {
    return (await subject.read(folder, dice)).filter((it) => it.code === 'internal').map((it) => it.message);
  } catch (thrown) {
    return thrown instanceof DiagnosticError ? [] : [thrown.stack];
  }
}
