// What stands for a program while others are linked, checked and generated without it.
import { call, classifier, evaluate, name, TRUE } from '../../../model/build.js';
import { splitQualified, type Classifier, type Package } from '../../../model/declarations.js';
import type { Body } from '../../../model/statements.js';
import type { AbstractedProgram, RecordFamily } from '../program.js';
import { RUN } from '../run-operation.js';
import { parametersOf } from './linked-program.js';

/** It is valid whatever the result, and mentions nothing. */
const NO_ACTIVITY: Body = [{ kind: 'while', condition: TRUE, body: [] }];

/** It links as the program does. Its one activity holds just its sites, so that the linked form shows how they resolve. */
export function skeletonOf(program: AbstractedProgram, hasNeighbours: boolean): AbstractedProgram {
  const { main, links, origin, recordFamilies } = program;
  const body = [...links.sites].map(([key, site]) =>
    evaluate(call(undefined, key, ...('parameters' in site ? site.parameters : [site]).map(() => name('argument')))),
  );
  const mayBeShared = ([record]: RecordFamily): boolean => hasNeighbours || record?.origin?.file !== origin.file;
  return {
    ...program,
    main: classifier('class', main.name, {
      attributes: main.attributes.filter((it) => it.name === 'programs'),
      creation: main.creation && { ...main.creation, body: [] },
      operations: main.operations.filter((it) => it.name === RUN).map((it) => ({ ...it, body })),
    }),
    recordFamilies: recordFamilies.map((it) => (mayBeShared(it) || isPassed(it, program) ? it : it.map(emptied))),
  };
}

/** Of the package of a linked skeleton: what other packages can mention, in a form that passes the checker. */
export function headOf(home: Package, program: AbstractedProgram): Package {
  const [main, ...records] = home.classifiers;
  if (!main) return home;
  const passed = new Set(program.recordFamilies.filter((it) => isPassed(it, program)).flat());
  const operations = main.operations.filter((it) => !it.private).map((it) => ({ ...it, body: NO_ACTIVITY }));
  return {
    ...home,
    classifiers: [{ ...main, attributes: [], operations }, ...records.map((it) => (passed.has(it) ? it : emptied(it)))],
  };
}

function isPassed(family: RecordFamily, program: AbstractedProgram): boolean {
  const names = parametersOf(program).map(({ type }) => type.kind === 'named' && splitQualified(type.name).simpleName);
  return family.some((it) => names.includes(it.name));
}

/** Its name can still clash with another. */
function emptied(record: Classifier): Classifier {
  return classifier('class', record.name, {});
}
