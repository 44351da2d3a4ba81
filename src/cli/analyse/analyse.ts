import { accepts } from '../../flaws/find.js';
import type { Flaw } from '../../flaws/flaw.js';
import { RULES } from '../../flaws/rules.js';
import { metricsOf } from '../../flaws/summary.js';
import { counted } from '../../model/plain-text.js';
import { teamFlawsOf } from '../../workspace/flaws.js';
import { loadStandingSystem } from '../../workspace/plan/standing.js';
import { readSettings, unknownKeysOf } from '../../workspace/settings.js';
import { UsageError } from '../../workspace/usage-error.js';
import { ANY, type AnalyseOptions, type Gate } from '../analyse-command.js';
import { report, say, sayNext } from '../reporting.js';
import { pasteable } from '../shell-words.js';
import { accept, wishOf } from './accepting.js';
import { analysisAsJson, analysisAsText } from './formats.js';
import { MendFinder } from './mends.js';
import { pathFinder, type Analysis } from './result.js';
import { analysisAsSarif } from './sarif.js';

const FORMATS = { text: analysisAsText, json: analysisAsJson, sarif: analysisAsSarif };

export async function analyse(workspace: string, options: AnalyseOptions): Promise<number> {
  requireKnownCodes(options);
  const wish = wishOf(options);
  const settings = readSettings(workspace);
  const { system, diagnostics, home } = await loadStandingSystem(workspace);
  await report(diagnostics, home);
  if (!system) return 1;
  const all = teamFlawsOf(system, { thresholds: settings.thresholds }).toSorted(byPosition);
  if (wish) {
    say(`Accepted ${counted(accept(workspace, wish, all), 'flaw')}.`);
    sayNext(`amdre analyse ${pasteable(workspace)}`);
    return 0;
  }

  for (const key of unknownKeysOf(settings))
    await report([{ severity: 'warning', code: 'ignored', message: `amdre.json has the unknown setting ${key}` }]);
  const acceptances = settings.accepted ?? [];
  for (const { code, element, subject } of acceptances.filter((it) => !all.some((flaw) => accepts(it, flaw)))) {
    const message = `amdre.json accepts ${code} in ${element}${subject ? ` (${subject})` : ''}, but there is no such flaw`;
    await report([{ severity: 'warning', code: 'invalid', message }]);
  }
  const judged = all.map((flaw) => ({ ...flaw, reason: acceptances.find((it) => accepts(it, flaw))?.reason }));
  const open = judged.filter((it) => it.reason === undefined);
  const finder = new MendFinder(system, workspace);
  const analysis: Analysis = {
    flaws: open.map((flaw) => ({ ...flaw, mend: finder.mendOf(flaw) })),
    accepted: judged.filter((it) => it.reason !== undefined),
    metrics: metricsOf(system, open.length),
    pathOf: pathFinder(workspace, settings),
  };
  await report([...finder.warnings].map((message) => ({ severity: 'warning', code: 'internal', message })));
  process.stdout.write(`${FORMATS[options.format](analysis)}\n`);
  const failure = options.failOn === undefined ? undefined : failureOf(options.failOn, open);
  if (failure) say(`The check failed: ${failure}.`);
  else if (options.format === 'text')
    sayNext(open.length > 0 ? `amdre refactor ${pasteable(workspace)}` : `amdre verify ${pasteable(workspace)}`);
  return failure ? 1 : 0;
}

/** Only now are those of the plug-ins known. */
function requireKnownCodes({ failOn, accept: accepted }: AnalyseOptions): void {
  const codes = RULES.map((it) => it.code);
  const given = [
    ...(typeof failOn === 'object' ? failOn.filter((it) => it !== ANY) : []),
    ...(accepted === undefined ? [] : [accepted]),
  ];
  const unknown = given.find((it) => !codes.includes(it));
  if (unknown !== undefined) throw new UsageError(`there is no flaw ${unknown}. The codes are ${codes.join(', ')}.`);
}

function byPosition({ position: left }: Flaw, { position: right }: Flaw): number {
  const [one = '', other = ''] = [left?.file, right?.file];
  return (
    Number(one > other) - Number(one < other) ||
    (left?.line ?? 0) - (right?.line ?? 0) ||
    (left?.column ?? 0) - (right?.column ?? 0)
  );
}

function failureOf(gate: Gate, flaws: readonly Flaw[]): string | undefined {
  if (typeof gate === 'number')
    return flaws.length > gate ? `${counted(flaws.length, 'flaw')}, more than ${gate}` : undefined;
  const barred = flaws.filter((it) => gate.includes(it.code) || gate.includes(ANY));
  if (barred.length === 0) return undefined;
  return `${counted(barred.length, 'flaw')} of ${[...new Set(barred.map((it) => it.code))].join(', ')}`;
}
