import type { Package } from '../../../model/declarations.js';
import { errorAt, type Diagnostic } from '../../../model/diagnostic.js';
import { teamOperationsIn, type TeamOperation } from '../../../model/libraries.js';
import type { Type } from '../../../model/types.js';
import type { Entry } from './catalogue.js';

const CLASS = 'VbFunctions';
const VB_TYPES: Partial<Record<Type['kind'], string>> = {
  boolean: 'Boolean',
  int: 'Long',
  real: 'Double',
  string: 'String',
  any: 'Variant',
};

export function teamFunctionsIn(libraries: readonly Package[]): TeamOperation[] {
  return teamOperationsIn(libraries, CLASS);
}

export function entryOf({ operation: { name, parameters, result } }: TeamOperation): Entry {
  const list = parameters.map((it) => `${it.name} As ${VB_TYPES[it.type.kind]}`).join(', ');
  return `${name}(${list})${result.kind === 'void' ? '' : ` As ${VB_TYPES[result.kind]}`} -> ${CLASS}.${name}`;
}

export function vbFunctionFaultsIn(libraries: readonly Package[]): Diagnostic[] {
  return teamFunctionsIn(libraries).flatMap(({ operation: { name, parameters, result, position } }) =>
    parameters.every((it) => it.type.kind in VB_TYPES && !it.byReference) &&
    (result.kind in VB_TYPES || result.kind === 'void')
      ? []
      : [
          errorAt(
            position,
            `the VB function ${name} can take and give only Boolean, int, Real, String and OclAny, by value`,
          ),
        ],
  );
}
