import { mapParts, partsOf } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Symbols } from '../../../model/symbols.js';
import { rewriteStatements } from '../../../model/traversal.js';
import { unsized } from '../../../model/types.js';
import { hasEffect } from '../../lowering/effects.js';
import type { Mutability } from '../../lowering/mutability.js';
import { local } from '../../lowering/nodes.js';
import { inRole } from '../../lowering/roles.js';
import { isAssignedByCall } from '../writer.js';

const STEADY_KINDS: readonly Checked['kind'][] = [
  'self',
  'number',
  'string',
  'enumLiteral',
  'binary',
  'unary',
  'convert',
  'asType',
];

/** Python computes the value of an assignment before its place. Where that could show, the place goes into variables. */
export function withPlacesFirst(
  body: Body<Checked>,
  symbols: Symbols<Checked>,
  mutability: Mutability,
  captured: ReadonlySet<string>,
): Body<Checked> {
  const isSteady = (it: Checked): boolean =>
    it.kind === 'local'
      ? !captured.has(it.name)
      : it.kind === 'attribute'
        ? mutability.isFixed(it.owner, it.name)
        : STEADY_KINDS.includes(it.kind);
  let made = 0;
  return rewriteStatements(body, (it): Body<Checked> => {
    if (it.kind !== 'assign' || isAssignedByCall(it.target)) return [it];
    const [inPlace, inValue] = [partsOf(it.target).slice(1), partsOf(it.value)];
    const disturbs = (first: Checked[], second: Checked[]): boolean =>
      first.some((part) => hasEffect(part, symbols)) && !second.every(isSteady);
    if (!disturbs(inValue, inPlace) && !disturbs(inPlace, inValue)) return [it];
    const statements: Statement<Checked>[] = [];
    const target = mapParts(it.target, (value) => {
      if (partsOf(value).every(isSteady)) return value;
      const isKey = it.target.kind === 'index' && value === it.target.index;
      const [name, type] = [inRole('own', `${++made}:${isKey ? 'key' : 'holder'}`), unsized(value.type)];
      statements.push({ kind: 'variable', name, type, value });
      return local(name, type);
    });
    return [...statements, { ...it, target }].map((each, index) => ({
      ...each,
      comments: index === 0 ? it.comments : undefined,
    }));
  });
}
