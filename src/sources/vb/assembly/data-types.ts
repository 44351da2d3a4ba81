import {
  assign,
  call,
  callStatic,
  classifier,
  create,
  evaluate,
  member,
  name,
  number,
  operation,
  SELF,
  string,
  variable,
} from '../../../model/build.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { named, type Type } from '../../../model/types.js';
import type { Project } from '../project.js';
import { Scope } from '../scope.js';
import type { Enumeration, ModuleSymbol, RecordSymbol } from '../symbols/symbols.js';
import { blankOf, isAggregate, modelType, simpleOf, typeName, VARIANT, type ArrayType } from '../types/vb-types.js';
import { convert, copied } from '../values/conversions.js';
import { boxedBriefly } from '../values/variants.js';
import { attributeOf } from './modules.js';

const PATTERN = { array: 'ElementArray', element: 'Element' };
const USER_DEFINED_TYPE = 36;

export function dataTypeOf(project: Project, module: ModuleSymbol, type: RecordSymbol | Enumeration): Classifier {
  if (type.kind === 'enumeration')
    return classifier('class', type.classifier, { ...type.element, attributes: type.attributes });
  const scope = new Scope(project, module);
  const fields = [...type.fields.values()];
  const [own, other] = [named(type.classifier), name('other')];
  const assignments = fields.map(({ name: field, declared }) => {
    const [target, code] = [member(SELF, field), member(other, field)];
    return isAggregate(declared)
      ? evaluate(call(target, 'assign', code))
      : assign(target, copied({ code, type: declared }, scope));
  });
  const operations: Operation[] = [
    operation('assign', { parameters: [{ name: 'other', type: own }], body: assignments }),
    operation('copy', {
      query: true,
      result: own,
      body: [
        variable('duplicate', create(type.classifier)),
        evaluate(call(name('duplicate'), 'assign', SELF)),
        { kind: 'return', value: name('duplicate') },
      ],
    }),
  ];
  return classifier('class', type.classifier, {
    ...type.element,
    attributes: fields.map((it) => attributeOf(it, scope)),
    operations,
  });
}

/** The model has no generic classes, so each element type gets a copy of the library's pattern. */
export function arrayClassOf(project: Project, { classifier: title, element }: ArrayType, scope: Scope): Classifier {
  const pattern = project.library.packages.flatMap((it) => it.classifiers).find((it) => it.name === PATTERN.array);
  const mismatch = callStatic('Variants', 'toArray', string(typeName(element)));
  const calls: Record<string, (argument: Expression) => Expression> = {
    blank: () => blankOf(element),
    copyOf: (code) => copied({ code, type: element }, scope),
    boxed: (code) => (element.kind === 'record' ? mismatch : boxedBriefly({ code, type: element })),
    unboxed: (code) =>
      element.kind === 'record'
        ? { kind: 'asType', target: code, type: modelType(element) }
        : convert({ code, type: VARIANT }, element, scope),
    varType: () => number(simpleOf(element)?.varType ?? USER_DEFINED_TYPE),
    typeName: () => string(element.kind === 'object' ? 'Object' : typeName(element)),
  };
  const replaced = (key: string, part: unknown): unknown => {
    if (key === 'position') return undefined;
    const node = part as Expression | Type | null;
    if (node?.kind === 'named' && node.name === PATTERN.element) return modelType(element);
    if ((node?.kind === 'named' || node?.kind === 'name') && node.name === PATTERN.array)
      return { ...node, name: title };
    if (node?.kind !== 'call' || node.target?.kind !== 'name' || node.target.name !== PATTERN.element) return part;
    return calls[node.name]?.(node.args[0] ?? node);
  };
  const copy = JSON.parse(JSON.stringify(pattern), replaced) as Classifier;
  return { ...copy, name: title, comments: [`An array of ${typeName(element)}, with VB's bounds.`] };
}
