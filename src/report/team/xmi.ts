import { teamCodeOf } from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import type { Checked } from '../../model/checked.js';
import { groupedBy, remembered } from '../../model/collections.js';
import type { Classifier } from '../../model/declarations.js';
import { allFields } from '../../model/layout.js';
import { spellType } from '../../model/syntax/spelling.js';
import type { Type } from '../../model/types.js';

const KINDS: Readonly<Record<Classifier['kind'], string>> = {
  class: 'Class',
  exception: 'Class',
  record: 'Class',
  interface: 'Interface',
  enumeration: 'Enumeration',
};

/** The view that `xmi.hbs` lays out. A type that is not the team's becomes a data type with the model's spelling. */
export function classModelOf(system: System): object {
  const { classifiers } = system.derive(teamCodeOf);
  const ids = new Map(classifiers.map((it, index) => [it.path, `class${index + 1}`]));
  const dataTypes = new Map<string, string>();
  const typed = (type: Type, occurs?: number): { type: string; lower?: string; upper?: string } => {
    if (type.kind === 'sequence' || type.kind === 'set') return { ...typed(type.element), lower: '0', upper: '*' };
    if (type.kind === 'optional') return { ...typed(type.value), lower: '0', upper: '1' };
    const [name, bounds] = [
      spellType(type),
      occurs === undefined ? {} : { lower: String(occurs), upper: String(occurs) },
    ];
    return { type: ids.get(name) ?? remembered(dataTypes, name, () => `type${dataTypes.size + 1}`), ...bounds };
  };
  const viewOf = (path: string, it: Classifier<Checked>): object => {
    const id = ids.get(path);
    const fields = allFields(it.fields).filter((field) => field.name && !field.fields);
    const attributes = [
      ...it.attributes.map((each) => ({ ...each, ...typed(each.type) })),
      ...fields.map((each) => ({ ...each, ...typed(each.type, each.occurs) })),
    ];
    return {
      id,
      name: it.name,
      kind: KINDS[it.kind],
      isAbstract: it.abstract,
      comment: it.comments?.join('\n').replace(/(?!\n)\p{Cc}/gu, ' '),
      general: it.extends && ids.get(it.extends),
      contracts: it.implements.flatMap((name) => ids.get(name) ?? []),
      literals: it.literals,
      attributes: attributes.map((each, index) => ({ ...each, id: `${id}-attribute${index + 1}` })),
      operations: it.operations.map((each, index) => {
        const parameters = [
          ...each.parameters.map(({ name, type, byReference }) => ({
            name,
            direction: byReference ? 'inout' : 'in',
            ...typed(type),
          })),
          ...(each.result.kind === 'void' ? [] : [{ name: 'result', direction: 'return', ...typed(each.result) }]),
        ];
        const own = `${id}-operation${index + 1}`;
        return {
          ...each,
          id: own,
          parameters: parameters.map((parameter, place) => ({ ...parameter, id: `${own}-${place + 1}` })),
        };
      }),
    };
  };
  const packages = [...groupedBy(classifiers, (it) => it.home.name)].map(([name, own]) => ({
    name,
    classifiers: own.map(({ path }) => viewOf(path, system.symbols.classifier(path))),
  }));
  return { packages, dataTypes: [...dataTypes].map(([name, id]) => ({ name, id })) };
}
