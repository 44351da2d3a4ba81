import { UriUtils } from 'langium';
import { CreateFile, DeleteFile, TextDocumentEdit, TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import type { System } from '../../analysis/system.js';
import type { Package } from '../../model/declarations.js';
import { printPackage } from '../../model/syntax/printer.js';
import { attemptStep } from '../../refactorings/attempt.js';
import { refuse, type Step } from '../../refactorings/refactoring.js';
import { withFileNames } from '../../workspace/model-files.js';
import { checked, type Snapshot } from '../snapshot.js';
import { merged } from './merging.js';
import { editsTo } from './text-edits.js';

export function systemOf(snapshot: Snapshot): System {
  const { system, diagnostics } = snapshot.derive(checked);
  const [first] = diagnostics;
  return (
    system ?? refuse(`the model has an error, in ${first?.position?.file}:${first?.position?.line}: ${first?.message}`)
  );
}

/** What a refactoring does to the files, or a refusal. It has plain `changes` unless files come or go. */
export function editFor(snapshot: Snapshot, step: Step): WorkspaceEdit {
  const system = systemOf(snapshot);
  const { result, failure } = attemptStep(system, step);
  if (failure) {
    if (failure.isCrash) throw new Error(failure.reason);
    refuse(failure.reason);
  }
  const [before, after] = [system.derive(printedFiles), printedFiles(result)];
  const changes: Record<string, TextEdit[]> = {};
  const operations: (CreateFile | DeleteFile)[] = [];
  for (const { name, uri, text } of snapshot.files) {
    const [old = '', now] = [before.get(name), after.get(name)];
    if (now === undefined) operations.push(DeleteFile.create(uri.toString()));
    else if (now !== old) changes[uri.toString()] = editsTo(text, (own) => merged(own, old, now, snapshot.parse));
  }
  for (const [name, text] of [...after].filter(([it]) => !before.has(it))) {
    const uri = UriUtils.joinPath(snapshot.home.folder, name).toString();
    operations.push(CreateFile.create(uri));
    changes[uri] = [TextEdit.insert({ line: 0, character: 0 }, text)];
  }
  if (operations.length === 0) return { changes };
  const edits = Object.entries(changes).map(([uri, it]) => TextDocumentEdit.create({ uri, version: null }, it));
  return { documentChanges: [...operations, ...edits] };
}

/** A new package that was copied from another names that one's file too, and must get its own. */
function printedFiles({ packages }: System): Map<string, string> {
  const taken = new Set<string | undefined>();
  const filed = packages.map((it: Package & { file?: string }) => {
    const file = taken.has(it.file) ? undefined : it.file;
    taken.add(file);
    return { ...it, file };
  });
  return new Map(withFileNames(filed).map(([file, it]) => [file, printPackage(it)]));
}
