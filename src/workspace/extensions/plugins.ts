import * as z from 'zod';
import { partsOfOperation } from '../../analysis/code.js';
import { positionOf, teamCodeOf } from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import type { ModelOperation, ModelView, Plugin, PluginFlaw, PluginRefactoring } from '../../api/plugin.js';
import type { Rule } from '../../flaws/rule.js';
import { RULES } from '../../flaws/rules.js';
import type { Package } from '../../model/declarations.js';
import { DiagnosticError, errorAt } from '../../model/diagnostic.js';
import type { Body } from '../../model/statements.js';
import { rewriteExpressionsIn, rewriteStatements } from '../../model/traversal.js';
import { findByPath } from '../../refactorings/finding.js';
import { Refusal, refuse, type Refactoring } from '../../refactorings/refactoring.js';
import { REFACTORINGS } from '../../refactorings/refactorings.js';
import { STATEMENT_REWRITES } from '../../sources/cobol/syntax/rewrites.js';
import { UsageError } from '../usage-error.js';

const FUNCTION = z.custom((it) => typeof it === 'function', 'Give a function');
const PLUGIN = z.strictObject({
  flaws: z
    .array(
      z.object({ code: z.string().regex(/^[A-Z][A-Z\d]*$/), title: z.string(), reason: z.string(), find: FUNCTION }),
    )
    .optional(),
  refactorings: z
    .array(
      z.object({ name: z.string().regex(/^[a-z][a-z\d-]*$/), usage: z.string(), summary: z.string(), apply: FUNCTION }),
    )
    .optional(),
  statements: z.array(z.object({ pattern: z.instanceof(RegExp), rewrite: FUNCTION })).optional(),
});

export function usePlugin(path: string, exported: unknown): void {
  const { error } = PLUGIN.safeParse(exported);
  if (error) throw new UsageError(`the default export of the plug-in ${path} is not valid:\n${z.prettifyError(error)}`);
  const { flaws = [], refactorings = [], statements = [] } = exported as Plugin;
  const [taken] = [
    ...flaws.map((it) => it.code).filter((code) => RULES.some((it) => it.code === code)),
    ...refactorings.map((it) => it.name).filter((name) => REFACTORINGS.some((it) => it.name === name)),
  ];
  if (taken !== undefined) throw new UsageError(`the plug-in ${path} adds ${taken}, which is there already`);
  const blamed = <T>(work: () => T): T => {
    try {
      return work();
    } catch (thrown) {
      throw thrown instanceof Refusal
        ? thrown
        : new DiagnosticError(errorAt(undefined, `the plug-in ${path} failed: ${String(thrown)}`));
    }
  };
  RULES.push(...flaws.map((it) => ruleOf(it, blamed)));
  REFACTORINGS.push(...refactorings.map((it) => refactoringOf(it, path)));
  STATEMENT_REWRITES.push(
    ...statements.map((it) => (text: string) => {
      const match = new RegExp(it.pattern).exec(text);
      return match ? blamed(() => it.rewrite(match)) : undefined;
    }),
  );
}

function ruleOf(flaw: PluginFlaw, blamed: <T>(work: () => T) => T): Rule {
  return {
    code: flaw.code,
    title: flaw.title,
    reason: flaw.reason,
    find(system) {
      const model = system.derive(viewOf);
      const operations = new Map(model.operations.map((it) => [it.path, it.operation]));
      return blamed(() =>
        flaw.find(model).map(({ element, subject, message, position }) => ({
          element,
          subject,
          message,
          position: position ?? positionOf(operations.get(element)),
        })),
      );
    },
  };
}

function refactoringOf(it: PluginRefactoring, path: string): Refactoring {
  const { name, usage, summary, mends = [] } = it;
  return {
    name,
    usage,
    summary,
    mends,
    needsPerson: true,
    apply(system, args) {
      try {
        return it.apply(system.derive(viewOf), args);
      } catch (thrown) {
        return refuse(thrown instanceof Refusal ? thrown.message : `the plug-in ${path} failed: ${String(thrown)}`);
      }
    },
    propose: (flaw) => (it.propose ? [{ step: { name, args: it.propose(flaw) }, isAutomatic: false }] : []),
  };
}

function viewOf(system: System): ModelView {
  const operations = system
    .derive(teamCodeOf)
    .operations.map(({ path, operation }) => ({ path, operation, ...partsOfOperation(operation) }));
  const withBody = ({ operation }: ModelOperation, change: (body: Body) => Body): Package[] =>
    system.packages.map((home) => ({
      ...home,
      classifiers: home.classifiers.map((owner) => ({
        ...owner,
        operations: owner.operations.map((it) => (it === operation && it.body ? { ...it, body: change(it.body) } : it)),
      })),
    }));
  return {
    packages: system.packages,
    operations,
    operationAt: (path) => findByPath(operations, path, 'operation'),
    rewriteStatements: (within, change) => withBody(within, (body) => rewriteStatements(body, change)),
    rewriteExpressions: (within, change) => withBody(within, (body) => rewriteExpressionsIn(body, change)),
    refuse,
  };
}
