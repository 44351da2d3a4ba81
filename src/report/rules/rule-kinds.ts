import {
  isCalculation,
  isPassedOn,
  isUnconditional,
  partsOfFormula,
  type Case,
  type Definition,
  type Formula,
  type Output,
} from './formula.js';
import type { RuleKind } from './rule.js';

export function isEmpty(it: Formula): boolean {
  return it.kind === 'constant' && (it.form === 'nothing' || it.form === 'fill' || /^[ 0]*$/.test(it.value));
}

/** Whether a case is worth a rule. */
export function isTelling(
  { kind, repetitions }: Output,
  { role, variable, isCheck, cases }: Definition,
  { when, value }: Case,
): boolean {
  if (role === 'field' && isPassedOn(value, variable, kind))
    return cases.length > 1 && kind !== 'result' && kind !== 'reply';
  if (value.kind !== 'constant') return value.kind !== 'operation' || value.name !== 'leftBy';
  if (role !== 'field') return !(isCheck && isEmpty(value));
  if (kind === 'stop') return value.form === 'nothing' || !isEmpty(value) || !isUnconditional(when);
  if (kind === 'print') return !isEmpty(value) && (!isUnconditional(when) || repetitions.length > 0);
  return !(isEmpty(value) && (isCheck || kind === 'screen' || kind === 'transfer' || variable.name === 'returnCode'));
}

export function kindOf({ kind, repetitions }: Output, { id, role, variable, isCheck }: Definition, it: Case): RuleKind {
  const parts = partsOfFormula(it.value);
  const isMessage = parts.some(
    (part) => part.kind === 'constant' && part.form === 'text' && /\w+ +\w+ +\w/.test(part.value),
  );
  const isAnnounced = role === 'field' && (kind === 'stop' || ((kind === 'print' || kind === 'cell') && isMessage));
  if (
    (isCheck && it.value.kind === 'constant') ||
    (isAnnounced && (!isUnconditional(it.when) || repetitions.length > 0))
  )
    return 'check';
  if (it.value.kind === 'constant') return 'constant';
  if (!parts.some(isCalculation)) return 'copy';
  const isOwn = parts.some((part) =>
    part.kind === 'value' ? part.definition === id : part.kind === 'input' && part.name === variable.name,
  );
  return isOwn ? 'update' : 'calculation';
}
