import { partsOfOperation } from '../../analysis/code.js';
import { whySignatureIsFixed } from '../../analysis/overriding.js';
import { positionOf, teamCodeOf } from '../../analysis/own-code.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import type { Finding, Rule } from '../rule.js';
import { placeOf, teamVariablesOf } from '../variable-uses.js';

/** For a local or parameter, the element is the operation and the subject its name. For an attribute, it is the element. */
export const unusedVariable: Rule = {
  code: 'UVA',
  title: 'Unused variable',
  reason: 'A reader looks for a use that is not there, and a value that nobody reads may be a forgotten step.',
  examples: {
    flawed: 'class Pay { operation net(gross : int) : int activity: var tax := 0; tax := gross; return gross; end }',
    sound: 'class Pay { operation net(gross : int) : int activity: var tax := 1; return gross - tax; end }',
  },
  find: (system) => [
    ...system
      .derive(teamVariablesOf)
      .filter(({ uses }) => uses.every((it) => it.kind === 'write'))
      .map((it) => ({
        ...placeOf(it),
        message: it.operation ? `never reads its variable ${it.name}` : 'is never read',
        position: positionOf(it.declaration),
      })),
    ...system.derive(teamCodeOf).operations.flatMap((it) => unusedParameters(system, it)),
  ],
};

function unusedParameters(system: System, own: OwnOperation): Finding[] {
  const { path, operation } = own;
  if (operation.parameters.length === 0 || !system.derive(teamCodeOf).owns(operation)) return [];
  const { expressions } = partsOfOperation(operation);
  const mentioned = new Set(expressions.flatMap((it) => (it.kind === 'name' || it.kind === 'call' ? [it.name] : [])));
  const unused = operation.parameters.filter((it) => !mentioned.has(it.name));
  if (unused.length === 0 || whySignatureIsFixed(system, own)) return [];
  const position = positionOf(operation);
  return unused.map(({ name }) => ({
    element: path,
    subject: name,
    message: `never uses its parameter ${name}`,
    position,
  }));
}
