import { contentsOf } from '../../../model/lean-parsing.js';
import { familyOf, pathTo, type Unit } from '../nesting.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import type { DataNames } from './data-names.js';
import type { Declarations } from './declarations.js';
import { INDEX, newItem, type Item, type NumberShape } from './item.js';

const TALLY: NumberShape = {
  kind: 'number',
  digits: 5,
  scale: 0,
  isSigned: false,
  encoding: { kind: 'binary', bytes: 4 },
};

/** Nested programs share the registers of the outermost. An item hides the register that has its name. */
export function declareRegisters(
  unit: Unit,
  names: DataNames,
  reporter: Reporter,
): Pick<Declarations, 'registers' | 'returnCode' | 'sortReturn'> {
  const [outermost] = pathTo(unit);
  const family = outermost.inner.length > 0 ? familyOf(outermost) : [];
  const declare = (name: string, shape: NumberShape, isSetUnnamed = false): Item => {
    const isShared = isSetUnnamed || family.some((it) => reporter.tree.wordsOf(it.node).has(name));
    const register = newItem({
      origin: reporter.at(outermost.node),
      name,
      shape,
      size: 4,
      section: isShared ? 'LINKAGE' : 'WORKING-STORAGE',
      sharing: isShared ? { global: `${outermost.key}.${name}`, isInherited: unit !== outermost } : undefined,
    });
    if (!names.has(name)) names.add(register);
    return register;
  };
  const returnCode = declare('RETURN-CODE', INDEX, setsReturnCode(family));
  const sortReturn = declare('SORT-RETURN', INDEX);
  return { returnCode, sortReturn, registers: [returnCode, sortReturn, declare('TALLY', TALLY)] };
}

/** Whether a statement can set it without naming it: a call out of the family, or an ending with a status. */
function setsReturnCode(family: readonly Unit[]): boolean {
  const isMember = (name: ast.Operand): boolean =>
    ast.isTextLiteral(name) && family.some((it) => it.name === name.parts.join(''));
  return family.some(({ node }) =>
    contentsOf(node).some(
      (it) =>
        (ast.isCall(it) && !isMember(it.program)) || ((ast.isGoBack(it) || ast.isExit(it)) && it.status !== undefined),
    ),
  );
}
