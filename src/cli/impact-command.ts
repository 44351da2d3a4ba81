import chalk from 'chalk';
import { listed } from '../model/plain-text.js';
import { spelledName } from '../report/glossary/glossary.js';
import { impactOf } from '../report/inventory/impact.js';
import { Inventory } from '../report/inventory/inventory.js';
import { ruleAsJson } from '../report/json.js';
import { glossaryFileOf, rulebookFor } from '../report/knowledge.js';
import { readMaterial } from '../report/material.js';
import { rulesIn } from '../report/rules/rule.js';
import { UsageError } from '../workspace/usage-error.js';
import { report, sayNext } from './reporting.js';
import { pasteable } from './shell-words.js';

export async function impact(
  workspace: string,
  name: string,
  { format }: { format: 'text' | 'json' },
): Promise<number> {
  const { material, diagnostics, home } = await readMaterial(workspace);
  await report(diagnostics, home);
  if (!material) return 1;
  const inventory = new Inventory(material);
  const found = impactOf(inventory, name);
  if (!found) throw new UsageError(`${name} is no field, copybook, file or program of ${workspace}`);
  const { glossary } = glossaryFileOf(material);
  const programs = found.programs.map((program) => {
    const fields = found.fields.get(program) ?? [];
    const rules =
      fields.length > 0
        ? rulesIn(rulebookFor(inventory, program, glossary)).filter((it) =>
            it.names.some((each) => fields.includes(each)),
          )
        : [];
    return { name: program.name, fields: program.isCobol ? fields.map(spelledName) : fields, rules };
  });
  const [files, { kinds, jobs }] = [found.stores.map((it) => it.name), found];
  const line = (label: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`${label}: ${items.join(', ')}`] : [];
  const lines =
    format === 'json'
      ? [
          JSON.stringify(
            { name, kinds, programs: programs.map((it) => ({ ...it, rules: it.rules.map(ruleAsJson) })), files, jobs },
            undefined,
            2,
          ),
        ]
      : [
          `A change to the ${listed(kinds)} ${name} reaches:`,
          ...line(
            'Programs',
            programs.map((it) => it.name),
          ),
          ...line('Files', files),
          ...line('Jobs', jobs),
          ...programs
            .filter((it) => it.fields.length > 0)
            .flatMap((it) => [
              '',
              chalk.bold(it.name),
              ...line('  Fields', it.fields),
              ...it.rules.map(({ position, text }) => `  ${position?.file}:${position?.line}: ${text}`),
            ]),
        ];
  process.stdout.write(`${lines.join('\n')}\n`);
  if (format === 'text')
    sayNext(`amdre report ${pasteable(workspace)}, for the rules and the source of these programs`);
  return 0;
}
