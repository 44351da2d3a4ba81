import { join } from 'node:path';
import { expect } from 'vitest';
import { Glossary } from '../../src/report/glossary/glossary.js';
import { Inventory } from '../../src/report/inventory/inventory.js';
import { rulebookFor } from '../../src/report/knowledge.js';
import { readMaterial } from '../../src/report/material.js';
import { migrateInto } from '../../src/workspace/migration.js';
import { folderWith } from '../support/workspace.js';

/** Of a folder of sources, in this process. */
export async function inventoryOf(source) {
  const workspace = join(folderWith(), 'out');
  const { diagnostics } = await migrateInto(workspace, [source], {});
  expect(diagnostics.filter((it) => it.severity === 'error')).toEqual([]);
  return new Inventory((await readMaterial(workspace)).material);
}

/** The rulebook of each program, by its name. */
export async function booksOf(source) {
  const inventory = await inventoryOf(source);
  return Object.fromEntries(
    inventory.programs.map((it) => [it.name, rulebookFor(inventory, it, new Glossary(new Map()))]),
  );
}
