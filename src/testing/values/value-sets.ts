import type { System } from '../../analysis/system.js';
import { remembered } from '../../model/collections.js';
import type { Type } from '../../model/types.js';
import { boundariesOf } from './boundaries.js';
import { domainOf } from './domains.js';
import type { Random } from './random.js';
import type { ValueSettings } from './value-settings.js';
import { distinct, type Value } from './value.js';

/**
 * The values that are worth trying for a variable of a Boolean, number, text or enumeration type, optional or not.
 * Other types have none, but for null. `path` is a `memberPath` or a `localPath`.
 */
export class ValueSets {
  private readonly known = new Map<string, readonly Value[]>();

  constructor(
    private readonly system: System,
    private readonly settings: ValueSettings = {},
  ) {}

  /** The boundaries come first. */
  of(type: Type, path = ''): readonly Value[] {
    const key = `${path} ${JSON.stringify(type)}`;
    return remembered(this.known, key, () => distinct([...this.boundaries(type, path), ...this.typical(type)]));
  }

  boundaries(type: Type, path: string): Value[] {
    const domain = domainOf(type.kind === 'optional' ? type.value : type);
    const constants = this.system.derive(boundariesOf).of(path);
    return distinct(constants.flatMap((it) => domain?.around(it) ?? []));
  }

  /** A boundary, one of the set, or any other value of the type. */
  draw(random: Random, type: Type, path = ''): Value | undefined {
    const boundaries = this.boundaries(type, path);
    if (boundaries.length > 0 && random.chance(0.5)) return random.pick(boundaries);
    const [values, domain] = [this.of(type, path), domainOf(type.kind === 'optional' ? type.value : type)];
    return values.length === 0 || (domain && random.chance(0.5)) ? domain?.any(random) : random.pick(values);
  }

  private typical(type: Type): Value[] {
    if (type.kind === 'optional') return [...this.typical(type.value), { kind: 'null' }];
    if (type.kind === 'boolean') return [false, true].map((value) => ({ kind: 'boolean', value }));
    if (type.kind !== 'named') return domainOf(type)?.typical(this.settings) ?? [];
    return this.system.symbols.classifier(type.name).literals.map((name) => ({
      kind: 'enumLiteral',
      owner: type.name,
      name,
    }));
  }
}
