import { memberPath, type System } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import { isConditionName } from '../tracing/program-facts.js';
import type { Vocabulary } from './vocabulary.js';

const STATE = /^(\w+ed|ok|valid|invalid|full|active|blank|empty|on|off|open|low|high|large|small|found|due)$/;

/** The path of the level 88 that stands for one value of a variable, by `codeKey`. */
export function conditionNamesOf(system: System): ReadonlyMap<string, string> {
  const found = new Map<string, string>();
  for (const { path } of system.classifiers) {
    for (const operation of system.symbols.classifier(path).operations.filter(isConditionName)) {
      const [only] = operation.body ?? [];
      const [subject, value] = only?.kind === 'return' && only.value ? sidesOf(only.value) : [];
      if (!subject || !('owner' in subject) || (value?.kind !== 'string' && value?.kind !== 'number')) continue;
      const key = codeKey(subject, value.value);
      if (!found.has(key)) found.set(key, memberPath(path, operation.name));
    }
  }
  return found;
}

export function codeKey({ owner, name }: { owner?: string; name: string }, value: string): string {
  return `${owner}.${name}=${value.trimEnd()}`;
}

function sidesOf(it: Checked): readonly Checked[] {
  if (it.kind === 'binary' && it.operator === '=') return [it.left, it.right];
  return it.kind === 'call' && it.name === 'same' ? it.args : [];
}

/** `Customer.isDomestic` gives "the customer is domestic", and `isAccountClosed` "the account is closed". */
export function conditionNameInWords(path: string, holds: boolean, vocabulary: Vocabulary): string {
  const [, owner = '', name = ''] = /::(\w+)\.is(\w+)$/.exec(path) ?? [];
  const is = holds ? 'is' : 'is not';
  const own = vocabulary.ownTerm(name);
  if (own && / is /.test(own)) return own.replace(' is ', ` ${is} `);
  const words = vocabulary.term(name).split(' ');
  const record = owner.endsWith('Program') ? [] : vocabulary.term(owner).split(' ');
  if (words.length > 1 && STATE.test(words.at(-1) ?? '')) {
    const state = words.splice(/^(not|too)$/.test(words.at(-2) ?? '') && words.length > 2 ? -2 : -1);
    return `the ${words.join(' ')} ${is} ${state.join(' ')}`.replace('is not not', 'is');
  }
  const rest = words.filter((it) => !record.includes(it));
  const isAdjective = record.length === 1 && rest.length > 0;
  return isAdjective
    ? `the ${record.join(' ')} ${is} ${rest.join(' ')}`
    : `“${words.join(' ')}” ${holds ? 'applies' : 'does not apply'}`;
}
