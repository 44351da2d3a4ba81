import { placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { qualified, type Model, type Operation, type Package } from '../../model/declarations.js';
import type { Statement } from '../../model/statements.js';
import { Symbols } from '../../model/symbols.js';
import { named, NULL, VOID } from '../../model/types.js';
import { lower } from './lower.js';
import { loweredClass, loweredOperation, run } from './nodes.js';
import { activityOf, attributeKeysOf, memberKey, membersOf, referencesOf, splitKey } from './references.js';
import { roleOf } from './roles.js';
import { CREATE, OVER } from './stored-record.js';

const KINDS = ['classifiers', 'types', 'members', 'written', 'extended', 'overridden'] as const;

/** All that the code of other packages depends on in a package. Members are keyed by `memberKey`. */
export type Demands = Readonly<Record<(typeof KINDS)[number], readonly string[]>>;

/** The package that makes the demands of those which are not in the model. It is never written. */
export const STAND_IN = 'amdreOthers';
const NOTHING: Checked = { kind: 'null', type: NULL };

export function unionOf(all: readonly Demands[], keeps: (key: string) => boolean = () => true): Demands {
  const joined = (kind: keyof Demands): string[] => {
    const keys = new Set<string>();
    for (const it of all) for (const key of it[kind]) keys.add(key);
    return [...keys].filter(keeps).sort();
  };
  return Object.fromEntries(KINDS.map((kind) => [kind, joined(kind)])) as unknown as Demands;
}

/** Of a package that has been lowered. */
export function demandsOf(home: Package<Checked>, symbols: Symbols<Checked>): Demands {
  const members = home.classifiers.flatMap(membersOf);
  const found = referencesOf(members);
  const extended = home.classifiers.flatMap((it) => it.extends ?? []);
  const demands = {
    classifiers: [...found.classifiers, ...extended],
    types: [...found.types],
    members: [...found.members],
    written: attributeKeysOf(members.flatMap((it) => placesWrittenIn(activityOf(it)))),
    extended,
    overridden: home.classifiers.flatMap((it) =>
      it.operations.flatMap(({ name }) => {
        const inherited = symbols.overridden(qualified(home.name, it.name), name);
        return inherited ? memberKey(inherited.owner, name) : [];
      }),
    ),
  };
  return unionOf([demands], (key) => !key.startsWith(`${home.name}::`));
}

/** Those that change the code of a team's package, by its name. */
export function shapingDemandsIn({ members, written }: Demands): Map<string, string> {
  const shaping = new Map<string, string>();
  for (const key of [...members.filter((it) => mentionOf(it).kind !== 'call'), ...written]) {
    const home = key.slice(0, key.indexOf('::'));
    shaping.set(home, `${shaping.get(home) ?? ''} ${key}`);
  }
  return shaping;
}

/** Lowers a model as if the packages that make these demands were in it. */
export function lowerFor(model: Model<Checked>, demands: Demands): Model<Checked> {
  const symbols = new Symbols(model);
  const assigning = (key: string): Statement<Checked> => {
    const [owner, name] = splitKey(key);
    return { kind: 'assign', target: { kind: 'attribute', owner, name, type: VOID }, value: NOTHING };
  };
  const overridesFor = (base: string): Operation<Checked>[] =>
    demands.overridden
      .map(splitKey)
      .flatMap(([owner, name]) => (symbols.isSubtype(base, owner) ? loweredOperation(name, { body: [] }) : []));
  const mentions = [...demands.members.map(mentionOf), ...demands.classifiers.map((it) => mentionOf(`${it}.`))];
  const holders = [
    loweredClass('Mentions', [loweredOperation('all', { body: mentions.map(run) })]),
    loweredClass('Uses', [
      loweredOperation('all', {
        parameters: demands.types.map((it, index) => ({ name: `given${index}`, type: named(it) })),
        body: demands.written.map(assigning),
      }),
    ]),
    ...demands.extended.map((base, index) => ({ ...loweredClass(`Heir${index}`, overridesFor(base)), extends: base })),
  ];
  const { packages } = lower({ packages: [...model.packages, { name: STAND_IN, imports: [], classifiers: holders }] });
  // The mentions are no valid calls, which a target's own lowering may count on.
  return {
    packages: packages.map((it) => (it.name === STAND_IN ? { ...it, classifiers: it.classifiers.slice(1) } : it)),
  };
}

/** What lowers to a mention of this member. A record has some members only where such an expression asks for them. */
function mentionOf(key: string): Checked {
  const [owner, name] = splitKey(key);
  const { role, subject } = roleOf(name);
  if (name === OVER) return { kind: 'over', storage: NOTHING, type: named(owner) };
  if (name === CREATE) return { kind: 'new', args: [], type: named(owner) };
  return role === 'bytes'
    ? { kind: 'bytesOf', field: { kind: 'field', target: NOTHING, owner, name: subject, type: VOID }, type: VOID }
    : { kind: 'call', owner, name, args: [], type: VOID };
}
