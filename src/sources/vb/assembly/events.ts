import {
  assign,
  binary,
  builtin,
  call,
  classifier,
  create,
  evaluate,
  ifThen,
  member,
  name,
  NULL,
  operation,
  SELF,
  variable,
} from '../../../model/build.js';
import type { Attribute, Classifier, Operation } from '../../../model/declarations.js';
import type { Body, Statement } from '../../../model/statements.js';
import { named, optional, sequenceOf } from '../../../model/types.js';
import { connectorOf } from '../access/variables.js';
import type { Project } from '../project.js';
import type { ModuleSymbol } from '../symbols/symbols.js';
import { modelType } from '../types/vb-types.js';
import { operationOf, signatureOf } from './operations.js';
import { HOLDER_ATTRIBUTE, listenerOperationOf, LISTENERS_ATTRIBUTE, type Listener } from './wiring.js';

/** Members for the class at hand, and classifiers to stand beside it. */
interface Additions {
  readonly attributes: readonly Attribute[];
  readonly operations: readonly Operation[];
  readonly beside: readonly Classifier[];
}

function interfaceOf(source: ModuleSymbol): string {
  return `${source.classifier}Events`;
}

/** The list is replaced and never changed, as a handler can stop listening while an event goes round. */
export function eventSourceParts(module: ModuleSymbol): Additions {
  if (module.events.size === 0) return { attributes: [], operations: [], beside: [] };
  const type = named(interfaceOf(module));
  const [listeners, listener, kept] = [name(LISTENERS_ATTRIBUTE), name('listener'), name('kept')];
  const empty = { kind: 'collection', type: sequenceOf(type), items: [] } as const;
  const add = (value: string): Statement => evaluate(builtin(kept, 'add', name(value)));
  const changing = (title: string, body: Body): Operation =>
    operation(title, { parameters: [{ name: 'listener', type }], body: [...body, assign(listeners, kept)] });
  const operations = [...module.events.values()].map((it) => ({ ...signatureOf(it), name: listenerOperationOf(it) }));
  return {
    attributes: [{ name: LISTENERS_ATTRIBUTE, type: sequenceOf(type), private: true, initial: empty }],
    operations: [
      changing('subscribe', [variable('kept', builtin(listeners, 'copy')), add('listener')]),
      changing('unsubscribe', [
        variable('kept', empty),
        {
          kind: 'each',
          name: 'other',
          collection: listeners,
          body: [ifThen(binary(name('other'), '<>', listener), [add('other')])],
        },
      ]),
    ],
    beside: [classifier('interface', interfaceOf(module), { operations })],
  };
}

export function listenerParts(
  project: Project,
  module: ModuleSymbol,
  { variable: heard, source, classifier: title, forwarders }: Listener,
): Additions {
  const attributeName = module.memberNames.claim(`${heard.name}Listener`);
  const [current, listener, given] = [member(SELF, heard.name), name(attributeName), name('newSource')];
  const body: Body = [
    ifThen(binary(current, '<>', NULL), [evaluate(call(current, 'unsubscribe', listener))]),
    assign(current, given),
    ifThen(binary(given, '<>', NULL), [
      assign(listener, create(title, SELF)),
      evaluate(call(given, 'subscribe', listener)),
    ]),
  ];
  const holder = { name: HOLDER_ATTRIBUTE, type: named(module.classifier) };
  return {
    attributes: [{ name: attributeName, type: optional(named(title)), private: true }],
    operations: [
      operation(connectorOf(heard), {
        private: !heard.isPublic,
        parameters: [{ name: 'newSource', type: modelType(heard.declared) }],
        body,
      }),
    ],
    beside: [
      classifier('class', title, {
        implements: [interfaceOf(source)],
        attributes: [{ ...holder, private: true }],
        creation: {
          parameters: [holder],
          superArgs: [],
          body: [assign(member(SELF, HOLDER_ATTRIBUTE), name(HOLDER_ATTRIBUTE))],
        },
        operations: forwarders.map((it) => operationOf(project, it, title)),
      }),
    ],
  };
}
