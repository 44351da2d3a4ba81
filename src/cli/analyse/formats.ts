import chalk from 'chalk';
import { RULES } from '../../flaws/rules.js';
import { counted } from '../../model/plain-text.js';
import type { Analysis, ReportedFlaw } from './result.js';

export function analysisAsJson({ flaws, accepted, metrics }: Analysis): string {
  const flat = ({ code, element, subject, message, position, mend, reason }: ReportedFlaw): object => ({
    code,
    element,
    subject,
    message,
    ...position,
    ...mend,
    reason,
  });
  return JSON.stringify({ flaws: flaws.map(flat), accepted: accepted.map(flat), metrics }, undefined, 2);
}

export function analysisAsText(analysis: Analysis): string {
  const sections = [analysis.flaws.flatMap((it) => linesOf(it, analysis)), countsOf(analysis), summaryOf(analysis)];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export function adviceOf({ mend }: ReportedFlaw): string | undefined {
  if (mend?.command) return `mend: ${mend.command}`;
  return mend?.refactorings.length ? `see: ${mend.refactorings.join(', ')}` : undefined;
}

function linesOf(flaw: ReportedFlaw, { pathOf }: Analysis): string[] {
  const { code, element, message, position } = flaw;
  const place = position ? chalk.bold(`${pathOf(position.file)}:${position.line}:${position.column}: `) : '';
  const advice = adviceOf(flaw);
  return [`${place}${chalk.yellow(code)} ${element} ${message}`, ...(advice ? [chalk.dim(`    ${advice}`)] : [])];
}

function countsOf({ flaws }: Analysis): string[] {
  return RULES.flatMap(({ code, title }) => {
    const count = flaws.filter((it) => it.code === code).length;
    return count === 0 ? [] : `${String(count).padStart(5)}  ${code.padEnd(4)}  ${title}`;
  });
}

function summaryOf({ flaws, accepted, metrics }: Analysis): string[] {
  const besides = accepted.length > 0 ? `, besides ${accepted.length} accepted` : '';
  return [
    `${counted(flaws.length, 'flaw')}${besides}. Flaw density: ${metrics.flawDensity.toFixed(1)} per 100 statements.`,
    `Classes: ${metrics.classes}. Operations: ${metrics.operations}. Statements: ${metrics.statements}.`,
    `Largest operation: ${metrics.largestOperation}. Highest complexity: ${metrics.highestComplexity}. CRA index: ${metrics.craIndex.toFixed(3)}.`,
  ];
}
