import { activitiesOf } from '../../analysis/code.js';
import { positionOf } from '../../analysis/own-code.js';
import { memberPath, type System } from '../../analysis/system.js';
import type { Activity } from '../../model/activities.js';
import { partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { groupedBy } from '../../model/collections.js';
import type { Position } from '../../model/diagnostic.js';
import { allFields } from '../../model/layout.js';
import type { Statement } from '../../model/statements.js';
import { allStatements, ownExpressions } from '../../model/traversal.js';

interface Placed<T> {
  readonly it: T;
  readonly position?: Position;
}

/** The checked code of one program, in its source's order. */
export class ProgramCode {
  readonly statements: readonly Placed<Statement<Checked>>[];
  readonly calls: readonly Placed<Checked & { kind: 'call' }>[];

  constructor(
    readonly system: System,
    readonly owner: string,
  ) {
    const own = system.derive(activitiesByOwner).get(owner) ?? [];
    const placed = own.flatMap(({ body, operation }) =>
      allStatements(body).map((it) => ({ it, position: positionOf(it, operation) })),
    );
    this.statements = placed;
    this.calls = placed.flatMap(({ it, position }) =>
      ownExpressions(it)
        .flatMap((each) => partsOf(each))
        .flatMap((part) => (part.kind === 'call' ? [{ it: part, position }] : [])),
    );
  }

  /** The argument for a parameter of this name. */
  argument({ owner, name, args }: Checked & { kind: 'call' }, parameter: string): Checked | undefined {
    return args[
      this.system.symbols.operation(owner, name)?.member.parameters.findIndex((it) => it.name === parameter) ?? -1
    ];
  }

  /** The literals that can come to stand in an expression, and `undefined` for anything else. */
  textsOf(it: Checked | undefined, seen = new Set<string>()): (string | undefined)[] {
    if (it?.kind === 'string') return it.value.trim() === '' ? [] : [it.value.trim()];
    if (it?.kind === 'fit' || it?.kind === 'convert') return this.textsOf(it.value, seen);
    if (it?.kind === 'bytesOf') return this.textsOf(it.field, seen);
    if (it?.kind === 'call' && /^(programName|text|trim\w*)$/.test(it.name))
      return this.textsOf(it.target ?? it.args[0], seen);
    if (it?.kind !== 'attribute' && it?.kind !== 'field') return [undefined];
    const path = pathOf(it);
    if (seen.has(path)) return [];
    seen.add(path);
    const { symbols } = this.system;
    const initial = (symbols.attribute(it.owner, it.name) ?? symbols.field(it.owner, it.name))?.member.initial;
    const assigned = this.statements.flatMap(({ it: each }) =>
      each.kind === 'assign' && pathOf(each.target) === path ? [each.value] : [],
    );
    const values = [...(initial ? [initial] : []), ...assigned];
    return values.length > 0 ? values.flatMap((each) => this.textsOf(each, seen)) : [undefined];
  }

  /** Every literal among the initial values of its records, as of a menu. */
  tabledTexts(): string[] {
    const { symbols } = this.system;
    const records = symbols
      .classifier(this.owner)
      .attributes.flatMap(({ type }) => (type.kind === 'named' ? [symbols.classifier(type.name)] : []));
    return records
      .flatMap((it) => allFields(it.fields))
      .flatMap(({ name, initial }) => {
        const value = initial?.kind === 'fit' ? initial.value : initial;
        return name === undefined && value?.kind === 'string' ? [value.value.trim()] : [];
      });
  }
}

function activitiesByOwner(system: System): ReadonlyMap<string, readonly Activity[]> {
  return groupedBy(system.derive(activitiesOf).all, (it) => it.owner);
}

export function pathOf(it: Checked | undefined): string {
  return it?.kind === 'attribute' || it?.kind === 'field' ? memberPath(it.owner, it.name) : '';
}

export function storedRecordOf(system: System, { type }: Checked): string | undefined {
  return type.kind === 'named' && system.symbols.classifier(type.name).stored ? type.name : undefined;
}
