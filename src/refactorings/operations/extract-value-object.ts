import { teamCodeOf } from '../../analysis/own-code.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { classifier, name } from '../../model/build.js';
import { expressionsIn } from '../../model/checked-traversal.js';
import type { Classifier } from '../../model/declarations.js';
import type { Parameter } from '../../model/expressions.js';
import { keep } from '../architecture/construction.js';
import { Edits } from '../editing.js';
import { findOperation } from '../finding.js';
import { claimExactly, isGoodName, pascalCase } from '../naming.js';
import { refuse, validSystem, type Proposal, type Refactoring } from '../refactoring.js';
import { classifierNamesAround } from '../shared/new-names.js';
import { checkedActivityOf, whyBound } from '../shared/operations.js';
import { spelledType } from '../shared/spelling.js';
import { moveToParameter } from './move-to-parameter.js';
import { classNameFor } from './value-objects/class-names.js';
import { Gathering, type ValueClass } from './value-objects/gathering.js';
import { checkedParametersOf, extensionOf, groupsIn, namedGroup, type Group } from './value-objects/groups.js';

/** Stands before the operations that move into the new classes. */
const WITH = '+';

export const extractValueObject: Refactoring = {
  name: 'extract-value-object',
  usage: `OPERATION CLASS [SUBCLASS] [PARAMETER...] [${WITH}] [OPERATION...]`,
  summary: 'Replaces parameters that go together by one object, in every operation of the package that has them.',
  mends: ['EPL'],

  apply(system, [path = '', className = '', ...words]) {
    const within = findOperation(system, path);
    const bound = whyBound(system, within);
    if (bound) refuse(bound);
    const end = words.includes(WITH) ? words.indexOf(WITH) : words.length;
    const [base, heir] = valueClassesOf(system, within, className, words.slice(0, end));
    const edits = new Edits(system);
    const gathering = new Gathering(system, edits, within.owner.home, heir ? [base, heir] : [base]);
    gathering.run();
    const made = [classOf(system, within, base), ...(heir ? [classOf(system, within, heir, base)] : [])];
    return words
      .slice(end + 1)
      .map((it) => findOperation(system, it))
      .reduce(
        (packages, it) => moveToParameter.apply(validSystem(system, packages), [it.path, gathering.variableIn(it)]),
        edits.classifier(within.owner, (it) => [...made, it]).result(),
      );
  },

  propose(flaw, system) {
    const within = system.operations.find((it) => it.path === flaw.element);
    return within && !whyBound(system, within)
      ? groupsIn(system, within).flatMap((it) => proposalsOf(system, within, it))
      : [];
  },
};

function valueClassesOf(
  system: System,
  within: OwnOperation,
  className: string,
  words: readonly string[],
): [base: ValueClass, heir?: ValueClass] {
  const isParameter = (word: string): boolean => within.operation.parameters.some((it) => it.name === word);
  const [first = ''] = words;
  const subclassName = /^[A-Z]/.test(first) && !isParameter(first) ? first : undefined;
  const names = words.slice(subclassName ? 1 : 0);
  const stranger = names.find((it) => !isParameter(it));
  if (stranger) refuse(`${within.operation.name} has no parameter ${stranger}`);
  const group = names.length > 0 ? namedGroup(system, within, names) : groupsIn(system, within)[0];
  if (!group) refuse(`${within.operation.name} has no parameters that go together by use or by name: name them`);
  const pool = classifierNamesAround(system, within.owner.home);
  const base = { ...group, name: claimExactly(pool, className) };
  if (!subclassName) return [base];
  const extension = extensionOf(system, group) ?? refuse(`no larger group contains the parameters of ${className}`);
  return [base, { ...extension, name: claimExactly(pool, subclassName) }];
}

/** First with the operations that belong in the new classes, and then without, as they may be unable to move. */
function proposalsOf(system: System, { operation, owner }: OwnOperation, group: Group): Proposal[] {
  const extension = extensionOf(system, group);
  const names = [classNameFor(system, group, extension), ...(extension ? [classNameFor(system, extension)] : [])];
  const pool = classifierNamesAround(system, owner.home);
  const [base = pascalCase([operation.name, 'parameters'])] = names;
  const classes = names.map((it, at) => pool.claim(it ?? (at === 0 ? base : `Extended${base}`), `Extended${base}`));
  // All the operations get the same step, so it is tried once.
  const [{ path }] = group.operations as [OwnOperation];
  const args = [path, ...classes, ...group.parameters.map((it) => it.name)];
  const moving = group.operations.filter((it) => isFormulaOf(system, it, group)).map((it) => it.path);
  const isAutomatic = names[0] === classes[0] && classes.every(isGoodName);
  return [...(moving.length > 0 ? [[...args, WITH, ...moving]] : []), args].map((it) => ({
    step: { name: extractValueObject.name, args: it },
    nameAt: 1,
    isAutomatic,
  }));
}

/** It works mostly on the group, and needs nothing else of the team's. */
function isFormulaOf(system: System, it: OwnOperation, { parameters }: Group): boolean {
  const { paths } = system.derive(teamCodeOf);
  const parts = expressionsIn(checkedActivityOf(system, it));
  return (
    2 * parameters.length > it.operation.parameters.length &&
    parameters.every((each) => parts.some((part) => part.kind === 'local' && part.name === each.name)) &&
    !parts.some((part) => part.kind === 'self' || ('owner' in part && paths.has(part.owner)))
  );
}

function classOf(system: System, { owner }: OwnOperation, it: ValueClass, base?: ValueClass): Classifier {
  const [{ operation }] = it.operations as [OwnOperation];
  const parameters = checkedParametersOf(system, it).map((each): Parameter => ({
    name: each.name,
    type: spelledType(system, owner.home, each.type),
  }));
  const inherited = base?.parameters.map((each) => each.name) ?? [];
  const own = parameters.filter((each) => !inherited.includes(each.name));
  const { origin } = operation;
  return classifier('class', it.name, {
    origin,
    extends: base?.name,
    attributes: own.map((each) => ({ ...each, origin })),
    creation: {
      parameters,
      superArgs: inherited.map(name),
      body: own.map((each) => keep(each.name)),
    },
  });
}
