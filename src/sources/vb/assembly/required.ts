import { call, callStatic, classifier, create, operation, string } from '../../../model/build.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import type { Diagnostic } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import { ANY } from '../../../model/types.js';
import type { Project } from '../project.js';
import type { RequiredInterface, RequiredOperation } from '../symbols/outside.js';
import * as ast from '../syntax/generated/ast.js';
import { OBJECT_CLASS } from '../types/vb-types.js';
import { AS_OBJECT, elementsOperation, typeNameOperation } from './modules.js';
import { signatureOf } from './operations.js';

/** Adds the functions of DLLs to the interface Externals. */
export function requireDeclared(project: Project): void {
  for (const routine of [...project.modules.values()].flatMap((it) => it.routines)) {
    const { node, element } = routine;
    if (!ast.isExternalProcedure(node)) continue;
    const comments = [...(element.comments ?? []), `${node.alias ?? node.name} in ${node.library}.`];
    project.outside.externals.operations.set(`declared ${routine.name}`, {
      ...signatureOf(routine),
      comments,
      title: node.name,
    });
  }
}

/** The interface, and the class that stands for it until a team extends that. */
export function requiredClassifiers({
  title,
  classifier: promised,
  unimplemented,
  isObject,
  operations,
}: RequiredInterface): Classifier[] {
  const all = [...operations.values()];
  const signature = ({ name, parameters, result, origin, comments }: RequiredOperation): Operation =>
    operation(name, { parameters, result, origin, comments });
  const failing = (it: RequiredOperation): Operation => {
    const message = `${it.origin?.file}:${it.origin?.line}: ${it.title} is not implemented: supply ${promised}.${it.name}`;
    return {
      ...signature(it),
      comments: undefined,
      body: [
        it.standIn
          ? { kind: 'return', value: it.standIn }
          : { kind: 'throw', value: create('Failure', string(message)) },
      ],
    };
  };
  const getter = operations.get('get value');
  const unknown = (what: string): Expression =>
    callStatic('Unsupported', 'reached', string(`${what} of ${title} is not implemented: extend ${unimplemented}`));
  const objectParts = [
    typeNameOperation(title.replace(/^.*\./, '')),
    operation('defaultValue', {
      result: ANY,
      body: [{ kind: 'return', value: getter ? call(undefined, getter.name) : unknown('the default value') }],
    }),
    elementsOperation(unknown('For Each')),
  ];
  return [
    classifier('interface', promised, {
      comments: ['What the program needs from outside, for a team to implement.'],
      operations: [...all.map(signature), ...(isObject ? [AS_OBJECT] : [])],
    }),
    classifier('class', unimplemented, {
      extends: isObject ? OBJECT_CLASS : undefined,
      implements: [promised],
      operations: [...all.map(failing), ...(isObject ? objectParts : [])],
    }),
  ];
}

/** One for each function, and one for each class or form. */
export function requiredWarnings(required: RequiredInterface, isPerOperation: boolean): Diagnostic[] {
  const operations = [...required.operations.values()].filter((it) => !it.standIn);
  return (isPerOperation ? operations : operations.slice(0, 1)).map(({ title, name, origin }) => ({
    severity: 'warning',
    code: 'required',
    message: isPerOperation
      ? `${title} is not among the sources, so it becomes ${required.classifier}.${name}, for you to implement`
      : `${required.isObject ? `${required.title} is not among the sources, so it becomes` : `the controls of ${required.title} become`} the interface ${required.classifier}, for you to implement`,
    position: origin,
  }));
}
