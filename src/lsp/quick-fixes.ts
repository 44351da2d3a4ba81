import type { LangiumDocument } from 'langium';
import type { CodeActionProvider, LangiumSharedServices } from 'langium/lsp';
import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { remembered } from '../model/collections.js';
import { proposalsFor } from '../refactorings/advice.js';
import { attempted, describeFailure, type Failure } from '../refactorings/attempt.js';
import { REFACTORINGS } from '../refactorings/refactorings.js';
import { spellStepBriefly } from '../workspace/plan/plan-file.js';
import { findingsOf, type Finding } from './diagnostics.js';
import type { Projects } from './projects.js';
import { editFor, systemOf } from './rewriting/steps.js';
import type { Snapshot } from './snapshot.js';

/** Each trial checks the whole model, and an editor asks whenever the cursor moves. */
const MOST_TRIALS_A_FLAW = 4;
const MOST_FLAWS = 8;

/** Offers for each flaw the steps that `amdre refactor` would propose, except those that it would refuse. */
export class QuickFixes implements CodeActionProvider {
  private readonly known = new WeakMap<Finding, CodeAction[]>();
  private canChangeFiles = false;

  constructor(
    services: LangiumSharedServices,
    private readonly projects: Projects,
  ) {
    services.lsp.LanguageServer.onInitialize(({ capabilities }) => {
      const operations = capabilities.workspace?.workspaceEdit?.resourceOperations ?? [];
      this.canChangeFiles = operations.includes('create') && operations.includes('delete');
    });
  }

  async getCodeActions({ uri }: LangiumDocument, { range, context }: CodeActionParams): Promise<CodeAction[]> {
    if (context.only?.some((kind) => CodeActionKind.QuickFix.startsWith(kind)) === false) return [];
    const snapshot = await this.projects.snapshotFor(uri);
    const isInRange = (line: number): boolean => line >= range.start.line && line <= range.end.line;
    return snapshot
      .derive(findingsOf)
      .filter((it) => it.uri === uri.toString() && isInRange(it.diagnostic.range.start.line))
      .slice(0, MOST_FLAWS)
      .flatMap((finding) => remembered(this.known, finding, () => this.fixesOf(finding, snapshot)));
  }

  private fixesOf({ flaw, diagnostic }: Finding, snapshot: Snapshot): CodeAction[] {
    if (!flaw) return [];
    const fixes: CodeAction[] = [];
    let trials = 0;
    for (const { step, isAutomatic } of proposalsFor(flaw, systemOf(snapshot), REFACTORINGS, logCrash)) {
      const { result: edit, failure } = attempted(() => editFor(snapshot, step));
      if (failure?.isCrash) logCrash(step.name, failure);
      if (edit && (edit.changes || this.canChangeFiles)) {
        const isPreferred = isAutomatic && fixes.length === 0;
        fixes.push({
          title: spellStepBriefly(step),
          kind: CodeActionKind.QuickFix,
          diagnostics: [diagnostic],
          isPreferred,
          edit,
        });
      }
      if (++trials === MOST_TRIALS_A_FLAW) break;
    }
    return fixes;
  }
}

function logCrash(refactoring: string, failure: Failure): void {
  console.error(`${refactoring}: ${describeFailure(failure)}`);
}
