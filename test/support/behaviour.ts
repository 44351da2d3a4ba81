import { cpSync } from 'node:fs';
import { contentsOf, folderWith } from './workspace.js';

/** Runs something in a new folder with copies of the inputs, and gives all that it shows and leaves. */
export function behaviourOf(run, inputFolder) {
  const folder = folderWith();
  if (inputFolder) cpSync(inputFolder, folder, { recursive: true });
  const inputs = contentsOf(folder);
  const { status, stdout } = run(folder);
  const files = Object.entries(contentsOf(folder)).filter(([name, content]) => inputs[name] !== content);
  return { status, stdout, files: Object.fromEntries(files) };
}
