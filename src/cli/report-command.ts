import { join } from 'node:path';
import type { Diagnostic } from '../model/diagnostic.js';
import { counted } from '../model/plain-text.js';
import { attemptStep } from '../refactorings/attempt.js';
import { noteSummary, summaryOf } from '../refactorings/local/note-summary.js';
import { Inventory } from '../report/inventory/inventory.js';
import { classifiersFrom } from '../report/inventory/standing-classes.js';
import { reportAsJson } from '../report/json.js';
import { gatherKnowledge } from '../report/knowledge.js';
import { readMaterial, type Material } from '../report/material.js';
import { rulesIn } from '../report/rules/rule.js';
import { siteOf } from '../report/site/site.js';
import { NoSummary, Summariser } from '../report/summaries.js';
import { writeGeneratedFolder, type Overwriting } from '../workspace/generated-folder.js';
import { Sprint } from '../workspace/plan/sprint.js';
import { UsageError } from '../workspace/usage-error.js';
import { report, say, sayNext } from './reporting.js';

interface Options extends Overwriting {
  readonly format: 'text' | 'json';
  readonly sprint?: string;
  readonly summaries?: boolean;
}

export async function writeReport(workspace: string, options: Options): Promise<number> {
  const { format, sprint, summaries } = options;
  const { material: read, diagnostics, home } = await readMaterial(workspace);
  await report(diagnostics, home);
  if (!read) return 1;
  const material = summaries ? await withSummaries(read) : read;
  const knowledge = gatherKnowledge(material, sprint);
  await report(knowledge.warnings, material.home);
  const [folder, json] = [join(workspace, 'report'), `${JSON.stringify(reportAsJson(knowledge), undefined, 2)}\n`];
  writeGeneratedFolder(folder, { files: (await siteOf(knowledge)).set('report.json', json) }, options);
  if (format === 'json') process.stdout.write(json);
  const figures = [
    counted(knowledge.inventory.programs.length, 'program'),
    counted([...knowledge.rulebooks.values()].flatMap(rulesIn).length, 'rule'),
    counted(knowledge.entries.filter((it) => it.question).length, 'open question'),
  ];
  say(`Wrote ${join(folder, 'index.html')}: ${figures.join(', ')}.`);
  sayNext(`open it in a browser, and answer the questions in ${join(workspace, 'glossary.csv')}`);
  return 0;
}

/** Each new summary becomes a step of the plan, so that it outlasts the next abstraction. */
async function withSummaries(material: Material): Promise<Material> {
  const { workspace, settings } = material;
  const given = settings.report?.summaries;
  if (!given)
    throw new UsageError('--summaries needs "report": {"summaries": {"url": ..., "model": ...}} in amdre.json');
  const { sprint, diagnostics } = await Sprint.open(workspace);
  await report(diagnostics, { root: workspace });
  if (!sprint) return material;
  const [summariser, warnings, stepCount] = [new Summariser(workspace, given), [] as Diagnostic[], sprint.steps.length];
  for (const { name, position } of new Inventory(material).programs) {
    const owner = classifiersFrom(sprint.system, position).find((it) => it.classifier.kind === 'class');
    const source = position && (await material.linesOf(position.file)).slice(position.line - 1).join('\n');
    try {
      const text = owner && source ? await summariser.summaryOf(source) : undefined;
      if (!owner || !text || summaryOf(owner.classifier) === text) continue;
      const step = { name: noteSummary.name, args: [owner.path, text] };
      const { result } = attemptStep(sprint.system, step);
      if (result) sprint.accept(step, result);
    } catch (thrown) {
      if (!(thrown instanceof NoSummary)) throw thrown;
      const subject = thrown.isLasting ? `${name} and the programs after it` : name;
      warnings.push({
        severity: 'warning',
        code: 'ignored',
        message: `no summary of ${subject} from ${given.url}: ${thrown.message}`,
      });
      if (thrown.isLasting) break;
    }
  }
  if (sprint.steps.length > stepCount) sprint.save();
  await report([...sprint.takeWarnings(), ...warnings]);
  return { ...material, current: sprint.system };
}
