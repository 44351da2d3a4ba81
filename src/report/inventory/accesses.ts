/** Create, read, update or delete. */
export type Access = 'C' | 'R' | 'U' | 'D';

const TABLE =
  /\b(INSERT\s+INTO|MERGE\s+INTO|(?<!FOR\s)UPDATE|DELETE\s+FROM|FROM|JOIN)\s+("?[A-Z_][\w$#@."]*(?:\s+(?:AS\s+)?\w+)?(?:\s*,\s*[A-Z_][\w$#@.]*(?:\s+\w+)?)*)/gi;
const SQL_VERBS: Readonly<Record<string, readonly Access[]>> = {
  INSERT: ['C'],
  MERGE: ['C', 'U'],
  UPDATE: ['U'],
  DELETE: ['D'],
};

export function changesData(accesses: readonly Access[]): boolean {
  return accesses.some((it) => it !== 'R');
}

/** The tables that a statement works on, its own first. */
export function accessOfSql(statement: string): { store: string; access: Access }[] {
  const text = statement
    .replace(/'[^']*'/g, "''")
    .replace(/\b(JOIN|FROM)\b/gi, '; $1')
    .replace(/DELETE\s+; FROM/gi, 'DELETE FROM');
  // FETCH can have a FROM, and so can functions such as EXTRACT.
  if (/^\s*FETCH/i.test(text)) return [];
  return [...text.replace(/\b(EXTRACT|SUBSTRING|TRIM)\s*\([^()]*\)/gi, '').matchAll(TABLE)].flatMap(
    ([, verb = '', list = '']) => {
      const accesses = SQL_VERBS[verb.split(/\s/)[0]?.toUpperCase() ?? ''] ?? ['R'];
      const names = list.split(',').map((it) => it.trim().split(/\s/)[0]?.replaceAll('"', '').toUpperCase() ?? '');
      return names.filter((it) => it !== 'SET').flatMap((store) => accesses.map((access) => ({ store, access })));
    },
  );
}

/** Of an operation of the interface `Cics`. */
export function cicsAccessOf(operation: string): Access | undefined {
  if (/^(read|startbr)/.test(operation)) return 'R';
  if (operation.startsWith('write')) return 'C';
  if (operation.startsWith('rewrite')) return 'U';
  return operation.startsWith('delete') ? 'D' : undefined;
}

/** Of an operation of a COBOL file. */
export function fileAccessOf(operation: string): Access | undefined {
  if (/^read/.test(operation)) return 'R';
  if (/^(write|tryWrite|openOutput)/.test(operation)) return 'C';
  return /^(rewrite|tryRewrite)/.test(operation) ? 'U' : /^(delete|tryDelete)/.test(operation) ? 'D' : undefined;
}
