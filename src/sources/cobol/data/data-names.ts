import { append } from '../../../model/collections.js';
import type { Position } from '../../../model/diagnostic.js';
import { invalid, unsupported } from '../../faults.js';
import type { Reporter } from '../reporter.js';
import type * as ast from '../syntax/generated/ast.js';
import { Constants } from './constants.js';
import { lineageOf, rootOf, type Condition, type Item } from './item.js';

const SPECIAL_REGISTERS = [
  /^(WHEN-COMPILED|NUMBER-OF-CALL-PARAMETERS|COB-CRT-STATUS)$/,
  /^(SORT-(CONTROL|MESSAGE|(CORE|FILE|MODE)-SIZE)|SHIFT-(IN|OUT)|SELF|SUPER|DEBUG-(ITEM|LINE|NAME|CONTENTS|SUB-\d)|(XML|JSON)-.*)$/,
];

type Reference = Pick<ast.Identifier, 'name' | 'qualifiers'>;

/** Finds the item or condition that a qualified name means. */
export class DataNames {
  readonly constants: Constants;
  private readonly declared = new Map<string, (Item | Condition)[]>();

  /** `outer` has the names that the programs around this one pass on. */
  constructor(
    private readonly reporter: Reporter,
    private readonly outer?: DataNames,
  ) {
    this.constants = new Constants(this, reporter, outer?.constants);
  }

  add(declaration: Item | Condition): void {
    const key = declaration.name?.toUpperCase();
    if (key !== undefined) append(this.declared, key, declaration);
  }

  /** Whether the program itself declares an item or condition of this name. */
  has(name: string): boolean {
    return this.declared.has(name.toUpperCase());
  }

  find(reference: Reference, position: Position, within?: Item): Item | Condition | undefined {
    const qualifiers = reference.qualifiers.map((it) => it.toUpperCase());
    const [found, other] = (this.declared.get(reference.name.toUpperCase()) ?? []).filter((it) => {
      const groups = it.parent ? lineageOf(it.parent) : [];
      const isInside = !within || it === within || groups.includes(within);
      const { qualifier } = rootOf(it.kind === 'item' ? it : it.parent);
      return (
        isInside && isSubsequence(qualifiers, [...groups.map((group) => group.name), ...(qualifier?.split(' ') ?? [])])
      );
    });
    if (other) invalid(position, `${spelt(reference)} is ambiguous: qualify it with OF`);
    return found ?? this.outer?.find(reference, position, within);
  }

  item(reference: Reference, position: Position, within?: Item): Item {
    const found = this.find(reference, position, within) ?? this.refuse(reference, position);
    if (found.kind !== 'item') invalid(position, `${found.name} is a condition, not a data item`);
    return found;
  }

  refuse(reference: Reference, position: Position): never {
    const key = reference.name.toUpperCase();
    const source = this.reporter.tree.skippedNames.get(key);
    if (SPECIAL_REGISTERS.some((it) => it.test(key))) unsupported(position, `the special register ${key}`);
    if (source !== undefined) unsupported(position, `${reference.name}, from ${source},`);
    return invalid(position, `${spelt(reference)} is not defined`);
  }
}

function spelt({ name, qualifiers }: Reference): string {
  return [name, ...qualifiers].join(' OF ');
}

function isSubsequence(wanted: readonly string[], names: readonly (string | undefined)[]): boolean {
  return (
    names.reduce(
      (found, name) => (name !== undefined && name.toUpperCase() === wanted[found] ? found + 1 : found),
      0,
    ) === wanted.length
  );
}
