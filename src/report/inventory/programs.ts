import { activitiesOf } from '../../analysis/code.js';
import { complexityOf, statementCountOf } from '../../analysis/metrics.js';
import { positionOf, teamCodeOf } from '../../analysis/own-code.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import { groupedBy, sumOf } from '../../model/collections.js';
import { splitQualified } from '../../model/declarations.js';
import type { Outline, OutlinedProgram } from '../../sources/cobol/outline.js';
import { isConditionName, wholeProgramsOf } from '../tracing/program-facts.js';
import { ProgramCode } from './code.js';
import type { Call, Program } from './program.js';
import { usesOf } from './uses.js';

export function programsOf(system: System, outline: Outline): Program[] {
  const [team, whole] = [system.derive(teamCodeOf), system.derive(wholeProgramsOf)];
  const packagesOfPrograms = new Set([...whole].map((it) => splitQualified(it).packageName));
  const withOwnCode = new Set(team.operations.map((it) => it.owner));
  const owners = team.classifiers.filter(
    (it) =>
      whole.has(it.path) ||
      (it.classifier.kind === 'class' && withOwnCode.has(it) && !packagesOfPrograms.has(it.home.name)),
  );
  const outlinesByFile = groupedBy(outline.programs, (it) => it.position.file);
  const outlined = ({ classifier: { origin } }: OwnClassifier): OutlinedProgram | undefined =>
    origin && outlinesByFile.get(origin.file)?.find(({ position }) => position.line >= origin.line);
  const names = new Map(
    owners.map((it) => [
      it.path,
      outlined(it)?.name ?? (whole.has(it.path) ? it.home.name.toUpperCase() : it.classifier.name),
    ]),
  );
  const spellings = new Map([...names.values()].map((it) => [it.toUpperCase(), it]));
  const [started, operationsByOwner] = [startedIn(system), groupedBy(system.operations, (it) => it.owner)];
  return owners.map((owner) => {
    const code = new ProgramCode(system, owner.path);
    const isCobol = whole.has(owner.path);
    const operations = (operationsByOwner.get(owner) ?? []).filter(({ path, operation }) => {
      const checked = system.symbols.operation(owner.path, operation.name)?.member;
      return (
        (team.paths.has(path) || (isCobol && operation.name === 'run')) &&
        !(isCobol && checked && isConditionName(checked))
      );
    });
    const books = isCobol ? outlined(owner)?.copybooks : undefined;
    return {
      name: names.get(owner.path) ?? '',
      owner,
      position: positionOf(owner.classifier),
      isCobol,
      isEntry: started.has(owner.path),
      operations,
      statements: sumOf(operations, (it) => statementCountOf(it.operation.body ?? [])),
      complexity: 1 + sumOf(operations, (it) => complexityOf(it.operation) - 1),
      unsupported: code.calls.filter(({ it }) => it.owner.endsWith('::Unsupported')).length,
      calls: callsOf(code, names, spellings),
      copybooks: new Map([...(books ?? [])].map(([name, file]) => [name, file.name])),
      uses: usesOf(code),
    };
  });
}

/** The classifiers that have an entry, or that one calls. */
function startedIn(system: System): Set<string> {
  const activities = system.derive(activitiesOf);
  return new Set(
    activities.all
      .filter((it) => it.operation?.entry !== undefined)
      .flatMap((it) => [
        it.owner,
        ...activities.expressionsOf(it).flatMap((part) => (part.kind === 'call' ? part.owner : [])),
      ]),
  );
}

/**
 * A name that comes from a variable stands for each literal that can get there. `names` has the programs' names by their
 * paths, and `spellings` by their capitals.
 */
function callsOf(
  code: ProgramCode,
  names: ReadonlyMap<string, string>,
  spellings: ReadonlyMap<string, string>,
): Call[] {
  const calls = code.calls.flatMap(({ it, position }): Call[] => {
    const isTransfer = it.owner === 'required::Cics' && it.name.startsWith('xctl');
    const isByName =
      it.name === 'callByName' || isTransfer || (it.owner === 'required::Cics' && it.name.startsWith('link'));
    const texts = isByName ? code.textsOf(code.argument(it, 'program')) : [];
    const tabled = texts.includes(undefined) ? code.tabledTexts().filter((text) => spellings.has(text)) : [];
    const missing =
      it.owner === 'required::MissingPrograms' && !isByName
        ? code.system.symbols.operation(it.owner, it.name)?.member.comments?.[0]
        : undefined;
    const direct = it.owner === code.owner ? undefined : names.get(it.owner);
    return [...texts, ...tabled, missing, direct].flatMap((name) =>
      name ? [{ name: spellings.get(name.toUpperCase()) ?? name, isTransfer, position }] : [],
    );
  });
  return calls.filter((it, index) => calls.findIndex(({ name }) => name === it.name) === index);
}
