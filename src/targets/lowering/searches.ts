import { expressionsIn, mapActivities, mapClassifiers, mapParts, partsOf } from '../../model/checked-traversal.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import { qualified, splitQualified, type Model, type Operation } from '../../model/declarations.js';
import { MIRRORED, OPPOSITES } from '../../model/expressions.js';
import { capitalised } from '../../model/names.js';
import { isLoop, type Body, type Statement } from '../../model/statements.js';
import type { Symbols } from '../../model/symbols.js';
import { allStatements, mapOwnExpressions, rewriteStatements } from '../../model/traversal.js';
import { INT, STRING } from '../../model/types.js';
import type { Mutability } from './mutability.js';
import { combine, local, whole } from './nodes.js';
import { inRole } from './roles.js';
import { StoredRecord } from './stored-record.js';

type Field = CheckedOf<'field'>;

const WITHOUT_EFFECT: readonly Checked['kind'][] = [
  'attribute',
  'binary',
  'boolean',
  'convert',
  'field',
  'fit',
  'local',
  'number',
  'self',
  'string',
  'unary',
];

/**
 * Lets a loop compare the texts of a stored table where they lie. Making a text of each element that it looks at, and of
 * the wanted one at each turn, would take most of a search's time.
 */
export function withQuickSearches(
  model: Model<Checked>,
  symbols: Symbols<Checked>,
  mutability: Mutability,
): Model<Checked> {
  const searches = new Searches(symbols, mutability);
  const searching = mapClassifiers(model, (it, packageName) =>
    mapActivities(it, (body) => searches.rewrite(body, packageName)),
  );
  return mapClassifiers(searching, (it, packageName) => {
    const added = searches.comparisons.get(qualified(packageName, it.name));
    return added ? { ...it, operations: [...it.operations, ...added.values()] } : it;
  });
}

class Searches {
  /** The operations that each record must get, by the key that they compare. */
  readonly comparisons = new Map<string, Map<string, Operation<Checked>>>();

  constructor(
    private readonly symbols: Symbols<Checked>,
    private readonly mutability: Mutability,
  ) {}

  rewrite(body: Body<Checked>, packageName: string): Body<Checked> {
    if (!allStatements(body).some(isLoop)) return body;
    let made = 0;
    return rewriteStatements(body, (statement) => {
      if (!isLoop(statement) || !expressionsIn([statement]).some((it) => this.tableOf(it))) return [statement];
      const wanted = new Map<string, Statement<Checked> & { kind: 'variable' }>();
      const readsOnly = this.leavesTextsAlone(statement);
      const readOnce = (it: Checked): Checked => {
        if (!readsOnly || it.kind !== 'field' || !this.isFixedText(it)) return it;
        const key = JSON.stringify(it);
        const name = wanted.get(key)?.name ?? inRole('own', `wanted${++made}:${it.name}`);
        wanted.set(key, { kind: 'variable', name, type: STRING, value: it });
        return local(name, STRING);
      };
      const quick = (it: Checked): Checked => this.compared(mapParts(it, quick), packageName, readOnce);
      const loop = rewriteStatements([statement], (it) => [mapOwnExpressions(it, quick)]);
      return [...wanted.values(), ...loop];
    });
  }

  private compared(it: Checked, packageName: string, readOnce: (text: Checked) => Checked): Checked {
    if (it.kind !== 'binary' || !OPPOSITES[it.operator]) return it;
    const isMirrored = !this.tableOf(it.left);
    const [key, other] = isMirrored ? [it.right, it.left] : [it.left, it.right];
    const table = this.tableOf(key);
    if (!table?.index || key.kind !== 'field' || other.type.kind !== 'string' || !this.isHarmless(other)) return it;
    const text = readOnce(other);
    // The code of a package does not depend on how another searches its tables.
    if (splitQualified(table.owner).packageName !== packageName)
      return isMirrored ? { ...it, left: text } : { ...it, right: text };
    const name = this.comparisonOf(table, key);
    const order: Checked = {
      kind: 'call',
      target: table.target,
      owner: table.owner,
      name,
      args: [table.index, text],
      type: INT,
    };
    const operator =
      isMirrored && it.operator in MIRRORED ? MIRRORED[it.operator as keyof typeof MIRRORED] : it.operator;
    return combine(order, operator, whole(0));
  }

  private comparisonOf(table: Field, key: Field): string {
    const known = remembered(this.comparisons, table.owner, () => new Map<string, Operation<Checked>>());
    const name = inRole('own', `${table.name}:compare${capitalised(key.name)}`);
    const record = new StoredRecord(table.owner, this.symbols);
    known.set(name, record.comparison(name, table.name, key === table ? undefined : key.name));
    return name;
  }

  /** The element of a stored table that is, or has, this text. */
  private tableOf(it: Checked): Field | undefined {
    if (it.kind !== 'field' || it.type.kind !== 'string') return undefined;
    const element = it.index ? it : it.target;
    if (element.kind !== 'field' || !element.index) return undefined;
    return this.symbols.liesInBytes(element.owner, element.name) ? element : undefined;
  }

  private isFixedText({ target, index, owner, name }: Field): boolean {
    if (index || target.kind !== 'attribute' || target.target?.kind !== 'self') return false;
    return this.symbols.liesInBytes(owner, name) && this.mutability.isFixed(target.owner, target.name);
  }

  private leavesTextsAlone(loop: Statement<Checked>): boolean {
    const isPlain = (it: Statement<Checked>): boolean => {
      if (it.kind === 'for') return isPlain(it.start) && isPlain(it.step);
      if (it.kind === 'assign') return it.target.kind === 'local' || it.target.kind === 'attribute';
      return ['while', 'if', 'break', 'continue'].includes(it.kind);
    };
    return allStatements([loop]).every(isPlain) && expressionsIn([loop]).every((it) => this.hasNoEffect(it));
  }

  private isHarmless(it: Checked): boolean {
    return partsOf(it).every((part) => this.hasNoEffect(part));
  }

  /** Reading a zoned number can mend its sign. */
  private hasNoEffect(it: Checked): boolean {
    if (it.kind !== 'field' || it.type.kind === 'string' || it.type.kind === 'named')
      return WITHOUT_EFFECT.includes(it.kind);
    return !this.symbols.liesInBytes(it.owner, it.name);
  }
}
