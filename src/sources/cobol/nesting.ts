import type * as ast from './syntax/generated/ast.js';
import { inWrittenOrder } from './syntax/nodes.js';

/** A program or function, with its place among those of its file. */
export interface Unit {
  readonly node: ast.Program;
  /** The name by which it is called. */
  readonly name: string;
  /** Tells it from every other unit: its name, after those of the programs around it. */
  readonly key: string;
  readonly outer?: Unit;
  readonly inner: Unit[];
}

/** In the order of the source. A program lies in the last one that has not ended. */
export function unitsOf({ programs, ends }: ast.CompilationUnit): Unit[] {
  const [units, open]: [Unit[], Unit[]] = [[], []];
  for (const node of inWrittenOrder([...programs, ...ends])) {
    if (node.$type === 'ProgramEnd') {
      open.pop();
      continue;
    }
    const [outer, name] = [open.at(-1), node.alias ?? node.name];
    const key = node.isFunction ? functionKey(name) : outer ? `${outer.key}/${name}` : name;
    const unit: Unit = { node, name, key, outer, inner: [] };
    outer?.inner.push(unit);
    units.push(unit);
    open.push(unit);
  }
  return units;
}

export function functionKey(name: string): string {
  return `FUNCTION ${name.toUpperCase()}`;
}

/** From the outermost program to the unit itself. */
export function pathTo(unit: Unit): [Unit, ...Unit[]] {
  return unit.outer ? [...pathTo(unit.outer), unit] : [unit];
}

export function familyOf(unit: Unit): Unit[] {
  return [unit, ...unit.inner.flatMap(familyOf)];
}
