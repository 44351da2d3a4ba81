import {
  assign,
  call,
  callStatic,
  classifier,
  create,
  evaluate,
  member,
  name,
  operation,
  SELF,
  string,
} from '../../../model/build.js';
import type { Attribute, Classifier } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { named } from '../../../model/types.js';
import { EXTERNALS_ATTRIBUTE, isStatic } from '../access/procedures.js';
import type { Service } from '../library/catalogue.js';
import { MADE, type Project } from '../project.js';
import type { ModuleSymbol } from '../symbols/symbols.js';
import { isInstantiable } from '../symbols/variables.js';
import * as ast from '../syntax/generated/ast.js';
import { modelType } from '../types/vb-types.js';

export const HOST = { name: 'host', type: named('Host') };

/** `generated` tells which classifiers the package has. */
export function projectClass(
  project: Project,
  modules: readonly ModuleSymbol[],
  generated: ReadonlySet<string>,
): Classifier {
  const { outside, source } = project;
  const services = [...project.services].flatMap((it) => project.library.services.get(it) ?? []);
  const creationOf = ({ classifier: title, needs, name: serviceName }: Service): Expression =>
    serviceName === 'workbook' && source.workbook
      ? callStatic(title, 'load', name(HOST.name), string(source.workbook.data.name), string(source.workbook.fileName))
      : create(title, ...needs.map(name));
  const hasState = (it: ModuleSymbol): boolean =>
    !isInstantiable(it) &&
    generated.has(it.classifier) &&
    (it.variables.length > 0 || it.routines.some((each) => !ast.isExternalProcedure(each.node) && !isStatic(each)));
  const made = [
    ...(project.services.has(HOST.name) ? [{ ...HOST, value: name(HOST.name) }] : []),
    ...services.map((it) => ({ name: it.name, type: named(it.classifier), value: creationOf(it) })),
    ...modules.filter(hasState).map((it) => ({
      name: it.instanceName,
      type: named(it.classifier),
      value: create(it.classifier, ...(it.needsProject.value ? [SELF] : [])),
    })),
  ];
  const replaceable = [
    { required: outside.externals, attribute: EXTERNALS_ATTRIBUTE },
    ...outside.forms.values(),
  ].filter((it) => generated.has(it.required.classifier));
  const attributes: Attribute[] = [
    ...made.map(({ name: attribute, type }) => ({ name: attribute, type })),
    ...modules
      .filter((it) => isInstantiable(it) && it.options.hasDefaultInstance && generated.has(it.classifier))
      .map((it) => ({ name: it.instanceName, type: modelType(project.classOf(it).type) })),
    ...replaceable.map(({ required, attribute }) => ({
      name: attribute,
      type: named(required.classifier),
      initial: create(required.unimplemented),
    })),
  ];
  const users = replaceable.map(({ required, attribute }) =>
    operation(`use${required.classifier}`, {
      parameters: [{ name: 'implementation', type: named(required.classifier) }],
      body: [assign(name(attribute), name('implementation'))],
    }),
  );
  const closing = services
    .toReversed()
    .flatMap((it) => (it.closing ? [evaluate(call(name(it.name), it.closing))] : []));
  return classifier('class', MADE.project, {
    comments: [`The state of one run of ${source.name}.`],
    attributes,
    creation: { parameters: [HOST], superArgs: [], body: made.map((it) => assign(member(SELF, it.name), it.value)) },
    operations: [...users, operation('close', { body: closing })],
  });
}
