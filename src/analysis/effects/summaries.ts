import type { Activity } from '../../model/activities.js';
import { remembered } from '../../model/collections.js';
import { allStatements } from '../../model/traversal.js';
import { stronglyConnected } from '../cycles.js';
import { DirectEffects, type Call, type Knowledge } from './direct-effects.js';
import { keyOf, rootedAt, UNKNOWN, type Holder, type Place } from './places.js';

/** Through a closure, some code can reach a whole system. Past so many places it counts as reaching anything. */
const MOST_PLACES = 600;
const ANYTHING: Place = { kind: 'anything', name: '', holder: UNKNOWN };

/** Places in the order in which they were found, each once. Equal places are one object. */
class Places {
  /** It is replaced once, when it has grown too long. */
  list: Place[] = [];
  private isFull = false;
  private known?: Set<Place>;

  add(place: Place): void {
    if (this.isFull && !isTelling(place)) return;
    if ((this.known ??= new Set(this.list)).has(place)) return;
    this.known.add(place);
    this.list.push(place);
    if (this.isFull || (place !== ANYTHING && this.list.length <= MOST_PLACES)) return;
    [this.isFull, this.known, this.list] = [true, undefined, [ANYTHING, ...this.list.filter(isTelling)]];
  }

  /** Frees what only adding needs. */
  close(): void {
    this.known = undefined;
  }
}

/** What `anything` does not say. */
function isTelling({ kind }: Place): boolean {
  return kind === 'variable' || kind === 'outside';
}

type Interning = (place: Place) => Place;

/** A library's query may keep a cache, which nobody can see; but what the team's code does when it is called back counts. */
const PARTS = ['reads', 'writes', 'libraryWrites'] as const;
type Part = (typeof PARTS)[number];

export class Summary {
  readonly places: Readonly<Record<Part, Places>> = {
    reads: new Places(),
    writes: new Places(),
    libraryWrites: new Places(),
  };
  mayThrow: boolean;
  /** How much of each callee's summary this one has taken in. */
  readonly calls: readonly (Call & { readonly taken: Partial<Record<Part, readonly [Place[], number]>> })[];

  /** Without an activity it is about a piece of code, and keeps the variables and new objects too. */
  constructor(
    direct: DirectEffects,
    private readonly interned: Interning,
    private readonly activity?: Activity,
  ) {
    this.mayThrow = direct.mayThrow || (activity !== undefined && hasOpenLoop(activity));
    this.calls = direct.calls.map((call) => ({ ...call, taken: {} }));
    for (const place of direct.reads) this.add('reads', interned(place));
    for (const place of direct.writes) this.add('libraryWrites', interned(place));
  }

  /** Says whether there was anything new. */
  takeIn(summaryOf: (callee: Activity) => Summary): boolean {
    let isChanged = false;
    for (const { callee, holderAt, taken } of this.calls) {
      const other = summaryOf(callee);
      if (other.mayThrow && !this.mayThrow) this.mayThrow = isChanged = true;
      const holders = new Map<number, Holder>();
      for (const part of PARTS) {
        const { list } = other.places[part];
        const news = list.slice(taken[part]?.[0] === list ? taken[part][1] : 0);
        taken[part] = [list, list.length];
        isChanged ||= news.length > 0;
        for (const place of news) {
          const { root } = place.holder;
          const holder =
            typeof root === 'number' ? (holders.get(root) ?? holders.set(root, holderAt(root)).get(root)) : undefined;
          const isSame = !holder || (holder.root === root && holder.path.length === 0 && !holder.isShifted);
          this.add(part, isSame ? place : this.interned({ ...place, holder: rootedAt(holder, place.holder) }));
        }
      }
    }
    return isChanged;
  }

  private add(part: Part, place: Place): void {
    const { activity } = this;
    const into = part === 'libraryWrites' && (!activity?.isLibrary || place.kind === 'outside') ? 'writes' : part;
    if (!activity) return this.places[into].add(place);
    if (place.kind === 'variable' && place.sharedIn === undefined) return;
    if (into === 'libraryWrites' && activity.operation?.query) return;
    // The objects that a lambda mentions are those of another activation.
    if (activity.enclosing && place.holder.root !== UNKNOWN.root)
      this.places[into].add(this.interned({ ...place, holder: { ...place.holder, root: UNKNOWN.root } }));
    else if (place.holder.root !== 'made') this.places[into].add(place);
  }
}

/** What each activity does that its caller can see. Only those that are asked for are worked out. */
export class Summaries {
  private readonly summaries = new Map<Activity, Summary>();
  private readonly places = new Map<string, Place>();
  private readonly interned: Interning = (place) => remembered(this.places, keyOf(place), () => place);

  constructor(private readonly known: Knowledge) {}

  completed(direct: DirectEffects): Summary {
    const summary = new Summary(direct, this.interned);
    const open = new Set<Summary>();
    const summaryOf = (activity: Activity): Summary => {
      const found = this.summaries.get(activity);
      if (found) return found;
      const { enclosing, body } = activity;
      const made = new Summary(
        new DirectEffects(this.known, enclosing ?? activity, !enclosing).addBody(body),
        this.interned,
        activity,
      );
      this.summaries.set(activity, made);
      open.add(made);
      return made;
    };
    const calleesOf = ({ calls }: Summary): Summary[] =>
      calls.map((it) => summaryOf(it.callee)).filter((it) => open.has(it));
    for (const group of stronglyConnected([summary], calleesOf)) {
      const isRecursive = group.length > 1 || group.some((it) => calleesOf(it).includes(it));
      // Without its guard, a recursive call may never end.
      for (const it of group) it.mayThrow ||= isRecursive;
      let isChanged: boolean;
      do isChanged = group.filter((it) => it.takeIn(summaryOf)).length > 0;
      while (isChanged && isRecursive);
      for (const it of group) for (const part of PARTS) it.places[part].close();
    }
    return summary;
  }
}

/** One that may end only for the arguments that its callers let through. Those of the libraries end for all. */
function hasOpenLoop({ isLibrary, body }: Activity): boolean {
  return !isLibrary && allStatements(body).some(({ kind }) => kind === 'while' || kind === 'repeat' || kind === 'for');
}
