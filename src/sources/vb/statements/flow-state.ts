import { remembered } from '../../../model/collections.js';
import { union } from '../../../model/inference/facts.js';

export const RESUME_NEXT = 'resume next';

/** Is unset where no GoSub may be under way. */
export const GO_SUB = '#gosub';

/** What happens at an error. */
interface Mode {
  /** A label, `RESUME_NEXT`, or empty. */
  readonly handler: string;
  /** The label of the handler that is running, during which nothing is caught; or empty. */
  readonly running: string;
}

/** What can hold when control is at a place. */
export interface FlowState {
  /** The keys of the variables that may not have been given a value. */
  readonly unset: ReadonlySet<string>;
  /** Empty where control never comes. */
  readonly modes: ReadonlySet<Mode>;
}

export const UNREACHED: FlowState = { unset: new Set(), modes: new Set() };

const MODES = new Map<string, Mode>();

/** Equal modes are the same object. */
export function modeOf(handler: string, running: string): Mode {
  return remembered(MODES, `${handler} ${running}`, () => ({ handler, running }));
}

export function isCatching({ handler, running }: Mode): boolean {
  return handler !== '' && running === '';
}

export function merged(known: FlowState, more: FlowState): FlowState {
  const [unset, modes] = [union(known.unset, more.unset), union(known.modes, more.modes)];
  return unset === known.unset && modes === known.modes ? known : { unset, modes };
}

export function withValues(state: FlowState, ...keys: string[]): FlowState {
  if (!keys.some((key) => state.unset.has(key))) return state;
  return { ...state, unset: new Set([...state.unset].filter((it) => !keys.includes(it))) };
}

export function withModes(state: FlowState, change: (mode: Mode) => Mode[]): FlowState {
  return { ...state, modes: new Set([...state.modes].flatMap(change)) };
}
