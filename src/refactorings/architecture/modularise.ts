import type { OwnClassifier, System } from '../../analysis/system.js';
import { countsBy, remembered } from '../../model/collections.js';
import type { Package } from '../../model/declarations.js';
import { wordsOf, type NamePool } from '../../model/names.js';
import { findClassifier } from '../finding.js';
import { pascalCase, tellingWords } from '../naming.js';
import { refuse, validSystem, type Proposal, type Refactoring } from '../refactoring.js';
import { classAt, findMember, isOperation, requireClass } from '../shared/classes.js';
import { classifierNamesAround, stemOf } from '../shared/new-names.js';
import { usesOf } from '../shared/uses.js';
import { isFixed, setterOf } from './construction.js';
import { groupByCalls } from './grouping-by-calls.js';
import { groupByData } from './grouping-by-data.js';
import { Grouping } from './grouping.js';
import { splitOff } from './split-class.js';
import { Structure } from './structure.js';

const GROUPINGS: Readonly<Record<string, (structure: Structure) => Grouping>> = {
  calls: groupByCalls,
  data: groupByData,
};

interface Part {
  readonly name: string;
  readonly members: readonly string[];
}

interface Layout {
  readonly way: string;
  /** Each needs only those before it. */
  readonly parts: readonly Part[];
  readonly summary: string;
  readonly score: number;
}

export const modularise: Refactoring = {
  name: 'modularise',
  usage: 'CLASS [calls|data] [NAME...]',
  summary: 'Splits a class into components, by who calls whom or by the data that is used.',
  mends: ['ENO', 'ENA', 'ECS', 'CBR1'],
  needsPerson: true,
  apply(system, [given = '', way, ...names]) {
    const source = findClassifier(system, given);
    requireClass(source);
    const layouts = layoutsOf(system, source);
    const { parts, summary } =
      layouts.find((it) => it.way === way) ??
      refuse(['choose a grouping', ...layouts.map((it) => it.summary)].join('\n  '));
    if (parts.length === 0) refuse(`the grouping by ${way} finds no component in ${source.classifier.name}`);
    if (names.length > 0 && names.length !== parts.length) refuse(`give ${parts.length} names, or none; ${summary}`);
    let [current, packages]: [System, readonly Package[] | undefined] = [system, undefined];
    for (const [index, { name, members }] of parts.entries()) {
      if (packages) current = validSystem(system, packages);
      const owner = findClassifier(current, source.path);
      packages = splitOff(
        current,
        owner,
        names[index] ?? name,
        members.map((it) => findMember(owner, it)),
      );
    }
    return packages ?? system.packages;
  },
  propose({ element }, system): Proposal[] {
    const source = classAt(system, element);
    if (source?.classifier.kind !== 'class') return [];
    return layoutsOf(system, source)
      .filter((it) => it.parts.length > 0)
      .map(({ way, parts, summary }) => ({
        step: { name: this.name, args: [element, way, ...parts.map((it) => it.name)] },
        note: summary,
        isAutomatic: false,
      }));
  },
};

/** The best first. A class with several flaws is asked for them several times. */
function layoutsOf(system: System, source: OwnClassifier): Layout[] {
  return remembered(system.derive(knownLayouts), source, () => {
    const structure = new Structure(system, source);
    const layouts = Object.entries(GROUPINGS).map(([way, group]) => layoutOf(system, source, way, group(structure)));
    return layouts.sort((left, right) => right.score - left.score);
  });
}

function knownLayouts(): Map<OwnClassifier, Layout[]> {
  return new Map();
}

function layoutOf(system: System, source: OwnClassifier, way: string, grouping: Grouping): Layout {
  const { structure, parent } = grouping;
  // Where nothing holds an operation in the class, the component on top stays there.
  if (parent.members.size === 0) grouping.move({ operations: grouping.components.at(-1) ?? [], to: parent });
  const { components, score } = grouping;
  const pool = classifierNamesAround(system, source.home);
  const shared = sharedData(system, source, grouping);
  const parts = [
    ...(shared.length > 0 ? [{ name: pool.claim(`${stemOf(source)}State`), members: shared }] : []),
    ...components.map((members) => ({ name: nameOf(structure, members, pool, stemOf(source)), members })),
  ];
  const scores = `CRA index ${new Grouping(structure).score.toFixed(3)} to ${score.toFixed(3)}`;
  const listed = parts.map((it) => `${it.name} (${it.members.join(', ')})`).join(', ') || 'no components';
  return { way, parts, score, summary: `${way}: ${scores}: ${listed}` };
}

/** The data layer: what changes, and is used by a component and by other code too. */
function sharedData(system: System, source: OwnClassifier, grouping: Grouping): string[] {
  const names = source.classifier.attributes.filter((it) => !it.static).map((it) => it.name);
  return names.filter((name) => {
    const setter = setterOf(system, source, name);
    const uses = system
      .derive(usesOf)
      .of(source.path, name)
      .filter((it) => !('condition' in it.holder) && it.node !== setter?.target);
    const homes = new Set(
      uses.map(({ user, holder }) =>
        user === source && isOperation(holder) ? grouping.homeOf(holder.name) : grouping.parent,
      ),
    );
    return homes.size > 1 && !isFixed(system, source, name);
  });
}

/** After the noun that most of its operations have in their names, or else after the one that leads them. */
function nameOf(structure: Structure, members: readonly string[], pool: NamePool, stem: string): string {
  const nounsOf = (it: string): string[] =>
    tellingWords(it)
      .slice(wordsOf(it).length > 1 ? 1 : 0)
      .map((word) => word.replace(/(?<=..[^su])s$/, ''));
  const leader =
    members.find((it) => !structure.callersOf(it).some((each) => members.includes(each))) ?? members[0] ?? stem;
  const nouns = [...new Set([leader, ...members])].flatMap((it) => [...new Set(nounsOf(it))]);
  const repeated = [...countsBy(nouns, (it) => it)].filter(([, count]) => count > 1);
  const [noun] = repeated.sort(([, left], [, right]) => right - left)[0] ?? [];
  const led = pascalCase(wordsOf(leader).filter((word, index) => index > 0 || !/^\d/.test(word)));
  return noun ? pool.claim(pascalCase([noun, 'operations']), led, stem + led) : pool.claim(led, stem + led);
}
