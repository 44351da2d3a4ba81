import { callStatic } from '../../../model/build.js';
import { wordsOf } from '../../../model/names.js';
import type { Frame } from '../frame.js';
import type { LibraryMember } from '../library/catalogue.js';
import { STORING } from '../library/refinements.js';
import type { Value } from '../values/value.js';
import { wrapperOf } from './functions.js';
import {
  argumentFor,
  invocationOf,
  isOptional,
  keywordOf,
  KEYWORDS,
  parametersOf,
  REST,
  resultValue,
} from './library-calls.js';

export function propertyValue(member: LibraryMember, receiver: Value | undefined, site: object, frame: Frame): Value {
  return resultValue(member, invocationOf(member, receiver, [], frame), undefined, site, frame);
}

/** A function or method of the library as a value. The receiver's code is evaluated at each call. */
export function boundMethodValue(member: LibraryMember, receiver: Value | undefined, frame: Frame): Value {
  const parameters = parametersOf(member, receiver !== undefined);
  const spelt = parameters.map((it) =>
    it.name === REST
      ? `*${REST}`
      : it.name === KEYWORDS
        ? `**${KEYWORDS}`
        : `${wordsOf(keywordOf(it)).join('_')}${isOptional(it) ? '=' : ''}`,
  );
  if (receiver) frame.typing.escape(receiver.type);
  if (member.owner === 'CopyModule') frame.typing.copiesInstances.raise();
  if (STORING.test(`.${member.operation?.name}`) && /^Py(List|Set|Dict)$|^(Heapq|Bisect)Module$/.test(member.owner))
    frame.typing.storesBlindly.raise();
  return wrapperOf(`${member.name}(${spelt.join(', ')})`, parameters.length, frame, (values) => {
    const args = parameters.map(({ name, type }, index) =>
      name === REST
        ? callStatic('Items', 'all', (values[index] as Value).code)
        : argumentFor(type, values[index] as Value, frame),
    );
    return resultValue(
      member,
      invocationOf(member, receiver, args, frame),
      undefined,
      member.operation ?? member,
      frame,
    );
  });
}
