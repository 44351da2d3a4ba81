import { callStatic, name, operation, string } from '../../../model/build.js';
import { remembered } from '../../../model/collections.js';
import type { Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import type { Statement } from '../../../model/statements.js';
import { ANY, INTEGER, named, REAL, STRING, type Type } from '../../../model/types.js';
import { claimName } from '../../naming.js';
import { Frame } from '../frame.js';
import { MADE, type Project } from '../project.js';
import type { Routine } from '../symbols/symbols.js';
import { castTo } from '../types/model-types.js';
import { libraryType } from '../types/py-types.js';
import { boxed } from '../values/conversions.js';
import { boundMethodValue, propertyValue } from './library-values.js';

const PLAIN_FAMILIES: Readonly<Record<string, Type>> = { str: STRING, int: INTEGER, float: REAL };

/**
 * Finds an attribute that a built-in type has, on a value whose type is not known. Each name has an operation of its
 * own, so that a project holds only the methods that it uses. Nothing if no built-in type has the name.
 */
export function finderCode(attribute: string, target: Expression, { project, routine }: Frame): Expression | undefined {
  if (project.catalogue.familiesWith(attribute).length === 0) return undefined;
  const finder = remembered(project.finders, attribute, () => {
    const title = claimName(project.finderNames, attribute, 'member');
    return { title, task: project.inference.task(() => finderOf(attribute, title, project, routine)) };
  });
  return callStatic(MADE.members, finder.title, target);
}

function finderOf(attribute: string, title: string, project: Project, anyRoutine: Routine): Operation {
  const frame = new Frame(project, anyRoutine);
  const [target, holder] = [name(frame.locals.fresh('target')), name(frame.locals.fresh('holder'))];
  const branches = project.catalogue.familiesWith(attribute).flatMap((family): Statement[] => {
    const [method, type] = [project.catalogue.method(family, attribute), PLAIN_FAMILIES[family] ?? named(family)];
    const receiver = { code: castTo(type, holder), type: libraryType(family) };
    if (!method) return [];
    const then = frame.block(() => {
      const value = method.isProperty
        ? propertyValue(method, receiver, method.operation ?? method.attribute ?? method, frame)
        : boundMethodValue(method, receiver, frame);
      frame.emit({ kind: 'return', value: boxed(value, frame) });
    });
    return [{ kind: 'if', condition: { kind: 'isKindOf', target: holder, type }, then, otherwise: [] }];
  });
  return operation(title, {
    static: true,
    parameters: [{ name: 'target', type: ANY }],
    result: ANY,
    body: [
      { kind: 'variable', name: 'holder', value: callStatic('Attributes', 'holder', target, string(attribute)) },
      ...branches,
      { kind: 'return', value: callStatic('Attributes', 'get', target, string(attribute)) },
    ],
  });
}
