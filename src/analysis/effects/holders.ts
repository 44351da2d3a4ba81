import type { Activities, Activity } from '../../model/activities.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import { STORAGE } from '../../model/declarations.js';
import { allStatements } from '../../model/traversal.js';
import { memberPath } from '../system.js';
import type { Assignments } from './assignments.js';
import { inside, MADE, rootedAt, SELF, UNKNOWN, type Holder } from './places.js';

/** Tells which object an expression gives. Without an activity, it knows nothing of variables. */
export class Holders {
  private readonly results = new Map<Activity, Holder>();
  private readonly variables = new Map<readonly unknown[], Holder>();

  constructor(
    private readonly activities: Activities,
    private readonly assignments: Assignments,
    private readonly isSoleHolder: (attribute: CheckedOf<'attribute' | 'field'>) => boolean,
  ) {}

  of(it: Checked | undefined, within?: Activity): Holder {
    switch (it?.kind) {
      case 'self':
      case 'super':
        return within ? { root: SELF, path: [] } : UNKNOWN;
      case 'local':
        return within ? this.ofVariable(it.name, within) : UNKNOWN;
      case 'attribute':
      case 'field':
        return this.ofMember(it, within);
      case 'bytesOf':
        return shifted(this.of(it.field.target, within));
      case 'over':
        return shifted(this.of(it.storage, within));
      case 'convert':
        return this.of(it.value, within);
      case 'asType':
        return this.of(it.target, within);
      case 'conditional':
        return this.common([it.then, it.otherwise], within);
      case 'collection':
        return MADE;
      case 'builtin':
        return ['string.toBytes', 'sequence.copy', 'map.keys'].includes(it.name) ? MADE : UNKNOWN;
      case 'new':
        return this.ofNew(it, within);
      case 'call':
        return this.ofResult(it, within);
      default:
        return UNKNOWN;
    }
  }

  private ofMember(it: CheckedOf<'attribute' | 'field'>, within?: Activity): Holder {
    const path = memberPath(it.owner, it.name);
    const isWindow = it.kind === 'field' && this.activities.symbols.liesInBytes(it.owner, it.name);
    if (isWindow || path === memberPath(STORAGE, 'bytes')) return shifted(this.of(it.target, within));
    return this.isSoleHolder(it) ? inside(this.of(it.target, within), [path]) : UNKNOWN;
  }

  private ofNew({ type, args }: CheckedOf<'new'>, within?: Activity): Holder {
    const { symbols } = this.activities;
    if (type.kind !== 'named' || !symbols.isSubtype(type.name, STORAGE) || symbols.classifier(type.name).stored)
      return MADE;
    return type.name === STORAGE ? shifted(this.of(args[0], within)) : UNKNOWN;
  }

  private ofVariable(name: string, within: Activity): Holder {
    const values = this.assignments.valuesOfVariable(name, within);
    const at = within.parameters.findIndex((it) => it.name === name);
    if (at >= 0) return values.length > 0 || within.parameters[at]?.byReference ? UNKNOWN : { root: at, path: [] };
    return this.once(this.variables, values, () => this.common(values, within));
  }

  private ofResult(call: CheckedOf<'call'>, within?: Activity): Holder {
    const [callee, other] = this.activities.runBy(call);
    const { kind, external } = this.activities.symbols.classifier(call.owner);
    if (!callee || other || external || kind === 'interface') return UNKNOWN;
    const result = this.once(this.results, callee, () => {
      const returned = allStatements(callee.body).flatMap((it) => (it.kind === 'return' ? [it.value] : []));
      return this.common(returned, callee);
    });
    if (typeof result.root !== 'number') return result;
    return rootedAt(this.of(result.root === SELF ? call.target : call.args[result.root], within), result);
  }

  private common(values: readonly (Checked | undefined)[], within?: Activity): Holder {
    const holders = values.filter((it) => it?.kind !== 'null').map((it) => this.of(it, within));
    const [first = UNKNOWN] = holders;
    const isSame = holders.every((it) => it.root === first.root && it.path.join() === first.path.join());
    return isSame ? { ...first, isShifted: holders.some((it) => it.isShifted) } : UNKNOWN;
  }

  /** What depends on itself is unknown. */
  private once<K>(known: Map<K, Holder>, key: K, find: () => Holder): Holder {
    if (!known.has(key)) known.set(key, UNKNOWN).set(key, find());
    return known.get(key) ?? UNKNOWN;
  }
}

function shifted(holder: Holder): Holder {
  return { ...holder, isShifted: true };
}

/** An attribute is the sole holder of its objects when each goes straight from its making into the attribute. */
export function holdersIn(activities: Activities, assignments: Assignments): Holders {
  const plain = new Holders(activities, assignments, () => false);
  const known = new Map<string, boolean>();
  return new Holders(activities, assignments, ({ owner, name }) => {
    const path = memberPath(owner, name);
    const isNew = (it: Checked | undefined): boolean => it?.kind === 'null' || plain.of(it).root === 'made';
    const { initial } =
      (activities.symbols.attribute(owner, name) ?? activities.symbols.field(owner, name))?.member ?? {};
    return remembered(known, path, () =>
      [...(initial ? [initial] : []), ...assignments.valuesOfMember(path)].every(isNew),
    );
  });
}
