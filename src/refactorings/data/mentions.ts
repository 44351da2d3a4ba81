import { pathOfCode, codeOf, referentOf, type Code } from '../../analysis/code.js';
import { memberPath, type System } from '../../analysis/system.js';
import { append } from '../../model/collections.js';
import type { Expression } from '../../model/expressions.js';

export interface Mention {
  readonly expression: Expression;
  readonly code: Code;
}

/** The path of the member or variable that an expression names. */
export function pathNamedBy(system: System, it: Expression, code: Code): string | undefined {
  const referent = referentOf(system, it);
  if (referent?.kind === 'local') return memberPath(pathOfCode(code), referent.name);
  return referent && 'owner' in referent ? memberPath(referent.owner, referent.name) : undefined;
}

function mentionsByPath(system: System): ReadonlyMap<string, readonly Mention[]> {
  const found = new Map<string, Mention[]>();
  for (const code of system.derive(codeOf)) {
    for (const expression of code.expressions) {
      const path = pathNamedBy(system, expression, code);
      if (path !== undefined) append(found, path, { expression, code });
    }
  }
  return found;
}

/** Every expression that names the member or variable. */
export function mentionsOf(system: System, path: string): readonly Mention[] {
  return system.derive(mentionsByPath).get(path) ?? [];
}
