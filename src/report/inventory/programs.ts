import { activitiesOf } from '../../analysis/code.js';
import { complexityOf, statementCountOf } from '../../analysis/metrics.js';
import { positionOf, teamCodeOf } from '../../analysis/own-code.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import type { Outline, OutlinedProgram } from '../../sources/cobol/outline.js';
import { isConditionName, wholeProgramsOf } from '../tracing/program-facts.js';
import { ProgramCode } from './code.js';
import type { Call, Program } from './program.js';
import { usesOf } from './uses.js';

export function programsOf(system: System, outline: Outline): Program[] {
  const [team, whole] = [system.derive(teamCodeOf), system.derive(wholeProgramsOf)];
  const owners = team.classifiers.filter(
    (it) =>
      whole.has(it.path) ||
      (it.classifier.kind === 'class' &&
        team.operations.some(({ owner }) => owner === it) &&
        !isPartOfProgram(it, system)),
  );
  const names = new Map(
    owners.map((it) => [
      it.path,
      outlined(it, outline)?.name ?? (whole.has(it.path) ? it.home.name.toUpperCase() : it.classifier.name),
    ]),
  );
  const activities = system.derive(activitiesOf);
  const started = activities.all
    .filter((it) => it.operation?.entry !== undefined)
    .flatMap((it) => [
      it.owner,
      ...activities.expressionsOf(it).flatMap((part) => (part.kind === 'call' ? part.owner : [])),
    ]);
  return owners.map((owner) => {
    const code = new ProgramCode(system, owner.path);
    const operations = system.operations.filter(({ path, owner: home, operation }) => {
      if (home !== owner) return false;
      const checked = system.symbols.operation(home.path, operation.name)?.member;
      return (
        (team.paths.has(path) || (whole.has(owner.path) && operation.name === 'run')) &&
        !(whole.has(owner.path) && checked && isConditionName(checked))
      );
    });
    const books = whole.has(owner.path) ? outlined(owner, outline)?.copybooks : undefined;
    return {
      name: names.get(owner.path) ?? '',
      owner,
      position: positionOf(owner.classifier),
      isCobol: whole.has(owner.path),
      isEntry: started.includes(owner.path),
      operations,
      statements: operations.reduce((sum, it) => sum + statementCountOf(it.operation.body ?? []), 0),
      complexity: operations.reduce((sum, it) => sum + complexityOf(it.operation) - 1, 1),
      unsupported: code.calls.filter(({ it }) => it.owner.endsWith('::Unsupported')).length,
      calls: callsOf(code, names),
      copybooks: new Map([...(books ?? [])].map(([name, file]) => [name, file.name])),
      uses: usesOf(code),
    };
  });
}

function isPartOfProgram({ home }: OwnClassifier, system: System): boolean {
  return [...system.derive(wholeProgramsOf)].some((it) => it.startsWith(`${home.name}::`));
}

function outlined({ classifier: { origin } }: OwnClassifier, { programs }: Outline): OutlinedProgram | undefined {
  return programs.find(({ position }) => position.file === origin?.file && position.line >= origin.line);
}

/** A name that comes from a variable stands for each literal that can get there. */
function callsOf(code: ProgramCode, names: ReadonlyMap<string, string>): Call[] {
  const known = new Map([...names.values()].map((it) => [it.toUpperCase(), it]));
  const calls = code.calls.flatMap(({ it, position }): Call[] => {
    const isTransfer = it.owner === 'required::Cics' && it.name.startsWith('xctl');
    const isByName =
      it.name === 'callByName' || isTransfer || (it.owner === 'required::Cics' && it.name.startsWith('link'));
    const texts = isByName ? code.textsOf(code.argument(it, 'program')) : [];
    const tabled = texts.includes(undefined) ? code.tabledTexts().filter((text) => known.has(text)) : [];
    const missing =
      it.owner === 'required::MissingPrograms' && !isByName
        ? code.system.symbols.operation(it.owner, it.name)?.member.comments?.[0]
        : undefined;
    const direct = it.owner === code.owner ? undefined : names.get(it.owner);
    return [...texts, ...tabled, missing, direct].flatMap((name) =>
      name ? [{ name: known.get(name.toUpperCase()) ?? name, isTransfer, position }] : [],
    );
  });
  return calls.filter((it, index) => calls.findIndex(({ name }) => name === it.name) === index);
}
