import type { Package } from '../../model/declarations.js';

/** New values for some properties of any nodes, also of those that `Edits` does not reach: types, parameters, fields. */
export class Patches {
  private readonly patches = new Map<object, object>();

  set<T extends object>(node: T, patch: Partial<T>): void {
    this.patches.set(node, { ...this.patches.get(node), ...patch });
  }

  appliedTo(packages: readonly Package[]): readonly Package[] {
    return this.patched(packages) as Package[];
  }

  private patched(node: unknown): unknown {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map((it) => this.patched(it));
    const parts = Object.entries({ ...node, ...this.patches.get(node) });
    return Object.fromEntries(parts.map(([key, it]) => [key, this.patched(it)]));
  }
}
