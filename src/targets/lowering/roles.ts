/**
 * Lowering names what it adds as `role:subject`. No name in a model has a colon, so these never clash, and the renamer
 * spells each role as its target would.
 */
type Role =
  /** The two accessors of a field, and the attribute behind them in a plain record. */
  | 'get'
  | 'set'
  | 'store'
  /** The accessors of an element of a table. */
  | 'getAt'
  | 'setAt'
  /** The bytes of a field. */
  | 'bytes'
  /** A constant that is computed when it is first asked for. */
  | 'once'
  /** Anything else, spelt as the subject says. */
  | 'own';

export const ACCESSOR_ROLES: readonly Role[] = ['get', 'set', 'getAt', 'setAt'];

export function inRole(role: Role, subject: string): string {
  return `${role}:${subject}`;
}

export function roleOf(name: string): { role?: Role; subject: string } {
  const at = name.indexOf(':');
  return at < 0
    ? { subject: name }
    : { role: name.slice(0, at) as Role, subject: name.slice(name.lastIndexOf(':') + 1) };
}
