import { partsOfCode } from '../../../analysis/code.js';
import { effectsOf } from '../../../analysis/effects.js';
import type { OwnOperation, System } from '../../../analysis/system.js';
import type { Expression } from '../../../model/expressions.js';
import { wordsOf } from '../../../model/names.js';
import type { Body, Statement } from '../../../model/statements.js';
import { camelCase, commonWords, isGoodName, nameOfValue, namesDeclaredIn } from '../../naming.js';
import { memberNamesOf } from '../../shared/new-names.js';
import { targetOf, type ExpressionOf } from '../../shared/nodes.js';
import type { Extraction } from './extraction.js';
import { titleOf, type Fragment } from './fragment.js';

/** What a statement does, and to what. Either is missing where the code has no word for it. */
interface Action {
  readonly verb?: string;
  readonly subject?: string;
}

const UPDATE = 'update';
const MOST_SUBJECTS = 2;

/** A free name that tells all that the code does, in each of its copies. It comes from a comment, or else from the data. */
export function nameFor(system: System, { fragments, result, isSignalled }: Extraction): string | undefined {
  const titles = new Set(fragments.flatMap(({ run }) => (run && titleOf(run)) ?? []));
  const byData = ({ run }: Fragment, at: number): string | undefined =>
    run && nameFromData(system, run.statements, variableOf(result?.values[at]));
  const [name, ...others] = titles.size > 0 ? titles : new Set(fragments.map(byData));
  if (!name || others.length > 0 || isSignalled) return undefined;
  return memberNamesOf(system, fragments[0].within.owner).isFree(name) ? name : undefined;
}

/** The name of one twin would mislead at the calls of the others. This has the words that they, and no others, all have. */
export function sharedNameOf(system: System, twins: readonly [OwnOperation, ...OwnOperation[]]): string | undefined {
  const [{ owner }] = twins;
  const words = commonWords(twins.map((it) => it.operation.name));
  const name = camelCase(words);
  const fitsOther = owner.classifier.operations.some(
    (it) => !twins.some(({ operation }) => operation === it) && commonWords([name, it.name]).length === words.length,
  );
  return isGoodName(name) && !fitsOther && memberNamesOf(system, owner, twins).isFree(name) ? name : undefined;
}

/** After the class, and the one thing that all arguments come from: `new Point(best.get(1), best.get(2))` is `bestPoint`. */
export function nameOfCreation(system: System, creation: ExpressionOf<'new'>): string | undefined {
  const [source, ...others] = new Set(
    creation.args.map((it) => holderOf(system, it.kind === 'index' ? it : targetOf(it))),
  );
  const kind = nameOfValue(creation);
  const name = source && others.length === 0 && kind ? camelCase([...wordsOf(source), ...wordsOf(kind)]) : '';
  return isGoodName(name) ? name : undefined;
}

/** The one thing that a statement changes, in all its branches. */
export function subjectOf(system: System, it: Statement): string | undefined {
  const subjects = new Set(actionsOf(system, [it]).map(({ subject }) => subject));
  return subjects.size === 1 ? [...subjects][0] : undefined;
}

function nameFromData(system: System, statements: Body, result: string | undefined): string | undefined {
  if (result !== undefined) {
    const { writes } = system.derive(effectsOf).of(statements);
    const isPure = writes.every((it) => (it.kind === 'variable' ? !it.sharedIn : it.holder.root === 'made'));
    const inner = namesDeclaredIn(statements);
    const changesOthers = actionsOf(system, statements).some(
      ({ subject = '' }) => ![result, ...inner].includes(subject),
    );
    return isPure && !changesOthers && isGoodName(result) ? camelCase(['compute', ...wordsOf(result)]) : undefined;
  }
  const actions = actionsOf(system, statements).filter(({ subject = '' }) => !isScratch(system, statements, subject));
  const [verb, otherVerb] = new Set(actions.map((it) => it.verb));
  const subjects = [...new Set(actions.map((it) => it.subject ?? ''))];
  const isTold = actions.every((it) => it.verb) && subjects.length <= MOST_SUBJECTS && subjects.every(isGoodName);
  return verb && !otherVerb && isTold ? camelCase([...wordsOf(verb), ...wordsOf(subjects.join(' and '))]) : undefined;
}

/** A variable that is assigned without being the result is needed no longer. */
function isScratch(system: System, statements: Body, subject: string): boolean {
  return partsOfCode(statements).statements.some(
    (it) => it.kind === 'assign' && variableOf(it.target) === subject && system.readingOf(it.target)?.kind === 'local',
  );
}

function actionsOf(system: System, statements: Body): Action[] {
  return partsOfCode(statements).statements.flatMap((it): Action[] => {
    if (it.kind === 'assign') return [{ verb: UPDATE, subject: holderOf(system, targetOf(it.target) ?? it.target) }];
    if (it.kind !== 'evaluate') return [];
    const called = 'name' in it.value ? it.value.name : '';
    const verb = wordsOf(called)[0] === 'set' ? UPDATE : wordsOf(called).length === 1 ? called : undefined;
    return [{ verb, subject: holderOf(system, targetOf(it.value)) }];
  });
}

/** The variable or attribute that a chain of calls starts from. In `book.sheet('Market')` the word tells more. */
function holderOf(system: System, it: Expression | undefined): string | undefined {
  // A name without a reading is a classifier's, except before an index.
  if (it?.kind === 'index') return variableOf(it.target) ?? holderOf(system, it.target);
  if (it?.kind === 'member' || (it?.kind === 'name' && system.readingOf(it))) return it.name;
  const target = it && targetOf(it);
  const isPicked = it?.kind === 'call' && it.args[0]?.kind === 'string' && target?.kind !== 'call';
  return (isPicked ? nameOfValue(it) : undefined) ?? (target && holderOf(system, target));
}

function variableOf(it: Expression | undefined): string | undefined {
  return it?.kind === 'name' ? it.name : undefined;
}
